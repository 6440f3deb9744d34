/** Carries out the profile's actions on a data set, at every depth. */
import { refuse } from '../core/refuse.js';
import type { DataElement, DataSet } from './data-set.js';
import { shiftDate } from './dates.js';
import { entryOf, vrOf } from './dictionary.js';
import { actionOf, isRetainedDate } from './profile.js';
import type { Pseudonyms } from './pseudonyms.js';
import { formatTag, Tag } from './tags.js';
import { decodeDicomText } from './text.js';
import type { AnonymizeDicomOptions } from './types.js';
import { dataSetOf, padded, textElement } from './write.js';

const DUMMY = 'ANONYMIZED';
export const UTF8 = 'ISO_IR 192';
const DUMMIES: Record<string, string | undefined> = {
  DA: '19000101',
  DT: '19000101000000',
  TM: '000000',
  AS: '000D',
  DS: '0',
  PN: `${DUMMY}^`,
};
const WORD_VRS = new Set(['AE', 'LO', 'LT', 'PN', 'SH', 'ST', 'UC', 'UR', 'UT']);
const TEXT_VRS = new Set([...WORD_VRS, 'AS', 'CS', 'DA', 'DS', 'DT', 'IS', 'TM', 'UI']);
/** A dummy sequence keeps its build, which codes and counts state, and loses its words and its measurements. */
const CONTENT_VRS = new Set([...WORD_VRS, 'AS', 'DS', 'FD']);
const ESCAPE = 0x1b;

export interface Cleaning {
  /** The file's, for messages. */
  name: string;
  pseudonyms: Pseudonyms;
  dates: AnonymizeDicomOptions['dates'];
  /** Whether text is written again as UTF-8. */
  recodes: boolean;
  characterSets: string[];
  isNested?: boolean;
  isInDummy?: boolean;
}

/** Text ends at a control character. What follows is stray memory, or attributes that a wrong length has swallowed. */
function withoutTail(value: Uint8Array): Uint8Array {
  const end = value.findIndex((byte) => byte < 32 && byte !== ESCAPE && (byte < 9 || byte > 13));
  return end < 0 ? value : value.subarray(0, end);
}

function partsOf({ value }: DataElement): string[] {
  const text = decodeDicomText(withoutTail(value), 'CS', []);
  return text.split('\\').map((part) => part.trim());
}

function kept(element: DataElement, vr: string, { recodes, characterSets }: Cleaning): DataElement {
  if (!TEXT_VRS.has(vr)) return element;
  const { tag } = element;
  const value = withoutTail(element.value);
  if (!recodes) return { ...element, value: padded(value, vr) };
  return textElement(tag, vr, tag === Tag.SpecificCharacterSet ? UTF8 : decodeDicomText(value, vr, characterSets));
}

function dummy(element: DataElement, vr: string): DataElement {
  const { tag, value } = element;
  if (value.length === 0) return { tag, vr, value };
  // Eight bytes suit numbers of every width.
  return TEXT_VRS.has(vr) ? textElement(tag, vr, DUMMIES[vr] ?? DUMMY) : { tag, vr, value: new Uint8Array(8) };
}

/** Undefined for what cannot be moved by days, and so must go as if no dates were retained. */
function shifted(element: DataElement, vr: string, days: number): DataElement | undefined {
  if (vr !== 'DA' && vr !== 'DT') return undefined;
  const dates = partsOf(element).map((date) => date && shiftDate(date, days));
  return dates.includes(undefined) ? undefined : textElement(element.tag, vr, dates.join('\\'));
}

function retainedDate(element: DataElement, vr: string, cleaning: Cleaning): DataElement | undefined {
  const { dates } = cleaning;
  if (dates === undefined || element.items || !isRetainedDate(element.tag)) return undefined;
  return dates === 'keep' || vr === 'TM' ? kept(element, vr, cleaning) : shifted(element, vr, dates);
}

async function cleanSequence(element: DataElement, cleaning: Cleaning): Promise<DataElement> {
  const { tag, value, items } = element;
  if (!items && value.length > 0) refuse(cleaning.name, `the sequence ${formatTag(tag)} cannot be read`);
  const cleaned: DataSet[] = [];
  for (const item of items ?? []) cleaned.push(await clean(item, { ...cleaning, isNested: true }));
  return { tag, vr: element.vr === 'UN' ? 'UN' : 'SQ', value, items: cleaned };
}

async function cleanElement(element: DataElement, cleaning: Cleaning): Promise<DataElement | undefined> {
  const { tag, items } = element;
  // The standard's word counts for more than the file's, which may call a UID or a date plain text.
  const listed = entryOf(tag)?.vr ?? 'UN';
  const vr = listed === 'SQ' || TEXT_VRS.has(listed) ? listed : vrOf(element);
  const date = retainedDate(element, vr, cleaning);
  if (date) return date;
  const action = actionOf(tag, cleaning.isNested ?? false);
  if (action === 'X') return undefined;
  if (action === 'Z') return { tag, vr, value: new Uint8Array(0) };
  if (items || vr === 'SQ') return cleanSequence(element, action === 'D' ? { ...cleaning, isInDummy: true } : cleaning);
  if (vr === 'UI' && action !== 'K')
    return textElement(tag, vr, (await Promise.all(partsOf(element).map(cleaning.pseudonyms.uid))).join('\\'));
  if (action === 'D' || (cleaning.isInDummy && CONTENT_VRS.has(vr))) return dummy(element, vr);
  return kept(element, vr, cleaning);
}

export async function clean(set: DataSet, outer: Cleaning): Promise<DataSet> {
  const hasOwnSets = set.get(Tag.SpecificCharacterSet);
  const cleaning = hasOwnSets ? { ...outer, characterSets: set.codes(Tag.SpecificCharacterSet) } : outer;
  const elements: DataElement[] = [];
  for (const element of set.elements) {
    const cleaned = await cleanElement(element, cleaning);
    if (cleaned) elements.push(cleaned);
  }
  return dataSetOf(elements, set.encoding);
}
