import type { GLTF } from '@gltf-transform/core';
import type { Mesh } from '../../mesh/types.js';
import { hasMark } from '../core/bytes.js';
import { resolveUri } from './gltf-file.js';
import type { Source } from './source.js';

type Image = NonNullable<Mesh['textures']>['images'][number];

/** A material's base-colour image, and how its texture coordinates are chosen and moved. */
export interface Paint {
  image: number;
  texCoord: number;
  offset?: number[];
  scale?: number[];
  rotation?: number;
}

const MARKS = [
  ['image/png', '\x89PNG', 0],
  ['image/jpeg', '\xff\xd8', 0],
  ['image/webp', 'WEBP', 8],
  ['image/avif', 'ftypavif', 4],
] as const;

/** Loads the base-colour images that materials use. One that cannot be had is only a warning. */
export class Paints {
  readonly images: Image[] = [];
  private readonly numbers = new Map<number, number>();

  constructor(
    private readonly source: Source,
    private readonly json: GLTF.IGLTF,
    private readonly buffers: (Uint8Array | undefined)[],
  ) {}

  async of(material = -1): Promise<Paint> {
    const info = this.json.materials?.[material]?.pbrMetallicRoughness?.baseColorTexture;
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
    let cause = `${source.name}: image ${index} is not PNG, JPEG, WebP or AVIF`;
    try {
      const bytes = uri
        ? await resolveUri(source, uri)
        : this.buffers[buffer]?.subarray(byteOffset, byteOffset + byteLength);
      const mimeType = bytes && MARKS.find(([, mark, at]) => hasMark(bytes, mark, at))?.[0];
      if (bytes && mimeType) return this.images.push({ bytes: new Uint8Array(bytes), mimeType }) - 1;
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
