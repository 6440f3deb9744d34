import { perVertexOf } from '../../mesh/door.js';
import { checkChoice, TautlineError } from '../../mesh/errors.js';
import type { Mesh } from '../../mesh/types.js';
import { checkMesh } from '../../mesh/validate.js';
import { brief } from '../../mesh/wording.js';
import { encodeLines } from '../core/text.js';
import { arraysAsGifti } from '../fields/gifti.js';

export const REGION_FORMATS = ['label', 'label.gii', 'shape.gii', 'csv'] as const;

export type RegionFormat = (typeof REGION_FORMATS)[number];

/** What Workbench calls the vertices that have no label. */
const UNLABELLED = '???';

/** The first line is as FreeSurfer's `LabelWrite` has it. The name is left out, as readers search that line for marks. */
function* labelLines({ positions }: Mesh, inside: Int32Array): Iterable<string> {
  yield '#!ascii label  , from subject  vox2ras=TkReg';
  yield String(inside.reduce((count, held) => count + held, 0));
  for (const [vertex, held] of inside.entries()) {
    if (held) yield [vertex, ...[0, 1, 2].map((axis) => brief(positions[3 * vertex + axis], 9)), 0].join(' ');
  }
}

function* csvLines(inside: Int32Array): Iterable<string> {
  yield 'vertex,inside';
  for (const [vertex, held] of inside.entries()) yield `${vertex},${held}`;
}

/**
 * The vertices where `mask` is neither 0 nor NaN, as a FreeSurfer label, a GIfTI label, a GIfTI mask or CSV.
 * GIfTI keeps the region's `name` and the mesh's anatomical structure.
 *
 * @example
 * const [inside] = regionsOf(surface, loop);
 * await writeFile('lh.patch.label.gii', serializeRegion(surface.mesh, { ...inside, name: 'patch' }, 'label.gii'));
 */
export function serializeRegion(
  mesh: Mesh,
  region: { mask: ArrayLike<number>; name?: string },
  format: RegionFormat,
): Uint8Array {
  checkChoice('the format of a region', format, REGION_FORMATS);
  checkMesh(mesh);
  const mask = perVertexOf("the region's mask", region?.mask, mesh.positions.length / 3);
  const inside = Int32Array.from(mask, (value) => (value ? 1 : 0));
  if (!inside.includes(1)) {
    throw new TautlineError(
      'BAD_ARGUMENT',
      'the region holds no vertex of the mesh: enlarge it, or cut it out as a mesh',
    );
  }
  if (format === 'label') return encodeLines(labelLines(mesh, inside));
  if (format === 'csv') return encodeLines(csvLines(inside));
  const name = String(region.name ?? '').trim() || 'region';
  if (format === 'shape.gii') return arraysAsGifti([[name, Float32Array.from(inside)]], mesh.structure);
  return arraysAsGifti([[name, inside]], mesh.structure, [
    { name: UNLABELLED, color: [1, 1, 1, 0] },
    { name: name === UNLABELLED ? 'region' : name, color: [0.9, 0.3, 0.1, 1] },
  ]);
}
