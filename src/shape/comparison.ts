/** The steps that every comparison takes. They are apart so that meshes can be read one at a time between them. */
import { topologyOf } from '../mesh/door.js';
import { describeValue, refuseArgument } from '../mesh/errors.js';
import type { Surface } from '../mesh/surface.js';
import { distance } from '../mesh/vector.js';
import { brief } from '../mesh/wording.js';
import { type Cohort, gatherCohort, type Member } from './cohort.js';
import { isList, quoted } from './entries.js';
import { withSavedModes } from './principal.js';
import { layRails, type Rail } from './rails.js';
import { type Plan, planSliding, type Sliders, slidersIn } from './runs.js';
import { DEFAULT_ROUNDS, slideCohort } from './slide-cohort.js';
import { superimpose } from './superimpose.js';
import type { Alignment, AlignOptions, ShapeInput, ShapeMean, ShapeModel } from './types.js';

/** A point is not on its mesh if it is further off than this share of the mesh's diagonal. */
const OFF_THE_MESH = 0.02;

export function hasModes<Mean extends ShapeMean>(mean: Mean): mean is Mean & ShapeModel {
  return 'modes' in mean && isList(mean.modes);
}

export function isMean(value: unknown): value is ShapeMean {
  const { mean, layout } = Object(value) as Partial<ShapeMean>;
  return isList(mean) && isList(layout?.kept);
}

/** One specimen will do for a mean. */
function savedMeanOf({ to, keepSize, omit }: AlignOptions): ShapeMean | undefined {
  if (to === undefined) return undefined;
  if (!isMean(to)) return superimpose(gatherCohort([to], { omit }), Boolean(keepSize));
  if (keepSize !== undefined && keepSize !== to.keepSize)
    refuseArgument(
      `the mean was made with size ${to.keepSize ? 'kept' : 'removed'}, so specimens are aligned to it likewise`,
    );
  if (omit?.length) refuseArgument('no point can be omitted in aligning to a saved mean; make the mean without it');
  return to;
}

export class Comparison {
  readonly cohort: Cohort;
  /** What slides, if anything does. */
  readonly plan?: Plan;
  private readonly saved?: ShapeMean;
  private readonly rails = new Map<Member, Rail[]>();

  /** Without `which`, points slide only as those of a saved mean did. */
  constructor(
    specimens: readonly ShapeInput[],
    private readonly options: AlignOptions & { rounds?: number },
    which?: Sliders,
  ) {
    const { rounds = DEFAULT_ROUNDS } = options;
    if (!(Number.isInteger(rounds) && rounds >= 1))
      refuseArgument(`rounds must be a whole number of 1 or more, not ${describeValue(rounds)}`);
    this.saved = savedMeanOf(options);
    this.cohort = gatherCohort(specimens, options, this.saved);
    if (which && isMean(options.to) && !options.to.sliding)
      refuseArgument("the mean's own specimens did not slide, so these cannot be slid and compared with it");
    this.plan = this.saved?.sliding ?? (which && planSliding(this.cohort, which));
  }

  /** Has a member slide on a surface that is in its own coordinates. */
  useSurface(member: Member, surface: Surface): void {
    const { plan, cohort } = this;
    const { diagonal } = topologyOf(surface);
    if (!plan) return;
    if (cohort.dimensions === 2) refuseArgument('points can slide on a mesh only in three dimensions');
    const sliders = [...plan.runs.flatMap(slidersIn), ...plan.surfaceSliders];
    const gapOf = (position: Member['points'][number]): number =>
      distance(position, surface.locate({ position }).position);
    const gap = sliders.reduce((most, place) => Math.max(most, gapOf(member.points[place])), 0);
    if (gap > OFF_THE_MESH * diagonal)
      refuseArgument(
        `the points of ${quoted([member.id])} lie up to ${brief(gap)} from its mesh; check their space and unit`,
      );
    const rails = layRails(plan, member.points, surface);
    const held = sliders.length - new Set(rails.flatMap(({ places }) => places)).size;
    if (held > 0)
      cohort.warnings.push(
        `in ${quoted([member.id])}, ${held} points do not slide, as a curve crosses a gap in the mesh`,
      );
    this.rails.set(member, rails);
  }

  /** The alignment, with scores if the saved mean has modes. */
  finish(): Alignment {
    const { cohort, plan, saved } = this;
    const { rounds = DEFAULT_ROUNDS, onProgress } = this.options;
    const keepSize = saved?.keepSize ?? Boolean(this.options.keepSize);
    const railsBy = (plan: Plan): Rail[][] =>
      cohort.members.map((each) => this.rails.get(each) ?? layRails(plan, each.points));
    const alignment = plan
      ? slideCohort(cohort, plan, railsBy(plan), { keepSize, rounds, saved, onProgress })
      : superimpose(cohort, keepSize, saved);
    return saved && hasModes(saved) ? withSavedModes(alignment, saved) : alignment;
  }
}
