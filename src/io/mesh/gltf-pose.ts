/** Morph targets and skins, which move a glTF mesh's vertices before anything is animated. */
import type { Accessor, Primitive } from '@gltf-transform/core';
import { mat4, vec3 } from 'gl-matrix';
import { refuse } from '../core/refuse.js';

/** Joint matrices are stored as floats, so a mesh in its bind pose comes back to within this share of its size. */
const BIND_POSE_NOISE = 1e-5;

/** The accessors that one morph target adds to attributes, and how much of them. */
export interface Morph {
  weight: number;
  offsets: Record<string, Accessor | undefined>;
}

/** The targets of a primitive whose weight is not zero. */
export function morphsOf(targets: Record<string, number>[], weights: number[], accessors: Accessor[]): Morph[] {
  return targets.flatMap((target, k) => {
    if (!weights[k]) return [];
    const offsets = Object.entries(target).map(([semantic, index]) => [semantic, accessors[index]]);
    return [{ weight: weights[k], offsets: Object.fromEntries(offsets) }];
  });
}

/** A function that gives an element of an attribute with the morphs added. Each call overwrites the last one's. */
export function morphed(base: Accessor, semantic: string, morphs: Morph[], name: string): (k: number) => number[] {
  const [element, offset] = [[0, 0, 0], [0]];
  const terms = morphs.flatMap(({ weight, offsets }) => {
    if (!Object.hasOwn(offsets, semantic)) return [];
    const accessor = offsets[semantic];
    if (accessor?.getCount() !== base.getCount()) refuse(name, 'a morph target does not have the vertices of its mesh');
    return [{ weight, accessor, width: Math.min(accessor.getElementSize(), base.getElementSize()) }];
  });
  return (k) => {
    base.getElement(k, element);
    for (const { weight, accessor, width } of terms) {
      accessor.getElement(k, offset);
      for (let axis = 0; axis < width; axis++) element[axis] += weight * offset[axis];
    }
    return element;
  };
}

/** The pairs of JOINTS_n and WEIGHTS_n. */
export function influencesOf(primitive: Primitive): [Accessor, Accessor][] {
  const sets: [Accessor, Accessor][] = [];
  for (;;) {
    const [joints, weights] = ['JOINTS', 'WEIGHTS'].map((kind) => primitive.getAttribute(`${kind}_${sets.length}`));
    if (!joints || !weights) return sets;
    sets.push([joints, weights]);
  }
}

/** A function that gives a vertex's matrix to the world: the weighted mean of its joints'. Each call overwrites it. */
export function skinning(
  primitive: Primitive,
  count: number,
  jointMatrices: mat4[],
  name: string,
): ((vertex: number) => mat4) | undefined {
  const sets = influencesOf(primitive);
  if (sets.length === 0) return undefined;
  if (sets.flat().some((accessor) => accessor.getCount() !== count || accessor.getElementSize() !== 4)) {
    refuse(name, 'a skinned mesh needs four joints and four weights for each vertex');
  }
  const matrixOf = (joint: number): mat4 =>
    jointMatrices[joint] ?? refuse(name, `a vertex uses joint ${joint}, but its skin has ${jointMatrices.length}`);
  const blend = new Float64Array(16);
  const [joints, weights] = [[0], [0]];
  return (vertex) => {
    blend.fill(0);
    let sum = 0;
    for (const set of sets) {
      set[0].getElement(vertex, joints);
      set[1].getElement(vertex, weights);
      for (let k = 0; k < 4; k++) {
        if (weights[k] !== 0) mat4.multiplyScalarAndAdd(blend, blend, matrixOf(joints[k]), weights[k]);
        sum += weights[k];
      }
    }
    // A vertex with no weights is invalid; three.js gives it to its first joint.
    return sum === 0 ? matrixOf(sets[0][0].getElement(vertex, joints)[0]) : mat4.multiplyScalar(blend, blend, 1 / sum);
  };
}

/** Whether a skin puts every vertex where `matrix` does, but for rounding, which should not be let into coordinates. */
export function isAtRest(
  count: number,
  positionOf: (vertex: number) => number[],
  skinOf: (vertex: number) => mat4,
  matrix: mat4,
): boolean {
  const [first, rigid, skinned] = [0, 1, 2].map(() => new Float64Array(3));
  let [reach, shift] = [0, 0];
  for (let vertex = 0; vertex < count; vertex++) {
    const position = positionOf(vertex);
    vec3.transformMat4(rigid, position, matrix);
    vec3.transformMat4(skinned, position, skinOf(vertex));
    if (vertex === 0) first.set(rigid);
    reach = Math.max(reach, vec3.distance(rigid, first));
    shift = Math.max(shift, vec3.distance(rigid, skinned));
  }
  return shift <= BIND_POSE_NOISE * reach;
}
