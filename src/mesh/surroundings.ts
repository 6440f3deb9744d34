// What else lies near a position that has been snapped to a surface: the far side of a wall, or a larger piece.
import { leave } from './door.js';
import { locate } from './locate.js';
import { nearestPoint } from './nearest.js';
import { pieceAt } from './point.js';
import type { Surface } from './surface.js';
import { perTopology } from './topology.js';
import type { SurfacePoint, Vec3 } from './types.js';
import { distance, dot, doubleArea, minus } from './vector.js';

/** Another side is about as near as the nearest if it is within this many times as far. */
const NEAR_TIE = 1.5;
/** The least cosine between directions that count as one. */
const IN_LINE = 0.8;
/** A piece is a speck if it has less than this share of the area of the largest. */
const SPECK = 0.01;

const piecesOf = perTopology(({ xyz, corners, pieceOf, pieceCount }) => {
  const areas = new Float64Array(pieceCount);
  const faces = new Int32Array(pieceCount);
  for (let corner = 0; corner < corners.length; corner += 3) {
    const piece = pieceOf[corners[corner]];
    areas[piece] += doubleArea(xyz, corners[corner], corners[corner + 1], corners[corner + 2]);
    faces[piece]++;
  }
  return { areas, faces, largest: areas.reduce((best, area, piece) => (area > areas[best] ? piece : best), 0) };
});

/** The faces of the largest piece, and a topology of those alone that will do for finding nearest points. */
const largestOf = perTopology((topology) => {
  const { corners, triangles, pieceOf } = topology;
  const { largest } = piecesOf(topology);
  const isKept = (corner: number): boolean => pieceOf[corners[corner]] === largest;
  const faces = new Int32Array(corners.length / 3).map((_, face) => face).filter((face) => isKept(3 * face));
  return {
    faces,
    alone: {
      ...topology,
      corners: corners.filter((_, corner) => isKept(corner)),
      triangles: triangles.filter((_, corner) => isKept(corner)),
    },
  };
});

/** The piece that a point lies on, unless that is the largest. */
export function lesserPieceAt(surface: Surface, point: SurfacePoint): { faces: number; isSpeck: boolean } | undefined {
  const { topology } = surface;
  if (topology.pieceCount === 1) return undefined;
  const { areas, faces, largest } = piecesOf(topology);
  const piece = pieceAt(topology, locate(topology, point));
  return piece === largest ? undefined : { faces: faces[piece], isSpeck: areas[piece] < SPECK * areas[largest] };
}

export function nearestOnLargest(surface: Surface, position: Vec3): SurfacePoint {
  const { topology } = surface;
  const { faces, alone } = largestOf(topology);
  const point = nearestPoint(alone, position);
  return leave(topology, { ...point, face: faces[point.face] });
}

function isInLine(from: Vec3, to: Vec3, direction: Vec3): boolean {
  return dot(minus(to, from), direction) > IN_LINE * distance(from, to);
}

/**
 * A point on another side of a wall or a fold that is about as near to a position as `nearest`, if there is one.
 * It is sought by snapping a probe on each side, so winding does not matter:
 *
 *      --- nearest ---            position
 *          position           --- nearest ---
 *      --- far side ---       --- far side ---
 *           probe                  probe
 */
export function farSideOf(
  position: Vec3,
  nearest: Vec3,
  snap: (position: Vec3) => SurfacePoint,
): SurfacePoint | undefined {
  const gap = distance(position, nearest);
  const inward = minus(nearest, position).map((value) => value / gap) as Vec3;
  for (const direction of [inward.map((value) => -value) as Vec3, inward]) {
    const probe = position.map((value, axis) => value + NEAR_TIE * gap * direction[axis]) as Vec3;
    const other = snap(probe);
    // A flank or a rim of the same side lies beside the line to the probe, or runs along it.
    const isAcross = isInLine(nearest, other.position, direction) && isInLine(other.position, probe, direction);
    const isApart = Math.min(distance(nearest, other.position), distance(other.position, probe)) > 1e-3 * gap;
    if (isAcross && isApart && distance(position, other.position) <= NEAR_TIE * gap) return other;
  }
  return undefined;
}
