/** The points of the user's work that are drawn on the slices. */
import type { Vec3 } from '../../src/index.js';
import { chosenCurve, type State } from '../app/state.js';
import { MARKER_COLORS } from '../scene/palette.js';

export interface Mark {
  position: Vec3;
  color: string;
  name?: string;
}

export function marksOf({ work, mode, sources }: State): Mark[] {
  const anchors = work.curves
    .filter(({ hidden }) => !hidden)
    .flatMap((curve) =>
      curve.anchors.map((position, i) => ({ position, color: MARKER_COLORS[i === 0 ? 'first' : 'anchor'] })),
    );
  const points = mode === 'distance' ? sources : [];
  return [
    ...anchors,
    ...points.flatMap(({ position }) => (position ? { position, color: MARKER_COLORS.anchor } : [])),
    ...work.landmarks.map(({ name, measured }) => ({ name, position: measured, color: MARKER_COLORS.landmark })),
  ];
}

/** The chosen curve's chosen or last anchor, and the chosen landmark. */
export function chosenPoints(state: State): Vec3[] {
  const anchors = chosenCurve(state)?.anchors ?? [];
  const landmark = state.work.landmarks.find(({ id }) => id === state.chosenLandmark);
  return [anchors.at(state.chosenAnchor ?? -1), landmark?.measured].filter((point) => point !== undefined);
}
