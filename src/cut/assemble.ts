import type { Surface } from '../mesh/surface.js';
import type { Topology } from '../mesh/topology.js';
import {
  type Attribute,
  type Attributes,
  arrayLike,
  gather,
  mapAttributes,
  type Numbers,
  normalize,
} from './attributes.js';
import { type NewVertex, NewVertices } from './new-vertices.js';
import { blend } from './sites.js';
import type { OpenPatch } from './unzip.js';

/** The whole mesh after cutting, before it is sorted into pieces. Some of its vertices and nodes are unused. */
export interface CutMesh {
  positions: Float64Array;
  attributes: Attributes;
  triangles: Uint32Array;
  cornerUvs?: Numbers;
  /** Face -> the face of the topology that it lies in. */
  sourceFaces: Uint32Array;
  /** Vertex -> the mesh's vertex that it is, or is a copy of; -1 for a new one. */
  sourceVertices: Int32Array;
  /** Vertex -> node, or -1. The vertices of one node are at exactly one position. */
  nodeOf: Int32Array;
  nodeCount: number;
  /** The nodes from here on lie on the cut. */
  firstCutNode: number;
}

/** The faces in their order, each divided one replaced by its triangles. */
function spliceFaces(source: Uint32Array, divided: Map<number, number[]>): Pick<CutMesh, 'triangles' | 'sourceFaces'> {
  let size = source.length;
  for (const vertices of divided.values()) size += vertices.length - 3;
  const triangles = new Uint32Array(size);
  const sourceFaces = new Uint32Array(size / 3);
  let face = 0;
  let count = 0;
  for (const stop of Uint32Array.from([...divided.keys(), source.length / 3]).sort()) {
    triangles.set(source.subarray(3 * face, 3 * stop), 3 * count);
    while (face < stop) sourceFaces[count++] = face++;
    const vertices = divided.get(face) ?? [];
    triangles.set(vertices, 3 * count);
    for (let i = 0; i < vertices.length; i += 3) sourceFaces[count++] = face;
    face++;
  }
  return { triangles, sourceFaces };
}

function placeVertices({ nodeOf, xyz }: Topology, added: readonly NewVertex[]): Pick<CutMesh, 'positions' | 'nodeOf'> {
  const nodes = new Int32Array(nodeOf.length + added.length);
  nodes.set(nodeOf);
  const used = nodeOf.map((node) => Math.max(node, 0));
  const positions = gather(xyz, 3, used, new Float64Array(3 * nodes.length));
  added.forEach(({ node, site }, i) => {
    const vertex = nodeOf.length + i;
    nodes[vertex] = node;
    for (let axis = 0; axis < 3; axis++) positions[3 * vertex + axis] = blend(xyz, 3, axis, site.nodes, site.weights);
  });
  return { positions, nodeOf: nodes };
}

function extend({ array, width }: Attribute, first: number, added: readonly NewVertex[]): Numbers {
  const extended = arrayLike(array, width * (first + added.length));
  extended.set(array.length > width * first ? array.slice(0, width * first) : array);
  added.forEach(({ site, vertices }, i) => {
    for (let k = 0; k < width; k++) extended[width * (first + i) + k] = blend(array, width, k, vertices, site.weights);
  });
  return extended;
}

/** Puts a patch in the place of the faces that it divides. */
export function assemble(surface: Surface, patch: OpenPatch): CutMesh {
  const { mesh, topology } = surface;
  const { added, triangles } = new NewVertices(topology, patch);
  const first = topology.nodeOf.length;
  const attributes = mapAttributes(mesh, (attribute) => extend(attribute, first, added));
  const sourceVertices = new Int32Array(first + added.length).map((_, vertex) => vertex);
  for (const [i, { vertices }] of added.entries()) {
    sourceVertices[first + i] = vertices.length === 1 ? vertices[0] : -1;
    if (attributes.normals && vertices.length > 1) normalize(attributes.normals, first + i);
  }
  const { nodeCount, firstCutNode } = patch;
  const faces = spliceFaces(topology.triangles, triangles);
  return { ...placeVertices(topology, added), ...faces, sourceVertices, attributes, nodeCount, firstCutNode };
}
