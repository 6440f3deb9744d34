import { type Buffer, Document, type GLTF, type Material, type TypedArray, WebIO } from '@gltf-transform/core';
import type { Mesh } from '../../mesh/types.js';
import { CUT_SIDE, type MeshExtras, toLinear, valueAttribute } from './gltf-names.js';

type Attribute = [semantic: string, type: GLTF.AccessorType, numbers: Float32Array];

/** glTF allows only normals of unit length. */
function unitNormals(normals: Float32Array | Float64Array): Float32Array {
  const unit = new Float32Array(normals.length);
  for (let at = 0; at < normals.length; at += 3) {
    const length = Math.hypot(normals[at], normals[at + 1], normals[at + 2]);
    for (let k = 0; k < 3; k++) unit[at + k] = length > 0 ? normals[at + k] / length : +(k === 2);
  }
  return unit;
}

/** A mesh far from the origin is stored about its first corner, so that floats keep its detail. */
function originOf({ positions, triangles }: Mesh): [number, number, number] {
  const [x, y, z] = positions.subarray(3 * triangles[0]);
  const reach = triangles.reduce(
    (most, v) =>
      Math.max(
        most,
        Math.abs(positions[3 * v] - x) + Math.abs(positions[3 * v + 1] - y) + Math.abs(positions[3 * v + 2] - z),
      ),
    0,
  );
  return Math.hypot(x, y, z) > 16 * reach ? [x, y, z] : [0, 0, 0];
}

function attributesOf({ positions, normals, colors, uvs, cutSides, values = {} }: Mesh, origin: number[]): Attribute[] {
  const floats = (numbers: ArrayLike<number>, change: (value: number, k: number) => number): Float32Array =>
    new Float32Array(numbers.length).map((_, k) => change(numbers[k], k));
  const attributes: Attribute[] = [
    ['POSITION', 'VEC3', floats(positions, (value, k) => (Number.isFinite(value) ? value - origin[k % 3] : 0))],
  ];
  if (normals) attributes.push(['NORMAL', 'VEC3', unitNormals(normals)]);
  if (colors) attributes.push(['COLOR_0', 'VEC3', floats(colors, toLinear)]);
  if (uvs) attributes.push(['TEXCOORD_0', 'VEC2', floats(uvs, (value, k) => (k % 2 ? 1 - value : value))]);
  if (cutSides) attributes.push([CUT_SIDE, 'SCALAR', new Float32Array(cutSides)]);
  for (const [k, [name, numbers]] of Object.entries(values).entries()) {
    attributes.push([
      valueAttribute(
        name,
        k,
        attributes.map(([semantic]) => semantic),
      ),
      'SCALAR',
      new Float32Array(numbers),
    ]);
  }
  return attributes;
}

/** Runs of faces that show one image, so that the faces keep their order. */
function runsOf({ triangles, textures, uvs }: Mesh): { image: number; indices: Uint32Array }[] {
  if (!textures || !uvs) return [{ image: -1, indices: triangles.slice() }];
  const { imageOfFace } = textures;
  const starts = [...imageOfFace.keys()].filter((face) => imageOfFace[face] !== imageOfFace[face - 1]);
  return starts.map((start, k) => ({
    image: imageOfFace[start],
    indices: triangles.slice(3 * start, 3 * (starts[k + 1] ?? imageOfFace.length)),
  }));
}

function materialOf(document: Document, image?: { bytes: Uint8Array; mimeType: string }): Material {
  const material = document.createMaterial().setDoubleSided(true).setMetallicFactor(0);
  if (!image) return material;
  return material.setBaseColorTexture(
    document.createTexture().setImage(image.bytes.slice()).setMimeType(image.mimeType),
  );
}

/** Binary glTF, with cut sides and values as custom attributes. */
export async function writeGlb(mesh: Mesh): Promise<Uint8Array> {
  const document = new Document();
  const buffer: Buffer = document.createBuffer();
  const accessor = (type: GLTF.AccessorType, numbers: Float32Array | Uint32Array) =>
    document
      .createAccessor('', buffer)
      .setType(type)
      .setArray(numbers as TypedArray);
  const origin = originOf(mesh);
  const attributes = attributesOf(mesh, origin).map(([semantic, ...data]) => [semantic, accessor(...data)] as const);
  const names = Object.keys(mesh.values ?? {});
  const extras: MeshExtras = {
    space: mesh.space,
    valueNames: Object.fromEntries(names.map((name, k) => [attributes[attributes.length - names.length + k][0], name])),
  };
  const target = document.createMesh().setExtras({ ...extras });
  const materials = new Map<number, Material>();
  for (const { image, indices } of runsOf(mesh)) {
    const material = materials.get(image) ?? materialOf(document, mesh.textures?.images[image]);
    materials.set(image, material);
    const primitive = document.createPrimitive().setIndices(accessor('SCALAR', indices)).setMaterial(material);
    for (const [semantic, data] of attributes) primitive.setAttribute(semantic, data);
    target.addPrimitive(primitive);
  }
  const node = document.createNode().setMesh(target).setTranslation(origin);
  document.getRoot().setDefaultScene(document.createScene().addChild(node));
  return new WebIO().writeBinary(document);
}
