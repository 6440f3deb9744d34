import { mkdirSync, renameSync, rmdirSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { withDraft } from './drafts.js';
import { fileError } from './files.js';

/** Drafts every file, and only then gives them their names, with no pause in which a signal could be heard. */
async function draftAll(folder: string, files: [string, Uint8Array][], drafts: string[]): Promise<void> {
  if (drafts.length === files.length) {
    for (const [i, [name]] of files.entries()) renameSync(drafts[i], join(folder, name));
    return;
  }
  await withDraft(folder, async (draft) => {
    await writeFile(draft, files[drafts.length][1], { flag: 'r+', flush: true });
    await draftAll(folder, files, [...drafts, draft]);
  });
}

/** Takes away the empty folders from `folder` up to `top`. */
function unmake(folder: string, top: string): void {
  try {
    for (let each = resolve(folder); each.length >= resolve(top).length; each = dirname(each)) rmdirSync(each);
  } catch {
    // Whatever stopped the write is the thing to report.
  }
}

/** Writes all of some files into a folder, which is made if need be, or else none. Its other files are let be. */
export async function writeFolder(folder: string, files: Record<string, Uint8Array>): Promise<void> {
  let made: string | undefined;
  try {
    made = mkdirSync(folder, { recursive: true });
    await draftAll(folder, Object.entries(files), []);
  } catch (error) {
    if (made) unmake(folder, made);
    throw fileError(folder, error);
  }
}
