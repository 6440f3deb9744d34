import { countedVertices } from '../../mesh/wording.js';
import { quote, refuse } from '../core/refuse.js';
import type { Source } from '../mesh/source.js';
import { firstRepeat, isVertexNumber, type Layer } from './layer.js';
import { VERTEX_TITLE } from './text-rows.js';

/** The titles that pandas, R and people give to row numbers, which stay with their rows when a table is sorted. */
const ROW_TITLE = /^(index|idx|id|unnamed: 0|)$/i;
/** Fewer rows than this may well hold each of their own numbers by chance. */
const FEWEST_TELLING_ROWS = 5;

export interface Table extends Source {
  /** Names a row of numbers, counted from 0, by its line. */
  place: (row: number) => string;
}

/** 0 or 1, if the numbers are all those from there on, in any order. */
function startOfFullRun(numbers: Float64Array): number | undefined {
  const start = numbers.includes(0) ? 0 : 1;
  const seen = new Uint8Array(numbers.length);
  return numbers.every((number) => seen[number - start]++ === 0) ? start : undefined;
}

function isInOrder(numbers: Float64Array): boolean {
  return numbers.every((number, k) => number === numbers[0] + k);
}

function warnOfUnnamedNumbers({ name, onWarning }: Table, columns: Layer[]): void {
  const [{ name: title, values }] = columns;
  if (columns.length < 2 || values.length < FEWEST_TELLING_ROWS) return;
  if (isInOrder(values) || startOfFullRun(values) === undefined) return;
  onWarning?.(`${name}: the rows are taken in their order; if ${quote(title)} holds vertex numbers, head it "vertex"`);
}

/** The vertices of a table that leaves some out. It is taken to count from 0. */
function someVertices(table: Table, index: Layer, vertexCount?: number): Uint32Array {
  const { name, place, onWarning } = table;
  const stray = index.values.findIndex((number) => !isVertexNumber(number));
  if (stray >= 0) refuse(place(stray), `${index.values[stray]} is not a vertex number`);
  const vertices = Uint32Array.from(index.values);
  const repeat = firstRepeat(vertices);
  if (repeat >= 0) refuse(place(repeat), `vertex ${vertices[repeat]} has a row already`);
  if (vertexCount === undefined || !VERTEX_TITLE.test(index.name)) {
    const sorted = vertices.slice().sort();
    const start = sorted[0] === 1 ? 1 : 0;
    const gap = sorted.findIndex((vertex, k) => vertex !== start + k);
    refuse(
      place(vertices.indexOf(sorted[gap])),
      `vertex ${start + gap} has no row; list every vertex, in order or not`,
    );
  }
  const beyond = vertices.findIndex((vertex) => vertex >= vertexCount);
  if (beyond >= 0)
    refuse(place(beyond), `it lists vertex ${vertices[beyond]}, but the mesh has ${countedVertices(vertexCount)}`);
  onWarning?.(
    `${name}: it lists ${vertices.length} of the mesh's ${vertexCount} vertices, taken to count from 0; the rest have no value`,
  );
  return vertices;
}

/** The columns of values, placed by the column of vertex numbers if there is one. */
export function placeByVertex(table: Table, columns: Layer[], vertexCount?: number): Layer[] {
  const index = columns.find(({ name }) => VERTEX_TITLE.test(name)) ?? columns.find(({ name }) => ROW_TITLE.test(name));
  if (!index) {
    warnOfUnnamedNumbers(table, columns);
    return columns;
  }
  const start = startOfFullRun(index.values);
  const others = columns.filter((column) => column !== index && !/^(unnamed: 0)?$/i.test(column.name));
  if (others.length === 0) {
    if (start === undefined) return [index];
    refuse(table.name, 'the file has vertex numbers, but no values');
  }
  if (start === undefined) {
    const vertices = someVertices(table, index, vertexCount);
    return others.map((column) => ({ ...column, vertices }));
  }
  if (isInOrder(index.values)) return others;
  return others.map(({ name, values }) => {
    const placed = new Float64Array(values.length);
    for (let row = 0; row < values.length; row++) placed[index.values[row] - start] = values[row];
    return { name, values: placed };
  });
}
