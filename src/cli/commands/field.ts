import { resolve } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { spelledNumber } from '../../io/core/scanner.js';
import { CURVE_FORMATS } from '../../io/curves/write.js';
import type { DocumentCurve } from '../../io/document/types.js';
import { COLOR_MAPS } from '../../io/fields/color-maps.js';
import { FIELD_FORMATS, type SerializeFieldOptions, serializeField } from '../../io/fields/write.js';
import type { PointList } from '../../io/points/types.js';
import { TautlineError } from '../../mesh/errors.js';
import type { Surface } from '../../mesh/surface.js';
import type { Location } from '../../mesh/types.js';
import { writeWhole } from '../../node/files.js';
import { distanceField, FIELD_METHODS, type FieldMethod } from '../../search/field.js';
import { isolines } from '../../search/isolines.js';
import { choiceOption, listOf, parseDistance, parseLocation } from '../arguments.js';
import { documentFor, saveCurves } from '../curves.js';
import {
  addLandmarkOptions,
  type LandmarkFlags,
  POINT_HELP,
  placeLandmarks,
  readPointList,
  readRegion,
  typedPoints,
} from '../landmarks.js';
import { examples, figure, UsageError, warn } from '../messages.js';
import { extensions, planOutput } from '../output.js';
import { progressBar } from '../progress.js';
import { addSurfaceOptions, MESH_HELP, openSurface, type SurfaceFlags } from '../surface-input.js';
import { findFile } from '../value-files.js';

interface FieldFlags extends SurfaceFlags, LandmarkFlags, SerializeFieldOptions {
  from?: Location[];
  points?: string;
  method: FieldMethod;
  limit?: number;
  output?: string;
  isolines?: string;
  levels?: number[];
}

function parseFill(text: string): number {
  const value = text.includes(',') ? undefined : spelledNumber(text.trim());
  if (value === undefined) throw new InvalidArgumentError('Give a number such as -1, or nan or inf.');
  return value;
}

function checkFlags({ from, points, output, isolines, levels }: FieldFlags): void {
  if (!from && points === undefined) throw new UsageError('give the sources with --from P... or --points FILE');
  if (output === undefined && isolines === undefined)
    throw new UsageError('say what to write with -o FILE or --isolines FILE');
  if (output !== undefined && isolines !== undefined && resolve(output) === resolve(isolines)) {
    throw new UsageError('-o and --isolines must name different files');
  }
  if ((isolines === undefined) !== (levels === undefined))
    throw new UsageError('--isolines FILE and --levels D... go together');
}

/** How far the field must go for whole isolines: a face with a corner that is not reached has none. */
function reachFor(surface: Surface, levels: number[]): number {
  const longestEdge = surface.topology.edges.weight.reduce((a, b) => Math.max(a, b), 0);
  return Math.max(...levels) + 2 * longestEdge;
}

function isolineCurves(surface: Surface, distances: Float64Array, levels: number[]): DocumentCurve[] {
  const curves = levels.map((level) =>
    isolines(surface, distances, level).map((line, i, all) => ({
      name: `Distance ${figure(level)}${all.length > 1 ? ` (${i + 1})` : ''}`,
      closed: line.closed,
      anchors: [],
      paths: { [line.method]: line },
    })),
  );
  const bare = `no isoline lies at a distance of ${levels.filter((_, i) => curves[i].length === 0).join(' or ')}`;
  if (curves.every((lines) => lines.length === 0)) throw new TautlineError('BAD_ARGUMENT', bare);
  if (curves.some((lines) => lines.length === 0)) warn(bare);
  return curves.flat();
}

/** A region may well reach past the mask, and then the rest of it is the source. */
async function readSources(spec: string, surface: Surface, flags: FieldFlags): Promise<PointList> {
  const region = await readRegion(spec, flags, surface.mesh);
  if (!region) return readPointList(spec, flags, surface.mesh);
  const { nodeOf } = surface.topology;
  const points = region.points.filter(({ location }) => 'vertex' in location && nodeOf[location.vertex] >= 0);
  const lost = region.points.length - points.length;
  const cause = `${spec}: ${lost} of its ${region.points.length} vertices are masked or in no face`;
  if (points.length === 0) throw new TautlineError('BAD_LOCATION', cause);
  if (lost > 0) warn(`${cause}, and are not sources`);
  return { ...region, points };
}

async function field(meshPath: string, flags: FieldFlags): Promise<void> {
  const { from, points, method, limit = Infinity, levels = [] } = flags;
  checkFlags(flags);
  const inputs = [meshPath, points && findFile(points)?.path];
  const map = planOutput(flags.output, FIELD_FORMATS, inputs);
  const lines = planOutput(flags.isolines, CURVE_FORMATS, inputs);
  const surface = await openSurface(meshPath, flags);
  const lists = from ? [typedPoints(from)] : [];
  if (points !== undefined) lists.push(await readSources(points, surface, flags));
  const sources = lists.flatMap((list) => placeLandmarks(surface, list, flags).points);
  const reach = Math.max(map ? limit : 0, lines ? reachFor(surface, levels) : 0);
  const { distances, nearest } = distanceField(surface, sources, {
    method,
    limit: reach,
    onProgress: progressBar('Measuring'),
  });
  if (lines) {
    const document = documentFor(surface, meshPath, isolineCurves(surface, distances, [...new Set(levels)]), flags);
    await saveCurves(lines, document, flags.meshUnit ?? surface.mesh.unit);
  }
  if (!map) return;
  const limited = {
    distances: distances.map((distance) => (distance <= limit ? distance : Infinity)),
    nearest: nearest.map((source, vertex) => (distances[vertex] <= limit ? source : -1)),
  };
  await writeWhole(map.path, await serializeField(surface.mesh, limited, map.format, { ...flags, onWarning: warn }));
}

export function define(command: Command): void {
  command
    .description("write each vertex's distance to the nearest source, and which source that is")
    .argument('<MESH>', MESH_HELP)
    .option('--from <P...>', `the sources: each ${POINT_HELP}`, listOf(parseLocation))
    .option('--points <FILE[:NAME]>', "take sources from a file of points, a label, or an annotation's region")
    .option('-o, --output <FILE>', `write the field: ${extensions(FIELD_FORMATS)}`)
    .addOption(choiceOption('--method <M>', 'how to measure', FIELD_METHODS).default('exact'))
    .option('--limit <R>', 'go no further than this', parseDistance)
    .option('--fill <V>', 'the distance to write for vertices that are not reached (default: inf)', parseFill)
    .addOption(choiceOption('--color-map <NAME>', 'the colours of a .ply or .glb', COLOR_MAPS))
    .option('--invert', 'run the colour map backward')
    .option('--isolines <FILE>', `write lines of equal distance: ${extensions(CURVE_FORMATS)}`)
    .option('--levels <D...>', 'the distances of the isolines', listOf(parseDistance));
  addLandmarkOptions(addSurfaceOptions(command))
    .addHelpText(
      'after',
      examples(
        'tautline field lh.pial --from 1200 --limit 10 --fill -1 -o near.func.gii',
        'tautline field lh.pial --points lh.aparc.annot:insula --mask lh.cortex.label -o insula.func.gii',
        'tautline field skull.ply --from 120 -4.5,2,11 --color-map hot-metal -o map.ply',
        'tautline field skull.ply --points landmarks.fcsv --method fast -o cells.csv',
        'tautline field skull.ply --from 120 --levels 5 10 --isolines rings.json',
      ),
    )
    .action(field);
}
