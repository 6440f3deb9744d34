/**
 * A job is one mesh and its vertex pairs, in a file that we and every peer read. In the machine's byte order:
 * four uint32 (vertices, faces, pairs, 0), three float64 a vertex, three uint32 a face, two uint32 a pair.
 */
import { createHash } from 'node:crypto';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { Surface } from '../dist/index.js';
import { isCollapsed } from '../dist/mesh/topology.js';
import { readMesh, readScan } from '../dist/node/index.js';
import { extractSurface } from '../dist/scan/index.js';

/** In Hounsfield units. */
const BONE = 300.5;

/** The `index`th number in [0, 1) that a seed gives. */
export function seeded(seed, index) {
  return createHash('sha256').update(`${seed} ${index}`).digest().readUInt32LE() / 2 ** 32;
}

/** A folder is taken for a CT series. */
export function isScan(path) {
  return statSync(path).isDirectory();
}

export async function meshAt(path) {
  return isScan(path) ? extractSurface(await readScan(path), { level: BONE }) : readMesh(path);
}

/** The peers do not stitch or skip unused vertices, so that is done for everyone. The file's order is kept. */
export function cleaned(mesh) {
  const { nodeOf, nodeCount, corners } = new Surface(mesh).topology;
  const numberOf = new Int32Array(nodeCount).fill(-1);
  const positions = new Float64Array(3 * nodeCount);
  let count = 0;
  nodeOf.forEach((node, vertex) => {
    if (node < 0 || numberOf[node] >= 0) return;
    positions.set(mesh.positions.subarray(3 * vertex, 3 * vertex + 3), 3 * count);
    numberOf[node] = count++;
  });
  const kept = corners.filter((_, corner) => !isCollapsed(corners, Math.floor(corner / 3)));
  return { positions, triangles: Uint32Array.from(kept, (node) => numberOf[node]) };
}

/** Random pairs of distinct vertices that have a path between them. */
export function randomPairs(mesh, count, seed) {
  const { nodeOf, pieceOf } = new Surface(mesh).topology;
  const pairs = [];
  for (let draw = 0; pairs.length < count; draw += 2) {
    const [from, to] = [draw, draw + 1].map((index) => Math.floor(seeded(seed, index) * nodeOf.length));
    if (from !== to && pieceOf[nodeOf[from]] === pieceOf[nodeOf[to]]) pairs.push([from, to]);
  }
  return pairs;
}

export function writeJob(path, { positions, triangles }, pairs) {
  const counts = Uint32Array.of(positions.length / 3, triangles.length / 3, pairs.length, 0);
  const arrays = [counts, positions, triangles, Uint32Array.from(pairs.flat())];
  writeFileSync(path, Buffer.concat(arrays.map((array) => Buffer.from(array.buffer))));
}

export function readJob(path) {
  const file = readFileSync(path);
  const [vertices, faces, count] = new Uint32Array(file.buffer, file.byteOffset, 3);
  const positions = new Float64Array(file.buffer, file.byteOffset + 16, 3 * vertices);
  const triangles = new Uint32Array(file.buffer, positions.byteOffset + positions.byteLength, 3 * faces);
  const ends = new Uint32Array(file.buffer, triangles.byteOffset + triangles.byteLength, 2 * count);
  const pairs = Array.from({ length: count }, (_, i) => [ends[2 * i], ends[2 * i + 1]]);
  return { mesh: { positions, triangles }, pairs };
}
