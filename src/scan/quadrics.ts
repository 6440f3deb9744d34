/** Garland and Heckbert, "Surface simplification using quadric error metrics", 1997. */
import type { Vec3 } from '../mesh/types.js';
import { cross, dot, minus, nodePosition } from '../mesh/vector.js';
import type { Shell } from './march.js';

/** The error at point p is p.Ap - 2 b.p + c, with A symmetric. */
const enum Term {
  XX,
  XY,
  XZ,
  YY,
  YZ,
  ZZ,
  X,
  Y,
  Z,
  C,
  Count,
}

/** What sliding along the surface costs, beside leaving it. It gives flat parts a best point, and even triangles. */
const SLIDING = 1e-4;

/** For each vertex, a point's squared distance from the faces that it stands for, summed by area. */
export class Quadrics {
  /** The point that the last call of `place` chose. */
  readonly point = new Float64Array(3);
  private readonly terms: Float64Array;
  private readonly sum = new Float64Array(Term.Count);
  /** Points are taken from here, to keep the digits of a scan far from the origin. */
  private readonly origin: Vec3;

  constructor({ positions, triangles }: Shell) {
    this.terms = new Float64Array((Term.Count * positions.length) / 3);
    this.origin = nodePosition(positions, 0);
    for (let corner = 0; corner < triangles.length; corner += 3) {
      const a = nodePosition(positions, triangles[corner]);
      const b = nodePosition(positions, triangles[corner + 1]);
      const c = nodePosition(positions, triangles[corner + 2]);
      const normal = cross(minus(b, a), minus(c, a));
      this.addPlane(triangles[corner], minus(a, this.origin), normal);
      this.addPlane(triangles[corner + 1], minus(b, this.origin), normal);
      this.addPlane(triangles[corner + 2], minus(c, this.origin), normal);
    }
  }

  /** Adds the plane through `point`, weighted by the length of its normal. */
  private addPlane(vertex: number, point: Vec3, normal: Vec3): void {
    const area = Math.sqrt(dot(normal, normal));
    if (area === 0) return;
    const { terms } = this;
    const at = Term.Count * vertex;
    const height = dot(normal, point);
    const slide = SLIDING * area;
    for (let row = 0, term = at + Term.XX; row < 3; row++) {
      const weighted = normal[row] / area;
      terms[term] += slide;
      for (let column = row; column < 3; column++) terms[term++] += weighted * normal[column];
      terms[at + Term.X + row] += weighted * height + slide * point[row];
    }
    terms[at + Term.C] += (height * height) / area + slide * dot(point, point);
  }

  /** Lets vertex `kept` stand for the faces of `gone` too. */
  merge(kept: number, gone: number): void {
    for (let k = 0; k < Term.Count; k++) this.terms[Term.Count * kept + k] += this.terms[Term.Count * gone + k];
  }

  /** The area of the faces that a vertex stands for, by which its error is weighted. */
  weight(vertex: number): number {
    const at = Term.Count * vertex;
    return this.terms[at + Term.XX] + this.terms[at + Term.YY] + this.terms[at + Term.ZZ];
  }

  /** Finds the best `point` for two vertices to share, or takes the one that is `fixed`, and returns its error. */
  place(a: number, b: number, fixed?: Vec3): number {
    const { terms, sum, point, origin } = this;
    for (let k = 0; k < Term.Count; k++) sum[k] = terms[Term.Count * a + k] + terms[Term.Count * b + k];
    if (fixed) point.set(minus(fixed, origin));
    else solve(sum, point);
    const error = errorAt(sum, point[0], point[1], point[2]);
    for (let k = 0; k < 3; k++) point[k] = fixed ? fixed[k] : point[k] + origin[k];
    return error;
  }
}

function errorAt(q: Float64Array, x: number, y: number, z: number): number {
  const squares = q[Term.XX] * x * x + q[Term.YY] * y * y + q[Term.ZZ] * z * z;
  const products = q[Term.XY] * x * y + q[Term.XZ] * x * z + q[Term.YZ] * y * z;
  return squares + 2 * (products - q[Term.X] * x - q[Term.Y] * y - q[Term.Z] * z) + q[Term.C];
}

/** Solves Ap = b by elimination. A is positive definite, so no pivot is chosen. */
function solve(q: Float64Array, point: Float64Array): void {
  const yOverX = q[Term.XY] / q[Term.XX];
  const zOverX = q[Term.XZ] / q[Term.XX];
  const yy = q[Term.YY] - yOverX * q[Term.XY];
  const yz = q[Term.YZ] - yOverX * q[Term.XZ];
  const y = q[Term.Y] - yOverX * q[Term.X];
  const zOverY = yz / yy;
  point[2] = (q[Term.Z] - zOverX * q[Term.X] - zOverY * y) / (q[Term.ZZ] - zOverX * q[Term.XZ] - zOverY * yz);
  point[1] = y / yy - zOverY * point[2];
  point[0] = q[Term.X] / q[Term.XX] - yOverX * point[1] - zOverX * point[2];
}
