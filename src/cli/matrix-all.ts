/** `matrix --all`, and the `merge` of its shards. */
import { lstatSync, realpathSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { inUnits } from '../mesh/byte-sizes.js';
import { TautlineError } from '../mesh/errors.js';
import {
  ALL_FORMATS,
  type AllFormat,
  assemble,
  entriesOf,
  outputBytes,
  publishShard,
} from '../node/matrix/all/assemble.js';
import { fillJournal, findBookmark } from '../node/matrix/all/journal.js';
import { planRun } from '../node/matrix/all/plan.js';
import { RowFile, type RowFileHeader, shareOf } from '../node/matrix/all/row-file.js';
import { journalPath } from '../node/matrix/journal.js';
import { inOrderOfRows } from '../node/matrix/merge.js';
import { checkRoom, type Need } from '../node/matrix/room.js';
import type { Share } from '../node/matrix/shard.js';
import { FIELD_METHODS, type FieldMethod } from '../search/field.js';
import { DISK_ADVICE, LARGE } from './matrix-output.js';
import { note, UsageError, warn } from './messages.js';
import { checkOutput, formatOf, type Output, statIfThere } from './output.js';
import { progressBar } from './progress.js';
import { openSurface, type SurfaceFlags } from './surface-input.js';

export interface AllFlags extends SurfaceFlags {
  method: string;
  limit?: number;
  jobs?: number;
  shard?: Share;
  output?: string;
}

const NAMES = 'FILE.npy, or with --limit FILE.npz';

function checkedMethod(method: string): FieldMethod {
  const found = FIELD_METHODS.find((each) => each === method);
  if (found) return found;
  throw new UsageError(`--all measures by ${FIELD_METHODS.join(', ')}; --method ${method} needs POINTS`);
}

/** The file that a path leads to, so that a link is written through and not replaced. */
function checkedTarget(path: string, inputs: readonly string[]): string {
  checkOutput(path, inputs);
  return statIfThere(path) && lstatSync(path).isSymbolicLink() ? realpathSync(path) : path;
}

function checkedFormat(path: string, limit: number | undefined): AllFormat {
  const format = formatOf(path, ALL_FORMATS);
  if (format === 'npz' && limit === undefined) {
    throw new UsageError(`${path}: a sparse matrix must be measured with --limit; without one, write a .npy`);
  }
  return format;
}

function checkShardName(path: string): undefined {
  if (!/\.(npy|npz|csv)$/i.test(path)) return;
  const advice = `name it like 2.shard, and tautline merge makes the matrix`;
  throw new UsageError(`${path}: a shard of --all has a format of its own; ${advice}`);
}

function needFor(path: string, bytes: number): Need {
  return { what: path, folder: dirname(path), bytes, advice: DISK_ADVICE };
}

/** Refuses files that there is no room for. */
function checkFits(needs: Need[], { limit }: RowFileHeader, format?: AllFormat): void {
  const isSparse = limit !== undefined && format !== 'npy';
  checkRoom(needs, undefined, isSparse ? 'use a smaller --limit' : 'write a .npz with a --limit');
}

async function writeMatrix(files: readonly RowFile[], output: Output<AllFormat>): Promise<void> {
  const { header } = files[0];
  checkFits(
    [needFor(output.path, outputBytes(output.format, header.vertices, entriesOf(files)))],
    header,
    output.format,
  );
  await assemble(files, output, progressBar('Writing'));
}

/** Opens files of rows for as long as `use` takes. */
async function withRowFiles(paths: readonly string[], use: (files: RowFile[]) => Promise<void>): Promise<void> {
  const files: RowFile[] = [];
  try {
    for (const path of paths) {
      const file = RowFile.open(path);
      if (!file) throw new TautlineError('BAD_FILE', `${path}: not a shard of tautline matrix --all`);
      files.push(file);
    }
    await use(files);
  } finally {
    for (const file of files) file.close();
  }
}

export async function matrixOfAll(meshPath: string, flags: AllFlags): Promise<void> {
  const { limit, jobs, shard, output } = flags;
  const method = checkedMethod(flags.method);
  if (output === undefined) throw new UsageError(`--all needs a file to write: -o ${shard ? 'FILE.shard' : NAMES}`);
  const format = shard ? checkShardName(output) : checkedFormat(output, limit);
  const path = checkedTarget(output, [meshPath]);
  const journal = journalPath(path);
  checkOutput(journal, [meshPath]);

  const plan = planRun({ surface: await openSurface(meshPath, flags), method, limit }, shard ?? { shard: 1, of: 1 });
  const { header } = plan;
  const bookmark = findBookmark(journal, header, warn);
  const bytes = format ? outputBytes(format, header.vertices, plan.entries) : plan.bytes;
  const growth = needFor(journal, Math.max(0, plan.bytes - (statIfThere(journal)?.size ?? 0)));
  checkFits(format ? [needFor(path, bytes), growth] : [growth], header, format);
  if (bytes >= LARGE) note(`${output} will be about ${inUnits(bytes)}.`);

  const { start, end } = shareOf(header);
  if (bookmark.rows > 0 && process.stderr.isTTY) note(`Resuming after ${bookmark.rows} of ${end - start} rows.`);
  await fillJournal(journal, plan, bookmark, { jobs, onProgress: progressBar('Measuring') });
  await withRowFiles([journal], (files) =>
    format ? writeMatrix(files, { path, format }) : publishShard(files[0], path),
  );
  await rm(journal, { force: true });
}

export function isShardOfAll(path: string): boolean {
  const file = statIfThere(path)?.isFile() ? RowFile.open(path) : undefined;
  file?.close();
  return file !== undefined;
}

export async function mergeAll(paths: readonly string[], output: string | undefined): Promise<void> {
  if (output === undefined) throw new UsageError('shards of --all need a file to write: -o FILE.npy or FILE.npz');
  const path = checkedTarget(output, paths);
  await withRowFiles(paths, async (files) => {
    const [first] = files;
    const other = files.find(({ header }) => header.version !== first.header.version);
    if (other) {
      const [a, b] = [other, first].map((file) => `${file.path} (${file.header.version})`);
      throw new TautlineError('BAD_FILE', `${a} and ${b} are from different versions of Tautline; run them with one`);
    }
    const shards = inOrderOfRows(files, 'mesh, mask, weld, method or limit');
    await writeMatrix(shards, { path, format: checkedFormat(output, first.header.limit) });
  });
}
