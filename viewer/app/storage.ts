const SHELF = 'kept';

function outcome<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** The browser's own database. Where it is full or forbidden, `onFailure` hears of it once and the page goes on. */
export class Storage {
  private database?: Promise<IDBDatabase>;
  private failed = false;

  constructor(private readonly onFailure: () => void) {}

  get<Value>(key: string): Promise<Value | undefined> {
    return this.use('readonly', (shelf) => outcome(shelf.get(key)));
  }

  /** The records whose keys start with `prefix`, each with its key. */
  async list<Value>(prefix: string): Promise<(Value & { key: string })[]> {
    const range = IDBKeyRange.bound(prefix, `${prefix}\uffff`);
    const found = await this.use('readonly', (shelf) =>
      Promise.all([outcome(shelf.getAllKeys(range)), outcome(shelf.getAll(range))]),
    );
    return found?.[0].map((key, i) => ({ ...found[1][i], key })) ?? [];
  }

  /** Puts each value under its key, and removes the keys that have none: all of it, or nothing. */
  async write(changes: [key: string, value?: object][]): Promise<void> {
    await this.use('readwrite', (shelf) => {
      for (const [key, value] of changes) {
        if (value) shelf.put(value, key);
        else shelf.delete(key);
      }
      const { transaction } = shelf;
      transaction.commit();
      return new Promise((resolve, reject) => Object.assign(transaction, { oncomplete: resolve, onabort: reject }));
    });
  }

  private async use<T>(mode: IDBTransactionMode, act: (shelf: IDBObjectStore) => Promise<T>): Promise<T | undefined> {
    try {
      if (!this.database) {
        const request = indexedDB.open('tautline', 1);
        request.onupgradeneeded = () => request.result.createObjectStore(SHELF);
        this.database = outcome(request);
      }
      return await act((await this.database).transaction(SHELF, mode).objectStore(SHELF));
    } catch {
      if (!this.failed) this.onFailure();
      this.failed = true;
      return undefined;
    }
  }
}
