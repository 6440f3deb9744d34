import {
  BufferAttribute,
  BufferGeometry,
  DoubleSide,
  type Intersection,
  type Plane,
  type Ray,
  Triangle,
  Vector3,
} from 'three';
import { MeshBVH } from 'three-mesh-bvh';
import type { SurfacePoint, Vec3 } from '../../src/index.js';
import type { Drawing, Shape } from '../worker/protocol.js';

/** What a ray meets first. A masked face hides what is behind it, but has no point. */
export interface Hit {
  distance: number;
  point?: SurfacePoint;
  /** How squarely the point's face is met: from 0, edge on, to 1. */
  facing?: number;
}

function indexOf({ positions, triangles, index }: Shape): MeshBVH {
  const geometry = new BufferGeometry()
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setIndex(new BufferAttribute(triangles, 1));
  return MeshBVH.deserialize(index, geometry, { setIndex: false });
}

/** Finds the faces that can be seen. Rays and planes are in drawn coordinates, and faces are the mesh's own. */
export class Picker {
  hiddenPieces: ReadonlySet<number> = new Set();
  private readonly index: MeshBVH;
  private readonly maskedIndex?: MeshBVH;

  constructor(private readonly drawing: Drawing) {
    this.index = indexOf(drawing);
    this.maskedIndex = drawing.masked && indexOf(drawing.masked);
  }

  /** Whatever is on the negative side of `clip` is passed through. */
  pick(ray: Ray, clip?: Plane): Hit | undefined {
    const hitsIn = (index: MeshBVH | undefined): Intersection[] =>
      (index?.raycast(ray, DoubleSide) ?? [])
        .filter(({ point }) => !clip || clip.distanceToPoint(point) >= 0)
        .sort((a, b) => a.distance - b.distance);
    const hit = hitsIn(this.index).find(({ faceIndex }) => this.isShown(faceIndex ?? 0));
    const [masked] = hitsIn(this.maskedIndex);
    // Before a cut a masked face is in both indexes, at one distance.
    if (masked && masked.distance <= (hit?.distance ?? Infinity)) return { distance: masked.distance };
    const facing = Math.abs(hit?.face?.normal.dot(ray.direction) ?? 1);
    return hit && { distance: hit.distance, point: this.pointAt(hit), facing };
  }

  private isShown(face: number): boolean {
    return !this.hiddenPieces.has(this.drawing.pieces.findIndex(({ faceEnd }) => face < faceEnd));
  }

  private pointAt({ faceIndex, point }: Intersection): SurfacePoint {
    const { triangles, centre, radius } = this.drawing;
    const face = faceIndex ?? 0;
    const [a, b, c] = triangles.subarray(3 * face, 3 * face + 3);
    const corners = new Triangle().setFromAttributeAndIndices(this.index.geometry.attributes.position, a, b, c);
    const weights = (corners.getBarycoord(point, new Vector3()) ?? new Vector3(1, 0, 0)).clampScalar(0, 1);
    const barycentric = weights.divideScalar(weights.x + weights.y + weights.z).toArray();
    const position = point.toArray().map((value, axis) => value * radius + centre[axis]) as Vec3;
    return { face, barycentric, position };
  }
}
