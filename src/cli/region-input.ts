import { statSync } from 'node:fs';
import type { PointList } from '../io/points/types.js';
import type { Mesh } from '../mesh/types.js';
import { choosing, findFile, openValues } from './value-files.js';

/** A pipe can be read only once, so it is left to the reader of points, as is an empty file. */
function mayHoldRegions(path: string): boolean {
  const stats = statSync(path);
  return stats.isFile() && stats.size > 0;
}

/**
 * The vertices of `FILE[:NAME]`: a label, a region of an annotation, a label GIfTI or a .dlabel, or wherever a brain's
 * values are not 0. Gives nothing for any other kind of file. The `mesh` chooses the hemisphere.
 */
export async function readRegionPoints(spec: string, mesh: Mesh): Promise<PointList | undefined> {
  const file = findFile(spec);
  if (!file || !mayHoldRegions(file.path)) return undefined;
  const source = await openValues(file.path);
  const layers = await (await import('../io/values/detect.js')).readBrainLayers(source);
  if (!layers?.length) return undefined;
  const vertices = await choosing(file.path, ({ chooseVertices }) =>
    chooseVertices({ ...source, mesh }, layers, file.select),
  );
  return { points: Array.from(vertices, (vertex) => ({ label: `vertex ${vertex}`, location: { vertex } })) };
}
