/** A command line that asks for something impossible: exit status 2. */
export class UsageError extends Error {}

/** Text from a file or an argument, made safe to show in one line of a terminal. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').trim();
}

/** Tells the user something that is not a result. */
export function note(text: string): void {
  const clearProgress = process.stderr.isTTY ? '\r\x1b[K' : '';
  process.stderr.write(`${clearProgress}${oneLine(text)}\n`);
}

export function warn(text: string): void {
  note(`warning: ${text}`);
}

/** The end of a command's help. */
export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;
}
