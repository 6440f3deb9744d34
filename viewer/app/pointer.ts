import type { AnchorLocation, SurfacePoint, Vec3 } from '../../src/index.js';
import type { Spot } from '../scene/stage.js';
import type { CurveView, LandmarkView } from '../worker/protocol.js';
import type { App } from './app.js';
import type { Task } from './client.js';
import { activeCurve, chosenCurve, shownOverlay, showsAnchors } from './state.js';
import { edit, editTask } from './work.js';

/** How many pixels a pointer may stray and still click. A finger is less steady. */
const STEADY = { mouse: 4, touch: 10 };

interface AnchorGrip {
  curve: CurveView;
  index: number;
}

/** What a press has hold of. An anchor that is on a landmark is moved with it. */
type Grip = AnchorGrip | { landmark: LandmarkView };

function pixelsBetween(a: Spot, b: Spot): number {
  return Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
}

/** Turns presses on the canvas into clicks, drags of anchors and landmarks, and the live-wire. Any other drag orbits. */
export class Pointer {
  private press?: { event: PointerEvent; grip?: Grip; moved: boolean };

  constructor(private readonly app: App) {
    const { canvas } = app.stage;
    // In the capture phase, to come before the orbit controls.
    canvas.addEventListener('pointerdown', (event) => this.down(event), { capture: true });
    canvas.addEventListener('pointermove', (event) => this.move(event));
    canvas.addEventListener('pointerup', (event) => this.up(event));
    canvas.addEventListener('pointercancel', () => this.release());
    canvas.addEventListener('pointerleave', () => this.hover(undefined));
  }

  private down(event: PointerEvent): void {
    if (this.app.store.state.warped) return;
    if (!event.isPrimary) {
      if (this.press) this.press.moved = true;
      return;
    }
    const grip = event.button === 0 ? this.gripAt(event) : undefined;
    this.press = { event, grip, moved: false };
    this.app.stage.eye.controls.enabled = !grip;
    if (grip) this.app.stage.canvas.setPointerCapture(event.pointerId);
  }

  private move(event: PointerEvent): void {
    const { press, app } = this;
    if (!event.isPrimary || app.store.state.warped) return;
    if (!press) {
      app.stage.canvas.style.cursor = this.gripAt(event) ? 'grab' : '';
      this.hover(event);
      return;
    }
    press.moved ||= pixelsBetween(event, press.event) > STEADY[event.pointerType === 'touch' ? 'touch' : 'mouse'];
    const point = press.moved && press.grip && app.stage.pick(event);
    if (!point || !press.grip) return;
    const task = this.dragTask(press.grip, point);
    // Over another piece the anchor just stays where it last was.
    app.client.runLatest((geometry, job) => task(geometry, job).catch(() => undefined));
  }

  private dragTask(grip: Grip, point: SurfacePoint): Task {
    const { app } = this;
    if ('landmark' in grip) {
      app.store.set({ chosenLandmark: grip.landmark.id });
      return editTask(app, 'dragLandmark', [grip.landmark.id, point]);
    }
    app.store.set({ chosenCurve: grip.curve.id, chosenAnchor: grip.index });
    return editTask(app, 'dragAnchor', [grip.curve.id, grip.index, point]);
  }

  private up(event: PointerEvent): void {
    const { press } = this;
    if (!event.isPrimary) return;
    this.release();
    if (press && !press.moved && press.event.button === 0) this.click(event);
  }

  private release(): void {
    if (this.press?.grip && this.press.moved) edit(this.app, 'endDrag');
    this.press = undefined;
    this.app.stage.eye.controls.enabled = true;
  }

  private click(event: PointerEvent): void {
    const { app } = this;
    const { placing, mode } = app.store.state;
    const landmark = this.landmarkAt(event);
    const anchor = placing ? undefined : this.anchorAt(event);
    if (landmark) app.store.set({ chosenLandmark: landmark.id });
    if (mode === 'distance' && this.removeSources(event)) return;
    if (anchor && this.clickAnchor(event, anchor, landmark !== undefined)) return;
    if (landmark) {
      if (!placing) this.use({ landmark: landmark.id }, event);
      return;
    }
    const hit = app.stage.hitAt(event);
    if (hit && !hit.point) app.messages.note('The mask leaves this part out, so nothing can be measured there.');
    if (hit?.point && placing) edit(app, 'addLandmark', hit.point);
    else if (hit?.point) this.use(hit.point, event);
  }

  /** Does with a point or a landmark what the mode is for. */
  private use(location: AnchorLocation, { shiftKey }: PointerEvent): void {
    const { app } = this;
    const { state } = app.store;
    const chosen = chosenCurve(state);
    if (state.mode === 'distance') {
      edit(app, 'addSource', location);
    } else if ((shiftKey || state.inserting) && chosen?.editable) {
      app.store.set({ inserting: false });
      edit(app, 'insertAnchor', chosen.id, location);
    } else if (state.mode === 'measure') {
      edit(app, 'measure', location);
    } else {
      edit(app, 'addAnchor', location, state.follow);
    }
  }

  /** Returns whether there were any under the pointer. */
  private removeSources(event: PointerEvent): boolean {
    const { sources } = this.app.store.state;
    const places = sources.flatMap(({ position }, i) => (position && this.isAt(position, event) ? i : []));
    if (places.length > 0) edit(this.app, 'removeSources', places);
    return places.length > 0;
  }

  /** Returns false where the click is for the surface or the landmark beneath, as when a curve ends on another's anchor. */
  private clickAnchor(event: PointerEvent, { curve, index }: AnchorGrip, isOnLandmark: boolean): boolean {
    const { app } = this;
    const { work, follow } = app.store.state;
    if (event.altKey) edit(app, 'deleteAnchor', curve.id, index);
    else if (work.active !== undefined && work.active !== curve.id) return false;
    else if (work.active === curve.id && index === 0 && curve.anchors.length > 2) edit(app, 'finish', true, follow);
    else if (isOnLandmark && !(work.active === curve.id && index === curve.anchors.length - 1)) return false;
    else app.store.set({ chosenCurve: curve.id, chosenAnchor: index });
    return true;
  }

  private hover(spot: Spot | undefined): void {
    const { store, stage, client } = this.app;
    const { state } = store;
    const tracing = state.mode === 'trace' && activeCurve(state) !== undefined;
    if (!tracing && !shownOverlay(state)) return;
    const point = spot && stage.pick(spot);
    store.set({ probe: point && this.valueAt(point) });
    if (tracing)
      client.runLatest(async (geometry, job) =>
        store.set({ wire: point && (await geometry.wire(job, point, state.follow)) }),
      );
  }

  private valueAt({ face, barycentric }: SurfacePoint): number | string | undefined {
    const overlay = shownOverlay(this.app.store.state);
    const triangles = this.app.stage.model?.drawing.triangles;
    if (!overlay || !triangles) return undefined;
    const nearestCorner = triangles[3 * face + barycentric.indexOf(Math.max(...barycentric))];
    if (overlay.regions) return overlay.regions[overlay.nearest?.[nearestCorner] ?? -1];
    const value = barycentric.reduce((sum, weight, k) => sum + weight * overlay.values[triangles[3 * face + k]], 0);
    return value <= overlay.high + 1e-9 * Math.abs(overlay.high) ? value : undefined;
  }

  /** A finger that turns the mesh would often land on a landmark, so it moves only the chosen one. */
  private gripAt(event: PointerEvent): Grip | undefined {
    const { mode, chosenLandmark } = this.app.store.state;
    const landmark = mode === 'distance' ? undefined : this.landmarkAt(event);
    if (!landmark) return this.anchorAt(event);
    return event.pointerType !== 'touch' || landmark.id === chosenLandmark ? { landmark } : undefined;
  }

  private landmarkAt(event: PointerEvent): LandmarkView | undefined {
    const { stage, store } = this.app;
    const away = ({ position }: LandmarkView): number => pixelsBetween(stage.spotOf(position), event);
    const near = store.state.work.landmarks.filter(({ position }) => this.isAt(position, event));
    return near.sort((a, b) => away(a) - away(b))[0];
  }

  private anchorAt(event: PointerEvent): AnchorGrip | undefined {
    const { state } = this.app.store;
    if (state.mode === 'distance') return undefined;
    const first = activeCurve(state) ?? chosenCurve(state);
    for (const curve of first ? [first, ...state.work.curves] : []) {
      const index = showsAnchors(state, curve) ? curve.anchors.findIndex((anchor) => this.isAt(anchor, event)) : -1;
      if (index >= 0) return { curve, index };
    }
    return undefined;
  }

  private isAt(position: Vec3, event: PointerEvent): boolean {
    const { stage, store } = this.app;
    const reach = store.state.markerSize / 2 + (event.pointerType === 'touch' ? 12 : 2);
    return pixelsBetween(stage.spotOf(position), event) <= reach && stage.isInSight(position);
  }
}
