/** A cohort's scores on two modes. Both axes have one scale, so that distances in the picture are true. */

import { roundStep } from '../../src/mesh/wording.js';
import { figure, multiples } from '../app/numbers.js';
import { element, svgElement } from '../panel/dom.js';
import type { CohortView } from './protocol.js';

const [WIDTH, HEIGHT] = [304, 220];
/** Room round the dots. It is half a slider's thumb and a little more, so the slider beneath runs along the axis. */
const MARGIN = 10;
/** How near a pointer must come to a dot to name it. */
const REACH = 24;
const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1, Home: -1e9, End: 1e9 };

export interface Axes {
  across: number;
  up: number;
  /** The scores that the plot must span from left to right. */
  range: [low: number, high: number];
}

/** The open specimen. `member` is its place, if it is one of the cohort. */
export interface Own {
  scores: number[];
  member?: number;
}

interface Dot {
  name: string;
  notes: string[];
  scores: [across: number, up: number];
  circle: SVGElement;
}

export function spanOf(values: readonly number[]): [low: number, high: number] {
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

function notesOn({ outliers, fitBetterMirrored }: CohortView, id: string): string[] {
  return [
    ...(outliers.includes(id) ? ['outlier'] : []),
    ...(fitBetterMirrored.includes(id) ? ['fits better mirrored'] : []),
  ];
}

export class Plot {
  private readonly svg = svgElement('svg', {
    viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
    tabindex: 0,
    role: 'listbox',
    'aria-label': 'Scores of the specimens. Arrow keys go from one to the next.',
  });
  private readonly tip = element('p', { className: 'tip', hidden: true, ariaHidden: 'true' });
  readonly root = element('div', { className: 'scores' }, this.svg, this.tip);
  private readonly trail = svgElement('path', { class: 'trail' });
  /** From left to right. */
  private dots: Dot[] = [];
  private named?: Dot;
  private own?: Dot;
  private frame = { x: 0, y: 0, perPixel: 1 };

  constructor() {
    const { svg } = this;
    for (const type of ['pointermove', 'pointerdown'] as const)
      svg.addEventListener(type, (event) => this.name(this.dotAt(event)));
    svg.addEventListener('pointerleave', ({ pointerType }) => pointerType === 'touch' || this.name(undefined));
    svg.addEventListener('focus', () => this.name(this.named ?? this.own ?? this.dots[0]));
    svg.addEventListener('blur', () => this.name(undefined));
    svg.addEventListener('keydown', (event) => {
      if (!(event.key in STEPS)) return;
      event.preventDefault();
      const place = this.dots.indexOf(this.named as Dot) + STEPS[event.key];
      this.name(this.dots[Math.max(0, Math.min(place, this.dots.length - 1))]);
    });
  }

  draw(cohort: CohortView, { across, up, range }: Axes, own: Own | undefined): void {
    const specimens = cohort.ids.map((name, i) => ({ name, notes: notesOn(cohort, name), row: cohort.scores[i] }));
    if (own && own.member === undefined) specimens.push({ name: 'This mesh', notes: [], row: own.scores });
    const [low, high] = spanOf(specimens.map(({ row }) => row[up] ?? 0));
    const perPixel = Math.max((range[1] - range[0]) / (WIDTH - 2 * MARGIN), (high - low) / (HEIGHT - 4 * MARGIN));
    this.frame = { x: (range[0] + range[1]) / 2, y: (low + high) / 2, perPixel };
    const ownPlace = own && (own.member ?? specimens.length - 1);
    const dots = specimens.map(({ name, notes, row }, i): Dot => {
      const scores: Dot['scores'] = [row[across], row[up] ?? 0];
      const [cx, cy] = this.spotOf(scores);
      const circle = svgElement('circle', { id: `dot-${i}`, cx, cy, r: i === ownPlace ? 5.5 : 3.2, role: 'option' });
      circle.classList.toggle('flagged', notes.length > 0);
      circle.classList.toggle('own', i === ownPlace);
      const all = i === own?.member ? ['this mesh', ...notes] : notes;
      circle.ariaLabel = [name, ...all, ...scores.map((score) => figure(score, 4))].join(', ');
      return { name, notes: all, scores, circle };
    });
    this.name(undefined);
    this.own = dots[ownPlace ?? -1];
    this.dots = dots.toSorted((a, b) => a.scores[0] - b.scores[0]);
    this.svg.replaceChildren(...this.grid());
    for (const { circle } of this.dots) this.svg.append(circle);
    this.svg.append(this.trail, ...(this.own ? [this.own.circle] : []));
  }

  /** Draws a line from the open specimen to the score that it is warped to, which ends in a diamond. */
  markWarp(score: number | undefined): void {
    const from = this.own?.scores;
    const path = (own: Dot['scores'], to: number): string =>
      `M${this.spotOf(own)}H${this.spotOf([to, 0])[0]}m-6 0 6-6 6 6-6 6z`;
    this.trail.setAttribute('d', from && score !== undefined ? path(from, score) : '');
  }

  private spotOf([across, up]: Dot['scores']): [x: number, y: number] {
    const { x, y, perPixel } = this.frame;
    return [WIDTH / 2 + (across - x) / perPixel, HEIGHT / 2 - (up - y) / perPixel];
  }

  private grid(): SVGElement[] {
    const { x, y, perPixel } = this.frame;
    const step = roundStep(WIDTH * perPixel, 8);
    const ticks = (middle: number, pixels: number): number[] =>
      multiples(step, middle - (perPixel * pixels) / 2, middle + (perPixel * pixels) / 2);
    const rule = (d: string, tick: number): SVGElement =>
      svgElement('path', { d, class: tick === 0 ? 'axis' : 'rule' });
    const columns = ticks(x, WIDTH - 36).flatMap((tick) => {
      const [at] = this.spotOf([tick, 0]);
      return [
        rule(`M${at} 0V${HEIGHT - 16}`, tick),
        svgElement('text', { x: at, y: HEIGHT - 5, class: 'mid' }, `${tick}`),
      ];
    });
    const rows = ticks(y, HEIGHT - 40).flatMap((tick) => {
      const [, at] = this.spotOf([0, tick]);
      return [rule(`M0 ${at}H${WIDTH}`, tick), svgElement('text', { x: 4, y: at - 3 }, `${tick}`)];
    });
    return [...columns, ...rows].map((part) => Object.assign(part, { ariaHidden: 'true' }));
  }

  private dotAt({ clientX, clientY }: PointerEvent): Dot | undefined {
    const { left, top, width } = this.svg.getBoundingClientRect();
    const away = ({ scores }: Dot): number => {
      const [x, y] = this.spotOf(scores);
      return Math.hypot(left + (x * width) / WIDTH - clientX, top + (y * width) / WIDTH - clientY);
    };
    const nearest = this.dots.reduce((best, dot) => (away(dot) < away(best) ? dot : best));
    return away(nearest) <= REACH ? nearest : undefined;
  }

  private name(dot: Dot | undefined): void {
    const { svg, tip } = this;
    this.named?.circle.removeAttribute('aria-selected');
    this.named = dot;
    tip.hidden = !dot;
    svg.setAttribute('aria-activedescendant', dot?.circle.id ?? '');
    if (!dot) return;
    dot.circle.ariaSelected = 'true';
    const lines = [dot.scores.map((score) => figure(score, 4)).join(', '), dot.notes.join(', ')];
    tip.replaceChildren(element('b', {}, dot.name), ...lines.map((line) => element('span', {}, line)));
    const [x, y] = this.spotOf(dot.scores);
    const across = (100 * x) / WIDTH;
    // Outward, where it covers the fewest dots.
    const shift = y > HEIGHT / 2 ? '12px' : 'calc(-100% - 12px)';
    Object.assign(tip.style, { left: `${across}%`, top: `${(100 * y) / HEIGHT}%`, translate: `${-across}% ${shift}` });
  }
}
