import { brief } from '../mesh/wording.js';
import { clearProgress } from './progress.js';

const LONGEST_NOTE = 2000;

/** A command line that asks for something impossible: exit status 2. */
export class UsageError extends Error {}

/** Text from a file or an argument, made safe to show in one line of a terminal. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu, ' ').trim();
}

/** A message that lists a file's contents can run to megabytes. Its start has the cause, and its end the advice. */
function shortened(line: string): string {
  return line.length > LONGEST_NOTE
    ? `${line.slice(0, 0.7 * LONGEST_NOTE)} ... ${line.slice(-0.25 * LONGEST_NOTE)}`
    : line;
}

/** Tells the user something that is not a result. */
export function note(text: string): void {
  noteList(text, []);
}

/** A note with a line for each item. No other line break is kept, as it may come from a file or an argument. */
export function noteList(heading: string, items: readonly string[]): void {
  clearProgress();
  process.stderr.write(`${[heading, ...items].map((line) => shortened(oneLine(line))).join('\n  ')}\n`);
}

export function warn(text: string): void {
  note(`warning: ${text}`);
}

/** The end of a command's help. */
export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;
}

/** A length or an area for people to read. Files and JSON keep every digit. */
export function figure(value: number, digits = 10): string {
  return brief(value, digits);
}

/** Writes a result to standard output. */
export function print(result: string | Uint8Array): void {
  clearProgress();
  process.stdout.write(result);
}

/** JSON leaves the upper control characters as they are, and terminals obey them. */
export function printJson(value: unknown): void {
  const escaped = (control: string): string => `\\u00${control.charCodeAt(0).toString(16)}`;
  print(`${JSON.stringify(value, null, 2).replace(/[\x7f-\x9f]/g, escaped)}\n`);
}

export function printTable(rows: (string | number)[][]): void {
  const lines = rows.map((row) => row.map((cell) => oneLine(String(cell))));
  const widths = lines[0].map((_, column) =>
    lines.reduce((most, line) => Math.max(most, line[column]?.length ?? 0), 0),
  );
  const laidOut = lines.map((line) =>
    line
      .map((cell, column) => cell.padEnd(widths[column]))
      .join('  ')
      .trimEnd(),
  );
  print(`${laidOut.join('\n')}\n`);
}
