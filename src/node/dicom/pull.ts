/** WADO-RS: PS3.18, section 10.4. What the archive lists is checked against what arrives. */
import { existsSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { Tag } from '../../io/dicom/tags.js';
import { type Archive, ArchiveError } from './archive.js';
import { leaveOut, type Reporter, type Uids } from './folders.js';
import { boundaryOf, MultipartReader } from './multipart.js';
import { isUid, keyOf, type Query, search, textIn } from './search.js';
import type { Kept, Store } from './stores.js';

/** As stored: without the last term, an archive must decompress what it holds, or refuse. */
const ACCEPT = 'multipart/related; type="application/dicom"; transfer-syntax=*';
/** How an archive answers a search that it cannot do. */
const NO_SEARCH = [400, 403, 404, 405, 501];

export type Wanted = Partial<Uids> & { study: string };

function resourceOf({ study, series, instance }: Wanted): string {
  return `studies/${study}${series ? `/series/${series}` : ''}${instance ? `/instances/${instance}` : ''}`;
}

function checkedUid(archive: Archive, uid: string): string {
  if (isUid(uid)) return uid;
  throw archive.error(`the archive lists ${archive.quote(uid)} as a UID`);
}

export async function studyOf(archive: Archive, series: string): Promise<string> {
  const matches: [string, string][] = [['SeriesInstanceUID', series]];
  const { sets } = await search(archive, { level: 'series', matches, fields: [Tag.StudyInstanceUID], limit: 1 });
  const set = sets.find((each) => textIn(each, Tag.SeriesInstanceUID) === series);
  if (!set) throw archive.error(`the archive finds no series ${series}; give its study too, with --study`);
  return checkedUid(archive, textIn(set, Tag.StudyInstanceUID));
}

/** How many instances the archive says that there are; 0 if it does not say. Some end their lists early, unannounced. */
async function statedCount(archive: Archive, { study, series }: Wanted): Promise<number> {
  const [uid, uidTag, countTag] = series
    ? [series, Tag.SeriesInstanceUID, Tag.NumberOfSeriesRelatedInstances]
    : [study, Tag.StudyInstanceUID, Tag.NumberOfStudyRelatedInstances];
  const place = series ? ({ level: 'series', within: `studies/${study}` } as const) : ({ level: 'studies' } as const);
  const query: Query = { ...place, matches: [[keyOf(uidTag), uid]], fields: [countTag], limit: 1 };
  const results = await search(archive, query).catch(unlessOfArchive);
  const set = results?.sets.find((each) => textIn(each, uidTag) === uid);
  return Number(textIn(set, countTag)) || 0;
}

class Pull {
  /** The UIDs of the instances that are on disk, or that have been reported as left out. */
  readonly #settled = new Set<string>();
  readonly #archive: Archive;
  readonly #store: Store;
  readonly #reporter: Reporter;
  #listed: Uids[] = [];
  #expected = 0;
  readonly tally = { written: 0, present: 0 };

  constructor(archive: Archive, store: Store, reporter: Reporter) {
    this.#archive = archive;
    this.#store = store;
    this.#reporter = reporter;
  }

  async run(wanted: Wanted): Promise<void> {
    const isListed = await this.#list(wanted);
    const stated = await statedCount(this.#archive, wanted);
    this.#expected = Math.max(stated, this.#listed.length);
    for (const uids of this.#listed) if (existsSync(await this.#store.pathOf(uids))) this.#settled.add(uids.instance);
    this.tally.present = this.#settled.size;
    if (!isListed || stated > this.#listed.length) return this.#fetchUnlisted(wanted, stated);
    // One request for all is the quickest. Whatever it fails to bring is then asked for alone.
    if (this.#settled.size === 0) await this.#fetch(wanted, () => {}, 0).catch(unlessOfArchive);
    await this.#fetchRest();
  }

  /** Gives whether the list can be relied on. */
  async #list(wanted: Wanted): Promise<boolean> {
    const archive = this.#archive;
    try {
      const fields = wanted.series ? [] : [Tag.SeriesInstanceUID];
      const { sets, isCut } = await search(archive, { level: 'instances', within: resourceOf(wanted), fields });
      this.#listed = sets.map((set) => ({
        study: wanted.study,
        series: wanted.series ?? checkedUid(archive, textIn(set, Tag.SeriesInstanceUID)),
        instance: checkedUid(archive, textIn(set, Tag.SOPInstanceUID)),
      }));
      return sets.length > 0 && !isCut;
    } catch (error) {
      if (error instanceof ArchiveError && NO_SEARCH.includes(error.fault.status ?? 0)) return false;
      throw error;
    }
  }

  async #fetchUnlisted(wanted: Wanted, stated: number): Promise<void> {
    const isWhole = await this.#fetch(wanted, (error) => leaveOut(error, this.#reporter));
    if (this.#settled.size === 0) throw this.#archive.error(`the archive sent nothing of ${resourceOf(wanted)}`);
    if (!isWhole) this.#reporter.fail('the archive says that it has sent only some of the instances');
    else if (!stated)
      this.#reporter.warn('the archive does not list its instances, so a missing one would not be noticed');
    await this.#fetchRest();
    if (this.#settled.size < stated)
      this.#reporter.fail(`the archive counts ${stated} instances, but has sent ${this.#settled.size}`);
  }

  async #fetchRest(): Promise<void> {
    for (const uids of this.#listed) if (!this.#settled.has(uids.instance)) await this.#fetchOne(uids);
  }

  async #fetchOne(uids: Uids): Promise<void> {
    let cause = 'the reply does not hold it';
    const note = (error: Error): void => {
      cause = error.message;
    };
    await this.#fetch(uids, note).catch((error) => {
      // These would befall every other instance too.
      if (!(error instanceof ArchiveError) || error.fault.mayPass || error.fault.status === 401) throw error;
      note(error);
    });
    if (!this.#settled.has(uids.instance))
      this.#reporter.fail(`instance ${this.#archive.hide(uids.instance)} is missing: ${cause}`);
  }

  /** Gives whether the archive says that the reply is whole. */
  #fetch(wanted: Wanted, onBadPart: (error: Error) => void, retries?: number): Promise<boolean> {
    const isWanted = (uids: Uids): boolean =>
      Object.entries(wanted).every(([level, uid]) => uid === undefined || uids[level as keyof Uids] === uid);
    const read = async (reply: IncomingMessage): Promise<boolean> => {
      for await (const part of this.#partsOf(reply)) {
        const stored = await this.#store.add(part, isWanted);
        if (stored instanceof Error) onBadPart(stored);
        else this.#settle(stored);
      }
      return reply.statusCode !== 206;
    };
    return this.#archive.ask({ path: resourceOf(wanted), accept: ACCEPT }, read, retries);
  }

  #settle({ instance, state }: Kept): void {
    if (state === 'written') this.tally.written++;
    else if (state === 'present' && !this.#settled.has(instance)) this.tally.present++;
    this.#settled.add(instance);
    if (this.#expected > 0) this.#reporter.progress?.(Math.min(1, this.#settled.size / this.#expected));
  }

  async *#partsOf(reply: IncomingMessage): AsyncGenerator<AsyncIterable<Uint8Array>> {
    const archive = this.#archive;
    if (reply.statusCode === 204) return;
    if (reply.statusCode !== 200 && reply.statusCode !== 206) throw archive.refusal(reply);
    const type = reply.headers['content-type'] ?? 'no type';
    const boundary = boundaryOf(type);
    if (boundary)
      yield* new MultipartReader(reply, boundary, (cause) => archive.error(cause, { mayPass: true })).parts();
    else if (/^application\/dicom\s*(;|$)/i.test(type)) yield reply;
    else throw archive.error(`the reply is not DICOM, but ${archive.quote(type)}`);
  }
}

function unlessOfArchive(error: unknown): undefined {
  if (!(error instanceof ArchiveError)) throw error;
}

/** Fetches what the store lacks of a study or series. Gives how many files were written, and how many were there. */
export async function pull(archive: Archive, wanted: Wanted, store: Store, reporter: Reporter): Promise<Pull['tally']> {
  const pulling = new Pull(archive, store, reporter);
  await pulling.run(wanted);
  return pulling.tally;
}
