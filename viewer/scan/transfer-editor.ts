/** The transfer function as a line over the histogram, with a handle on each knot. */
import { colorMap } from '../../src/io/fields/color-maps.js';
import { element, svgElement } from '../panel/dom.js';
import { chart, rounded } from './controls.js';
import type { Desk, ScanState } from './desk.js';
import { type Knot, weightAt } from './transfer.js';
import { colorPlace } from './volume.js';

const ARROWS: Record<string, Knot> = {
  ArrowLeft: [-0.01, 0],
  ArrowRight: [0.01, 0],
  ArrowUp: [0, 0.02],
  ArrowDown: [0, -0.02],
};

const within = (value: number, low = 0, high = 1): number => Math.max(low, Math.min(value, high));

function knotAt(area: HTMLElement, { clientX, clientY }: MouseEvent): Knot {
  const { left, bottom, width, height } = area.getBoundingClientRect();
  return [within((clientX - left) / width), within((bottom - clientY) / height)];
}

/** The handle of whichever knot is at `index`. A knot stays between its neighbours, and two knots always stay. */
function handleOf(desk: Desk, area: HTMLElement, index: number): HTMLElement {
  const handle = element('button', { type: 'button', className: 'knot' });
  const knots = (): Knot[] => desk.state?.knots ?? [];
  const move = ([place, weight]: Knot): void => {
    const moved: Knot = [within(place, knots()[index - 1]?.[0], knots()[index + 1]?.[0]), within(weight)];
    desk.set({ knots: knots().with(index, moved) });
  };
  const remove = (): void => desk.set({ knots: knots().length > 2 ? knots().toSpliced(index, 1) : knots() });
  const split = (): void => {
    const at = Math.min(index + 1, knots().length - 1);
    const halfway = knots()[at].map((part, k) => (part + knots()[at - 1][k]) / 2) as Knot;
    desk.set({ knots: knots().toSpliced(at, 0, halfway) });
  };
  handle.onpointerdown = ({ pointerId }) => handle.setPointerCapture(pointerId);
  handle.onpointermove = (event) => handle.hasPointerCapture(event.pointerId) && move(knotAt(area, event));
  handle.ondblclick = remove;
  handle.onkeydown = (event) => {
    const [step, [place, weight]] = [ARROWS[event.key], knots()[index]];
    if (step) move([place + step[0], weight + step[1]]);
    else if (event.key === 'Delete' || event.key === 'Backspace') remove();
    else if (event.key === 'Enter') split();
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  return handle;
}

function gradientOf({ knots, mode, colorMap: name }: ScanState): string {
  const colorAt = colorMap(name);
  const stops = Array.from({ length: 41 }, (_, i) => {
    const color = colorAt(mode === 'composite' ? colorPlace(knots, i / 40) : weightAt(knots, i / 40));
    return `rgb(${color.map((part) => Math.round(255 * part))})`;
  });
  return `linear-gradient(to right, ${stops})`;
}

export function transferEditor(desk: Desk): HTMLElement {
  const { svg, showCounts } = chart();
  const line = svg.appendChild(svgElement('path', { class: 'line' }));
  const area = element('div', { className: 'graph' }, svg);
  const colors = element('div', { className: 'colors' });
  const ends = element('div', { className: 'row spread muted' });
  const handles: HTMLElement[] = [];
  svg.addEventListener('click', (event) => {
    desk.set({ knots: [...(desk.state?.knots ?? []), knotAt(area, event)].sort((a, b) => a[0] - b[0]) });
  });
  desk.watch(['knots', 'colorMap', 'mode'], (state) => {
    const { knots, scan } = state;
    const [low, high] = scan.summary.span;
    if (knots.length === 0) return;
    for (const spare of handles.splice(knots.length)) {
      if (spare === document.activeElement) handles.at(-1)?.focus();
      spare.remove();
    }
    while (handles.length < knots.length) handles.push(area.appendChild(handleOf(desk, area, handles.length)));
    for (const [i, [place, weight]] of knots.entries()) {
      const title = `${Math.round(100 * weight)}% at ${rounded(low + place * (high - low), high - low)}`;
      Object.assign(handles[i], { title, ariaLabel: `Point ${i + 1}: ${title}` });
      Object.assign(handles[i].style, { left: `${100 * place}%`, bottom: `${100 * weight}%` });
    }
    const corners = [[0, weightAt(knots, -1)], ...knots, [1, weightAt(knots, 2)]];
    line.setAttribute('d', `M${corners.map(([place, weight]) => `${place} ${1 - weight}`).join('L')}`);
    colors.style.background = gradientOf(state);
    showCounts(scan.summary.histogram);
    const texts = [rounded(low, high - low), 'Drag a point, or click to add', rounded(high, high - low)];
    ends.replaceChildren(...texts.map((text) => element('span', {}, `${text}`)));
  });
  const keys = element('p', { className: 'muted keyed' }, 'Arrows move it, Enter adds one, Delete removes it.');
  const parts = [area, colors, ends, keys];
  return element('div', { className: 'transfer', role: 'group', ariaLabel: 'Transfer function' }, ...parts);
}
