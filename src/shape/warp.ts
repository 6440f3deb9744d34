import { optionsOf } from '../mesh/door.js';
import { checkChoice, describeValue, refuseArgument } from '../mesh/errors.js';
import type { Mesh, Vec3 } from '../mesh/types.js';
import { checkArrays, typedMesh } from '../mesh/validate.js';
import { distance, minus, nodePosition, scaled } from '../mesh/vector.js';
import { Bending, type Spline } from './bending.js';
import { Comparison, hasModes, isMean } from './comparison.js';
import { type Entry, entryOf, isList, padded, pointOf, quoted } from './entries.js';
import { matchPoints } from './match.js';
import { centred, centroidSizeOf, fitOf, type Shape } from './procrustes.js';
import { converterOf } from './terms.js';
import type { ShapeInput, ShapeModel, ShapeModes } from './types.js';

/** Targets are at one place if they are within this share of their centroid size. */
const COINCIDENT = 1e-6;

/**
 * Takes a point, a list of points or a mesh from the source's coordinates to the target's.
 *
 * @example
 * const warp: ShapeWarp = thinPlateSpline(source, target);
 * const [moved, warpedMesh] = [warp([1, 2, 3]), warp(mesh)];
 */
export interface ShapeWarp {
  (point: ArrayLike<number>): number[];
  (points: readonly ArrayLike<number>[]): number[][];
  /** A new mesh, without the normals and the scanner's transform, which no longer hold. */
  (mesh: Mesh): Mesh;
  /** 0 for an affine map. It has no factor of 8 pi. */
  bendingEnergy: number;
  /** What was left out or assumed in matching the points. Show them. */
  warnings: string[];
}

function bendingOn(source: Shape, dimensions: number): Bending {
  const bending = source.length > dimensions ? new Bending(source, dimensions) : undefined;
  if (bending && !bending.isFlat) return bending;
  if (dimensions === 2) refuseArgument('a warp needs three or more points that are not on one line');
  return refuseArgument('a warp needs four or more points that are not in one plane; give flat ones as x and y alone');
}

function atVertices({ positions }: Mesh, at: Spline['at']): Float64Array {
  const moved = Float64Array.from(positions);
  for (let vertex = 0; 3 * vertex < moved.length; vertex++) moved.set(at(nodePosition(moved, vertex)), 3 * vertex);
  return moved;
}

/** The points that both have, in pairs. */
function pairsOf(from: Entry, to: Entry, warnings: string[]): { label: string; source: Vec3; target: Vec3 }[] {
  const match = matchPoints(from, to);
  if (typeof match === 'string') refuseArgument(`the target does not match the source: ${match}`);
  if (match.doubt) warnings.push(`in the target, ${match.doubt}`);
  const all = from.labels.map((label, i) => ({ label, source: from.points[i], target: to.points[match.places[i]] }));
  const lacking = all.filter(({ source, target }) => !source || !target).map(({ label }) => label);
  if (lacking.length > 0) warnings.push(`these points are missing on one side, and guide nothing: ${quoted(lacking)}`);
  return all.flatMap(({ label, source, target }) => (source && target ? { label, source, target } : []));
}

/**
 * The smoothest map that takes each point of `source` exactly to its match in `target`. Specimens are matched as in
 * `alignShapes`. A warp in two dimensions leaves z as it is.
 *
 * @example
 * const warp = thinPlateSpline(templateLandmarks, skullLandmarks);
 * const estimate = warp(templateMesh);
 */
export function thinPlateSpline(source: ShapeInput, target: ShapeInput): ShapeWarp {
  const [from, to] = [entryOf(source, 'source'), entryOf(target, 'target')];
  const warnings: string[] = [];
  const pairs = pairsOf(from, to, warnings);
  const [sources, targets] = [pairs.map((pair) => pair.source), pairs.map((pair) => pair.target)];
  const bending = bendingOn(sources, from.dimensions);
  const limit = COINCIDENT * centroidSizeOf(targets);
  const torn = bending.twins.findIndex((twin, i) => distance(targets[twin], targets[i]) > limit);
  if (torn >= 0) {
    const names = quoted([pairs[bending.twins[torn]].label, pairs[torn].label]);
    refuseArgument(`the points ${names} are at one place in the source, but apart in the target; leave one out`);
  }
  const spline = bending.through(targets);
  const at = (position: Vec3): Vec3 => {
    const [x, y, z] = spline.at(position);
    return [x, y, from.dimensions === 2 ? position[2] : z];
  };
  const warpPoint = (given: ArrayLike<number>): number[] => {
    const position = pointOf(given, () => 'a point to warp') ?? [NaN, NaN, NaN];
    if (given?.length < from.dimensions) refuseArgument('this warp has three dimensions, so a point needs x, y and z');
    return at(position).slice(0, given?.length ?? from.dimensions);
  };
  const warpMesh = (mesh: Mesh): Mesh => {
    checkArrays(mesh);
    const { normals, toScanner, ...rest } = typedMesh(mesh);
    const { space = rest.space, unit = rest.unit } = to;
    return { ...rest, positions: atVertices(rest, at), ...(space && { space }), ...(unit && { unit }) };
  };
  const warp = (given: ArrayLike<number> | readonly ArrayLike<number>[] | Mesh): unknown => {
    if (isList(given) && typeof given[0] !== 'number') return (given as ArrayLike<number>[]).map(warpPoint);
    return 'length' in Object(given) ? warpPoint(given as ArrayLike<number>) : warpMesh(given as Mesh);
  };
  return Object.assign(warp, { bendingEnergy: spline.energy, warnings }) as ShapeWarp;
}

/**
 * A mesh that is ready to be warped along a model's modes.
 *
 * @example
 * const warp: ModeWarp = modeWarp(mesh, specimen, model);
 * slider.oninput = () => warp.positionsAt(0, slider.valueAsNumber, attribute.array);
 */
export interface ModeWarp {
  /** The specimen's own score on each mode. */
  scores: number[];
  warnings: string[];
  /**
   * x, y and z of each vertex at a score on a mode, counted from zero. They are written to `into`, if it is given.
   * The first call for a mode solves its spline. After that, a call is one multiplication for each coordinate.
   */
  positionsAt<Out extends Float32Array | Float64Array = Float64Array>(mode: number, score: number, into?: Out): Out;
}

/**
 * Warps a specimen's mesh along the modes of a cohort, which it need not be part of. The specimen must be in the mesh's
 * coordinates, and the mesh keeps its place. By default only the one score changes, so that at the specimen's own the
 * mesh is as it was. With `from: 'mean'` every other score is 0, and a score of 0 shows the cohort's mean.
 *
 * @example
 * const model = shapeModes(cohort);
 * const positions = modeWarp(mesh, specimen, model).positionsAt(0, 2 * Math.sqrt(model.modeVariance[0]));
 */
export function modeWarp(
  mesh: Mesh,
  specimen: ShapeInput,
  model: ShapeModel,
  options: { from?: 'specimen' | 'mean' } = {},
): ModeWarp {
  checkArrays(mesh);
  const { from = 'specimen' } = optionsOf(options);
  checkChoice('from', from, ['specimen', 'mean']);
  if (!isMean(model) || !hasModes(model))
    refuseArgument(`a model, as shapeModes gives, is needed, not ${describeValue(model)}`);
  if (model.dimensions === 2) refuseArgument('a mesh cannot be warped by a cohort in two dimensions');
  const fitted = new Comparison([specimen], { to: model }).finish() as ShapeModes;
  const [scores] = fitted.scores;
  const terms = entryOf(specimen, '1');
  const own = fitted.points[0].map(padded).map(converterOf(fitted, terms));
  const aligned = fitted.aligned[0].map(padded);
  const { turn } = fitOf(aligned, centred(own), 3);
  const scale = centroidSizeOf(own) / centroidSizeOf(aligned);
  const bending = bendingOn(own, 3);
  /** How far each vertex moves, when the aligned points move by `steps`. */
  const shiftsFor = (steps: Shape): Float64Array =>
    atVertices(mesh, bending.through(steps.map((step) => scaled(turn(step), scale))).at);

  const start = Float64Array.from(mesh.positions);
  if (from === 'mean') {
    const toMean = shiftsFor(model.mean.map((point, i) => minus(padded(point), aligned[i])));
    for (let i = 0; i < start.length; i++) start[i] += toMean[i];
  }
  let last: { mode: number; shifts: Float64Array } | undefined;
  const positionsAt = (mode: number, score: number, into: Float32Array | Float64Array = start.slice()): typeof into => {
    if (!model.modes[mode])
      refuseArgument(`the mode must be from 0 to ${scores.length - 1}, not ${describeValue(mode)}`);
    if (!Number.isFinite(score)) refuseArgument(`the score must be a finite number, not ${describeValue(score)}`);
    if (into?.length !== start.length)
      refuseArgument(`into must hold ${start.length} numbers, not ${describeValue(into)}`);
    if (last?.mode !== mode) last = { mode, shifts: shiftsFor(model.modes[mode].map(padded)) };
    const { shifts } = last;
    const amount = from === 'mean' ? score : score - scores[mode];
    for (let i = 0; i < start.length; i++) into[i] = start[i] + amount * shifts[i];
    return into;
  };
  return { scores, warnings: fitted.warnings, positionsAt: positionsAt as ModeWarp['positionsAt'] };
}
