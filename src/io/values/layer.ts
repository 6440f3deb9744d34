import { MAX_TRIANGLES } from '../../mesh/validate.js';
import { refuseSize } from '../core/refuse.js';

const MAX_VERTICES = 3 * MAX_TRIANGLES;
export const MAX_LAYERS = 10_000;
const LONGEST_LIST = 800;
const LONGEST_NAME = 80;

/** One array of a file, as the file gives it and not yet matched with a mesh. */
export interface Layer {
  name: string;
  /** The part of the brain, where the file's content states it. */
  structure?: string;
  values: Float64Array;
  /** The vertex of each value, where the file lists them. The other vertices have the value `blank`, or else NaN. */
  vertices?: Uint32Array;
  blank?: number;
  /** How many vertices the mesh has, where a file that lists vertices states it. */
  vertexCount?: number;
  /** Where the values are keys of regions: their names. A key from 0 up that has none is called by its number. */
  regions?: Map<number, string>;
  /** The key, if any, that only means "in no region". */
  background?: number;
  /** x, y, z of each listed vertex, on whichever surface of the brain the file was made from. */
  positions?: Float64Array;
  /** The size of a grid that was laid out as one row, for messages. */
  shape?: number[];
}

export function checkLayerCount(place: string, count: number): void {
  if (count > MAX_LAYERS) refuseSize(place, `${count} arrays are more than the limit of ${MAX_LAYERS}`);
}

export function isVertexNumber(value: number): boolean {
  return Number.isInteger(value) && value >= 0 && value < MAX_VERTICES;
}

/** The place of the first vertex that has come before, or -1. It sorts, so that memory does not follow a wild number. */
export function firstRepeat(vertices: Uint32Array): number {
  const sorted = vertices.slice().sort();
  const twice = sorted.find((vertex, k) => vertex === sorted[k - 1]);
  return twice === undefined ? -1 : vertices.indexOf(twice, vertices.indexOf(twice) + 1);
}

/** What a file is of: `lh.cortex.label` gives `cortex`. */
export function subjectOf(path: string): string {
  const name = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  return name.replace(/\.(label|annot|mg[hz])(\.gz)?$/i, '').replace(/^(.*\.)?[lr]h\./, '') || 'values';
}

/** A file's names for a message, however many and long they are. */
export function listNames(names: readonly string[]): string {
  let text = '';
  for (const [k, name] of names.entries()) {
    if (text.length > LONGEST_LIST) return `${text} and ${names.length - k} more`;
    text += `${k > 0 ? ', ' : ''}${name.slice(0, LONGEST_NAME).replace(/\p{C}/gu, '?')}`;
  }
  return text;
}
