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

/** Faces in a row with one material and one image, either of which may be -1. */
interface Run {
  material: number;
  image: number;
  indices: Uint32Array;
}

/** A primitive has one look, and the faces must keep their order, so each run of a look is a primitive. */
function runsOf({ triangles, textures, materials, uvs }: Mesh): Run[] {
  const materialAt = (face: number): number => materials?.materialOfFace[face] ?? -1;
  const imageAt = (face: number): number => (uvs && textures?.imageOfFace[face]) ?? -1;
  const runs: Run[] = [];
  for (let start = 0, face = 1; face <= triangles.length / 3; face++) {
    const [material, image] = [materialAt(start), imageAt(start)];
    if (face < triangles.length / 3 && materialAt(face) === material && imageAt(face) === image) continue;
    runs.push({ material, image, indices: triangles.slice(3 * start, 3 * face) });
    start = face;
  }
  return runs;
}

/** Gives each run its material, making each material and texture once. An image takes the place of a colour. */
function painter(document: Document, { materials, textures }: Mesh): (run: Run) => Material {
  const made = new Map<string, Material>();
  const shown = new Map<number, Texture>();
  const make = ({ material, image }: Run): Material => {
    const { name, color } = materials?.list[material] ?? {};
    const result = document.createMaterial(name).setDoubleSided(true).setMetallicFactor(0);
    const picture = textures?.images[image];
    if (!picture) return color ? result.setBaseColorFactor([...(color.map(linearColor) as Vec3), 1]) : result;
    const texture =
      shown.get(image) ?? document.createTexture().setImage(picture.bytes.slice()).setMimeType(picture.mimeType);
    shown.set(image, texture);
    return result.setBaseColorTexture(texture);
  };
  return (run) => {
    const key = `${run.material} ${run.image}`;
    const material = made.get(key) ?? make(run);
    made.set(key, material);
    return material;
  };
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
    valueNames: Object.fromEntries(names.map((name, k) => [attributes[attributes.length - names.length + k][0], name])),
  };
  const target = document.createMesh().setExtras({ ...extras, unit: mesh.unit });
  const materialOf = painter(document, mesh);
  for (const run of runsOf(mesh)) {
    const primitive = document
      .createPrimitive()
      .setIndices(accessor('SCALAR', run.indices))
      .setMaterial(materialOf(run));
    for (const [semantic, data] of attributes) primitive.setAttribute(semantic, data);
    target.addPrimitive(primitive);
  }
  const node = document.createNode().setMesh(target).setTranslation(origin);
  document.getRoot().setDefaultScene(document.createScene().addChild(node));
  return (await writerFor(document)).writeBinary(document);
}
