import type { Accessor, GLTF } from '@gltf-transform/core';
import { mat4 } from 'gl-matrix';
import { counted } from '../../mesh/wording.js';
import { MAX_DEPTH, refuse, refuseSize } from '../core/refuse.js';
import { checkPlacedCounts } from './draft.js';

/** A mesh as one node shows it: `count` times, each with a matrix to the world. */
export interface Placement {
  mesh: number;
  count: number;
  matrixOf: (instance: number) => mat4;
  /** The weights of its morph targets. */
  weights: number[];
  /** For a skinned mesh, each joint's matrix from the mesh to the world. These replace the node's. */
  joints?: mat4[];
}

const IDENTITY = mat4.identity(new Float64Array(16));

function compose(parent: mat4, { matrix, translation, rotation, scale }: GLTF.INode): mat4 {
  const out = new Float64Array(16);
  const local =
    matrix ??
    mat4.fromRotationTranslationScale(out, rotation ?? [0, 0, 0, 1], translation ?? [0, 0, 0], scale ?? [1, 1, 1]);
  return mat4.multiply(out, parent, local);
}

/** A function that gives the matrices of a skin's joints. A joint need not be in the scene. */
function skinsOf(
  { nodes = [], skins = [] }: GLTF.IGLTF,
  accessors: Accessor[],
  name: string,
): (skin: number) => mat4[] {
  const parents = new Map(nodes.flatMap(({ children = [] }, parent) => children.map((child) => [child, parent])));
  const worlds = new Map<number, mat4>();
  const worldOf = (index: number | undefined, depth: number): mat4 => {
    if (index === undefined) return IDENTITY;
    if (depth >= MAX_DEPTH) refuseSize(name, `joints nest deeper than the limit of ${MAX_DEPTH}`);
    const node = nodes[index] ?? refuse(name, 'a skin uses a node that the file does not have');
    const world = worlds.get(index) ?? compose(worldOf(parents.get(index), depth + 1), node);
    worlds.set(index, world);
    return world;
  };
  const known = new Map<number, mat4[]>();
  return (skin) => {
    const { joints, inverseBindMatrices: index } =
      skins[skin] ?? refuse(name, 'a node uses a skin that the file does not have');
    const binds = index === undefined ? undefined : accessors[index];
    if (index !== undefined && !(binds?.getType() === 'MAT4' && binds.getCount() >= joints.length)) {
      refuse(name, `skin ${Number(skin)} lacks an inverse bind matrix for each joint`);
    }
    const matrices =
      known.get(skin) ??
      joints.map((joint, k) =>
        mat4.multiply(new Float64Array(16), worldOf(joint, 0), binds?.getElement(k, []) ?? IDENTITY),
      );
    known.set(skin, matrices);
    return matrices;
  };
}

function instancesOf(node: GLTF.INode, world: mat4, accessors: Accessor[]): Pick<Placement, 'count' | 'matrixOf'> {
  const { attributes = {} } = (node.extensions?.EXT_mesh_gpu_instancing ?? {}) as {
    attributes?: Record<string, number>;
  };
  const [translation, rotation, scale] = ['TRANSLATION', 'ROTATION', 'SCALE'].map(
    (key): Accessor | undefined => accessors[attributes[key]],
  );
  return {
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
  if (nodes.length === 0)
    return meshes.map(({ weights = [] }, mesh) => ({ mesh, weights, ...instancesOf({}, IDENTITY, accessors) }));
  const jointsOf = skinsOf(json, accessors, name);
  const found: Placement[] = [];
  let visits = 0;
  const visit = (index: number, parent: mat4, above: number[]): void => {
    const node =
      nodes[index] ??
      refuse(name, `the scene uses node ${Number(index)}, but the file has ${counted(nodes.length, 'node')}`);
    if (above.includes(index)) refuse(name, `node ${index} is its own ancestor`);
    if (above.length >= MAX_DEPTH) refuseSize(name, `nodes nest deeper than the limit of ${MAX_DEPTH}`);
    checkPlacedCounts(name, { nodes: ++visits });
    const world = compose(parent, node);
    if (node.mesh !== undefined) {
      if (!meshes[node.mesh]) refuse(name, `node ${index} uses a mesh that the file does not have`);
      found.push({
        mesh: node.mesh,
        ...instancesOf(node, world, accessors),
        weights: node.weights ?? meshes[node.mesh].weights ?? [],
        joints: node.skin === undefined ? undefined : jointsOf(node.skin),
      });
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
