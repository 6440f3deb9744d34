import { buildTopology } from './build-topology.js';
import { TautlineError } from './errors.js';
import { locate } from './locate.js';
import { type SurfaceReport, survey } from './report.js';
import type { Topology } from './topology.js';
import type { Location, Mesh, SurfacePoint } from './types.js';
import { checkMesh } from './validate.js';

export interface SurfaceOptions {
  /**
   * Vertices on open edges are stitched where they lie within this distance, in the mesh's units.
   * `false` turns stitching off. Default: 1e-7 of the bounding diagonal.
   */
  weld?: number | false;
}

/**
 * A mesh made ready for measuring: stitched, linked and surveyed. Holes, mixed winding, non-manifold edges and
 * degenerate faces are all ordinary input. The mesh is not altered, and must not be while the surface is in use.
 *
 * @example
 * const surface = new Surface({ positions, triangles });
 * console.log(surface.report.pieces, surface.locate({ position: [0, 1, 0] }).face);
 */
export class Surface {
  readonly mesh: Mesh;
  readonly report: SurfaceReport;
  /** @internal */
  readonly topology: Topology;

  constructor(mesh: Mesh, { weld }: SurfaceOptions = {}) {
    if (weld !== undefined && weld !== false && !(Number.isFinite(weld) && weld >= 0)) {
      throw new TautlineError('BAD_ARGUMENT', `weld must be a distance of 0 or more, or false, not ${String(weld)}`);
    }
    checkMesh(mesh);
    const { topology, stitched } = buildTopology(mesh, weld);
    this.mesh = mesh;
    this.topology = topology;
    this.report = survey(topology, stitched);
  }

  /** The point that a location names; for a position, the nearest point of the surface. */
  locate(location: Location): SurfacePoint {
    return locate(this.topology, location);
  }
}
