/** Matches what a file holds with a mesh, and tells when it was made for another. */
import type { Mesh } from '../../mesh/types.js';
import { counted, countedVertices } from '../../mesh/wording.js';
import { refuse, refuseSize } from '../core/refuse.js';
import { structureInName } from '../mesh/anatomy.js';
import type { Source } from '../mesh/source.js';
import { type Layer, listNames } from './layer.js';

/** A file, and the mesh that it is to be used with, if that is known. */
export interface ValueSource extends Source {
  mesh?: Mesh;
}

/** With no mesh to bear out a file's word, this many numbers are made for it, and `SPREAD` more for each of its bytes. */
const MOST_UNBACKED = 2 ** 23;
const SPREAD = 16;
/** Between a brain's white, pial, inflated and spherical surfaces, `stretchOf` differs by less than this factor. */
const MOST_STRETCH = 3;
const FEWEST_EDGES = 20;

function areOpposite(a = '', b = ''): boolean {
  return (a.endsWith('Left') && b.endsWith('Right')) || (a.endsWith('Right') && b.endsWith('Left'));
}

export function structuresOf(layers: Layer[]): string[] {
  return [...new Set(layers.flatMap(({ structure }) => structure ?? []))];
}

function countOf({ vertices, vertexCount, values }: Layer): number | undefined {
  return vertices ? vertexCount : values.length;
}

/** Those for which `test` holds, or all if it holds for none. */
function preferring(layers: Layer[], test: (layer: Layer) => boolean): Layer[] {
  return layers.some(test) ? layers.filter(test) : layers;
}

/** The layers that may be for the mesh. The other hemisphere's are refused, unless the user `asked` for them by name. */
export function layersForMesh({ name, mesh, onWarning }: ValueSource, all: Layer[], asked = false): Layer[] {
  if (!mesh) return all;
  let layers = preferring(all, ({ structure }) => structure === mesh.structure);
  layers = preferring(layers, ({ structure }) => !areOpposite(structure, mesh.structure));
  if (structuresOf(layers).length > 1)
    layers = preferring(layers, (layer) => countOf(layer) === mesh.positions.length / 3);
  const stated = layers[0].structure;
  const structure = stated ?? structureInName(name);
  if (!areOpposite(structure, mesh.structure)) return layers;
  const cause = `${stated ? 'it' : 'by its name it'} is for ${listNames([structure ?? ''])}, but the mesh is ${mesh.structure}`;
  if (stated && !asked) refuse(name, `${cause}; give the file for that hemisphere`);
  onWarning?.(`${name}: ${cause}`);
  return layers;
}

/** The mean length of some edges, over the spread of some points: small where the edges join near neighbours. */
function stretchOf(xyz: ArrayLike<number>, points: number[], ends: number[]): number {
  const gap = (a: number, b: number): number =>
    Math.hypot(xyz[3 * a] - xyz[3 * b], xyz[3 * a + 1] - xyz[3 * b + 1], xyz[3 * a + 2] - xyz[3 * b + 2]);
  let length = 0;
  for (let k = 0; k < ends.length; k += 2) length += gap(ends[k], ends[k + 1]);
  const spread = points.reduce(
    (sum, point, k) => sum + gap(point, points[(k + (points.length >> 1)) % points.length]),
    0,
  );
  return length / ends.length / (spread / points.length);
}

/**
 * A label states no vertex count, and its coordinates may be from any surface of its brain. But on all of those,
 * neighbours are near each other. On another brain's mesh, the same numbers are neighbours only by chance.
 */
function isOfAnotherMesh(vertices: Uint32Array, positions: Float64Array, mesh: Mesh): boolean {
  const rowOf = new Int32Array(mesh.positions.length / 3).fill(-1);
  for (const [row, vertex] of vertices.entries()) rowOf[vertex] = row;
  const { triangles } = mesh;
  const ends: number[] = [];
  for (let k = 0; k < triangles.length; k++) {
    const [a, b] = [triangles[k], triangles[k % 3 === 2 ? k - 2 : k + 1]];
    if (a < b && rowOf[a] >= 0 && rowOf[b] >= 0) ends.push(a, b);
  }
  if (ends.length < 2 * FEWEST_EDGES) return false;
  const points = [...vertices];
  const rows = (numbers: number[]): number[] => numbers.map((vertex) => rowOf[vertex]);
  return stretchOf(positions, rows(points), rows(ends)) > MOST_STRETCH * stretchOf(mesh.positions, points, ends);
}

function highestOf(vertices: Uint32Array = new Uint32Array(0)): number {
  return vertices.reduce((a, b) => Math.max(a, b), -1);
}

/** Refuses a layer that cannot be for the mesh, and warns of one that seems not to be. */
export function checkFit({ name, mesh, onWarning }: ValueSource, layer: Layer): void {
  if (!mesh) return;
  const { vertices, positions, shape } = layer;
  const [stated, count] = [countOf(layer), mesh.positions.length / 3];
  const refuseFor = (what: string): never => refuse(name, `${what}, but the mesh has ${countedVertices(count)}`);
  if (stated !== undefined && stated !== count) {
    if (vertices) refuseFor(`it is for a surface of ${countedVertices(stated)}`);
    refuseFor(
      shape ? `it is a volume of ${shape.join(' by ')}, or ${counted(stated, 'value')}` : `${counted(stated, 'value')}`,
    );
  }
  if (highestOf(vertices) >= count) refuseFor(`it lists vertex ${highestOf(vertices)}`);
  if (vertices && positions && isOfAnotherMesh(vertices, positions, mesh)) {
    onWarning?.(`${name}: it seems to be for another mesh: vertices that are neighbours here lie far apart in it`);
  }
}

/** A number for each vertex, for each of the layers. With no mesh and no stated count, they end at the last one listed. */
export function spreadOut(source: ValueSource, layers: Layer[]): Float64Array[] {
  const { name, mesh, bytes } = source;
  for (const layer of layers) checkFit(source, layer);
  const counts = layers.map((layer) =>
    mesh ? mesh.positions.length / 3 : (countOf(layer) ?? highestOf(layer.vertices) + 1),
  );
  const made = counts.reduce((sum, count, k) => sum + (layers[k].vertices ? count : 0), 0);
  if (made > MOST_UNBACKED + SPREAD * (bytes.length + (mesh?.positions.length ?? 0))) {
    refuseSize(name, `it lists few vertices, and would make ${made} numbers for them all; is it damaged?`);
  }
  return layers.map(({ values, vertices, blank = Number.NaN }, k) => {
    if (!vertices) return values;
    const all = new Float64Array(counts[k]).fill(blank);
    for (let row = 0; row < vertices.length; row++) all[vertices[row]] = values[row];
    return all;
  });
}
