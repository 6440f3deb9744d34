// MeshLab's .pp: XML with one element for each picked point.
import type { Vec3 } from '../../mesh/types.js';
import { XmlFile } from '../core/xml.js';
import type { Collector } from './collector.js';
import { readCoordinates } from './numbers.js';
import type { Specimen } from './types.js';

/** For each of a rising run of offsets, its line. */
function lineCounter(bytes: Uint8Array): (offset: number) => number {
  let line = 1;
  let at = 0;
  return (offset) => {
    for (; at < offset; at++) if (bytes[at] === 10 || (bytes[at] === 13 && bytes[at + 1] !== 10)) line++;
    return line;
  };
}

export function readPickedPoints(text: string, file: Collector): Specimen {
  const { root, bytes } = new XmlFile(new TextEncoder().encode(text), file.name);
  if (root.name.toLowerCase() !== 'pickedpoints') file.refuse('this XML is not a MeshLab file of picked points');
  const lineAt = lineCounter(bytes);
  for (const point of root.children.filter(({ name }) => name.toLowerCase() === 'point')) {
    const fields = new Map([...point.attributes].map(([key, value]) => [key.toLowerCase(), value.trim()]));
    const cells = [...'xyz'].map((axis) => ({ text: fields.get(axis) ?? '', line: lineAt(point.start) }));
    const isActive = !/^(0|false)$/i.test(fields.get('active') ?? '');
    file.add(
      fields.get('name') ?? '',
      isActive ? { position: readCoordinates(cells, false, file) as Vec3 } : undefined,
    );
  }
  return file.finish();
}
