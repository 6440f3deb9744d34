import type { Accessor, Primitive } from '@gltf-transform/core';
import { mat3, mat4, vec3 } from 'gl-matrix';
import type { Mesh } from '../../mesh/types.js';
import { counted, countedVertices } from '../../mesh/wording.js';
import { Growable } from '../core/bytes.js';
import { refuse } from '../core/refuse.js';
import { Draft } from './draft.js';
import { fromFinite } from './gltf-finite.js';
import { CUT_SIDE, type MeshExtras, toSrgb } from './gltf-names.js';
import { isAtRest, type Morph, morphed, morphsOf, skinning } from './gltf-pose.js';
import type { Placement } from './gltf-scene.js';
import { type Paint, type Paints, paintedUv } from './gltf-textures.js';
import { namedValues, type Source, unitIn } from './source.js';

const [TRIANGLES, STRIP, FAN] = [4, 5, 6];

/** A primitive that has faces. Parts of a mesh with the same `vertexKey` share their vertices. */
export interface Part {
  primitive: Primitive;
  position: Accessor;
  /** The accessors of each morph target, by their numbers. */
  targets: Record<string, number>[];
  paint: Paint;
  extras: MeshExtras;
  vertexKey: string;
}

/** Where one copy of a mesh is, and in what shape. */
type Pose = { matrix: mat4 } & Pick<Placement, 'weights' | 'joints'>;

interface AddedVertices {
  first: number;
  mirrored: boolean;
}

export function faceCount(primitive: Primitive): number {
  const corners = (primitive.getIndices() ?? primitive.getAttribute('POSITION'))?.getCount() ?? 0;
  if (primitive.getMode() === TRIANGLES) return corners / 3;
  return [STRIP, FAN].includes(primitive.getMode()) ? Math.max(0, corners - 2) : 0;
}

/** Joins placed primitives into one mesh, in world coordinates. */
export class Assembly {
  private readonly draft: Draft;
  private readonly arrays = new Map<string, Float64Array>();
  private readonly imageOfFace = new Growable(Float64Array);
  private readonly materialOfFace = new Growable(Float64Array);
  private lacksNormals = false;
  private space: Mesh['space'];
  private unit?: string;

  constructor(
    private readonly source: Source,
    private readonly vertexCount: number,
    private readonly accessors: Accessor[],
  ) {
    this.draft = new Draft(source, () => source.name);
  }

  add(parts: Part[], pose: Pose): void {
    const added = new Map<string, AddedVertices>();
    for (const part of parts) {
      const vertices = added.get(part.vertexKey) ?? this.addVertices(part, pose);
      added.set(part.vertexKey, vertices);
      this.addFaces(part, vertices);
      const { space, unit } = part.extras;
      if (space === 'LPS' || space === 'RAS') this.space = space;
      if (typeof unit === 'string' && unitIn(`UNIT=${unit}`) === unit) this.unit = unit;
    }
  }

  /** Morphs come first, and then the skin or else the node's matrix. */
  private addVertices(part: Part, { matrix, weights, joints }: Pose): AddedVertices {
    const { name } = this.source;
    const { primitive, position, targets } = part;
    const first = this.draft.vertexCount;
    const count = position.getCount();
    const morphs = morphsOf(targets, weights, this.accessors);
    const positionOf = morphed(position, 'POSITION', morphs, name);
    const skin = joints && skinning(primitive, count, joints, name);
    const skinOf = skin && !isAtRest(count, positionOf, skin, matrix) ? skin : undefined;
    const point = [0, 0, 0];
    let handedness = skinOf ? 0 : mat4.determinant(matrix);
    for (let k = 0; k < count; k++) {
      const toWorld = skinOf?.(k) ?? matrix;
      vec3.transformMat4(point, positionOf(k), toWorld);
      this.draft.vertex(point[0], point[1], point[2]);
      if (skinOf) handedness += Math.sign(mat4.determinant(toWorld));
    }
    const turnOf = (toWorld: mat4): mat3 => mat3.normalFromMat4(new Float64Array(9), toWorld) ?? mat3.create();
    const turn = turnOf(matrix);
    this.addAttributes(part, first, morphs, (k) => (skinOf ? turnOf(skinOf(k)) : turn));
    return { first, mirrored: handedness < 0 };
  }

  private addAttributes(part: Part, first: number, morphs: Morph[], turnAt: (vertex: number) => mat3): void {
    const { primitive, position, paint, extras } = part;
    const count = position.getCount();
    const copy = (
      semantic: string,
      key: string,
      width: number,
      blank: number,
      change?: (item: number[], vertex: number) => ArrayLike<number>,
    ): boolean => {
      const accessor = primitive.getAttribute(semantic);
      if (accessor?.getCount() !== count || accessor.getElementSize() < width) return false;
      const array = this.arrays.get(key) ?? new Float64Array(width * this.vertexCount).fill(blank);
      this.arrays.set(key, array);
      const elementOf = morphed(accessor, semantic, morphs, this.source.name);
      for (let k = 0; k < count; k++) {
        const element = elementOf(k);
        const item = change?.(element, k) ?? element;
        for (let axis = 0; axis < width; axis++) array[width * (first + k) + axis] = item[axis];
      }
      return true;
    };
    if (!copy('NORMAL', 'normals', 3, 0, (item, k) => vec3.normalize(item, vec3.transformMat3(item, item, turnAt(k)))))
      this.lacksNormals = true;
    copy('COLOR_0', 'colors', 3, 1, (item) => item.map(toSrgb));
    copy(`TEXCOORD_${paint.texCoord}`, 'uvs', 2, 0, (item) => paintedUv(paint, item));
    for (const semantic of primitive.listSemantics()) {
      if (semantic === CUT_SIDE) copy(semantic, 'cutSides', 1, 0);
      else if (semantic.startsWith('_') && primitive.getAttribute(semantic)?.getElementSize() === 1) {
        copy(semantic, `_${extras.valueNames?.[semantic] ?? semantic.slice(1).toLowerCase()}`, 1, Number.NaN, (item) =>
          item.map(fromFinite),
        );
      }
    }
  }

  private addFaces({ primitive, position, paint }: Part, { first, mirrored }: AddedVertices): void {
    const indices = primitive.getIndices()?.getArray();
    const [mode, faces, vertices] = [primitive.getMode(), faceCount(primitive), position.getCount()];
    if (faces % 1 !== 0)
      refuse(this.source.name, `a primitive has ${counted(Math.round(3 * faces), 'corner')}, not three for each face`);
    const vertexAt = (corner: number): number => {
      const vertex = indices ? indices[corner] : corner;
      if (vertex >= 0 && vertex < vertices) return first + vertex;
      return refuse(this.source.name, `face uses vertex ${vertex}, but its primitive has ${countedVertices(vertices)}`);
    };
    for (let k = 0; k < faces; k++) {
      let corners = [3 * k, 3 * k + 1, 3 * k + 2];
      if (mode === STRIP) corners = [k, k + 1 + (k % 2), k + 2 - (k % 2)];
      if (mode === FAN) corners = [k + 1, k + 2, 0];
      const [a, b, c] = corners.map(vertexAt);
      if (mode === STRIP && (a === b || b === c || c === a)) continue;
      this.draft.triangle(a, mirrored ? c : b, mirrored ? b : c);
      this.imageOfFace.push(paint.image);
      this.materialOfFace.push(paint.material);
    }
  }

  finish({ images, materials }: Paints): Mesh {
    const { arrays } = this;
    const [uvs, sides] = [arrays.get('uvs'), arrays.get('cutSides')];
    const custom = [...arrays].filter(([key]) => key.startsWith('_'));
    return this.draft.finish({
      normals: this.lacksNormals ? undefined : arrays.get('normals'),
      colors: arrays.get('colors'),
      uvs,
      values: namedValues(custom.map(([key, numbers]) => [key.slice(1), numbers])),
      cutSides: sides && Uint32Array.from(sides),
      space: this.space,
      unit: this.unit,
      materials:
        materials.length > 0
          ? { list: materials, materialOfFace: new Int32Array(this.materialOfFace.finish()) }
          : undefined,
      textures:
        uvs && images.length > 0 ? { images, imageOfFace: new Int32Array(this.imageOfFace.finish()) } : undefined,
    });
  }
}
