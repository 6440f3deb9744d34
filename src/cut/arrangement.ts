import { firstAtLeast, pairKey } from '../mesh/tables.js';
import { Chart, cross, type Mark, type Segment, turn } from './chart.js';
import type { Site, Sites, Stroke } from './sites.js';

/** Rounds after which crossings that still remain are resolved by snapping further. */
const PLAIN_ROUNDS = 4;

const leftEnd = ([a, b]: Segment): number => Math.min(a.x, b.x);

/**
 * The strokes of one face, divided until they meet only at their ends and pass through no mark.
 *
 * Each round bends the segments through the marks that they pass within the tolerance, then marks the crossings
 * that remain. Bending can make new crossings, so the tolerance doubles if they persist. That ends: at worst no mark
 * is left in the circle on any segment, and such segments (a Gabriel graph) cannot cross.
 */
export class Arrangement {
  readonly chart: Chart;
  /** Sorted by x. */
  readonly marks: Mark[];
  segments: Segment[];
  private tolerance: number;
  private readonly markOf: Map<Site, Mark>;
  /** By the key of its ends: the mark that a segment was bent through. */
  private readonly bends = new Map<number, Mark>();

  constructor(
    private readonly sites: Sites,
    face: number,
    strokes: readonly Stroke[],
  ) {
    this.chart = new Chart(sites, face);
    this.tolerance = sites.tolerance;
    this.markOf = new Map(sites.around(face).map((site) => [site, this.chart.mark(site)]));
    this.marks = [...this.markOf.values()].sort((a, b) => a.x - b.x);
    this.segments = strokes.map(([from, to]) => [this.mark(from), this.mark(to)]);
    this.bendSegments();
    for (let round = 1; this.markCrossings(); round++) {
      if (round > PLAIN_ROUNDS) this.tolerance *= 2;
      this.bendSegments();
    }
  }

  /** The segments that one of the strokes became, each in its direction. */
  segmentsOf([from, to]: Stroke): Segment[] {
    const follow = (a: Mark, b: Mark): Segment[] => {
      const between = this.bends.get(pairKey(a.site.id, b.site.id));
      if (between) return [...follow(a, between), ...follow(between, b)];
      return a === b ? [] : [[a, b]];
    };
    return follow(this.mark(from), this.mark(to));
  }

  private mark(site: Site): Mark {
    const mark = this.markOf.get(site) ?? this.place(this.chart.mark(site));
    this.markOf.set(site, mark);
    return mark;
  }

  /** The marks that may be within the tolerance of something that spans these values of x. */
  private marksBetween(low: number, high: number): Mark[] {
    const margin = this.tolerance / this.chart.width;
    const place = (x: number): number => firstAtLeast(this.marks, x, (mark) => mark.x);
    return this.marks.slice(place(low - margin), place(high + margin));
  }

  /** Adds a mark inside the face, or gives the one that is already there. */
  private place(mark: Mark): Mark {
    const known = this.marksBetween(mark.x, mark.x).find((other) => this.chart.distance(mark, other) <= this.tolerance);
    if (known) return known;
    const after = firstAtLeast(this.marks, mark.x, (other) => other.x);
    this.marks.splice(after, 0, mark);
    return mark;
  }

  /** Of the marks that a segment grazes, the one nearest its middle. A segment on a side stays on that side. */
  private grazed(a: Mark, b: Mark): Mark | undefined {
    const { chart } = this;
    const off = chart.nodes.find((node) => !a.site.nodes.includes(node) && !b.site.nodes.includes(node));
    const widest = (this.tolerance * chart.distance(a, b)) / chart.doubleArea;
    let found: Mark | undefined;
    let least = Number.MIN_VALUE;
    for (const mark of this.marksBetween(Math.min(a.x, b.x), Math.max(a.x, b.x))) {
      if (mark === a || mark === b || Math.abs(turn(a, b, mark)) > widest) continue;
      if (off !== undefined && mark.site.nodes.includes(off)) continue;
      // Not positive within the circle on the segment, where both parts are shorter than the whole.
      const inside = chart.dot(mark, a, b);
      if (inside < least) [found, least] = [mark, inside];
    }
    return found;
  }

  private bendSegments(): void {
    const waiting = this.segments;
    const seen = new Set<number>();
    this.segments = [];
    for (const [a, b] of waiting) {
      const key = pairKey(a.site.id, b.site.id);
      if (a === b || seen.has(key)) continue;
      seen.add(key);
      const between = this.grazed(a, b);
      if (between) {
        this.bends.set(key, between);
        waiting.push([a, between], [between, b]);
      } else this.segments.push([a, b]);
    }
  }

  /** Returns whether any segments cross. */
  private markCrossings(): boolean {
    const segments = this.segments.sort((first, second) => leftEnd(first) - leftEnd(second));
    let found = false;
    segments.forEach(([a, b], i) => {
      for (let j = i + 1; j < segments.length && leftEnd(segments[j]) <= Math.max(a.x, b.x); j++) {
        const [c, d] = segments[j];
        if (!cross(a, b, c, d)) continue;
        found = true;
        const share = turn(c, d, a) / (turn(c, d, a) - turn(c, d, b));
        const [x, y] = [a.x + share * (b.x - a.x), a.y + share * (b.y - a.y)];
        if (x > 0 && y > 0 && x + y < 1)
          this.place({ x, y, site: this.sites.add(this.chart.nodes, [1 - x - y, x, y]) });
      }
    });
    return found;
  }
}
