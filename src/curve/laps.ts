/** A loop drawn through points in the wrong order may wind round twice. Pulled tight, it is twice the girth. */
import type { Surface } from '../mesh/surface.js';
import type { Path } from '../mesh/types.js';
import { distance } from '../mesh/vector.js';
import { resampleCurve } from './resample.js';

/** Divisible by each count of laps that is looked for. */
const SAMPLES = 60;
const LAPS = [6, 5, 4, 3, 2];
/** As a share of a lap. Two laps may catch on neighbouring vertices. */
const ALONGSIDE = 0.05;

/** What to tell of a taut loop that runs the same way more than once, or else nothing. */
export function lapsDoubt(surface: Surface, taut: Path): string | undefined {
  const samples = resampleCurve(surface, taut, SAMPLES).map(({ position }) => position);
  const repeats = (laps: number): boolean =>
    samples.every(
      (position, i) => distance(position, samples[(i + SAMPLES / laps) % SAMPLES]) < (ALONGSIDE * taut.length) / laps,
    );
  const laps = LAPS.find(repeats);
  if (laps === undefined) return undefined;
  return `the tight loop goes round ${laps} times, and is that many girths long; check the order of its points`;
}
