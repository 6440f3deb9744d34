/**
 * A path that runs nearly along a row of vertices, as on a tube, is lifted off them one a round, and each round pulls
 * all of it again. Where the surface is nearly flat, the unfolded chord shows at once which vertices it will pass.
 */
import { cornerOn } from '../../mesh/point.js';
import { faceOf, isCollapsed, next, previous, type Topology } from '../../mesh/topology.js';
import type { SurfacePoint } from '../../mesh/types.js';
import { cornerNotIn, extendStrip } from './strip.js';
import type { Unfolding } from './unfolding.js';
import { cornerAngle } from './way-round.js';

/** A vertex whose angles come within this of a full turn hardly changes the unfolding when a strip passes over it. */
export const NEARLY_FLAT = 1e-3;
/** A vertex within this share of the chord's length is on it. */
const ON_CHORD = 1e-12;
/** The chord is no guide to a strip that strays from it by this share of its length, or grows this much toward it. */
const MOST_OFF_CHORD = 0.25;
const MOST_GROWTH = 4;

/** The faces round a node, from `face` back to it, starting away from `onward`. None unless they make a flat disc. */
function fullTurn(topology: Topology, node: number, face: number, onward: number): number[] {
  const { corners, ring } = topology;
  const faces: number[] = [];
  const first = cornerOn(corners, face, node);
  let exit = cornerNotIn(corners, face, onward) === next(first) ? first : previous(first);
  let angle = 0;
  while (faces.at(-1) !== face) {
    const side = ring[exit];
    if (side === exit || ring[side] !== exit || isCollapsed(corners, faceOf(side))) return [];
    const corner = corners[side] === node ? side : next(side);
    exit = corner === side ? previous(corner) : corner;
    angle += cornerAngle(topology, corner);
    faces.push(faceOf(side));
  }
  return Math.abs(angle - 2 * Math.PI) < NEARLY_FLAT ? faces : [];
}

/**
 * Passes a strip over each vertex of its walls that is on the wrong side of its chord; `worst` is the furthest of them.
 * A full turn backward round a vertex cancels the faces on this side of it, and leaves those on the other.
 */
function shifted(
  unfolding: Unfolding,
  strip: readonly number[],
  from: SurfacePoint,
  to: SurfacePoint,
): { faces: number[]; worst: number } {
  const [x, y] = unfolding.unfoldBetween(strip, from, to);
  const { gates, topology } = unfolding;
  const faces: number[] = [];
  let worst = 0;
  for (let gate = 0; gate < strip.length - 1; gate++) {
    extendStrip(topology.corners, faces, strip[gate]);
    for (const onLeft of [true, false]) {
      const node = unfolding.nodeOf(gate, onLeft);
      if (gate > 0 && node === unfolding.nodeOf(gate - 1, onLeft)) continue;
      const at = 4 * gate + (onLeft ? 0 : 2);
      const beyond = ((onLeft ? 1 : -1) * (gates[at] * y - gates[at + 1] * x)) / (x * x + y * y);
      if (!(beyond > ON_CHORD)) continue;
      for (const face of fullTurn(topology, node, strip[gate], strip[gate + 1])) {
        extendStrip(topology.corners, faces, face);
        worst = Math.max(worst, beyond);
      }
    }
  }
  extendStrip(topology.corners, faces, strip[strip.length - 1]);
  return { faces, worst };
}

/** A strip moved toward its chord, a row of vertices at a time, for as long as it comes nearer. */
export function towardChord(unfolding: Unfolding, strip: number[], from: SurfacePoint, to: SurfacePoint): number[] {
  let nearest = strip;
  for (let least = MOST_OFF_CHORD; nearest.length > 1 && nearest.length < MOST_GROWTH * strip.length; ) {
    const { faces, worst } = shifted(unfolding, nearest, from, to);
    if (worst === 0 || worst >= least) break;
    [nearest, least] = [faces, worst];
  }
  return nearest;
}
