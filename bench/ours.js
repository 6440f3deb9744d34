import { fileURLToPath } from 'node:url';
import { announce, figuresFrom, summary } from './timing.js';

const MEASURE = fileURLToPath(new URL('measure.js', import.meta.url));

/** Our figures for `count` runs of one kind of work, or why there are none. With a count of 0 the first run stands. */
export function measureOurs(work, file, count) {
  announce(`  ${work}`);
  try {
    const figures = figuresFrom(process.execPath, '--expose-gc', MEASURE, work, file, count);
    return { ...figures, ...summary(count > 0 ? figures.ms : [figures.firstMs]) };
  } catch (error) {
    process.exitCode = 1;
    return { absent: `failed: ${error.message}` };
  }
}
