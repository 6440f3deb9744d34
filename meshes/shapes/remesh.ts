// Botsch and Kobbelt's isotropic remeshing: split long edges, collapse short ones, flip, and relax.
import type { Vec3 } from '../../src/mesh/types.js';
import { distance } from '../../src/mesh/vector.js';
import { after, type Draft, type Face } from './draft.js';
import { between, clamp, dot, minus, plus, unit } from './vector.js';

export interface Target {
  /** Moves a point onto the true surface. */
  project(point: Vec3): Vec3;
  normalAt(point: Vec3): Vec3;
  /** Edges are as long as they can be, within these bounds, without straying further than `sag` from the surface. */
  shortest: number;
  longest: number;
  sag: number;
}

/** An inner edge from `a` to `b`, with `c` on its left and `d` on its right. */
type Diamond = { a: number; b: number; c: number; d: number; faces: Face[] };

class Remesher {
  private readonly sizes: number[] = [];
  /** Vertices on the rim, which stay as they are. */
  private readonly pinned: Set<number>;

  constructor(
    private readonly draft: Draft,
    private readonly target: Target,
  ) {
    this.pinned = new Set(draft.vertices().filter((a) => draft.neighbours(a).some((b) => !draft.faceOn(b, a))));
  }

  round(): void {
    this.chooseSizes();
    this.eachEdge((edge) => this.stretch(edge) > 4 / 3 && this.split(edge));
    this.eachEdge((edge) => this.stretch(edge) < 4 / 5 && this.collapse(edge));
    this.eachEdge((edge) => this.evensValences(edge) && this.flip(edge));
    this.relax();
    this.polish();
  }

  polish(): void {
    this.eachEdge((edge) => this.widensAngles(edge) && this.flip(edge));
    this.relax();
  }

  private eachEdge(visit: (edge: Diamond) => unknown): void {
    const { draft } = this;
    for (const a of draft.vertices()) {
      for (const b of draft.neighbours(a)) {
        const [left, right] = a < b ? [draft.faceOn(a, b), draft.faceOn(b, a)] : [];
        if (left && right) visit({ a, b, c: after(left, b), d: after(right, a), faces: [left, right] });
      }
    }
  }

  private chooseSizes(): void {
    const { draft, sizes, target } = this;
    const vertices = draft.vertices();
    const normals = new Map(vertices.map((vertex) => [vertex, target.normalAt(draft.points[vertex])]));
    const bend = (a: number, b: number): number =>
      distance(normals.get(a) as Vec3, normals.get(b) as Vec3) / this.length(a, b);
    for (const a of vertices) {
      const curvature = Math.max(...draft.neighbours(a).map((b) => bend(a, b)));
      sizes[a] = clamp(Math.sqrt((6 * target.sag) / curvature), target.shortest, target.longest);
    }
    for (const a of [...vertices, ...vertices.toReversed()]) {
      sizes[a] = Math.min(sizes[a], ...draft.neighbours(a).map((b) => sizes[b] + 0.35 * this.length(a, b)));
    }
  }

  private length(a: number, b: number): number {
    return distance(this.draft.points[a], this.draft.points[b]);
  }

  private stretch({ a, b }: Pick<Diamond, 'a' | 'b'>): number {
    return (2 * this.length(a, b)) / (this.sizes[a] + this.sizes[b]);
  }

  private replace(old: Face[], fresh: Face[]): void {
    for (const face of old) this.draft.removeFace(face);
    for (const face of fresh) this.draft.addFace(face);
  }

  private split({ a, b, c, d, faces }: Diamond): void {
    const { draft, sizes } = this;
    const middle = draft.addPoint(between(draft.points[a], draft.points[b], 0.5));
    sizes[middle] = (sizes[a] + sizes[b]) / 2;
    const ring = [a, d, b, c];
    this.replace(
      faces,
      ring.map((vertex, k) => [middle, vertex, ring[(k + 1) % 4]]),
    );
  }

  /** Whether a face looks the way that the surface does beneath it. */
  private facesOut(face: Face): boolean {
    const { draft, target } = this;
    const [a, b, c] = face.map((vertex) => draft.points[vertex]);
    return dot(draft.normal(face), target.normalAt(between(between(a, b, 0.5), c, 1 / 3))) > 0.3;
  }

  private collapse({ a, b, faces }: Diamond): void {
    const { draft, pinned } = this;
    const [kept, gone] = pinned.has(b) ? [b, a] : [a, b];
    if (pinned.has(gone)) return;
    const ring = draft.neighbours(gone);
    if (ring.filter((other) => draft.faceOn(kept, other) || draft.faceOn(other, kept)).length !== 2) return;
    if (ring.some((other) => this.stretch({ a: kept, b: other }) > 4 / 3)) return;
    const old = [...draft.facesAt[gone]];
    const fresh = old
      .filter((face) => !faces.includes(face))
      .map((face) => face.map((at) => (at === gone ? kept : at)) as Face);
    if (fresh.every((face) => this.facesOut(face))) this.replace(old, fresh);
  }

  private evensValences({ a, b, c, d }: Diamond): boolean {
    if ([a, b, c, d].some((vertex) => this.pinned.has(vertex))) return false;
    const valence = (vertex: number): number => this.draft.facesAt[vertex].length;
    return valence(a) + valence(b) - valence(c) - valence(d) > 2;
  }

  /** Delaunay's test: the angles across from the edge sum to more than a straight one. */
  private widensAngles({ a, b, c, d }: Diamond): boolean {
    const { points } = this.draft;
    const cosineAt = (at: number): number =>
      dot(unit(minus(points[a], points[at])), unit(minus(points[b], points[at])));
    return cosineAt(c) + cosineAt(d) < -1e-6;
  }

  private flip({ a, b, c, d, faces }: Diamond): void {
    if (this.draft.faceOn(c, d) || this.draft.faceOn(d, c)) return;
    const fresh: Face[] = [
      [a, d, c],
      [b, c, d],
    ];
    if (fresh.every((face) => this.facesOut(face))) this.replace(faces, fresh);
  }

  private relax(): void {
    const { draft, sizes, target } = this;
    for (const vertex of draft.vertices()) {
      if (this.pinned.has(vertex)) continue;
      const point = draft.points[vertex];
      let pull: Vec3 = [0, 0, 0];
      let total = 0;
      for (const other of draft.neighbours(vertex)) {
        const weight = this.length(vertex, other) / sizes[other];
        pull = plus(pull, minus(draft.points[other], point), weight);
        total += weight;
      }
      const normal = target.normalAt(point);
      draft.points[vertex] = target.project(plus(point, plus(pull, normal, -dot(pull, normal)), 0.7 / total));
    }
  }
}

/** Turns a draft into well-shaped triangles on the target surface. Its rim, if it has one, is kept. */
export function remesh(draft: Draft, target: Target): Draft {
  const remesher = new Remesher(draft, target);
  for (let round = 0; round < 12; round++) remesher.round();
  for (let round = 0; round < 4; round++) remesher.polish();
  return draft;
}
