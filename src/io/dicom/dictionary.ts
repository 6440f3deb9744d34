import type { DataElement } from './data-set.js';
import { DICTIONARY_TABLE } from './dictionary-table.js';
import { isPrivateCreator, isPrivateTag } from './tags.js';

export interface Entry {
  /** XS stands for US or SS. */
  vr: string;
  name: string;
  keyword: string;
}

function keywordOf(name: string): string {
  const words =
    name
      .replaceAll("'s", '')
      .replaceAll('(s)', 's')
      .match(/[a-z\d]+/gi) ?? [];
  return words.map((word) => word[0].toUpperCase() + word.slice(1)).join('');
}

const single = new Map<number, string>();
const repeating: [pattern: RegExp, line: string][] = [];
for (const line of DICTIONARY_TABLE.split('\n')) {
  const tag = line.slice(0, 8);
  if (tag.includes('x')) repeating.push([new RegExp(tag.replaceAll('x', '.'), 'i'), line]);
  else single.set(Number.parseInt(tag, 16), line);
}

function lookUp(tag: number): Entry | undefined {
  const digits = tag.toString(16).padStart(8, '0');
  const line = single.get(tag) ?? repeating.find(([pattern]) => pattern.test(digits))?.[1];
  if (!line) return undefined;
  const [name, keyword = keywordOf(name)] = line.slice(12).split('=');
  return { vr: line.slice(9, 11), name, keyword };
}

const known = new Map<number, Entry>();

/** What the standard says of a tag; undefined for a maker's own, and for one that is newer than the table. */
export function entryOf(tag: number): Entry | undefined {
  if ((tag & 0xffff) === 0 && !single.has(tag)) return { vr: 'UL', name: 'Group Length', keyword: '' };
  if (isPrivateTag(tag)) return isPrivateCreator(tag) ? { vr: 'LO', name: 'Private Creator', keyword: '' } : undefined;
  const entry = known.get(tag) ?? lookUp(tag);
  if (entry) known.set(tag, entry);
  return entry;
}

/** The value representation that the file states, or else the standard's, or else UN. */
export function vrOf({ tag, vr, items }: DataElement, signedPixels = false): string {
  if (items) return 'SQ';
  if (vr !== '' && vr !== 'UN') return vr;
  const listed = entryOf(tag)?.vr ?? 'UN';
  if (listed === 'XS') return signedPixels ? 'SS' : 'US';
  return listed;
}
