import { find } from '../panel/dom.js';
import type { Spot } from '../scene/stage.js';
import type { App } from './app.js';
import { click, drag, hover, removeSources } from './pointing.js';
import { nameOfGrip, stopsOf, whatIsAt } from './stops.js';
import { anchorAt, type Grip, gripAt, pixelsBetween } from './targets.js';
import { edit } from './work.js';

/** The share of the distance that one step of zoom leaves. */
const ZOOMS: Record<string, number> = { '+': 0.8, '=': 0.8, '-': 1.25, _: 1.25 };
/** The keys that carry a point. Any other, but a zoom, puts it down. */
const CARRYING = /^(Arrow\w+|Shift|Control|Meta)$/;
/** Milliseconds that the crosshair rests before its place is spoken. */
const RESTING = 400;

/**
 * The keys' pointer. It stays in the middle of the view, and the orbit controls' arrow keys move the mesh under it.
 * It shows while the canvas has the focus, unless a pointer gave it that: then Enter and Delete are plain shortcuts.
 */
export class Crosshair {
  private held?: Grip;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly app: App) {
    const { store, stage } = app;
    const { canvas } = stage;
    let byKeys = true;
    const show = (): void => store.set({ aiming: byKeys && document.activeElement === canvas });
    const hear = ({ type, key }: Partial<KeyboardEvent>): void => {
      byKeys = type === 'keydown' && (byKeys || key === 'Tab' || store.state.aiming);
      show();
    };
    addEventListener('keydown', hear, { capture: true });
    addEventListener('pointerdown', hear, { capture: true });
    canvas.addEventListener('focus', show);
    canvas.addEventListener('blur', show);
    canvas.addEventListener('keydown', (event) => {
      if (!this.take(event)) return;
      event.preventDefault();
      event.stopPropagation();
    });
    stage.eye.controls.addEventListener('change', () => store.state.aiming && this.follow());
    store.watch(['aiming'], ({ aiming }) => {
      byKeys ||= aiming;
      if (aiming) this.follow();
      else this.leave();
    });
    // A point in hand means nothing on another surface.
    store.watch(['mesh'], () => this.hold(undefined));
    store.watch(['mesh', 'work', 'sources', 'mode'], ({ aiming }) => aiming && this.label());
  }

  private get spot(): Spot {
    return this.app.stage.middle;
  }

  /** Returns whether the key was used. Any other goes on to the shortcuts. */
  private take(event: KeyboardEvent): boolean {
    const { key, shiftKey, repeat } = event;
    const { aiming, warped } = this.app.store.state;
    const isPlain = !event.ctrlKey && !event.metaKey && !event.altKey;
    if (isPlain && key in ZOOMS) {
      this.app.stage.zoom(ZOOMS[key]);
      return true;
    }
    if (!aiming || warped) return false;
    const isPress = key === 'Enter' || key === ' ';
    if (repeat && (isPress || key === 'Delete')) return true;
    if (this.held) {
      if (!CARRYING.test(key)) this.putDown(key === 'Escape');
      return isPress || key === 'Escape';
    }
    if (!isPlain) return false;
    if (key === 'Enter') return this.press(shiftKey);
    if (key === 'Delete') return this.remove();
    if (key === ' ') this.pickUp();
    else if (key.toUpperCase() === 'N') this.goOn(shiftKey ? -1 : 1);
    else return false;
    return true;
  }

  /** On the anchor that was just placed, Enter is left to finish the curve. */
  private press(shiftKey: boolean): boolean {
    const { app, spot } = this;
    const { work, placing } = app.store.state;
    const anchor = placing ? undefined : anchorAt(app, spot);
    if (anchor && anchor.curve.id === work.active && anchor.index === anchor.curve.anchors.length - 1) {
      if (anchor.index === 0) app.messages.say('This is the first point. Aim elsewhere for the next.');
      return false;
    }
    click(app, { ...spot, shiftKey });
    return true;
  }

  private remove(): boolean {
    const { app, spot } = this;
    const grip = gripAt(app, spot);
    if (!grip) return removeSources(app, spot);
    if ('landmark' in grip) edit(app, 'deleteLandmarks', [grip.landmark.id]);
    else edit(app, 'deleteAnchor', grip.curve.id, grip.index);
    app.messages.say(`${nameOfGrip(grip)} is deleted.`);
    return true;
  }

  private hold(grip: Grip | undefined): void {
    this.held = grip;
    this.app.store.set({ holding: grip !== undefined });
  }

  private pickUp(): void {
    const { store, messages } = this.app;
    this.hold(gripAt(this.app, this.spot));
    if (this.held) messages.say(`${nameOfGrip(this.held)} is picked up. Enter puts it down, and Escape puts it back.`);
    else if (store.state.mode === 'distance') messages.note('To move a source, remove it and place another.');
    else messages.note('There is no point here to move. N goes to the next one.');
  }

  private putDown(cancel = false): void {
    if (!this.held) return;
    edit(this.app, 'endDrag', { cancel });
    this.app.messages.say(`${nameOfGrip(this.held)} is put ${cancel ? 'back' : 'down'}.`);
    this.hold(undefined);
  }

  private goOn(step: 1 | -1): void {
    const { store, stage, messages } = this.app;
    const stops = stopsOf(store.state);
    const away = stops.map((position) => pixelsBetween(stage.spotOf(position), this.spot));
    const nearest = away.reduce((best, pixels, i) => (pixels < away[best] ? i : best), 0);
    const next = away[nearest] < 1 ? nearest + step : Math.min(step, 0);
    if (stops.length > 0) stage.centreOn(stops[(next + stops.length) % stops.length]);
    else messages.note('There is no point to go to yet.');
  }

  private follow(): void {
    const { app, held, spot } = this;
    clearTimeout(this.timer);
    if (app.store.state.warped) return;
    if (held) drag(app, held, spot);
    else hover(app, spot);
    this.label();
    this.timer = setTimeout(() => {
      const words = ['#crosshair', '#probe'].map((selector) => find(selector).textContent);
      app.messages.say(words.filter(Boolean).join(': '));
    }, RESTING);
  }

  private label(): void {
    find('#crosshair span').textContent = whatIsAt(this.app, this.spot);
  }

  private leave(): void {
    clearTimeout(this.timer);
    this.putDown();
    hover(this.app, undefined);
  }
}
