/** The specimens of `tautline shape`, from files, wildcards and folders, and the meshes that they slide on. */
import { basename, join, resolve } from 'node:path';
import { naming } from '../edit/faults.js';
import { namedApart } from '../io/cohort/names.js';
import { quote, refuse } from '../io/core/refuse.js';
import { placeSpecimen } from '../io/points/place.js';
import { parseSpecimens } from '../io/points/read.js';
import { positionAt, type Specimen } from '../io/points/types.js';
import { TautlineError } from '../mesh/errors.js';
import { scaled } from '../mesh/vector.js';
import { some } from '../mesh/wording.js';
import { readBytes } from '../node/files.js';
import type { Comparison } from '../shape/comparison.js';
import type { Alignment } from '../shape/types.js';
import type { LandmarkFlags } from './landmarks.js';
import { noteMoves } from './landmarks.js';
import { UsageError } from './messages.js';
import { statIfThere } from './output.js';
import { progressBar } from './progress.js';
import { findSpecimens, isMeshName, isPointsName, namesIn, pointsStem } from './study-files.js';
import { openSurface, type SurfaceFlags } from './surface-input.js';
import { expandWildcards } from './wildcards.js';

export interface CohortFile {
  path: string;
  /** Whether it was found in a folder, and not named. */
  isFound: boolean;
}

export interface CohortFlags extends SurfaceFlags, LandmarkFlags {
  exclude?: string[];
  ignoreScale?: boolean;
}

/** Each file of landmarks once, in the order given, without meshes and the `others`. */
export function findCohortFiles(args: readonly string[], others: readonly string[]): CohortFile[] {
  const inFolder = (folder: string): CohortFile[] =>
    namesIn(folder)
      .filter((name) => !name.startsWith('.') && isPointsName(name))
      .map((name) => ({ path: join(folder, name), isFound: true }));
  const all = expandWildcards(args).flatMap((path) =>
    statIfThere(path)?.isDirectory() ? inFolder(path) : { path, isFound: false },
  );
  const files = new Map(all.filter(({ path }) => !isMeshName(path)).map((file) => [resolve(file.path), file]));
  for (const other of others) files.delete(resolve(other));
  if (files.size === 0) refuse(args.join(' '), 'there is no file of landmarks here; give such files, or their folder');
  return [...files.values()];
}

function unscaled({ scale = 1, landmarks, warnings, ...rest }: Specimen): Specimen {
  const undone = landmarks.map((landmark) => {
    const position = positionAt(landmark);
    return position ? { ...landmark, location: { position: scaled(position, 1 / scale) } } : landmark;
  });
  return { ...rest, landmarks: undone, warnings: warnings?.filter((text) => !text.includes('has no SCALE=')) };
}

/** A paths document's scale is for showing lengths: its points are in the mesh's own units. */
function withScaleDoubt(specimen: Specimen): Specimen {
  const { name, document, warnings = [] } = specimen;
  if ((document?.scale ?? 1) === 1) return specimen;
  const doubt = `the size of ${quote(name)} is in its mesh's units: its document's scale of ${document?.scale} is not applied`;
  return { ...specimen, warnings: [...warnings, doubt] };
}

/** A file that was found in a folder and cannot be read is left out. One that was named stops the command. */
export async function readCohort(
  files: readonly CohortFile[],
  { exclude = [], ignoreScale, space, pointsUnit }: CohortFlags,
): Promise<{ specimens: Specimen[]; unread: Alignment['leftOut'] }> {
  const read: { path: string; specimens: Specimen[] }[] = [];
  const unread: Alignment['leftOut'] = [];
  for (const { path, isFound } of files) {
    try {
      const specimens = parseSpecimens(await readBytes(path), { name: path });
      if (specimens.some(({ landmarks }) => landmarks.some((each) => each.location && !positionAt(each))))
        refuse(path, 'it holds vertex numbers, not coordinates; convert it with tautline points --mesh');
      read.push({ path, specimens });
    } catch (error) {
      if (!(isFound && error instanceof TautlineError)) throw error;
      unread.push({ id: basename(path), reason: error.message });
    }
  }
  if (read.length === 0) throw new TautlineError('BAD_FILE', `no file can be read: ${unread[0].reason}`);
  const all = namedApart(read);
  const unknown = exclude.find((id) => !all.some(({ name }) => name === id));
  if (unknown !== undefined) {
    const names = some(all.map(({ name }) => quote(name)));
    throw new UsageError(`--exclude: no specimen is called ${quote(unknown)}; there are ${names}`);
  }
  const specimens = all
    .filter(({ name }) => !exclude.includes(name))
    .map((each) => ({
      ...withScaleDoubt(ignoreScale ? unscaled(each) : each),
      space: space ?? each.space,
      unit: pointsUnit ?? each.unit,
    }));
  return { specimens, unread };
}

/** Puts each specimen on the mesh of its name, one mesh at a time, and lays its rails there. */
export async function useMeshes(
  comparison: Comparison,
  specimens: readonly Specimen[],
  args: readonly string[],
  flags: CohortFlags,
): Promise<void> {
  const { members, warnings } = comparison.cohort;
  const meshes = new Map(findSpecimens(args, []).map(({ name, meshPath }) => [pointsStem(name), meshPath]));
  const without = members.filter(({ id }) => !meshes.has(id)).map(({ id }) => quote(id));
  if (without.length === members.length)
    refuse(args.join(' '), `no mesh has the name of a specimen, such as ${without[0]}`);
  if (without.length > 0) warnings.push(`these have no mesh of their name, and slide without one: ${some(without)}`);
  const onProgress = progressBar('Reading meshes');
  for (const [i, member] of members.entries()) {
    const path = meshes.get(member.id);
    if (path === undefined) continue;
    const surface = await openSurface(path, flags);
    const given = { ...specimens[member.index], warnings: [] };
    const placed = naming(path, () => placeSpecimen(surface, given, flags));
    if (flags.verbose) noteMoves(placed.landmarks, `${member.id}: `);
    warnings.push(...placed.warnings.map((text) => `${member.id}: ${text}`));
    member.points = member.places.map((place, k) => positionAt(placed.landmarks[place]) ?? member.points[k]);
    member.space = placed.space ?? (given.space && 'LPS');
    member.unit = placed.unit ?? (given.unit && 'mm');
    comparison.useSurface(member, surface);
    onProgress?.((i + 1) / members.length);
  }
}
