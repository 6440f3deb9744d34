/**
 * Rounds of sliding. If each round slid towards the mean of the last, that mean would itself creep along the curves
 * without end, and take every specimen with it. So the reference follows the mean only across the curves.
 */
import { inTurn, partOf } from '../curve/trace.js';
import type { ProgressOptions, Vec3 } from '../mesh/types.js';
import { dot, minus, stepped } from '../mesh/vector.js';
import { Bending } from './bending.js';
import type { Cohort } from './cohort.js';
import { padded, trimmed } from './entries.js';
import { centred, centroidSizeOf, fitOf, meanOf, normalised, type Shape, shapeDistance } from './procrustes.js';
import { layRails, type Rail } from './rails.js';
import { type Relaxed, relax } from './relax.js';
import type { Plan } from './runs.js';
import { superimpose } from './superimpose.js';
import type { Alignment, ShapeMean } from './types.js';

export const DEFAULT_ROUNDS = 5;
/** Another round would change nothing of note once the reference moves by less than this, at centroid size 1. */
const SETTLED = 1e-4;

/** The mean of the slid shapes, each aligned as it was before sliding, less every slider's creep along its tangents. */
function nextReference(first: Shape, { members, dimensions }: Cohort, slid: readonly Relaxed[], plan: Plan): Shape {
  let moves = first.map((): Vec3 => [0, 0, 0]);
  for (const [s, { points }] of members.entries()) {
    const { turn } = fitOf(centred(points), first, dimensions);
    const weight = 1 / (members.length * centroidSizeOf(points));
    moves = moves.map((sum, i) => stepped(sum, turn(minus(slid[s].points[i], points[i])), weight));
  }
  for (const { places, directions } of layRails(plan, first)) {
    for (const [i, tangent] of directions(places.map(() => 0)).entries())
      moves[places[i]] = stepped(moves[places[i]], tangent, -dot(tangent, moves[places[i]]));
  }
  return normalised(first.map((point, i) => stepped(point, moves[i], 1)));
}

export interface SlideSettings extends ProgressOptions {
  keepSize: boolean;
  rounds: number;
  /** The mean to align to. If its own specimens slid, these slide towards the same reference. */
  saved?: ShapeMean;
}

/** Slides each member on its `rails`, and aligns them. */
export function slideCohort(cohort: Cohort, plan: Plan, rails: readonly Rail[][], settings: SlideSettings): Alignment {
  const { dimensions, members } = cohort;
  const { keepSize, saved } = settings;
  const rounds = saved ? 1 : settings.rounds;
  const slideTo = (reference: Shape, round: number): Relaxed[] => {
    const energyRows = new Bending(reference, dimensions).energyRows();
    return inTurn(members, partOf(settings, round, rounds), ({ points }, _, i) => relax(points, rails[i], energyRows));
  };
  const ownMean = (): Shape =>
    meanOf(
      members.map(({ points }) => normalised(points)),
      dimensions,
      false,
    ).mean;

  const first = saved ? normalised((saved.sliding?.reference ?? saved.mean).map(padded)) : ownMean();
  let reference = first;
  let slid = slideTo(reference, 0);
  for (let round = 1, lastMove = Infinity; round < rounds; round++) {
    const next = nextReference(first, cohort, slid, plan);
    const move = shapeDistance(next, reference);
    // At a curve's corners points can hop to and fro for ever, so the rounds also end when the moves stop shrinking.
    if (move < SETTLED || move >= lastMove) break;
    [reference, lastMove] = [next, move];
    slid = slideTo(reference, round);
  }
  settings.onProgress?.(1);
  const moved = members.map((member, i) => ({ ...member, points: slid[i].points }));
  return {
    ...superimpose({ ...cohort, members: moved }, keepSize, saved),
    sliding: { runs: plan.runs, surfaceSliders: plan.surfaceSliders, reference: trimmed(reference, dimensions) },
    bendingEnergyBefore: slid.map(({ before }) => before),
    bendingEnergyAfter: slid.map(({ after }) => after),
  };
}
