/** What de-identification does to each attribute: the Basic Profile of PS3.15, annex E, and a little more. */
import { entryOf } from './dictionary.js';
import { PROFILE_TABLE } from './profile-table.js';
import { isPrivateTag, Tag } from './tags.js';

/** The standard's letters: remove, empty, give a dummy value, replace the UIDs, keep. */
export type Action = 'X' | 'Z' | 'D' | 'U' | 'K';

export interface Row {
  /** One action, or a choice such as `X/Z/D`. */
  actions: string;
  /** Whether the options that retain dates spare it. */
  isDate: boolean;
}

export const PROFILE = new Map<number, Row>();
for (const [actions, tags] of Object.entries(PROFILE_TABLE)) {
  for (const tag of tags.trim().split(/\s+/))
    PROFILE.set(Number.parseInt(tag, 16), { actions, isDate: tag.endsWith('+') });
}

/** What would be untrue or invalid once the rest has changed, or holds the old values in cipher. */
const OUTDATED = new Set([
  Tag.LengthToEnd,
  Tag.PrivateDataElementCharacteristicsSequence,
  Tag.ResponsiblePersonRole,
  Tag.EncryptedAttributesSequence,
  Tag.MACParametersSequence,
]);

/** These UIDs name a kind of thing, and not one thing. */
const KINDS = /Class|Syntax|CodingScheme|ContextUID|MappingResource/;
const DATE_VRS = new Set(['DA', 'DT', 'TM']);
const FREE_VRS = new Set(['PN', 'LT', 'ST', 'UT']);

/** An overlay goes whole, since one without its data is invalid. Groups below 8 belong to a message, a file or a disc. */
function goesByGroup(tag: number): boolean {
  const group = tag >>> 16;
  return isPrivateTag(tag) || group < 8 || group >>> 8 === 0x50 || group >>> 8 === 0x60 || (tag & 0xffff) === 0;
}

/** Which of a choice is needed depends on the kind of file. The last is valid in all, but for the one exception. */
function chosen(tag: number, { actions }: Row, isNested: boolean): Action {
  // At the top it is optional, and may not be empty.
  if (tag === Tag.ReferencedStudySequence && !isNested) return 'X';
  return actions.replace('*', '').at(-1) as Action;
}

/** The table leaves out some names, dates, UIDs, addresses and free text. What the dictionary lacks may be anything. */
function unlisted(tag: number): Action {
  const entry = entryOf(tag);
  if (!entry) return 'X';
  const { vr, keyword } = entry;
  if (vr === 'UI') return KINDS.test(keyword) ? 'K' : 'U';
  if (vr === 'UR') return tag === Tag.URNCodeValue ? 'K' : 'X';
  return DATE_VRS.has(vr) || FREE_VRS.has(vr) ? 'D' : 'K';
}

export function actionOf(tag: number, isNested: boolean): Action {
  if (goesByGroup(tag) || OUTDATED.has(tag)) return 'X';
  const row = PROFILE.get(tag);
  return row ? chosen(tag, row, isNested) : unlisted(tag);
}

/** Whether the options that retain dates spare an attribute. They do not spare the date of birth. */
export function isRetainedDate(tag: number): boolean {
  return !goesByGroup(tag) && (PROFILE.get(tag)?.isDate ?? DATE_VRS.has(entryOf(tag)?.vr ?? ''));
}
