/** The points of the user's work that are drawn on the slices. */
import type { Vec3 } from '../../src/index.js';
import type { State } from '../app/state.js';
import { MARKER_COLORS } from '../scene/palette.js';

export interface Mark {
  position: Vec3;
  color: string;
  name?: string;
}

export function landmarksOf(_state: State): Mark[] {
  return [];
}

export function marksOf(state: State): Mark[] {
  const anchors = state.work.curves.flatMap((curve) =>
    curve.anchors.map((position, i) => ({ position, color: MARKER_COLORS[i === 0 ? 'first' : 'anchor'] })),
  );
  const sources = state.mode === 'distance' ? state.sources : [];
  return [...anchors, ...sources.map((position) => ({ position, color: MARKER_COLORS.anchor })), ...landmarksOf(state)];
}
