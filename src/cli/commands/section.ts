import { type Command, InvalidArgumentError, Option } from 'commander';
import { type Plane, type Section, sections } from '../../curve/sections.js';
import { CURVE_FORMATS } from '../../io/curves/write.js';
import { jsonLines } from '../../io/document/layout.js';
import { TautlineError } from '../../mesh/errors.js';
import type { Surface } from '../../mesh/surface.js';
import type { Location, Vec3 } from '../../mesh/types.js';
import { cross, minus, norm } from '../../mesh/vector.js';
import { listOf, once, parseLocation } from '../arguments.js';
import { documentFor, saveCurves } from '../curves.js';
import { printLines } from '../lines.js';
import { examples, figure, printTable, UsageError } from '../messages.js';
import { extensions, planOutput } from '../output.js';
import { addSurfaceOptions, MESH_HELP, openSurface, type SurfaceFlags } from '../surface-input.js';

interface SectionFlags extends SurfaceFlags {
  origin?: Location;
  normal?: Vec3;
  through?: Location[];
  json?: boolean;
  output?: string;
}

/** Three points whose angle has a sine below this are in line. */
const IN_LINE = 1e-9;

function parseDirection(text: string): Vec3 {
  const location = text.split(',').length === 3 ? parseLocation(text) : undefined;
  if (location && 'position' in location && location.position.some(Boolean)) return location.position;
  throw new InvalidArgumentError('Give a direction as x,y,z, such as 0,0,1.');
}

function planeThrough([origin, ...others]: Vec3[]): Plane {
  const [u, v] = others.map((point) => minus(point, origin));
  const normal = cross(u, v);
  if (norm(...normal) > IN_LINE * norm(...u) * norm(...v)) return { origin, normal };
  throw new UsageError('the three points of --through are in line, and so fix no plane');
}

/** Checks the flags before the mesh is read. A position is not snapped: a plane's points need not be on the surface. */
function planPlane({ origin, normal, through }: SectionFlags): (surface: Surface) => Plane {
  const positionOf = (surface: Surface, point: Location): Vec3 =>
    'position' in point ? point.position : surface.locate(point).position;
  if (origin && normal) return (surface) => ({ origin: positionOf(surface, origin), normal });
  if (through?.length === 3) return (surface) => planeThrough(through.map((point) => positionOf(surface, point)));
  throw new UsageError('give the plane by --origin and --normal, or by --through three times');
}

function printSections(found: Section[]): void {
  printTable([
    ['section', 'length', 'girth', 'closed', 'points'],
    ...found.map(({ length, girth, closed, points }, i) => [
      i + 1,
      figure(length),
      figure(girth),
      closed ? 'yes' : 'no',
      points.length,
    ]),
  ]);
}

async function section(meshPath: string, flags: SectionFlags): Promise<void> {
  const planeOn = planPlane(flags);
  const output = planOutput(flags.output, CURVE_FORMATS, [meshPath]);
  const surface = await openSurface(meshPath, flags);
  const found = sections(surface, planeOn(surface));
  if (found.length === 0) {
    const [min, max] = [surface.report.bounds.min, surface.report.bounds.max].map((at) => at.map((x) => figure(x, 6)));
    throw new TautlineError('BAD_ARGUMENT', `the plane does not cut ${meshPath}, which lies between ${min} and ${max}`);
  }
  if (!output && !flags.json) return printSections(found);
  const curves = found.map((path, i) => ({
    name: `Section ${i + 1}`,
    closed: path.closed,
    anchors: [],
    paths: { smoothed: path },
    girth: path.girth,
  }));
  const document = documentFor(surface, meshPath, curves, {});
  if (output) await saveCurves(output, document, surface.mesh.unit);
  return flags.json ? printLines(jsonLines(document)) : printSections(found);
}

export function define(command: Command): void {
  command
    .description('measure where a plane meets the surface: the length, and the girth by a tape')
    .argument('<MESH>', MESH_HELP)
    .option('--origin <P>', 'a point of the plane: a vertex number, or x,y,z', once(parseLocation))
    .option('--normal <X,Y,Z>', 'a direction at right angles to the plane', once(parseDirection))
    .addOption(
      new Option('--through <P>', 'a point of the plane, given three times in place of those two')
        .argParser(listOf(parseLocation))
        .conflicts(['origin', 'normal']),
    )
    .option('--json', 'print the paths document in place of the table')
    .option('-o, --output <FILE>', `write the sections to a file: ${extensions(CURVE_FORMATS)}`);
  addSurfaceOptions(command)
    .addHelpText(
      'after',
      examples(
        'tautline section leg.stl --origin 0,0,120 --normal 0,0,1',
        'tautline section head.ply --through 310 --through 4120 --through 977 -o hat.vtk',
      ),
    )
    .action(section);
}
