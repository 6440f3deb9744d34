import { extname } from 'node:path';
import type { Command } from 'commander';
import { cutAlong } from '../../cut/cut-along.js';
import { joinPieces } from '../../cut/join.js';
import type { Piece } from '../../cut/pieces.js';
import { Editor } from '../../edit/editor.js';
import { type DocumentCurve, matchesMesh, parseDocument } from '../../io/document/index.js';
import { MESH_FORMATS } from '../../io/mesh/serialize.js';
import { TautlineError } from '../../mesh/errors.js';
import type { Surface } from '../../mesh/surface.js';
import type { Path } from '../../mesh/types.js';
import { readBytes } from '../../node/files.js';
import { writeMesh } from '../../node/write-mesh.js';
import { choiceOption, listOf, wholeNumber } from '../arguments.js';
import { examples, figure, printJson, printTable, warn } from '../messages.js';
import { checkOutput, extensions, planOutput } from '../output.js';
import { progressBar } from '../progress.js';
import { addSurfaceOptions, MESH_HELP, openSurface, type SurfaceFlags } from '../surface-input.js';
import { findFile } from '../value-files.js';

const SURFACE_METHODS = ['exact', 'smoothed', 'dijkstra'] as const;

interface CutFlags extends SurfaceFlags {
  output: string;
  method?: (typeof SURFACE_METHODS)[number];
  piece?: number[];
  split?: boolean;
  snap?: boolean;
  json?: boolean;
}

/** A curve's saved path where that holds on this mesh, and otherwise the curve traced anew. */
function pathToCut(surface: Surface, curve: DocumentCurve, snap: boolean, flags: CutFlags): Path {
  const method = flags.method ?? SURFACE_METHODS.find((each) => curve.paths[each]) ?? 'exact';
  const saved = curve.paths[method];
  if (saved && !snap) return saved;
  const editor = new Editor(surface);
  const { ids, warnings } = editor.importCurves([curve], { snap });
  if (ids.length === 0) throw new TautlineError('NO_PATH', warnings[0]);
  return editor.path(ids[0], method, { onProgress: progressBar('Tracing') });
}

/** Which file each chosen piece goes to, by the piece's number from 1. */
function planFiles(count: number, { output, piece, split }: CutFlags): Map<string, number[]> {
  const numbers = piece ? [...new Set(piece)] : Array.from({ length: count }, (_, i) => i + 1);
  const absent = numbers.find((number) => number > count);
  if (absent) throw new TautlineError('BAD_ARGUMENT', `there is no piece ${absent}: the cut gives ${count}`);
  if (!split) return new Map([[output, numbers]]);
  const extension = extname(output);
  return new Map(numbers.map((number) => [`${output.slice(0, -extension.length)}-${number}${extension}`, [number]]));
}

function printPieces(pieces: Piece[], files: Map<string, number[]>, json?: boolean): void {
  const fileOf = new Map([...files].flatMap(([path, numbers]) => numbers.map((number) => [number, path])));
  const rows = pieces.map(({ area, mesh }, i) => ({
    piece: i + 1,
    area,
    triangles: mesh.triangles.length / 3,
    file: fileOf.get(i + 1),
  }));
  const lines = rows.map(({ piece, area, triangles, file }) => [piece, figure(area), triangles, file ?? '']);
  if (json) printJson({ pieces: rows });
  else printTable([['piece', 'area', 'triangles', 'file'], ...lines]);
}

async function cut(meshPath: string, documentPath: string, flags: CutFlags): Promise<void> {
  const inputs = [meshPath, documentPath, flags.mask && findFile(flags.mask)?.path];
  planOutput(flags.output, MESH_FORMATS, flags.split ? [] : inputs);
  const document = parseDocument(await readBytes(documentPath), { name: documentPath });
  const surface = await openSurface(meshPath, flags);
  const isForeign = !matchesMesh(document, surface.mesh);
  if (isForeign && !flags.snap) {
    const cause = `made on another mesh (${document.mesh.name}, ${document.mesh.triangles} triangles)`;
    throw new TautlineError(
      'BAD_FILE',
      `${documentPath}: ${cause}; add --snap to move its anchors to this one by position`,
    );
  }
  const paths = document.curves
    .map((curve) => pathToCut(surface, curve, isForeign, flags))
    .filter((path) => path.length > 0);
  if (paths.length === 0) throw new TautlineError('BAD_FILE', `${documentPath}: there is no curve to cut along`);

  const pieces = cutAlong(surface, paths, { onProgress: progressBar('Cutting') });
  const files = planFiles(pieces.length, flags);
  for (const path of files.keys()) checkOutput(path, inputs);
  const warnings = new Set<string>();
  for (const [path, numbers] of files) {
    await writeMesh(path, joinPieces(numbers.map((number) => pieces[number - 1])), {
      onWarning: (text) => warnings.add(text),
    });
  }
  warnings.forEach(warn);
  printPieces(pieces, files, flags.json);
}

export function define(command: Command): void {
  command
    .description('cut a mesh along curves, and list the pieces with their areas')
    .argument('<MESH>', MESH_HELP)
    .argument('<PATHS.json>', 'a paths document, from path, trace, field --isolines or the viewer')
    .requiredOption('-o, --output <FILE>', `write the pieces, with the cuts open: ${extensions(MESH_FORMATS)}`)
    .option('--split', 'give each piece its own file: FILE-1, FILE-2 and so on, largest first')
    .option('--piece <N>', 'write only this piece; may be given many times', listOf(wholeNumber(1)))
    .addOption(
      choiceOption('--method <M>', "cut along this method's path, not the best that is saved", SURFACE_METHODS),
    )
    .option('--snap', 'take a document that was made on another mesh, by its positions')
    .option('--json', 'list the pieces as JSON');
  addSurfaceOptions(command)
    .addHelpText(
      'after',
      examples(
        'tautline cut skull.ply orbit.json -o opened.ply',
        'tautline cut skull.ply orbit.json --split -o piece.glb',
        'tautline cut fine.ply traced-on-coarse.json --snap --piece 2 -o patch.obj',
      ),
    )
    .action(cut);
}
