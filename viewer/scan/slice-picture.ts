/** Paints one slice: its greys, then the surface's outline or what a new one would hold, the cross, and the marks. */
import type { Vec3 } from '../../src/index.js';
import { INK_COLOR } from '../scene/palette.js';
import { isPending, type ScanState } from './desk.js';
import type { Mark } from './marks.js';
import type { Recipe, Sheet, Slice } from './protocol.js';
import { pixelAt } from './sheet.js';

const OUTLINE_COLOR = '#ffb000';
const CROSS_COLOR = 'rgb(86 180 233 / 0.7)';
/** Tints what is inside, during a preview. */
const TINT: Vec3 = [255, 176, 0];
/** A mark is solid within half a voxel of the slice, and a faint ring within this many. */
const NEARBY = 3;

type Pen = CanvasRenderingContext2D;

function isInside({ take, level }: Recipe, value: number): boolean {
  return take === 'level' ? value >= level : take === 'labels' ? value > 0 : value === take;
}

function paintGreys(pen: Pen, { sheet, values }: Slice, state: ScanState): void {
  const image = new ImageData(sheet.width, sheet.height);
  const { data } = image;
  const [black, white] = state.greys;
  const isTinted = isPending(state);
  for (let at = 0; at < values.length; at++) {
    const grey = 255 * Math.max(0, Math.min((values[at] - black) / (white - black), 1));
    const share = isTinted && isInside(state.recipe, values[at]) ? 0.4 : 0;
    for (let part = 0; part < 3; part++) data[4 * at + part] = grey + share * (TINT[part] - grey);
    data[4 * at + 3] = 255;
  }
  pen.putImageData(image, 0, 0);
}

function stroke(pen: Pen, ends: ArrayLike<number>, strokeStyle: string, lineWidth: number): void {
  pen.beginPath();
  for (let at = 0; at < ends.length; at += 4) {
    pen.moveTo(ends[at], ends[at + 1]);
    pen.lineTo(ends[at + 2], ends[at + 3]);
  }
  Object.assign(pen, { strokeStyle, lineWidth, lineCap: 'round' }).stroke();
}

function paintMark(pen: Pen, sheet: Sheet, { position, color, name }: Mark, stride: number, ratio: number): void {
  const away = Math.abs(position[sheet.axis] - sheet.centre[sheet.axis]) / stride;
  if (away > NEARBY) return;
  const [x, y] = pixelAt(sheet, position);
  const isOn = away <= 0.5;
  Object.assign(pen, { fillStyle: color, strokeStyle: isOn ? INK_COLOR : color, lineWidth: 1.5 * ratio });
  pen.beginPath();
  pen.arc(x, y, (isOn ? 5 : 3.5) * ratio, 0, 2 * Math.PI);
  if (isOn) pen.fill();
  pen.stroke();
  if (!isOn || !name) return;
  Object.assign(pen, { font: `${11 * ratio}px system-ui`, lineWidth: 3 * ratio, lineJoin: 'round' });
  pen.strokeText(name, x + 8 * ratio, y - 6 * ratio);
  pen.fillStyle = '#ffffff';
  pen.fillText(name, x + 8 * ratio, y - 6 * ratio);
}

export function paintSlice(canvas: HTMLCanvasElement, slice: Slice, state: ScanState, marks: Mark[]): void {
  const { sheet } = slice;
  const { width, height } = sheet;
  const pen = Object.assign(canvas, { width, height }).getContext('2d') as Pen;
  const ratio = width / (canvas.clientWidth || width);
  paintGreys(pen, slice, state);
  if (!isPending(state)) stroke(pen, slice.outline, OUTLINE_COLOR, ratio);
  const [x, y] = pixelAt(sheet, state.cursor);
  const gap = 9 * ratio;
  stroke(pen, [0, y, x - gap, y, x + gap, y, width, y, x, 0, x, y - gap, x, y + gap, x, height], CROSS_COLOR, ratio);
  for (const mark of marks) paintMark(pen, sheet, mark, state.scan.summary.strides[sheet.axis], ratio);
}
