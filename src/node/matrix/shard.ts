/**
 * A shard is some rows of a matrix, as CSV under one line that says which rows of which job they are:
 *
 *     # tautline matrix shard {"job":"9f2c...", "version":"1.2.3", "shard":2, "of":3, "labels":["A", "B", "C"]}
 *     label,A,B,C
 *     B,1.5,0,inf
 *
 * A run in progress keeps its rows in the same form, so one reader serves both merging and resuming.
 */
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { TautlineError } from '../../mesh/errors.js';
import { fileError } from '../files.js';
import { packageVersion } from '../version.js';
import { csvHeading, csvRow } from './formats.js';
import type { MatrixJob, RowRange } from './pool.js';

const MARK = '# tautline matrix shard ';
const LINE_FEED = 10;
/** The first release put its version in each digest. It stays, so that a job has one digest in every release. */
const DIGEST_SEED = '0.1.0';
/** What JSON must escape, and what could end a cell or start a formula when a spreadsheet reads the first line. */
const ACTIVE = /["\\\p{Cc}\p{Cs},;=+\-@＝＋－＠]/gu;

/** Which share of the rows: `shard` runs from 1 to `of`. */
export interface Share {
  shard: number;
  of: number;
}

export interface ShardHeader extends Share {
  /** A digest of all that decides the numbers. File names, folders and the number of workers do not. */
  job: string;
  /** The release that measured the rows. The first did not say. */
  version?: string;
  labels: string[];
}

export function shardHeader({ surface, points, method }: MatrixJob, labels: string[], share: Share): ShardHeader {
  const { xyz, corners } = surface.topology;
  const places = points.map(({ face, barycentric }) => [face, ...barycentric]);
  const facts = JSON.stringify([DIGEST_SEED, method, labels, places]);
  const job = createHash('sha256').update(facts).update(xyz).update(corners).digest('hex').slice(0, 32);
  return { job, version: packageVersion(), shard: share.shard, of: share.of, labels };
}

export function isFromOtherRelease({ version }: ShardHeader): boolean {
  return version !== packageVersion();
}

export function rowsOf({ shard, of, labels }: Share & { labels: { length: number } }): RowRange {
  return { start: Math.floor(((shard - 1) * labels.length) / of), end: Math.floor((shard * labels.length) / of) };
}

/** A shard's CSV has a row to a line. The labels in its first line are the true ones. */
function unbroken(label: string): string {
  return label.replace(/[\r\n]/g, ' ');
}

/** A label as a JSON string in which a spreadsheet finds nothing to act on. */
function inertJson(label: string): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `"${label.replace(ACTIVE, escaped)}"`;
}

export function headerLines({ labels, ...facts }: ShardHeader): string {
  const json = `${JSON.stringify(facts).slice(0, -1)},"labels":[${labels.map(inertJson)}]}`;
  // After a space, a quote does not open a quoted cell, which could run on into the next line.
  return `${MARK}${json.replaceAll(',', ', ')}\n${csvHeading(labels.map(unbroken))}`;
}

export function rowLine({ labels }: ShardHeader, row: number, distances: Float64Array): string {
  return csvRow(unbroken(labels[row]), distances);
}

/** Each line that has its line feed, and the offset after it. A torn last line is left out. */
async function* wholeLines(path: string): AsyncGenerator<{ text: string; end: number }> {
  let parts: Buffer[] = [];
  let end = 0;
  try {
    for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
      let start = 0;
      for (let stop = chunk.indexOf(LINE_FEED); stop >= 0; stop = chunk.indexOf(LINE_FEED, start)) {
        const line = Buffer.concat([...parts, chunk.subarray(start, stop)]);
        end += line.length + 1;
        yield { text: line.toString().trimEnd(), end };
        parts = [];
        start = stop + 1;
      }
      parts.push(chunk.subarray(start));
    }
  } catch (error) {
    throw fileError(path, error);
  }
}

function parseHeader(line: string): ShardHeader | undefined {
  try {
    const { job, version, shard, of, labels } = JSON.parse(line.slice(MARK.length));
    const isShare = Number.isInteger(shard) && Number.isInteger(of) && shard >= 1 && shard <= of;
    const isLabelled = labels.length > 0 && labels.every((label: unknown) => typeof label === 'string');
    const isNamed = typeof job === 'string' && /^[\w.+-]*$/.test(version ?? '');
    return line.startsWith(MARK) && isNamed && isShare && isLabelled ? { job, version, shard, of, labels } : undefined;
  } catch {
    return undefined;
  }
}

export async function readHeader(path: string): Promise<ShardHeader> {
  for await (const { text } of wholeLines(path)) {
    const header = parseHeader(text);
    if (header) return header;
    break;
  }
  throw new TautlineError('BAD_FILE', `${path}: not a shard of a matrix; tautline matrix --shard K/N writes those`);
}

function parseRow(line: string, size: number): Float64Array | undefined {
  const cells = line.split(',');
  if (cells.length <= size) return undefined;
  const distances = Float64Array.from(cells.slice(-size), (cell) => (cell === 'inf' ? Infinity : Number(cell || NaN)));
  return distances.every((distance) => distance >= 0) ? distances : undefined;
}

/** The rows of a shard as far as they are sound, each with the offset after it. */
export async function* soundRows(
  path: string,
  header: ShardHeader,
): AsyncGenerator<{ distances: Float64Array; end: number }> {
  const range = rowsOf(header);
  let row = range.start - 2;
  for await (const { text, end } of wholeLines(path)) {
    if (row >= range.start) {
      const distances = parseRow(text, header.labels.length);
      // Only a row in its own place has its zero on the diagonal.
      if (row >= range.end || distances?.[row] !== 0) return;
      yield { distances, end };
    }
    row++;
  }
}

/** Every row of a shard, which must be whole. */
export async function* allRows(path: string, header: ShardHeader): AsyncGenerator<Float64Array> {
  const { start, end } = rowsOf(header);
  let count = 0;
  for await (const { distances } of soundRows(path, header)) {
    count++;
    yield distances;
  }
  if (count === end - start) return;
  const cause = `cut short or damaged after ${count} of its ${end - start} rows`;
  throw new TautlineError('BAD_FILE', `${path}:${count + 3}: ${cause}; run shard ${header.shard}/${header.of} again`);
}

/** The file for a shard, a row at a time. */
export async function* shardChunks(header: ShardHeader, rows: AsyncIterable<Float64Array>): AsyncGenerator<string> {
  yield headerLines(header);
  let row = rowsOf(header).start;
  for await (const distances of rows) yield rowLine(header, row++, distances);
}
