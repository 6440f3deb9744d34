import type { GLTF } from '@gltf-transform/core';
import type { Mesh, Vec3 } from '../../mesh/types.js';
import { resolveUri } from './gltf-file.js';
import { toSrgb } from './gltf-names.js';
import { IMAGE_KINDS, type Image, imageOf } from './images.js';
import type { Source } from './source.js';

/** A material's base-colour image, and how its texture coordinates are chosen and moved. */
export interface Paint {
  material: number;
  image: number;
  texCoord: number;
  offset?: number[];
  scale?: number[];
  rotation?: number;
}

/** Loads materials and their base-colour images. An image that cannot be had is only a warning. */
export class Paints {
  readonly images: Image[] = [];
  readonly materials: NonNullable<Mesh['materials']>['list'] = [];
  private readonly paints = new Map<number, Paint>();
  private readonly numbers = new Map<number, number>();

  constructor(
    private readonly source: Source,
    private readonly json: GLTF.IGLTF,
    private readonly buffers: (Uint8Array | undefined)[],
  ) {}

  async of(index = -1): Promise<Paint> {
    const paint = this.paints.get(index) ?? (await this.paintOf(this.json.materials?.[index]));
    this.paints.set(index, paint);
    return paint;
  }

  /** A material is worth keeping if it has a name or a colour. */
  private async paintOf({ name, pbrMetallicRoughness: base }: GLTF.IMaterial = {}): Promise<Paint> {
    const map = await this.mapOf(base?.baseColorTexture);
    const factor = base?.baseColorTexture ? undefined : base?.baseColorFactor?.slice(0, 3);
    const color = factor?.length === 3 && factor.every(Number.isFinite) ? (factor.map(toSrgb) as Vec3) : undefined;
    if (!name && !color) return { ...map, material: -1 };
    const own = {
      name: String(name ?? 'material'),
      ...(color && { color }),
      ...(map.image >= 0 && { image: map.image }),
    };
    return { ...map, material: this.materials.push(own) - 1 };
  }

  private async mapOf(info?: GLTF.ITextureInfo): Promise<Omit<Paint, 'material'>> {
    const texture = this.json.textures?.[info?.index ?? -1];
    if (!info || !texture) return { image: -1, texCoord: 0 };
    const other = (texture.extensions?.EXT_texture_webp ?? texture.extensions?.EXT_texture_avif) as
      | GLTF.ITexture
      | undefined;
    const index = texture.source ?? other?.source ?? -1;
    const image = this.numbers.get(index) ?? (await this.load(index));
    this.numbers.set(index, image);
    return { texCoord: info.texCoord ?? 0, ...(info.extensions?.KHR_texture_transform as object), image };
  }

  private async load(index: number): Promise<number> {
    const { json, source } = this;
    const { uri, bufferView = -1 } = json.images?.[index] ?? {};
    const { buffer = -1, byteOffset = 0, byteLength = 0 } = json.bufferViews?.[bufferView] ?? {};
    let cause = `${source.name}: image ${index} is not ${IMAGE_KINDS}`;
    try {
      const bytes = uri
        ? await resolveUri(source, uri)
        : this.buffers[buffer]?.subarray(byteOffset, byteOffset + byteLength);
      const image = bytes && imageOf(bytes);
      if (image) return this.images.push(image) - 1;
    } catch (error) {
      cause = (error as Error).message;
    }
    source.onWarning?.(`${cause}; the texture is left out`);
    return -1;
  }
}

/** Texture coordinates after KHR_texture_transform, with v turned to grow upward. */
export function paintedUv({ offset = [0, 0], scale = [1, 1], rotation = 0 }: Paint, uv: number[]): number[] {
  const [u, v] = [uv[0] * scale[0], uv[1] * scale[1]];
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
  return [offset[0] + cos * u + sin * v, 1 - (offset[1] - sin * u + cos * v)];
}
