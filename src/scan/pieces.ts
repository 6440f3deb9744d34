import { Groups } from '../mesh/tables.js';
import { cross, dot, doubleArea, minus, nodePosition } from '../mesh/vector.js';
import type { Shell } from './march.js';

/** Vertex -> its piece, counting from 0. */
export function piecesOf({ positions, triangles }: Shell): { pieceOf: Int32Array; count: number } {
  const pieceOf = new Int32Array(positions.length / 3);
  const groups = new Groups(pieceOf.length);
  for (let corner = 0; corner < triangles.length; corner += 3) {
    groups.join(triangles[corner], triangles[corner + 1]);
    groups.join(triangles[corner], triangles[corner + 2]);
  }
  let count = 0;
  for (let vertex = 0; vertex < pieceOf.length; vertex++) {
    const first = groups.find(vertex);
    pieceOf[vertex] = first === vertex ? count++ : pieceOf[first];
  }
  return { pieceOf, count };
}

export function areaOf({ positions, triangles }: Shell): number {
  let doubled = 0;
  for (let corner = 0; corner < triangles.length; corner += 3)
    doubled += doubleArea(positions, triangles[corner], triangles[corner + 1], triangles[corner + 2]);
  return doubled / 2;
}

/** The same triangles without the vertices that they do not use. Overwrites `triangles`. */
export function withoutUnused({ positions, triangles }: Shell): Shell {
  const numbers = new Int32Array(positions.length / 3).fill(-1);
  let count = 0;
  for (let corner = 0; corner < triangles.length; corner++) {
    if (numbers[triangles[corner]] < 0) numbers[triangles[corner]] = count++;
    triangles[corner] = numbers[triangles[corner]];
  }
  const used = new Float64Array(3 * count);
  for (let vertex = 0; vertex < numbers.length; vertex++)
    if (numbers[vertex] >= 0) for (let k = 0; k < 3; k++) used[3 * numbers[vertex] + k] = positions[3 * vertex + k];
  return { positions: used, triangles };
}

/** The piece of greatest area. Where the pieces are closed it is never the wall of a cavity, such as the lungs. */
export function largestPiece(shell: Shell, isClosed: boolean): Shell {
  const { positions, triangles } = shell;
  const { pieceOf, count } = piecesOf(shell);
  const areas = new Float64Array(count);
  const volumes = new Float64Array(count);
  const lengths = new Uint32Array(count);
  const apex = nodePosition(positions, 0);
  for (let corner = 0; corner < triangles.length; corner += 3) {
    const piece = pieceOf[triangles[corner]];
    const a = nodePosition(positions, triangles[corner]);
    const b = nodePosition(positions, triangles[corner + 1]);
    const c = nodePosition(positions, triangles[corner + 2]);
    const normal = cross(minus(b, a), minus(c, a));
    areas[piece] += Math.sqrt(dot(normal, normal));
    volumes[piece] += dot(normal, minus(a, apex));
    lengths[piece] += 3;
  }
  const sizes = areas.map((area, piece) => (isClosed && volumes[piece] < 0 ? 0 : area));
  const largest = sizes.reduce((best, size, piece) => (size > sizes[best] ? piece : best), 0);
  const kept = new Uint32Array(lengths[largest]);
  for (let corner = 0, length = 0; corner < triangles.length; corner++)
    if (pieceOf[triangles[corner]] === largest) kept[length++] = triangles[corner];
  return withoutUnused({ positions, triangles: kept });
}
