// The files of a compared cohort: tables for R and spreadsheets, TPS, the saved mean and a plot.
import { listOf } from '../../mesh/door.js';
import type { ShapeModes } from '../../shape/types.js';
import { encodeLines } from '../core/text.js';
import { positionOf, type Specimen } from '../points/types.js';
import { pointLines } from '../points/write.js';
import { type Cell, csvRow, notesCell } from '../study/results.js';
import { serializeShapeModel } from './model.js';
import { scorePlot } from './plot.js';

export function modeName(mode: number): string {
  return `PC${mode + 1}`;
}

export function notesOn({ outliers, fitBetterMirrored }: ShapeModes, id: string): string {
  const notes = [outliers.includes(id) && 'outlier', fitBetterMirrored.includes(id) && 'fits better mirrored'];
  return notesCell(notes.filter((note) => note !== false));
}

function table(header: Cell[], rows: Cell[][]): Uint8Array {
  return encodeLines([header, ...rows].map(csvRow));
}

function specimenOf({ dimensions, labels }: ShapeModes, name: string, shape: number[][]): Specimen {
  const landmarks = shape.map((point, i) => ({ label: labels[i], location: { position: positionOf(point) } }));
  return { name, dimensions, landmarks, curves: [] };
}

function specimenTable(cohort: ShapeModes): Uint8Array {
  const { ids, centroidSize, distanceToMean, unit } = cohort;
  const rows = ids.map((id, i) => [id, centroidSize[i], distanceToMean[i], unit, notesOn(cohort, id)]);
  return table(['specimen', 'centroidSize', 'distanceToMean', 'unit', 'notes'], rows);
}

function modeTable({ modeVariance, varianceShare }: ShapeModes): Uint8Array {
  let sum = 0;
  const rows = varianceShare.map((share, mode) => {
    sum += share;
    return [modeName(mode), modeVariance[mode], share, Math.min(1, sum)];
  });
  return table(['mode', 'modeVariance', 'varianceShare', 'cumulativeShare'], rows);
}

function alignedTable({ ids, labels, dimensions, aligned }: ShapeModes): Uint8Array {
  const columns = labels.flatMap((label) => [...'xyz'.slice(0, dimensions)].map((axis) => `${axis}.${label}`));
  return table(
    ['specimen', ...columns],
    ids.map((id, i) => [id, ...aligned[i].flat()]),
  );
}

function alignedTps(cohort: ShapeModes): Uint8Array {
  const unit = cohort.keepSize ? cohort.unit : undefined;
  return encodeLines(
    pointLines(
      cohort.ids.map((id, i) => ({ ...specimenOf(cohort, id, cohort.aligned[i]), unit })),
      'tps',
    ),
  );
}

function pointTable(cohort: ShapeModes): Uint8Array {
  const { ids, points, space, unit } = cohort;
  return encodeLines(
    pointLines(
      ids.map((id, i) => ({ ...specimenOf(cohort, id, points[i]), space, unit })),
      'csv',
    ),
  );
}

/** Every run writes all of these, so none is ever left over from an earlier one. */
const WRITERS: Record<string, (cohort: ShapeModes) => Uint8Array> = {
  'specimens.csv': specimenTable,
  'scores.csv': ({ ids, modes, scores }) =>
    table(
      ['specimen', ...modes.map((_, mode) => modeName(mode))],
      ids.map((id, i) => [id, ...scores[i]]),
    ),
  'modes.csv': modeTable,
  'aligned.csv': alignedTable,
  'aligned.tps': alignedTps,
  'points.csv': pointTable,
  'mean.csv': (cohort) => encodeLines(pointLines([specimenOf(cohort, 'mean', cohort.mean)], 'csv')),
  'mean.json': serializeShapeModel,
  'left-out.csv': ({ leftOut }) =>
    table(
      ['specimen', 'reason'],
      leftOut.map(({ id, reason }) => [id, reason]),
    ),
  'scores.svg': (cohort) => encodeLines(scorePlot(cohort)),
};

export const COHORT_FILES = Object.keys(WRITERS);

/**
 * The files that `tautline shape -o` writes, by their names.
 *
 * @example
 * for (const [name, bytes] of Object.entries(serializeCohort(shapeModes(specimens)))) await writeFile(name, bytes);
 */
export function serializeCohort(cohort: ShapeModes): Record<string, Uint8Array> {
  listOf('the scores, which shapeModes gives,', cohort?.scores);
  return Object.fromEntries(COHORT_FILES.map((name) => [name, WRITERS[name](cohort)]));
}
