// The scores on the first two modes, as SVG. Both axes have one scale, so that distances on the page are true.
import { brief, counted, roundStep } from '../../mesh/wording.js';
import type { ShapeModes } from '../../shape/types.js';

const PAGE = { width: 760, height: 580 };
const FRAME = { left: 80, top: 44, width: 656, height: 476 };
/** The share of the frame that the points may fill. */
const FILL = 0.88;
const MOST_NAMED = 40;
const LONGEST_NAME = 24;
/** The room that a letter of a name takes, if most are capitals. */
const LETTER = { width: 8, height: 12 };
const COLORS = { plain: '#1f6fb2', flagged: '#c8500a' };

interface Dot {
  id: string;
  x: number;
  y: number;
  isFlagged: boolean;
}

type Box = { left: number; right: number; y: number };

function escaped(text: string): string {
  const legal = text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');
  return legal.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function text(x: number, y: number, content: string, more = ''): string {
  return `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}"${more && ` ${more}`}>${escaped(content)}</text>`;
}

function rangeOf(values: readonly number[]): { middle: number; span: number } {
  const [low, high] = [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b), 0));
  return { middle: (low + high) / 2, span: high - low };
}

/** Multiples of `step` within `half` of the middle. */
function ticks(middle: number, half: number, step: number): number[] {
  const first = Math.ceil((middle - half) / step);
  return Array.from({ length: Math.floor((middle + half) / step) - first + 1 }, (_, i) => (first + i) * step);
}

/** Names the flagged specimens and then the outermost, wherever a name would cover no other name and no dot. */
function* names(dots: readonly Dot[], originX: number, originY: number): Iterable<string> {
  const reach = ({ x, y }: Dot): number => Math.hypot(x - originX, y - originY);
  const ranked = dots.toSorted((a, b) => Number(b.isFlagged) - Number(a.isFlagged) || reach(b) - reach(a));
  const taken: Box[] = dots.map(({ x, y }) => ({ left: x - 4, right: x + 4, y }));
  const isFree = ({ left, right, y }: Box): boolean =>
    left > FRAME.left &&
    right < FRAME.left + FRAME.width &&
    taken.every((other) => other.right < left || other.left > right || Math.abs(other.y - y) >= LETTER.height);
  for (const { id, x, y } of ranked.slice(0, MOST_NAMED)) {
    const letters = [...id];
    const name = letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join('')}…` : id;
    const width = LETTER.width * name.length;
    const box = [x + 7, x - 7 - width].map((left) => ({ left, right: left + width, y })).find(isFree);
    if (!box) continue;
    taken.push(box);
    yield box.left > x ? text(box.left, y + 4, name) : text(box.right, y + 4, name, 'text-anchor="end"');
  }
}

export function* scorePlot({ ids, scores, varianceShare, outliers, fitBetterMirrored }: ShapeModes): Iterable<string> {
  const [across, up] = [0, 1].map((mode) => rangeOf(scores.map((row) => row[mode] ?? 0)));
  const perPixel = Math.max(across.span / FRAME.width, up.span / FRAME.height) / FILL || 1 / FRAME.width;
  const { left, top, width, height } = FRAME;
  const xOf = (score: number): number => left + width / 2 + (score - across.middle) / perPixel;
  const yOf = (score: number): number => top + height / 2 - (score - up.middle) / perPixel;
  const flagged = new Set([...outliers, ...fitBetterMirrored]);
  const dots = ids.map((id, i) => ({
    id,
    x: xOf(scores[i][0] ?? 0),
    y: yOf(scores[i][1] ?? 0),
    isFlagged: flagged.has(id),
  }));
  const step = roundStep(60 * perPixel, 1);
  const rule = (path: string, tick: number): string =>
    `<path d="${path}" stroke="${tick === 0 ? '#999' : '#e8e8e8'}"/>`;
  const title = (mode: number): string =>
    mode < varianceShare.length ? `PC${mode + 1} (${(100 * varianceShare[mode]).toFixed(1)}% of variance)` : '';

  const size = `width="${PAGE.width}" height="${PAGE.height}" viewBox="0 0 ${PAGE.width} ${PAGE.height}"`;
  yield `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="11" fill="#222">`;
  yield '<title>Scores on the first two modes of shape</title>';
  yield `<rect width="${PAGE.width}" height="${PAGE.height}" fill="#fff"/>`;
  for (const tick of ticks(across.middle, (perPixel * width) / 2, step)) {
    yield rule(`M${xOf(tick).toFixed(1)} ${top}v${height}`, tick);
    yield text(xOf(tick), top + height + 17, brief(tick), 'text-anchor="middle"');
  }
  for (const tick of ticks(up.middle, (perPixel * height) / 2, step)) {
    yield rule(`M${left} ${yOf(tick).toFixed(1)}h${width}`, tick);
    yield text(left - 7, yOf(tick) + 4, brief(tick), 'text-anchor="end"');
  }
  yield `<rect x="${left}" y="${top}" width="${width}" height="${height}" fill="none" stroke="#666"/>`;
  yield text(left, top - 14, counted(ids.length, 'specimen'), 'font-size="14"');
  if (flagged.size > 0)
    yield text(
      left + width,
      top - 14,
      '○ outlier, or fits better mirrored',
      `text-anchor="end" fill="${COLORS.flagged}"`,
    );
  yield text(left + width / 2, top + height + 42, title(0), 'font-size="14" text-anchor="middle"');
  yield text(-top - height / 2, 22, title(1), 'font-size="14" text-anchor="middle" transform="rotate(-90)"');
  for (const { id, x, y, isFlagged } of dots) {
    const paint = isFlagged
      ? `fill="#fff" stroke="${COLORS.flagged}" stroke-width="2"`
      : `fill="${COLORS.plain}" opacity="0.75"`;
    yield `<circle cx="${x.toFixed(1)}" cy="${y.toFixed(1)}" r="3.5" ${paint}><title>${escaped(id)}</title></circle>`;
  }
  yield* names(dots, xOf(0), yOf(0));
  yield '</svg>';
}
