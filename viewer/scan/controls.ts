/** Small controls that the scan's panels share. */
import { element, find, svgElement } from '../panel/dom.js';
import { explain } from '../panel/groups.js';
import type { Topic } from '../panel/words.js';
import type { Desk } from './desk.js';

/** Adds a folding group that shows while a scan is open. */
export function scanGroup(desk: Desk, title: Topic, open: boolean, ...children: Node[]): HTMLDetailsElement {
  const group = element(
    'details',
    { className: 'scan', open, hidden: true },
    element('summary', {}, title),
    ...children,
  );
  find('[data-slot=results]').before(title === 'Surface' ? explain(group, title, 'Filters') : explain(group, title));
  desk.watch([], () => {
    group.hidden = false;
  });
  desk.onClose(() => {
    group.hidden = true;
  });
  return group;
}

export function slider(min: number, max: number, step: number, onInput: (value: number) => void): HTMLInputElement {
  const input = element('input', { type: 'range', min: `${min}`, max: `${max}`, step: `${step}` });
  input.addEventListener('input', () => onInput(input.valueAsNumber));
  return input;
}

export function numberBox(properties: Partial<HTMLInputElement> = {}): HTMLInputElement {
  return element('input', { type: 'number', step: 'any', ...properties });
}

/** A number with no more digits than matter over a span of this width. */
export function rounded(value: number, width: number): number {
  const digit = 10 ** Math.floor(Math.log10(width / 300));
  return Number((Math.round(value / digit) * digit).toPrecision(12));
}

/** A chart whose coordinates run from 0 to 1, rightward and downward. */
export function chart(): { svg: SVGElement; showCounts: (counts: number[]) => void } {
  const svg = svgElement('svg', { viewBox: '0 0 1 1', preserveAspectRatio: 'none', 'aria-hidden': 'true' });
  const bars = svg.appendChild(svgElement('path', { class: 'counts' }));
  const showCounts = (counts: number[]): void => {
    // On a plain scale, the air would flatten all the rest.
    const top = Math.log1p(Math.max(...counts, 1));
    const steps = counts.map((count, bin) => `V${1 - Math.log1p(count) / top}H${(bin + 1) / counts.length}`);
    bars.setAttribute('d', `M0 1${steps.join('')}V1Z`);
  };
  return { svg, showCounts };
}

export function gridText(size: readonly number[], spacing?: readonly number[]): string {
  const lengths = spacing?.map((length) => Number(length.toPrecision(3))).join(' × ');
  return `${size.join(' × ')} voxels${lengths ? ` of ${lengths}\u00a0mm` : ''}`;
}
