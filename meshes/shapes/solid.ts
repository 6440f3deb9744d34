import type { Vec3 } from '../../src/mesh/types.js';
import { type Bounds, distance } from '../../src/mesh/vector.js';
import { Draft, type Face } from './draft.js';
import { remesh, type Target } from './remesh.js';
import { between, clamp, cross, dot, minus, plus, unit } from './vector.js';

/** A shape, as a function that is negative inside it and roughly the distance to its surface. */
export type Solid = (point: Vec3) => number;

/** The union of two solids, with a fillet about `radius` wide. */
export function join(a: number, b: number, radius: number): number {
  const overlap = Math.max(radius - Math.abs(a - b), 0) / radius;
  return Math.min(a, b) - (overlap ** 3 * radius) / 6;
}

/** What two solids share, with the edge rounded. */
export function meet(a: number, b: number, radius: number): number {
  return -join(-a, -b, radius);
}

/** A smooth curve through the knots (Catmull and Rom), as `steps` points for each span. */
export function spline(knots: Vec3[], steps: number): Vec3[] {
  return Array.from({ length: (knots.length - 1) * steps + 1 }, (_, i) => {
    const t = (i % steps) / steps;
    const [a, b, c, d] = [-1, 0, 1, 2].map((k) => knots[clamp(Math.floor(i / steps) + k, 0, knots.length - 1)]);
    return between(
      between(between(a, b, t + 1), between(b, c, t), (t + 1) / 2),
      between(between(b, c, t), between(c, d, t - 1), t / 2),
      t,
    );
  });
}

export function distanceToLine(point: Vec3, line: Vec3[]): number {
  let least = Infinity;
  for (let i = 1; i < line.length; i++) {
    const along = minus(line[i], line[i - 1]);
    const share = clamp(dot(minus(point, line[i - 1]), along) / dot(along, along));
    least = Math.min(least, distance(point, plus(line[i - 1], along, share)));
  }
  return least;
}

// biome-ignore format: a table
export const AXES: Vec3[] = [[1, 0, 0], [0, 1, 0], [0, 0, 1]];

export function gradient(solid: Solid, point: Vec3, step = 0.2): Vec3 {
  return AXES.map((axis) => (solid(plus(point, axis, step)) - solid(plus(point, axis, -step))) / (2 * step)) as Vec3;
}

/** Newton's method, with short steps so that it stays on the nearest sheet. */
function project(solid: Solid, start: Vec3): Vec3 {
  let point = start;
  for (let step = 0; step < 2; step++) {
    const slope = gradient(solid, point);
    point = plus(point, unit(slope), -clamp(solid(point) / Math.sqrt(dot(slope, slope)), -1, 1));
  }
  return point;
}

/** A solid's values on a lattice. */
export class Lattice {
  readonly counts: Vec3;
  readonly strides: Vec3;
  values: Float64Array;

  constructor(
    solid: Solid,
    private readonly bounds: Bounds,
    private readonly spacing: number,
  ) {
    this.counts = minus(bounds.max, bounds.min).map((size) => Math.ceil(size / spacing) + 1) as Vec3;
    const [x, y, z] = this.counts;
    this.strides = [1, x, x * y];
    this.values = Float64Array.from({ length: x * y * z }, (_, node) => solid(this.pointOf(node)));
  }

  pointOf(node: number): Vec3 {
    const steps = this.strides.map((stride, axis) => Math.floor(node / stride) % this.counts[axis]) as Vec3;
    return plus(this.bounds.min, steps, this.spacing);
  }

  /** The solid again, as a quadratic B-spline of the values: quick to evaluate, and with its creases rounded. */
  readonly smooth: Solid = (point) => {
    const { values, strides } = this;
    let first = 0;
    const [xs, ys, zs] = point.map((value, axis) => {
      const at = clamp((value - this.bounds.min[axis]) / this.spacing, 1, this.counts[axis] - 2);
      const t = at - Math.round(at);
      first += (Math.round(at) - 1) * strides[axis];
      return [0.5 * (0.5 - t) ** 2, 0.75 - t * t, 0.5 * (0.5 + t) ** 2];
    });
    let sum = 0;
    for (let k = 0; k < 3; k++) {
      for (let j = 0; j < 3; j++) {
        const row = first + j * strides[1] + k * strides[2];
        sum += ys[j] * zs[k] * (xs[0] * values[row] + xs[1] * values[row + 1] + xs[2] * values[row + 2]);
      }
    }
    return sum;
  };
}

/** The surface of a solid by marching tetrahedra, which is always manifold. The solid must keep clear of the bounds. */
function march(lattice: Lattice): Draft {
  const { values, strides } = lattice;
  const draft = new Draft();
  const crossings = new Map<number, number>();
  const crossing = (inner: number, outer: number): number => {
    const key = inner * values.length + outer;
    const share = clamp(values[inner] / (values[inner] - values[outer]), 0.05, 0.95);
    if (!crossings.has(key))
      crossings.set(key, draft.addPoint(between(lattice.pointOf(inner), lattice.pointOf(outer), share)));
    return crossings.get(key) as number;
  };
  const cut = (nodes: number[]): void => {
    const [inner, outer] = [nodes.filter((node) => values[node] < 0), nodes.filter((node) => values[node] >= 0)];
    const rim = inner.flatMap((node, k) => (k ? outer.toReversed() : outer).map((other) => crossing(node, other)));
    for (let k = 2; k < rim.length; k++) {
      const face: Face = [rim[0], rim[k - 1], rim[k]];
      const [a, b, c] = face.map((vertex) => draft.points[vertex]);
      const outward = dot(cross(minus(b, a), minus(c, a)), minus(a, lattice.pointOf(inner[0]))) > 0;
      draft.addFace(outward ? face : (face.reverse() as Face));
    }
  };
  const diagonal = strides[0] + strides[1] + strides[2];
  const routes = strides.flatMap((first) =>
    strides.filter((next) => next !== first).map((next) => [0, first, first + next, diagonal]),
  );
  for (let node = 0; node + diagonal < values.length; node++) {
    for (const route of routes) {
      if (route.some((step) => values[node + step] < 0 !== values[node] < 0)) cut(route.map((step) => node + step));
    }
  }
  return draft;
}

/** Well-shaped triangles on the surface of a solid. */
export function skin(solid: Solid, bounds: Bounds, sizes: Pick<Target, 'shortest' | 'longest' | 'sag'>): Draft {
  return remesh(march(new Lattice(solid, bounds, 1.2 * sizes.shortest)), {
    ...sizes,
    project: (point) => project(solid, point),
    normalAt: (point) => unit(gradient(solid, point)),
  });
}
