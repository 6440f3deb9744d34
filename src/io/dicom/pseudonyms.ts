/** New identifiers, each a keyed hash of the old one: the same wherever that occurs, and of no use without the key. */
import { viewOf } from '../core/bytes.js';

/** The standard's own frames of reference, palettes and clock, which belong to no patient. */
const WELL_KNOWN = /^1\.2\.840\.10008\.(1\.[45](\.\d{1,2}){1,2}|15\.1\.1)$/;
const utf8 = new TextEncoder();

export interface Pseudonyms {
  uid(old: string): Promise<string>;
  patientId(old: string): Promise<string>;
}

/** PS3.5, B.2: a UUID as a UID. It is marked as of version 8, whose bits are its maker's own. */
function uidOf(hash: Uint8Array): string {
  hash[6] = (hash[6] & 0x0f) | 0x80;
  hash[8] = (hash[8] & 0x3f) | 0x80;
  return `2.25.${(viewOf(hash).getBigUint64(0) << 64n) | viewOf(hash).getBigUint64(8)}`;
}

export async function pseudonymsOf(key: string): Promise<Pseudonyms> {
  const hmac = { name: 'HMAC', hash: 'SHA-256' };
  const secret = await crypto.subtle.importKey('raw', utf8.encode(key), hmac, false, ['sign']);
  const hash = async (text: string): Promise<Uint8Array> =>
    new Uint8Array(await crypto.subtle.sign(hmac, secret, utf8.encode(text)));
  return {
    uid: async (old) => (old === '' || WELL_KNOWN.test(old) ? old : uidOf(await hash(`uid ${old}`))),
    async patientId(old) {
      const number = viewOf(await hash(`patient ${old}`)).getBigUint64(0);
      return number.toString(16).toUpperCase().padStart(16, '0');
    },
  };
}
