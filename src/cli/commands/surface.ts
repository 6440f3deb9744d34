import { type Command, InvalidArgumentError, Option } from 'commander';
import { MESH_FORMATS } from '../../io/mesh/serialize.js';
import { TautlineError } from '../../mesh/errors.js';
import type { Mesh } from '../../mesh/types.js';
import { MAX_TRIANGLES } from '../../mesh/validate.js';
import { writeMesh } from '../../node/write-mesh.js';
import { type ExtractOptions, extractSurface, MOST_PASSES } from '../../scan/extract.js';
import { filterScan } from '../../scan/filter.js';
import { CT_LEVELS, type Level, suggestLevel } from '../../scan/level.js';
import type { Shell } from '../../scan/march.js';
import { areaOf, piecesOf } from '../../scan/pieces.js';
import type { Scan } from '../../scan/scan.js';
import { choiceOption, decimal, once, wholeNumber } from '../arguments.js';
import { examples, figure, printJson, printTable, warn } from '../messages.js';
import { extensions, planOutput } from '../output.js';
import { progressBar } from '../progress.js';
import { addFilterOption, addScanOptions, openScan, SCAN_HELP, type ScanFlags } from '../scan-input.js';

interface Flags extends ScanFlags, Pick<ExtractOptions, 'level' | 'label' | 'cap' | 'keep' | 'smooth' | 'triangles'> {
  output: string;
  filter?: string[];
  json?: boolean;
}

function parseLevel(text: string): Level {
  if (Object.hasOwn(CT_LEVELS, text.toLowerCase())) return text.toLowerCase() as Level;
  if (!Number.isNaN(decimal(text))) return decimal(text);
  throw new InvalidArgumentError(`Give a number, or for CT one of ${Object.keys(CT_LEVELS).join(', ')}.`);
}

function parseLabel(text: string): number | string {
  return Number.isNaN(decimal(text)) ? text : decimal(text);
}

/** Where no level is given, one is suggested by the filtered scan, and has to be told. */
function extract(scan: Scan, flags: Flags): { mesh: Mesh; level?: number } {
  const { filter: filters = [], label, cap, keep, smooth, triangles } = flags;
  const isSuggested = flags.level === undefined && label === undefined && !scan.labels;
  const source = isSuggested
    ? filterScan(scan, filters, { onProgress: progressBar('Filtering'), onWarning: warn })
    : scan;
  const level = isSuggested ? suggestLevel(source) : flags.level;
  const steps = { filters: isSuggested ? [] : filters, level, label, cap, keep, smooth, triangles };
  const mesh = extractSurface(source, { ...steps, onProgress: progressBar('Extracting'), onWarning: warn });
  return { mesh, level: typeof level === 'string' ? CT_LEVELS[level] : level };
}

async function surface(path: string, flags: Flags): Promise<void> {
  planOutput(flags.output, MESH_FORMATS, [path]);
  const { label } = flags;
  const { mesh, level } = extract(
    await openScan(path, label === undefined ? flags : { ...flags, nearest: true }),
    flags,
  );
  const [vertices, triangles] = [mesh.positions.length / 3, mesh.triangles.length / 3];
  if (triangles > MAX_TRIANGLES) {
    const advice = 'use --triangles, --keep largest, --crop or --shrink';
    throw new TautlineError(
      'TOO_LARGE',
      `the surface has ${triangles} triangles, and the limit is 20 million; ${advice}`,
    );
  }
  await writeMesh(flags.output, mesh, { onWarning: warn });
  const [pieces, area] = [piecesOf(mesh as Shell).count, areaOf(mesh as Shell)];
  if (flags.json) return printJson({ level, label, vertices, triangles, pieces, area, space: 'LPS', unit: 'mm' });
  const origin = flags.level === undefined ? ' (suggested by the histogram; choose with --level)' : '';
  printTable([
    level === undefined ? ['label', label ?? 'all'] : ['level', `${level}${origin}`],
    ['triangles', triangles],
    ['pieces', pieces],
    ['area', `${figure(area, 7)} mm2`],
  ]);
}

export function define(command: Command): void {
  const level = 'the least value inside, or for CT bone or skin (default: suggested by the histogram)';
  command
    .description('take a surface from a scan, in LPS millimetres')
    .argument('<SCAN>', SCAN_HELP)
    .requiredOption('-o, --output <MESH>', `write the surface: ${extensions(MESH_FORMATS)}`)
    .addOption(new Option('--level <V>', level).argParser(once(parseLevel)).conflicts('label'))
    .option('--label <L>', "the voxels of one value, or of a segmentation's label by name", once(parseLabel));
  addFilterOption(addScanOptions(command))
    .option('--no-cap', 'leave the surface open where the scan ends')
    .addOption(choiceOption('--keep <WHICH>', 'keep only one piece', ['largest']))
    .option('--smooth <N>', 'passes of smoothing that does not shrink; 20 suit a label', wholeNumber(0, MOST_PASSES))
    .option('--triangles <N>', 'reduce to at most this many', wholeNumber(4, MAX_TRIANGLES))
    .option('--json', 'print the summary as JSON')
    .addHelpText(
      'after',
      examples(
        'tautline surface dicom/ --level bone --keep largest -o skull.ply',
        'tautline surface organs.seg.nrrd --label liver --smooth 20 -o liver.glb',
        'tautline surface slices/ --spacing 0.02 --shrink 2 --filter gaussian:0.04 --triangles 500000 -o tooth.ply',
      ),
    )
    .action(surface);
}
