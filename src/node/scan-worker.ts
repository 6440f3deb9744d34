import { decode } from '../io/scan/read.js';
import type { SliceTask } from '../io/scan/types.js';
import { TautlineError } from '../mesh/errors.js';
import type { Voxels } from '../scan/voxels.js';
import type { Refusal } from './matrix/worker.js';

export default async function decodeTask(task: SliceTask): Promise<Voxels | Refusal> {
  try {
    return await decode(task);
  } catch (error) {
    if (error instanceof TautlineError) return { code: error.code, message: error.message };
    throw error;
  }
}
