/** Text that is written as it is made, so that memory does not grow with its length. */
import { once } from 'node:events';
import { Readable } from 'node:stream';
import { chunksOf } from '../io/core/text.js';
import { writeWhole } from '../node/files.js';
import { print } from './messages.js';

export function writeLines(path: string, lines: Iterable<string>): Promise<void> {
  return writeWhole(path, Readable.from(chunksOf(lines)));
}

export async function printLines(lines: Iterable<string>): Promise<void> {
  for (const chunk of chunksOf(lines)) {
    print(chunk);
    if (process.stdout.writableNeedDrain) await once(process.stdout, 'drain');
  }
}
