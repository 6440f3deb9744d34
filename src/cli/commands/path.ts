import type { Command } from 'commander';
import { specimenOf } from '../../io/points/specimen.js';
import type { Location } from '../../mesh/types.js';
import { listOf, once, parseLocation } from '../arguments.js';
import {
  addCurveOptions,
  type CurveFlags,
  deliverCurves,
  documentFor,
  planOutputs,
  traceByMethods,
} from '../curves.js';
import { addPlacementOptions, POINT_HELP, placeOnSurface, typedPoints } from '../landmarks.js';
import { examples } from '../messages.js';
import { addSurfaceOptions, MESH_HELP, openSurface, type SurfaceFlags } from '../surface-input.js';

interface PathFlags extends SurfaceFlags, CurveFlags {
  from: Location;
  to: Location;
  via?: Location[];
}

async function path(meshPath: string, flags: PathFlags): Promise<void> {
  const { from, via = [], to, method } = flags;
  const outputs = planOutputs(flags, [meshPath]);
  const surface = await openSurface(meshPath, flags);
  const placed = placeOnSurface(surface, specimenOf(typedPoints([from, ...via, to]), meshPath), flags);
  const anchors = placed.landmarks.flatMap(({ location }) => location ?? []);
  const curve = traceByMethods(surface, anchors, { method });
  await deliverCurves([curve], placed, (curves) => documentFor(surface, meshPath, curves, flags), {
    ...outputs,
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
  addPlacementOptions(addSurfaceOptions(addCurveOptions(command)))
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
