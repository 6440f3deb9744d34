import { chmod, open, realpath, rename, stat, writeFile } from 'node:fs/promises';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { checkSize, refuse } from '../io/core/refuse.js';
import { TautlineError } from '../mesh/errors.js';
import { withDraft } from './drafts.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is larger than this disk or account allows',
  EROFS: 'the disk is read-only',
};

/** A failed system call as a `TautlineError` about `path`. Any other error comes back as it is. */
export function fileError(path: string, error: unknown): unknown {
  const { code = '', syscall, message } = (error ?? {}) as NodeJS.ErrnoException;
  if (!syscall && code !== 'ERR_INVALID_ARG_VALUE') return error;
  return new TautlineError('BAD_FILE', `${path}: ${CAUSES[code] ?? message}`, { cause: error });
}

export async function readBytes(path: string): Promise<Uint8Array> {
  try {
    const file = await open(path);
    try {
      checkSize(path, (await file.stat()).size + 1);
      return await file.readFile();
    } finally {
      await file.close();
    }
  } catch (error) {
    throw fileError(path, error);
  }
}

/** Finds a plain file in the folder of `owner` or below it, wherever links lead. */
export async function findBeside(owner: string, relativePath: string): Promise<{ path: string; size: number }> {
  try {
    const folder = await realpath(dirname(owner));
    const path = await realpath(join(folder, relativePath));
    const way = relative(folder, path);
    if (way.split(sep)[0] === '..' || isAbsolute(way)) refuse(relativePath, 'it links to a file outside the folder');
    const status = await stat(path);
    return status.isFile() ? { path, size: status.size } : refuse(relativePath, 'it is not a plain file');
  } catch (error) {
    throw fileError(relativePath, error);
  }
}

export async function readBeside(owner: string, relativePath: string): Promise<Uint8Array> {
  return readBytes((await findBeside(owner, relativePath)).path);
}

/** Renames `draft` to `target`, with the permissions of any file that it replaces. */
export async function renameOver(draft: string, target: string): Promise<void> {
  const existing = await stat(target).catch(() => undefined);
  if (existing) await chmod(draft, existing.mode);
  await rename(draft, target);
}

/** Writes beside `path` and renames, so that the file is whole or untouched. A link is followed, and a pipe is just fed. */
export async function writeWhole(
  path: string,
  data: string | Uint8Array | AsyncIterable<string | Uint8Array>,
): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  const target = await realpath(path).catch(() => path);
  try {
    if (existing && !existing.isFile()) return await writeFile(path, data);
    await withDraft(dirname(target), async (draft) => {
      await writeFile(draft, data, { flag: 'r+', flush: true });
      await renameOver(draft, target);
    });
  } catch (error) {
    throw fileError(path, error);
  }
}
