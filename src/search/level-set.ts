import { cornerPoint, pointIn, sidePoint } from '../mesh/point.js';
import { isCollapsed, next, type Topology } from '../mesh/topology.js';
import type { Path, SurfacePoint } from '../mesh/types.js';
import { innerSteps, type Vec2 } from './outline.js';
import { finishPath } from './path.js';

/** Where the level meets a vertex or crosses an edge, with the steps from it that no path has taken yet. */
interface Stop {
  readonly point: SurfacePoint;
  /** The stop at the other end of a step -> the face that the step lies in. */
  readonly steps: Map<Stop, number>;
}

function link(a: Stop, b: Stop, face: number): void {
  a.steps.set(b, face);
  b.steps.set(a, face);
}

/** Removes a step, and returns its face. */
function unlink(a: Stop, b: Stop): number {
  const face = a.steps.get(b) as number;
  a.steps.delete(b);
  b.steps.delete(a);
  return face;
}

/** Removes a step from a stop that has one, and returns its other end and its face. */
function takeStep(from: Stop): [Stop, number] {
  const [to] = from.steps.keys();
  return [to, unlink(from, to)];
}

/** The points at one level as a graph, gathered face by face and then split into paths. */
export class LevelSet {
  /** Values from `lowest` to `highest` are at the level. */
  readonly lowest: number;
  readonly highest: number;
  /** By the first side on an edge, or by the complement of a node. */
  private readonly stops = new Map<number, Stop>();

  constructor(
    private readonly topology: Topology,
    private readonly values: Float64Array,
    readonly level: number,
    slack: number,
  ) {
    const rounding = slack + 4 * Number.EPSILON * Math.abs(level);
    this.lowest = level - rounding;
    this.highest = level + rounding;
  }

  /** A face holds a step where it has just two stops. One stop is a touch, and three are a plateau. */
  addFace(face: number): void {
    if (isCollapsed(this.topology.corners, face)) return;
    const ends: Stop[] = [];
    for (let side = 3 * face; side < 3 * face + 3; side++) {
      const sign = this.signAt(side);
      if (sign === 0) ends.push(this.stopAtCorner(side));
      else if (sign === -this.signAt(next(side))) ends.push(this.stopOnSide(side));
    }
    if (ends.length === 2) link(ends[0], ends[1], face);
  }

  /** Adds the sides on a rim of a face that is all at the level. */
  addRim(face: number): void {
    const { corners, ring } = this.topology;
    if (isCollapsed(corners, face)) return;
    for (let side = 3 * face; side < 3 * face + 3; side++)
      if (ring[side] === side) link(this.stopAtCorner(side), this.stopAtCorner(next(side)), face);
  }

  /** `paths` of a level that lies in a plane. Where lines meet, their outline is kept whole. */
  pathsInPlane(place: (point: SurfacePoint) => Vec2): Path[] {
    const inner = innerSteps(this.stops.values(), ({ point }) => place(point));
    const faces = inner.map(([from, to]) => unlink(from, to));
    const outlines = this.paths();
    for (const [i, [from, to]] of inner.entries()) link(from, to, faces[i]);
    return inner.length > 0 ? outlines.concat(this.paths()) : outlines;
  }

  /** Uses up the steps. Loops come first, so that a branch, as onto a fin, takes no part of one with it. */
  paths(): Path[] {
    const paths: Path[] = [];
    const branches = this.prune();
    this.walkAll(paths);
    for (const [from, to, face] of branches) link(from, to, face);
    this.walkAll(paths);
    return paths.filter((path) => path.length > 0);
  }

  /** Takes away, and returns, the steps that lead only to loose ends. */
  private prune(): [Stop, Stop, number][] {
    const branches: [Stop, Stop, number][] = [];
    for (let stop of this.stops.values()) {
      while (stop.steps.size === 1) {
        const [to, face] = takeStep(stop);
        branches.push([stop, to, face]);
        stop = to;
      }
    }
    return branches;
  }

  /** Starting where a line must end leaves nothing but loops. */
  private walkAll(paths: Path[]): void {
    for (const stop of this.stops.values()) if (stop.steps.size % 2 === 1) this.walk(stop, paths);
    for (const stop of this.stops.values()) if (stop.steps.size > 0) this.walk(stop, paths);
  }

  /** Takes steps until none is left. Whenever it comes back to a stop, the loop since then is a path of its own. */
  private walk(start: Stop, paths: Path[]): void {
    const trail: SurfacePoint[] = [];
    const placeOf = new Map<Stop, number>();
    const passed: Stop[] = [];
    let at = start;
    while (at.steps.size > 0) {
      const [to, face] = takeStep(at);
      placeOf.set(at, trail.length);
      passed.push(at);
      trail.push(pointIn(this.topology, at.point, face));
      at = to;
      const place = placeOf.get(at);
      if (place === undefined) continue;
      for (const stop of passed.splice(place)) placeOf.delete(stop);
      const loop = trail.splice(place);
      paths.push(finishPath('smoothed', [...loop, loop[0]], true));
    }
    const last = trail.at(-1);
    if (last) paths.push(finishPath('smoothed', [...trail, pointIn(this.topology, at.point, last.face)]));
  }

  private signAt(corner: number): number {
    const value = this.values[this.topology.corners[corner]];
    return value < this.lowest ? -1 : value > this.highest ? 1 : 0;
  }

  private stopAtCorner(corner: number): Stop {
    const key = ~this.topology.corners[corner];
    return this.stops.get(key) ?? this.addStop(key, cornerPoint(this.topology, corner));
  }

  private stopOnSide(side: number): Stop {
    const { topology, values, level } = this;
    const { ring, corners } = topology;
    let first = side;
    for (let other = ring[side]; other !== side; other = ring[other]) first = Math.min(first, other);
    // Halves cannot overflow when they are subtracted.
    const [from, to] = [values[corners[first]] / 2, values[corners[next(first)]] / 2];
    return this.stops.get(first) ?? this.addStop(first, sidePoint(topology, first, (level / 2 - from) / (to - from)));
  }

  private addStop(key: number, point: SurfacePoint): Stop {
    const stop = { point, steps: new Map<Stop, number>() };
    this.stops.set(key, stop);
    return stop;
  }
}
