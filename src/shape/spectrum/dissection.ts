/**
 * An order of elimination that keeps a Cholesky factor sparse, by nested dissection (George 1973). A part of the graph
 * is divided along one level of a breadth-first search; its two sides come first, and that separator last.
 */
import type { Pattern } from './pencil.js';

/** A part of no more unknowns than this is not worth dividing. */
const LEAF = 8;
/** Searches tried on each part, each from where the last one ended. */
const SWEEPS = 3;

/** The places from `first` up to `end` in the order. */
type Range = [first: number, end: number];

export interface Dissection {
  /** Place -> unknown. */
  order: Int32Array;
  /** Where each separator or leaf ends, rising. The unknowns of one are eliminated together. */
  ends: Int32Array;
}

class Dissector {
  readonly order: Int32Array;
  readonly ends: number[] = [];
  /** Unknown -> its level in the search in hand, or `UNSEEN`, or `OUTSIDE` the part. */
  private readonly level: Int32Array;
  private readonly queue: Int32Array;
  private static readonly UNSEEN = -1;
  private static readonly OUTSIDE = -2;

  constructor(private readonly pattern: Pattern) {
    const size = pattern.start.length - 1;
    this.order = Int32Array.from({ length: size }, (_, unknown) => unknown);
    this.level = new Int32Array(size).fill(Dissector.OUTSIDE);
    this.queue = new Int32Array(size);
  }

  /** Puts the separator of a connected part last, and gives the connected parts that are left. */
  divide([first, end]: Range): Range[] {
    this.ends.push(end);
    if (end - first <= LEAF) return [];
    const part = this.order.subarray(first, end);
    const separator = this.bestSeparator(part);
    this.mark(part, Dissector.UNSEEN);
    this.mark(separator, Dissector.OUTSIDE);
    const parts: Range[] = [];
    let count = 0;
    for (const unknown of part) {
      if (this.level[unknown] !== Dissector.UNSEEN) continue;
      const reached = this.search(unknown, count);
      parts.push([first + count, first + reached]);
      count = reached;
    }
    this.mark(part, Dissector.OUTSIDE);
    this.queue.set(separator, count);
    part.set(this.queue.subarray(0, part.length));
    return parts;
  }

  private mark(unknowns: Int32Array, level: number): void {
    for (let i = 0; i < unknowns.length; i++) this.level[unknowns[i]] = level;
  }

  /** Queues what a root reaches, from place `first` of the queue on, and returns where that ends. */
  private search(root: number, first: number): number {
    const { level, queue } = this;
    const { start, column } = this.pattern;
    let end = first;
    queue[end++] = root;
    level[root] = 0;
    for (let i = first; i < end; i++) {
      const row = queue[i];
      for (let slot = start[row], last = start[row + 1]; slot < last; slot++) {
        if (level[column[slot]] !== Dissector.UNSEEN) continue;
        level[column[slot]] = level[row] + 1;
        queue[end++] = column[slot];
      }
    }
    return end;
  }

  /** The level that is shortest for the pairs that it parts; or the whole, where all are neighbours. */
  private bestSeparator(part: Int32Array): Int32Array {
    const { level, queue } = this;
    let [best, least] = [part.slice(), Infinity];
    for (let sweep = 0, root = part[0]; sweep < SWEEPS; sweep++, root = queue[part.length - 1]) {
      this.mark(part, Dissector.UNSEEN);
      this.search(root, 0);
      let [from, to] = [0, 0];
      for (let first = 1, end = 2; end < part.length; end++) {
        if (level[queue[end]] === level[queue[first]]) continue;
        const cost = (end - first) / (first * (part.length - end));
        if (cost < least) [from, to, least] = [first, end, cost];
        first = end;
      }
      if (to > from) best = queue.subarray(from, to).filter((unknown) => this.leadsOn(unknown));
    }
    return best;
  }

  private leadsOn(row: number): boolean {
    const { start, column } = this.pattern;
    for (let slot = start[row]; slot < start[row + 1]; slot++)
      if (this.level[column[slot]] > this.level[row]) return true;
    return false;
  }
}

/** The pattern must be connected. */
export function dissect(pattern: Pattern, report: (fraction: number) => void): Dissection {
  const dissector = new Dissector(pattern);
  const size = dissector.order.length;
  const waiting: Range[] = [[0, size]];
  for (let part = waiting.pop(); part; part = waiting.pop()) {
    report(1 - part[1] / size);
    for (const rest of dissector.divide(part)) waiting.push(rest);
  }
  return { order: dissector.order, ends: Int32Array.from(dissector.ends).sort() };
}
