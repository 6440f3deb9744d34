import {
  Box3,
  BufferGeometry,
  DoubleSide,
  Group,
  LineBasicMaterial,
  LineLoop,
  Mesh,
  MeshBasicMaterial,
  Quaternion,
  Vector3,
} from 'three';
import type { Vec3 } from '../../src/index.js';
import type { Drawing } from '../worker/protocol.js';
import { drawn } from './marks.js';
import { PLANE_COLOR } from './palette.js';
import type { MeshPlane } from './stage.js';

/** The sheet reaches this far beyond the mesh, and lies this far behind its plane so as not to be clipped by it. */
const MARGIN = 0.04;
const BEHIND = 1e-4;
const MOST_SAMPLED = 20_000;

function turnTo(normal: Vec3): Quaternion {
  return new Quaternion().setFromUnitVectors(new Vector3(0, 0, 1), new Vector3(...normal));
}

/** The box round the mesh without its strays, in drawn units, with z along the normal. */
export function boxAlong(normal: Vec3, { positions, masked }: Drawing): Box3 {
  const back = turnTo(normal).invert();
  const [box, point] = [new Box3(), new Vector3()];
  const xyz = masked?.positions ?? positions;
  for (let at = 0, stride = 3 * Math.ceil(xyz.length / 3 / MOST_SAMPLED); at < xyz.length; at += stride) {
    if (point.fromArray(xyz, at).length() <= 1.001) box.expandByPoint(point.applyQuaternion(back));
  }
  return box.expandByScalar(MARGIN);
}

/** A plane, drawn as a faint sheet that is a little larger than the mesh. */
export class PlaneSheet extends Group {
  /** The middle of each side, in the mesh's coordinates. */
  sides: Vec3[] = [];
  private readonly face = new BufferGeometry().setIndex([0, 1, 2, 0, 2, 3]);
  private readonly outline = new BufferGeometry();

  constructor() {
    super();
    const tint = { color: PLANE_COLOR, transparent: true, opacity: 0.07, side: DoubleSide, depthWrite: false };
    this.add(
      new Mesh(this.face, new MeshBasicMaterial(tint)),
      new LineLoop(this.outline, new LineBasicMaterial({ color: PLANE_COLOR })),
    );
    for (const part of this.children) part.frustumCulled = false;
    this.visible = false;
  }

  set(plane: MeshPlane | undefined, drawing: Drawing): void {
    this.visible = plane !== undefined;
    if (!plane) return;
    const { min, max } = boxAlong(plane.normal, drawing);
    const z = new Vector3(...drawn(plane.origin, drawing)).dot(new Vector3(...plane.normal)) - BEHIND;
    const points = [
      [min.x, min.y],
      [max.x, min.y],
      [max.x, max.y],
      [min.x, max.y],
    ].map(([x, y]) => new Vector3(x, y, z).applyQuaternion(turnTo(plane.normal)));
    for (const geometry of [this.face, this.outline]) geometry.setFromPoints(points);
    const centre = new Vector3(...drawing.centre);
    this.sides = points.map((point, i) =>
      point
        .clone()
        .lerp(points[(i + 1) % 4], 0.5)
        .multiplyScalar(drawing.radius)
        .add(centre)
        .toArray(),
    );
  }
}
