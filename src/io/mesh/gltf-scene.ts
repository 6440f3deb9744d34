import type { Accessor, GLTF } from '@gltf-transform/core';
import { mat4 } from 'gl-matrix';
import { MAX_DEPTH, refuse, refuseSize } from '../core/refuse.js';

/** A mesh as one node shows it: `count` times, each with a matrix to the world. */
export interface Placement {
  mesh: number;
  count: number;
  matrixOf: (instance: number) => mat4;
}

const MAX_NODES = 1_000_000;
const IDENTITY = mat4.identity(new Float64Array(16));

function compose(parent: mat4, { matrix, translation, rotation, scale }: GLTF.INode): mat4 {
  const out = new Float64Array(16);
  const local =
    matrix ??
    mat4.fromRotationTranslationScale(out, rotation ?? [0, 0, 0, 1], translation ?? [0, 0, 0], scale ?? [1, 1, 1]);
  return mat4.multiply(out, parent, local);
}

function placementOf(node: GLTF.INode, mesh: number, world: mat4, accessors: Accessor[]): Placement {
  const { attributes = {} } = (node.extensions?.EXT_mesh_gpu_instancing ?? {}) as {
    attributes?: Record<string, number>;
  };
  const [translation, rotation, scale] = ['TRANSLATION', 'ROTATION', 'SCALE'].map(
    (key): Accessor | undefined => accessors[attributes[key]],
  );
  return {
    mesh,
    count: (translation ?? rotation ?? scale)?.getCount() ?? 1,
    matrixOf: (k) =>
      compose(world, {
        translation: translation?.getElement(k, []),
        rotation: rotation?.getElement(k, []),
        scale: scale?.getElement(k, []),
      }),
  };
}

/** The meshes of the default scene, depth first. A file with no scene shows its root nodes, or else each mesh once. */
export function placements(json: GLTF.IGLTF, accessors: Accessor[], name: string): Placement[] {
  const { nodes = [], meshes = [] } = json;
  if (nodes.length === 0) return meshes.map((_, mesh) => placementOf({}, mesh, IDENTITY, accessors));
  const found: Placement[] = [];
  let visits = 0;
  const visit = (index: number, parent: mat4, above: number[]): void => {
    const node =
      nodes[index] ?? refuse(name, `the scene uses node ${Number(index)}, but the file has ${nodes.length} nodes`);
    if (above.includes(index)) refuse(name, `node ${index} is its own ancestor`);
    if (above.length >= MAX_DEPTH) refuseSize(name, `nodes nest deeper than the limit of ${MAX_DEPTH}`);
    if (++visits > MAX_NODES) refuseSize(name, 'the scene has more nodes than the limit of 1 million');
    const world = compose(parent, node);
    if (node.mesh !== undefined) {
      if (!meshes[node.mesh]) refuse(name, `node ${index} uses a mesh that the file does not have`);
      found.push(placementOf(node, node.mesh, world, accessors));
    }
    above.push(index);
    for (const child of node.children ?? []) visit(child, world, above);
    above.pop();
  };
  const children = new Set(nodes.flatMap((node) => node.children ?? []));
  const roots = json.scenes?.[json.scene ?? 0]?.nodes ?? [...nodes.keys()].filter((node) => !children.has(node));
  for (const root of roots) visit(root, IDENTITY, []);
  return found;
}
