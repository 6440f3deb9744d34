import type { Mesh } from '../../mesh/types.js';
import { hasMark } from '../core/bytes.js';

export type Image = NonNullable<Mesh['textures']>['images'][number];

/** Each kind of image, the extension of its files, and the bytes that it has at an offset. */
const KINDS: [mimeType: string, extension: string, mark: string, at?: number][] = [
  ['image/png', 'png', '\x89PNG'],
  ['image/jpeg', 'jpg', '\xff\xd8'],
  ['image/webp', 'webp', 'WEBP', 8],
  ['image/avif', 'avif', 'ftypavif', 4],
  ['image/tiff', 'tif', 'II*\0'],
  ['image/tiff', 'tif', 'MM\0*'],
  ['image/bmp', 'bmp', 'BM'],
];

export const IMAGE_KINDS = 'PNG, JPEG, WebP, AVIF, TIFF or BMP';

/** The image that the bytes are, if they are one. */
export function imageOf(bytes: Uint8Array): Image | undefined {
  const [mimeType] = KINDS.find(([, , mark, at]) => hasMark(bytes, mark, at)) ?? [];
  return mimeType ? { bytes: new Uint8Array(bytes), mimeType } : undefined;
}

export function extensionOf({ mimeType }: Image): string {
  return KINDS.find(([known]) => known === mimeType)?.[1] ?? 'img';
}

/** The mesh without those of its images that glTF does not allow. */
export function withGltfImages(mesh: Mesh, onWarning?: (message: string) => void): Mesh {
  const { textures, materials } = mesh;
  const isAllowed = (image = -1): boolean => !/tiff|bmp/.test(textures?.images[image]?.mimeType ?? '');
  if (!textures || textures.imageOfFace.every((image) => isAllowed(image))) return mesh;
  onWarning?.('GLB cannot hold a TIFF or BMP texture; use OBJ or PLY');
  const list = materials?.list.map(({ image, ...rest }) => (isAllowed(image) ? { ...rest, image } : rest));
  return {
    ...mesh,
    textures: { ...textures, imageOfFace: textures.imageOfFace.map((image) => (isAllowed(image) ? image : -1)) },
    materials: materials && list && { ...materials, list },
  };
}
