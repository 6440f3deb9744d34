import { TautlineError } from '../../mesh/errors.js';
import type { Mesh } from '../../mesh/types.js';
import { MAX_TRIANGLES } from '../../mesh/validate.js';
import { counted, countedVertices } from '../../mesh/wording.js';
import { Growable } from '../core/bytes.js';
import { refuseSize } from '../core/refuse.js';
import { MAX_CONCAVE_CORNERS, triangulate } from './polygon.js';
import type { Source } from './source.js';

export function checkTriangleCount(place: string, count: number): void {
  if (count > MAX_TRIANGLES) refuseSize(place, 'the mesh has more triangles than the limit of 20 million');
}

/** For formats whose nodes may place one mesh many times. */
export function checkPlacedCounts(place: string, { faces = 0, vertices = 0, nodes = 0 }): void {
  checkTriangleCount(place, faces);
  if (vertices > 3 * MAX_TRIANGLES) refuseSize(place, 'the mesh has more vertices than the limit of 60 million');
  if (nodes > 1e6) refuseSize(place, 'the scene has more nodes than the limit of 1 million');
}

/** Gathers a file's vertices and faces in any order, then checks and triangulates them. */
export class Draft {
  /** The offset of what the reader is adding, for messages and progress. */
  at = 0;
  private readonly positions = new Growable(Float64Array);
  private readonly corners = new Growable(Uint32Array);
  /** The start and end in `corners` of each face that has more than three. */
  private readonly polygons = new Growable(Uint32Array);
  private readonly notFinite = new Map<number, number>();
  /** The place in `corners` of each corner of the triangles, where polygons make the two differ. */
  private places?: Uint32Array;
  private faceStart = 0;
  private triangleCount = 0;
  private shortFaces = 0;
  private highest = -1;
  private highestAt = 0;
  private steps = 0;

  /** `place` names an offset; `firstNumber` is the format's number for its first vertex. */
  constructor(
    private readonly source: Source,
    private readonly place: (offset: number) => string,
    private readonly firstNumber = 0,
  ) {}

  get vertexCount(): number {
    return this.positions.length / 3;
  }

  /** How many corners have been added, those of faces that were too short aside. */
  get cornerCount(): number {
    return this.corners.length;
  }

  /** Which of the corners that were added a corner of the finished mesh is. */
  addedCorner(corner: number): number {
    return this.places ? this.places[corner] : corner;
  }

  private refuse(offset: number, cause: string): never {
    throw new TautlineError('BAD_MESH', `${this.place(offset)}: ${cause}`);
  }

  private step(): void {
    if (++this.steps % 65536 === 0) this.source.onProgress?.(Math.min(1, this.at / this.source.bytes.length));
  }

  /** Saves copying, for a reader that has checked these counts against the size of the file. */
  reserve(vertices: number, triangles: number): void {
    this.positions.reserve(3 * vertices);
    this.corners.reserve(3 * triangles);
  }

  vertex(x: number, y: number, z: number): void {
    if (!Number.isFinite(x + y + z) && this.notFinite.size < 1e6) this.notFinite.set(this.vertexCount, this.at);
    this.positions.push(x);
    this.positions.push(y);
    this.positions.push(z);
    this.step();
  }

  vertices(xyz: Float64Array): void {
    for (let k = 0; k + 2 < xyz.length; k += 3) this.vertex(xyz[k], xyz[k + 1], xyz[k + 2]);
  }

  /** Adds a corner, numbered from zero, to the face in hand. */
  corner(vertex: number): void {
    if (vertex >>> 0 !== vertex)
      this.refuse(this.at, `face uses vertex ${vertex + this.firstNumber}, which cannot exist`);
    if (vertex > this.highest) {
      this.highest = vertex;
      this.highestAt = this.at;
    }
    this.corners.push(vertex);
  }

  endFace(): void {
    const count = this.corners.length - this.faceStart;
    if (count < 3) {
      this.shortFaces++;
      this.corners.length = this.faceStart;
      return;
    }
    if (count > 3) {
      this.polygons.push(this.faceStart);
      this.polygons.push(this.corners.length);
    }
    this.faceStart = this.corners.length;
    this.triangleCount += count - 2;
    if (this.triangleCount > MAX_TRIANGLES) checkTriangleCount(this.place(this.at), this.triangleCount);
    this.step();
  }

  triangle(a: number, b: number, c: number): void {
    this.corner(a);
    this.corner(b);
    this.corner(c);
    this.endFace();
  }

  /**
   * Adds up to `most` triangles at once, each `stride` bytes after the last.
   * `fill` writes their corners into the array that it is given, and returns how many triangles it wrote.
   */
  triangles(most: number, stride: number, fill: (corners: Uint32Array) => number): number {
    const { corners } = this;
    checkTriangleCount(this.place(this.at), this.triangleCount + most);
    corners.reserve(corners.length + 3 * most);
    const room = corners.array.subarray(corners.length, corners.length + 3 * most);
    const count = fill(room);
    let { highest } = this;
    for (let k = 0; k < 3 * count; k++) if (room[k] > highest) highest = room[k];
    if (highest > this.highest) this.highestAt = this.at + stride * Math.floor(room.indexOf(highest) / 3);
    this.highest = highest;
    this.triangleCount += count;
    corners.length += 3 * count;
    this.faceStart = corners.length;
    return count;
  }

  /** Adds a triangle strip. A repeated vertex only turns the strip, and makes no face. */
  strip(vertices: ArrayLike<number>): void {
    for (let k = 2; k < vertices.length; k++) {
      const [a, b, c] = [vertices[k - 2 + (k % 2)], vertices[k - 1 - (k % 2)], vertices[k]];
      if (a !== b && b !== c && c !== a) this.triangle(a, b, c);
    }
  }

  private checkVertices(): void {
    const { highest, vertexCount, firstNumber, notFinite, corners } = this;
    if (highest >= vertexCount) {
      this.refuse(
        this.highestAt,
        `face uses vertex ${highest + firstNumber}, but the file has ${countedVertices(vertexCount)}`,
      );
    }
    for (let k = 0; notFinite.size > 0 && k < corners.length; k++) {
      const offset = notFinite.get(corners.array[k]);
      if (offset === undefined) continue;
      this.refuse(offset, `vertex ${corners.array[k] + firstNumber} has a coordinate that is not finite`);
    }
  }

  private triangulated(positions: Float64Array): Uint32Array {
    const { polygons, corners } = this;
    if (polygons.length === 0) return corners.finish();
    const places = new Growable(Uint32Array);
    let copied = 0;
    for (let k = 0; k < polygons.length; k += 2) {
      while (copied < polygons.array[k]) places.push(copied++);
      const polygon = corners.array.subarray(copied, polygons.array[k + 1]);
      const own =
        triangulate(polygon, positions) ??
        refuseSize(this.source.name, `a concave face has more corners than the limit of ${MAX_CONCAVE_CORNERS}`);
      for (const place of own) places.push(copied + place);
      copied += polygon.length;
    }
    while (copied < corners.length) places.push(copied++);
    this.places = places.finish();
    return this.places.map((place) => corners.array[place]);
  }

  /** The mesh, with those of `extras` that are defined. It may have no faces: a file of values needs none. */
  finish(extras: Partial<Mesh> = {}): Mesh {
    this.checkVertices();
    const { name, onWarning } = this.source;
    if (this.shortFaces > 0)
      onWarning?.(`${name}: left out ${counted(this.shortFaces, 'face')} with fewer than three corners`);
    const positions = this.positions.finish();
    const defined = Object.entries(extras).filter(([, value]) => value !== undefined);
    return { positions, triangles: this.triangulated(positions), ...Object.fromEntries(defined) };
  }
}

/** Colours from 0 to 1, in place. Text formats give them either so or up to 255, and do not say which. */
export function unitColors(colors: Float64Array, full = 1): Float64Array {
  const scale = full === 1 && colors.some((value) => value >= 2) ? 255 : full;
  for (let k = 0; k < colors.length; k++) colors[k] /= scale;
  return colors;
}
