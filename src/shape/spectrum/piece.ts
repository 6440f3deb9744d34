/**
 * The modes of one piece. With `K - shift M = R' R`, the operator `R'^-1 M R^-1` is symmetric, and has the eigenvalues
 * `1 / (lambda - shift)`: the lowest modes stand out as its largest (Ericsson and Ruhe 1980).
 */
import { TautlineError } from '../../mesh/errors.js';
import { Orthonormaliser } from './basis.js';
import { type Block, LANES, laneOf } from './blocks.js';
import { Cholesky, countBelow } from './cholesky.js';
import { dissect } from './dissection.js';
import { type Elements, integralsOf } from './elements.js';
import { type Front, frontsOf, panelEntries, triangle, widestOf } from './fronts.js';
import { largestPairs, numbersHeld, type Operator, type Pairs } from './lanczos.js';
import { assemble, centre, multiplyByMass, type Pencil } from './pencil.js';

/** For an area of 1: well below 0 for rounding, yet near it beside the first eigenvalue of a long thin strip. */
const SHIFT = -1e-4;
/** Eigenvalues that differ by less than this share are taken for copies of one. */
const SAME = 1e-7;
/** If a mode's own energy differs from its eigenvalue by this share, that energy is wrong by about the square. */
const MOST_DISCORD = 1e-3;
/** The shares of the work that are done after ordering, after factoring, and after the search. */
const [ORDERED, FACTORED, SEARCHED] = [0.1, 0.2, 0.9];

export interface Mode {
  eigenvalue: number;
  piece: Elements;
  /** A value for each unknown. Its square has an integral of 1. */
  values: Float64Array;
}

/** An eigenvalue for an area of 1, and where its vector is. */
interface Found {
  level: number;
  block: Block;
  lane: number;
}

function refuseThin(): never {
  throw new TautlineError(
    'BAD_MESH',
    'some faces are so thin or small that rounding would spoil these modes; ask for fewer, or remesh the surface',
  );
}

export function constantMode(piece: Elements): Mode {
  return { eigenvalue: 0, piece, values: new Float64Array(piece.nodes.length).fill(1 / Math.sqrt(piece.area)) };
}

function lowestOf(searches: readonly Pairs[], count: number): Found[] {
  const found = searches.flatMap(({ values, blocks }) =>
    values.map((value, k) => ({ level: 1 / value + SHIFT, block: blocks[Math.floor(k / LANES)], lane: k % LANES })),
  );
  return found.sort((a, b) => a.level - b.level).slice(0, count);
}

export class PieceSolver {
  private readonly pencil: Pencil;
  private readonly fronts: Front[];

  constructor(
    private readonly piece: Elements,
    private readonly report: (fraction: number) => void,
  ) {
    this.pencil = assemble(piece);
    const dissection = dissect(this.pencil, (fraction) => report(ORDERED * fraction));
    this.fronts = frontsOf(this.pencil, dissection);
  }

  /** The most memory that `modes` takes. */
  bytesFor(count: number): number {
    const { fronts, pencil } = this;
    const factoring = panelEntries(fronts) + 4 * triangle(widestOf(fronts));
    return 8 * (3 * pencil.mass.length + factoring + numbersHeld(pencil.areas.length, count));
  }

  /** How many eigenvalues lie between 0 and this one. */
  countBelow(eigenvalue: number): number {
    return countBelow(this.pencil, this.fronts, eigenvalue * this.piece.area, () => this.report(0)) - 1;
  }

  /** The lowest modes but the constant one. */
  modes(count: number): Mode[] {
    const { pencil, fronts, report } = this;
    const factor = new Cholesky(pencil, fronts, SHIFT, (share) => report(ORDERED + (FACTORED - ORDERED) * share));
    if (!factor.isSound) refuseThin();
    // The constant mode is known, and would dwarf the others, so it is taken out.
    const lift = (block: Block): void => {
      factor.solveUpper(block);
      centre(pencil, block);
    };
    const [lifted, image] = [0, 1].map(() => new Float64Array(LANES * pencil.areas.length));
    const apply = (block: Block): Block => {
      lifted.set(block);
      lift(lifted);
      multiplyByMass(pencil, lifted, image);
      factor.solveLower(image);
      return image;
    };
    const found = this.search({ size: pencil.areas.length, apply }, count);
    for (const block of new Set(found.map(({ block }) => block))) {
      report(SEARCHED);
      lift(block);
    }
    return found.map(({ level, block, lane }) => this.modeOf(level, laneOf(block, lane)));
  }

  /** Searches again, at right angles to all that is found, for as long as the count shows that some were missed. */
  private search(operator: Operator, count: number): Found[] {
    const maker = new Orthonormaliser();
    const report = (share: number): void => this.report(FACTORED + (SEARCHED - FACTORED) * share);
    const searches = [largestPairs(operator, [], count, maker, report)];
    for (let left = this.piece.modeCount - 1 - count; left > 0; ) {
      const found = lowestOf(searches, count);
      const bar = (1 - SAME) * found[count - 1].level;
      const missed = this.countBelow(bar / this.piece.area) - found.filter(({ level }) => level < bar).length;
      if (missed === 0) break;
      const more = largestPairs(operator, searches, Math.min(Math.max(missed, 1), count, left), maker, report);
      // A fresh search cannot miss the lowest that is left. If that is no lower, rounding has upset the count.
      if (lowestOf([more], 1)[0].level >= bar) break;
      searches.push(more);
      left -= more.values.length;
    }
    return lowestOf(searches, count);
  }

  /** The eigenvalue is measured afresh on the faces, where slivers cost it no digits. */
  private modeOf(level: number, values: Float64Array): Mode {
    const { piece } = this;
    const { energy, square } = integralsOf(piece, values);
    if (!(Math.abs(energy / square - level) <= MOST_DISCORD * level)) refuseThin();
    const scale = 1 / Math.sqrt(square * piece.area);
    for (let i = 0; i < values.length; i++) values[i] *= scale;
    return { eigenvalue: energy / square / piece.area, piece, values };
  }
}
