import type { App } from './app.js';
import { click, drag, hover } from './pointing.js';
import { type Grip, gripAt, pixelsBetween } from './targets.js';
import { edit } from './work.js';

/** How many pixels a pointer may stray and still click. A finger is less steady. */
const STEADY = { mouse: 4, touch: 10 };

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
    canvas.addEventListener('pointerleave', () => hover(app, undefined));
  }

  private down(event: PointerEvent): void {
    if (this.app.store.state.warped) return;
    if (!event.isPrimary) {
      if (this.press) this.press.moved = true;
      return;
    }
    const grip = event.button === 0 ? gripAt(this.app, event) : undefined;
    this.press = { event, grip, moved: false };
    this.app.stage.eye.controls.enabled = !grip;
    if (grip) this.app.stage.canvas.setPointerCapture(event.pointerId);
  }

  private move(event: PointerEvent): void {
    const { press, app } = this;
    if (!event.isPrimary || app.store.state.warped) return;
    if (!press) {
      app.stage.canvas.style.cursor = gripAt(app, event) ? 'grab' : '';
      hover(app, event);
      return;
    }
    press.moved ||= pixelsBetween(event, press.event) > STEADY[event.pointerType === 'touch' ? 'touch' : 'mouse'];
    if (press.moved && press.grip) drag(app, press.grip, event);
  }

  private up(event: PointerEvent): void {
    const { press } = this;
    if (!event.isPrimary) return;
    this.release();
    if (press && !press.moved && press.event.button === 0) click(this.app, event);
  }

  private release(): void {
    if (this.press?.grip && this.press.moved) edit(this.app, 'endDrag');
    this.press = undefined;
    this.app.stage.eye.controls.enabled = true;
  }
}
