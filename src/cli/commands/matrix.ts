import { rm } from 'node:fs/promises';
import { type Command, InvalidArgumentError } from 'commander';
import { locate } from '../../mesh/locate.js';
import { pieceAt } from '../../mesh/point.js';
import type { Surface } from '../../mesh/surface.js';
import type { Method } from '../../mesh/types.js';
import { writeWhole } from '../../node/files.js';
import { MATRIX_FORMATS, type MatrixFormat, matrixChunks } from '../../node/matrix/formats.js';
import { completeJournal, journalPath } from '../../node/matrix/journal.js';
import { computeRows, type RowRange } from '../../node/matrix/pool.js';
import { allRows, rowsOf, type ShardHeader, type Share, shardChunks, shardHeader } from '../../node/matrix/shard.js';
import { METHODS } from '../../search/shortest-path.js';
import { choiceOption, parseDistance, wholeNumber } from '../arguments.js';
import {
  addLandmarkOptions,
  type LandmarkFlags,
  type Landmarks,
  POINTS_HELP,
  placeLandmarks,
  readPointList,
} from '../landmarks.js';
import { matrixOfAll } from '../matrix-all.js';
import { checkMatrixFits, MATRIX_OUTPUT_HELP, printChunks } from '../matrix-output.js';
import { examples, note, UsageError, warn } from '../messages.js';
import { checkOutput, formatOf } from '../output.js';
import { progressBar } from '../progress.js';
import { addSurfaceOptions, MESH_HELP, openSurface, type SurfaceFlags } from '../surface-input.js';

interface MatrixFlags extends SurfaceFlags, LandmarkFlags {
  all?: boolean;
  limit?: number;
  method: Method | 'fast';
  jobs?: number;
  shard?: Share;
  output?: string;
}

type Rows = AsyncIterable<Float64Array>;

/** The landmarks on the most crowded piece are named only if they are this few. */
const FEW = 5;

function parseShare(text: string): Share {
  const [shard, of] = /^(\d{1,9})\/(\d{1,9})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (shard >= 1 && shard <= of) return { shard, of };
  throw new InvalidArgumentError('Give K/N with K from 1 to N, such as 2/8.');
}

function checkedFormat({ output, shard }: MatrixFlags, inputs: string[]): MatrixFormat {
  if (output === undefined) return 'csv';
  if (shard && /\.npy$/i.test(output)) {
    throw new UsageError(`${output}: a shard is always CSV; tautline merge can make a .npy of the shards`);
  }
  const format = shard ? 'csv' : formatOf(output, MATRIX_FORMATS);
  checkOutput(output, inputs);
  checkOutput(journalPath(output), inputs);
  return format;
}

function warnOfSeparatePieces({ topology }: Surface, { labels, points }: Landmarks): void {
  const pieces = new Map<number, string[]>();
  for (const [i, point] of points.entries()) {
    const piece = pieceAt(topology, locate(topology, point));
    if (!pieces.get(piece)?.push(labels[i])) pieces.set(piece, [labels[i]]);
  }
  if (pieces.size < 2) return;
  const [crowd, ...strays] = [...pieces.values()].sort((a, b) => b.length - a.length);
  const groups = [...strays, crowd.length > FEW ? [`the other ${crowd.length}`] : crowd];
  const names = groups.map((group) => `(${group.join(', ')})`).join(', ');
  const advice = topology.parts?.maskedFaces ? 'check the mask, or try' : 'try';
  warn(
    `landmarks on ${pieces.size} separate pieces are inf apart: ${names}; if they should touch, ${advice} a larger --weld`,
  );
}

async function matrixOfPoints(meshPath: string, pointsPath: string, flags: MatrixFlags): Promise<void> {
  const { method, limit, jobs, shard, output } = flags;
  if (limit !== undefined) throw new UsageError('--limit goes with --all; between POINTS every distance is measured');
  if (method === 'fast')
    throw new UsageError(`--method fast goes with --all; for POINTS give one of ${METHODS.join(', ')}`);
  const format = checkedFormat(flags, [meshPath, pointsPath]);
  const surface = await openSurface(meshPath, flags);
  const list = await readPointList(pointsPath, flags, surface.mesh);
  checkMatrixFits({ size: list.points.length, format, shard, output, journal: output && journalPath(output) });
  const landmarks = placeLandmarks(surface, list, flags);
  if (method !== 'euclidean') warnOfSeparatePieces(surface, landmarks);

  const job = { surface, points: landmarks.points, method };
  const header = shardHeader(job, landmarks.labels, shard ?? { shard: 1, of: 1 });
  const all = rowsOf(header);
  const compute = (range: RowRange): Rows => {
    const done = range.start - all.start;
    if (done > 0 && process.stderr.isTTY) note(`Resuming after ${done} of ${all.end - all.start} rows.`);
    return computeRows(job, range, { jobs, onProgress: progressBar('Measuring') });
  };
  const chunks = (source: ShardHeader, rows: Rows): AsyncIterable<string | Uint8Array> =>
    shard ? shardChunks(source, rows) : matrixChunks(source.labels, rows, format);

  if (output === undefined) return printChunks(chunks(header, compute(all)));
  const journal = journalPath(output);
  const completed = await completeJournal(journal, header, compute, warn);
  await writeWhole(output, chunks(completed, allRows(journal, header)));
  await rm(journal, { force: true });
}

function checkNoPointFlags(command: Command): void {
  const { options } = addLandmarkOptions(command.createCommand());
  const given = options.find((option) => option.long !== '--verbose' && option.attributeName() in command.opts());
  if (given)
    throw new UsageError(`${given.long} is for placing POINTS, and --all has none; --mask keeps to a part of the mesh`);
}

function matrix(meshPath: string, pointsPath: string | undefined, flags: MatrixFlags, command: Command): Promise<void> {
  if (!flags.all) {
    if (pointsPath === undefined)
      throw new UsageError("missing required argument 'POINTS'; or give --all, for every vertex");
    return matrixOfPoints(meshPath, pointsPath, flags);
  }
  if (pointsPath !== undefined) throw new UsageError(`give POINTS (${pointsPath}) or --all, not both`);
  checkNoPointFlags(command);
  return matrixOfAll(meshPath, flags);
}

export function define(command: Command): void {
  command
    .description('measure between every two landmarks, or every two vertices')
    .argument('<MESH>', MESH_HELP)
    .argument('[POINTS]', POINTS_HELP)
    .option('--all', 'measure between all the vertices, in place of POINTS')
    .option('--limit <R>', 'with --all, leave out the pairs that are further apart than this', parseDistance)
    .option('-o, --output <FILE>', `${MATRIX_OUTPUT_HELP}; if the run is interrupted, the same command resumes it`)
    .addOption(
      choiceOption('--method <M>', 'how to measure (fast is an approximation, for --all)', [
        ...METHODS,
        'fast',
      ]).default('exact'),
    )
    .option('-j, --jobs <N>', 'worker threads, up to one for each core (the default)', wholeNumber(1, 1024))
    .option('--shard <K/N>', 'compute only share K of N of the rows, for tautline merge', parseShare);
  addLandmarkOptions(addSurfaceOptions(command))
    .addHelpText(
      'after',
      examples(
        'tautline matrix skull.ply landmarks.mrk.json -o distances.csv',
        'tautline matrix lh.pial vertices.txt --jobs 8 -o distances.npy',
        'tautline matrix lh.pial vertices.txt --shard 2/16 -o shards/2.csv',
        'tautline matrix lh.pial --all --limit 20 -o near.npz',
      ),
    )
    .action(matrix);
}
