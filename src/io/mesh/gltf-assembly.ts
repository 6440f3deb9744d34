import type { Accessor, Primitive } from '@gltf-transform/core';
import { mat3, mat4, vec3 } from 'gl-matrix';
import type { Mesh } from '../../mesh/types.js';
import { Growable } from '../core/bytes.js';
import { refuse } from '../core/refuse.js';
import { Draft } from './draft.js';
import { CUT_SIDE, type MeshExtras, toSrgb } from './gltf-names.js';
import { type Paint, type Paints, paintedUv } from './gltf-textures.js';
import { namedValues, type Source } from './source.js';

const [TRIANGLES, STRIP, FAN] = [4, 5, 6];

/** A primitive that has faces. Parts of a mesh with the same `vertexKey` share their vertices. */
export interface Part {
  primitive: Primitive;
  position: Accessor;
  paint: Paint;
  extras: MeshExtras;
  vertexKey: string;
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
  private lacksNormals = false;
  private space: Mesh['space'];

  constructor(
    private readonly source: Source,
    private readonly vertexCount: number,
  ) {
    this.draft = new Draft(source, () => source.name);
  }

  add(parts: Part[], matrix: mat4): void {
    const firsts = new Map<string, number>();
    for (const part of parts) {
      const first = firsts.get(part.vertexKey) ?? this.addVertices(part, matrix);
      firsts.set(part.vertexKey, first);
      this.addFaces(part, first, mat4.determinant(matrix) < 0);
      if (part.extras.space === 'LPS' || part.extras.space === 'RAS') this.space = part.extras.space;
    }
  }

  private addVertices({ primitive, position, paint, extras }: Part, matrix: mat4): number {
    const first = this.draft.vertexCount;
    const count = position.getCount();
    const element = [0, 0, 0];
    for (let k = 0; k < count; k++) {
      vec3.transformMat4(element, position.getElement(k, element), matrix);
      this.draft.vertex(element[0], element[1], element[2]);
    }
    const copy = (
      semantic: string,
      key: string,
      width: number,
      blank: number,
      change?: (item: number[]) => ArrayLike<number>,
    ): boolean => {
      const accessor = primitive.getAttribute(semantic);
      if (accessor?.getCount() !== count || accessor.getElementSize() < width) return false;
      const array = this.arrays.get(key) ?? new Float64Array(width * this.vertexCount).fill(blank);
      this.arrays.set(key, array);
      for (let k = 0; k < count; k++) {
        accessor.getElement(k, element);
        const item = change?.(element) ?? element;
        for (let axis = 0; axis < width; axis++) array[width * (first + k) + axis] = item[axis];
      }
      return true;
    };
    const turn = mat3.normalFromMat4(new Float64Array(9), matrix) ?? mat3.create();
    if (!copy('NORMAL', 'normals', 3, 0, (item) => vec3.normalize(item, vec3.transformMat3(item, item, turn))))
      this.lacksNormals = true;
    copy('COLOR_0', 'colors', 3, 1, (item) => item.map(toSrgb));
    copy(`TEXCOORD_${paint.texCoord}`, 'uvs', 2, 0, (item) => paintedUv(paint, item));
    for (const semantic of primitive.listSemantics()) {
      if (semantic === CUT_SIDE) copy(semantic, 'cutSides', 1, 0);
      else if (semantic.startsWith('_') && primitive.getAttribute(semantic)?.getElementSize() === 1) {
        copy(semantic, `_${extras.valueNames?.[semantic] ?? semantic.slice(1).toLowerCase()}`, 1, Number.NaN);
      }
    }
    return first;
  }

  private addFaces({ primitive, position, paint }: Part, first: number, mirrored: boolean): void {
    const indices = primitive.getIndices()?.getArray();
    const [mode, faces, vertices] = [primitive.getMode(), faceCount(primitive), position.getCount()];
    if (faces % 1 !== 0)
      refuse(this.source.name, `a primitive has ${Math.round(3 * faces)} corners, not three for each face`);
    const vertexAt = (corner: number): number => {
      const vertex = indices ? indices[corner] : corner;
      if (vertex >= 0 && vertex < vertices) return first + vertex;
      return refuse(this.source.name, `face uses vertex ${vertex}, but its primitive has ${vertices} vertices`);
    };
    for (let k = 0; k < faces; k++) {
      let corners = [3 * k, 3 * k + 1, 3 * k + 2];
      if (mode === STRIP) corners = [k, k + 1 + (k % 2), k + 2 - (k % 2)];
      if (mode === FAN) corners = [k + 1, k + 2, 0];
      const [a, b, c] = corners.map(vertexAt);
      if (mode === STRIP && (a === b || b === c || c === a)) continue;
      this.draft.triangle(a, mirrored ? c : b, mirrored ? b : c);
      this.imageOfFace.push(paint.image);
    }
  }

  finish({ images }: Paints): Mesh {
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
      textures:
        uvs && images.length > 0 ? { images, imageOfFace: new Int32Array(this.imageOfFace.finish()) } : undefined,
    });
  }
}
