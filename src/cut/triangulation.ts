import { pairKey } from '../mesh/tables.js';
import type { Arrangement } from './arrangement.js';
import { type Chart, cross, type Mark, turn } from './chart.js';
import type { Site } from './sites.js';

type Edge = [number, number];

/**
 * The constrained Delaunay triangulation of an arrangement, by flips (Lawson 1977; Sloan 1993).
 * Marks go by their place in sorted order. A flip turns edge a-b into c-d:
 *
 *        c
 *      /   \
 *     a --- b      apex[a].get(b) is c, and apex[b].get(a) is d.
 *      \   /
 *        d
 */
class Triangulation {
  private readonly chart: Chart;
  private readonly marks: Mark[];
  private readonly apex: Map<number, number>[];
  private readonly fixed = new Set<number>();

  constructor({ chart, marks, segments }: Arrangement) {
    this.chart = chart;
    this.marks = marks.toSorted((a, b) => a.x - b.x || a.y - b.y);
    this.apex = marks.map(() => new Map());
    const places = new Map(this.marks.map((mark, place) => [mark, place]));
    this.sweep();
    for (const [from, to] of segments) this.force(places.get(from) as number, places.get(to) as number);
    this.improve(this.apex.flatMap((fan, a) => [...fan.keys()].filter((b) => a < b).map((b): Edge => [a, b])));
  }

  corners(): Site[] {
    const sites: Site[] = [];
    this.apex.forEach((fan, a) => {
      for (const [b, c] of fan)
        if (a < b && a < c) sites.push(this.marks[a].site, this.marks[b].site, this.marks[c].site);
    });
    return sites;
  }

  private turn(a: number, b: number, c: number): number {
    return turn(this.marks[a], this.marks[b], this.marks[c]);
  }

  private add(a: number, b: number, c: number): void {
    this.apex[a].set(b, c);
    this.apex[b].set(c, a);
    this.apex[c].set(a, b);
  }

  /** Joins each mark in turn to the edges of the hull so far that it can see. */
  private sweep(): void {
    const lower: number[] = [];
    const upper: number[] = [];
    for (let mark = 0; mark < this.marks.length; mark++) {
      const covered: Edge[] = [];
      for (const hull of [lower, upper]) {
        while (hull.length > 1) {
          const [before, last] = hull.slice(-2);
          const [a, b] = hull === lower ? [last, before] : [before, last];
          if (this.turn(a, b, mark) <= 0) break;
          this.add(a, b, mark);
          covered.push([a, b]);
          hull.pop();
        }
        hull.push(mark);
      }
      this.improve(covered);
    }
  }

  /** The apexes c and d of an edge, if it can be flipped: it has two, and they make a convex quadrilateral. */
  private otherDiagonal(a: number, b: number): Edge | undefined {
    const [c, d] = [this.apex[a].get(b), this.apex[b].get(a)];
    if (c === undefined || d === undefined) return undefined;
    return this.turn(a, d, c) > 0 && this.turn(b, c, d) > 0 ? [c, d] : undefined;
  }

  private flip(a: number, b: number, c: number, d: number): void {
    this.apex[a].delete(b);
    this.apex[b].delete(a);
    this.add(a, d, c);
    this.add(b, c, d);
  }

  /** The edges that the segment between two marks crosses, in order. */
  private crossedBy(from: number, to: number): Edge[] {
    const edges: Edge[] = [];
    let edge = [...this.apex[from]].find(([a, b]) => this.turn(from, a, to) > 0 && this.turn(from, b, to) < 0);
    while (edge) {
      edges.push(edge);
      const [right, left] = edge;
      const ahead = this.apex[left].get(right) as number;
      if (ahead === to) break;
      edge = this.turn(from, to, ahead) > 0 ? [right, ahead] : [ahead, left];
    }
    return edges;
  }

  /** Makes a segment an edge. Of the edges that it crosses, one can always be flipped. */
  private force(from: number, to: number): void {
    const { marks } = this;
    const waiting = this.crossedBy(from, to);
    for (const [a, b] of waiting) {
      const other = this.otherDiagonal(a, b);
      if (other) this.flip(a, b, ...other);
      const [c, d] = other ?? [a, b];
      if (cross(marks[from], marks[to], marks[c], marks[d])) waiting.push([c, d]);
    }
    this.fixed.add(pairKey(from, to));
  }

  /** In proportion to the sine of a triangle's least angle; the same to the bit from whichever corner. */
  private shape(a: number, b: number, c: number): number {
    if (b < a || c < a) return this.shape(b, c, a);
    const { chart, marks } = this;
    const ab = chart.distance(marks[a], marks[b]);
    const bc = chart.distance(marks[b], marks[c]);
    const ca = chart.distance(marks[c], marks[a]);
    return this.turn(a, b, c) / Math.max(ab * bc, bc * ca, ca * ab);
  }

  /** Flips while that raises a least angle. Unlike a rounded circle test, this cannot go round in a cycle. */
  private improve(waiting: Edge[]): void {
    for (let edge = waiting.pop(); edge; edge = waiting.pop()) {
      const [a, b] = edge;
      const other = this.fixed.has(pairKey(a, b)) ? undefined : this.otherDiagonal(a, b);
      if (!other) continue;
      const [c, d] = other;
      const before = Math.min(this.shape(a, b, c), this.shape(b, a, d));
      if (!(Math.min(this.shape(a, d, c), this.shape(b, c, d)) > before)) continue;
      this.flip(a, b, c, d);
      waiting.push([a, c], [c, b], [b, d], [d, a]);
    }
  }
}

/** Three sites for each triangle, wound as the face is. Every mark is a corner and every segment an edge. */
export function triangulate(arrangement: Arrangement): Site[] {
  return new Triangulation(arrangement).corners();
}
