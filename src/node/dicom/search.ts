/** QIDO-RS: PS3.18, sections 8.3.4 and 10.6, with the JSON of annex F. */
import type { IncomingMessage } from 'node:http';
import { Tag } from '../../io/dicom/tags.js';
import { type Archive, DICOM_JSON } from './archive.js';

const PAGE = 200;
const MOST_PAGES = 2000;
const UID_TAGS = { studies: Tag.StudyInstanceUID, series: Tag.SeriesInstanceUID, instances: Tag.SOPInstanceUID };
/** The warning of PS3.18, 8.3.4.4.1, and that of its older editions. */
const MORE = /additional results|exceeded the maximum/i;

export function keyOf(tag: number): string {
  return tag.toString(16).toUpperCase().padStart(8, '0');
}

/** Whether text can stand as a UID in a URL's path. Some archives hold UIDs with letters, against the standard. */
export function isUid(text: string): boolean {
  return /^[a-z\d][\w.-]{0,127}$/i.test(text);
}

/** The values of an attribute in DICOM's JSON, whatever the reply has made of it. */
export function valuesIn(set: unknown, tag: number): unknown[] {
  const attributes = set as Record<string, { Value?: unknown } | undefined> | undefined;
  const values = (attributes?.[keyOf(tag)] ?? attributes?.[keyOf(tag).toLowerCase()])?.Value;
  return Array.isArray(values) ? values : [];
}

function textOf(value: unknown): string {
  if (typeof value !== 'object') return String(value);
  const { Alphabetic, Ideographic, Phonetic } = (value ?? {}) as Record<string, unknown>;
  const groups = [Alphabetic, Ideographic, Phonetic].map((group) => (typeof group === 'string' ? group : ''));
  return groups.join('=').replace(/={1,2}$/, '');
}

export function textIn(set: unknown, tag: number): string {
  return valuesIn(set, tag).map(textOf).join('\\').replace(/\0$/, '').trim();
}

export interface Query {
  level: keyof typeof UID_TAGS;
  /** The path of the study or series to look in. */
  within?: string;
  /** Keywords or tags, with the values to match. */
  matches?: [key: string, value: string][];
  /** Attributes to give beside the usual ones. */
  fields?: number[];
  /** The most results to ask for. */
  limit?: number;
}

export interface Results {
  sets: unknown[];
  /** Whether the archive has more, or may have. */
  isCut: boolean;
}

async function readPage(archive: Archive, reply: IncomingMessage): Promise<{ page: unknown[]; hasMore: boolean }> {
  if (reply.statusCode !== 200 && reply.statusCode !== 204) throw archive.refusal(reply);
  const page = await archive.json(reply);
  if (page !== undefined && !Array.isArray(page)) {
    const type = archive.quote(reply.headers['content-type'] ?? 'no type');
    throw archive.error(`the reply is not a list in DICOM's JSON, but ${type}; is the URL the root of DICOMweb?`);
  }
  return { page: page ?? [], hasMore: MORE.test(String(reply.headers.warning)) };
}

/** Asks page after page until one brings nothing new, since archives cut pages short without the warning that is due. */
export async function search(archive: Archive, query: Query): Promise<Results> {
  const { level, within, matches = [], fields = [], limit = Infinity } = query;
  const pairs = [...matches, ...fields.map((tag) => ['includefield', keyOf(tag)])];
  const terms = pairs.map((pair) => `${pair.map(encodeURIComponent).join('=')}&`).join('');
  const found = new Map<string, unknown>();
  let [offset, isCut] = [0, true];
  for (let count = 0; count < MOST_PAGES && found.size <= limit; count++) {
    const path = `${within ? `${within}/` : ''}${level}?${terms}limit=${PAGE}&offset=${offset}`;
    const { page, hasMore } = await archive.ask({ path, accept: DICOM_JSON }, (reply) => readPage(archive, reply));
    const before = found.size;
    for (const set of page) {
      const uid = textIn(set, UID_TAGS[level]);
      if (!uid) throw archive.error('a result has no UID; is the URL the root of DICOMweb?');
      found.set(uid, set);
    }
    offset += page.length;
    if (found.size > before) continue;
    // A full page of old results shows an archive that heeds the limit, but not the offset.
    isCut = hasMore || page.length === PAGE;
    break;
  }
  return { sets: [...found.values()].slice(0, limit), isCut };
}
