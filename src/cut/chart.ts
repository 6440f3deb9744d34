import { orient2d } from 'robust-predicates';
import { dotAt, doubleArea, nodeDistance } from '../mesh/vector.js';
import { longestSide } from './sides.js';
import { type Site, type Sites, weightOf } from './sites.js';

/** A site in the chart of one face: `x` and `y` are its weights for the second and third corner. */
export interface Mark {
  readonly x: number;
  readonly y: number;
  readonly site: Site;
}

export type Segment = readonly [Mark, Mark];

/** A face is measured as if it were at least this many tolerances wide, so that snapping cannot flatten it. */
const LEAST_WIDTH = 100;

/** Positive where the marks turn as the face's corners do, and 0 where they are in line. The sign is exact. */
export function turn(a: Mark, b: Mark, c: Mark): number {
  return -orient2d(a.x, a.y, b.x, b.y, c.x, c.y);
}

/** Whether each segment has its ends strictly on either side of the other. */
export function cross(a: Mark, b: Mark, c: Mark, d: Mark): boolean {
  return Math.sign(turn(a, b, c)) * turn(a, b, d) < 0 && Math.sign(turn(c, d, a)) * turn(c, d, b) < 0;
}

/**
 * One face as a plane. Sidedness is decided in barycentric coordinates, where even a face with no area is a proper
 * triangle; lengths and angles are those of the face itself.
 *
 *     y                          apex
 *     | \          ->           /    \_
 *     0 - x                    0-------+   longest side
 */
export class Chart {
  readonly nodes: readonly number[];
  /** Twice the area: it turns `turn` into true units. */
  readonly doubleArea: number;
  /** The least height: a step of this length changes no weight by more than 1. */
  readonly width: number;
  private readonly xAxis: readonly [number, number];
  private readonly yAxis: readonly [number, number];

  constructor({ topology, tolerance }: Sites, face: number) {
    const { corners, xyz } = topology;
    const nodes = [corners[3 * face], corners[3 * face + 1], corners[3 * face + 2]];
    const first = longestSide(topology, face) % 3;
    const [a, b, c] = [nodes[first], nodes[(first + 1) % 3], nodes[(first + 2) % 3]];
    const longest = nodeDistance(xyz, a, b);
    const base = Math.max(longest, LEAST_WIDTH * tolerance);
    this.nodes = nodes;
    this.width = Math.max(doubleArea(xyz, a, b, c) / longest, LEAST_WIDTH * tolerance);
    this.doubleArea = base * this.width;
    const laid = [
      [0, 0],
      [base, 0],
      [(dotAt(xyz, a, b, c) / longest ** 2) * base, this.width],
    ];
    const [origin, x, y] = [laid[(3 - first) % 3], laid[(4 - first) % 3], laid[(5 - first) % 3]];
    this.xAxis = [x[0] - origin[0], x[1] - origin[1]];
    this.yAxis = [y[0] - origin[0], y[1] - origin[1]];
  }

  mark(site: Site): Mark {
    return { x: weightOf(site, this.nodes[1]), y: weightOf(site, this.nodes[2]), site };
  }

  /** The dot product of the vectors from `a` to `b` and to `c`. */
  dot(a: Mark, b: Mark, c: Mark): number {
    return this.offset(a, b, 0) * this.offset(a, c, 0) + this.offset(a, b, 1) * this.offset(a, c, 1);
  }

  distance(a: Mark, b: Mark): number {
    return Math.sqrt(this.dot(a, b, b));
  }

  private offset(from: Mark, to: Mark, axis: 0 | 1): number {
    return (to.x - from.x) * this.xAxis[axis] + (to.y - from.y) * this.yAxis[axis];
  }
}
