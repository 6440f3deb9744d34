import { BufferAttribute, BufferGeometry } from 'three';
import { MeshBVH, type SerializedBVH } from 'three-mesh-bvh';
import type { Editor, Mesh, ProgressOptions, Surface } from '../../src/index.js';
import { Growable } from '../../src/io/core/bytes.js';
import { coloringOf } from './coloring.js';
import { creasesOf } from './creases.js';
import { shadingOf } from './normals.js';
import type { Drawing, Frame, Shape } from './protocol.js';
import { withCopies } from './seams.js';
import type { Session } from './session.js';

/** A stray is drawn no further out than this, where its squares still fit 32-bit floats. */
const FURTHEST = 1e12;

/** Masked vertices have no node, and are drawn where the file has them. Unused ones, which may hold anything, are not. */
function drawnPositions({ mesh, topology: { nodeOf, xyz } }: Surface, { centre, radius }: Frame): Float32Array {
  const positions = new Float32Array(mesh.positions.length);
  for (const vertex of mesh.triangles) {
    const node = nodeOf[vertex];
    for (let axis = 0; axis < 3; axis++) {
      const value = node < 0 ? mesh.positions[3 * vertex + axis] : xyz[3 * node + axis];
      positions[3 * vertex + axis] = Math.max(-FURTHEST, Math.min((value - centre[axis]) / radius, FURTHEST));
    }
  }
  return positions;
}

/** The same vertices where a twin has them. `carry` takes values from the original's vertices to the surface's. */
function twinPositions(twin: Mesh, { centre, radius }: Frame, carry = (values: Float64Array) => values): Float32Array {
  const axes = [0, 1, 2].map((axis) =>
    carry(Float64Array.from({ length: twin.positions.length / 3 }, (_, vertex) => twin.positions[3 * vertex + axis])),
  );
  return new Float32Array(3 * axes[0].length).map(
    (_, at) => (axes[at % 3][(at / 3) | 0] - centre[at % 3]) / radius || 0,
  );
}

/** The vertices of the original mesh, in drawn coordinates. */
export function originalPositions({ editor, shown, frame }: Session): Float32Array {
  return shown ? twinPositions(shown.mesh, frame) : drawnPositions(editor.original, frame);
}

function isMasked({ topology: { parts } }: Surface, face: number): boolean {
  return parts !== undefined && parts.start[face] === parts.start[face + 1];
}

/** An indirect index leaves the faces in their order, so a hit carries the mesh's own face number. */
function pickingIndex(positions: Float32Array, triangles: Uint32Array, { onProgress }: ProgressOptions): SerializedBVH {
  const geometry = new BufferGeometry().setAttribute('position', new BufferAttribute(positions, 3));
  const index = new MeshBVH(geometry.setIndex(new BufferAttribute(triangles, 1)), { indirect: true, onProgress });
  return MeshBVH.serialize(index, { cloneBuffers: false });
}

/** The faces that the mask leaves out. They are the original's, since no piece has them. */
function maskedShape(session: Session): Shape | undefined {
  const { original } = session.editor;
  if (!original.report.maskedFaces) return undefined;
  const all = original.mesh.triangles;
  const triangles = all.filter((_, corner) => isMasked(original, (corner / 3) | 0));
  const positions = originalPositions(session);
  const { normals } = shadingOf(positions, all, original.topology);
  return { positions, normals, triangles, index: pickingIndex(positions, triangles, {}) };
}

/** Where each piece ends among the faces and the vertices. An uncut surface counts as one. */
function piecesOf({ pieces, surface }: Editor): Drawing['pieces'] {
  let [faceEnd, vertexEnd, made] = [0, 0, 0];
  return (pieces.length > 0 ? pieces : [{ mesh: surface.mesh, cut: false }]).map(({ mesh, cut }) => {
    faceEnd += mesh.triangles.length / 3;
    vertexEnd += mesh.positions.length / 3;
    return { faceEnd, vertexEnd, tint: cut ? made++ : -1 };
  });
}

/**
 * The corners to draw for a face. One with T-junctions is drawn in its parts, or the background would sparkle through
 * the seams; but not if it is painted, since a junction's vertex has the colour and the uv of another face.
 */
function cornersToDraw(
  { mesh, topology }: Surface,
  split: Uint32Array,
): (face: number, drawn: Growable<Uint32Array>) => void {
  const isPainted = split !== mesh.triangles || mesh.colors || mesh.uvs;
  const parts = isPainted ? undefined : topology.parts;
  const corners = parts ? topology.triangles : split;
  return (face, drawn) => {
    const end = 3 * (parts?.start[face + 1] ?? face + 1);
    for (let corner = 3 * (parts?.start[face] ?? face); corner < end; corner++) drawn.push(corners[corner]);
  };
}

/** Sorts the faces of each piece by image, since a file may change image at every face and each change costs a call. */
function groupsOf(surface: Surface, pieces: Drawing['pieces'], split: Uint32Array) {
  const imageOfFace = surface.mesh.textures?.imageOfFace;
  const draw = cornersToDraw(surface, split);
  const drawn = new Growable(Uint32Array);
  const groups: Drawing['groups'] = [];
  drawn.reserve(split.length);
  for (const [piece, { faceEnd }] of pieces.entries()) {
    const facesOf = new Map<number, number[]>();
    for (let face = pieces[piece - 1]?.faceEnd ?? 0; face < faceEnd; face++) {
      if (isMasked(surface, face)) continue;
      const image = imageOfFace?.[face] ?? -1;
      if (!facesOf.has(image)) facesOf.set(image, []);
      facesOf.get(image)?.push(face);
    }
    for (const [image, faces] of facesOf) {
      const start = drawn.length / 3;
      for (const face of faces) draw(face, drawn);
      groups.push({ start, count: drawn.length / 3 - start, piece, image });
    }
  }
  return { groups, drawnTriangles: drawn.finish() };
}

/** An image that cannot be decoded is drawn white: it must not stop a measurement. */
function decodeImages({ textures }: Mesh): Promise<ImageBitmap[]> {
  return Promise.all(
    (textures?.images ?? []).map(({ bytes, mimeType }) =>
      createImageBitmap(new Blob([bytes as BlobPart], { type: mimeType }), { imageOrientation: 'flipY' }).catch(() =>
        createImageBitmap(new ImageData(Uint8ClampedArray.of(255, 255, 255, 255), 1)),
      ),
    ),
  );
}

export async function drawingOf(session: Session, progress: ProgressOptions): Promise<Drawing> {
  const { editor, frame, shown } = session;
  const { surface } = editor;
  const { mesh, topology } = surface;
  const { triangles } = mesh;
  const positions = shown
    ? twinPositions(shown.mesh, frame, (values) => editor.valuesOnSurface(values))
    : drawnPositions(surface, frame);
  const index = pickingIndex(positions, triangles, progress);
  const { split, colors, uvs } = coloringOf(mesh);
  const { normals, faceted } = shadingOf(positions, triangles, topology);
  const pieces = piecesOf(editor);
  return {
    ...frame,
    ...groupsOf(surface, pieces, split.corners),
    pieces,
    positions: withCopies(positions, 3, split),
    normals: withCopies(normals, 3, split),
    copied: split.copied,
    triangles,
    colors,
    uvs,
    faceted,
    creases: creasesOf(topology),
    masked: maskedShape(session),
    images: await decodeImages(mesh),
    index,
  };
}
