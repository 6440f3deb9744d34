import type { Command } from 'commander';
import { writeWhole } from '../../node/files.js';
import { MATRIX_FORMATS, matrixChunks } from '../../node/matrix/formats.js';
import { mergeShards } from '../../node/matrix/merge.js';
import { MATRIX_OUTPUT_HELP, printChunks } from '../matrix-output.js';
import { examples } from '../messages.js';
import { planOutput } from '../output.js';

async function merge(paths: string[], flags: { output?: string }): Promise<void> {
  const output = planOutput(flags.output, MATRIX_FORMATS, paths);
  const { labels, rows } = await mergeShards(paths);
  if (output) await writeWhole(output.path, matrixChunks(labels, rows, output.format));
  else await printChunks(matrixChunks(labels, rows, 'csv'));
}

export function define(command: Command): void {
  command
    .description('join the shards of a matrix')
    .argument('<SHARD...>', 'every file from tautline matrix --shard, in any order')
    .option('-o, --output <FILE>', MATRIX_OUTPUT_HELP)
    .addHelpText(
      'after',
      examples('tautline merge shards/*.csv -o distances.csv', 'tautline merge 1.csv 2.csv -o distances.npy'),
    )
    .action(merge);
}
