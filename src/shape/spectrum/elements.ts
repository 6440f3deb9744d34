/**
 * A surface as linear finite elements, piece by piece. The cotangent stiffness of a face is held as two squares, so
 * that a sliver's great stiffness across itself does not drown its small one along:
 *
 *             c
 *           / |   \          energy = along (u[b] - u[a])^2 + across (u[c] - u[foot])^2
 *          a--foot--b        The base, from a to b, is the longest side.
 */
import { Groups, sortByLabel } from '../../mesh/tables.js';
import { faceOf, isCollapsed, next, previous, type Topology } from '../../mesh/topology.js';
import { dotAt, doubleArea } from '../../mesh/vector.js';

/** A face has no area if its height is less than this share of its base. */
const FLAT = 1e-12;
/** This holds `c` to its foot as well as infinity would, and leaves the sums round it nine digits. */
const STIFFEST = 1e7;

export const enum Element {
  /** The share of the way from `a` to `b`. */
  Foot = 0,
  Along = 1,
  Across = 2,
  /** As a share of the piece's, so that nothing depends on the scale. */
  Area = 3,
  Size = 4,
}

/** Faces that hang together, with a numbering of their own for their nodes: the *unknowns*. */
export interface Elements {
  /** Unknown -> node. */
  nodes: Int32Array;
  /** The unknowns `a`, `b` and `c` of each face. */
  corners: Int32Array;
  shapes: Float64Array;
  area: number;
  /** How many unknowns are corners of a face with area, which is how many modes there are. */
  modeCount: number;
}

function baseOf({ xyz, corners }: Topology, face: number): number {
  const squared = (side: number): number => dotAt(xyz, corners[side], corners[next(side)], corners[next(side)]);
  let base = 3 * face;
  for (let side = base + 1; side < 3 * face + 3; side++) if (squared(side) > squared(base)) base = side;
  return base;
}

/** The area of the face with this base, or 0 if it is flat. */
function areaOn({ xyz, corners }: Topology, base: number): number {
  const b = corners[next(base)];
  const doubled = doubleArea(xyz, corners[previous(base)], corners[base], b);
  return doubled > FLAT * dotAt(xyz, corners[base], b, b) ? doubled / 2 : 0;
}

/**
 * Face -> its base, or -1 if it is left out. A flat face counts only where it fills a seam, tying its middle corner to
 * the face beyond its base. With nothing there, it is no part of the surface.
 */
function basesOf(topology: Topology): Int32Array {
  const { corners, ring } = topology;
  const bases = new Int32Array(corners.length / 3).fill(-1);
  const waiting: number[] = [];
  for (let face = 0; face < bases.length; face++) {
    if (isCollapsed(corners, face)) continue;
    const base = baseOf(topology, face);
    if (areaOn(topology, base) === 0) continue;
    bases[face] = base;
    waiting.push(face);
  }
  const reached = new Uint8Array(corners.length);
  for (const face of waiting) {
    for (let first = 3 * face; first < 3 * face + 3; first++) {
      for (let side = first; !reached[side]; side = ring[side]) {
        reached[side] = 1;
        const other = faceOf(side);
        if (bases[other] >= 0 || isCollapsed(corners, other) || baseOf(topology, other) !== side) continue;
        bases[other] = side;
        waiting.push(other);
      }
    }
  }
  return bases;
}

/** `unknownOf` is shared by all pieces, and is -1 at this one's nodes. */
function elementsOn(topology: Topology, bases: Uint32Array, unknownOf: Int32Array): Elements {
  const { xyz } = topology;
  const nodes: number[] = [];
  const unknownAt = (node: number): number => {
    if (unknownOf[node] < 0) unknownOf[node] = nodes.push(node) - 1;
    return unknownOf[node];
  };
  const corners = new Int32Array(3 * bases.length);
  const shapes = new Float64Array(Element.Size * bases.length);
  let total = 0;
  bases.forEach((base, face) => {
    const [a, b, c] = [topology.corners[base], topology.corners[next(base)], topology.corners[previous(base)]];
    const [squared, area] = [dotAt(xyz, a, b, b), areaOn(topology, base)];
    corners[3 * face] = unknownAt(a);
    corners[3 * face + 1] = unknownAt(b);
    corners[3 * face + 2] = unknownAt(c);
    shapes[Element.Size * face + Element.Foot] = dotAt(xyz, a, b, c) / squared;
    shapes[Element.Size * face + Element.Along] = area / squared;
    shapes[Element.Size * face + Element.Across] = Math.min(squared / (4 * area), STIFFEST);
    shapes[Element.Size * face + Element.Area] = area;
    total += area;
  });
  for (let at = Element.Area; at < shapes.length; at += Element.Size) shapes[at] /= total;
  const hasArea = new Uint8Array(nodes.length);
  for (let corner = 0; corner < corners.length; corner++)
    if (shapes[Element.Size * faceOf(corner) + Element.Area] > 0) hasArea[corners[corner]] = 1;
  const modeCount = hasArea.reduce((sum, has) => sum + has, 0);
  return { nodes: Int32Array.from(nodes), corners, shapes, area: total, modeCount };
}

/** The pieces that have area, the largest first. They may be more than the topology's, which a wire holds together. */
export function piecesOf(topology: Topology): Elements[] {
  const { corners, nodeCount } = topology;
  const bases = basesOf(topology);
  const groups = new Groups(nodeCount);
  for (let side = 0; side < corners.length; side++)
    if (bases[faceOf(side)] >= 0) groups.join(corners[side], corners[next(side)]);
  const labels = bases.map((base) => (base < 0 ? -1 : groups.find(corners[base])));
  const facesOf = sortByLabel(labels, nodeCount);
  const basesIn = (label: number): Uint32Array => facesOf(label).map((face) => bases[face]);
  const unknownOf = new Int32Array(nodeCount).fill(-1);
  return [...new Set(labels)]
    .filter((label) => label >= 0)
    .map((label) => elementsOn(topology, basesIn(label), unknownOf))
    .sort((first, second) => second.area - first.area);
}

/** The integrals of the square of a function's gradient, and of its own square. No sum here cancels. */
export function integralsOf({ corners, shapes }: Elements, values: Float64Array): { energy: number; square: number } {
  let [energy, square] = [0, 0];
  for (let corner = 0, at = 0; corner < corners.length; corner += 3, at += Element.Size) {
    const a = values[corners[corner]];
    const b = values[corners[corner + 1]];
    const c = values[corners[corner + 2]];
    const rise = c - a - shapes[at + Element.Foot] * (b - a);
    energy += shapes[at + Element.Along] * (b - a) * (b - a) + shapes[at + Element.Across] * rise * rise;
    square += shapes[at + Element.Area] * (a * a + b * b + c * c + (a + b + c) * (a + b + c));
  }
  return { energy, square: square / 12 };
}
