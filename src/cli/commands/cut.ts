import { basename } from 'node:path';
import type { Command } from 'commander';
import { cutAlong } from '../../cut/cut-along.js';
import { joinPieces } from '../../cut/join.js';
import { maskOfPieces, type Piece } from '../../cut/pieces.js';
import { naming } from '../../edit/faults.js';
import { matchesMesh, parseDocument } from '../../io/document/index.js';
import { MESH_FORMATS } from '../../io/mesh/serialize.js';
import { REGION_FORMATS, type RegionFormat, serializeRegion } from '../../io/regions/write.js';
import { TautlineError } from '../../mesh/errors.js';
import type { Surface } from '../../mesh/surface.js';
import { readBytes, writeWhole } from '../../node/files.js';
import { writeMesh } from '../../node/write-mesh.js';
import { choiceOption, listOf, wholeNumber } from '../arguments.js';
import { pathsToCut, SURFACE_METHODS, type SurfaceMethod } from '../cut-paths.js';
import { examples, UsageError, warn } from '../messages.js';
import { checkOutput, extensions, formatOf, planOutput } from '../output.js';
import { printPieces } from '../piece-table.js';
import { progressBar } from '../progress.js';
import { addSurfaceOptions, MESH_HELP, openSurface, type SurfaceFlags } from '../surface-input.js';
import { findFile } from '../value-files.js';

const FORMATS = [...MESH_FORMATS, ...REGION_FORMATS];

interface CutFlags extends SurfaceFlags {
  output: string;
  method?: SurfaceMethod;
  piece?: number[];
  split?: boolean;
  snap?: boolean;
  json?: boolean;
}

function regionFormatOf(path: string): RegionFormat | undefined {
  return REGION_FORMATS.find((format) => format === formatOf(path, FORMATS));
}

/** A path without its extension, and that extension, which may be of two parts. */
function splitName(path: string): [string, string] {
  const dot = -formatOf(path, FORMATS).length - 1;
  return [path.slice(0, dot), path.slice(dot)];
}

/** Which pieces go to each file, by their numbers from 1. Debris is no region, unless it is asked for. */
function planFiles(pieces: Piece[], { output, piece, split }: CutFlags): Map<string, number[]> {
  const all = pieces.flatMap(({ cut }, i) => (cut || !regionFormatOf(output) ? [i + 1] : []));
  const numbers = piece ? [...new Set(piece)] : all;
  const absent = numbers.find((number) => number > pieces.length);
  if (absent) throw new TautlineError('BAD_ARGUMENT', `there is no piece ${absent}: the cut gives ${pieces.length}`);
  if (!split) return new Map([[output, numbers]]);
  const [stem, extension] = splitName(output);
  return new Map(numbers.map((number) => [`${stem}-${number}${extension}`, [number]]));
}

async function writeMeshes(files: [string, Piece[]][]): Promise<void> {
  const warnings = new Set<string>();
  for (const [path, pieces] of files) {
    await writeMesh(path, joinPieces(pieces), { onWarning: (text) => warnings.add(text) });
  }
  warnings.forEach(warn);
}

/** All are made before any is written, as one may be refused. */
async function writeRegions(files: [string, Piece[]][], surface: Surface, format: RegionFormat): Promise<void> {
  const made = files.map(([path, pieces]) => {
    const region = { mask: maskOfPieces(surface.topology, pieces), name: basename(splitName(path)[0]) };
    return { path, bytes: naming(path, () => serializeRegion(surface.mesh, region, format)) };
  });
  for (const { path, bytes } of made) await writeWhole(path, bytes);
}

async function cut(meshPath: string, documentPath: string, flags: CutFlags): Promise<void> {
  const inputs = [meshPath, documentPath, flags.mask && findFile(flags.mask)?.path];
  planOutput(flags.output, FORMATS, flags.split ? [] : inputs);
  const regionFormat = regionFormatOf(flags.output);
  if (regionFormat && !flags.piece && !flags.split)
    throw new UsageError(`${flags.output} holds one region: choose it with --piece N, or write each with --split`);
  const document = parseDocument(await readBytes(documentPath), { name: documentPath, onWarning: warn });
  const surface = await openSurface(meshPath, flags);
  const isForeign = !matchesMesh(document, surface.mesh);
  if (isForeign && !flags.snap) {
    const cause = `made on another mesh (${document.mesh.name}, ${document.mesh.triangles} triangles)`;
    throw new TautlineError(
      'BAD_FILE',
      `${documentPath}: ${cause}; add --snap to move its anchors to this one by position`,
    );
  }
  const paths = pathsToCut(surface, document, isForeign, flags.method);
  if (paths.length === 0) throw new TautlineError('BAD_FILE', `${documentPath}: there is no curve to cut along`);

  const pieces = cutAlong(surface, paths, { onProgress: progressBar('Cutting') });
  const files = planFiles(pieces, flags);
  for (const path of files.keys()) checkOutput(path, inputs);
  const chosen = [...files].map(([path, numbers]): [string, Piece[]] => [path, numbers.map((n) => pieces[n - 1])]);
  await (regionFormat ? writeRegions(chosen, surface, regionFormat) : writeMeshes(chosen));
  const freed = pieces.length - surface.report.pieces;
  printPieces({ pieces, files, freed, hasLoop: paths.some(({ closed }) => closed) }, flags);
}

export function define(command: Command): void {
  command
    .description('cut a mesh along curves, and list the pieces with their areas')
    .argument('<MESH>', MESH_HELP)
    .argument('<PATHS.json>', 'a paths document, from path, trace, field --isolines or the viewer')
    .requiredOption(
      '-o, --output <FILE>',
      `write the pieces, with the cuts open: ${extensions(MESH_FORMATS)}; or a piece as vertices of MESH: ${extensions(REGION_FORMATS)}`,
    )
    .option('--split', 'give each piece its own file: FILE-1, FILE-2 and so on, largest first')
    .option('--piece <N>', 'write only this piece; may be given many times', listOf(wholeNumber(1)))
    .addOption(
      choiceOption('--method <M>', "cut along this method's path, not the best that is saved", SURFACE_METHODS),
    )
    .option('--snap', 'take a document that was made on another mesh, by its positions')
    .option('--json', 'list the pieces as JSON, with any debris');
  addSurfaceOptions(command)
    .addHelpText(
      'after',
      examples(
        'tautline cut skull.ply orbit.json -o opened.ply',
        'tautline cut skull.ply orbit.json --split -o piece.glb',
        'tautline cut fine.ply traced-on-coarse.json --snap --piece 2 -o patch.obj',
        'tautline cut lh.pial outline.json --piece 2 -o lh.patch.label',
      ),
    )
    .action(cut);
}
