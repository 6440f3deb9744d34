import { BufferAttribute, BufferGeometry, Color, SRGBColorSpace } from 'three';
import { MeshBVH } from 'three-mesh-bvh';
import type { Editor, Mesh, ProgressOptions, Surface, Vec3 } from '../../src/index.js';
import { shadingOf } from './normals.js';
import type { Drawing, Frame } from './protocol.js';

function frameOf({ report: { bounds }, topology }: Surface): Frame {
  const centre = bounds.min.map((low, axis) => (low + bounds.max[axis]) / 2) as Vec3;
  return { centre, radius: topology.diagonal / 2 || 1 };
}

/** Unused vertices, which may hold anything, stay at the centre. */
function drawnPositions({ topology: { nodeOf, xyz } }: Surface, { centre, radius }: Frame): Float32Array {
  const positions = new Float32Array(3 * nodeOf.length);
  nodeOf.forEach((node, vertex) => {
    if (node < 0) return;
    for (let axis = 0; axis < 3; axis++) positions[3 * vertex + axis] = (xyz[3 * node + axis] - centre[axis]) / radius;
  });
  return positions;
}

function linearColors(colors: ArrayLike<number>): Float32Array {
  const linear = new Float32Array(colors.length);
  const color = new Color();
  for (let at = 0; at < colors.length; at += 3) {
    color.setRGB(colors[at], colors[at + 1], colors[at + 2], SRGBColorSpace).toArray(linear, at);
  }
  return linear;
}

function groupsOf({ surface: { mesh }, pieces }: Editor): Drawing['groups'] {
  const counts = pieces.length > 0 ? pieces.map((piece) => piece.sourceFaces.length) : [mesh.triangles.length / 3];
  const groups: Drawing['groups'] = [];
  let face = 0;
  counts.forEach((count, number) => {
    const piece = pieces.length > 0 ? number : -1;
    for (const end = face + count; face < end; face++) {
      const image = mesh.textures?.imageOfFace[face] ?? -1;
      const last = groups[groups.length - 1];
      if (last?.piece === piece && last.image === image) last.count++;
      else groups.push({ start: face, count: 1, piece, image });
    }
  });
  return groups;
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
  const { triangles, colors, uvs } = surface.mesh;
  const frame = frameOf(editor.original);
  const positions = drawnPositions(surface, frame);
  const geometry = new BufferGeometry().setAttribute('position', new BufferAttribute(positions, 3));
  // An indirect index leaves the faces in their order, so a hit carries the mesh's own face number.
  const index = new MeshBVH(geometry.setIndex(new BufferAttribute(triangles, 1)), { indirect: true, onProgress });
  return {
    ...frame,
    ...shadingOf(surface.topology),
    positions,
    triangles,
    colors: colors && linearColors(colors),
    uvs: uvs && Float32Array.from(uvs),
    images: await decodeImages(surface.mesh),
    groups: groupsOf(editor),
    index: MeshBVH.serialize(index, { cloneBuffers: false }),
  };
}
