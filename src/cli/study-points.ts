/** `measure --points-out`: a file of points for each specimen, all with the same names in the same order. */
import { existsSync, mkdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { quote } from '../io/core/refuse.js';
import type { Measurement } from '../io/study/measurement.js';
import { some } from '../mesh/wording.js';
import { fileError } from '../node/files.js';
import { namePoints, pointsByName } from '../node/study/cohort.js';
import type { Outcome } from '../node/study/specimen.js';
import { saveSpecimens } from './landmarks.js';
import { UsageError, warn } from './messages.js';
import { checkOutput, leadsTo, statIfThere } from './output.js';
import { pointsStem, type StudySpecimen } from './study-files.js';

function makeFolder(folder: string, specimens: readonly StudySpecimen[]): void {
  const own = statIfThere(folder);
  if (own && !own.isDirectory()) throw new UsageError(`--points-out takes a folder, and ${folder} is a file`);
  const beside = own && specimens.find(({ meshPath }) => leadsTo(dirname(meshPath), own))?.meshPath;
  if (beside)
    throw new UsageError(`--points-out needs a folder of its own: beside ${beside}, they would pass for its landmarks`);
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw fileError(folder, error);
  }
}

/** Makes the folder, and gives each specimen's file in it. None may be an input, the `table` or another's. */
export function planPoints(
  folder: string,
  specimens: readonly StudySpecimen[],
  inputs: string[],
  table?: string,
): string[] {
  makeFolder(folder, specimens);
  const taken = new Set(table === undefined ? [] : [resolve(table).toLowerCase()]);
  return specimens.map(({ name, pointsPaths }) => {
    const path = join(folder, `${pointsStem(name)}.csv`);
    const key = resolve(path).toLowerCase();
    if (taken.has(key)) throw new UsageError(`${path} would be written twice: rename the specimen ${name}`);
    taken.add(key);
    checkOutput(path, [...inputs, ...pointsPaths]);
    return path;
  });
}

export async function savePoints(
  paths: readonly string[],
  rows: readonly (Outcome & { name: string })[],
  protocol: readonly Measurement[],
): Promise<void> {
  const names = namePoints(
    protocol,
    rows.flatMap(({ findings }) => findings ?? []),
  );
  if (names.rare.length > 0)
    warn(`left out of the points, as half or more of the specimens lack them: ${some(names.rare.map(quote))}`);
  for (const [i, { name, findings }] of rows.entries()) {
    if (!findings) {
      if (existsSync(paths[i])) warn(`${paths[i]} is from an earlier run, as ${name} was not measured in this one`);
      continue;
    }
    const points = pointsByName(name, findings, names, protocol);
    const gaps = points.landmarks.filter(({ location }) => !location).map(({ label }) => quote(label));
    if (gaps.length > 0) warn(`${paths[i]}: written as missing, or as named twice: ${some(gaps)}`);
    await saveSpecimens({ path: paths[i], format: 'csv' }, [points]);
  }
}
