import { existsSync } from 'node:fs';
import { open, rm } from 'node:fs/promises';
import { TautlineError } from '../../mesh/errors.js';
import { fileError, writeWhole } from '../files.js';
import { findDisagreement } from './agreement.js';
import type { RowRange } from './pool.js';
import {
  allRows,
  headerLines,
  isFromOtherRelease,
  readHeader,
  rowLine,
  rowsOf,
  type ShardHeader,
  soundRows,
} from './shard.js';

/** Where a journal stands: the next row to compute, and the offset to write it at. */
interface Bookmark {
  row: number;
  offset: number;
}

type Compute = (range: RowRange) => AsyncIterable<Float64Array>;
type Warn = (text: string) => void;

/** The file in which a run keeps its rows until the matrix is whole. */
export function journalPath(output: string): string {
  return `${output}.partial`;
}

async function isResumable(path: string, header: ShardHeader, onWarning: Warn): Promise<boolean> {
  if (!existsSync(path)) return false;
  const found = await readHeader(path).catch((cause) => {
    throw new TautlineError('BAD_FILE', `${path} is in the way: it is not a run to resume; move or delete it`, {
      cause,
    });
  });
  if (found.job === header.job && found.shard === header.shard && found.of === header.of) return true;
  const or = isFromOtherRelease(found) ? ', or by a version of Tautline that read them differently' : '';
  onWarning(`${path} was begun with another mesh, points, mask, weld, method or shard${or}: starting again`);
  return false;
}

async function openJournal(path: string, header: ShardHeader, onWarning: Warn): Promise<Bookmark> {
  const opening = headerLines(header);
  const bookmark = { row: rowsOf(header).start, offset: Buffer.byteLength(opening) };
  if (await isResumable(path, header, onWarning)) {
    for await (const { end } of soundRows(path, header))
      Object.assign(bookmark, { row: bookmark.row + 1, offset: end });
  }
  if (bookmark.row === rowsOf(header).start) await writeWhole(path, opening);
  return bookmark;
}

async function fillJournal(path: string, header: ShardHeader, compute: Compute, onWarning: Warn): Promise<void> {
  const failed = (error: unknown): never => {
    throw fileError(path, error);
  };
  let { row, offset } = await openJournal(path, header, onWarning);
  const file = await open(path, 'r+').catch(failed);
  try {
    await file.truncate(offset).catch(failed);
    // Each row goes at its own offset, so a second run of the same job can only write the same bytes again.
    for await (const distances of compute({ start: row, end: rowsOf(header).end })) {
      const line = Buffer.from(rowLine(header, row++, distances));
      await file.write(line, 0, line.length, offset).catch(failed);
      offset += line.length;
    }
  } finally {
    await file.close();
  }
}

/**
 * Brings a journal to its last row, keeping what an earlier run of the same job left in it, and gives its header.
 * Rows from another release are kept if the whole matrix bears them out. One shard of several cannot tell, so it stays
 * marked as that release's, for merging to check.
 */
export async function completeJournal(
  path: string,
  header: ShardHeader,
  compute: Compute,
  onWarning: Warn,
): Promise<ShardHeader> {
  await fillJournal(path, header, compute, onWarning);
  const { version } = await readHeader(path);
  const found = { ...header, version };
  if (!isFromOtherRelease(found) || header.of > 1) return found;
  const disagreement = await findDisagreement(header.labels, allRows(path, header));
  if (disagreement) {
    onWarning(`${path} was begun by another version of Tautline, and ${disagreement.text}: starting again`);
    await rm(path);
    await fillJournal(path, header, compute, onWarning);
  }
  return header;
}
