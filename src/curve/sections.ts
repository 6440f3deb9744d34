import { leavePath, topologyOf } from '../mesh/door.js';
import { describeValue, TautlineError } from '../mesh/errors.js';
import type { Surface } from '../mesh/surface.js';
import type { Topology } from '../mesh/topology.js';
import type { Path, SurfacePoint, Vec3 } from '../mesh/types.js';
import { cross, dot, minus, nodePosition, norm } from '../mesh/vector.js';
import { LevelSet } from '../search/level-set.js';
import type { Vec2 } from '../search/outline.js';
import { hullPerimeter } from './hull.js';

/**
 * A plane, by a point on it and a direction at right angles to it, of any length but zero.
 *
 * @example
 * const level: Plane = { origin: [0, 0, 120], normal: [0, 0, 1] };
 */
export interface Plane {
  origin: Vec3;
  normal: Vec3;
}

/**
 * One connected line in which a plane meets a surface. It is no geodesic: its `method` is `'smoothed'` only to say
 * that it crosses faces and promises no shortest length.
 *
 * @example
 * const hollows = section.length - section.girth;
 */
export interface Section extends Path {
  /** The length of a tape round it: its convex hull, which bridges hollows, and the gap of an open section. */
  girth: number;
}

/** The rounding of a height, and of a 32-bit coordinate, as shares of the coordinates' size. */
const DOUBLE_ROUNDING = 4 * Number.EPSILON;
const FLOAT_ROUNDING = 2 ** -23;
/** The rounding of 32-bit floats never moves the plane by more than this share of an edge. */
const MOST_OF_EDGE = 1e-4;

function vectorOf(name: string, value: Vec3): Vec3 {
  if (value?.length === 3 && [0, 1, 2].every((axis) => Number.isFinite(value[axis])))
    return [value[0], value[1], value[2]];
  throw new TautlineError(
    'BAD_ARGUMENT',
    `a plane's ${name} must be three finite numbers, not ${describeValue(value)}`,
  );
}

function unit(vector: Vec3): Vec3 {
  // Dividing by the largest part first keeps the squares in range.
  const largest = Math.max(...vector.map(Math.abs));
  const [x, y, z] = vector.map((part) => part / largest);
  const length = norm(x, y, z);
  return [x / length, y / length, z / length];
}

/** Checks a plane that a caller hands in, and gives it a normal of length one. */
function enterPlane(plane: Plane): Plane {
  const [origin, normal] = [vectorOf('origin', plane?.origin), vectorOf('normal', plane?.normal)];
  if (normal.every((part) => part === 0))
    throw new TautlineError('BAD_ARGUMENT', "a plane's normal must have a direction, and [0, 0, 0] has none");
  return { origin, normal: unit(normal) };
}

/** Whether a node may be a 32-bit float's rounding of a point that was `height` away. */
function mayBeRounded({ xyz, edges: { start, weight } }: Topology, node: number, height: number): boolean {
  return (
    nodePosition(xyz, node).every((value) => Math.fround(value) === value) &&
    weight.subarray(start[node], start[node + 1]).some((length) => height <= MOST_OF_EDGE * length)
  );
}

/** How far each node is above the plane. One that only rounding keeps off it is at zero, so that a flat face is flat. */
function heightsAbove(topology: Topology, { origin: [ox, oy, oz], normal: [nx, ny, nz] }: Plane): Float64Array {
  const { xyz, nodeCount } = topology;
  const heights = new Float64Array(nodeCount);
  const originSize = Math.abs(nx * ox) + Math.abs(ny * oy) + Math.abs(nz * oz) + topology.diagonal;
  for (let node = 0; node < nodeCount; node++) {
    const x = xyz[3 * node];
    const y = xyz[3 * node + 1];
    const z = xyz[3 * node + 2];
    const height = nx * (x - ox) + ny * (y - oy) + nz * (z - oz);
    const size = Math.abs(nx * x) + Math.abs(ny * y) + Math.abs(nz * z);
    const off = Math.abs(height);
    const isOn =
      off <= DOUBLE_ROUNDING * (size + originSize) ||
      (off <= FLOAT_ROUNDING * size && mayBeRounded(topology, node, off));
    heights[node] = isOn ? 0 : height;
  }
  return heights;
}

/** Gives points two coordinates in a plane. They start from the surface, as the plane's own origin may be far off. */
function chartOf({ bulk }: Topology, { normal }: Plane): (point: SurfacePoint) => Vec2 {
  const across = unit(cross(normal, Math.abs(normal[0]) < 0.5 ? [1, 0, 0] : [0, 1, 0]));
  const up = cross(normal, across);
  return ({ position }) => {
    const offset = minus(position, bulk.min);
    return [dot(offset, across), dot(offset, up)];
  };
}

/**
 * The lines in which a plane meets a surface, longest first; none if it misses. A line that runs out at a rim is not
 * `closed`. Faces that lie in the plane give their outline.
 *
 * @example
 * const [{ length, girth }] = sections(surface, { origin: [0, 0, 120], normal: [0, 0, 1] });
 */
export function sections(surface: Surface, plane: Plane): Section[] {
  const topology = topologyOf(surface);
  return findSections(topology, plane).map((section) => leavePath(topology, section));
}

/** `sections` behind the door. It checks the plane itself. */
function findSections(topology: Topology, given: Plane): Section[] {
  const { corners } = topology;
  const plane = enterPlane(given);
  const heights = heightsAbove(topology, plane);
  const set = new LevelSet(topology, heights, 0, 0);
  for (let corner = 0; corner < corners.length; corner += 3) {
    const a = heights[corners[corner]];
    const b = heights[corners[corner + 1]];
    const c = heights[corners[corner + 2]];
    if (a === 0 && b === 0 && c === 0) set.addRim(corner / 3);
    else if (!((a > 0 && b > 0 && c > 0) || (a < 0 && b < 0 && c < 0))) set.addFace(corner / 3);
  }
  const place = chartOf(topology, plane);
  const withGirth = (path: Path): Section => {
    const girth = hullPerimeter(path.points.map(place));
    // Rounding must not make the tape longer than the loop that it goes round.
    return { ...path, girth: path.closed ? Math.min(girth, path.length) : girth };
  };
  return set
    .pathsInPlane(place)
    .map(withGirth)
    .sort((a, b) => b.length - a.length);
}
