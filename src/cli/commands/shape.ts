import { join } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { COHORT_FILES, modeName, notesOn, serializeCohort } from '../../io/cohort/folder.js';
import { parseShapeModel } from '../../io/cohort/model.js';
import { parseSliders } from '../../io/cohort/sliders.js';
import { readBytes } from '../../node/files.js';
import { writeFolder } from '../../node/write-folder.js';
import { shapeModes } from '../../shape/align.js';
import { Comparison } from '../../shape/comparison.js';
import type { Sliders } from '../../shape/runs.js';
import { slidersIn } from '../../shape/runs.js';
import { DEFAULT_ROUNDS } from '../../shape/slide-cohort.js';
import type { ShapeModes } from '../../shape/types.js';
import { flagName, listOf, once, wholeNumber } from '../arguments.js';
import { type CohortFlags, findCohortFiles, readCohort, useMeshes } from '../cohort-input.js';
import { addPlacementOptions } from '../landmarks.js';
import { examples, figure, print, printJson, printTable, UsageError, warn } from '../messages.js';
import { checkOutput, leadsTo, statIfThere } from '../output.js';
import { progressBar } from '../progress.js';
import { addSurfaceOptions } from '../surface-input.js';

const MODES_SHOWN = 10;
const LONGEST_RANGE = 100_000;
const NEED_MESHES = ['weld', 'mask', 'meshSpace', 'meshUnit', 'frame', 'keep'];

interface ShapeFlags extends CohortFlags {
  /** Not a bare path, which would be checked as a file's, as it is for other commands. */
  output?: { folder: string };
  json?: boolean;
  keepSize?: boolean;
  mean?: string;
  omit?: (string | number)[];
  slide?: boolean;
  sliders?: string;
  surfaceSliders?: (string | number)[];
  meshes?: string[];
  rounds?: number;
}

/** Names, numbers from 1 and ranges of those, with commas between. Numbers become places from zero. */
function parsePlaces(text: string, earlier: (string | number)[] = []): (string | number)[] {
  const places = text.split(',').flatMap((item): (string | number)[] => {
    const [, from, to = from] = /^(\d+)(?:[-:](\d+))?$/.exec(item.trim())?.map(Number) ?? [];
    if (from === undefined && item.trim() !== '') return [item.trim().normalize()];
    if (from >= 1 && to >= from && to - from < LONGEST_RANGE)
      return Array.from({ length: to - from + 1 }, (_, i) => from - 1 + i);
    throw new InvalidArgumentError('Give names, numbers from 1 or ranges such as 17-46, with commas between them.');
  });
  return [...earlier, ...places];
}

function checkFolder(folder: string, args: readonly string[], inputs: readonly string[]): void {
  const own = statIfThere(folder);
  if (!own) return;
  if (!own.isDirectory()) throw new UsageError(`-o takes a folder, and ${folder} is a file`);
  if (args.some((path) => leadsTo(path, own)))
    throw new UsageError(`-o needs a folder of its own: in ${folder}, the tables would pass for specimens`);
  for (const name of COHORT_FILES) checkOutput(join(folder, name), inputs);
}

/** What the flags ask to slide, if anything. With `--mean`, that is whatever slid in its cohort. */
async function slidersOf({
  slide,
  sliders,
  surfaceSliders,
  meshes,
  mean,
  rounds,
}: ShapeFlags): Promise<Sliders | undefined> {
  const isChosen = Boolean(slide || sliders || surfaceSliders);
  if (mean !== undefined && (isChosen || rounds))
    throw new UsageError('with --mean, points slide as those of its cohort did: leave out the options for sliding');
  if (mean !== undefined) return undefined;
  if (rounds && !isChosen && !meshes) throw new UsageError('--rounds needs --slide, --sliders or --surface-sliders');
  if (!isChosen && !meshes) return undefined;
  const rows = sliders === undefined ? undefined : parseSliders(await readBytes(sliders), { name: sliders });
  return { curves: slide || !isChosen, sliders: rows, surfaceSliders };
}

function summaryOf(result: ShapeModes, hasCurves: boolean): (string | number)[][] {
  const { ids, leftOut, labels, layout, dimensions, keepSize, unit, sliding } = result;
  const total = (energies: number[] = []): string =>
    figure(
      energies.reduce((sum, each) => sum + each, 0),
      6,
    );
  const dropped = layout.labels.length - labels.length;
  const sliders = sliding ? sliding.runs.flatMap(slidersIn).length + sliding.surfaceSliders.length : 0;
  const energies = `bending energy from ${total(result.bendingEnergyBefore)} to ${total(result.bendingEnergyAfter)}`;
  return [
    ['specimens', `${ids.length}${leftOut.length > 0 ? `, and ${leftOut.length} left out` : ''}`],
    [
      'points',
      `${labels.length} in ${dimensions}D${dropped > 0 ? `, and ${dropped} omitted or lying on another` : ''}`,
    ],
    ['size', `${keepSize ? 'kept' : 'removed'}${unit ? `; centroid sizes are in ${unit}` : ''}`],
    ...(sliding ? [['sliding', `${sliders} points; ${energies}`]] : []),
    ...(hasCurves && !sliding ? [['sliding', 'none; add --slide to let the points of the curves slide']] : []),
  ];
}

function printReport(result: ShapeModes, hasCurves: boolean, isWritten: boolean): void {
  const { ids, centroidSize, distanceToMean, scores, modeVariance, varianceShare } = result;
  printTable(summaryOf(result, hasCurves));
  const modes = varianceShare
    .slice(0, MODES_SHOWN)
    .map((share, mode) => [modeName(mode), figure(modeVariance[mode], 6), `${(100 * share).toFixed(2)}%`]);
  print('\n');
  printTable([['mode', 'variance', 'share'], ...modes]);
  if (isWritten) return;
  const rows = ids.map((id, i) => {
    const numbers = [centroidSize[i], distanceToMean[i], ...scores[i].slice(0, 2)];
    return [id, ...numbers.map((value) => figure(value, 6)), notesOn(result, id)];
  });
  print('\n');
  printTable([
    ['specimen', 'centroid size', 'distance to mean', ...modes.slice(0, 2).map(([name]) => name), 'notes'],
    ...rows,
  ]);
}

async function shape(args: string[], flags: ShapeFlags): Promise<void> {
  const { keepSize, omit, rounds, meshes, output } = flags;
  const idle = NEED_MESHES.find((flag) => flag in flags);
  if (idle && !meshes) throw new UsageError(`${flagName(idle)} needs --meshes`);
  const others = [flags.sliders, flags.mean, flags.mask].filter((path) => path !== undefined);
  const files = findCohortFiles(args, others);
  if (output) checkFolder(output.folder, args, [...others, ...files.map(({ path }) => path)]);
  const which = await slidersOf(flags);
  const to = flags.mean === undefined ? undefined : parseShapeModel(await readBytes(flags.mean), { name: flags.mean });
  const { specimens, unread } = await readCohort(files, flags);

  const comparison = new Comparison(
    specimens,
    { keepSize, omit, rounds, to, onProgress: progressBar('Sliding') },
    which,
  );
  const { leftOut, warnings, curves } = comparison.cohort;
  leftOut.push(...unread);
  warnings.push(...unread.map(({ reason }) => `a file is left out: ${reason}`));
  if (meshes && !comparison.plan)
    throw new UsageError('--meshes is for sliding, and the cohort of this mean did not slide');
  if (meshes) await useMeshes(comparison, specimens, meshes, flags);
  const result = shapeModes(comparison.finish());

  result.warnings.forEach(warn);
  if (output) await writeFolder(output.folder, serializeCohort(result));
  const { modes, layout, sliding, ...shown } = result;
  if (flags.json) printJson(shown);
  else printReport(result, curves.length > 0, output !== undefined);
}

export function define(command: Command): void {
  command
    .description("align a cohort's landmarks, and find its mean and modes")
    .argument('<POINTS...>', 'files of landmarks with one specimen or many, wildcards or folders')
    .option('-o, --output <FOLDER>', 'write tables, the aligned cohort, the mean and a plot', (folder) => ({ folder }))
    .option('--json', 'print JSON, with every digit')
    .option('--keep-size', 'move and turn the specimens, but do not scale them')
    .option('--mean <mean.json>', 'align to the mean of an earlier -o, and score on its modes', once(String))
    .option('--slide', "slide the points of the files' curves along them")
    .option('--sliders <FILE>', 'slide points on their tangents, by rows of before,slide,after from 1', once(String))
    .option('--surface-sliders <LIST>', 'slide these points in two directions, such as 17-46', parsePlaces)
    .option('--meshes <MESH...>', "slide on the meshes that have the specimens' names: files, wildcards or folders")
    .option('--rounds <N>', `the most rounds of sliding (default: ${DEFAULT_ROUNDS})`, wholeNumber(1))
    .option('--omit <LIST>', 'do without these points or curves, such as 3,7-9,nasion', parsePlaces)
    .option('--exclude <NAME>', 'do without this specimen; may be given many times', listOf(String))
    .option('--ignore-scale', 'take TPS coordinates as they are, whatever SCALE= says');
  addPlacementOptions(addSurfaceOptions(command))
    .addHelpText(
      'after',
      examples(
        'tautline shape landmarks -o results',
        'tautline shape bills.tps --sliders sliders.csv --json',
        'tautline shape points --slide --meshes skulls -o results',
        'tautline shape fossil.mrk.json --mean results/mean.json',
      ),
    )
    .action(shape);
}
