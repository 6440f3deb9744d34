import type { GLTF } from '@gltf-transform/core';
import { decodeBase64 } from '../core/binary.js';
import { hasMark, viewOf } from '../core/bytes.js';
import { atByte, MAX_DEPTH, refuse, refuseSize } from '../core/refuse.js';
import { decodeText } from '../core/text.js';
import { type Source, sideFile, unescapeName } from './source.js';

/** A glTF's JSON, not yet checked, and a GLB's binary chunk. */
export interface GltfFile {
  json: GLTF.IGLTF;
  binary?: Uint8Array;
}

function checkNesting(text: Uint8Array, name: string): void {
  let depth = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const byte = text[at];
    if (byte === 92) at++;
    else if (byte === 34) inString = !inString;
    else if (!inString && (byte | 32) === 125) depth--;
    else if (!inString && (byte | 32) === 123 && ++depth > MAX_DEPTH) {
      refuseSize(atByte(name, at), `the JSON nests deeper than the limit of ${MAX_DEPTH}`);
    }
  }
}

function parseJson(bytes: Uint8Array, name: string): GLTF.IGLTF {
  checkNesting(bytes, name);
  const text = decodeText(bytes.subarray(0, bytes.findLastIndex((byte) => byte > 32) + 1), name);
  let json: GLTF.IGLTF;
  try {
    json = JSON.parse(text);
  } catch (error) {
    refuse(name, `the JSON is damaged or cut short (${(error as Error).message.replace(/[\s\p{C}]/gu, ' ')})`);
  }
  if (!json?.asset) refuse(name, 'this JSON is not a glTF mesh');
  return /^2/.test(JSON.stringify(json.asset.version ?? '').replace('"', ''))
    ? json
    : refuse(name, 'only glTF 2 can be read');
}

export function openGltf({ bytes, name }: Source): GltfFile {
  if (!hasMark(bytes, 'glTF')) return { json: parseJson(bytes, name) };
  const view = viewOf(bytes);
  if (bytes.length >= 8 && view.getUint32(4, true) !== 2) refuse(name, 'only glTF 2 can be read');
  if (bytes.length < 20 || view.getUint32(8, true) > bytes.length)
    refuse(atByte(name, bytes.length), 'the file is cut short');
  const chunk = (at: number): Uint8Array => {
    const end = at + 8 + view.getUint32(at, true);
    return end <= bytes.length
      ? bytes.subarray(at + 8, end)
      : refuse(atByte(name, at), 'a chunk promises more than the file holds');
  };
  const text = chunk(12);
  const next = 20 + text.length;
  return { json: parseJson(text, name), binary: hasMark(bytes, 'BIN\0', next + 4) ? chunk(next) : undefined };
}

/** What a `data:` URI holds, or the side file that any other names. */
export async function resolveUri(source: Source, uri: string): Promise<Uint8Array> {
  if (!/^data:/i.test(uri)) return sideFile(source, unescapeName(uri));
  return decodeBase64(new TextEncoder().encode(uri.slice(uri.indexOf(',') + 1)), source.name);
}
