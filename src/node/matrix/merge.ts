import { TautlineError } from '../../mesh/errors.js';
import { findDisagreement } from './agreement.js';
import { allRows, isFromOtherRelease, readHeader, rowsOf, type ShardHeader } from './shard.js';

export interface ShardFile {
  path: string;
  header: ShardHeader;
}

/** A shard of either kind: of some points, or of all vertices. */
interface AnyShard {
  path: string;
  header: Omit<ShardHeader, 'labels'>;
}

const MOST_LISTED = 20;

function refuse(cause: string): never {
  throw new TautlineError('BAD_FILE', cause);
}

function checkSameJob(first: AnyShard, { path, header }: AnyShard, inputs: string): void {
  if (header.job !== first.header.job) {
    const or = header.version === first.header.version ? '' : ', or two versions of Tautline read them differently';
    refuse(`${path} and ${first.path} belong to different jobs: their ${inputs} differ${or}`);
  }
  if (header.of !== first.header.of) {
    refuse(`${path} is one of ${header.of} shards, but ${first.path} is one of ${first.header.of}`);
  }
}

function checkComplete(found: Map<number, AnyShard>, of: number): void {
  const count = of - found.size;
  if (count === 0) return;
  const missing: string[] = [];
  for (let shard = 1; shard <= of && missing.length < MOST_LISTED; shard++) {
    if (!found.has(shard)) missing.push(`${shard}/${of}`);
  }
  if (count > missing.length) missing.push(`and ${count - missing.length} more`);
  refuse(`${count === 1 ? 'a shard is' : `${count} shards are`} missing: ${missing.join(', ')}`);
}

/** The shards of one matrix, given in any order. Each must be there once. `inputs` names what decides a job. */
export function inOrderOfRows<Shard extends AnyShard>(files: readonly Shard[], inputs: string): Shard[] {
  const { of } = files[0].header;
  const found = new Map<number, Shard>();
  for (const file of files) {
    checkSameJob(files[0], file, inputs);
    const { shard } = file.header;
    const twin = found.get(shard);
    if (twin) refuse(`${twin.path} and ${file.path} are both shard ${shard}/${of}`);
    found.set(shard, file);
  }
  checkComplete(found, of);
  return [...found.values()].sort((a, b) => a.header.shard - b.header.shard);
}

export async function gatherShards(paths: string[]): Promise<ShardFile[]> {
  const { labels } = await readHeader(paths[0]);
  const files: ShardFile[] = [];
  for (const path of paths) files.push({ path, header: { ...(await readHeader(path)), labels } });
  return inOrderOfRows(files, 'mesh, points, mask, weld or method');
}

export async function* mergedRows(shards: readonly ShardFile[]): AsyncGenerator<Float64Array> {
  for (const { path, header } of shards) yield* allRows(path, header);
}

function holdsAny(header: ShardHeader, rows: Set<number>): boolean {
  const { start, end } = rowsOf(header);
  for (let row = start; row < end; row++) if (rows.has(row)) return true;
  return false;
}

/**
 * Checks the numbers of shards from another release. If they disagree, a mix of releases is refused. The shards of one
 * release still give the matrix that they always gave, with a warning.
 */
export async function checkReleases(shards: readonly ShardFile[], onWarning: (text: string) => void): Promise<void> {
  const headers = shards.map(({ header }) => header);
  if (!headers.some(isFromOtherRelease)) return;
  const disagreement = await findDisagreement(headers[0].labels, mergedRows(shards));
  if (!disagreement) return;
  const suspects = headers.filter((header) => isFromOtherRelease(header) && holdsAny(header, disagreement.rows));
  if (suspects.length === 0) return onWarning(disagreement.text);
  const names = suspects.map(({ shard, of }) => `${shard}/${of}`).join(', ');
  const text = `${disagreement.text}; run again the shards that another version of Tautline measured: ${names}`;
  if (headers.some(({ version }) => version !== headers[0].version)) refuse(text);
  onWarning(text);
}
