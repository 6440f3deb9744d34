import type { Mesh } from '../../mesh/types.js';
import { Growable } from '../core/bytes.js';
import { settleUvs } from './corner-uvs.js';
import type { Draft } from './draft.js';
import { NamedFiles } from './named-files.js';
import type { Source } from './source.js';

/** The `texcoord` lists and `texnumber`s of a PLY file's faces, as MeshLab and photogrammetry programs write them. */
export class FaceTextures {
  /** Those of the face in hand. */
  readonly uvs: number[] = [];
  number = 0;
  /** u, v and the number of the image, for each corner that was added, as far as the last that has them. */
  private readonly corners = new Growable(Float64Array);

  /** Takes what was read for the face whose corners run from `first` up to `end`. */
  endFace(first: number, end: number): void {
    const { uvs, corners } = this;
    const fits = uvs.length === 2 * (end - first);
    while (corners.length < 3 * first) corners.push(Number.NaN);
    for (let k = 0; k < end - first; k++) {
      corners.push(fits ? uvs[2 * k] : Number.NaN);
      corners.push(fits ? uvs[2 * k + 1] : Number.NaN);
      corners.push(this.number);
    }
    uvs.length = 0;
  }

  /** The uvs and textures of the finished mesh. `paths` are the images that its header names. */
  async finish(mesh: Mesh, draft: Draft, paths: string[], source: Source): Promise<Partial<Mesh>> {
    const { array, length } = this.corners;
    const numberAt = (corner: number, k: number): number => {
      const at = 3 * draft.addedCorner(corner) + k;
      return at < length ? array[at] : Number.NaN;
    };
    const cornerUvs = new Float64Array(length > 0 ? 2 * mesh.triangles.length : 0).map((_, k) =>
      numberAt(k >> 1, k & 1),
    );
    const own = length > 0 ? settleUvs(mesh, cornerUvs) : {};
    if (paths.length === 0 || !(own.uvs ?? mesh.uvs)) return own;
    const numberOfFace = new Int32Array(mesh.triangles.length / 3).map((_, face) =>
      own.uvs && Number.isNaN(numberAt(3 * face, 0)) ? -1 : numberAt(3 * face, 2) || 0,
    );
    const files = new NamedFiles(source);
    const images = new Map<number, number>();
    for (const number of new Set(numberOfFace)) if (paths[number]) images.set(number, await files.image(paths[number]));
    if (files.images.length === 0) return own;
    const imageOfFace = numberOfFace.map((number) => images.get(number) ?? -1);
    return { ...own, textures: { images: files.images, imageOfFace } };
  }
}
