import { clearProgress } from './progress.js';

const LONGEST_NOTE = 2000;

/** A command line that asks for something impossible: exit status 2. */
export class UsageError extends Error {}

/** Text from a file or an argument, made safe to show in one line of a terminal. */
function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').trim();
}

/** A message that lists a file's contents can run to megabytes. Its start has the cause, and its end the advice. */
function shortened(line: string): string {
  return line.length > LONGEST_NOTE
    ? `${line.slice(0, 0.7 * LONGEST_NOTE)} ... ${line.slice(-0.25 * LONGEST_NOTE)}`
    : line;
}

/** Tells the user something that is not a result. */
export function note(text: string): void {
  clearProgress();
  process.stderr.write(`${shortened(oneLine(text))}\n`);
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
  return String(Number(value.toPrecision(digits)));
}

/** Writes a result to standard output. */
export function print(result: string | Uint8Array): void {
  clearProgress();
  process.stdout.write(result);
}

export function printJson(value: unknown): void {
  print(`${JSON.stringify(value, null, 2)}\n`);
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
