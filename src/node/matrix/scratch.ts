import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { TautlineError } from '../../mesh/errors.js';
import { fileError } from '../files.js';

export const SCRATCH_ADVICE = `set ${process.platform === 'win32' ? 'TEMP' : 'TMPDIR'} to another folder`;

/** Blames the temporary folder for a failure, which would otherwise be taken for the output's. */
function inTemporaryFolder<T>(step: () => T): T {
  try {
    return step();
  } catch (cause) {
    const { message } = fileError(tmpdir(), cause) as Error;
    const need = 'a matrix of this size needs a scratch file there';
    throw new TautlineError('BAD_FILE', `${message}; ${need}: ${SCRATCH_ADVICE}`, { cause });
  }
}

/** Numbers in a file without a name, which goes when it is closed or the process is killed. */
export class ScratchFile {
  private readonly descriptor = inTemporaryFolder(() => {
    const path = join(tmpdir(), `tautline-${randomUUID()}`);
    const descriptor = openSync(path, 'wx+', 0o600);
    rmSync(path);
    return descriptor;
  });

  append(numbers: Float64Array): void {
    inTemporaryFolder(() => writeFileSync(this.descriptor, numbers));
  }

  /** Fills `numbers` with those from the `first` on. */
  read(numbers: Float64Array, first: number): void {
    inTemporaryFolder(() => readSync(this.descriptor, numbers, 0, numbers.byteLength, 8 * first));
  }

  close(): void {
    closeSync(this.descriptor);
  }
}
