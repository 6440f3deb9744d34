import { optionsOf } from '../../mesh/door.js';
import { describeValue, TautlineError } from '../../mesh/errors.js';
import type { Vec3 } from '../../mesh/types.js';
import { distance, minus, norm, scaled, stepped } from '../../mesh/vector.js';
import { isVector, type Placement } from '../../scan/placement.js';
import type { Scan } from '../../scan/scan.js';
import { ScanSink } from '../../scan/sink.js';
import type { Voxels } from '../../scan/voxels.js';
import { choiceDoubt, chooseSeries, describeSpacing } from './choose.js';
import { filesOf } from './files.js';
import { FORMATS } from './formats.js';
import { type Found, findSeries, nameOfAll } from './list.js';
import { LOADERS } from './loaders.js';
import type { Reading, Series } from './reader.js';
import type { ParseScanOptions, ScanInput, SliceTask } from './types.js';

/** The share of the work that goes to listing. */
const LISTING = 0.1;

/** What a `SliceDecoder` runs on each of its threads. */
export async function decodeSlice(task: SliceTask): Promise<Voxels> {
  const format = FORMATS.find((name) => name === task?.format);
  const reader = format && (await LOADERS[format]());
  if (reader?.decode) return reader.decode(task.data as never);
  throw new TautlineError('BAD_ARGUMENT', `a task from parseScan is needed, not ${describeValue(task)}`);
}

/** The usual step between slices: missing ones make some longer. */
function medianStep({ origins }: Placement): number {
  const steps = origins.slice(1).map((origin, before) => distance(origin, origins[before]));
  return steps.sort((a, b) => a - b)[(steps.length - 1) >> 1] ?? 1;
}

/** The same directions and first voxel, with steps of other lengths. */
function respaced(placement: Placement, [x, y, z]: Vec3, stated?: Vec3): Placement {
  const { stepX, stepY, origins } = placement;
  const stretch = z / (stated?.[2] ?? medianStep(placement));
  return {
    stepX: scaled(stepX, x / norm(...stepX)),
    stepY: scaled(stepY, y / norm(...stepY)),
    origins: origins.map((origin) => stepped(origins[0], minus(origin, origins[0]), stretch)),
  };
}

function placementOf(series: Series, spacing: Vec3 | undefined, warn: (message: string) => void): Placement {
  const { name, spacing: stated, whyNoSpacing = 'the file gives no spacing' } = series;
  // What cannot be read at any spacing is refused before one is asked for.
  const doubts: string[] = [];
  const placement = series.place((doubt) => doubts.push(doubt));
  if (!spacing && !stated) {
    const advice = 'give the millimetres between columns, rows and slices, with --spacing X,Y,Z';
    throw new TautlineError('BAD_ARGUMENT', `${name}: ${whyNoSpacing}; ${advice}`);
  }
  for (const doubt of doubts) warn(doubt);
  if (stated && !spacing && series.isUnitless)
    warn(`${name}: it names no unit, so its spacing is taken as ${describeSpacing(stated)}; --spacing gives another`);
  if (!spacing || stated?.every((length, axis) => Math.abs(length / spacing[axis] - 1) < 1e-6)) return placement;
  if (stated) warn(`${name}: its spacing of ${describeSpacing(stated)} is replaced by ${describeSpacing(spacing)}`);
  return respaced(placement, spacing, stated);
}

function readingOf({ info }: Found, sink: ScanSink, options: ParseScanOptions): Reading {
  const { onProgress, onWarning, signal, decoder } = options;
  const wanted = Array.from({ length: info.size[2] }, (_, z) => z).filter((z) => sink.wants(z));
  let added = 0;
  const check = (): void => {
    signal?.throwIfAborted();
    onProgress?.(LISTING + ((1 - LISTING) * added) / (wanted.length + 1));
  };
  const add = (z: number, values: Voxels): void => {
    sink.add(z, values);
    added = Math.min(added + 1, wanted.length);
    check();
  };
  const addEach = async (load: (z: number) => Promise<Voxels>): Promise<void> => {
    const ahead = 2 * Math.max(1, decoder?.jobs || 1);
    const pending: Promise<Voxels>[] = [];
    for (const [k, z] of wanted.entries()) {
      for (const next of wanted.slice(k + pending.length, k + ahead)) {
        pending.push(load(next));
        // A failure is seen when its slice's turn comes, or not at all once the reading has stopped.
        pending.at(-1)?.catch(() => {});
      }
      add(z, await (pending.shift() as Promise<Voxels>));
    }
  };
  return {
    warn: (message) => onWarning?.(message),
    check,
    wants: (z) => sink.wants(z),
    add,
    addEach,
    decode: (data) =>
      decoder ? decoder.decode({ format: info.format, data }) : decodeSlice({ format: info.format, data }),
  };
}

export async function read(input: ScanInput, given?: ParseScanOptions): Promise<Scan> {
  const options = optionsOf(given);
  const { spacing, onProgress, onWarning = (): void => {} } = options;
  if (spacing !== undefined && !(Array.isArray(spacing) && isVector(spacing) && spacing.every((length) => length > 0)))
    throw new TautlineError('BAD_ARGUMENT', `spacing must be three numbers above 0, not ${describeValue(spacing)}`);
  const files = filesOf(input, options.name);
  const all = await findSeries(files, { ...options, onProgress: (share) => onProgress?.(LISTING * share) });
  const name = options.name ?? nameOfAll(files);
  const found = chooseSeries(all, options.series, name);
  const doubt = choiceDoubt(all, found, options.series, name);
  if (doubt) onWarning(doubt);
  const { size, modality, labels } = found.series;
  const placement = placementOf(found.series, spacing, onWarning);
  const sink = new ScanSink({ size, placement, ...(modality && { modality }), ...(labels && { labels }) }, options);
  await found.series.read(readingOf(found, sink, options));
  const scan = sink.finish();
  onProgress?.(1);
  return scan;
}
