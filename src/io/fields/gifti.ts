import type { DistanceField } from '../../search/field.js';
import { joinBytes } from '../core/bytes.js';

/** A multiple of three, so that the pieces of base64 need no padding between them. */
const CHUNK = 3 * 4096;

function base64(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK) text += btoa(String.fromCharCode(...bytes.subarray(at, at + CHUNK)));
  return text;
}

function xmlText(text: string): string {
  return text.replace(/\p{C}/gu, ' ').replace(/[<>&]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

function dataArray(name: string, values: Float32Array | Int32Array, areKeys: boolean): string {
  const [intent, type] = values instanceof Int32Array ? [areKeys ? 'LABEL' : 'NONE', 'INT32'] : ['SHAPE', 'FLOAT32'];
  return `  <DataArray Intent="NIFTI_INTENT_${intent}" DataType="NIFTI_TYPE_${type}" ArrayIndexingOrder="RowMajorOrder"
      Dimensionality="1" Dim0="${values.length}" Encoding="Base64Binary" Endian="LittleEndian" ExternalFileName="" ExternalFileOffset="0">
    <MetaData><MD><Name>Name</Name><Value>${xmlText(name)}</Value></MD></MetaData>
    <Data>${base64(new Uint8Array(values.buffer))}</Data>
  </DataArray>`;
}

/** Workbench looks for the structure of a file of values here, and not on its arrays. */
function fileNotes(structure?: string): string {
  if (!structure) return '<MetaData/>';
  return `<MetaData><MD><Name>AnatomicalStructurePrimary</Name><Value>${xmlText(structure)}</Value></MD></MetaData>`;
}

/** What a key of a label file stands for. Its colour is red, green, blue and alpha, from 0 to 1. */
export interface GiftiLabel {
  name: string;
  color: [number, number, number, number];
}

function labelTable(labels: readonly GiftiLabel[]): string {
  const entries = labels.map(
    ({ name, color: [red, green, blue, alpha] }, key) =>
      `<Label Key="${key}" Red="${red}" Green="${green}" Blue="${blue}" Alpha="${alpha}">${xmlText(name)}</Label>`,
  );
  return entries.length > 0 ? `<LabelTable>${entries.join('')}</LabelTable>` : '<LabelTable/>';
}

/** A file of named arrays. With `labels`, those of whole numbers hold places in that list. */
export function arraysAsGifti(
  arrays: readonly [string, Float32Array | Int32Array][],
  structure?: string,
  labels: readonly GiftiLabel[] = [],
): Uint8Array {
  // Each array is encoded alone, since all of a long series would not fit in one string.
  const encode = (text: string): Uint8Array => new TextEncoder().encode(text);
  const head = encode(`<?xml version="1.0" encoding="UTF-8"?>
<GIFTI Version="1.0" NumberOfDataArrays="${arrays.length}">
  ${fileNotes(structure)}
  ${labelTable(labels)}
`);
  const body = arrays.map(([name, values]) => encode(`${dataArray(name, values, labels.length > 0)}\n`));
  return joinBytes([head, ...body, encode('</GIFTI>\n')]);
}

/** GIfTI has no doubles, so distances are rounded to 32 bits. */
export function fieldAsGifti({ distances, nearest }: DistanceField, structure?: string): Uint8Array {
  return arraysAsGifti(
    [
      ['distance', Float32Array.from(distances)],
      ['nearest', Int32Array.from(nearest)],
    ],
    structure,
  );
}
