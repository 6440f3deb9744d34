import type { Surface } from '../mesh/surface.js';
import type { Mesh } from '../mesh/types.js';
import { doubleArea } from '../mesh/vector.js';
import type { CutMesh } from './assemble.js';
import { gather, mapAttributes, pickVertices } from './attributes.js';
import { isThin } from './sides.js';
import { Groups, sortByLabel } from './tables.js';

/**
 * One connected part of a mesh that has been cut.
 *
 * @example
 * const [outside, inside] = cutAlong(surface, [loop]);
 * console.log(inside.area, new Surface(inside.mesh).report.openEdges);
 */
export interface Piece {
  /** A mesh of its own, with the attributes of the original. Its `cutSides` keep slits open. */
  mesh: Mesh;
  area: number;
  /** For each face of `mesh`, the face of the original that it is, or is a part of. */
  sourceFaces: Uint32Array;
}

/** A share of the whole surface's area. */
const NO_AREA = 1e-12;

/** Face -> piece, numbered in the order of their first faces. */
function labelFaces({ triangles, nodeOf, nodeCount }: CutMesh): { labels: Int32Array; count: number } {
  const groups = new Groups(nodeCount);
  for (let corner = 0; corner < triangles.length; corner += 3) {
    groups.join(nodeOf[triangles[corner]], nodeOf[triangles[corner + 1]]);
    groups.join(nodeOf[triangles[corner]], nodeOf[triangles[corner + 2]]);
  }
  const numbers = new Int32Array(nodeCount).fill(-1);
  const labels = new Int32Array(triangles.length / 3);
  let count = 0;
  for (let face = 0; face < labels.length; face++) {
    const group = groups.find(nodeOf[triangles[3 * face]]);
    if (numbers[group] < 0) numbers[group] = count++;
    labels[face] = numbers[group];
  }
  return { labels, count };
}

function areaOf({ positions, triangles }: CutMesh, faces: Uint32Array): number {
  let doubled = 0;
  for (let i = 0; i < faces.length; i++) {
    const at = 3 * faces[i];
    doubled += doubleArea(positions, triangles[at], triangles[at + 1], triangles[at + 2]);
  }
  return doubled / 2;
}

/** The mesh of some faces and their vertices. `numbers` is room for a new number for every vertex. */
function extract(
  cut: CutMesh,
  faces: Uint32Array,
  vertices: Uint32Array,
  sides: Uint32Array,
  numbers: Uint32Array,
): Mesh {
  for (let i = 0; i < vertices.length; i++) numbers[vertices[i]] = i;
  const triangles = gather(cut.triangles, 3, faces, new Uint32Array(3 * faces.length));
  for (let corner = 0; corner < triangles.length; corner++) triangles[corner] = numbers[triangles[corner]];
  const cutSides = vertices.map((vertex) => sides[cut.nodeOf[vertex]]);
  return {
    positions: gather(cut.positions, 3, vertices, new Float64Array(3 * vertices.length)),
    triangles,
    ...mapAttributes(cut.attributes, (attribute) => pickVertices(attribute, vertices)),
    ...(cutSides.some((side) => side !== 0) && { cutSides }),
  };
}

/** Sorts a cut mesh into pieces, largest first. `sides` has each node's number for `cutSides`. */
export function splitPieces({ mesh: source }: Surface, cut: CutMesh, sides: Uint32Array): Piece[] {
  const { labels, count } = labelFaces(cut);
  const vertexLabels = new Int32Array(cut.nodeOf.length).fill(-1);
  for (let corner = 0; corner < cut.triangles.length; corner++) {
    vertexLabels[cut.triangles[corner]] = labels[(corner / 3) | 0];
  }
  const verticesOf = sortByLabel(vertexLabels, count);
  const facesOf = sortByLabel(labels, count);
  const numbers = new Uint32Array(vertexLabels.length);
  const pieces = Array.from({ length: count }, (_, label) => {
    const faces = facesOf(label);
    const mesh = extract(cut, faces, verticesOf(label), sides, numbers);
    const sourceFaces = gather(cut.sourceFaces, 1, faces, new Uint32Array(faces.length));
    if (source.space) mesh.space = source.space;
    if (source.textures) {
      const imageOfFace = gather(source.textures.imageOfFace, 1, sourceFaces, new Int32Array(faces.length));
      mesh.textures = { images: source.textures.images, imageOfFace };
    }
    return { mesh, area: areaOf(cut, faces), sourceFaces };
  });
  return pieces.sort((a, b) => b.area - a.area);
}

function isShaving({ positions, triangles }: Mesh, width: number): boolean {
  for (let at = 0; at < triangles.length; at += 3) {
    if (!isThin(positions as Float64Array, triangles[at], triangles[at + 1], triangles[at + 2], width)) return false;
  }
  return true;
}

/** Leaves out what the cut has shaved off a larger piece, with no width and no area that counts. */
export function dropShavings(surface: Surface, pieces: Piece[], width: number): Piece[] {
  const { topology, report } = surface;
  const seen = new Set<number>();
  return pieces.filter(({ mesh, area, sourceFaces }) => {
    const origin = topology.pieceOf[topology.corners[3 * sourceFaces[0]]];
    const isLargest = !seen.has(origin);
    seen.add(origin);
    return isLargest || area > NO_AREA * report.area || !isShaving(mesh, width);
  });
}
