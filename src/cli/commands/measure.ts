import type { Command } from 'commander';
import { refuse } from '../../io/core/refuse.js';
import type { Measurement } from '../../io/study/measurement.js';
import { parseProtocol } from '../../io/study/protocol.js';
import { csvRow, notesCell } from '../../io/study/results.js';
import { TautlineError } from '../../mesh/errors.js';
import { UNITS } from '../../mesh/units.js';
import { readBytes } from '../../node/files.js';
import { doubtsInCohort } from '../../node/study/cohort.js';
import { measureSpecimens } from '../../node/study/pool.js';
import type { Outcome, StudySettings } from '../../node/study/specimen.js';
import { choiceOption, wholeNumber } from '../arguments.js';
import { addLandmarkOptions, type LandmarkFlags, noteMoves } from '../landmarks.js';
import { printLines, writeLines } from '../lines.js';
import { examples, warn } from '../messages.js';
import { planOutput } from '../output.js';
import { progressBar } from '../progress.js';
import { findSpecimens, obstacleOf, type StudySpecimen } from '../study-files.js';
import { planPoints, savePoints } from '../study-points.js';
import { addSurfaceOptions, type SurfaceFlags } from '../surface-input.js';
import { findFile } from '../value-files.js';

interface MeasureFlags extends SurfaceFlags, LandmarkFlags {
  output?: string;
  /** Not a bare path, which would be checked as a file's, as it is for other commands. */
  pointsOut?: { folder: string };
  landmarks?: string;
  unit?: string;
  jobs?: number;
}

type Row = Outcome & { name: string };

async function measureAll(specimens: StudySpecimen[], settings: StudySettings, flags: MeasureFlags): Promise<Row[]> {
  const obstacles = specimens.map((specimen) => obstacleOf(specimen, flags.landmarks));
  const tasks = specimens
    .filter((_, i) => !obstacles[i])
    .map(({ meshPath, pointsPaths: [pointsPath] }) => ({ meshPath, pointsPath, settings }));
  const outcomes = await measureSpecimens(tasks, { jobs: flags.jobs, onProgress: progressBar('Measuring') });
  const cohort = outcomes.flatMap(({ findings }) => findings ?? []);
  let next = 0;
  return specimens.map(({ name }, i) => {
    if (obstacles[i]) return { name, notes: [`not measured: ${obstacles[i]}`] };
    const { findings, notes } = outcomes[next++];
    return { name, findings, notes: findings ? [...doubtsInCohort(findings, cohort), ...notes] : notes };
  });
}

function* tableLines(rows: Row[], protocol: Measurement[]): Iterable<string> {
  yield csvRow(['specimen', ...protocol.map(({ name }) => name), 'notes']);
  for (const { name, findings, notes } of rows)
    yield csvRow([name, ...protocol.map((_, k) => findings?.measurements[k].value), notesCell(notes)]);
}

function report({ name, findings, notes }: Row, verbose?: boolean): void {
  if (verbose && findings) noteMoves(findings.landmarks, `${name}: `);
  for (const text of notes) warn(`${name}: ${text}`);
}

async function measure(protocolPath: string, meshes: string[], flags: MeasureFlags): Promise<void> {
  const protocol = parseProtocol(await readBytes(protocolPath), { name: protocolPath, onWarning: warn });
  const mask = flags.mask === undefined ? undefined : (findFile(flags.mask) ?? refuse(flags.mask, 'no such file'));
  const shared = mask ? [protocolPath, mask.path] : [protocolPath];
  const specimens = findSpecimens(meshes, shared, flags.landmarks);
  const inputs = [...shared, ...specimens.flatMap(({ meshPath, pointsPaths }) => [meshPath, ...pointsPaths])];
  const output = planOutput(flags.output, ['csv'], inputs);
  const pointsPaths = flags.pointsOut && planPoints(flags.pointsOut.folder, specimens, shared, flags.output);

  const rows = await measureAll(specimens, { ...flags, protocol, mask }, flags);
  for (const row of rows) report(row, flags.verbose);
  const lines = tableLines(rows, protocol);
  await (output ? writeLines(output.path, lines) : printLines(lines));
  if (pointsPaths) await savePoints(pointsPaths, rows, protocol);
  if (!rows.some(({ findings }) => findings)) throw new TautlineError('BAD_FILE', 'no specimen could be measured');
}

export function define(command: Command): void {
  command
    .description('measure a protocol on many specimens, and write one table')
    .argument('<PROTOCOL.csv>', 'a row for each measurement, under name,kind,landmarks,follow,resample')
    .argument('<MESH...>', 'meshes, wildcards or folders; the landmarks of each are the file beside it with its stem')
    .option('-o, --output <TABLE.csv>', 'write the table to a file, in place of printing it')
    .option('--points-out <DIR>', "write each specimen's landmarks and semi-landmarks as CSV", (folder) => ({ folder }))
    .option('--landmarks <ENDING>', "what follows a mesh's stem in the name of its landmarks, such as .fcsv or _LM.csv")
    .addOption(choiceOption('--unit <U>', "convert from each mesh's unit, or from mm if it states none", UNITS))
    .option('-j, --jobs <N>', 'how many specimens to measure at once (default: one for each core)', wholeNumber(1));
  addLandmarkOptions(addSurfaceOptions(command))
    .addHelpText(
      'after',
      examples(
        'tautline measure protocol.csv skulls -o table.csv',
        'tautline measure protocol.csv "skulls/*.ply" --points-out points --jobs 4 -o table.csv',
      ),
    )
    .action(measure);
}
