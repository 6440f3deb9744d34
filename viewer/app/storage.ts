import type { SavedWork, Vec3 } from '../../src/index.js';
import type { NamedFile } from '../worker/protocol.js';

/** What is kept for each mesh, under its hash. */
export interface KeptWork {
  saved: SavedWork;
  unsaved: boolean;
  sources: readonly Vec3[];
  unit: string;
  scale: number;
}

interface Records {
  /** The mesh that was opened last. */
  last: { files: NamedFile[]; hash: string; launched?: string };
  [work: `work ${string}`]: KeptWork;
}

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

  async get<Key extends keyof Records>(key: Key): Promise<Records[Key] | undefined> {
    return this.use('readonly', (shelf) => outcome(shelf.get(key)));
  }

  async put<Key extends keyof Records>(key: Key, value: Records[Key]): Promise<void> {
    await this.use('readwrite', (shelf) => {
      shelf.put(value, key);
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
