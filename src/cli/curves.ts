/** What `path` and `trace` share: curves through anchors, by each method, as a table, a document or a file. */
import { basename, resolve } from 'node:path';
import type { Command } from 'commander';
import { type TraceOptions, traceCurve } from '../curve/trace.js';
import { CURVE_FORMATS, type CurveFormat, curveFile, unmarkedPaths } from '../io/curves/write.js';
import { jsonLines } from '../io/document/layout.js';
import type { DocumentCurve, PathsDocument } from '../io/document/types.js';
import { createDocument } from '../io/document/write.js';
import type { PlacedSpecimen } from '../io/points/place.js';
import { runsOf } from '../io/points/specimen.js';
import type { Landmark, Specimen } from '../io/points/types.js';
import { POINT_FORMATS, type PointFormat } from '../io/points/write.js';
import type { Surface } from '../mesh/surface.js';
import type { Method, SurfacePoint } from '../mesh/types.js';
import { writeWhole } from '../node/files.js';
import { METHODS } from '../search/shortest-path.js';
import { choiceOption } from './arguments.js';
import { printCurves } from './curve-tables.js';
import { type LandmarkFlags, saveSpecimens } from './landmarks.js';
import { printLines, writeLines } from './lines.js';
import { UsageError, warn } from './messages.js';
import { extensions, formatOf, type Output, planOutput } from './output.js';
import { progressBar } from './progress.js';

export interface CurveFlags extends LandmarkFlags {
  method?: Method;
  json?: boolean;
  output?: string;
  pointsOut?: string;
}

export interface Outputs {
  curves?: Output<CurveFormat>;
  points: Output<PointFormat>[];
}

const OUTPUT_FORMATS = [...new Set([...CURVE_FORMATS, ...POINT_FORMATS])];

export function addCurveOptions(command: Command): Command {
  return command
    .addOption(choiceOption('--method <M>', 'only this method', METHODS))
    .option('--json', 'print the paths document in place of the table')
    .option('-o, --output <FILE>', `write the curve to a file: ${extensions(OUTPUT_FORMATS)}`)
    .option(
      '--points-out <FILE>',
      `write the points as placed, or the samples, as landmarks: ${extensions(POINT_FORMATS)}`,
    );
}

/** The curve by the method asked for, or else by all that differ: a followed curve has only one way on the surface. */
export function traceByMethods(surface: Surface, anchors: SurfacePoint[], options: TraceOptions): DocumentCurve {
  const { method, closed = false, follow } = options;
  const methods: readonly Method[] = method ? [method] : follow ? ['dijkstra', 'euclidean'] : METHODS;
  const paths = methods.map((each) =>
    traceCurve(surface, anchors, { closed, follow, method: each, onProgress: progressBar(`Measuring (${each})`) }),
  );
  return {
    name: 'Curve 1',
    closed,
    anchors,
    follow,
    paths: Object.fromEntries(paths.map((path) => [path.method, path])),
  };
}

export function documentFor(
  { mesh, report: { maskedFaces } }: Surface,
  meshPath: string,
  curves: DocumentCurve[],
  flags: LandmarkFlags,
): PathsDocument {
  // A document holds copies, but samples may be too many to keep twice.
  const bare = curves.map((curve) => ({ ...curve, maskedFaces, samples: undefined }));
  const document = createDocument({ ...mesh, space: flags.meshSpace ?? mesh.space }, basename(meshPath), bare);
  for (const [i, { samples }] of curves.entries()) if (samples) document.curves[i].samples = samples;
  return document;
}

export async function saveCurves(
  { path, format }: Output<CurveFormat>,
  document: PathsDocument,
  meshUnit: string | undefined,
): Promise<void> {
  const file = await curveFile(document, format, meshUnit);
  unmarkedPaths(document, format).forEach(warn);
  await (file instanceof Uint8Array ? writeWhole(path, file) : writeLines(path, file));
}

/** Checks the outputs before the work begins. A format that holds only points may be asked for with `-o` too. */
export function planOutputs({ output, pointsOut }: CurveFlags, inputs: (string | undefined)[]): Outputs {
  if (output !== undefined && pointsOut !== undefined && resolve(output) === resolve(pointsOut))
    throw new UsageError('--output and --points-out must be different files');
  const isOfPoints = output !== undefined && !CURVE_FORMATS.includes(formatOf(output, OUTPUT_FORMATS) as CurveFormat);
  return {
    curves: isOfPoints ? undefined : planOutput(output, CURVE_FORMATS, inputs),
    points: [isOfPoints ? output : undefined, pointsOut].flatMap(
      (path) => planOutput(path, POINT_FORMATS, inputs) ?? [],
    ),
  };
}

/** The landmarks as they were placed; but those of resampled curves give way to the samples, as one list. */
function landmarksToSave(placed: PlacedSpecimen, curves: DocumentCurve[]): Specimen {
  if (!curves.some(({ samples }) => samples)) return placed;
  const traced = new Set(runsOf(placed).flatMap((run) => run.landmarks));
  const semilandmarks = curves.flatMap(({ name, samples = [] }) =>
    samples.map((location, i) => ({ label: `${name}-${i + 1}`, location })),
  );
  const others: Landmark[] = placed.landmarks.filter((_, place) => !traced.has(place));
  return { ...placed, curves: [], landmarks: others.concat(semilandmarks) };
}

/** Saves the curves and their points where that is asked for, and prints them. */
export async function deliverCurves(
  curves: DocumentCurve[],
  placed: PlacedSpecimen,
  documentOf: (curves: DocumentCurve[]) => PathsDocument,
  { json, ...outputs }: Outputs & { json?: boolean },
): Promise<void> {
  // A table alone needs no document, nor the hash of the mesh in it.
  const document = outputs.curves || json ? documentOf(curves) : undefined;
  if (document && outputs.curves) await saveCurves(outputs.curves, document, placed.unit);
  for (const output of outputs.points) await saveSpecimens(output, [landmarksToSave(placed, curves)]);
  await (document && json ? printLines(jsonLines(document)) : printCurves(curves, placed));
}
