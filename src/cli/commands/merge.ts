import type { Command } from 'commander';
import { writeWhole } from '../../node/files.js';
import { MATRIX_FORMATS, matrixChunks } from '../../node/matrix/formats.js';
import { checkReleases, gatherShards, mergedRows } from '../../node/matrix/merge.js';
import { isShardOfAll, mergeAll } from '../matrix-all.js';
import { checkMatrixFits, MATRIX_OUTPUT_HELP, printChunks } from '../matrix-output.js';
import { examples, warn } from '../messages.js';
import { planOutput } from '../output.js';
import { expandWildcards } from '../wildcards.js';

async function merge(patterns: string[], flags: { output?: string }): Promise<void> {
  const paths = expandWildcards(patterns);
  if (paths.some(isShardOfAll)) return mergeAll(paths, flags.output);
  const format = planOutput(flags.output, MATRIX_FORMATS, paths)?.format ?? 'csv';
  const shards = await gatherShards(paths);
  const { labels } = shards[0].header;
  checkMatrixFits({ size: labels.length, format, output: flags.output });
  await checkReleases(shards, warn);
  const chunks = matrixChunks(labels, mergedRows(shards), format);
  await (flags.output === undefined ? printChunks(chunks) : writeWhole(flags.output, chunks));
}

export function define(command: Command): void {
  command
    .description('join the shards of a matrix')
    .argument('<SHARD...>', 'every file from tautline matrix --shard, in any order; * and ? are expanded')
    .option('-o, --output <FILE>', MATRIX_OUTPUT_HELP)
    .addHelpText(
      'after',
      examples(
        'tautline merge shards/*.csv -o distances.csv',
        'tautline merge 1.csv 2.csv -o distances.npy',
        'tautline merge shards/*.shard -o near.npz',
      ),
    )
    .action(merge);
}
