// Indented JSON, line by line, so that a long document need never be in memory as text.

class LazyList {
  constructor(
    readonly length: number,
    readonly at: (i: number) => unknown,
  ) {}
}

/** A list whose items are made only as they are written. */
export function lazyList(length: number, at: (i: number) => unknown): unknown {
  return length > 0 ? new LazyList(length, at) : [];
}

/** A point, a list of numbers or a plain value as JSON; nothing for what takes several lines. */
function inOneLine(value: unknown): string | undefined {
  if (value instanceof Float64Array) return JSON.stringify(Array.from(value));
  if (typeof value !== 'object' || value === null || 'position' in value) return JSON.stringify(value);
  const items = Array.isArray(value) ? value : Object.values(value);
  return items.every((item) => item === null || Number.isFinite(item)) ? JSON.stringify(value) : undefined;
}

/** `key` and `end` go before and after the value. */
export function* jsonLines(value: unknown, indent = '', key = '', end = ''): Iterable<string> {
  const line = inOneLine(value);
  if (line !== undefined) return yield `${indent}${key}${line}${end}`;
  const isList = Array.isArray(value) || value instanceof LazyList;
  const keys = isList ? [] : Object.keys(value as object);
  const items = isList ? value : Object.values(value as object);
  yield `${indent}${key}${isList ? '[' : '{'}`;
  for (let i = 0; i < items.length; i++)
    yield* jsonLines(items.at(i), `${indent}  `, isList ? '' : `"${keys[i]}": `, i + 1 < items.length ? ',' : '');
  yield `${indent}${isList ? ']' : '}'}${end}`;
}
