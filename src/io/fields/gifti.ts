import type { DistanceField } from '../../search/field.js';

/** A multiple of three, so that the pieces of base64 need no padding between them. */
const CHUNK = 3 * 4096;

function base64(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK) text += btoa(String.fromCharCode(...bytes.subarray(at, at + CHUNK)));
  return text;
}

function dataArray(name: string, values: Float32Array | Int32Array): string {
  const [intent, type] = values instanceof Int32Array ? ['NONE', 'INT32'] : ['SHAPE', 'FLOAT32'];
  return `  <DataArray Intent="NIFTI_INTENT_${intent}" DataType="NIFTI_TYPE_${type}" ArrayIndexingOrder="RowMajorOrder"
      Dimensionality="1" Dim0="${values.length}" Encoding="Base64Binary" Endian="LittleEndian" ExternalFileName="" ExternalFileOffset="0">
    <MetaData><MD><Name>Name</Name><Value>${name}</Value></MD></MetaData>
    <Data>${base64(new Uint8Array(values.buffer))}</Data>
  </DataArray>`;
}

/** Workbench looks for the structure of a file of values here, and not on its arrays. */
function fileNotes(structure?: string): string {
  if (!structure) return '<MetaData/>';
  const text = structure.replace(/\p{C}/gu, ' ').replace(/[<>&]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  return `<MetaData><MD><Name>AnatomicalStructurePrimary</Name><Value>${text}</Value></MD></MetaData>`;
}

/** GIfTI has no doubles, so distances are rounded to 32 bits. */
export function fieldAsGifti({ distances, nearest }: DistanceField, structure?: string): Uint8Array {
  return new TextEncoder().encode(`<?xml version="1.0" encoding="UTF-8"?>
<GIFTI Version="1.0" NumberOfDataArrays="2">
  ${fileNotes(structure)}
  <LabelTable/>
${dataArray('distance', Float32Array.from(distances))}
${dataArray('nearest', Int32Array.from(nearest))}
</GIFTI>
`);
}
