/**
 * The largest eigenvalues of a symmetric operator, by block Lanczos with full reorthogonalisation and thick restarts
 * (Golub and Underwood 1977; Wu and Simon 2000). It is sure to find only as many copies of one as a block has vectors.
 */
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { TautlineError } from '../../mesh/errors.js';
import { type Orthonormaliser, project } from './basis.js';
import { type Block, LANES, products, type Square, subtract } from './blocks.js';

/** A residual of this share of its eigenvalue leaves that wrong by the square, and its vector by about as much. */
const TOLERANCE = 1e-7;
/** No residual need be less than this share of the largest eigenvalue. */
const ROUNDING = 1e-15;
/** Between two looks at the residuals, each of which costs the cube of its size, the basis grows by this share. */
const GROWTH = 0.08;
const MOST_RESTARTS = 200;

export interface Operator {
  size: number;
  /** The block that it gives is good until the next call. */
  apply(block: Block): Block;
}

/** Eigenvalues, falling, and their vectors. Spare vectors of the last block are 0. */
export interface Pairs {
  values: number[];
  blocks: Block[];
}

/** An eigenvalue of the operator as the basis sees it, and its vector's weights in the basis. */
interface Ritz {
  value: number;
  weights: number[];
}

const blocksFor = (vectors: number): number => Math.ceil(vectors / LANES);

/** In blocks: where the basis is first looked at, where it is restarted, and what is then kept. */
function planFor(wanted: number): { look: number; most: number; kept: number } {
  return { look: blocksFor(2.4 * wanted + 44), most: blocksFor(3 * wanted + 96), kept: blocksFor(1.2 * wanted + 16) };
}

/** The most numbers that a search holds at once. The small dense problem takes four matrices. */
export function numbersHeld(size: number, wanted: number): number {
  const { most, kept } = planFor(wanted);
  return LANES * (most + kept + 4) * size + 4 * Math.min(LANES * most, size) ** 2;
}

class Lanczos {
  basis: Block[] = [];
  /** The operator as the basis sees it: for each block, its squares with the blocks up to itself. Those left out are 0. */
  private columns: Square[][] = [];
  /** The block that comes next, and the parts along it of the operator's image of the last one. */
  private pending: Block;
  private overflow: Square = [];
  /** How many of the latest blocks the next image has large parts along. */
  private coupled = 1;

  constructor(
    private readonly operator: Operator,
    private readonly known: readonly Block[],
    private readonly dimension: number,
    private readonly maker: Orthonormaliser,
  ) {
    this.pending = new Float64Array(LANES * operator.size);
    maker.complete(this.pending, known, this.room);
  }

  /** How many vectors the next block can have. With none, the basis spans everything. */
  get room(): number {
    return Math.max(0, Math.min(LANES, this.dimension - LANES * this.basis.length));
  }

  extend(): void {
    const { basis } = this;
    basis.push(this.pending);
    const image = this.operator.apply(this.pending);
    const column = new Array<Square>(basis.length - this.coupled).concat(project(image, basis.slice(-this.coupled)));
    this.columns.push(column);
    this.pending = image.slice();
    this.maker.complete(this.pending, [...this.known, ...basis], this.room);
    this.overflow = products(this.pending, image);
    this.coupled = 2;
  }

  /** All that the basis has, falling. */
  ritzPairs(): Ritz[] {
    const size = Math.min(LANES * this.basis.length, this.dimension);
    const matrix = new Matrix(size, size);
    for (let j = 0; j < size; j++) {
      for (let i = 0; i <= j; i++) {
        const square = this.columns[Math.floor(j / LANES)][Math.floor(i / LANES)];
        const entry = square?.[LANES * (i % LANES) + (j % LANES)] ?? 0;
        matrix.set(i, j, entry).set(j, i, entry);
      }
    }
    const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(matrix, { assumeSymmetric: true });
    return realEigenvalues.map((value, k) => ({ value, weights: eigenvectorMatrix.getColumn(k) })).reverse();
  }

  residualOf({ weights }: Ritz): number {
    const last = weights.slice(LANES * (this.basis.length - 1));
    const along = (lane: number): number => last.reduce((sum, w, k) => sum + w * this.overflow[LANES * lane + k], 0);
    return Math.hypot(...Array.from({ length: LANES }, (_, lane) => along(lane)));
  }

  vectorsOf(pairs: readonly Ritz[], tick: () => void): Block[] {
    const weights = new Float64Array(LANES * LANES);
    return Array.from({ length: blocksFor(pairs.length) }, (_, group) => {
      tick();
      const vectors = new Float64Array(LANES * this.operator.size);
      this.basis.forEach((block, index) => {
        for (let i = 0; i < LANES; i++)
          for (let j = 0; j < LANES; j++)
            weights[LANES * i + j] = -(pairs[LANES * group + j]?.weights[LANES * index + i] ?? 0);
        subtract(vectors, block, weights);
      });
      return vectors;
    });
  }

  /** Shrinks the basis to the vectors of whole blocks of pairs. */
  restart(pairs: readonly Ritz[], tick: () => void): void {
    this.basis = this.vectorsOf(pairs, tick);
    this.columns = this.basis.map((_, index) => {
      const square = new Float64Array(LANES * LANES);
      for (let lane = 0; lane < LANES; lane++) square[(LANES + 1) * lane] = pairs[LANES * index + lane].value;
      return [...new Array<Square>(index), square];
    });
    this.coupled = this.basis.length + 1;
  }
}

/** The `wanted` largest pairs apart from those that are `known`. There must be as many. */
export function largestPairs(
  operator: Operator,
  known: readonly Pairs[],
  wanted: number,
  maker: Orthonormaliser,
  report: (fraction: number) => void,
): Pairs {
  const dimension = known.reduce((left, { values }) => left - values.length, operator.size);
  const knownBlocks = known.flatMap(({ blocks }) => blocks);
  const lanczos = new Lanczos(operator, knownBlocks, dimension, maker);
  const { look, most, kept } = planFor(wanted);
  let steps = 0;
  const tick = (): void => report(Math.min(steps / most, 0.95));
  for (let goal = look, restarts = 0; restarts < MOST_RESTARTS; ) {
    // A basis that is within a block of spanning everything goes on until it does.
    for (; lanczos.room > 0 && (lanczos.basis.length < goal || lanczos.room < LANES); steps++) {
      tick();
      lanczos.extend();
    }
    const all = lanczos.ritzPairs();
    const best = all.slice(0, wanted);
    if (best.every((pair) => lanczos.residualOf(pair) <= TOLERANCE * pair.value + ROUNDING * all[0].value))
      return { values: best.map(({ value }) => value), blocks: lanczos.vectorsOf(best, tick) };
    if (goal === most) {
      lanczos.restart(all.slice(0, LANES * kept), tick);
      restarts++;
    }
    goal = goal === most ? look : Math.min(most, Math.ceil(goal * (1 + GROWTH)));
  }
  throw new TautlineError(
    'TOO_LARGE',
    'the modes of this surface lie too close together to part; ask for more of them',
  );
}
