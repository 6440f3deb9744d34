/** Three slices square to the patient's axes, however the scan lies, and seen as radiologists see them. */
import type { Vec3 } from '../../src/index.js';
import { button, element, field, fillOptions, find } from '../panel/dom.js';
import { numberBox, rounded, scanGroup, slider } from './controls.js';
import type { Desk, OpenScan, ScanState } from './desk.js';
import { chosenPoints, marksOf } from './marks.js';
import type { Sheet, Slice, Span } from './protocol.js';
import { positionAt } from './sheet.js';
import { paintSlice } from './slice-picture.js';

/** `letters` are the directions at the left, right, top and bottom. */
const PLANES = [
  { name: 'Axial', axis: 2, across: 0, down: 1, downSign: 1, letters: 'RLAP' },
  { name: 'Coronal', axis: 1, across: 0, down: 2, downSign: -1, letters: 'RLSI' },
  { name: 'Sagittal', axis: 0, across: 1, down: 2, downSign: -1, letters: 'APSI' },
];

/** The usual windows for CT: their centres and widths in Hounsfield units. */
const CT_WINDOWS: Record<string, [centre: number, width: number]> = {
  bone: [400, 1800],
  'soft tissue': [50, 400],
  brain: [40, 80],
  lung: [-600, 1500],
};

/** Room for the letters, in the page's pixels on each side. */
const MARGIN = 14;

function greysOf(centre: number, width: number): Span {
  return [centre - width / 2, centre + width / 2];
}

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
  private readonly canvas = element('canvas', { role: 'img' });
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
    canvas.addEventListener('contextmenu', (event) => event.preventDefault());
    canvas.addEventListener('wheel', (event) => this.scroll(event), { passive: false });
  }

  private begin({ scan }: ScanState): void {
    const { axis, letters } = this.plane;
    const { bounds, strides } = scan.summary;
    const name = isOriented(scan) ? this.plane.name : ['YZ', 'XZ', 'XY'][axis];
    this.title.textContent = name;
    this.canvas.ariaLabel = `${name} slice`;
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

  /** The value under the pointer, or else where the slice is. */
  private tell(value = Number.NaN): void {
    if (!this.desk.state) return;
    const { cursor, scan } = this.desk.state;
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

  /** The first button moves the cross, and the second the window. */
  private point({ offsetX, offsetY, movementX, movementY, buttons }: PointerEvent): void {
    const { desk, slice, canvas } = this;
    if (!desk.state || !slice) return;
    const { sheet, values } = slice;
    const [x, y] = [offsetX, offsetY].map((offset) => (offset * sheet.width) / canvas.clientWidth);
    const [black, white] = desk.state.greys;
    if (buttons === 1) {
      const place = desk.state.cursor[sheet.axis];
      moveCursor(desk, positionAt(sheet, x, y).with(sheet.axis, place) as Vec3);
    } else if (buttons === 2) {
      const width = (white - black) * Math.exp(movementX / 200);
      desk.set({ greys: greysOf((black + white) / 2 + (movementY * width) / 200, width) });
    }
    this.tell(x >= 0 && x < sheet.width ? values[Math.floor(y) * sheet.width + Math.floor(x)] : undefined);
  }

  private enlarge(): void {
    this.title.ariaPressed = String(this.figure.classList.toggle('large'));
  }
}

function windowControls(desk: Desk): void {
  const presets = element('select');
  const centre = numberBox({ required: true });
  const width = numberBox({ required: true, min: '1e-30' });
  const greysNamed = (name: string, { scan }: ScanState): Span =>
    name in CT_WINDOWS ? greysOf(...CT_WINDOWS[name]) : scan.summary.span;
  presets.onchange = () => desk.state && desk.set({ greys: greysNamed(presets.value, desk.state) });
  for (const box of [centre, width]) {
    box.onchange = () => {
      if (centre.reportValidity() && width.reportValidity())
        desk.set({ greys: greysOf(centre.valueAsNumber, width.valueAsNumber) });
    };
  }
  desk.watch(['greys'], (state) => {
    const [black, white] = state.greys;
    const names = ['all values', ...('bone' in state.scan.summary.presets ? Object.keys(CT_WINDOWS) : [])];
    const name = names.find((each) => `${greysNamed(each, state)}` === `${state.greys}`);
    fillOptions(
      presets,
      (name ? names : [...names, 'your own']).map((each) => [each, each]),
    );
    presets.value = name ?? 'your own';
    centre.valueAsNumber = rounded((black + white) / 2, white - black);
    width.valueAsNumber = rounded(white - black, white - black);
  });
  const tip = element('p', { className: 'muted' }, 'Or right-drag on a slice.');
  scanGroup(desk, 'Slices', false, field('Window', presets), field('Centre', centre), field('Width', width), tip);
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
