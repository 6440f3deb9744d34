import { buildTopology } from './build-topology.js';
import { leave, optionsOf, perVertexOf } from './door.js';
import { describeValue, TautlineError } from './errors.js';
import { locate } from './locate.js';
import { type SurfaceReport, survey } from './report.js';
import type { Topology } from './topology.js';
import type { Location, Mesh, SurfacePoint } from './types.js';
import { checkMesh, typedMesh } from './validate.js';
import { warningsOf } from './warnings.js';

export interface SurfaceOptions {
  /**
   * A vertex on an open edge is stitched to another, or to another face's open edge, within this distance, in the mesh's
   * units. `false` turns that off. Default: 1e-7 of the diagonal, or the rounding of its coordinates if that is more.
   */
  weld?: number | false;
  /** A number for each vertex. Faces with a corner at 0 or NaN are left out. */
  mask?: ArrayLike<number>;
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
  /** The mesh that was given, or a copy with typed arrays in the place of plain ones. */
  readonly mesh: Mesh;
  readonly report: SurfaceReport;
  /** @internal The declarations leave it out, so no exported signature may name it, even to take a surface apart. */
  readonly topology: Topology;
  /** @internal */
  private warned?: string[];

  constructor(mesh: Mesh, options: SurfaceOptions = {}) {
    const { weld, mask } = optionsOf(options);
    if (weld !== undefined && weld !== false && !(Number.isFinite(weld) && weld >= 0)) {
      throw new TautlineError(
        'BAD_ARGUMENT',
        `weld must be a distance of 0 or more, or false, not ${describeValue(weld)}`,
      );
    }
    checkMesh(mesh);
    this.mesh = typedMesh(mesh);
    const kept = mask === undefined ? undefined : perVertexOf('the mask', mask, mesh.positions.length / 3);
    const { topology, repairs } = buildTopology(this.mesh, weld, kept);
    this.topology = topology;
    this.report = survey(this.mesh, topology, repairs);
  }

  /** What may make a length wrong, and what to do: hairline cracks, and faces that stitching collapsed. Show them. */
  get warnings(): string[] {
    this.warned ??= warningsOf(this.mesh, this.topology);
    return this.warned;
  }

  /** The point that a location names; for a position, the nearest point of the surface. */
  locate(location: Location): SurfacePoint {
    return leave(this.topology, locate(this.topology, location));
  }
}
