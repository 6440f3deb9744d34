/** Values and labels on the vertices of the original mesh: reading them, colouring by them, and choosing from them. */
import type { Editor, Mesh } from '../../src/index.js';
import { parseRegions, parseValues } from '../../src/io/index.js';
import { next, previous } from '../../src/mesh/topology.js';
import type { Overlay } from './protocol.js';

type Region = [name: string, vertices: Uint32Array];

/** One array of a file. Where it has regions, its numbers only name them. */
export interface Layer {
  name: string;
  values: Float64Array;
  regions: Region[];
}

/** In a file of several maps, a region's name starts with its map's. An array that varies within a region is no map. */
function regionsOf(key: string, values: Float64Array, all: Region[]): Region[] {
  const prefixed = all.flatMap(([name, vertices]): Region[] =>
    name.startsWith(`${key}/`) ? [[name.slice(key.length + 1), vertices]] : [],
  );
  if (prefixed.length > 0) return prefixed;
  return all.every(([, vertices]) => vertices.every((vertex) => values[vertex] === values[vertices[0]])) ? all : [];
}

export async function readLayers(
  bytes: Uint8Array,
  options: { name: string; mesh?: Mesh; onWarning?: (message: string) => void },
): Promise<Layer[]> {
  const { name, mesh } = options;
  const arrays = Object.entries(await parseValues(bytes, options));
  // The file has been read and checked once, so what is left to fail is that it has no regions.
  const regions = Object.entries(await parseRegions(bytes, { name, mesh }).catch(() => ({})));
  const used = regions.filter(([, vertices]) => vertices.length > 0);
  return arrays.map(([key, values]) => ({
    name: arrays.length > 1 ? `${name}: ${key}` : name,
    values,
    regions: regionsOf(key, values, used),
  }));
}

/** 1 for each vertex of a region; or else of any region; or, where there are none, whose value is neither 0 nor NaN. */
export function markedBy({ values, regions }: Layer, region?: string): Uint8Array {
  if (regions.length === 0) return Uint8Array.from(values, (value) => Number(Boolean(value)));
  const marked = new Uint8Array(values.length);
  for (const [name, vertices] of regions) {
    if (region === undefined || name === region) for (const vertex of vertices) marked[vertex] = 1;
  }
  return marked;
}

/** The least and the greatest of the finite values on vertices that are measured. */
export function rangeOf(values: Float64Array, { surface }: Editor): { low: number; high: number } {
  const finite = values.filter((value, vertex) => Number.isFinite(value) && surface.topology.nodeOf[vertex] >= 0);
  return {
    low: finite.reduce((a, b) => Math.min(a, b), finite[0] ?? 0),
    high: finite.reduce((a, b) => Math.max(a, b), finite[0] ?? 0),
  };
}

/** The original vertex behind each vertex of a cut surface, or -1 for one that a cut made. */
export function sourceVerticesOf({ pieces }: Editor): Int32Array {
  return Int32Array.from(pieces.flatMap(({ sourceVertices }) => Array.from(sourceVertices)));
}

/** The marked vertices as they are numbered on the current surface, and how many more are masked or unused. */
export function markedVertices(marked: Uint8Array, editor: Editor): { vertices: number[]; leftOut: number } {
  const { nodeOf } = editor.original.topology;
  const all = [...marked.keys()].filter((vertex) => marked[vertex]);
  const used = all.filter((vertex) => nodeOf[vertex] >= 0);
  const leftOut = all.length - used.length;
  if (editor.pieces.length === 0) return { vertices: used, leftOut };
  // By node, because a cut keeps only one of the vertices that are stitched together.
  const nodes = new Set(used.map((vertex) => nodeOf[vertex]));
  const sources = sourceVerticesOf(editor);
  return { vertices: [...sources.keys()].filter((vertex) => nodes.has(nodeOf[sources[vertex]])), leftOut };
}

/** The place of each vertex's region in the list, or -1. These cannot be blended, so a new vertex takes a neighbour's. */
function regionNumbers({ values, regions }: Layer, editor: Editor): Int32Array {
  const numbers = new Int32Array(values.length).fill(-1);
  for (const [number, [, vertices]] of regions.entries()) for (const vertex of vertices) numbers[vertex] = number;
  if (editor.pieces.length === 0) return numbers;
  const sources = sourceVerticesOf(editor);
  const carried = sources.map((vertex) => numbers[vertex] ?? -1);
  const { triangles } = editor.surface.mesh;
  const isBare = (vertex: number): boolean => sources[vertex] < 0 && carried[vertex] < 0;
  for (let spreading = true; spreading; ) {
    spreading = false;
    triangles.forEach((vertex, corner) => {
      if (!isBare(vertex)) return;
      carried[vertex] = Math.max(carried[triangles[next(corner)]], carried[triangles[previous(corner)]]);
      spreading ||= carried[vertex] >= 0;
    });
  }
  return carried;
}

export function overlayOf(layer: Layer, editor: Editor): Overlay {
  if (layer.regions.length === 0) {
    const values = editor.valuesOnSurface(layer.values);
    return { values, ...rangeOf(values, editor) };
  }
  const nearest = regionNumbers(layer, editor);
  const values = Float64Array.from(nearest, (number) => (number < 0 ? Number.NaN : 0));
  return { values, low: 0, high: 0, nearest, regions: layer.regions.map(([name]) => name) };
}
