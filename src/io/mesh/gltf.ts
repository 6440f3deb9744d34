import type { Document, GLTF } from '@gltf-transform/core';
import { TautlineError } from '../../mesh/errors.js';
import type { Mesh } from '../../mesh/types.js';
import { MAX_TRIANGLES } from '../../mesh/validate.js';
import { refuseSize } from '../core/refuse.js';
import { checkTriangleCount } from './draft.js';
import { Assembly, faceCount, type Part } from './gltf-assembly.js';
import { openGltf } from './gltf-file.js';
import { decodeGeometry, loadBuffers } from './gltf-geometry.js';
import { placements } from './gltf-scene.js';
import { Paints } from './gltf-textures.js';
import type { Source } from './source.js';

/** The parts of each mesh. Points and lines are left out. */
async function partsOf(json: GLTF.IGLTF, document: Document, paints: Paints): Promise<Part[][]> {
  const meshes = document.getRoot().listMeshes();
  const all: Part[][] = [];
  for (const [m, { primitives, extras }] of (json.meshes ?? []).entries()) {
    const parts: Part[] = [];
    for (const [p, primitive] of meshes[m].listPrimitives().entries()) {
      const position = primitive.getAttribute('POSITION');
      if (!position || faceCount(primitive) === 0) continue;
      const paint = await paints.of(primitives[p].material);
      const vertexKey = JSON.stringify([
        primitives[p].attributes,
        paint.texCoord,
        paint.offset,
        paint.scale,
        paint.rotation,
      ]);
      parts.push({ primitive, position, paint, extras: extras ?? {}, vertexKey });
    }
    all.push(parts);
  }
  return all;
}

function sizeOf(parts: Part[]): { faces: number; vertices: number } {
  const counts = new Map(parts.map(({ vertexKey, position }) => [vertexKey, position.getCount()]));
  return {
    faces: parts.reduce((sum, { primitive }) => sum + faceCount(primitive), 0),
    vertices: [...counts.values()].reduce((sum, count) => sum + count, 0),
  };
}

async function readScene(source: Source): Promise<Mesh> {
  const { name } = source;
  const file = openGltf(source);
  const { json } = file;
  const buffers = await loadBuffers(source, file);
  const document = await decodeGeometry(json, buffers, name);
  const paints = new Paints(source, json, buffers);
  const parts = await partsOf(json, document, paints);
  const sizes = parts.map(sizeOf);
  const placed = placements(json, document.getRoot().listAccessors(), name).filter(({ mesh }) => sizes[mesh].faces > 0);
  const total = (what: 'faces' | 'vertices'): number =>
    placed.reduce((sum, { mesh, count }) => sum + count * sizes[mesh][what], 0);
  checkTriangleCount(name, total('faces'));
  if (total('vertices') > 3 * MAX_TRIANGLES)
    refuseSize(name, 'the mesh has more vertices than the limit of 60 million');
  if (json.nodes?.some((node) => node.skin !== undefined))
    source.onWarning?.(`${name}: skins are not applied; the mesh is in its bind pose`);
  const assembly = new Assembly(source, total('vertices'));
  for (const { mesh, count, matrixOf } of placed)
    for (let k = 0; k < count; k++) assembly.add(parts[mesh], matrixOf(k));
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
