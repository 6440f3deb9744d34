import { TautlineError } from '../../mesh/errors.js';
import { allRows, readHeader, type ShardHeader } from './shard.js';

interface ShardFile {
  path: string;
  header: ShardHeader;
}

const MOST_LISTED = 20;

function refuse(cause: string): never {
  throw new TautlineError('BAD_FILE', cause);
}

function checkSameJob(first: ShardFile, { path, header }: ShardFile): void {
  if (header.job !== first.header.job) {
    refuse(`${path} and ${first.path} belong to different jobs: their mesh, points, method or Tautline version differ`);
  }
  if (header.of !== first.header.of) {
    refuse(`${path} is one of ${header.of} shards, but ${first.path} is one of ${first.header.of}`);
  }
}

function checkComplete(found: Map<number, ShardFile>, of: number): void {
  const count = of - found.size;
  if (count === 0) return;
  const missing: string[] = [];
  for (let shard = 1; shard <= of && missing.length < MOST_LISTED; shard++) {
    if (!found.has(shard)) missing.push(`${shard}/${of}`);
  }
  if (count > missing.length) missing.push(`and ${count - missing.length} more`);
  refuse(`${count === 1 ? 'a shard is' : `${count} shards are`} missing: ${missing.join(', ')}`);
}

/** The labels and rows of the matrix that shards make, given in any order. Each must be there once. */
export async function mergeShards(paths: string[]): Promise<{ labels: string[]; rows: AsyncIterable<Float64Array> }> {
  const first = { path: paths[0], header: await readHeader(paths[0]) };
  const { labels, of } = first.header;
  const found = new Map<number, ShardFile>();
  for (const path of paths) {
    const file = { path, header: { ...(await readHeader(path)), labels } };
    checkSameJob(first, file);
    const { shard } = file.header;
    const twin = found.get(shard);
    if (twin) refuse(`${twin.path} and ${path} are both shard ${shard}/${of}`);
    found.set(shard, file);
  }
  checkComplete(found, of);
  const inOrder = [...found.values()].sort((a, b) => a.header.shard - b.header.shard);
  async function* rows(): AsyncGenerator<Float64Array> {
    for (const { path, header } of inOrder) yield* allRows(path, header);
  }
  return { labels, rows: rows() };
}
