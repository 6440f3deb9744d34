/** Which meshes a study has, what each is called, and where its landmarks are. */
import { readdirSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { refuse } from '../io/core/refuse.js';
import { fileError } from '../node/files.js';
import { statIfThere } from './output.js';
import { expandWildcards } from './wildcards.js';

/** With the formats that cannot be read, so that such a specimen gets a row that says how to convert it. */
const MESH =
  /(\.(surf\.gii|gii|obj|ply|stl|off|gltf|glb|3mf|vtk|vtp|asc|srf|fbx|dae|wrl|usdz|ste?p))+(\.gz|\.zip)?$|\.zip$/i;
/** Here the extension tells one surface of a brain from another, so it is part of the name. */
const FREESURFER = /\.(pial|white|smoothwm|midthickness|inflated)$/;
const POINTS = /^\.(mrk\.json|json|fcsv|pp|tps|nts|dta|pts|csv|tsv|txt|landmarkascii|am|morphologika\.txt)(\.gz)?$/i;
/** What lies beside meshes, and comes along with a wildcard. */
const NO_MESH =
  /\.(json|fcsv|pp|tps|nts|dta|pts|csv|tsv|txt|landmarkascii|am|mtl|bin|png|jpe?g|md|label|annot|(shape|func|label)\.gii)(\.gz)?$/i;

export interface StudySpecimen {
  /** No other specimen has it. */
  name: string;
  meshPath: string;
  /** The files that may hold its landmarks. There should be just one. */
  pointsPaths: string[];
}

export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch (error) {
    throw fileError(folder, error);
  }
}

/** Whether a file's name ends as those of landmarks do. */
export function isPointsName(name: string): boolean {
  return [...name.matchAll(/\./g)].some(({ index }) => POINTS.test(name.slice(index)));
}

export function isMeshName(name: string): boolean {
  return MESH.test(name) || FREESURFER.test(name);
}

function meshesIn(folder: string): string[] {
  return namesIn(folder)
    .filter((name) => !name.startsWith('.') && isMeshName(name))
    .map((name) => join(folder, name));
}

/** Each mesh once, in the order given. */
function listMeshes(args: readonly string[]): string[] {
  const all = expandWildcards(args).flatMap((path) => (statIfThere(path)?.isDirectory() ? meshesIn(path) : [path]));
  const meshes = new Map(all.filter((path) => !NO_MESH.test(path)).map((path) => [resolve(path), path]));
  if (meshes.size === 0) refuse(args.join(' '), 'there is no mesh here; give meshes, or the folder that they are in');
  return [...meshes.values()];
}

/** `skull.ply.gz` may go with `skull.csv`, `skull.ply.csv` or `skull.ply.gz.csv`. */
function stemsOf(path: string): string[] {
  const name = basename(path);
  const shorter = basename(name, extname(name));
  return [...new Set([name.replace(MESH, ''), shorter, name])];
}

/** The shortest of the stem, the path to it and the whole path that no other mesh has, even in another case. */
function nameAll(paths: readonly string[]): string[] {
  const choices = paths.map((path) => [stemsOf(path)[0], path.replace(MESH, ''), path]);
  const counts = [0, 1].map((level) => {
    const count = new Map<string, number>();
    for (const names of choices)
      count.set(names[level].toLowerCase(), (count.get(names[level].toLowerCase()) ?? 0) + 1);
    return count;
  });
  return choices.map(
    (names) => names.find((name, level) => (counts[level]?.get(name.toLowerCase()) ?? 1) === 1) as string,
  );
}

/** What a specimen's file of points is called, as its name may be a path. */
export function pointsStem(name: string): string {
  return name.replace(/^[./\\]+/, '').replace(/[/\\:]/g, '_');
}

/** `ending` is what follows the stem in the name of each file of landmarks. The `others` are never one. */
export function findSpecimens(args: readonly string[], others: readonly string[], ending?: string): StudySpecimen[] {
  const paths = listMeshes(args);
  const folders = new Set(paths.map((path) => dirname(path)));
  const listings = new Map([...folders].map((folder) => [folder, statIfThere(folder) ? namesIn(folder) : []]));
  const isEnding = (rest: string): boolean => (ending ? rest === ending || rest === `.${ending}` : POINTS.test(rest));
  const pointsBeside = (path: string): string[] => {
    const stems = stemsOf(path);
    return (listings.get(dirname(path)) ?? [])
      .filter((name) => stems.some((stem) => name.startsWith(stem) && isEnding(name.slice(stem.length))))
      .map((name) => join(dirname(path), name))
      .filter((found) => !others.some((other) => resolve(other) === resolve(found)));
  };
  return nameAll(paths).map((name, i) => ({ name, meshPath: paths[i], pointsPaths: pointsBeside(paths[i]) }));
}

/** Why a specimen cannot be begun, if it cannot. */
export function obstacleOf({ meshPath, pointsPaths }: StudySpecimen, ending?: string): string | undefined {
  if (!statIfThere(meshPath)) return `there is no file ${meshPath}`;
  if (pointsPaths.length === 1) return undefined;
  if (pointsPaths.length > 1) {
    const names = pointsPaths.map((path) => basename(path)).join(' or ');
    return `its landmarks may be ${names}; keep one, or choose by their ending with --landmarks`;
  }
  const [stem] = stemsOf(meshPath);
  const wanted = ending ? `${stem} and then ${ending}` : `such as ${stem}.mrk.json or ${stem}.csv`;
  return `there is no file of landmarks beside ${meshPath}, with a name ${ending ? 'of ' : ''}${wanted}`;
}
