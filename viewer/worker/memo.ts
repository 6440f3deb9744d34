/** Results that are slow to find, by a key that says all that they depend on. */
export class Memo {
  private readonly known = new Map<string, unknown>();
  private readonly used = new Set<string>();

  get<Value>(parts: unknown[], find: () => Value): Value {
    const key = JSON.stringify(parts);
    if (!this.known.has(key)) this.known.set(key, find());
    this.used.add(key);
    return this.known.get(key) as Value;
  }

  /** Forgets what has not been asked for since the last sweep. */
  sweep(): void {
    for (const key of this.known.keys()) if (!this.used.has(key)) this.known.delete(key);
    this.used.clear();
  }
}
