import type { Command } from 'commander';
import { FEATURES } from '../../curve/follow.js';
import { lapsDoubt } from '../../curve/laps.js';
import { tightenLoop } from '../../curve/loop.js';
import { MAX_SAMPLES, resampleCurve } from '../../curve/resample.js';
import { type TraceOptions, traceCurve } from '../../curve/trace.js';
import { naming } from '../../edit/faults.js';
import { quote } from '../../io/core/refuse.js';
import type { DocumentCurve, PathsDocument } from '../../io/document/types.js';
import { curvesOf, isPresent, specimenOf } from '../../io/points/specimen.js';
import type { Specimen } from '../../io/points/types.js';
import { TautlineError } from '../../mesh/errors.js';
import type { Surface } from '../../mesh/surface.js';
import type { SurfacePoint } from '../../mesh/types.js';
import { some } from '../../mesh/wording.js';
import { choiceOption, wholeNumber } from '../arguments.js';
import {
  addCurveOptions,
  type CurveFlags,
  deliverCurves,
  documentFor,
  planOutputs,
  traceByMethods,
} from '../curves.js';
import { type FollowFlags, readFollow, valuesFile } from '../follow-input.js';
import { addLandmarkOptions, POINTS_HELP, placeOnSurface, readRegion, readSpecimen } from '../landmarks.js';
import { examples, UsageError, warn } from '../messages.js';
import { progressBar } from '../progress.js';
import { addSurfaceOptions, MESH_HELP, openSurface, type SurfaceFlags } from '../surface-input.js';
import { findFile } from '../value-files.js';

interface TraceFlags extends SurfaceFlags, CurveFlags, FollowFlags {
  closed?: boolean;
  tighten?: boolean;
  resample?: number;
}

function checkFlags({ method, follow, resample, tighten }: TraceFlags): void {
  if (tighten && method && method !== 'smoothed')
    throw new UsageError(`a tightened loop is a smoothed path, so --tighten cannot go with --method ${method}`);
  if (method === 'euclidean' && resample)
    throw new UsageError('--resample needs a path on the surface, not --method euclidean');
  if (follow !== undefined && !tighten && method && method !== 'dijkstra') {
    throw new UsageError(`a followed curve runs along edges, so --follow cannot go with --method ${method}`);
  }
}

/** Refuses a specimen with nothing to trace, and warns of what will be passed over. */
function checkCurves(specimen: Specimen, file: string, { resample = 0 }: TraceFlags): void {
  const curves = curvesOf(specimen);
  const short = curves.filter(({ landmarks }) => landmarks.length < 2).map(({ name }) => quote(name));
  const count = curves.length - short.length;
  if (curves.length === 0) throw new TautlineError('BAD_FILE', `${file}: it holds no curve, line or list of points`);
  if (count === 0) throw new TautlineError('BAD_FILE', `${file}: a curve needs two or more points`);
  if (count * resample > MAX_SAMPLES)
    throw new UsageError(`${count} curves of ${resample} samples are more than the limit of ${MAX_SAMPLES} in all`);
  if (short.length > 0) warn(`${file}: not traced, for want of two points: ${some(short)}`);
  const traced = new Set(curves.flatMap(({ landmarks }) => landmarks));
  const spare = specimen.landmarks.filter(isPresent).filter((landmark) => !traced.has(landmark));
  if (spare.length > 0)
    warn(`${file}: on no curve, and so not traced: ${some(spare.map(({ label }) => quote(label)))}`);
}

/** Warns of what a document's lengths rested on, and that this run does without. */
function warnOfLosses(
  { curves }: PathsDocument,
  { mesh }: Surface,
  file: string,
  { follow, tighten, mask }: TraceFlags,
): void {
  if (follow === undefined && curves.some((curve) => curve.follow))
    warn(`${file}: its curves followed a feature or costs, and are now the shortest; to follow again, add --follow`);
  if (!tighten && curves.some((curve) => curve.tight))
    warn(`${file}: its loops were pulled tight, and now run through their points; for the girths, add --tighten`);
  if (mask === undefined && curves.some((curve) => curve.maskedFaces))
    warn(`${file}: its curves were measured under a mask, and may now cross it; to keep off it, add --mask`);
  if (!mesh.cutSides && curves.some((curve) => curve.afterCuts))
    warn(
      `${file}: its curves were measured on a cut surface, and its cuts are not made here; trace on the mesh that tautline cut writes`,
    );
}

/** Refuses to tighten a specimen that has no loop, and warns of the curves that are none. */
function checkLoops(specimen: Specimen, file: string): void {
  const curves = curvesOf(specimen).filter(({ landmarks }) => landmarks.length > 1);
  const open = curves.filter(({ closed }) => !closed).map(({ name }) => quote(name));
  if (open.length === curves.length) throw new UsageError(`--tighten needs a loop, and ${file} has none: add --closed`);
  if (open.length > 0) warn(`${file}: open, and so not tightened: ${some(open)}`);
}

/** A loop by its tightened path alone, as any other would be taken for the girth. */
function tightened(surface: Surface, anchors: SurfacePoint[], { follow }: TraceOptions): DocumentCurve {
  const loop = traceCurve(surface, anchors, { closed: true, follow, onProgress: progressBar('Measuring') });
  return {
    name: 'Curve 1',
    closed: true,
    tight: true,
    anchors,
    follow,
    paths: { smoothed: tightenLoop(surface, loop) },
  };
}

async function trace(meshPath: string, pointsPath: string, flags: TraceFlags): Promise<void> {
  const { method, resample } = flags;
  checkFlags(flags);
  const outputs = planOutputs(flags, [meshPath, findFile(pointsPath)?.path, valuesFile(flags.follow)?.path]);
  const surface = await openSurface(meshPath, flags);
  const region = await readRegion(pointsPath, flags, surface.mesh);
  const specimen = region ? specimenOf(region, pointsPath) : await readSpecimen(pointsPath, flags);
  checkCurves(specimen, pointsPath, flags);
  if (specimen.document) warnOfLosses(specimen.document, surface, pointsPath, flags);
  if (flags.tighten && !flags.closed) checkLoops(specimen, pointsPath);
  if (region && region.points.length > 2)
    warn(`${pointsPath}: this is a region, whose vertices are joined in the file's order`);
  const follow = await readFollow(surface, flags);
  const placed = placeOnSurface(surface, specimen, flags);
  const runs = curvesOf(placed).filter(({ landmarks }) => landmarks.length > 1);
  const curves = runs.map(({ name, closed, landmarks }) => {
    const anchors = landmarks.map(({ location }) => location);
    const options = { method, follow, closed: closed || flags.closed };
    const way = flags.tighten && options.closed ? tightened : traceByMethods;
    const measure = (): DocumentCurve => way(surface, anchors, options);
    const curve = runs.length > 1 ? naming(`curve ${quote(name)}`, measure) : measure();
    const doubt = curve.tight && curve.paths.smoothed && lapsDoubt(surface, curve.paths.smoothed);
    if (doubt) warn(`curve ${quote(name)}: ${doubt}`);
    return {
      ...curve,
      name,
      samples: resample ? resampleCurve(surface, Object.values(curve.paths)[0], resample) : undefined,
    };
  });
  await deliverCurves(curves, placed, (all) => documentFor(surface, meshPath, all, flags), {
    ...outputs,
    json: flags.json,
  });
}

export function define(command: Command): void {
  command
    .description('trace each curve of a file, or one curve through its points')
    .argument('<MESH>', MESH_HELP)
    .argument('<POINTS>', POINTS_HELP)
    .option('--closed', 'lead the last point back to the first, whatever the file says')
    .option('--tighten', 'pull each closed curve tight, off its points, to measure a girth')
    .option(
      '--follow <F>',
      `cling to ${FEATURES.join(', ')}, or to low per-vertex costs: FILE, FILE:ARRAY or an array of the mesh`,
    )
    .addOption(choiceOption('--prefer <END>', 'follow one end of values that are not costs', ['low', 'high']))
    .option('--resample <N>', 'add N points at equal arc length', wholeNumber(2, MAX_SAMPLES));
  addLandmarkOptions(addSurfaceOptions(addCurveOptions(command)))
    .addHelpText(
      'after',
      examples(
        'tautline trace skull.ply orbit.mrk.json --closed -o orbit.json',
        'tautline trace leg.stl ankle.csv --closed --tighten',
        'tautline trace skull.ply suture.csv --follow valleys --resample 20 -o semilandmarks.csv',
        'tautline trace jaw.ply jaws.tps --specimen AMNH-12 --resample 30 --points-out AMNH-12.mrk.json',
        'tautline trace lh.pial ends.txt --follow lh.sulc --prefer high',
      ),
    )
    .action(trace);
}
