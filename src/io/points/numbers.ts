// Numbers as people and spreadsheets spell them.
import { quote } from '../core/refuse.js';
import type { Collector } from './collector.js';

export interface Cell {
  text: string;
  line?: number;
}

const UNGROUPED = /^[+-]?(\d+(\.\d*|,\d+)?|[.,]\d+)([ed][+-]?\d+)?$/i;
/** With thousands set apart in a way that cannot be a decimal mark: `1,234.5`, `1.234,5`, `1 234,5`, `1'234`. */
const GROUPED = /^[+-]?\d{1,3}((,\d{3})+\.\d+|(\.\d{3})+,\d+|( \d{3})+[.,]\d+|([\u00a0\u202f'’]\d{3})+([.,]\d+)?)$/;
/** `1,234` and `1.234` may each be about one or about a thousand. */
const TWO_FACED = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

function withPlainMinus(text: string): string {
  return text.replace(/[−–]/g, '-');
}

export function isNumber(text: string): boolean {
  return UNGROUPED.test(withPlainMinus(text)) || GROUPED.test(withPlainMinus(text));
}

/** Whether a cell was at least meant as a number. */
export function startsAsNumber(text: string): boolean {
  return /^[+\-−–]?[.,]?\d/.test(text);
}

export function isWhole(text: string): boolean {
  return /^\d+$/.test(text);
}

/** How tables mark a missing value. */
export function isBlank(text: string): boolean {
  return /^(|-|\?|na|nan|#?n\/a|null|none|missing)$/i.test(text);
}

function decimalMark(text: string): string | undefined {
  return /[.,](?=[^.,]*$)/.exec(text)?.[0];
}

export function numberOf(text: string): number {
  const plain = withPlainMinus(text).replace(/[ \u00a0\u202f'’]|[.,](?=.*[.,])/g, '');
  return Number(plain.replace(',', '.').replace(/d/i, 'e'));
}

/** Refuses `1,234` or `1.234` unless the other numbers, or semicolons between the cells, tell which is meant. */
function checkMarks(cells: Cell[], semicolons: boolean, file: Collector): void {
  const isTwoFaced = ({ text }: Cell): boolean => TWO_FACED.test(withPlainMinus(text));
  const marks = new Set(cells.map(({ text }) => decimalMark(text)));
  const certain = new Set(cells.filter((cell) => !isTwoFaced(cell)).map(({ text }) => decimalMark(text)));
  const commasInDoubt = !semicolons && !certain.has(',') && marks.has(undefined);
  const doubtful = cells.filter(isTwoFaced).find(({ text }) => {
    const [mark, other] = text.includes(',') ? ',.' : '.,';
    return marks.has(other) ? certain.has(other) || !certain.has(mark) : mark === ',' && commasInDoubt;
  });
  if (!doubtful) return;
  const fix = 'write every number with the same decimal mark and no thousands separator';
  file.refuse(`${quote(doubtful.text)} may be a decimal or a number in the thousands; ${fix}`, doubtful.line);
}

/** The values of all the coordinates of a file, point by point. */
export function readCoordinates(cells: Cell[], semicolons: boolean, file: Collector, dimensions = 3): number[] {
  const values = cells.map(({ text, line }, i) => {
    const value = isNumber(text) ? numberOf(text) : Number.NaN;
    if (Number.isFinite(value)) return value + 0;
    return file.refuse(
      `${'xyz'[i % dimensions]} ${text ? `must be a finite number, not ${quote(text)}` : 'is missing'}`,
      line,
    );
  });
  checkMarks(cells, semicolons, file);
  return values;
}

export function readVertex({ text, line }: Cell, file: Collector): number {
  const value = UNGROUPED.test(text) || GROUPED.test(text) ? numberOf(text) : Number.NaN;
  if (Number.isSafeInteger(value) && value >= 0 && !TWO_FACED.test(text)) return value + 0;
  return file.refuse(
    `${quote(text)} is not a vertex number; each row must be x, y, z or one whole number from 0`,
    line,
  );
}
