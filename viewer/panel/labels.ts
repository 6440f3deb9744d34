/** The names of the landmarks that are in sight, over the scene. The chosen one is named even from behind. */
import type { App } from '../app/app.js';
import { element, find } from './dom.js';
import { type Box, layOut } from './label-layout.js';

interface Label extends Box {
  text: string;
  className: string;
}

const FONT = '600 11.5px Inter, system-ui, sans-serif';
const [HEIGHT, PADDING] = [16, 4];
const MOST_LETTERS = 28;
/** Each costs a ray for every picture, and more could not be read. */
const MOST_TRIED = 400;

const ruler = Object.assign(new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D, {
  font: FONT,
});

/** Names often differ only in their ends. */
function shortened(name: string): string {
  const letters = [...name];
  if (letters.length <= MOST_LETTERS) return name;
  return letters.toSpliced(MOST_LETTERS / 2, letters.length - MOST_LETTERS + 1, '…').join('');
}

function labelsOf({ store, stage }: App): Label[] {
  const { work, chosenLandmark, markerSize, warped } = store.state;
  if (warped || work.landmarks.length === 0) return [];
  const frame = stage.canvas.getBoundingClientRect();
  const wanted = work.landmarks
    .map(({ id, name, position }) => {
      const { clientX, clientY } = stage.spotOf(position);
      return { name, position, isChosen: id === chosenLandmark, x: clientX - frame.left, y: clientY - frame.top };
    })
    .filter(({ x, y }) => x >= 0 && y >= 0 && x <= frame.width && y <= frame.height)
    .sort((a, b) => Number(b.isChosen) - Number(a.isChosen))
    .slice(0, MOST_TRIED)
    .flatMap(({ name, position, isChosen, x, y }): Label[] => {
      const inSight = stage.isInSight(position);
      if (!inSight && !isChosen) return [];
      const text = inSight ? shortened(name) : `${shortened(name)} (behind)`;
      const width = Math.ceil(ruler.measureText(text).width) + 2 * PADDING;
      return [{ text, className: isChosen ? 'chosen' : '', x, y, width, height: HEIGHT }];
    });
  const covered = [...document.querySelectorAll('main .float')].map((part) => {
    const { x, y, width, height } = part.getBoundingClientRect();
    return { x: x - frame.left, y: y - frame.top, width, height };
  });
  return layOut(wanted, 0.375 * markerSize, frame, covered).flatMap((box, i) => (box ? { ...wanted[i], ...box } : []));
}

/** Draws the labels on a snapshot. */
export function paintLabels(app: App, context: OffscreenCanvasRenderingContext2D): void {
  const [paper, ink] = [getComputedStyle(find('header')).backgroundColor, getComputedStyle(find('#labels')).color];
  context.save();
  Object.assign(context, { font: FONT, textAlign: 'center', textBaseline: 'middle' });
  for (const { text, x, y, width, height } of labelsOf(app)) {
    context.fillStyle = paper;
    context.beginPath();
    context.roundRect(x, y, width, height, PADDING);
    context.fill();
    context.fillStyle = ink;
    context.fillText(text, x + width / 2, y + height / 2 + 1);
  }
  context.restore();
}

export function landmarkLabels(app: App): void {
  const layer = element('div', { id: 'labels', ariaHidden: 'true' });
  Object.assign(layer.style, { font: FONT, lineHeight: `${HEIGHT}px` });
  app.stage.canvas.after(layer);
  app.stage.afterDraw.push(() => {
    const spans = labelsOf(app).map(({ text, className, x, y, width }) => {
      const span = element('span', { className }, text);
      Object.assign(span.style, { left: `${Math.round(x)}px`, top: `${Math.round(y)}px`, width: `${width}px` });
      return span;
    });
    layer.replaceChildren(...spans);
  });
}
