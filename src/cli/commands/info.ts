import type { Command } from 'commander';
import type { Surface } from '../../mesh/surface.js';
import { examples, figure, printJson, printTable } from '../messages.js';
import { addSurfaceOptions, MESH_HELP, openSurface, type SurfaceFlags } from '../surface-input.js';

function describe({ mesh, report }: Surface): (string | number)[][] {
  const { min, max } = report.bounds;
  const triple = (values: number[]): string => values.map((value) => figure(value, 7)).join(', ');
  const arrays = Object.keys(mesh.values ?? {});
  return [
    ['vertices', report.vertices],
    ['triangles', report.triangles],
    ['area', figure(report.area)],
    ['bounds', `${triple(min)}  to  ${triple(max)}`],
    ['size', triple(max.map((value, axis) => value - min[axis]))],
    ['pieces', report.pieces],
    ['open edges', report.openEdges],
    ['non-manifold edges', report.nonManifoldEdges],
    ['degenerate faces', report.degenerateFaces],
    ['stitched vertices', report.stitchedVertices],
    ['unused vertices', report.unusedVertices],
    ...(mesh.space ? [['space', mesh.space]] : []),
    ...(arrays.length > 0 ? [['values', arrays.join(', ')]] : []),
  ];
}

async function info(meshPath: string, flags: SurfaceFlags & { json?: boolean }): Promise<void> {
  const surface = await openSurface(meshPath, flags);
  const { report, mesh } = surface;
  if (flags.json) printJson({ ...report, space: mesh.space, values: mesh.values && Object.keys(mesh.values) });
  else printTable(describe(surface));
}

export function define(command: Command): void {
  command
    .description("report a mesh's size, pieces and flaws")
    .argument('<MESH>', MESH_HELP)
    .option('--json', 'print the report as JSON');
  addSurfaceOptions(command)
    .addHelpText('after', examples('tautline info skull.ply', 'tautline info part.stl --weld 0.01 --json'))
    .action(info);
}
