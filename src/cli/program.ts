import { Command } from 'commander';
import { packageVersion } from '../node/version.js';
import { examples, note } from './messages.js';

/** Each command is loaded only when it is asked for, so that none pays for another's modules. */
const COMMANDS: Record<string, () => Promise<{ define(command: Command): void }>> = {
  view: () => import('./commands/view.js'),
  info: () => import('./commands/info.js'),
  surface: () => import('./commands/surface.js'),
  filter: () => import('./commands/filter.js'),
  dicom: () => import('./commands/dicom.js'),
  path: () => import('./commands/path.js'),
  trace: () => import('./commands/trace.js'),
  section: () => import('./commands/section.js'),
  cut: () => import('./commands/cut.js'),
  field: () => import('./commands/field.js'),
  matrix: () => import('./commands/matrix.js'),
  measure: () => import('./commands/measure.js'),
  spectrum: () => import('./commands/spectrum.js'),
  shape: () => import('./commands/shape.js'),
  points: () => import('./commands/points.js'),
  merge: () => import('./commands/merge.js'),
};

const EXAMPLES = examples(
  'tautline view skull.ply',
  'tautline path skull.ply --from 120 --to 4.5,-2,11',
  'tautline matrix skull.ply landmarks.mrk.json -o distances.csv',
  'tautline path --help',
);

/** The command line, with the command named `asked` if there is one, and otherwise with them all. */
export async function loadProgram(asked = ''): Promise<Command> {
  const program = new Command('tautline')
    .description('Measure, trace and cut along the shortest paths of a triangle mesh.')
    .version(packageVersion())
    .addHelpText('after', EXAMPLES)
    .configureOutput({ outputError: note })
    .exitOverride();
  for (const name of Object.hasOwn(COMMANDS, asked) ? [asked] : Object.keys(COMMANDS)) {
    (await COMMANDS[name]()).define(program.command(name));
  }
  return program;
}
