import { forEachOddEdge, type Topology } from './topology.js';
import type { Vec3 } from './types.js';
import { boundsOf, dotAt, doubleArea } from './vector.js';

/** What `new Surface` found. Edges and pieces are counted after stitching. */
export interface SurfaceReport {
  vertices: number;
  triangles: number;
  /** Vertices that were stitched to another. */
  stitchedVertices: number;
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

export function survey(topology: Topology, stitchedVertices: number): SurfaceReport {
  const { nodeOf } = topology;
  let unusedVertices = 0;
  for (let vertex = 0; vertex < nodeOf.length; vertex++) if (nodeOf[vertex] < 0) unusedVertices++;
  const { degenerateFaces, area } = surveyFaces(topology);
  return {
    vertices: nodeOf.length,
    triangles: topology.corners.length / 3,
    stitchedVertices,
    unusedVertices,
    degenerateFaces,
    ...surveyEdges(topology),
    pieces: topology.pieceCount,
    area,
    bounds: boundsOf(topology.xyz),
  };
}
