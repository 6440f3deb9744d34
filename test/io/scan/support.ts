import { expect } from 'vitest';
import { parseScan } from '../../../src/io/index.js';
import { voxelPosition } from '../../../src/scan/index.js';

export const SIZE = [4, 3, 2];
/** Every voxel differs, and both of its bytes matter. */
export const VALUES = Array.from({ length: 24 }, (_, k) => 300 * k + 7);

export const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
export const shorts = (values = VALUES) => Buffer.from(Int16Array.from(values).buffer);

/** Names and contents, as the files of a folder. */
export const filesOf = (contents) =>
  Object.entries(contents).map(([name, content]) => new File([Buffer.from(content)], name));

export async function read(input, options?) {
  const warnings = [];
  const scan = await parseScan(input, { onWarning: (message) => warnings.push(message), ...options });
  return { ...scan, values: [...scan.voxels], warnings };
}

export function expectAt(scan, voxel, position, digits = 4) {
  expect(voxelPosition(scan.placement, voxel)).toEqual(position.map((part) => expect.closeTo(part, digits)));
}

const linesOf = (fields, sign) =>
  Object.entries(fields).flatMap(([key, value]) => (value === undefined ? [] : [`${key}${sign}${value}\n`]));

/** Voxel 1, 1, 1 is at 12, 23, 34 in this and in `metaImage`. */
export function nrrd(fields = {}, data = shorts(), pairs = {}) {
  const all = {
    type: 'short',
    dimension: 3,
    space: 'left-posterior-superior',
    sizes: '4 3 2',
    'space directions': '(2,0,0) (0,3,0) (0,0,4)',
    'space origin': '(10,20,30)',
    endian: 'little',
    encoding: 'raw',
    ...fields,
  };
  return join('NRRD0004\n', ...linesOf(pairs, ':='), ...linesOf(all, ': '), '\n', data);
}

export function metaImage({ ElementDataFile = 'LOCAL', ...fields } = {}, data = shorts()) {
  const all = { NDims: 3, DimSize: '4 3 2', ElementSpacing: '2 3 4', Offset: '10 20 30', ElementType: 'MET_SHORT' };
  return join(...linesOf({ ...all, ...fields, ElementDataFile }, ' = '), data);
}

/**
 * A little-endian TIFF of 4 by 3 pages, each one strip, with all the pixels first. `tags` gives numbers, fractions as
 * pairs, or text. Only the first `described` pages get a directory.
 */
export function tiff(values = VALUES, tags = {}, described = values.length / 12) {
  const parts = [Buffer.from('II*\0\0\0\0\0'), shorts(values)];
  const end = () => parts.reduce((sum, part) => sum + part.length, 0);
  let link = parts[0].subarray(4);
  for (let page = 0; page < described; page++) {
    const entries = Object.entries({ 256: 4, 257: 3, 258: 16, 273: 8 + 24 * page, 279: 24, ...tags });
    const directory = Buffer.alloc(6 + 12 * entries.length);
    directory.writeUInt16LE(entries.length);
    for (const [k, [tag, value]] of entries.entries()) {
      const [isText, isNumber] = [typeof value === 'string', typeof value === 'number'];
      const stored = isText ? Buffer.from(`${value}\0`) : Buffer.from(Uint32Array.from([value].flat()).buffer);
      directory.writeUInt16LE(Number(tag), 2 + 12 * k);
      directory.writeUInt16LE(isText ? 2 : isNumber ? 4 : 5, 4 + 12 * k);
      directory.writeUInt32LE(isText ? stored.length : 1, 6 + 12 * k);
      directory.writeUInt32LE(isNumber ? value : end(), 10 + 12 * k);
      if (!isNumber) parts.push(stored);
    }
    link.writeUInt32LE(end());
    link = directory.subarray(-4);
    parts.push(directory);
  }
  return Buffer.concat(parts);
}

export const imageJ = (notes, tags = {}) => ({
  270: `ImageJ=1.54f\n${linesOf(notes, '=').join('')}`,
  282: [1, 2],
  283: [1, 3],
  ...tags,
});
