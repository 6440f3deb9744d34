// 3D Slicer's .fcsv: a table whose comments say what it holds.
import { quote } from '../core/refuse.js';
import type { Collector } from './collector.js';
import { namedColumns, namesIn } from './header.js';
import type { Layout } from './named-layout.js';
import type { Row } from './rows.js';
import type { Space } from './types.js';

const COLUMNS = ['id', 'x', 'y', 'z', 'ow', 'ox', 'oy', 'oz', 'vis', 'sel', 'lock', 'label', 'desc', 'node'];
const SLICER_3_COLUMNS = ['label', 'x', 'y', 'z', 'sel', 'vis'];
/** Newer files add two unnamed columns. In the first, 0 is unset, 1 being placed, 2 placed and 3 skipped. */
const STATUS = COLUMNS.length;
/** Slicer never leaves the cells before the label empty. */
const FILLED = COLUMNS.indexOf('label');
const SPACE_NAMES = new Map<string, Space>([
  ['0', 'RAS'],
  ['RAS', 'RAS'],
  ['1', 'LPS'],
  ['LPS', 'LPS'],
]);

function findComment(rows: Row[], pattern: RegExp): { row: Row; value: string } | undefined {
  for (const row of rows) {
    const match = row.isComment && pattern.exec(row.cells.join(' '));
    if (match) return { row, value: match[1] };
  }
  return undefined;
}

/** The space that a comment states, as Slicer does in its point lists and in its meshes. */
export function statedSpace(rows: Row[], file: Collector): Space | undefined {
  const stated =
    findComment(rows, /\bCoordinate ?System\s*[=:]\s*(\w+)/i) ?? findComment(rows, /\bSPACE\s*=\s*(LPS|RAS)\b/i);
  if (!stated) return undefined;
  const { row, value } = stated;
  return (
    SPACE_NAMES.get(value.toUpperCase()) ??
    file.refuse(`the coordinate system is ${quote(value)}; save the points as LPS or RAS`, row.line)
  );
}

/** Slicer lets a carriage return into the cell before the status, which breaks the row there. */
function isTail(row: Row | undefined): boolean {
  return row !== undefined && /^,\d,\d$/.test(row.cells.join());
}

/** Whole rows, with the coordinates of unplaced points made blank. */
function pointRows(rows: Row[], place: number[]): Row[] {
  return rows.flatMap((row, i) => {
    if (isTail(row)) return [];
    const next = rows[i + 1];
    const status = isTail(next) ? next.cells[1] : row.cells.length === STATUS + 2 ? row.cells[STATUS] : '';
    if (!/^[013]$/.test(status)) return [row];
    return [{ ...row, cells: row.cells.map((cell, column) => (place.includes(column) ? '' : cell)) }];
  });
}

export function fcsvLayout(all: Row[], spaced: boolean, file: Collector): Layout | undefined {
  const version = findComment(all, /Markups fiducial file version\s*=\s*(\S*)/i)?.value;
  const isSlicer3 = findComment(all, /(Fiducial List file)/i) !== undefined;
  const header = findComment(all, /^#\s*(columns)\s*=\s*(id|label)\b/i)?.row;
  if (version === undefined && !isSlicer3 && !(header && header.cells.length >= COLUMNS.length)) return undefined;
  const named = header && namedColumns(namesIn(header, spaced), header.line, file);
  const columns = named ?? namedColumns(isSlicer3 ? SLICER_3_COLUMNS : COLUMNS, 0, file);
  if (!columns) return undefined;
  // Slicer wrote RAS alone until 4.11.
  const [major, minor] = (version ?? '').split('.').map(Number);
  const space = isSlicer3 || (major === 4 && minor < 11) ? 'RAS' : 'LPS';
  const rows = pointRows(
    all.filter((row) => !row.isComment && row.line > (header?.line ?? 0)),
    columns.place,
  );
  const last = rows.at(-1);
  if (last && last.cells.length < FILLED && rows[0].cells.length >= FILLED)
    file.refuse('this row is cut short', last.line);
  return { columns: { ...columns, space }, rows };
}
