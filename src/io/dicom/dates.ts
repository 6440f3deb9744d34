const DAY_MS = 86_400_000;
/** A date, with the dots of old files or without, and then perhaps a time and a zone. */
const DATE_TIME = /^(\d{4})\.?(\d\d)\.?(\d\d)((?:\d{2,6}(?:\.\d{1,6})?)?(?:[+-]\d{4})?)$/;

/** A value of DA or DT, moved by whole days; undefined unless it names a day. */
export function shiftDate(text: string, days: number): string | undefined {
  const [, year, month, day, time] = DATE_TIME.exec(text) ?? [];
  const date = new Date(`${year}-${month}-${day}`);
  if (date.getUTCDate() !== Number(day)) return undefined;
  const moved = new Date(date.getTime() + days * DAY_MS).toISOString();
  return /^\d/.test(moved) ? moved.slice(0, 10).replaceAll('-', '') + time : undefined;
}
