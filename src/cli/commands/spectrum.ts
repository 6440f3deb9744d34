import type { Command } from 'commander';
import type { Column } from '../../io/fields/columns.js';
import { VALUE_FORMATS, writeColumns } from '../../io/fields/values.js';
import { writeWhole } from '../../node/files.js';
import { machineMemory } from '../../node/matrix/room.js';
import { MOST_MODES, spectrum } from '../../shape/spectrum/spectrum.js';
import { once, wholeNumber } from '../arguments.js';
import { examples, figure, printJson, printTable, warn } from '../messages.js';
import { extensions, planOutput } from '../output.js';
import { progressBar } from '../progress.js';
import { addSurfaceOptions, MESH_HELP, openSurface, type SurfaceFlags } from '../surface-input.js';

interface SpectrumFlags extends SurfaceFlags {
  count?: number;
  json?: boolean;
  output?: string;
}

const FORMATS = [...VALUE_FORMATS, 'json'] as const;

async function printSpectrum(meshPath: string, flags: SpectrumFlags): Promise<void> {
  const output = planOutput(flags.output, FORMATS, [meshPath]);
  const surface = await openSurface(meshPath, flags);
  const memory = machineMemory();
  const options = { count: flags.count, memory, onProgress: progressBar('Solving') };
  const { eigenvalues, modes, area, pieces } = spectrum(surface, options);
  if (pieces > 1)
    warn(`the surface has ${pieces} pieces, and each has an eigenvalue of 0; mask or remove those that are debris`);
  const summary = { eigenvalues: [...eigenvalues], area, pieces };
  if (output?.format === 'json') {
    await writeWhole(output.path, new TextEncoder().encode(`${JSON.stringify(summary, null, 2)}\n`));
  } else if (output) {
    const columns = modes.map((values, k): Column => [`mode${k}`, values]);
    await writeWhole(output.path, await writeColumns(surface.mesh, columns, output.format, { onWarning: warn }));
  }
  if (flags.json) return printJson(summary);
  const rows = summary.eigenvalues.map((eigenvalue, k) => [k, figure(eigenvalue), figure(eigenvalue * area)]);
  printTable([['mode', 'eigenvalue', 'times area'], ...rows]);
}

export function define(command: Command): void {
  command
    .description("find the lowest eigenvalues and modes of a surface's Laplace-Beltrami operator")
    .argument('<MESH>', MESH_HELP)
    .option('--count <N>', 'how many, those of 0 included (default: 50)', once(wholeNumber(1, MOST_MODES)))
    .option('--json', 'print JSON in place of the table')
    .option('-o, --output <FILE>', `write the modes: ${extensions(VALUE_FORMATS)}; or the eigenvalues: .json`);
  addSurfaceOptions(command)
    .addHelpText(
      'after',
      examples(
        'tautline spectrum talus.ply --count 20 --json',
        'tautline spectrum lh.white --mask lh.cortex.label --count 200 -o modes.func.gii',
      ),
    )
    .action(printSpectrum);
}
