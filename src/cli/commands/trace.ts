import type { Command } from 'commander';
import { FEATURES } from '../../curve/follow.js';
import { resampleCurve } from '../../curve/resample.js';
import { CURVE_FORMATS } from '../../io/curves/write.js';
import { TautlineError } from '../../mesh/errors.js';
import { choiceOption, wholeNumber } from '../arguments.js';
import { addCurveOptions, type CurveFlags, deliverCurve, documentFor, traceByMethods } from '../curves.js';
import { type FollowFlags, readFollow, valuesFile } from '../follow-input.js';
import { addLandmarkOptions, POINTS_HELP, placeLandmarks, readPointList } from '../landmarks.js';
import { examples, UsageError } from '../messages.js';
import { planOutput } from '../output.js';
import { addSurfaceOptions, MESH_HELP, openSurface, type SurfaceFlags } from '../surface-input.js';

interface TraceFlags extends SurfaceFlags, CurveFlags, FollowFlags {
  closed?: boolean;
  resample?: number;
}

function checkFlags({ method, follow, resample }: TraceFlags): void {
  if (method === 'euclidean' && resample)
    throw new UsageError('--resample needs a path on the surface, not --method euclidean');
  if (follow !== undefined && method && method !== 'dijkstra') {
    throw new UsageError(`a followed curve runs along edges, so --follow cannot go with --method ${method}`);
  }
}

async function trace(meshPath: string, pointsPath: string, flags: TraceFlags): Promise<void> {
  const { method, closed, resample } = flags;
  checkFlags(flags);
  const output = planOutput(flags.output, CURVE_FORMATS, [meshPath, pointsPath, valuesFile(flags.follow)?.path]);
  const list = await readPointList(pointsPath);
  if (list.points.length < 2) throw new TautlineError('BAD_FILE', `${pointsPath}: a curve needs two or more points`);
  const surface = await openSurface(meshPath, flags);
  const follow = await readFollow(surface, flags);
  const anchors = placeLandmarks(surface, list, flags);
  const curve = traceByMethods(surface, anchors.points, { method, closed, follow });
  if (resample) curve.samples = resampleCurve(surface, Object.values(curve.paths)[0], resample);
  await deliverCurve(curve, anchors, (curves) => documentFor(surface, meshPath, curves, flags), {
    output,
    json: flags.json,
  });
}

export function define(command: Command): void {
  command
    .description('trace a curve through the points of a file')
    .argument('<MESH>', MESH_HELP)
    .argument('<POINTS>', POINTS_HELP)
    .option('--closed', 'lead the last point back to the first')
    .option(
      '--follow <F>',
      `cling to ${FEATURES.join(', ')}, or to low per-vertex costs: FILE, FILE:ARRAY or an array of the mesh`,
    )
    .addOption(choiceOption('--prefer <END>', 'follow one end of values that are not costs', ['low', 'high']))
    .option('--resample <N>', 'add N points at equal arc length', wholeNumber(2, 1_000_000));
  addLandmarkOptions(addSurfaceOptions(addCurveOptions(command)))
    .addHelpText(
      'after',
      examples(
        'tautline trace skull.ply orbit.mrk.json --closed -o orbit.json',
        'tautline trace skull.ply suture.csv --follow valleys --resample 20 -o semilandmarks.csv',
        'tautline trace lh.pial ends.txt --follow lh.sulc --prefer high',
      ),
    )
    .action(trace);
}
