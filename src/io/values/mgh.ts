import { readNumbers, typeNamed } from '../core/binary.js';
import { refuse } from '../core/refuse.js';
import type { Source } from '../mesh/source.js';
import { checkLayerCount, type Layer, subjectOf } from './layer.js';
import { MGH_DATA_START, readMghHeader } from './mgh-header.js';

/** An array for each frame. FreeSurfer may fold a long row of vertices into several, so any shape is read as one row. */
export function readMgh({ bytes, name }: Source): Layer[] {
  const { size, frames, type: typeName } = readMghHeader(bytes, name);
  const type = typeNamed(typeName);
  const count = size[0] * size[1] * size[2];
  if (MGH_DATA_START + count * frames * type.size > bytes.length) {
    refuse(name, `the header promises ${count * frames} numbers, more than the file holds; is it cut short?`);
  }
  checkLayerCount(name, frames);
  return Array.from({ length: frames }, (_, frame) => ({
    name: frames > 1 ? `${subjectOf(name)} ${frame + 1}` : subjectOf(name),
    values: readNumbers(bytes.subarray(MGH_DATA_START + frame * count * type.size), type, count, false, name),
    shape: size.includes(count) ? undefined : size,
  }));
}
