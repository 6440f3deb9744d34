/** The scale bar. It is shown with the orthographic camera, since only there does one length hold across the picture. */

import { roundStep } from '../../src/mesh/wording.js';
import type { App } from '../app/app.js';
import { find, typed } from './dom.js';

/** The bar is from 0.4 of this many pixels up to all of them. */
const LONGEST = 120;

function barOf({ store, stage }: App): { pixels: number; label: string } | undefined {
  const { mesh, orthographic, unit, scale, warped } = store.state;
  // The lengths of a twin or a warped copy are not those that are measured.
  if (!mesh || mesh.shown || warped || !orthographic) return undefined;
  const pixelSize = stage.pixelSize * scale;
  const length = roundStep(LONGEST * pixelSize, 2.5);
  return { pixels: length / pixelSize, label: `${typed(length)} ${unit}`.trim() };
}

/** Draws the bar in the corner of a snapshot. */
export function paintScaleBar(app: App, context: OffscreenCanvasRenderingContext2D): void {
  const bar = barOf(app);
  if (!bar) return;
  const { color, font } = getComputedStyle(find('#scale-bar'));
  const [left, bottom] = [20, app.stage.canvas.clientHeight - 20];
  Object.assign(context, { fillStyle: color, font, textAlign: 'center' });
  context.fillRect(left, bottom, bar.pixels, 3);
  context.fillText(bar.label, left + bar.pixels / 2, bottom - 6);
}

export function scaleBar(app: App): void {
  const shown = find('#scale-bar');
  const update = (): void => {
    const bar = barOf(app);
    shown.hidden = !bar;
    shown.textContent = bar?.label ?? '';
    shown.style.width = `${bar?.pixels ?? 0}px`;
  };
  app.stage.afterDraw.push(update);
  app.store.watch(['unit', 'scale'], update);
}
