import type { Command } from 'commander';
import { listNames } from '../../io/values/layer.js';
import type { Surface } from '../../mesh/surface.js';
import { examples, figure, printJson, printTable, UsageError } from '../messages.js';
import { statIfThere } from '../output.js';
import { addScanOptions, SCAN_HELP, type ScanFlags } from '../scan-input.js';
import { addSurfaceOptions, MESH_HELP, openSurface, type SurfaceFlags } from '../surface-input.js';

type InfoFlags = SurfaceFlags & ScanFlags & { json?: boolean };

function describe({ mesh, report }: Surface): (string | number)[][] {
  const { min, max } = report.bounds;
  const triple = (values: number[]): string => values.map((value) => figure(value, 7)).join(', ');
  const arrays = Object.keys(mesh.values ?? {});
  const { toScanner } = mesh;
  const rows: [string, string | number | undefined][] = [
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
    ['T-junctions', report.tJunctions],
    ['unused vertices', report.unusedVertices],
    ['masked faces', report.maskedFaces],
    ['space', mesh.space],
    ['unit', mesh.unit],
    ['structure', mesh.structure],
    ['origin in scanner', toScanner && triple([toScanner[3], toScanner[7], toScanner[11]])],
    ['values', arrays.length > 0 ? listNames(arrays) : undefined],
  ];
  return rows.flatMap(([name, value]) => (value === undefined ? [] : [[name, value]]));
}

async function reportMesh(meshPath: string, flags: InfoFlags): Promise<void> {
  const surface = await openSurface(meshPath, flags);
  const { report, mesh, warnings } = surface;
  const { space, unit, structure, toScanner } = mesh;
  const values = mesh.values && Object.keys(mesh.values);
  if (flags.json) printJson({ ...report, space, unit, structure, toScanner, values, warnings });
  else printTable(describe(surface));
}

async function info(path: string, flags: InfoFlags): Promise<void> {
  const isScan = await (await import('../../node/scan-disk.js')).isScanPath(path);
  const foreign = (isScan ? ['weld', 'mask'] : ['series', 'spacing', 'crop', 'shrink']).find((flag) => flag in flags);
  if (foreign && statIfThere(path))
    throw new UsageError(`--${foreign} does not apply: ${path} is ${isScan ? 'a' : 'no'} scan`);
  await (isScan ? (await import('../scan-report.js')).reportScan(path, flags) : reportMesh(path, flags));
}

export function define(command: Command): void {
  command
    .description("report a mesh's size, pieces and flaws, or a scan's grid and values")
    .argument('<MESH|SCAN>', `${MESH_HELP}; or ${SCAN_HELP}`)
    .option('--json', 'print the report as JSON');
  addScanOptions(addSurfaceOptions(command))
    .addHelpText(
      'after',
      examples(
        'tautline info skull.ply',
        'tautline info part.stl --weld 0.01 --json',
        'tautline info dicom/ --series 2',
      ),
    )
    .action(info);
}
