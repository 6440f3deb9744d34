import type { Mesh, Vec3 } from '../../src/mesh/types.js';
import { cross, minus, unit } from './vector.js';

export type Face = [number, number, number];

/** A consistently wound manifold mesh that is easy to edit. */
export class Draft {
  readonly points: Vec3[] = [];
  /** Vertex -> its faces. Each face is held by its three vertices. */
  readonly facesAt: Face[][] = [];

  addPoint(point: Vec3): number {
    this.facesAt.push([]);
    return this.points.push(point) - 1;
  }

  addFace(face: Face): void {
    for (const vertex of face) this.facesAt[vertex].push(face);
  }

  removeFace(face: Face): void {
    for (const vertex of face) this.facesAt[vertex].splice(this.facesAt[vertex].indexOf(face), 1);
  }

  vertices(): number[] {
    return [...this.points.keys()].filter((vertex) => this.facesAt[vertex].length > 0);
  }

  faces(): Face[] {
    return this.facesAt.flatMap((faces, vertex) => faces.filter((face) => face[0] === vertex));
  }

  /** The vertex that follows `vertex` in each of its faces: every neighbour, unless it is on a rim. */
  neighbours(vertex: number): number[] {
    return this.facesAt[vertex].map((face) => after(face, vertex));
  }

  /** The face in which the edge runs from `a` to `b`. */
  faceOn(a: number, b: number): Face | undefined {
    return this.facesAt[a].find((face) => after(face, a) === b);
  }

  normal([a, b, c]: Face): Vec3 {
    const { points } = this;
    return unit(cross(minus(points[b], points[a]), minus(points[c], points[a])));
  }

  /** Numbers the vertices breadth first, so that neighbours on the surface are neighbours in the file. */
  toMesh(): Mesh {
    const order = new Set(this.vertices().slice(0, 1));
    for (const vertex of order) for (const neighbour of this.neighbours(vertex)) order.add(neighbour);
    const numbers = new Map([...order].map((vertex, number) => [vertex, number]));
    const faces = new Set([...order].flatMap((vertex) => this.facesAt[vertex]));
    return {
      positions: Float32Array.from([...order].flatMap((vertex) => this.points[vertex])),
      triangles: Uint32Array.from([...faces].flat(), (vertex) => numbers.get(vertex) as number),
    };
  }
}

export function pointsOf({ positions }: Mesh): Vec3[] {
  return Array.from(
    { length: positions.length / 3 },
    (_, vertex) => [...positions.subarray(3 * vertex, 3 * vertex + 3)] as Vec3,
  );
}

export function after(face: Face, vertex: number): number {
  return face[(face.indexOf(vertex) + 1) % 3];
}
