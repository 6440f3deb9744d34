/** `tautline filter` on a mesh's values. */
import type { Column } from '../io/fields/columns.js';
import { VALUE_FORMATS, writeColumns } from '../io/fields/values.js';
import { Unchosen } from '../io/values/choose.js';
import { readLayers } from '../io/values/detect.js';
import { layersForMesh, spreadOut, structuresOf } from '../io/values/fit.js';
import type { Layer } from '../io/values/layer.js';
import { layerNames } from '../io/values/regions.js';
import type { Mesh } from '../mesh/types.js';
import { writeWhole } from '../node/files.js';
import { filterValues } from '../search/filter/filter.js';
import { UsageError, warn } from './messages.js';
import { checkOutput, formatOf } from './output.js';
import { progressBar } from './progress.js';
import { openSurface, type SurfaceFlags } from './surface-input.js';
import { choosing, findFile, type NamedPart, openValues } from './value-files.js';

interface ValueFlags extends SurfaceFlags {
  output: string;
  filter?: string[];
}

/** Every array of one structure, or the one array that is named, each with a value for every vertex. */
async function readArrays({ path, select = '' }: NamedPart, mesh: Mesh): Promise<Layer[]> {
  const source = await openValues(path, mesh);
  const all = await readLayers(source);
  const ofStructure = all.filter(({ structure }) => structure?.toLowerCase() === select.toLowerCase());
  if (select === '' || ofStructure.length > 0) {
    const layers = select === '' ? layersForMesh(source, all) : layersForMesh(source, ofStructure, true);
    const structures = structuresOf(layers);
    if (structures.length > 1)
      throw new UsageError(new Unchosen(`name a structure of ${path}`, structures).wordedFor(path));
    const names = layerNames(layers);
    return spreadOut(source, layers).map((values, k) => ({ ...layers[k], name: names[k], values }));
  }
  const values = await choosing(path, ({ chooseValues }) => chooseValues(source, all, select));
  const [structure, ...others] = structuresOf(all);
  const known = all.find((layer) => layer.values === values);
  return [known ?? { name: select, values, structure: others.length > 0 ? undefined : structure }];
}

/** Inside and outside are numbers worth filtering, but the keys of several regions are not. */
function warnOfKeys(path: string, arrays: Layer[]): void {
  const keyed = arrays.find(({ regions, values }) => regions && new Set(values.filter(Number.isFinite)).size > 2);
  if (keyed) warn(`${path}: ${keyed.name} holds the numbers of regions, which mean nothing once they are filtered`);
}

export async function filterValueFile(meshPath: string, spec: string, flags: ValueFlags): Promise<void> {
  const { output, filter = [] } = flags;
  const file = findFile(spec) ?? { path: spec };
  const format = formatOf(output, VALUE_FORMATS);
  checkOutput(output, [meshPath, file.path]);
  const surface = await openSurface(meshPath, flags);
  const arrays = await readArrays(file, surface.mesh);
  if (filter.length > 0) warnOfKeys(file.path, arrays);
  const given = arrays.map(({ values }) => values);
  const results = filterValues(surface, given, filter, { onProgress: progressBar('Filtering'), onWarning: warn });
  const columns = arrays.map(({ name }, k): Column => [name, results[k]]);
  const mesh = { ...surface.mesh, structure: arrays[0].structure ?? surface.mesh.structure };
  await writeWhole(output, await writeColumns(mesh, columns, format, { onWarning: warn }));
}
