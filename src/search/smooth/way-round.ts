import { cornerOn } from '../../mesh/point.js';
import { faceOf, isCollapsed, next, previous, type Topology } from '../../mesh/topology.js';
import { angleAt } from '../../mesh/vector.js';
import { cornerAt, type Leg } from './leg.js';

/** An angle this close to straight is left alone: straightening it would change the length by less than rounding. */
const STRAIGHT = Math.PI - 1e-9;
/** A longer walk may be going in circles, and starts to remember where it has been. */
const ORDINARY_STEPS = 16;

/** One face of a walk round a vertex. `angle` is what has been turned on leaving it by `exit`. */
interface Step {
  exit: number;
  angle: number;
  before: Step | undefined;
}

export function cornerAngle({ xyz, corners }: Topology, corner: number): number {
  return angleAt(xyz, corners[corner], corners[next(corner)], corners[previous(corner)]);
}

/** The node at the far end of a side that touches `node`. */
function spokeEnd(corners: Int32Array, side: number, node: number): number {
  return corners[side] === node ? corners[next(side)] : corners[side];
}

function facesOf(last: Step): number[] {
  const faces: number[] = [];
  for (let step: Step | undefined = last; step; step = step.before) faces.push(faceOf(step.exit));
  return faces.reverse();
}

/**
 * The faces round the vertex where two legs meet, from the last of one up to the first of the other, on the side
 * with the least angle; undefined unless that is less than `limit`. An edge with several faces offers each of them.
 * Legs that meet elsewhere than at a vertex need no faces between them.
 */
export function wayRound(topology: Topology, before: Leg, after: Leg, limit = STRAIGHT): number[] | undefined {
  const { corners, ring } = topology;
  if (isCollapsed(corners, before.to.face) || isCollapsed(corners, after.from.face)) return undefined;
  if (before.to.vertex === undefined || after.from.vertex === undefined) return [];
  const arrival = cornerAt(topology, before.to);
  const departure = cornerAt(topology, after.from);
  const node = corners[arrival];
  if (arrival === departure) return Math.abs(before.toAngle - after.fromAngle) < limit ? [] : undefined;

  const steps: Step[] = [
    { exit: arrival, angle: before.toAngle, before: undefined },
    { exit: previous(arrival), angle: cornerAngle(topology, arrival) - before.toAngle, before: undefined },
  ];
  let best: Step | undefined;
  let least = limit;
  let turnedAt: Map<number, number> | undefined;
  for (const step of steps) {
    if (steps.length > ORDINARY_STEPS) turnedAt ??= new Map();
    const spoke = spokeEnd(corners, step.exit, node);
    if (step.angle >= least || step.angle >= (turnedAt?.get(spoke) ?? Infinity)) continue;
    turnedAt?.set(spoke, step.angle);
    if (cornerOn(corners, after.from.face, spoke) >= 0) {
      const rest =
        spoke === corners[next(departure)] ? after.fromAngle : cornerAngle(topology, departure) - after.fromAngle;
      if (step.angle + rest < least) [best, least] = [step, step.angle + rest];
      continue;
    }
    for (let side = ring[step.exit]; side !== step.exit; side = ring[side]) {
      if (isCollapsed(corners, faceOf(side))) continue;
      const corner = corners[side] === node ? side : next(side);
      const exit = corner === side ? previous(corner) : corner;
      steps.push({ exit, angle: step.angle + cornerAngle(topology, corner), before: step });
    }
  }
  return best && facesOf(best);
}
