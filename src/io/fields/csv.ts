/** What a spreadsheet would run, or what would be so without the apostrophes before it. */
const FORMULA = String.raw`(?=['\s]*[=+\-@＝＋－＠]|'*[\t\r])`;
/** A cell also starts after a semicolon, for a spreadsheet that is set to split there. */
const FORMULA_START = new RegExp(`(^|;)${FORMULA}`, 'g');
const GUARDED_START = new RegExp(`(^|;)'${FORMULA}`, 'g');
const PLAIN_NUMBER = /^[+-]?\d+(\.\d+)?$/;

/** Text as one CSV cell: quoted where it needs to be, and with an apostrophe before what would be a formula. */
export function csvCell(text: string): string {
  const inert = PLAIN_NUMBER.test(text) ? text : text.replace(FORMULA_START, "$1'");
  return /[",;\t\r\n]|^[\s#]|\s$/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Takes away the apostrophes that `csvCell` put in. */
export function unguardCell(text: string): string {
  return text.replace(GUARDED_START, '$1');
}

/** A number at full precision. Infinity is `inf`, which NumPy, pandas and R all read. */
export function csvNumber(value: number): string {
  return Math.abs(value) === Infinity ? `${value < 0 ? '-' : ''}inf` : String(value);
}
