/** What `path` and `trace` share: one curve through anchors, by each method, as a table, a document or a file. */
import { basename } from 'node:path';
import type { Command } from 'commander';
import { type TraceOptions, traceCurve } from '../curve/trace.js';
import { CURVE_FORMATS, type CurveFormat, serializeCurves } from '../io/curves/write.js';
import type { DocumentCurve, PathsDocument } from '../io/document/types.js';
import { createDocument, serializeDocument } from '../io/document/write.js';
import type { Surface } from '../mesh/surface.js';
import type { Method, Path, SurfacePoint } from '../mesh/types.js';
import { writeWhole } from '../node/files.js';
import { METHODS } from '../search/shortest-path.js';
import { choiceOption } from './arguments.js';
import type { LandmarkFlags, Landmarks } from './landmarks.js';
import { figure, print, printTable } from './messages.js';
import { extensions, type Output } from './output.js';
import { progressBar } from './progress.js';

export interface CurveFlags extends LandmarkFlags {
  method?: Method;
  json?: boolean;
  output?: string;
}

export function addCurveOptions(command: Command): Command {
  return command
    .addOption(choiceOption('--method <M>', 'only this method', METHODS))
    .option('--json', 'print the paths document in place of the table')
    .option('-o, --output <FILE>', `write the curve to a file: ${extensions(CURVE_FORMATS)}`);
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
  { mesh }: Surface,
  meshPath: string,
  curves: DocumentCurve[],
  flags: LandmarkFlags,
): PathsDocument {
  return createDocument({ ...mesh, space: flags.meshSpace ?? mesh.space }, basename(meshPath), curves);
}

export async function saveCurves({ path, format }: Output<CurveFormat>, document: PathsDocument): Promise<void> {
  await writeWhole(path, await serializeCurves(document, format));
}

function printLengths(paths: Path[]): void {
  const hasCost = paths.some((path) => path.cost !== undefined);
  const row = ({ method, length, points, cost }: Path): (string | number)[] =>
    cost === undefined
      ? [method, figure(length), points.length]
      : ['followed', figure(length), points.length, figure(cost)];
  printTable([['method', 'length', 'points', ...(hasCost ? ['cost'] : [])], ...paths.map(row)]);
}

function printPoints(
  heading: string[],
  rows: [label: string | number, point: SurfacePoint, ...more: string[]][],
): void {
  const [first, ...more] = heading;
  const lines = rows.map(([label, { position }, ...rest]) => [
    label,
    ...position.map((value) => figure(value)),
    ...rest,
  ]);
  print('\n');
  printTable([[first, 'x', 'y', 'z', ...more], ...lines]);
}

/** The anchors are listed only if they had to be moved. */
function printTables({ paths, samples }: DocumentCurve, { labels, points, moved }: Landmarks): void {
  printLengths(Object.values(paths));
  if (moved.some((distance) => distance > 0)) {
    printPoints(
      ['anchor', 'moved'],
      points.map((point, i) => [labels[i], point, figure(moved[i], 3)]),
    );
  }
  if (samples)
    printPoints(
      ['sample'],
      samples.map((point, i) => [i + 1, point]),
    );
}

/** Saves a curve if there is an output, and prints it. A table alone needs no document, nor the hash of the mesh in it. */
export async function deliverCurve(
  curve: DocumentCurve,
  anchors: Landmarks,
  documentOf: (curves: DocumentCurve[]) => PathsDocument,
  { output, json }: { output?: Output<CurveFormat>; json?: boolean },
): Promise<void> {
  if (output) await saveCurves(output, documentOf([curve]));
  if (json) print(serializeDocument(documentOf([curve])));
  else printTables(curve, anchors);
}
