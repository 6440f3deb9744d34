import {
  DirectionalLight,
  Group,
  HemisphereLight,
  Matrix4,
  PerspectiveCamera,
  Raycaster,
  Scene,
  Vector2,
  Vector3,
  WebGLRenderer,
} from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import type { Mesh, SurfacePoint, Vec3 } from '../../src/index.js';
import type { Drawing } from '../worker/protocol.js';
import { drawn, LIFT } from './marks.js';
import { Model } from './model.js';
import { overlayUniforms } from './surface-material.js';

/** A place on the screen, in the coordinates of pointer events. */
export interface Spot {
  clientX: number;
  clientY: number;
}

/** The share of the view that a fitted mesh spans. */
const FILL = 0.86;

/** Anatomical meshes stand with their superior side up, seen from the left. */
const UPRIGHT = {
  RAS: new Matrix4().set(0, -1, 0, 0, 0, 0, 1, 0, -1, 0, 0, 0, 0, 0, 0, 1),
  LPS: new Matrix4().set(0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 1),
};

/** The camera, the lights and the model. It draws only when asked to. */
export class Stage {
  /** Holds whatever is in drawn coordinates. */
  readonly world = new Group();
  readonly uniforms = overlayUniforms();
  readonly controls: OrbitControls;
  readonly renderer: WebGLRenderer;
  model?: Model;
  private readonly scene = new Scene();
  private readonly camera = new PerspectiveCamera(30, 1, 0.01, 100);
  private readonly headlight = new DirectionalLight('#fffaf2', 2.1);
  private readonly ambient = new HemisphereLight('#ffffff', '#8a90a0');
  private drawQueued = false;
  /** Until the user moves the camera, a new size of window fits the mesh again. */
  private fitted = true;

  constructor(readonly canvas: HTMLCanvasElement) {
    const { camera, headlight } = this;
    this.renderer = new WebGLRenderer({ canvas, antialias: true, alpha: true });
    this.controls = Object.assign(new OrbitControls(camera, canvas), {
      zoomToCursor: true,
      minDistance: 1e-4,
      maxDistance: 60,
    });
    this.controls.listenToKeyEvents(canvas);
    this.controls.addEventListener('change', () => {
      this.fitted = false;
      this.redraw();
    });
    this.scene.add(this.world, camera.add(headlight, headlight.target), this.ambient);
    new ResizeObserver(() => this.resize()).observe(canvas);
    canvas.addEventListener('webglcontextrestored', () => this.redraw());
  }

  show(drawing: Drawing): Model {
    this.model?.release();
    this.model = new Model(drawing, this.uniforms);
    this.world.add(this.model);
    return this.model;
  }

  /** Turns to a new mesh: a machine part from a corner, anything else from the front or the side. */
  face(space: Mesh['space']): void {
    this.world.setRotationFromMatrix(space ? UPRIGHT[space] : new Matrix4());
    this.world.updateMatrixWorld();
    this.controls.target.set(0, 0, 0);
    this.camera.position.fromArray(this.model?.drawing.faceted && !space ? [0.6, 0.5, 1] : [0, 0.12, 1]);
    this.fit();
  }

  /** Backs away from the centre, in the present direction, until every vertex is in view. */
  fit(): void {
    const { camera, controls } = this;
    const positions = this.model?.drawing.positions;
    if (!positions) return;
    camera.position.sub(controls.target).normalize();
    camera.lookAt(controls.target.set(0, 0, 0));
    const toView = camera.quaternion.clone().invert().multiply(this.world.quaternion);
    const slope = FILL * Math.tan((camera.fov * Math.PI) / 360);
    const point = new Vector3();
    let distance = 0.1;
    for (let at = 0, stride = 3 * Math.ceil(positions.length / 3e5); at < positions.length; at += stride) {
      const { x, y, z } = point.fromArray(positions, at).applyQuaternion(toView);
      distance = Math.max(distance, z + Math.max(Math.abs(x) / camera.aspect, Math.abs(y)) / slope);
    }
    camera.position.multiplyScalar(distance);
    controls.update();
    this.fitted = true;
    this.redraw();
  }

  /** The headlight's angles are in degrees from the line of sight. */
  light(across: number, up: number, ambient: number): void {
    this.headlight.position.setFromSphericalCoords(1, ((90 - up) * Math.PI) / 180, (across * Math.PI) / 180);
    this.ambient.intensity = 2.4 * ambient;
  }

  redraw(): void {
    if (this.drawQueued) return;
    this.drawQueued = true;
    requestAnimationFrame(() => {
      this.drawQueued = false;
      this.draw();
    });
  }

  pick(spot: Spot): SurfacePoint | undefined {
    const hit = this.model?.pick(this.rayAt(spot));
    return hit && { face: hit.face, barycentric: hit.barycentric, position: hit.position };
  }

  /** Where a position of the mesh is on the screen. */
  spotOf(position: Vec3): Spot {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    const { x, y } = this.inWorld(position).project(this.camera);
    return { clientX: left + ((x + 1) * width) / 2, clientY: top + ((1 - y) * height) / 2 };
  }

  isInSight(position: Vec3): boolean {
    const ahead = this.model?.pick(this.rayAt(this.spotOf(position)))?.distance ?? Infinity;
    return ahead > (1 - 2.5 * LIFT) * this.inWorld(position).distanceTo(this.camera.position);
  }

  /** The view as a PNG, on the page's background. */
  snapshot(): Promise<Blob> {
    const picture = new OffscreenCanvas(this.canvas.width, this.canvas.height);
    const context = picture.getContext('2d') as OffscreenCanvasRenderingContext2D;
    context.fillStyle = getComputedStyle(document.body).backgroundColor;
    context.fillRect(0, 0, picture.width, picture.height);
    this.draw();
    context.drawImage(this.canvas, 0, 0);
    return picture.convertToBlob();
  }

  private inWorld(position: Vec3): Vector3 {
    return this.world.localToWorld(new Vector3(...(this.model ? drawn(position, this.model.drawing) : position)));
  }

  private rayAt({ clientX, clientY }: Spot): Raycaster['ray'] {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    const caster = new Raycaster();
    this.camera.updateMatrixWorld();
    caster.setFromCamera(
      new Vector2((2 * (clientX - left)) / width - 1, 1 - (2 * (clientY - top)) / height),
      this.camera,
    );
    return caster.ray.applyMatrix4(this.world.matrixWorld.clone().invert());
  }

  private draw(): void {
    const { camera } = this;
    // The mesh lies within 1 of the origin.
    const distance = camera.position.length();
    camera.near = Math.max(0.9 * (distance - 1), 0.01 * camera.position.distanceTo(this.controls.target), 1e-4);
    camera.far = distance + 1.1;
    camera.updateProjectionMatrix();
    this.renderer.render(this.scene, camera);
  }

  private resize(): void {
    const { clientWidth, clientHeight } = this.canvas;
    if (clientWidth * clientHeight === 0) return;
    this.renderer.setDrawingBufferSize(clientWidth, clientHeight, Math.min(devicePixelRatio, 2));
    this.camera.aspect = clientWidth / clientHeight;
    if (this.fitted) this.fit();
    this.draw();
  }
}
