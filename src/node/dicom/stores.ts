/** Where pulled instances go: to disk as they are, or through memory and de-identification. */
import { existsSync } from 'node:fs';
import { open, rename } from 'node:fs/promises';
import { dirname } from 'node:path';
import { MAX_BYTES, quote, refuse, refuseSize } from '../../io/core/refuse.js';
import { isEncapsulated, readHeader } from '../../io/dicom/file.js';
import { lacksPixels } from '../../io/dicom/survey.js';
import { fileOfBytes } from '../../io/scan/files.js';
import type { ScanFile } from '../../io/scan/types.js';
import { TautlineError } from '../../mesh/errors.js';
import { withDraft } from '../drafts.js';
import { fileError } from '../files.js';
import { fileAt } from '../scan-disk.js';
import type { Anonymizer } from './anonymizer.js';
import { makeFolder, pathOf, type Uids, uidsOf } from './folders.js';

const PART = 'what the archive sent';
const SEQUENCE_END = Buffer.from('feffdde000000000', 'hex');
/** Padding and signatures may follow the pixels. */
const TAIL = 1 << 16;

export interface Kept {
  instance: string;
  /** One that is refused has been reported. */
  state: 'written' | 'present' | 'refused';
}

/** The instance that a part held, or what was wrong with it. */
type Stored = Kept | TautlineError;
type Test = (uids: Uids) => boolean;

export interface Store {
  pathOf(uids: Uids): string | Promise<string>;
  /** A fault of the disk or of the connection is thrown. */
  add(part: AsyncIterable<Uint8Array>, isWanted: Test): Promise<Stored>;
}

async function checkedUids(file: ScanFile, isWanted: Test): Promise<Uids> {
  const header = (await readHeader(file)) ?? refuse(PART, 'this is not a DICOM file');
  const { pixels, damage, dataSet } = header;
  if (damage) throw new TautlineError('BAD_FILE', damage);
  let isWhole = pixels ? pixels.start + pixels.length <= (pixels.expandedSize ?? file.size) : !lacksPixels(header);
  if (pixels && isEncapsulated(pixels))
    isWhole = Buffer.from(await file.read(Math.max(0, file.size - TAIL), file.size)).includes(SEQUENCE_END);
  if (!isWhole) refuse(PART, 'the file is cut short');
  const uids = uidsOf(dataSet);
  return uids.instance && isWanted(uids) ? uids : refuse(PART, 'its UIDs are not those that were asked for');
}

function asFault(error: unknown): TautlineError {
  if (error instanceof TautlineError) return error;
  throw error;
}

/** Gives the size. Only the disk's faults are named for the folder: the connection's must be told from them. */
async function fill(draft: string, part: AsyncIterable<Uint8Array>): Promise<number> {
  const ofDisk = (error: unknown): Promise<never> => Promise.reject(fileError(dirname(draft), error));
  const handle = await open(draft, 'a').catch(ofDisk);
  try {
    for await (const chunk of part) await handle.appendFile(chunk).catch(ofDisk);
    await handle.sync().catch(ofDisk);
    return (await handle.stat()).size;
  } finally {
    await handle.close();
  }
}

export function plainStore(folder: string): Store {
  const keep = async (draft: string, part: AsyncIterable<Uint8Array>, isWanted: Test): Promise<Stored> => {
    const file = { ...fileAt(draft, await fill(draft, part)), name: PART };
    const uids = await checkedUids(file, isWanted).catch(asFault);
    if (uids instanceof Error) return uids;
    const path = pathOf(folder, uids);
    if (existsSync(path)) return { instance: uids.instance, state: 'present' };
    await makeFolder(dirname(path));
    await rename(draft, path);
    return { instance: uids.instance, state: 'written' };
  };
  return {
    pathOf: (uids) => pathOf(folder, uids),
    async add(part, isWanted) {
      await makeFolder(folder);
      let stored!: Stored;
      await withDraft(folder, async (draft) => {
        stored = await keep(draft, part, isWanted);
      }).catch((error) => Promise.reject(error?.path ? fileError(folder, error) : error));
      return stored;
    },
  };
}

export function anonymousStore(anonymizer: Anonymizer): Store {
  return {
    pathOf: (uids) => anonymizer.pathOf(uids),
    async add(part, isWanted) {
      const chunks: Uint8Array[] = [];
      let size = 0;
      for await (const chunk of part) {
        size += chunk.length;
        if (size > MAX_BYTES) refuseSize(PART, 'an instance of more than 2 GiB cannot be de-identified');
        chunks.push(chunk);
      }
      const bytes = Buffer.concat(chunks.splice(0));
      const uids = await checkedUids(fileOfBytes(bytes, PART), isWanted).catch(asFault);
      if (uids instanceof Error) return uids;
      const { instance } = uids;
      if (existsSync(await anonymizer.pathOf(uids))) return { instance, state: 'present' };
      return { instance, state: (await anonymizer.add(bytes, `instance ${quote(instance)}`)) ? 'written' : 'refused' };
    },
  };
}
