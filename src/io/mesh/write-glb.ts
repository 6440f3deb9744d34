import {
  type Buffer,
  Document,
  type GLTF,
  type Material,
  type Texture,
  type TypedArray,
  WebIO,
} from '@gltf-transform/core';
import type { Mesh, Vec3 } from '../../mesh/types.js';
import { toFinite } from './gltf-finite.js';
import { CUT_SIDE, type MeshExtras, toLinear, valueAttribute } from './gltf-names.js';
import { type FacePaint, paintsOf } from './paints.js';
import { splitSeams } from './split-seams.js';

type Attribute = [semantic: string, type: GLTF.AccessorType, numbers: Float32Array];

/** glTF allows only normals of unit length. */
function unitNormals(normals: Float32Array | Float64Array): Float32Array {
  const unit = new Float32Array(normals.length);
  for (let at = 0; at < normals.length; at += 3) {
    const length = Math.hypot(normals[at], normals[at + 1], normals[at + 2]);
    for (let k = 0; k < 3; k++) unit[at + k] = length > 0 && length < Infinity ? normals[at + k] / length : +(k === 2);
  }
  return unit;
}

/** glTF allows only colours from 0 to 1. */
function linearColor(value: number): number {
  return value > 0 ? toLinear(Math.min(1, value)) : 0;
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
  if (colors) attributes.push(['COLOR_0', 'VEC3', floats(colors, linearColor)]);
  if (uvs)
    attributes.push(['TEXCOORD_0', 'VEC2', floats(uvs, (value, k) => toFinite((k % 2 ? 1 - value : value) || 0))]);
  if (cutSides) attributes.push([CUT_SIDE, 'SCALAR', new Float32Array(cutSides)]);
  for (const [k, [name, numbers]] of Object.entries(values).entries()) {
    attributes.push([
      valueAttribute(
        name,
        k,
        attributes.map(([semantic]) => semantic),
      ),
      'SCALAR',
      floats(numbers, toFinite),
    ]);
  }
  return attributes;
}

/** A primitive has one material, and the faces must keep their order, so each run of a paint is a primitive. */
function runsOf(triangles: Uint32Array, paintOfFace: Int32Array): { paint: number; indices: Uint32Array }[] {
  const starts = [...paintOfFace.keys()].filter((face) => paintOfFace[face] !== paintOfFace[face - 1]);
  return starts.map((start, k) => ({
    paint: paintOfFace[start],
    indices: triangles.slice(3 * start, 3 * (starts[k + 1] ?? paintOfFace.length)),
  }));
}

function plainMaterial(document: Document, name?: string): Material {
  return document.createMaterial(name).setDoubleSided(true).setMetallicFactor(0);
}

/** A material for each paint, and a texture for each image. An image takes the place of a colour. */
function materialsOf(document: Document, { textures }: Mesh, paints: FacePaint[]): Material[] {
  const made = new Map<number, Texture>();
  return paints.map(({ name, color, image }) => {
    const material = plainMaterial(document, name);
    const shown = textures?.images[image];
    if (!shown) return color ? material.setBaseColorFactor([...(color.map(linearColor) as Vec3), 1]) : material;
    const texture =
      made.get(image) ?? document.createTexture().setImage(shown.bytes.slice()).setMimeType(shown.mimeType);
    made.set(image, texture);
    return material.setBaseColorTexture(texture);
  });
}

/** glTF itself allows only PNG and JPEG. */
async function writerFor(document: Document): Promise<WebIO> {
  const types = document
    .getRoot()
    .listTextures()
    .map((texture) => texture.getMimeType());
  if (!types.some((type) => /webp|avif/.test(type))) return new WebIO();
  const { EXTTextureAVIF, EXTTextureWebP } = await import('@gltf-transform/extensions');
  if (types.includes('image/webp')) document.createExtension(EXTTextureWebP).setRequired(true);
  if (types.includes('image/avif')) document.createExtension(EXTTextureAVIF).setRequired(true);
  return new WebIO().registerExtensions([EXTTextureAVIF, EXTTextureWebP]);
}

/** Binary glTF, with cut sides and values as custom attributes. Copies of the vertices on seams follow the mesh's own. */
export async function writeGlb(given: Mesh): Promise<Uint8Array> {
  const origin = originOf(given);
  const mesh = splitSeams(given, origin);
  const document = new Document();
  const buffer: Buffer = document.createBuffer();
  const accessor = (type: GLTF.AccessorType, numbers: Float32Array | Uint32Array) =>
    document
      .createAccessor('', buffer)
      .setType(type)
      .setArray(numbers as TypedArray);
  const attributes = attributesOf(mesh, origin).map(([semantic, ...data]) => [semantic, accessor(...data)] as const);
  const names = Object.keys(mesh.values ?? {});
  const extras: MeshExtras = {
    space: mesh.space,
    unit: mesh.unit,
    valueNames: Object.fromEntries(names.map((name, k) => [attributes[attributes.length - names.length + k][0], name])),
  };
  const target = document.createMesh().setExtras({ ...extras });
  const { list, paintOfFace } = paintsOf(mesh);
  const materials = materialsOf(document, mesh, list);
  const unpainted = paintOfFace.includes(-1) ? plainMaterial(document) : null;
  for (const { paint, indices } of runsOf(mesh.triangles, paintOfFace)) {
    const primitive = document.createPrimitive().setIndices(accessor('SCALAR', indices));
    primitive.setMaterial(materials[paint] ?? unpainted);
    for (const [semantic, data] of attributes) primitive.setAttribute(semantic, data);
    target.addPrimitive(primitive);
  }
  const node = document.createNode().setMesh(target).setTranslation(origin);
  document.getRoot().setDefaultScene(document.createScene().addChild(node));
  return (await writerFor(document)).writeBinary(document);
}
