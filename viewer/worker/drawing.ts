import { Box3, BufferAttribute, BufferGeometry, Vector3 } from 'three';
import { MeshBVH } from 'three-mesh-bvh';
import type { Editor, Mesh, ProgressOptions, Surface } from '../../src/index.js';
import { coloringOf } from './coloring.js';
import { shadingOf } from './normals.js';
import type { Drawing, Frame } from './protocol.js';
import { withCopies } from './seams.js';

/** The box round all that is drawn, masked faces included. */
function frameOf({ positions, triangles }: Mesh): Frame {
  const [box, point] = [new Box3(), new Vector3()];
  for (const vertex of triangles) box.expandByPoint(point.fromArray(positions, 3 * vertex));
  return { centre: box.getCenter(point).toArray(), radius: box.getSize(point).length() / 2 || 1 };
}

/** Masked vertices have no node, and are drawn where the file has them. Unused ones, which may hold anything, are not. */
function drawnPositions({ mesh, topology: { nodeOf, xyz } }: Surface, { centre, radius }: Frame): Float32Array {
  const positions = new Float32Array(mesh.positions.length);
  for (const vertex of mesh.triangles) {
    const node = nodeOf[vertex];
    for (let axis = 0; axis < 3; axis++) {
      const value = node < 0 ? mesh.positions[3 * vertex + axis] : xyz[3 * node + axis];
      positions[3 * vertex + axis] = (value - centre[axis]) / radius;
    }
  }
  return positions;
}

/** Sorts the faces of each piece by image, since a file may change image at every face and each change costs a call. */
function groupsOf(mesh: Mesh, pieceEnds: number[], corners: Uint32Array): Pick<Drawing, 'groups' | 'drawnTriangles'> {
  const imageOfFace = mesh.textures?.imageOfFace;
  const drawnTriangles = imageOfFace ? new Uint32Array(corners.length) : corners;
  const groups: Drawing['groups'] = [];
  let first = 0;
  for (const [number, end] of (pieceEnds.length > 0 ? pieceEnds : [corners.length / 3]).entries()) {
    const piece = pieceEnds.length > 0 ? number : -1;
    const counts = new Map<number, number>(imageOfFace ? [] : [[-1, end - first]]);
    for (const image of imageOfFace?.subarray(first, end) ?? []) counts.set(image, (counts.get(image) ?? 0) + 1);
    const next = new Map<number, number>();
    let start = first;
    for (const [image, count] of counts) {
      groups.push({ start, count, piece, image });
      next.set(image, start);
      start += count;
    }
    for (let face = first; imageOfFace && face < end; face++) {
      const place = next.get(imageOfFace[face]) ?? 0;
      next.set(imageOfFace[face], place + 1);
      for (let k = 0; k < 3; k++) drawnTriangles[3 * place + k] = corners[3 * face + k];
    }
    first = end;
  }
  return { groups, drawnTriangles };
}

function pieceEndsOf({ pieces }: Editor): number[] {
  let end = 0;
  return pieces.map(({ sourceFaces }) => {
    end += sourceFaces.length;
    return end;
  });
}

/** An image that cannot be decoded is drawn white: it must not stop a measurement. */
function decodeImages({ textures }: Mesh): Promise<ImageBitmap[]> {
  const white = new ImageData(Uint8ClampedArray.of(255, 255, 255, 255), 1);
  return Promise.all(
    (textures?.images ?? []).map(({ bytes, mimeType }) =>
      createImageBitmap(new Blob([bytes as BlobPart], { type: mimeType }), { imageOrientation: 'flipY' }).catch(() =>
        createImageBitmap(white),
      ),
    ),
  );
}

export async function drawingOf(editor: Editor, { onProgress }: ProgressOptions): Promise<Drawing> {
  const { surface } = editor;
  const { mesh } = surface;
  const { triangles } = mesh;
  const frame = frameOf(editor.original.mesh);
  const positions = drawnPositions(surface, frame);
  const geometry = new BufferGeometry().setAttribute('position', new BufferAttribute(positions, 3));
  // An indirect index leaves the faces in their order, so a hit carries the mesh's own face number.
  const index = new MeshBVH(geometry.setIndex(new BufferAttribute(triangles, 1)), { indirect: true, onProgress });
  const { split, colors, uvs } = coloringOf(mesh);
  const { normals, faceted } = shadingOf(positions, triangles, surface.topology);
  return {
    ...frame,
    ...groupsOf(mesh, pieceEndsOf(editor), split.corners),
    positions: withCopies(positions, 3, split),
    normals: withCopies(normals, 3, split),
    copied: split.copied,
    triangles,
    colors,
    uvs,
    faceted,
    images: await decodeImages(mesh),
    index: MeshBVH.serialize(index, { cloneBuffers: false }),
  };
}
