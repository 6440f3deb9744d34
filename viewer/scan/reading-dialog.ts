/** Asks what must be known before a scan is read: which series, what spacing, and how much of it. */
import type { Vec3 } from '../../src/index.js';
import type { ScanInfo } from '../../src/io/index.js';
import { button, element, field, typed } from '../panel/dom.js';
import { gridText, numberBox } from './controls.js';
import type { Reading } from './protocol.js';

/** Up to this, a scan is read whole with no question: 512 by 512 by 600, or 300 MB at 16 bits. */
const EASY_VOXELS = 512 * 512 * 600;
/** Browsers refuse arrays of much over 2 GB. */
const MOST_VOXELS = 1e9;
const AXES = ['Columns', 'Rows', 'Slices'];

function countOf(size: readonly number[]): number {
  return size[0] * size[1] * size[2];
}

/** The finest way is shrunk by `factor`, and the others only to about that size: thick slices have no detail to spare. */
export function shrinkOf(factor: number, spacing: Vec3): Vec3 {
  const finest = Math.min(...spacing);
  return spacing.map((length) => Math.max(1, Math.round(factor * (finest / length || 1)))) as Vec3;
}

export function easyFactor({ size, spacing = [1, 1, 1] }: ScanInfo): number {
  let factor = 1;
  while (countOf(size) / countOf(shrinkOf(factor, spacing)) > EASY_VOXELS) factor++;
  return factor;
}

export function needsAsking(infos: ScanInfo[]): boolean {
  return infos.length > 1 || !infos[0].spacing || countOf(infos[0].size) > EASY_VOXELS;
}

function seriesList(infos: ScanInfo[], chosen: ScanInfo, onChoose: (info: ScanInfo) => void): HTMLElement {
  const rows = infos.map((info) => {
    const radio = element('input', { type: 'radio', name: 'series', checked: info === chosen });
    radio.addEventListener('change', () => onChoose(info));
    const title = element('b', {}, info.description || info.id);
    const facts = element('span', { className: 'muted' }, `${info.format}, ${gridText(info.size, info.spacing)}`);
    return element('label', { title: info.id }, radio, element('span', {}, title, facts));
  });
  return element(
    'div',
    { className: 'series', role: 'radiogroup', ariaLabel: 'Series', hidden: rows.length < 2 },
    ...rows,
  );
}

/** The spacing, the crop and the shrinking of one series. Crops are counted from 1 here, with both ends kept. */
class Extent {
  readonly parts: HTMLElement[];
  private readonly spacing = AXES.map((axis) =>
    numberBox({
      min: '1e-9',
      required: true,
      ariaLabel: `Millimetres between ${axis.toLowerCase()}`,
      placeholder: axis,
    }),
  );
  private readonly ends = AXES.map((axis) =>
    ['from', 'to'].map((end) => numberBox({ min: '1', step: '1', required: true, ariaLabel: `${axis} ${end}` })),
  );
  private readonly shrink = numberBox({ min: '1', step: '1', required: true });
  private readonly doubt = element('p');
  private readonly outcome = element('p', { className: 'muted', role: 'status' });
  private readonly more = element('details');
  private stated?: Vec3;

  constructor() {
    const row = (title: string, boxes: HTMLElement[]): HTMLElement =>
      element('div', { className: 'field' }, title, element('div', { className: 'row' }, ...boxes));
    this.more.append(
      element('summary', {}, 'Crop and shrink'),
      ...AXES.map((axis, i) => row(axis, [this.ends[i][0], element('span', {}, 'to'), this.ends[i][1]])),
      field('Shrink by', this.shrink),
      this.outcome,
    );
    this.parts = [this.doubt, row('Spacing, mm', this.spacing), this.more];
    for (const part of this.parts) part.addEventListener('input', () => this.tell());
  }

  get reading(): Omit<Reading, 'series'> {
    const spacing = this.spacing.map((box) => box.valueAsNumber) as Vec3;
    const isStated = this.stated?.every((length, axis) => typed(length) === this.spacing[axis].value);
    const [from, to] = [0, 1].map((end) => this.ends.map((boxes) => boxes[end].valueAsNumber + end - 1) as Vec3);
    return {
      spacing: isStated ? undefined : spacing,
      crop: { from, to },
      shrink: shrinkOf(this.shrink.valueAsNumber, spacing),
    };
  }

  show(info: ScanInfo, earlier?: Reading): void {
    const { size, spacing } = info;
    const isLarge = countOf(size) > EASY_VOXELS;
    this.stated = spacing;
    for (const [axis, [from, to]] of this.ends.entries()) {
      this.spacing[axis].value = typed((earlier?.spacing ?? spacing)?.[axis]);
      Object.assign(from, { max: size[axis], value: (earlier?.crop?.from[axis] ?? 0) + 1 });
      Object.assign(to, { max: size[axis], value: earlier?.crop?.to[axis] ?? size[axis] });
    }
    this.shrink.valueAsNumber = earlier?.shrink ? Math.max(...earlier.shrink) : easyFactor(info);
    this.doubt.textContent = [
      spacing ? '' : 'The files do not say how large a voxel is. Every length depends on the spacing that you give.',
      isLarge ? `At ${gridText(size)}, it is large for a page. Crop it, or shrink it and lose fine detail.` : '',
    ]
      .join(' ')
      .trim();
    this.doubt.hidden = !this.doubt.textContent;
    this.more.open = isLarge || earlier !== undefined;
    this.tell();
  }

  private tell(): void {
    const { shrink = [1, 1, 1] } = this.reading;
    const size = this.ends.map(([from, to], axis) => {
      to.min = from.value;
      return Math.max(1, Math.floor((to.valueAsNumber - from.valueAsNumber + 1) / shrink[axis]));
    });
    const count = countOf(size);
    this.shrink.setCustomValidity(count > MOST_VOXELS ? 'A page holds a billion voxels at most.' : '');
    this.outcome.textContent = Number.isFinite(count) ? `That leaves ${gridText(size)}.` : '';
  }
}

/** Gives nothing if the user cancels. The largest series is offered first. */
export function askReading(infos: ScanInfo[], earlier?: Reading): Promise<Reading | undefined> {
  let chosen =
    infos.find(({ number }) => number === earlier?.series) ??
    infos.reduce((best, info) => (countOf(info.size) > countOf(best.size) ? info : best));
  const extent = new Extent();
  extent.show(chosen, earlier);
  const title = infos.length > 1 ? `Choose one of ${infos.length} series or volumes` : 'Read the scan';
  const dialog = element('dialog', { className: 'reading', ariaLabel: title });
  const list = seriesList(infos, chosen, (info) => {
    chosen = info;
    extent.show(info);
  });
  const buttons = [
    element('button', { value: 'read', className: 'primary' }, 'Read'),
    button('Cancel', () => dialog.close()),
  ];
  const parts = [element('h2', {}, title), list, ...extent.parts, element('div', { className: 'row end' }, ...buttons)];
  dialog.append(element('form', { method: 'dialog', className: 'stack' }, ...parts));
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener('close', () => {
      dialog.remove();
      resolve(dialog.returnValue ? { series: chosen.number, ...extent.reading } : undefined);
    });
  });
}
