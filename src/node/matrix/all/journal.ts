import { existsSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { TautlineError } from '../../../mesh/errors.js';
import { fileError, writeWhole } from '../../files.js';
import { type PoolOptions, runTasks } from '../pool.js';
import { checksum, writeAt } from './bytes.js';
import type { Plan } from './plan.js';
import { headerLine, RowFile, type RowFileHeader, shareOf } from './row-file.js';

/** A block is large enough that passing it between threads costs little, and small enough to lose to an interruption. */
const BLOCK = { entries: 2 ** 17, mostRows: 128 };

/** Where a journal stands: how many rows it has, and the offset after them. */
export interface Bookmark {
  rows: number;
  offset: number;
}

/** Finds what an earlier run of the same job left. It changes nothing. */
export function findBookmark(path: string, header: RowFileHeader, onWarning: (text: string) => void): Bookmark {
  const line = headerLine(header);
  const fresh = { rows: 0, offset: line.length };
  if (!existsSync(path)) return fresh;
  const file = RowFile.open(path);
  if (!file) {
    throw new TautlineError('BAD_FILE', `${path} is in the way: it is not a run of --all to resume; move or delete it`);
  }
  try {
    if (file.firstLine.equals(line)) return file.scan();
    const isOtherRelease = file.header.version !== header.version;
    const how = isOtherRelease
      ? 'by another version of Tautline'
      : 'with another mesh, mask, weld, method, limit or shard';
    onWarning(`${path} was begun ${how}: starting again`);
    return fresh;
  } finally {
    file.close();
  }
}

/** Brings a journal from its bookmark to its last row. */
export async function fillJournal(path: string, plan: Plan, bookmark: Bookmark, options: PoolOptions): Promise<void> {
  const { surface, header, entries } = plan;
  const line = headerLine(header);
  const { start, end } = shareOf(header);
  const rowsEach = Math.min(BLOCK.mostRows, Math.ceil((BLOCK.entries * (end - start)) / entries) || 1);
  const { method, limit } = header;
  const work = { start: start + bookmark.rows, end, rowsEach, method, limit, seed: checksum(line) };
  const blocks = { start: 0, end: Math.ceil((end - work.start) / rowsEach) };

  const failed = (error: unknown): never => {
    throw fileError(path, error);
  };
  if (bookmark.rows === 0) await writeWhole(path, line);
  const file = await open(path, 'r+').catch(failed);
  try {
    let { offset } = bookmark;
    // Each block goes at its own offset, so a second run of the same job can only write the same bytes again.
    for await (const records of runTasks<Uint8Array>(surface, work, blocks, options)) {
      await writeAt(file, records, offset).catch(failed);
      offset += records.length;
    }
    await file.truncate(offset).catch(failed);
  } finally {
    await file.close();
  }
}
