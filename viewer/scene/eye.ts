import { type Camera, OrthographicCamera, PerspectiveCamera, type Quaternion, Ray, Vector3 } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';

const FIELD_OF_VIEW = 30;
/** Half the height of the view, for each unit of distance. */
export const SLOPE = Math.tan((FIELD_OF_VIEW * Math.PI) / 360);
/** The share of the view that a fitted mesh spans. */
const FILL = 0.86;
const MOST_FITTED = 1e5;
/** The turn for one press of Shift and an arrow. */
const KEY_DEGREES = 5;

/**
 * The camera and its controls. These always move a perspective camera, and the orthographic one shows what that
 * sees at the depth of its target. So changing between the two keeps the view.
 */
export class Eye {
  readonly body = new PerspectiveCamera(FIELD_OF_VIEW);
  readonly controls: OrbitControls;
  orthographic = false;
  /** All that is to be seen lies within this of the origin. */
  reach = 1;
  private readonly flat = new OrthographicCamera();

  constructor(canvas: HTMLCanvasElement) {
    this.controls = Object.assign(new OrbitControls(this.body, canvas), { zoomToCursor: true, minDistance: 1e-4 });
    this.controls.listenToKeyEvents(canvas);
  }

  /** To the target. */
  get distance(): number {
    return this.body.position.distanceTo(this.controls.target);
  }

  /** The unit vector toward the viewer. */
  get backward(): Vector3 {
    return this.body.position.clone().sub(this.controls.target).normalize();
  }

  /** The camera to draw and pick with, brought up to date. */
  get camera(): Camera {
    const { body, flat, reach, distance } = this;
    const fromCentre = body.position.length();
    const far = fromCentre + 1.1 * reach;
    const top = SLOPE * distance;
    const right = top * body.aspect;
    this.controls.maxDistance = 60 * reach;
    Object.assign(body, { near: Math.max(0.9 * (fromCentre - reach), 0.01 * distance, 1e-4), far });
    Object.assign(flat, { top, bottom: -top, right, left: -right, near: -far, far });
    flat.position.copy(body.position);
    flat.quaternion.copy(body.quaternion);
    const camera = this.orthographic ? flat : body;
    camera.updateProjectionMatrix();
    camera.updateMatrixWorld();
    return camera;
  }

  /** Looks at the origin from a direction, as near as keeps in view all of the turned `positions` that are no strays. */
  fit(direction: Vector3, positions: Float32Array[], turn: Quaternion): void {
    const { body, controls } = this;
    body.position.copy(direction).normalize();
    body.lookAt(controls.target.set(0, 0, 0));
    const toView = body.quaternion.clone().invert().multiply(turn);
    const point = new Vector3();
    let distance = 0.1;
    for (const xyz of positions) {
      for (let at = 0, stride = 3 * Math.ceil(xyz.length / 3 / MOST_FITTED); at < xyz.length; at += stride) {
        const { x, y, z } = point.fromArray(xyz, at).applyQuaternion(toView);
        if (point.length() > 1.001) continue;
        const across = Math.max(Math.abs(x) / body.aspect, Math.abs(y)) / (FILL * SLOPE);
        distance = Math.max(distance, across + (this.orthographic ? 0 : z));
      }
    }
    body.position.multiplyScalar(distance);
    controls.update();
  }

  /** Looks at a point from a direction and a distance, and turns about it from then on. */
  lookAt(point: Vector3, direction: Vector3, distance: number): void {
    this.body.position.copy(point).addScaledVector(direction, distance);
    this.controls.target.copy(point);
    this.controls.update();
  }

  resize(width: number, height: number): void {
    this.body.aspect = width / height;
    // The controls turn by this many pixels' worth of a drag, where the height is a full turn.
    this.controls.keyRotateSpeed = (height * KEY_DEGREES) / 360;
  }

  /** The ray through a place in the view, whose coordinates run from -1 to 1. It starts where drawing does. */
  rayAt(x: number, y: number): Ray {
    const { camera } = this;
    const [near, far] = [-1, 1].map((z) => new Vector3(x, y, z).unproject(camera));
    return new Ray(near, far.sub(near).normalize());
  }

  /** How far off a point is, for the size at which it is drawn. */
  depthOf(point: Vector3): number {
    return this.orthographic ? this.distance : point.distanceTo(this.body.position);
  }
}
