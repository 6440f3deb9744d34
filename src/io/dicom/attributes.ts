/** A file's attributes as plain data, for showing. */
import { optionsOf } from '../../mesh/door.js';
import { TautlineError } from '../../mesh/errors.js';
import { viewOf } from '../core/bytes.js';
import { checkSize, quote, refuse } from '../core/refuse.js';
import { filesOf } from '../scan/files.js';
import type { ScanFile, ScanInput } from '../scan/types.js';
import type { DataElement, DataSet } from './data-set.js';
import { entryOf, vrOf } from './dictionary.js';
import { Expander } from './expander.js';
import { openDataSet } from './file.js';
import { surveyFiles } from './survey.js';
import { formatTag, isPrivateCreator, isPrivateTag, Tag } from './tags.js';
import { decodeDicomText } from './text.js';
import type { DicomAttribute, ParseDicomTagsOptions } from './types.js';
import { sortVolumes } from './volumes.js';

type Getter = (view: DataView, at: number, little: boolean) => number | string;

/** JSON has no NaN, and no whole numbers of 64 bits. */
const finite = (value: number): number | string => (Number.isFinite(value) ? value : String(value));
const safe = (value: bigint): number | string => (Number.isSafeInteger(Number(value)) ? Number(value) : String(value));

const BINARY: Record<string, [width: number, get: Getter] | undefined> = {
  US: [2, (view, at, little) => view.getUint16(at, little)],
  SS: [2, (view, at, little) => view.getInt16(at, little)],
  UL: [4, (view, at, little) => view.getUint32(at, little)],
  SL: [4, (view, at, little) => view.getInt32(at, little)],
  UV: [8, (view, at, little) => safe(view.getBigUint64(at, little))],
  SV: [8, (view, at, little) => safe(view.getBigInt64(at, little))],
  FL: [4, (view, at, little) => finite(view.getFloat32(at, little))],
  FD: [8, (view, at, little) => finite(view.getFloat64(at, little))],
  AT: [4, (view, at, little) => formatTag(view.getUint16(at, little) * 0x1_0000 + view.getUint16(at + 2, little))],
};

/** In these a backslash is a character, and parts no values. */
const PROSE = new Set(['LT', 'ST', 'UT', 'UR']);
/** A longer value is given by its size alone. */
const LONGEST_VALUE = 1 << 20;

/** What an item takes from the data sets round it. */
interface Context {
  characterSets: string[];
  signedPixels: boolean;
}

/** Whether bytes of no known kind are surely text. Two or four may as well be a number, so they must be plainer. */
function isText(value: Uint8Array): boolean {
  const bytes = value.at(-1) === 0 && value.length > 4 ? value.subarray(0, -1) : value;
  return bytes.every((byte) => byte >= 32 && (byte < 127 || value.length > 8));
}

function valuesOf(element: DataElement, vr: string, set: DataSet, context: Context): (string | number)[] | undefined {
  const { value, fragments } = element;
  if (fragments || vr.startsWith('O') || value.length > LONGEST_VALUE) return undefined;
  if (value.length === 0) return [];
  if (vr === 'SQ' || (vr === 'UN' && !isText(value))) return undefined;
  const binary = BINARY[vr];
  if (binary) {
    const [width, get] = binary;
    const [view, little] = [viewOf(value), set.encoding.little || element.vr === 'UN'];
    if (value.length % width !== 0) return undefined;
    return Array.from({ length: value.length / width }, (_, k) => get(view, k * width, little));
  }
  const text = decodeDicomText(value, vr, context.characterSets);
  if (text === '') return [];
  if (PROSE.has(vr)) return [text];
  // A name may end in empty groups, which say nothing.
  return text.split('\\').map((part) => (vr === 'PN' ? part.trim().replace(/={1,2}$/, '') : part.trim()));
}

function attributesOf(set: DataSet, outer: Context): DicomAttribute[] {
  const context = {
    characterSets: set.get(Tag.SpecificCharacterSet) ? set.codes(Tag.SpecificCharacterSet) : outer.characterSets,
    signedPixels: (set.number(Tag.PixelRepresentation, 'US') ?? Number(outer.signedPixels)) === 1,
  };
  const creators = new Map<number, string>();
  return set.elements.map((element) => {
    const { tag, items, value } = element;
    const vr = vrOf(element, context.signedPixels);
    const { name = isPrivateTag(tag) ? 'Private' : 'Unknown', keyword = '' } = entryOf(tag) ?? {};
    const values = items ? [] : valuesOf(element, vr, set, context);
    const attribute: DicomAttribute = { tag: formatTag(tag), name, keyword, vr, values: values ?? [] };
    if (items || (vr === 'SQ' && values)) attribute.items = (items ?? []).map((item) => attributesOf(item, context));
    if (!values) attribute.bytes = value.length;
    // The creator at (gggg,00xx) owns (gggg,xx00) to (gggg,xxFF).
    if (isPrivateCreator(tag)) creators.set((tag >>> 16) * 0x100 + (tag & 0xff), attribute.values.join('\\'));
    if (isPrivateTag(tag)) attribute.private = creators.get(tag >>> 8) ?? '';
    return attribute;
  });
}

async function fileOf(files: ScanFile[], series: string | undefined, check: () => void): Promise<ScanFile> {
  if (series === undefined) {
    if (files.length === 1) return new Expander().plain(files[0]);
    throw new TautlineError('BAD_ARGUMENT', `there are ${files.length} files; give one, or the \`id\` of a series`);
  }
  const { volumes } = await sortVolumes(await surveyFiles(files, check), check);
  const volume = volumes.find(({ id }) => id === series);
  if (!volume) throw new TautlineError('BAD_ARGUMENT', `no DICOM series has the id ${quote(String(series))}`);
  return volume.frames[0].image.file;
}

export async function readAttributes(input: ScanInput, options?: ParseDicomTagsOptions): Promise<DicomAttribute[]> {
  const { name = 'file', series, signal, onWarning } = optionsOf(options);
  const file = await fileOf(filesOf(input, name), series, () => signal?.throwIfAborted());
  checkSize(file.name, file.size);
  if (file.size === 0) refuse(file.name, 'the file is empty');
  const { meta, dataSet, reader } = openDataSet(await file.read(0, file.size), file.name);
  try {
    while (!reader.isDone()) dataSet.elements.push(reader.element(dataSet.encoding));
  } catch (error) {
    if (!(error instanceof TautlineError) || !onWarning) throw error;
    onWarning(`${error.message} (only the attributes before that are given)`);
  }
  return [meta, dataSet].flatMap((set) => attributesOf(set, { characterSets: [], signedPixels: false }));
}
