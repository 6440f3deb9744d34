import { type ErrorCode, TautlineError } from '../../mesh/errors.js';
import type { Vec3 } from '../../mesh/types.js';
import { quote } from '../core/refuse.js';

function describe(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return `a list of ${value.length}`;
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** A value of unchecked JSON that knows where it is, so that a refusal can say `a.json: curves[0].name must be text`. */
export class JsonValue {
  constructor(
    readonly value: unknown,
    private readonly source: { name: string; code: ErrorCode },
    private readonly parent?: JsonValue,
    private readonly key?: string | number,
  ) {}

  get missing(): boolean {
    return this.value === undefined || this.value === null;
  }

  private get place(): string {
    const above = this.parent?.place ?? '';
    if (typeof this.key === 'number') return `${above}[${this.key}]`;
    return above ? `${above}.${this.key}` : (this.key ?? '');
  }

  refuse(expected: string): never {
    const place = this.place || 'its content';
    const fault =
      this.value === undefined
        ? `is missing; it must be ${expected}`
        : `must be ${expected}, not ${describe(this.value)}`;
    throw new TautlineError(this.source.code, `${this.source.name}: ${place} ${fault}`);
  }

  get(key: string): JsonValue {
    const { value } = this;
    if (typeof value !== 'object' || value === null || Array.isArray(value)) this.refuse('an object');
    return new JsonValue((value as Record<string, unknown>)[key], this.source, this, key);
  }

  /** Reads a field that may be left out, as an object to spread: `{ ...json.optional('unit', (unit) => unit.text()) }`. */
  optional<Key extends string, T>(key: Key, read: (field: JsonValue) => T): Partial<Record<Key, T>> {
    const field = this.get(key);
    return field.missing ? {} : ({ [key]: read(field) } as Record<Key, T>);
  }

  items(): JsonValue[] {
    const { value } = this;
    if (!Array.isArray(value) && !(value instanceof Float64Array)) this.refuse('a list');
    return Array.from(value as ArrayLike<unknown>, (item, index) => new JsonValue(item, this.source, this, index));
  }

  text(fallback?: string): string {
    const value = this.value ?? fallback;
    return typeof value === 'string' ? value : this.refuse('text');
  }

  flag(fallback: boolean): boolean {
    const value = this.value ?? fallback;
    return typeof value === 'boolean' ? value : this.refuse('true or false');
  }

  choice<T extends string>(choices: readonly T[]): T {
    return choices.includes(this.value as T) ? (this.value as T) : this.refuse(choices.map(quote).join(' or '));
  }

  number(expected = 'a finite number', accepts = (_: number): boolean => true): number {
    const { value } = this;
    return typeof value === 'number' && Number.isFinite(value) && accepts(value) ? value : this.refuse(expected);
  }

  count(): number {
    return this.number('a whole number of 0 or more', (value) => Number.isSafeInteger(value) && value >= 0);
  }

  vector(): Vec3 {
    if (!Array.isArray(this.value) || this.value.length !== 3) this.refuse('three numbers');
    return this.items().map((item) => item.number()) as Vec3;
  }
}

/** Engines word their syntax errors differently, and only some give a place. */
function syntaxFault(text: string, name: string, error: unknown): string {
  const message = error instanceof Error ? error.message : '';
  const offset = /\bposition (\d+)/.exec(message)?.[1];
  if (/end of (JSON input|data)|EOF/i.test(message) || Number(offset) >= text.trimEnd().length) {
    return `${name}: the JSON stops before its end; the file is cut short`;
  }
  const line = offset ? `:${text.slice(0, Number(offset)).split(/\r\n?|\n/).length}` : '';
  return `${name}${line}: not valid JSON: ${message.replace(/ in JSON at position.*/, '').replace(/[\s\p{Cc}]+/gu, ' ')}`;
}

export function parseJson(text: string, name: string): JsonValue {
  if (text.trim() === '') throw new TautlineError('BAD_FILE', `${name}: the file is empty`);
  try {
    return new JsonValue(JSON.parse(text), { name, code: 'BAD_FILE' });
  } catch (error) {
    throw new TautlineError('BAD_FILE', syntaxFault(text, name, error), { cause: error });
  }
}
