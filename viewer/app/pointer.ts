import type { SurfacePoint, Vec3 } from '../../src/index.js';
import type { Spot } from '../scene/stage.js';
import type { CurveView } from '../worker/protocol.js';
import type { App } from './app.js';
import { activeCurve, chosenCurve, shownOverlay } from './state.js';
import { changeField, edit, editTask } from './work.js';

/** How many pixels a pointer may stray and still click. A finger is less steady. */
const STEADY = { mouse: 4, touch: 10 };

interface Grip {
  curve: CurveView;
  index: number;
}

function pixelsBetween(a: Spot, b: Spot): number {
  return Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
}

/** Turns presses on the canvas into clicks, drags of anchors, and the live-wire. Any other drag orbits. */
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
    if (!event.isPrimary) return;
    if (!press) {
      app.stage.canvas.style.cursor = this.gripAt(event) ? 'grab' : '';
      this.hover(event);
      return;
    }
    press.moved ||= pixelsBetween(event, press.event) > STEADY[event.pointerType === 'touch' ? 'touch' : 'mouse'];
    const point = press.moved && press.grip && app.stage.pick(event);
    if (!point || !press.grip) return;
    const { curve, index } = press.grip;
    app.store.set({ chosenCurve: curve.id, chosenAnchor: index });
    const task = editTask(app, 'dragAnchor', [curve.id, index, point]);
    // Over another piece the anchor just stays where it last was.
    app.client.runLatest((geometry, job) => task(geometry, job).catch(() => undefined));
  }

  private up(event: PointerEvent): void {
    const { press } = this;
    if (!event.isPrimary) return;
    this.release();
    if (press && !press.moved && press.event.button === 0) this.click(event, press.grip);
  }

  private release(): void {
    if (this.press?.grip && this.press.moved) edit(this.app, 'endDrag');
    this.press = undefined;
    this.app.stage.eye.controls.enabled = true;
  }

  private click(event: PointerEvent, grip: Grip | undefined): void {
    const { app } = this;
    const { state } = app.store;
    if (grip && this.clickAnchor(event, grip)) return;
    const hit = app.stage.hitAt(event);
    const point = hit?.point;
    if (hit && !point) app.messages.note('The mask leaves this part out, so nothing can be measured there.');
    if (!point) return;
    const chosen = chosenCurve(state);
    if (state.mode === 'distance') {
      const others = state.sources.filter((source) => !this.isAt(source, event));
      changeField(app, { sources: others.length < state.sources.length ? others : [...others, point.position] });
    } else if ((event.shiftKey || state.inserting) && chosen?.editable) {
      app.store.set({ inserting: false });
      edit(app, 'insertAnchor', chosen.id, point);
    } else if (state.mode === 'measure') {
      edit(app, 'measure', point);
    } else {
      edit(app, 'addAnchor', point, state.follow);
    }
  }

  /** Returns false where the click is for the surface beneath, as when a curve ends on another's anchor. */
  private clickAnchor(event: PointerEvent, { curve, index }: Grip): boolean {
    const { app } = this;
    const { work, follow } = app.store.state;
    if (event.altKey) edit(app, 'deleteAnchor', curve.id, index);
    else if (work.active !== undefined && work.active !== curve.id) return false;
    else if (work.active === curve.id && index === 0 && curve.anchors.length > 2) edit(app, 'finish', true, follow);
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

  private gripAt(event: PointerEvent): Grip | undefined {
    const { state } = this.app.store;
    if (state.mode === 'distance') return undefined;
    const first = activeCurve(state) ?? chosenCurve(state);
    for (const curve of first ? [first, ...state.work.curves] : []) {
      const index = curve.editable ? curve.anchors.findIndex((anchor) => this.isAt(anchor, event)) : -1;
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
