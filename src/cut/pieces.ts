import { meshFaceOf } from '../mesh/parts.js';
import type { Surface } from '../mesh/surface.js';
import { Groups, sortByLabel } from '../mesh/tables.js';
import type { Topology } from '../mesh/topology.js';
import type { Mesh } from '../mesh/types.js';
import { doubleArea } from '../mesh/vector.js';
import type { CutMesh } from './assemble.js';
import { arrayLike, gather, mapAttributes, pickVertices } from './attributes.js';
import { isThin } from './sides.js';

/**
 * One connected part of a mesh that has been cut.
 *
 * @example
 * const [outside, inside] = cutAlong(surface, [loop]).filter((piece) => piece.cut);
 * console.log(inside.area, new Surface(inside.mesh).report.openEdges);
 */
export interface Piece {
  /** A mesh of its own, with the attributes of the original. Its `cutSides` keep slits open. */
  mesh: Mesh;
  area: number;
  /** For each face of `mesh`, the face of the original that it is, or is a part of. */
  sourceFaces: Uint32Array;
  /** For each vertex of `mesh`, the vertex of the original that it is, or -1 for one that a cut made. */
  sourceVertices: Int32Array;
  /** Whether it borders a cut. A piece that does not was loose all along. */
  cut: boolean;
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
    ...(cut.cornerUvs && { cornerUvs: gather(cut.cornerUvs, 6, faces, arrayLike(cut.cornerUvs, 6 * faces.length)) }),
    ...(cutSides.some((side) => side !== 0) && { cutSides }),
  };
}

/** What a file states of its whole mesh, which holds for any part. */
export function statementsOf({ space, unit, toScanner, structure }: Mesh): Partial<Mesh> {
  return Object.fromEntries(Object.entries({ space, unit, toScanner, structure }).filter(([, value]) => value));
}

/** The images and materials of the mesh, for faces that lie in these of the topology. */
function looksOf({ mesh: { textures, materials }, topology }: Surface, sourceFaces: Uint32Array): Partial<Mesh> {
  const pick = (ofFace: Int32Array): Int32Array =>
    new Int32Array(sourceFaces).map((face) => ofFace[meshFaceOf(topology.parts, face)]);
  return {
    ...(textures && { textures: { images: textures.images, imageOfFace: pick(textures.imageOfFace) } }),
    ...(materials && { materials: { list: materials.list, materialOfFace: pick(materials.materialOfFace) } }),
  };
}

/** Sorts a cut mesh into pieces, largest first. `sides` has each node's number for `cutSides`. */
export function splitPieces(surface: Surface, cut: CutMesh, sides: Uint32Array): Piece[] {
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
    const vertices = verticesOf(label);
    const sourceFaces = gather(cut.sourceFaces, 1, faces, new Uint32Array(faces.length));
    const shape = extract(cut, faces, vertices, sides, numbers);
    return {
      mesh: { ...shape, ...statementsOf(surface.mesh), ...looksOf(surface, sourceFaces) },
      area: areaOf(cut, faces),
      sourceFaces,
      sourceVertices: gather(cut.sourceVertices, 1, vertices, new Int32Array(vertices.length)),
      cut: vertices.some((vertex) => cut.nodeOf[vertex] >= cut.firstCutNode),
    };
  });
  return pieces.sort((a, b) => b.area - a.area);
}

/** 1 for each vertex of the original that some pieces hold, and for its stitched copies, which a piece may have merged. */
export function maskOfPieces({ nodeOf, nodeCount }: Topology, pieces: readonly Piece[]): Uint8Array {
  const held = new Uint8Array(nodeCount);
  for (const { sourceVertices } of pieces)
    for (const vertex of sourceVertices) if (vertex >= 0) held[nodeOf[vertex]] = 1;
  return Uint8Array.from(nodeOf, (node) => (node < 0 ? 0 : held[node]));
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
