/** From files of rows to a finished output, which is whole or not there. Paths have their links resolved. */
import { type FileHandle, open } from 'node:fs/promises';
import { dirname } from 'node:path';
import { withDraft } from '../../drafts.js';
import { fileError, renameOver } from '../../files.js';
import { writeDense, writeSparse } from './numpy.js';
import { Entry, Head, type RowFile } from './row-file.js';
import { type Band, SymmetricMatrix } from './symmetric.js';

export const ALL_FORMATS = ['npy', 'npz'] as const;

export type AllFormat = (typeof ALL_FORMATS)[number];

/** The size of the output, but for a few headers. */
export function outputBytes(format: AllFormat, vertices: number, entries: number): number {
  return format === 'npy' ? 8 * vertices ** 2 : 12 * entries + 8 * vertices;
}

/** How many finite distances the matrix of these files has, if they are whole. */
export function entriesOf(files: readonly RowFile[]): number {
  const { sources } = files[0].header;
  const bytes = files.reduce((sum, { size, firstLine }) => sum + size - firstLine.length, 0);
  return Math.max(0, (2 * (bytes - Head.Size * sources)) / Entry.Size - sources);
}

/** Lets `fill` write to a file, at any offsets, and then puts that in the place of `output`. */
async function putInPlace(path: string, output: string, fill?: (file: FileHandle) => Promise<void>): Promise<void> {
  const file = await open(path, 'r+');
  try {
    await fill?.(file);
    await file.sync();
  } finally {
    await file.close();
  }
  await renameOver(path, output);
}

/** Makes a shard of its journal, which must be whole. */
export async function publishShard(journal: RowFile, output: string): Promise<void> {
  journal.scanWhole();
  await putInPlace(journal.path, output).catch((error) => {
    throw fileError(output, error);
  });
}

/** Writes the matrix of all the shards of one job. */
export async function assemble(
  files: readonly RowFile[],
  { path, format }: { path: string; format: AllFormat },
  onProgress?: (fraction: number) => void,
): Promise<void> {
  const matrix = new SymmetricMatrix(files);
  function* bands(): Generator<Band> {
    for (const band of matrix.bands()) {
      yield band;
      onProgress?.(band.end / matrix.size);
    }
  }
  const write = format === 'npy' ? writeDense : writeSparse;
  const fill = (file: FileHandle): Promise<void> =>
    write(file, { ...files[0].header, starts: matrix.starts, bands: bands() });
  await withDraft(dirname(path), (draft) => putInPlace(draft, path, fill)).catch((error) => {
    throw fileError(path, error);
  });
}
