import { listOf, optionsOf } from '../../mesh/door.js';
import { checkChoice, refuseArgument } from '../../mesh/errors.js';
import type { Vec3 } from '../../mesh/types.js';
import { unitNamed } from '../../mesh/units.js';
import { quote } from '../core/refuse.js';
import { encodeLines } from '../core/text.js';
import { csvCell } from '../fields/csv.js';
import { pointsAsFcsv, pointsAsMarkups } from './slicer-writers.js';
import { type Landmark, positionAt, type Specimen, singlesOf } from './types.js';

export const POINT_FORMATS = ['mrk.json', 'fcsv', 'tps', 'csv'] as const;

export type PointFormat = (typeof POINT_FORMATS)[number];

type Warn = (message: string) => void;

function tpsRow(landmark: Landmark, dimensions: number): string {
  const values = positionAt(landmark)?.slice(0, dimensions);
  // A real point at the mark for a missing one is moved by the last digit.
  if (values?.every((value) => value === -1)) values[0] -= Number.EPSILON;
  return (values ?? Array(dimensions).fill(-1)).join(' ');
}

function* specimenAsTps(specimen: Specimen): Iterable<string> {
  const { name, dimensions, landmarks, curves, space } = specimen;
  function* rows(key: string, places: number[]): Iterable<string> {
    yield `${key}=${places.length}`;
    for (const place of places) yield tpsRow(landmarks[place], dimensions);
  }
  yield* rows(dimensions === 3 ? 'LM3' : 'LM', singlesOf(specimen));
  for (const closed of [false, true]) {
    const chosen = curves.filter((curve) => curve.closed === closed);
    if (chosen.length > 0) yield `${closed ? 'OUTLINES' : 'CURVES'}=${chosen.length}`;
    for (const curve of chosen) yield* rows('POINTS', curve.landmarks);
  }
  yield `ID=${name.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')}`;
  const unit = unitNamed(specimen.unit ?? '');
  const stated = [space && `SPACE=${space}`, unit && `UNIT=${unit}`].filter(Boolean);
  if (stated.length > 0) yield `COMMENT=${stated.join(' ')}`;
}

function* pointsAsTps(specimens: readonly Specimen[], warn: Warn): Iterable<string> {
  // A label that ends in the landmark's number says nothing that the order does not.
  const isNamed = ({ label }: Landmark): boolean => !/(^|-)\d+$/.test(label);
  if (specimens.some(({ landmarks }) => landmarks.some(isNamed)))
    warn('TPS holds no names of landmarks: they are known by their order alone');
  for (const specimen of specimens) yield* specimenAsTps(specimen);
}

/** Only the columns that have something to say are written. */
function* pointsAsCsv(specimens: readonly Specimen[]): Iterable<string> {
  const has = (test: (specimen: Specimen) => unknown): boolean => specimens.some(test);
  const wanted = {
    specimen: specimens.length > 1,
    label: true,
    x: true,
    y: true,
    z: has(({ dimensions }) => dimensions === 3),
    curve: has(({ curves }) => curves.length > 0),
    closed: has(({ curves }) => curves.some(({ closed }) => closed)),
    space: has(({ space }) => space),
    unit: has(({ unit }) => unit),
  };
  const columns = (Object.keys(wanted) as (keyof typeof wanted)[]).filter((column) => wanted[column]);
  const names = distinct(specimens.map(({ name }) => name));
  yield columns.join();
  for (const [i, { landmarks, curves, space = '', unit = '' }] of specimens.entries()) {
    const titles = distinct(curves.map(({ name }) => name));
    const curveAt = new Map(curves.flatMap((curve, k) => curve.landmarks.map((place) => [place, k] as const)));
    for (const [place, landmark] of landmarks.entries()) {
      const [x, y, z]: Vec3 | string[] = positionAt(landmark) ?? ['NA', 'NA', 'NA'];
      const k = curveAt.get(place);
      const [curve, closed] = k === undefined ? ['', ''] : [titles[k], curves[k].closed ? '1' : '0'];
      const cells = { specimen: names[i], label: landmark.label, x, y, z, curve, closed, space, unit };
      yield columns
        .map((column) => cells[column])
        .map((cell) => (typeof cell === 'string' ? csvCell(cell) : cell))
        .join();
    }
  }
}

/** In a table, names are all that keeps specimens or curves apart. */
function distinct(names: string[]): string[] {
  const isClear = new Set(names).size === names.length && !names.includes('');
  return isClear ? names : names.map((name, i) => `${name} (${i + 1})`.trim());
}

function checkSpecimens(specimens: readonly Specimen[], format: PointFormat): void {
  if (!specimens.some(({ landmarks }) => landmarks.length > 0)) refuseArgument('there are no landmarks to write');
  if (specimens.length > 1 && format !== 'tps' && format !== 'csv')
    refuseArgument(
      `${format} holds one specimen, not ${specimens.length}; choose one with --specimen, or write tps or csv`,
    );
  for (const { landmarks, curves } of specimens) {
    const odd = landmarks.find((each) => each.location && !positionAt(each)?.every(Number.isFinite));
    if (odd) refuseArgument(`point ${quote(odd.label)} has no finite position; place it on its mesh first`);
    const broken = curves.find((curve) => curve.landmarks.some((place) => !landmarks[place]));
    if (broken) refuseArgument(`curve ${quote(broken.name)} runs through a landmark that is not in the list`);
  }
}

/** The lines of a file of landmarks, made as they are asked for. */
export function pointLines(
  specimens: readonly Specimen[],
  format: PointFormat,
  warn: Warn = () => {},
): Iterable<string> {
  checkChoice('the format of points', format, POINT_FORMATS);
  checkSpecimens(specimens, format);
  if (format === 'tps') return pointsAsTps(specimens, warn);
  if (format === 'csv') return pointsAsCsv(specimens);
  return format === 'fcsv' ? pointsAsFcsv(specimens[0], warn) : pointsAsMarkups(specimens[0]);
}

/**
 * Landmarks as a 3D Slicer point list, TPS or CSV, at full precision. A missing landmark keeps its place, under the
 * format's mark for one. `onWarning` hears of what the format cannot hold. Only TPS and CSV hold several specimens.
 *
 * @example
 * await writeFile('skull.tps', serializeSpecimens([placeSpecimen(surface, specimen)], 'tps'));
 */
export function serializeSpecimens(
  specimens: readonly Specimen[],
  format: PointFormat,
  options: { onWarning?: Warn } = {},
): Uint8Array {
  return encodeLines(pointLines(listOf('the specimens', specimens), format, optionsOf(options).onWarning));
}
