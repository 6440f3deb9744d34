/** Three slices square to the patient's axes, however the scan lies, and seen as radiologists see them. */
import type { Vec3 } from '../../src/index.js';
import { button, element, find } from '../panel/dom.js';
import { rounded, slider } from './controls.js';
import type { Desk, OpenScan, ScanState } from './desk.js';
import { chosenPoints, marksOf } from './marks.js';
import type { Sheet, Slice } from './protocol.js';
import { pixelAt, positionAt } from './sheet.js';
import { paintSlice } from './slice-picture.js';
import { greysOf, windowControls } from './window.js';

/** `letters` are the directions at the left, right, top and bottom. */
const PLANES = [
  { name: 'Axial', axis: 2, across: 0, down: 1, downSign: 1, letters: 'RLAP' },
  { name: 'Coronal', axis: 1, across: 0, down: 2, downSign: -1, letters: 'RLSI' },
  { name: 'Sagittal', axis: 0, across: 1, down: 2, downSign: -1, letters: 'APSI' },
];

/** Room for the letters, in the page's pixels on each side. */
const MARGIN = 14;

/** A stack of plain pictures does not say which way its subject lay. */
function isOriented({ info }: OpenScan): boolean {
  return info.format !== 'TIFF' && info.spacing !== undefined;
}

function moveCursor(desk: Desk, position: Vec3): void {
  if (!desk.state) return;
  const { min, max } = desk.state.scan.summary.bounds;
  desk.set({ cursor: position.map((part, axis) => Math.max(min[axis], Math.min(part, max[axis]))) as Vec3 });
}

class SliceView {
  readonly figure = element('figure', { className: 'slice' });
  private readonly canvas = element('canvas', { role: 'application', tabIndex: 0 });
  private readonly title = button('', () => this.enlarge());
  private readonly readout = element('span', { className: 'figure' });
  private readonly letters = ['left', 'right', 'top', 'bottom'].map((className) => element('b', { className }));
  private readonly track = slider(0, 1, 1, (place) => this.moveTo(place));
  private slice?: Slice;
  private refresh?: () => void;

  constructor(
    private readonly desk: Desk,
    private readonly plane: (typeof PLANES)[number],
  ) {
    const { canvas, figure } = this;
    const caption = element('figcaption', { className: 'row spread' }, this.title, this.readout);
    figure.append(caption, element('div', { className: 'picture' }, canvas, ...this.letters), this.track);
    Object.assign(this.title, { title: 'Enlarge', ariaPressed: 'false' });
    desk.watch([], (state) => this.begin(state));
    desk.watch(['cursor'], (state) => this.follow(state));
    desk.watch(['made'], () => this.refresh?.());
    desk.watch(['greys', 'recipe'], () => this.paint());
    desk.app.store.watch(['work', 'sources', 'mode'], () => this.paint());
    desk.onClose(() => {
      Object.assign(this, { slice: undefined, refresh: undefined });
      canvas.width = 0;
    });
    new ResizeObserver(() => this.refresh?.()).observe(canvas);
    canvas.addEventListener('pointerdown', (event) => {
      canvas.setPointerCapture(event.pointerId);
      this.point(event);
    });
    canvas.addEventListener('pointermove', (event) => this.point(event));
    canvas.addEventListener('pointerleave', () => this.tell());
    canvas.addEventListener('keydown', (event) => this.step(event));
    for (const type of ['focus', 'blur']) canvas.addEventListener(type, () => this.tell());
    canvas.addEventListener('contextmenu', (event) => event.preventDefault());
    canvas.addEventListener('wheel', (event) => this.scroll(event), { passive: false });
  }

  private begin({ scan }: ScanState): void {
    const { axis, letters } = this.plane;
    const { bounds, strides } = scan.summary;
    const name = isOriented(scan) ? this.plane.name : ['YZ', 'XZ', 'XY'][axis];
    this.title.textContent = name;
    this.canvas.ariaLabel = `${name} slice. Arrow keys move the cross, and Page Up and Page Down the slice.`;
    for (const [i, letter] of this.letters.entries()) letter.textContent = isOriented(scan) ? letters[i] : '';
    const range = { min: bounds.min[axis], max: bounds.max[axis] + strides[axis] / 1000, step: strides[axis] };
    Object.assign(this.track, range, { ariaLabel: `${name} position` });
    this.refresh = scan.link.latest(async (scanner) => {
      const sheet = this.sheet();
      if (!sheet) return;
      this.figure.ariaBusy = 'true';
      const slice = await scanner.slice(sheet);
      if (this.desk.state?.scan !== scan) return;
      this.slice = slice;
      this.paint();
      if (this.hasKeys) this.tell();
      this.figure.ariaBusy = 'false';
    });
  }

  /** All of the scan, as large as fits. */
  private sheet(): Sheet | undefined {
    const { canvas, plane, desk } = this;
    const ratio = Math.min(devicePixelRatio, 2);
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((side) => Math.round(ratio * side));
    if (!desk.state || width * height === 0) return undefined;
    const { min, max } = desk.state.scan.summary.bounds;
    const centre = min.map((low, axis) => (low + max[axis]) / 2) as Vec3;
    centre[plane.axis] = desk.state.cursor[plane.axis];
    const { axis, across, down, downSign } = plane;
    const fitting = (way: number, side: number): number =>
      (max[way] - min[way]) / Math.max(side - 2 * MARGIN * ratio, 1);
    const pixel = Math.max(fitting(across, width), fitting(down, height));
    return { axis, across, down, downSign, centre, pixel, width, height };
  }

  private follow({ cursor }: ScanState): void {
    const { axis } = this.plane;
    this.track.valueAsNumber = cursor[axis];
    this.tell();
    this.paint();
    if (this.slice?.sheet.centre[axis] !== cursor[axis] || this.figure.ariaBusy === 'true') this.refresh?.();
  }

  private paint(): void {
    const { state, app } = this.desk;
    if (state && this.slice) paintSlice(this.canvas, this.slice, state, marksOf(app.store.state));
  }

  private get hasKeys(): boolean {
    return this.canvas.matches(':focus-visible');
  }

  private valueAt(x: number, y: number): number {
    const { sheet, values } = this.slice ?? {};
    const isWithin = sheet && x >= 0 && x < sheet.width;
    return (isWithin ? values?.[Math.floor(y) * sheet.width + Math.floor(x)] : undefined) ?? Number.NaN;
  }

  /** The value at the pointer's pixel, or at the cross while the keys move that; or else where the slice is. */
  private tell(pointed?: [x: number, y: number]): void {
    if (!this.desk.state) return;
    const { cursor, scan } = this.desk.state;
    const pixel = pointed ?? (this.hasKeys && this.slice && pixelAt(this.slice.sheet, cursor));
    const value = pixel ? this.valueAt(...pixel) : Number.NaN;
    this.readout.ariaLive = this.hasKeys ? 'polite' : 'off';
    const { axis } = this.plane;
    const { span, strides } = scan.summary;
    this.readout.textContent = Number.isNaN(value)
      ? `${'xyz'[axis]} ${rounded(cursor[axis], 100 * strides[axis])} mm`
      : `value ${rounded(value, span[1] - span[0])}`;
  }

  private moveTo(place: number): void {
    const { state } = this.desk;
    if (state) moveCursor(this.desk, state.cursor.with(this.plane.axis, place) as Vec3);
  }

  private scroll(event: WheelEvent): void {
    const [{ state }, { axis }] = [this.desk, this.plane];
    event.preventDefault();
    if (state) this.moveTo(state.cursor[axis] - Math.sign(event.deltaY) * state.scan.summary.strides[axis]);
  }

  private step(event: KeyboardEvent): void {
    const [{ state }, { axis, across, down, downSign }] = [this.desk, this.plane];
    const steps: Record<string, [axis: number, sign: number]> = {
      ArrowLeft: [across, -1],
      ArrowRight: [across, 1],
      ArrowUp: [down, -downSign],
      ArrowDown: [down, downSign],
      PageUp: [axis, 1],
      PageDown: [axis, -1],
    };
    if (!state || !(event.key in steps)) return;
    event.preventDefault();
    const [way, sign] = steps[event.key];
    moveCursor(this.desk, state.cursor.with(way, state.cursor[way] + sign * state.scan.summary.strides[way]) as Vec3);
  }

  /** The first button moves the cross, and the second the window. */
  private point({ offsetX, offsetY, movementX, movementY, buttons }: PointerEvent): void {
    const { desk, slice, canvas } = this;
    if (!desk.state || !slice) return;
    const { sheet } = slice;
    const [x, y] = [offsetX, offsetY].map((offset) => (offset * sheet.width) / canvas.clientWidth);
    const [black, white] = desk.state.greys;
    if (buttons === 1) {
      const place = desk.state.cursor[sheet.axis];
      moveCursor(desk, positionAt(sheet, x, y).with(sheet.axis, place) as Vec3);
    } else if (buttons === 2) {
      const width = (white - black) * Math.exp(movementX / 200);
      desk.set({ greys: greysOf((black + white) / 2 + (movementY * width) / 200, width) });
    }
    this.tell([x, y]);
  }

  private enlarge(): void {
    this.title.ariaPressed = String(this.figure.classList.toggle('large'));
  }
}

/** Brings the slices to the point that was last placed, moved or chosen. */
function followWork(desk: Desk): void {
  let known: string[] = [];
  desk.app.store.watch(['work', 'chosenCurve', 'chosenAnchor', 'chosenLandmark'], (state) => {
    const points = chosenPoints(state);
    const fresh = points.findLast((point) => !known.includes(`${point}`));
    known = points.map((point) => `${point}`);
    if (fresh) moveCursor(desk, fresh);
  });
}

export function slicesPanel(desk: Desk): void {
  const strip = element('section', { id: 'slices', ariaLabel: 'Slices' });
  desk.watch([], () => find('main').after(strip));
  desk.onClose(() => strip.remove());
  strip.append(...PLANES.map((plane) => new SliceView(desk, plane).figure));
  windowControls(desk);
  followWork(desk);
}
