/** Gives a mesh one uv for each vertex, as glTF needs, in such a way that it is stitched as before when read back. */
import { Surface } from '../../mesh/surface.js';
import type { Mesh } from '../../mesh/types.js';

type Numbers = Float32Array | Float64Array;

interface Split {
  triangles: Uint32Array;
  /** The vertex that each is a copy of. The mesh's own come first, and keep their numbers. */
  origins: number[];
  uvs: number[];
}

/** Copies each vertex for every uv beyond its first, except those that must stay `whole`. */
function splitByUv({ positions, triangles }: Mesh, cornerUvs: Numbers, whole: ReadonlySet<number>): Split {
  const count = positions.length / 3;
  const origins = Array.from({ length: count }, (_, vertex) => vertex);
  const uvs: number[] = new Array(2 * count).fill(0);
  const isSeen = new Uint8Array(count);
  const copies = new Map<string, number>();
  const split = triangles.map((vertex, corner) => {
    const [u, v] = [cornerUvs[2 * corner], cornerUvs[2 * corner + 1]];
    if (!isSeen[vertex]) [uvs[2 * vertex], uvs[2 * vertex + 1], isSeen[vertex]] = [u, v, 1];
    if ((uvs[2 * vertex] === u && uvs[2 * vertex + 1] === v) || whole.has(vertex)) return vertex;
    const key = `${vertex} ${u} ${v}`;
    if (!copies.has(key)) {
      copies.set(key, origins.push(vertex) - 1);
      uvs.push(u, v);
    }
    return copies.get(key) ?? vertex;
  });
  return { triangles: split, origins, uvs };
}

function copied(numbers: ArrayLike<number>, width: number, origins: number[]): Float64Array {
  return new Float64Array(width * origins.length).map(
    (_, k) => numbers[width * origins[Math.floor(k / width)] + (k % width)],
  );
}

function withCopies(mesh: Mesh, { triangles, origins, uvs }: Split): Mesh {
  const { positions, normals, colors, cutSides, values = {} } = mesh;
  return {
    ...mesh,
    triangles,
    positions: copied(positions, 3, origins),
    normals: normals && copied(normals, 3, origins),
    colors: colors && copied(colors, 3, origins),
    cutSides: cutSides && Uint32Array.from(copied(cutSides, 1, origins)),
    values: Object.fromEntries(Object.entries(values).map(([name, numbers]) => [name, copied(numbers, 1, origins)])),
    uvs: Float64Array.from(uvs),
    cornerUvs: undefined,
  };
}

function nodesOf({ positions, triangles, cutSides }: Mesh): Int32Array {
  return new Surface({ positions, triangles, cutSides }).topology.nodeOf;
}

/** Seams are open edges, so where two sheets touch, stitching would join them. Cut sides keep them apart. */
function sidesThatPart(split: Mesh, origins: number[], before: Int32Array, after: Int32Array): Uint32Array | undefined {
  const firstAt = new Map<number, number>();
  const newSides = new Map<number, number>();
  const highest = split.cutSides?.reduce((a, b) => Math.max(a, b)) ?? 0;
  for (const [vertex, node] of after.entries()) {
    const earlier = before[origins[vertex]];
    if (!firstAt.has(node)) firstAt.set(node, earlier);
    if (firstAt.get(node) !== earlier && !newSides.has(earlier)) newSides.set(earlier, highest + 1 + newSides.size);
  }
  if (newSides.size === 0) return split.cutSides;
  return Uint32Array.from(origins, (origin, vertex) => newSides.get(before[origin]) ?? split.cutSides?.[vertex] ?? 0);
}

/** The mesh with `uvs` for `cornerUvs`. Its positions will be stored as floats about the `origin`. */
export function splitSeams(mesh: Mesh, origin: number[]): Mesh {
  const { cornerUvs } = mesh;
  if (!cornerUvs) return mesh;
  const before = nodesOf(mesh);
  // Where closed fans meet at a vertex, its copies are on no open edge, and would not be stitched. It keeps one uv.
  const whole = new Set<number>();
  for (;;) {
    const split = splitByUv(mesh, cornerUvs, whole);
    const result = withCopies(mesh, split);
    const stored = result.positions.map((value, k) => Math.fround(value - origin[k % 3]) + origin[k % 3]);
    const after = nodesOf({ ...result, positions: stored });
    const torn = split.origins.filter((original, vertex) => after[vertex] !== after[original]);
    if (torn.length === 0) return { ...result, cutSides: sidesThatPart(result, split.origins, before, after) };
    for (const vertex of torn) whole.add(vertex);
  }
}
