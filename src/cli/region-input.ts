import { statSync } from 'node:fs';
import type { PointList } from '../io/points/types.js';
import type { Surface } from '../mesh/surface.js';
import { choosing, findFile, openValues } from './value-files.js';

/** Points that were read before the surface was, and have yet to be checked against it. */
interface RegionPoints extends PointList {
  readFor: (surface: Surface) => Promise<PointList | undefined>;
}

/** A pipe can be read only once, so it is left to the reader of points, as is an empty file. */
function mayHoldRegions(path: string): boolean {
  const stats = statSync(path);
  return stats.isFile() && stats.size > 0;
}

/**
 * The vertices of `FILE[:NAME]`: a label, a region of an annotation, a label GIfTI or a .dlabel, or wherever a brain's
 * values are not 0. Gives nothing for any other kind of file.
 *
 * Give the `surface` if it is open. It chooses the hemisphere, and a file for another mesh is refused. Without it,
 * pass the result through `checkRegionPoints` before it is placed.
 */
export async function readRegionPoints(spec: string, surface?: Surface): Promise<PointList | undefined> {
  const file = findFile(spec);
  if (!file || !mayHoldRegions(file.path)) return undefined;
  const warnings: string[] = [];
  const source = { ...(await openValues(file.path, surface?.mesh)), onWarning: (text: string) => warnings.push(text) };
  const layers = await (await import('../io/values/detect.js')).readBrainLayers(source);
  if (!layers?.length) return undefined;
  const vertices = await choosing(file.path, ({ chooseVertices }) => chooseVertices(source, layers, file.select));
  const points = Array.from(vertices, (vertex) => ({ label: `vertex ${vertex}`, location: { vertex } }));
  if (surface) return { points, warnings };
  const unchecked: RegionPoints = { points, warnings, readFor: (opened) => readRegionPoints(spec, opened) };
  return unchecked;
}

/** A region's points, checked against the surface. Any other list comes back as it is. */
export async function checkRegionPoints(list: PointList, surface: Surface): Promise<PointList> {
  return (await (list as Partial<RegionPoints>).readFor?.(surface)) ?? list;
}
