import { perVertexOf, topologyOf } from '../mesh/door.js';
import { describeValue, TautlineError } from '../mesh/errors.js';
import { isFragment, weightsInWhole } from '../mesh/parts.js';
import type { Surface } from '../mesh/surface.js';
import type { Topology } from '../mesh/topology.js';
import type { Path, SurfacePoint, Vec3 } from '../mesh/types.js';
import { finishPath } from '../search/path.js';
import { type Cells, faceAreasOf, findCells } from './cells.js';
import { locatePath } from './check-paths.js';
import { weightOf } from './sites.js';
import { sortCells } from './sort-cells.js';
import { tolerancesOf } from './tolerances.js';

/**
 * One side of a loop, told in the vertices of the mesh that the loop lies on.
 *
 * @example
 * const [inside] = regionsOf(surface, loop);
 * const patch = new Surface(surface.mesh, { mask: inside.mask });
 */
export interface Region {
  /** Exact: a face that the loop crosses counts by the part that lies on this side. */
  area: number;
  /** For each vertex, 1 if the region holds it and 0 if not. A vertex on the loop is held by each side that it touches. */
  mask: Uint8Array;
  /** For each vertex, its part of `area`: its weight in a mean. A vertex just outside has a part too. */
  vertexAreas: Float64Array;
}

/**
 * What `meanOver` gives.
 *
 * @example
 * const { mean, missingArea }: RegionMean = meanOver(inside, thickness);
 */
export interface RegionMean {
  /** NaN if no value is left. */
  mean: number;
  /** The part of the region's area that was left out, because its vertices have NaN. */
  missingArea: number;
}

/** The two regions as they are filled in, and the side of each node of the cells: 0, 1 or -1 for neither. */
interface Sides {
  regions: [Region, Region];
  sideOf: Int8Array;
}

/** Shares out an area, whose centre has `weights` in a face of the topology, among the vertices of the mesh's face. */
function shareOut({ mesh, topology }: Surface, region: Region, face: number, weights: Vec3, area: number): void {
  const { parts } = topology;
  const first = 3 * (parts ? parts.faceOfPart[face] : face);
  const inWhole = isFragment(parts, face) ? weightsInWhole(parts, face, weights) : weights;
  for (let k = 0; k < 3; k++) region.vertexAreas[mesh.triangles[first + k]] += inWhole[k] * area;
  region.area += area;
}

function addWholeFaces(surface: Surface, { isPatched }: Cells, { regions, sideOf }: Sides): void {
  const { corners } = surface.topology;
  const areas = faceAreasOf(surface.topology);
  const centre: Vec3 = [1 / 3, 1 / 3, 1 / 3];
  for (let face = 0; face < areas.length; face++) {
    const side = isPatched[face] ? -1 : sideOf[corners[3 * face]];
    if (side >= 0) shareOut(surface, regions[side], face, centre, areas[face]);
  }
}

function addPatch(surface: Surface, { patch, triangleAreas }: Cells, { regions, sideOf }: Sides): void {
  const { corners } = surface.topology;
  patch.faces.forEach((face, i) => {
    const side = sideOf[patch.nodes[3 * i]];
    const [a, b, c] = patch.corners.slice(3 * i, 3 * i + 3);
    const weightAt = (node: number): number => (weightOf(a, node) + weightOf(b, node) + weightOf(c, node)) / 3;
    const centre = [0, 1, 2].map((k) => weightAt(corners[3 * face + k])) as Vec3;
    if (side >= 0) shareOut(surface, regions[side], face, centre, triangleAreas[i]);
  });
}

/** A node on the loop has no side itself: each of its sectors in the patch has. */
function fillMask({ nodeCount, nodeOf }: Topology, { patch }: Cells, { regions, sideOf }: Sides, side: number): void {
  const { mask } = regions[side];
  const held = sideOf.slice(0, nodeCount);
  patch.corners.forEach(({ id }, corner) => {
    if (id < nodeCount && sideOf[patch.nodes[corner]] === side) held[id] = side;
  });
  for (let vertex = 0; vertex < nodeOf.length; vertex++)
    if (nodeOf[vertex] >= 0 && held[nodeOf[vertex]] === side) mask[vertex] = 1;
}

function sidesOfNodes({ cellOf }: Cells, sideOfCell: readonly number[]): Int8Array {
  const sideOf = new Int8Array(cellOf.length);
  for (let node = 0; node < cellOf.length; node++) sideOf[node] = cellOf[node] < 0 ? -1 : sideOfCell[cellOf[node]];
  return sideOf;
}

function emptyRegion(vertices: number): Region {
  return { area: 0, mask: new Uint8Array(vertices), vertexAreas: new Float64Array(vertices) };
}

/** `regionsOf` behind the door: the points are in the topology's faces, and end where they start. */
export function findRegions(surface: Surface, points: readonly SurfacePoint[]): [Region, Region] {
  const { topology } = surface;
  const cells = findCells(topology, points);
  const noArea = tolerancesOf(topology).snap * finishPath('exact', points).length;
  const [first, second] = [0, 1].map(() => emptyRegion(topology.nodeOf.length));
  const sides: Sides = { regions: [first, second], sideOf: sidesOfNodes(cells, sortCells(cells, noArea)) };
  addWholeFaces(surface, cells, sides);
  addPatch(surface, cells, sides);
  for (const side of [0, 1]) fillMask(topology, cells, sides, side);
  return first.area <= second.area ? [first, second] : [second, first];
}

/**
 * The two sides of a closed path, the smaller first. Nothing is cut, and pieces of the mesh that the loop does not lie
 * on are on neither side.
 *
 * Throws `NO_REGION` if the loop crosses itself, encloses nothing, or does not part the surface, as round a handle.
 *
 * @example
 * const [inside, outside] = regionsOf(surface, traceCurve(surface, anchors, { closed: true }));
 * console.log(inside.area, meanOver(inside, thickness).mean);
 */
export function regionsOf(surface: Surface, loop: Path): [Region, Region] {
  const topology = topologyOf(surface);
  const points = locatePath(topology, loop, 'the loop', tolerancesOf(topology).saved);
  if (!loop.closed)
    throw new TautlineError('BAD_ARGUMENT', 'an open path has no sides: trace it with { closed: true }');
  return findRegions(surface, points);
}

/**
 * The mean over a region's area of values that are given at the vertices, and vary linearly within each face.
 * Vertices with NaN are left out, with their parts of the area.
 *
 * @example
 * const { mean, missingArea } = meanOver(inside, surface.mesh.values.thickness);
 */
export function meanOver(region: Region, values: ArrayLike<number>): RegionMean {
  const areas = region?.vertexAreas;
  if (!areas)
    throw new TautlineError('BAD_ARGUMENT', `a region from regionsOf is needed, not ${describeValue(region)}`);
  const known = perVertexOf('values', values, areas.length);
  let [sum, area, missingArea] = [0, 0, 0];
  for (let vertex = 0; vertex < areas.length; vertex++) {
    if (areas[vertex] === 0) continue;
    if (Number.isNaN(known[vertex])) missingArea += areas[vertex];
    else {
      sum += areas[vertex] * known[vertex];
      area += areas[vertex];
    }
  }
  return { mean: sum / area, missingArea };
}
