import { leavePath, optionsOf, topologyOf } from '../mesh/door.js';
import { TautlineError } from '../mesh/errors.js';
import type { Surface } from '../mesh/surface.js';
import type { Topology } from '../mesh/topology.js';
import type { Path, ProgressOptions } from '../mesh/types.js';
import { finishPath } from '../search/path.js';
import { reporter } from '../search/progress.js';
import { legPoints, lengthOfLegs } from '../search/smooth/leg.js';
import { smoothLoop } from '../search/smooth/loop.js';
import { lapsDoubt } from './laps.js';
import { enterPath } from './trace.js';

/** A loop that shrinks to this share of its length has caught on nothing but rounding. */
const NO_LENGTH = 1e-12;

/**
 * The closed geodesic that a loop slides to when it is pulled tight with no anchors: the girth of a neck or a waist.
 * It is the shortest loop nearby, not of all, and so is labelled `'smoothed'`. Rims and holes hold it.
 * Throws `NO_LOOP` if it slips off and shrinks to a point, as on a ball: measure there with `sections`.
 * `onWarning` hears of a loop that winds round more than once, and so is several girths long.
 *
 * @example
 * const girth = tightenLoop(surface, traceCurve(surface, anchors, { closed: true })).length;
 */
export function tightenLoop(
  surface: Surface,
  closedPath: Path,
  options: ProgressOptions & { onWarning?: (message: string) => void } = {},
): Path {
  const topology = topologyOf(surface);
  const { onProgress, onWarning } = optionsOf(options);
  const taut = leavePath(topology, tautLoop(topology, enterPath(topology, closedPath), { onProgress }));
  const doubt = onWarning && lapsDoubt(surface, taut);
  if (doubt) onWarning(doubt);
  return taut;
}

/** `tightenLoop` behind the door. */
export function tautLoop(topology: Topology, loop: Path, options: ProgressOptions = {}): Path {
  if (!loop.closed) {
    throw new TautlineError('BAD_ARGUMENT', 'only a closed path can be pulled tight: trace it with { closed: true }');
  }
  const report = reporter(options);
  const legs = smoothLoop(topology, loop.points.slice(0, -1), () => report(0));
  if (lengthOfLegs(legs) <= NO_LENGTH * loop.length) {
    throw new TautlineError(
      'NO_LOOP',
      'the loop shrinks to a point when it is pulled tight: draw it round a waist, a handle or a hole, or measure a section',
    );
  }
  const taut = finishPath('smoothed', legPoints(topology, legs[0].from, legs, legs[0].from), true);
  report(1);
  // Rounding must not lengthen a loop that was taut already.
  return taut.length <= loop.length ? taut : finishPath('smoothed', loop.points, true);
}
