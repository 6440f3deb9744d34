/** What slides along what: sliders and curves become runs, by places among a cohort's kept points. */
import { listOf } from '../mesh/door.js';
import { describeValue, refuseArgument } from '../mesh/errors.js';
import { type Cohort, firstTwins } from './cohort.js';
import { isList, placeOf, quoted } from './entries.js';
import type { Run, ShapeCurve, Sliding } from './types.js';

type Place = number | string;

/**
 * Which points slide. A point is given by its name, or by its place from zero. With none of these options, the
 * specimens' own curves are taken.
 *
 * @example
 * const which: Sliders = { sliders: [[0, 5, 6], [5, 6, 1]], surfaceSliders: [7, 8, 9] };
 */
export interface Sliders {
  /** Rows of `[before, slide, after]`. The middle point slides on its tangent, which runs from `before` to `after`. */
  sliders?: readonly (readonly Place[])[];
  /** The points of each slide along it, but for its ends, and any on another curve. `true` takes the specimens' own. */
  curves?: boolean | readonly (ShapeCurve | readonly number[])[];
  /** Points that slide in two directions. */
  surfaceSliders?: readonly Place[];
}

export type Plan = Omit<Sliding, 'reference'>;

type Curves = Exclude<Sliders['curves'], boolean | undefined>;
type Stops = Omit<Run, 'onCurve'>;

/** For each slider, the points on either side of it. */
type Links = Map<number, { sides: number[]; onCurve: boolean }>;

function rowOf(cohort: Cohort, wanted: Place, what: string): number {
  return cohort.standIns[placeOf(wanted, cohort.layout.labels, what)];
}

function nameOf({ layout }: Cohort, row: number): string {
  return quoted([layout.labels[layout.kept[row]]]);
}

function linkSliders(cohort: Cohort, sliders: NonNullable<Sliders['sliders']>, links: Links): void {
  for (const [i, slider] of listOf('sliders', sliders).entries()) {
    const what = `slider ${i + 1}`;
    if (!isList(slider) || slider.length !== 3)
      refuseArgument(`${what} must be [before, slide, after], not ${describeValue(slider)}`);
    const [before, slide, after] = slider.map((wanted) => rowOf(cohort, wanted, what));
    if (slide < 0) continue;
    if (before < 0 || after < 0)
      refuseArgument(`${what}: ${nameOf(cohort, slide)} slides towards a point that is omitted`);
    if (new Set([before, slide, after]).size < 3) refuseArgument(`${what} needs three points at different places`);
    if (links.has(slide))
      refuseArgument(`${what}: ${nameOf(cohort, slide)} slides in an earlier row too; keep one of them`);
    links.set(slide, { sides: [before, after], onCurve: false });
  }
}

function curveOf(curve: Curves[number], labels: readonly string[], what: string): Stops {
  const { landmarks, closed = false } = isList(curve) ? { landmarks: curve } : (curve ?? {});
  return {
    landmarks: listOf(`the landmarks of ${what}`, landmarks).map((each) => placeOf(each, labels, what)),
    closed,
  };
}

/** A curve without omitted points or repeats. One that ends where it starts is held there. */
function stopsOf({ standIns }: Cohort, { landmarks, closed }: Stops): Stops {
  const rows = landmarks.map((place) => standIns[place]).filter((row) => row >= 0);
  const stops = rows.filter((row, i) => row !== rows[i - 1]);
  return { landmarks: stops, closed: closed && stops[0] !== stops.at(-1) };
}

/** A point slides if it is on one curve only, once, and is no landmark: neither a sample's twin, nor `isLandmark`. */
function linkCurves(cohort: Cohort, given: Curves, links: Links, isLandmark: (label: string) => boolean): void {
  const { labels, kept } = cohort.layout;
  const curves = listOf('curves', given).map((curve, i) => curveOf(curve, labels, `curve ${i + 1}`));
  const all = curves.map((curve) => stopsOf(cohort, curve));
  // A loop and the area within it have the same samples.
  const distinct = [...new Map(all.map((curve) => [curve.landmarks.toSorted().join(), curve])).values()];
  const visits = distinct.flatMap(({ landmarks }) => landmarks);
  const samples = new Set(curves.flatMap(({ landmarks }) => landmarks).filter((place) => !isLandmark(labels[place])));
  const isFree = (row: number): boolean =>
    visits.indexOf(row) === visits.lastIndexOf(row) && samples.has(kept[row]) && !links.has(row);
  for (const { landmarks, closed } of distinct.filter(({ landmarks }) => landmarks.length > 2)) {
    for (const [i, row] of landmarks.entries()) {
      const sides = [landmarks.at(i - 1) as number, landmarks[(i + 1) % landmarks.length]];
      if ((closed || (i > 0 && i < landmarks.length - 1)) && isFree(row)) links.set(row, { sides, onCurve: true });
    }
  }
}

/** The points after `start` by way of `first`, up to one that does not slide on in the same run, or `start` again. */
function walk(links: Links, start: number, first: number): number[] {
  const stops = [first];
  for (let [last, next] = [start, first]; next !== start; stops.push(next)) {
    const link = links.get(next);
    if (!link?.sides.includes(last) || link.onCurve !== links.get(start)?.onCurve) break;
    [last, next] = [next, link.sides[1 - link.sides.indexOf(last)]];
  }
  return stops;
}

export function slidersIn({ landmarks, closed }: Run): number[] {
  return closed ? landmarks : landmarks.slice(1, -1);
}

function runsOf(links: Links): Run[] {
  const runs: Run[] = [];
  const done = new Set<number>();
  for (const [start, { sides, onCurve }] of links) {
    if (done.has(start)) continue;
    const [back, on] = sides.map((side) => walk(links, start, side));
    const closed = on.at(-1) === start && on.at(-2) === sides[0];
    const run = { landmarks: closed ? on : [...back.reverse(), start, ...on], closed, onCurve };
    runs.push(run);
    for (const row of slidersIn(run)) done.add(row);
  }
  return runs;
}

export function planSliding(cohort: Cohort, { sliders, curves, surfaceSliders }: Sliders): Plan {
  const links: Links = new Map();
  linkSliders(cohort, sliders ?? [], links);
  const taken = curves ?? !(sliders || surfaceSliders);
  // Samples are numbered. A point that a file names with a word, such as bregma, is a landmark that its curve passes.
  if (taken === true) linkCurves(cohort, cohort.curves, links, (label) => !/\d$/.test(label));
  else if (taken) linkCurves(cohort, taken, links, () => false);
  const rows = listOf('surfaceSliders', surfaceSliders ?? []).map((wanted) => rowOf(cohort, wanted, 'surfaceSliders'));
  if (rows.length > 0 && cohort.dimensions === 2)
    refuseArgument('points can slide on a surface only in three dimensions');
  const twice = rows.find((row) => links.has(row));
  if (twice !== undefined) refuseArgument(`${nameOf(cohort, twice)} cannot slide both on a curve and on the surface`);
  // Points at one place in every specimen would part if one of them slid.
  const twins = firstTwins(cohort.members.map(({ points }) => points));
  const held = new Set(twins.flatMap((twin, row) => (twin === row ? [] : [twin, row])));
  for (const row of held) links.delete(row);
  const plan = { runs: runsOf(links), surfaceSliders: [...new Set(rows)].filter((row) => row >= 0 && !held.has(row)) };
  if (plan.runs.length + plan.surfaceSliders.length === 0)
    refuseArgument('no point can slide: the specimens need curves of three or more points, or else give sliders');
  return plan;
}
