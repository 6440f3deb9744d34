import { optionsOf, topologyOf } from '../../mesh/door.js';
import { describeValue, refuseArgument, TautlineError } from '../../mesh/errors.js';
import type { Surface } from '../../mesh/surface.js';
import type { Topology } from '../../mesh/topology.js';
import type { ProgressOptions } from '../../mesh/types.js';
import { brief } from '../../mesh/wording.js';
import { reporter } from '../../search/progress.js';
import { type Elements, piecesOf } from './elements.js';
import { constantMode, type Mode, PieceSolver } from './piece.js';

/** Options of `spectrum`. */
export interface SpectrumOptions extends ProgressOptions {
  /** How many eigenvalues to find, those of 0 included: at most 1,000. Default: 50, or all if there are fewer. */
  count?: number;
  /** The most memory that the work may take, in bytes. What needs more is refused at the start. Default: 4e9. */
  memory?: number;
}

/** What `spectrum` gives. */
export interface Spectrum {
  /** Rising, in 1 / unit². Each piece has one of exactly 0, and a repeated one is listed as often as it occurs. */
  eigenvalues: Float64Array;
  /** For each eigenvalue, a value for each vertex: 0 on other pieces, and NaN where a vertex is masked or in no face. */
  modes: Float64Array[];
  /** The surface's. Multiply the eigenvalues by it to compare shapes of different sizes. */
  area: number;
  /** How many pieces have area. */
  pieces: number;
}

const USUAL_COUNT = 50;
/** The dense part of the work grows as the cube of the count, and takes minutes for this. */
export const MOST_MODES = 1000;
const USUAL_MEMORY = 4e9;
/** Extremes that differ by less than this share are a tie, as on a symmetric shape. */
const TIE = 1e-4;

function countFor(pieces: readonly Elements[], asked: number | undefined): number {
  const most = pieces.reduce((sum, { modeCount }) => sum + modeCount, 0);
  if (most === 0) throw new TautlineError('BAD_MESH', 'no face of the surface has any area, so it has no spectrum');
  if (asked !== undefined && asked > most)
    refuseArgument(`the surface has only ${most} modes, one for each of its vertices; ask for fewer than ${asked}`);
  return asked ?? Math.min(USUAL_COUNT, most);
}

/** Each piece rings alone. Once there are enough modes, a further piece is asked only for those that would displace one. */
function lowestModes(
  pieces: readonly Elements[],
  count: number,
  checkRoom: (bytes: number) => void,
  report: (fraction: number) => void,
): Mode[] {
  const total = pieces.reduce((sum, { nodes }) => sum + nodes.length, 0);
  let [modes, done]: [Mode[], number] = [[], 0];
  for (const piece of pieces) {
    const solver = new PieceSolver(piece, (share) => report((done + share * piece.nodes.length) / (total + 1)));
    let wanted = Math.min(count, piece.modeCount - 1);
    checkRoom(solver.bytesFor(wanted));
    // The count is made a little high, so that rounding cannot make it too low.
    if (modes.length === count) wanted = Math.min(wanted, solver.countBelow(1.001 * modes[count - 1].eigenvalue));
    if (wanted > 0) modes = [...modes, ...solver.modes(wanted)];
    modes = modes.sort((a, b) => a.eigenvalue - b.eigenvalue).slice(0, count);
    done += piece.nodes.length;
  }
  return modes;
}

/** Makes the value that is largest in size positive; in a tie, that of the first vertex. */
function fixSign(values: Float64Array): Float64Array {
  let largest = 0;
  for (let i = 0; i < values.length; i++) if (Math.abs(values[i]) > largest) largest = Math.abs(values[i]);
  const first = values.findIndex((value) => Math.abs(value) >= (1 - TIE) * largest);
  if (values[first] < 0) for (let i = 0; i < values.length; i++) values[i] = 0 - values[i];
  return values;
}

function onVertices({ nodeOf, nodeCount }: Topology, pieces: readonly Elements[], modes: Mode[]): Float64Array[] {
  const atNode = new Float64Array(nodeCount).fill(Number.NaN);
  for (const { nodes } of pieces) for (const node of nodes) atNode[node] = 0;
  return modes.map(({ piece: { nodes }, values }) => {
    const mode = new Float64Array(nodeOf.length);
    for (let i = 0; i < nodes.length; i++) atNode[nodes[i]] = values[i];
    for (let vertex = 0; vertex < mode.length; vertex++)
      mode[vertex] = nodeOf[vertex] < 0 ? Number.NaN : atNode[nodeOf[vertex]];
    for (let i = 0; i < nodes.length; i++) atNode[nodes[i]] = 0;
    return fixSign(mode);
  });
}

/**
 * The lowest eigenvalues and modes of a surface's Laplace-Beltrami operator, by linear finite elements with free rims.
 * The modes are orthonormal over the surface, and the largest value of each is positive.
 *
 * @example
 * const { eigenvalues, modes, area } = spectrum(surface, { count: 20 });
 * const fingerprint = eigenvalues.map((eigenvalue) => eigenvalue * area);
 */
export function spectrum(surface: Surface, options: SpectrumOptions = {}): Spectrum {
  const topology = topologyOf(surface);
  const { count: asked, memory = USUAL_MEMORY, onProgress } = optionsOf(options);
  if (asked !== undefined && !(Number.isInteger(asked) && asked >= 1 && asked <= MOST_MODES))
    refuseArgument(`count must be a whole number from 1 to ${MOST_MODES}, not ${describeValue(asked)}`);
  if (!(typeof memory === 'number' && memory > 0))
    refuseArgument(`memory must be a number of bytes, not ${describeValue(memory)}`);
  const pieces = piecesOf(topology);
  const count = countFor(pieces, asked);
  const refuseSize = (cause: string): never => {
    const work = `${count} modes of ${topology.nodeCount} vertices`;
    throw new TautlineError('TOO_LARGE', `${work} ${cause}; ask for fewer, or use a mesh with fewer triangles`);
  };
  // The modes are held on their pieces, and then on the vertices too.
  const held = 8 * count * (topology.nodeCount + topology.nodeOf.length);
  const checkRoom = (bytes: number): void => {
    const need = Math.max(held, bytes + (pieces.length > 1 ? held / 2 : 0));
    if (need > memory) refuseSize(`need ${brief(need / 1e9)} GB of memory, and may take ${brief(memory / 1e9)} GB`);
  };
  const report = reporter({ onProgress });
  checkRoom(0);
  try {
    const ringing = count > pieces.length ? lowestModes(pieces, count - pieces.length, checkRoom, report) : [];
    const found = [...pieces.slice(0, count).map(constantMode), ...ringing];
    const modes = onVertices(topology, pieces, found);
    report(1);
    const eigenvalues = Float64Array.from(found, ({ eigenvalue }) => eigenvalue);
    return { eigenvalues, modes, area: surface.report.area, pieces: pieces.length };
  } catch (error) {
    if (error instanceof RangeError && /allocation failed|array length/i.test(error.message))
      refuseSize('need more memory than there is');
    throw error;
  }
}
