/**
 * Keeps work in the browser's store. Each opening of a mesh writes under a key of its own, so no tab can overwrite
 * another. Work passes from one key to the next in a single transaction, and only from a tab that is gone.
 *
 *   work HASH ID     the curves and settings          work HASH    the same, from releases with one key a mesh
 *   files HASH ID    the files to open on a reload    last         the files that go with that
 */
import type { Mesh, SavedWork, Vec3 } from '../../src/index.js';
import type { Build, Gap, NamedFile, Origin, Study } from '../worker/protocol.js';
import type { Storage } from './storage.js';
import { heldKeys, hold, inheritedKey } from './tabs.js';

/** What is optional here, earlier releases did not keep. */
export interface KeptWork {
  saved: SavedWork;
  unsaved: boolean;
  /** Only in earlier releases. Now they are in `saved`. */
  sources?: readonly Vec3[];
  unit: string;
  scale: number;
  build?: Build;
  /** The unit that the mesh's file stated. */
  statedUnit?: string;
  space?: Mesh['space'];
  origins?: readonly Origin[];
  gaps?: readonly Gap[];
  study?: Study;
  landmarkCount?: number;
  curveCount?: number;
  time?: number;
}

export interface Entry extends KeptWork {
  key: string;
  /** Whether another tab is at work on it, if that can be told. */
  inUse?: boolean;
}

interface KeptFiles {
  files: NamedFile[];
  hash: string;
  /** The mesh that the server named, which tells one run of `tautline view` from the next on the same port. */
  launched?: string;
  time?: number;
}

export type Visit = KeptFiles & { key: string; workKey: string };

/** How many exported works stay for each mesh, and how many of their meshes in all, for tabs that the browser brings back. */
const MOST_SPARE = 3;

function newestFirst<Item extends { time?: number }>(items: Item[]): Item[] {
  return items.toSorted((a, b) => (b.time ?? 0) - (a.time ?? 0));
}

function filesKeyOf(workKey: string): string {
  return workKey.replace(/^work/, 'files');
}

function removalOf(workKey: string): [string][] {
  return [[workKey], [filesKeyOf(workKey)]];
}

export class Keeper {
  /** Where this tab's work goes. */
  key?: string;
  /** The mesh that the server named. */
  launched?: string;
  private work?: KeptWork;
  private files: NamedFile[] = [];
  private release?: () => void;

  constructor(private readonly storage: Storage) {}

  /** All the work on a mesh, newest first. */
  async entries(hash: string): Promise<Entry[]> {
    const [found, held] = await Promise.all([this.storage.list<KeptWork>(`work ${hash}`), heldKeys()]);
    return newestFirst(found).map((entry) => ({ ...entry, inUse: entry.key !== this.key && held?.has(entry.key) }));
  }

  /** What this tab had open before a reload. */
  async ownVisit(): Promise<Visit | undefined> {
    const key = inheritedKey();
    return (await this.visits()).find(({ workKey }) => key === undefined || workKey === key);
  }

  /** What the latest of the closed tabs had open, if its work was never exported. */
  async unsavedVisit(): Promise<Visit | undefined> {
    const [visit] = await this.closedVisits();
    return visit && (await this.storage.get<KeptWork>(visit.workKey))?.unsaved ? visit : undefined;
  }

  /** Stops writing under the present key. What is there stays. */
  end(): void {
    this.release?.();
    this.key = undefined;
  }

  /** Starts a key for the work last given to `keep`, in place of those that are `replaced`. The files stay by default. */
  async begin(hash: string, replaced: string[], files = this.files): Promise<void> {
    const key = `work ${hash} ${crypto.getRandomValues(new Uint32Array(2)).join('-')}`;
    this.release = await hold(key);
    Object.assign(this, { key, files: [] });
    await this.storage.write([[key, this.work], ...replaced.flatMap(removalOf)]);
    await this.addFiles(hash, files);
    await this.tidy(hash);
  }

  keep(work: KeptWork): void {
    this.work = { ...work, time: Date.now() };
    if (this.key) this.storage.write([[this.key, this.work]]);
  }

  /** A file on disk cannot be read again once it has changed, so what is kept is a copy. */
  async addFiles(hash: string, added: NamedFile[]): Promise<void> {
    const { key, launched } = this;
    if (!key || added.length === 0) return;
    const copies = await Promise.all(
      added.map(async ({ name, blob }) => ({ name, blob: new Blob([await blob.arrayBuffer()]) })),
    );
    this.files = [...this.files.filter((file) => !added.some(({ name }) => name === file.name)), ...copies];
    await this.storage.write([[filesKeyOf(key), { files: this.files, hash, launched, time: Date.now() }]]);
  }

  discard(key: string): Promise<void> {
    return this.storage.write(removalOf(key));
  }

  private async visits(): Promise<Visit[]> {
    const lists = await Promise.all(['files ', 'last'].map((prefix) => this.storage.list<KeptFiles>(prefix)));
    return newestFirst(lists.flat()).map((visit) => ({
      ...visit,
      workKey: visit.key === 'last' ? `work ${visit.hash}` : visit.key.replace(/^files/, 'work'),
    }));
  }

  private async closedVisits(): Promise<Visit[]> {
    const [visits, held] = await Promise.all([this.visits(), heldKeys()]);
    return visits.filter(({ workKey }) => workKey !== this.key && !held?.has(workKey));
  }

  /** Unsaved work, and its mesh, stay however old they are. */
  private async tidy(hash: string): Promise<void> {
    const spare = (await this.entries(hash)).filter(
      ({ key, unsaved, inUse }) => key !== this.key && !unsaved && !inUse,
    );
    const keys = spare.slice(MOST_SPARE).map(({ key }) => key);
    for (const { key, workKey } of (await this.closedVisits()).slice(MOST_SPARE)) {
      if (!(await this.storage.get<KeptWork>(workKey))?.unsaved) keys.push(key);
    }
    await this.storage.write(keys.map((key) => [key]));
  }
}
