/**
 * Smoothing after Taubin, "A signal processing approach to fair surface design", 1995: each pass steps toward the mean
 * of the neighbours, and then away from it. Here the two steps are equal, so a shape of frequency k is scaled by
 * 1 - (STEP k)^2: Taubin's longer second step would swell large shapes, and lengthen every path on them.
 */
import type { Shell } from './march.js';
import { piecesOf } from './pieces.js';
import type { Report } from './progress.js';

const STEP = 0.65;
/** A ball of n vertices has a frequency of about this over n. */
const BALL_FREQUENCY = 7.5;
/** The share of its width that a small piece may lose. */
const MOST_LOSS = 0.01;

/** How many passes each vertex takes part in. Specks take fewer, since they are all detail and would vanish. */
function passesOf(shell: Shell, passes: number, pinned: Uint8Array | undefined): Uint16Array {
  const { pieceOf, count } = piecesOf(shell);
  const sizes = new Uint32Array(count);
  for (let vertex = 0; vertex < pieceOf.length; vertex++) sizes[pieceOf[vertex]]++;
  const most = sizes.map((size) => Math.min(passes, MOST_LOSS * (size / (STEP * BALL_FREQUENCY)) ** 2));
  return new Uint16Array(pieceOf.length).map((_, vertex) => (pinned?.[vertex] ? 0 : most[pieceOf[vertex]]));
}

/** Round a vertex that is not on a rim, each neighbour follows it in just one triangle. */
function sumNeighbours({ positions, triangles }: Shell, sums: Float64Array): void {
  sums.fill(0);
  for (let corner = 0; corner < triangles.length; corner += 3) {
    const a = 3 * triangles[corner];
    const b = 3 * triangles[corner + 1];
    const c = 3 * triangles[corner + 2];
    for (let k = 0; k < 3; k++) {
      sums[a + k] += positions[b + k];
      sums[b + k] += positions[c + k];
      sums[c + k] += positions[a + k];
    }
  }
}

/** Moves the vertices, but for those that are `pinned`, as all on rims must be. */
export function smoothShell(shell: Shell, passes: number, pinned: Uint8Array | undefined, report: Report): void {
  const { positions, triangles } = shell;
  const own = passesOf(shell, passes, pinned);
  const neighbours = new Uint8Array(own.length);
  for (let corner = 0; corner < triangles.length; corner++) neighbours[triangles[corner]]++;
  const sums = new Float64Array(positions.length);
  for (let pass = 0; pass < passes; pass++) {
    for (const step of [STEP, -STEP]) {
      sumNeighbours(shell, sums);
      for (let vertex = 0; vertex < own.length; vertex++) {
        if (pass >= own[vertex]) continue;
        const share = 1 / neighbours[vertex];
        for (let at = 3 * vertex; at < 3 * vertex + 3; at++) positions[at] += step * (share * sums[at] - positions[at]);
      }
    }
    report((pass + 1) / passes);
  }
}
