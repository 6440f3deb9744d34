/** What `cut` prints: the pieces that it made, and a line for those that were apart all along. */
import type { Piece } from '../cut/pieces.js';
import { counted, some } from '../mesh/wording.js';
import { figure, note, printJson, printTable, warn } from './messages.js';

export interface CutOutcome {
  pieces: Piece[];
  /** The numbers, from 1, of the pieces in each file. */
  files: Map<string, number[]>;
  /** How many more pieces there are than before. */
  freed: number;
  hasLoop: boolean;
}

interface PieceRow {
  piece: number;
  area: number;
  triangles: number;
  cut: boolean;
  file?: string;
}

function warnOfSurprises(rows: PieceRow[], { freed, hasLoop }: CutOutcome, asked: number[]): void {
  if (freed === 0 && hasLoop) {
    warn(
      'the cut freed nothing: the sides of the loop are joined elsewhere, round a handle, through a hole in a thin wall or by a fin; or it encloses nothing',
    );
  }
  const made = some(rows.filter(({ cut }) => cut).map(({ piece }) => String(piece)));
  for (const { piece } of rows.filter(({ piece, cut }) => !cut && asked.includes(piece)))
    warn(`piece ${piece} was apart before the cut, which does not touch it${made && `; the cut borders ${made}`}`);
}

function debrisLine(rows: PieceRow[]): string {
  const area = rows.reduce((sum, row) => sum + row.area, 0);
  const subject = counted(rows.length, 'other piece was', 'other pieces were');
  const written = rows.some(({ file }) => file) ? 'written too' : 'not written';
  return `${subject} apart before the cut (area ${figure(area, 4)}, ${written}); --json lists all.`;
}

export function printPieces(
  outcome: CutOutcome,
  { json, piece: asked = [] }: { json?: boolean; piece?: number[] },
): void {
  const { pieces, files, freed, hasLoop } = outcome;
  const fileOf = new Map([...files].flatMap(([path, numbers]) => numbers.map((number) => [number, path])));
  const rows = pieces.map(({ area, mesh, cut }, i) => ({
    piece: i + 1,
    area,
    triangles: mesh.triangles.length / 3,
    cut,
    file: fileOf.get(i + 1),
  }));
  warnOfSurprises(rows, outcome, asked);
  if (json) {
    printJson({ pieces: rows, freed });
    return;
  }
  const isListed = ({ piece, cut }: PieceRow): boolean => cut || asked.includes(piece);
  const lines = rows
    .filter(isListed)
    .map(({ piece, area, triangles, file }) => [piece, figure(area), triangles, file ?? '']);
  printTable([['piece', 'area', 'triangles', 'file'], ...lines]);
  // Programs read standard output as a table, so remarks stay off it.
  if (lines.length < rows.length) note(debrisLine(rows.filter((row) => !isListed(row))));
  if (freed === 0 && !hasLoop) note('The cut freed nothing: it made a slit.');
}
