/**
 * Where one specimen's points may slide to. A rail is laid once, from the points as they were given, and a point's
 * place on it is an offset from there. So no number of rounds can carry a point off its curve, or past its neighbour.
 */
import { TautlineError } from '../mesh/errors.js';
import type { Surface } from '../mesh/surface.js';
import type { Vec3 } from '../mesh/types.js';
import { distance, minus, scaled, stepped } from '../mesh/vector.js';
import { shortestPath } from '../search/shortest-path.js';
import { axesOf, centred, type Shape } from './procrustes.js';
import { type Plan, slidersIn } from './runs.js';
import type { Run } from './types.js';

/** Neighbours on a curve keep this share of the gap that they had. */
const LEAST_GAP = 0.02;
/** A closed curve has no ends to stop at. Its points go no further than this share of the way round. */
const MOST_TURN = 0.25;
/** How many of the nearest points tell the plane of a surface slider, and how far it may go. */
const NEIGHBOURS = 5;
/** A move over a mesh is made in steps, so that it keeps to its own side of a thin wall. */
const STEPS = 4;
const AXES: Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

export interface Rail {
  /** The point that each offset moves. A point on a surface has two. */
  places: number[];
  /** The nearest offsets that are allowed. */
  confine(offsets: readonly number[]): number[];
  /** Where each of `places` then is. */
  positions(offsets: readonly number[]): Vec3[];
  /** The way that each offset then moves its point. */
  directions(offsets: readonly number[]): Vec3[];
}

function unit(vector: Vec3): Vec3 {
  return scaled(vector, 1 / (Math.hypot(...vector) || 1));
}

function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

/** A polyline by arc length. */
class Line {
  readonly lengths = [0];

  constructor(
    private readonly points: Shape,
    private readonly closed: boolean,
  ) {
    for (let i = 1; i < points.length; i++) this.lengths.push(this.lengths[i - 1] + distance(points[i - 1], points[i]));
  }

  at(length: number): Vec3 {
    const { points, lengths } = this;
    const whole = lengths[lengths.length - 1];
    const along = this.closed && whole > 0 ? length - whole * Math.floor(length / whole) : clamp(length, 0, whole);
    let [low, high] = [0, lengths.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (lengths[middle] <= along) low = middle;
      else high = middle;
    }
    const share = (along - lengths[low]) / (lengths[high] - lengths[low]) || 0;
    return stepped(points[low], minus(points[high], points[low]), share);
  }
}

/** Keeps points that start at the arc lengths `starts` in their order, and within a curve of length `whole`. */
function keptInOrder(offsets: readonly number[], starts: readonly number[], whole: number, closed: boolean): number[] {
  const reach = closed ? MOST_TURN * whole : whole;
  // With the least gaps taken out, these must merely not fall.
  const slack = starts.map((start, i) => (1 - LEAST_GAP) * start + clamp(offsets[i], -reach, reach));
  const [rising, falling] = [[...slack], [...slack]];
  for (let i = 1; i < slack.length; i++) rising[i] = Math.max(rising[i], rising[i - 1]);
  for (let i = slack.length - 2; i >= 0; i--) falling[i] = Math.min(falling[i], falling[i + 1]);
  const ordered = rising.map((value, i) => (value + falling[i]) / 2);
  const room = (1 - LEAST_GAP) * whole;
  const low = closed ? (ordered[0] + ordered[ordered.length - 1] - room) / 2 : 0;
  return ordered.map((value, i) => clamp(value, low, low + room) - (1 - LEAST_GAP) * starts[i]);
}

/** `legs` lead from each point of the run to the next. */
function runRail(run: Run, legs: Shape[]): Rail {
  const line = new Line(legs.flat(), run.closed);
  const stops = [0];
  let passed = 0;
  for (const leg of legs) {
    passed += leg.length;
    stops.push(line.lengths[passed - 1]);
  }
  const whole = stops[legs.length];
  const starts = stops.slice(run.closed ? 0 : 1, -1);
  const before = run.closed ? [stops[legs.length - 1] - whole, ...stops] : stops;
  const after = stops.slice(run.closed ? 1 : 2);
  const directions = (offsets: readonly number[]): Vec3[] =>
    offsets.map((offset, i) => unit(minus(line.at(after[i] + offset), line.at(before[i] + offset))));
  const rail: Rail = {
    places: slidersIn(run),
    confine: (offsets) => keptInOrder(offsets, starts, whole, run.closed),
    positions: (offsets) => offsets.map((offset, i) => line.at(starts[i] + offset)),
    directions,
  };
  if (run.onCurve) return rail;
  const still = starts.map(() => 0);
  const [origins, tangents] = [rail.positions(still), directions(still)];
  const positions: Rail['positions'] = (offsets) =>
    offsets.map((offset, i) => stepped(origins[i], tangents[i], offset));
  return { ...rail, positions, directions: () => tangents };
}

function legsOf<Leg>({ landmarks, closed }: Run, between: (from: number, to: number) => Leg): Leg[] {
  const ends = [...landmarks.slice(1), ...(closed ? [landmarks[0]] : [])];
  return ends.map((end, i) => between(landmarks[i], end));
}

function pathBetween(surface: Surface, from: Vec3, to: Vec3): Shape | undefined {
  try {
    return shortestPath(surface, { position: from }, { position: to }).points.map(({ position }) => position);
  } catch (error) {
    if (error instanceof TautlineError && error.code === 'NO_PATH') return undefined;
    throw error;
  }
}

/** On a mesh, a run follows the shortest path from each point to the next. It ends at a gap, and starts anew beyond. */
function railsOnMesh(run: Run, shape: Shape, surface: Surface): Rail[] {
  const legs = legsOf(run, (from, to) => ({ from, to, path: pathBetween(surface, shape[from], shape[to]) }));
  const gap = legs.findIndex(({ path }) => !path);
  const stretches: (typeof legs)[] = [[]];
  for (const leg of run.closed && gap >= 0 ? [...legs.slice(gap), ...legs.slice(0, gap)] : legs) {
    if (leg.path) stretches[stretches.length - 1].push(leg);
    else stretches.push([]);
  }
  const closed = run.closed && gap < 0;
  return stretches
    .filter((stretch) => stretch.length > 1)
    .map((stretch) => {
      const landmarks = [...stretch.map(({ from }) => from), ...(closed ? [] : [stretch[stretch.length - 1].to])];
      const paths = stretch.map(({ path }) => path as Shape);
      return runRail({ landmarks, closed, onCurve: true }, paths);
    });
}

/** A disc round the point: on the mesh, or else in the plane of its neighbours. */
function surfaceRail(place: number, shape: Shape, surface?: Surface): Rail {
  const snap = (position: Vec3): Vec3 => surface?.locate({ position }).position ?? position;
  const origin = snap(shape[place]);
  const gaps = shape.map((point) => distance(point, shape[place]));
  const nearest = [...shape.keys()].sort((a, b) => gaps[a] - gaps[b]).slice(0, NEIGHBOURS + 1);
  const reach = gaps[nearest[nearest.length - 1]];
  const probes = AXES.flatMap((axis) => [-1, 1].map((side) => stepped(origin, axis, (side * reach) / 20)));
  const plane = axesOf(centred(surface ? probes.map(snap) : nearest.map((other) => shape[other])), 3).slice(0, 2);
  return {
    places: [place, place],
    confine: (offsets) => offsets.map((offset) => offset * Math.min(1, reach / (Math.hypot(...offsets) || 1))),
    positions: ([u, v]) => {
      let position = origin;
      for (let step = 0; step < STEPS; step++)
        position = snap(stepped(stepped(position, plane[0], u / STEPS), plane[1], v / STEPS));
      return [position, position];
    },
    directions: () => plane,
  };
}

/** The surface, if there is one, is in the coordinates of the shape. Only rails of surface sliders keep hold of it. */
export function layRails({ runs, surfaceSliders }: Plan, shape: Shape, surface?: Surface): Rail[] {
  const chords = (run: Run): Shape[] => legsOf(run, (from, to) => [shape[from], shape[to]]);
  return [
    ...runs.flatMap((run) => (surface ? railsOnMesh(run, shape, surface) : runRail(run, chords(run)))),
    ...surfaceSliders.map((place) => surfaceRail(place, shape, surface)),
  ];
}
