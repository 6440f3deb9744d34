import type { Repairs } from './build-topology.js';
import { forEachOddEdge, type Topology } from './topology.js';
import type { Mesh, Vec3 } from './types.js';
import { boundsOf, dotAt, doubleArea } from './vector.js';

/** What `new Surface` found. Edges, pieces, area and bounds are those left after stitching and masking. */
export interface SurfaceReport {
  vertices: number;
  triangles: number;
  /** Vertices that were stitched to another. */
  stitchedVertices: number;
  /** Vertices that were joined to another face's edge, if any were. */
  tJunctions?: number;
  /** Faces that the mask leaves out, if it leaves out any. */
  maskedFaces?: number;
  /** Vertices that no face uses. */
  unusedVertices: number;
  /** Faces with no area. */
  degenerateFaces: number;
  /** Edges with one face: the rims of holes and sheets. */
  openEdges: number;
  /** Edges with three or more faces. */
  nonManifoldEdges: number;
  /** Parts with no path between them. */
  pieces: number;
  area: number;
  /** The box round the used vertices. */
  bounds: { min: Vec3; max: Vec3 };
}

/** A face has no area, within rounding, where its height is below this share of its length. */
const FLAT = 1e-13;

function surveyFaces({ xyz, corners }: Topology): Pick<SurfaceReport, 'area' | 'degenerateFaces'> {
  let doubled = 0;
  let degenerateFaces = 0;
  for (let corner = 0; corner < corners.length; corner += 3) {
    const a = corners[corner];
    const b = corners[corner + 1];
    const c = corners[corner + 2];
    const own = doubleArea(xyz, a, b, c);
    doubled += own;
    if (own <= FLAT * Math.max(dotAt(xyz, a, b, b), dotAt(xyz, a, c, c))) degenerateFaces++;
  }
  return { degenerateFaces, area: doubled / 2 };
}

function surveyEdges(topology: Topology): Pick<SurfaceReport, 'openEdges' | 'nonManifoldEdges'> {
  let openEdges = 0;
  let nonManifoldEdges = 0;
  forEachOddEdge(topology, (_, faces) => {
    if (faces === 1) openEdges++;
    if (faces > 2) nonManifoldEdges++;
  });
  return { openEdges, nonManifoldEdges };
}

function countUnused({ triangles }: Mesh, { nodeOf, parts }: Topology): number {
  // A vertex that is only masked has no node either.
  const used = parts ? nodeOf.slice() : nodeOf;
  if (parts) for (let corner = 0; corner < triangles.length; corner++) used[triangles[corner]] = 0;
  let unused = 0;
  for (let vertex = 0; vertex < used.length; vertex++) if (used[vertex] < 0) unused++;
  return unused;
}

export function survey(mesh: Mesh, topology: Topology, { stitched, junctions }: Repairs): SurfaceReport {
  const { degenerateFaces, area } = surveyFaces(topology);
  const { maskedFaces } = topology.parts ?? {};
  return {
    vertices: topology.nodeOf.length,
    triangles: mesh.triangles.length / 3,
    stitchedVertices: stitched,
    ...(junctions > 0 ? { tJunctions: junctions } : {}),
    ...(maskedFaces ? { maskedFaces } : {}),
    unusedVertices: countUnused(mesh, topology),
    degenerateFaces,
    ...surveyEdges(topology),
    pieces: topology.pieceCount,
    area,
    bounds: boundsOf(topology.xyz),
  };
}
