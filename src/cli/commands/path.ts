import type { Command } from 'commander';
import { CURVE_FORMATS } from '../../io/curves/write.js';
import type { Location } from '../../mesh/types.js';
import { listOf, once, parseLocation } from '../arguments.js';
import { addCurveOptions, type CurveFlags, deliverCurve, documentFor, traceByMethods } from '../curves.js';
import { addLandmarkOptions, POINT_HELP, placeLandmarks, typedPoints } from '../landmarks.js';
import { examples } from '../messages.js';
import { planOutput } from '../output.js';
import { addSurfaceOptions, MESH_HELP, openSurface, type SurfaceFlags } from '../surface-input.js';

interface PathFlags extends SurfaceFlags, CurveFlags {
  from: Location;
  to: Location;
  via?: Location[];
}

async function path(meshPath: string, flags: PathFlags): Promise<void> {
  const { from, via = [], to, method } = flags;
  const output = planOutput(flags.output, CURVE_FORMATS, [meshPath]);
  const surface = await openSurface(meshPath, flags);
  const anchors = placeLandmarks(surface, typedPoints([from, ...via, to]), flags);
  const curve = traceByMethods(surface, anchors.points, { method });
  await deliverCurve(curve, anchors, (curves) => documentFor(surface, meshPath, curves, flags), {
    output,
    json: flags.json,
  });
}

export function define(command: Command): void {
  command
    .description('measure the shortest path between two points, by all four methods')
    .argument('<MESH>', MESH_HELP)
    .requiredOption('--from <P>', `the start: ${POINT_HELP}`, once(parseLocation))
    .requiredOption('--to <P>', 'the end', once(parseLocation))
    .option('--via <P>', 'a point to pass through; may be given many times', listOf(parseLocation));
  addLandmarkOptions(addSurfaceOptions(addCurveOptions(command)))
    .addHelpText(
      'after',
      examples(
        'tautline path skull.ply --from 120 --to 4500',
        'tautline path skull.ply --from -4.5,2,11 --via 0,9,14 --to 4.5,2,11 --method exact --json',
        'tautline path lh.pial --from 120 --to 4500 -o path.vtk',
      ),
    )
    .action(path);
}
