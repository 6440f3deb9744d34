import { Tinypool } from 'tinypool';
import { decodeSlice } from '../io/scan/read.js';
import type { SliceTask } from '../io/scan/types.js';
import { TautlineError } from '../mesh/errors.js';
import type { Voxels } from '../scan/voxels.js';
import type { Refusal } from './matrix/worker.js';

export default async function decodeTask(task: SliceTask): Promise<Voxels | Refusal> {
  try {
    // A copy would stay behind on this thread until its next collection of garbage.
    return Tinypool.move(await decodeSlice(task)) as Voxels;
  } catch (error) {
    if (error instanceof TautlineError) return { code: error.code, message: error.message };
    throw error;
  }
}
