import { DirectionalLight, Group, HemisphereLight, Plane, type Ray, Scene, Vector3, WebGLRenderer } from 'three';
import type { Mesh, SurfacePoint, Vec3 } from '../../src/index.js';
import type { Drawing } from '../worker/protocol.js';
import { Eye, SLOPE } from './eye.js';
import { drawn, LIFT } from './marks.js';
import { Model } from './model.js';
import type { Hit } from './picker.js';
import { overlayUniforms } from './surface-material.js';
import { ALL_ROUND, uprightIn, type View } from './views.js';

/** A place on the screen, in the coordinates of pointer events. */
export interface Spot {
  clientX: number;
  clientY: number;
}

/** A plane in the mesh's own coordinates. Its normal has a length of 1. */
export interface MeshPlane {
  origin: Vec3;
  normal: Vec3;
}

/** Strays further out than this are given up, to keep depths apart on the rest. */
const MOST_REACH = 100;
/** The controls cannot stand right over a pole, so a view from there leans by this many radians. */
const LEAN = 1e-5;
/** On a face that is seen more edge on than this, a small step of the crosshair goes far. */
const WELL_FACED = 0.5;

/** The lights and the model, seen through an `Eye`. It draws only when asked to, and speaks in the mesh's coordinates. */
export class Stage {
  /** Holds whatever is in drawn coordinates. */
  readonly world = new Group();
  readonly uniforms = overlayUniforms();
  readonly eye: Eye;
  /** Called after each picture, to move what lies over it. */
  readonly afterDraw: (() => void)[] = [];
  model?: Model;
  private readonly renderer: WebGLRenderer;
  private readonly scene = new Scene();
  private readonly headlight = new DirectionalLight('#fffaf2', 2.1);
  private readonly ambient = new HemisphereLight('#ffffff', '#8a90a0');
  private clipping?: Plane;
  private drawQueued = false;
  /** Until the user moves the camera, a new size of window fits the mesh again. */
  private fitted = true;

  constructor(readonly canvas: HTMLCanvasElement) {
    const { headlight } = this;
    this.renderer = new WebGLRenderer({ canvas, antialias: true, alpha: true });
    this.eye = new Eye(canvas);
    this.eye.controls.addEventListener('change', () => {
      this.fitted = false;
      this.redraw();
    });
    this.scene.add(this.world, this.eye.body.add(headlight, headlight.target), this.ambient);
    new ResizeObserver(() => this.resize()).observe(canvas);
    canvas.addEventListener('webglcontextrestored', () => this.redraw());
  }

  show(drawing: Drawing): void {
    this.model?.release();
    this.model = new Model(drawing, this.uniforms);
    this.world.add(this.model);
    const furthest = drawing.positions.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    this.eye.reach = furthest > 1 ? Math.min(Math.sqrt(3) * furthest, MOST_REACH) : 1;
  }

  /** Turns to a new mesh: a machine part from a corner, anything else from the front or the side. */
  face(space: Mesh['space']): void {
    this.world.setRotationFromMatrix(uprightIn(space));
    this.world.updateMatrixWorld();
    this.fit(this.model?.drawing.faceted && !space ? new Vector3(0.6, 0.5, 1) : new Vector3(0, 0.12, 1));
  }

  turnTo({ from, up }: View): void {
    const direction = this.turned(from);
    this.fit(direction.addScaledVector(this.turned(up), -LEAN * direction.y));
  }

  /** Backs away from the centre, by default in the present direction, until the mesh is in view. */
  fit(direction = this.eye.backward): void {
    if (!this.model) return;
    const { positions, masked } = this.model.drawing;
    this.eye.fit(direction, masked ? [positions, masked.positions] : [positions], this.world.quaternion);
    this.fitted = true;
    this.redraw();
  }

  /** Leaves this share of the way to the surface in the middle of the view. */
  zoom(share: number): void {
    const { eye } = this;
    const position = this.world.visible ? this.pick(this.middle)?.position : undefined;
    const point = position ? this.inScene(position) : eye.controls.target.clone();
    eye.lookAt(point, eye.backward, share * eye.depthOf(point));
  }

  /** Brings a position to the middle of the view, and turns as little as it can to have it in sight. */
  centreOn(position: Vec3): void {
    const { eye } = this;
    const { backward, distance } = eye;
    const directions = [backward, ...ALL_ROUND.toSorted((a, b) => b.dot(backward) - a.dot(backward))];
    for (const leastFacing of [WELL_FACED, 0]) {
      for (const direction of directions) {
        eye.lookAt(this.inScene(position), direction, distance);
        if (this.isInSight(position) && this.facing >= leastFacing) return;
      }
    }
    eye.lookAt(this.inScene(position), backward, distance);
  }

  get middle(): Spot {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    return { clientX: left + width / 2, clientY: top + height / 2 };
  }

  setOrthographic(orthographic: boolean): void {
    if (orthographic === this.eye.orthographic) return;
    this.eye.orthographic = orthographic;
    if (this.fitted) this.fit();
  }

  /** Takes away, from the picture and from picking, all that is on the side to which the normal points. */
  clip(plane: MeshPlane | undefined): void {
    const normal = plane && new Vector3(...plane.normal).negate();
    this.clipping = plane && normal && new Plane().setFromNormalAndCoplanarPoint(normal, this.inDrawing(plane.origin));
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

  hitAt(spot: Spot): Hit | undefined {
    return this.model?.visible ? this.model.picker.pick(this.rayAt(spot), this.clipping) : undefined;
  }

  pick(spot: Spot): SurfacePoint | undefined {
    return this.hitAt(spot)?.point;
  }

  /** Where a position of the mesh is on the screen. */
  spotOf(position: Vec3): Spot {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    const { x, y } = this.inScene(position).project(this.eye.camera);
    return { clientX: left + ((x + 1) * width) / 2, clientY: top + ((1 - y) * height) / 2 };
  }

  isInSight(position: Vec3): boolean {
    const point = this.inDrawing(position);
    if (this.clipping && this.clipping.distanceToPoint(point) < 0) return false;
    const spot = this.spotOf(position);
    const behind = point.distanceTo(this.rayAt(spot).origin) - (this.hitAt(spot)?.distance ?? Infinity);
    return behind < 2.5 * LIFT * this.eye.depthOf(this.world.localToWorld(point));
  }

  /** A direction of the mesh as it is seen: to the right, up, and toward the viewer. */
  seen(direction: Vec3): Vec3 {
    return this.turned(direction).applyQuaternion(this.eye.body.quaternion.clone().invert()).toArray();
  }

  /** The direction of the mesh that points at the viewer. */
  get towardViewer(): Vec3 {
    return this.eye.backward.applyQuaternion(this.world.quaternion.clone().invert()).toArray();
  }

  /** The length of the mesh that one pixel spans: everywhere if the camera is orthographic, and else at its target. */
  get pixelSize(): number {
    return (2 * SLOPE * this.eye.distance * (this.model?.drawing.radius ?? 1)) / this.canvas.clientHeight;
  }

  /** The view on the page's background, to be drawn on further in the page's pixels. */
  snapshot(): OffscreenCanvasRenderingContext2D {
    const { width, height, clientWidth } = this.canvas;
    const context = new OffscreenCanvas(width, height).getContext('2d') as OffscreenCanvasRenderingContext2D;
    context.fillStyle = getComputedStyle(document.body).backgroundColor;
    context.fillRect(0, 0, width, height);
    this.draw();
    context.drawImage(this.canvas, 0, 0);
    context.scale(width / clientWidth, width / clientWidth);
    return context;
  }

  /** How squarely the middle of the view is seen. It is taken just beside that, since a ray may graze a corner. */
  private get facing(): number {
    const { clientX, clientY } = this.middle;
    const beside = [-2, 2].flatMap((x) => [-2, 2].map((y) => ({ clientX: clientX + x, clientY: clientY + y })));
    return Math.max(...beside.map((spot) => this.hitAt(spot)?.facing ?? 0));
  }

  private turned(direction: Vec3): Vector3 {
    return new Vector3(...direction).applyQuaternion(this.world.quaternion);
  }

  private inDrawing(position: Vec3): Vector3 {
    return new Vector3(...(this.model ? drawn(position, this.model.drawing) : position));
  }

  private inScene(position: Vec3): Vector3 {
    return this.world.localToWorld(this.inDrawing(position));
  }

  private rayAt({ clientX, clientY }: Spot): Ray {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    const ray = this.eye.rayAt((2 * (clientX - left)) / width - 1, 1 - (2 * (clientY - top)) / height);
    return ray.applyMatrix4(this.world.matrixWorld.clone().invert());
  }

  private draw(): void {
    this.renderer.clippingPlanes = this.clipping ? [this.clipping.clone().applyMatrix4(this.world.matrixWorld)] : [];
    this.renderer.render(this.scene, this.eye.camera);
    for (const follow of this.afterDraw) follow();
  }

  private resize(): void {
    const { clientWidth, clientHeight } = this.canvas;
    if (clientWidth * clientHeight === 0) return;
    this.renderer.setDrawingBufferSize(clientWidth, clientHeight, Math.min(devicePixelRatio, 2));
    this.eye.resize(clientWidth, clientHeight);
    if (this.fitted) this.fit();
    this.draw();
  }
}
