import type { Document, GLTF } from '@gltf-transform/core';
import { TautlineError } from '../../mesh/errors.js';
import type { Mesh } from '../../mesh/types.js';
import { refuseSize } from '../core/refuse.js';
import { checkPlacedCounts } from './draft.js';
import { Assembly, faceCount, type Part } from './gltf-assembly.js';
import { openGltf } from './gltf-file.js';
import { decodeGeometry, loadBuffers } from './gltf-geometry.js';
import { influencesOf } from './gltf-pose.js';
import { type Placement, placements } from './gltf-scene.js';
import { Paints } from './gltf-textures.js';
import type { Source } from './source.js';

/** Each morph target, and each set of joints, is one pass over the vertices that it moves. */
const MAX_POSING = 500_000_000;

/** The parts of each mesh. Points and lines are left out. */
async function partsOf(json: GLTF.IGLTF, document: Document, paints: Paints, placed: Placement[]): Promise<Part[][]> {
  const meshes = document.getRoot().listMeshes();
  const morphing = new Set(placed.filter(({ weights }) => weights.some(Boolean)).map(({ mesh }) => mesh));
  const all: Part[][] = [];
  for (const [m, { primitives, extras }] of (json.meshes ?? []).entries()) {
    const parts: Part[] = [];
    for (const [p, primitive] of meshes[m].listPrimitives().entries()) {
      const position = primitive.getAttribute('POSITION');
      if (!position || faceCount(primitive) === 0) continue;
      const { material, attributes, targets = [] } = primitives[p];
      const paint = await paints.of(material);
      const vertexKey = JSON.stringify([
        attributes,
        morphing.has(m) && targets,
        paint.texCoord,
        paint.offset,
        paint.scale,
        paint.rotation,
      ]);
      parts.push({
        primitive,
        position,
        targets: morphing.has(m) ? targets : [],
        paint,
        extras: extras ?? {},
        vertexKey,
      });
    }
    all.push(parts);
  }
  return all;
}

type Size = Record<'faces' | 'vertices' | 'posing', number>;

function sizeOf(parts: Part[]): Size {
  const size = { faces: 0, vertices: 0, posing: 0 };
  for (const { primitive } of parts) size.faces += faceCount(primitive);
  for (const { primitive, position, targets } of new Map(parts.map((part) => [part.vertexKey, part])).values()) {
    size.vertices += position.getCount();
    size.posing += position.getCount() * (targets.length + influencesOf(primitive).length);
  }
  return size;
}

async function readScene(source: Source): Promise<Mesh> {
  const { name } = source;
  const file = openGltf(source);
  const { json } = file;
  const buffers = await loadBuffers(source, file);
  const document = await decodeGeometry(json, buffers, name);
  const accessors = document.getRoot().listAccessors();
  const paints = new Paints(source, json, buffers);
  const all = placements(json, accessors, name);
  const parts = await partsOf(json, document, paints, all);
  const sizes = parts.map(sizeOf);
  const placed = all.filter(({ mesh }) => sizes[mesh].faces > 0);
  const total = (what: keyof Size): number =>
    placed.reduce((sum, { mesh, count }) => sum + count * sizes[mesh][what], 0);
  checkPlacedCounts(name, { faces: total('faces'), vertices: total('vertices') });
  if (total('posing') > MAX_POSING)
    refuseSize(name, 'morph targets and skins move more vertices than the limit of 500 million');
  if (placed.some(({ count, joints }) => joints && count > 1)) {
    source.onWarning?.(`${name}: glTF does not say how to skin GPU instances; they are in their bind pose`);
  }
  const assembly = new Assembly(source, total('vertices'), accessors);
  for (const { mesh, count, matrixOf, weights, joints } of placed) {
    for (let k = 0; k < count; k++) {
      assembly.add(parts[mesh], { matrix: matrixOf(k), weights, joints: count > 1 ? undefined : joints });
    }
  }
  return assembly.finish(paints);
}

/** glTF 2 and GLB. JSON of the wrong shape, or damaged compressed data, fails in many ways, all told as a bad file. */
export async function read(source: Source): Promise<Mesh> {
  let cancelled = false;
  const onProgress = (fraction: number): void => {
    cancelled = true;
    source.onProgress?.(fraction);
    cancelled = false;
  };
  try {
    return await readScene({ ...source, onProgress });
  } catch (error) {
    if (error instanceof TautlineError || cancelled) throw error;
    const cause = String((error as Error)?.message ?? error).replace(/\p{C}/gu, ' ');
    throw new TautlineError('BAD_FILE', `${source.name}: the glTF cannot be decoded (${cause})`, { cause: error });
  }
}
