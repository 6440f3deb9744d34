import { listOf, optionsOf } from '../../mesh/door.js';
import { describeValue, TautlineError } from '../../mesh/errors.js';
import type { Method } from '../../mesh/types.js';
import { encodeLines } from '../core/text.js';
import { csvCell, csvNumber } from '../fields/csv.js';
import type { MeasurementKind } from './measurement.js';

/**
 * A row of a table of results: a curve or a region of one specimen.
 *
 * @example
 * const row: Result = { name: 'V1', kind: 'area', value: inside.area, means: { thickness: 1.9 } };
 */
export interface Result {
  name: string;
  kind: MeasurementKind;
  /** A length or an area, in the mesh's own units. */
  value?: number;
  /** How its curve was found. */
  method?: Method | 'followed';
  /** Means over a region, by the name of their values. A scale does not change them. */
  means?: Record<string, number>;
  /** Why it has no value, or what may make that wrong. */
  notes?: readonly string[];
}

/**
 * How lengths are shown.
 *
 * @example
 * const inCentimetres: ResultUnits = { unit: 'cm', scale: 0.1 };
 */
export interface ResultUnits {
  /** The name of the unit, once `scale` is applied. Default: none. */
  unit?: string;
  /** What lengths are multiplied by, and areas twice. Default: 1. */
  scale?: number;
}

/** Nothing stands for an empty cell. */
export type Cell = string | number | undefined;

export function scaledValue({ kind, value }: Result, scale: number): number | undefined {
  return value === undefined ? undefined : value * (kind === 'area' ? scale * scale : scale);
}

/** Notes have semicolons of their own. */
export function notesCell(notes: readonly string[] = []): string {
  return notes.join(' | ');
}

/** A row is always one line, so that tables can be joined line by line. */
export function csvRow(cells: readonly Cell[]): string {
  const texts = cells.map((cell = NaN) => {
    if (typeof cell === 'number') return Number.isNaN(cell) ? '' : csvNumber(cell);
    return csvCell(String(cell).replace(/[\p{Cc}\u2028\u2029]+/gu, ' '));
  });
  return texts.join();
}

function tabulateResults(results: readonly Result[], units: ResultUnits): Cell[][] {
  const { unit = '', scale = 1 } = optionsOf(units);
  if (!(Number.isFinite(scale) && scale > 0))
    throw new TautlineError('BAD_ARGUMENT', `scale must be a number above 0, not ${describeValue(scale)}`);
  const meanNames = [...new Set(listOf('results', results).flatMap(({ means = {} }) => Object.keys(means)))];
  const rows = results.map((result) => {
    const { name, kind, method = '', means = {}, notes } = result;
    const known = new Map(Object.entries(means).filter(([, mean]) => !Number.isNaN(mean)));
    const ownUnit = kind === 'area' && unit ? `${unit}²` : unit;
    const meanCells = meanNames.map((each) => known.get(each));
    return [name, kind, scaledValue(result, scale), ownUnit, method, ...meanCells, notesCell(notes)];
  });
  return [['name', 'kind', 'value', 'unit', 'method', ...meanNames.map((name) => `mean ${name}`), 'notes'], ...rows];
}

/**
 * Results as CSV, with every digit and with the unit and scale applied: `name`, `kind`, `value`, `unit`, `method`, a
 * column for each mean, and `notes`. A number that could not be had is an empty cell. A spreadsheet finds no formula in it.
 *
 * @example
 * await writeFile('results.csv', serializeResults(results, { unit: 'cm', scale: 0.1 }));
 */
export function serializeResults(results: readonly Result[], units: ResultUnits = {}): Uint8Array {
  return encodeLines(tabulateResults(results, units).map(csvRow));
}
