/** Keeps the scene in step with the state. Nothing else asks for a picture, apart from the camera. */
import type { Method, Vec3 } from '../../src/index.js';
import { colorMap } from '../../src/io/fields/color-maps.js';
import { Lines, type Marker, Markers } from '../scene/marks.js';
import { MARKER_COLORS, METHOD_COLORS, WIRE_COLOR } from '../scene/palette.js';
import { fillRamp } from '../scene/surface-material.js';
import type { App } from './app.js';
import { isolineStep } from './numbers.js';
import { bestLine, chosenCurve, type State, shownOverlay } from './state.js';

/** Bottom to top. The exact line is the widest, so that it shows on both sides where the smoothed one runs on it. */
const WIDTHS: [Method, number][] = [
  ['euclidean', 3],
  ['dijkstra', 3],
  ['exact', 5],
  ['smoothed', 2.5],
];

/** The chosen curve is drawn by each method that is turned on, and every other by its best. */
function polylinesOf(state: State, method: Method): Vec3[][] {
  const chosen = state.mode === 'distance' ? undefined : chosenCurve(state);
  const shown = state.mode === 'trace' ? state.traceMethods : state.measureMethods;
  return state.work.curves.flatMap((curve) => {
    const isBest = bestLine(curve)?.[0] === method;
    const compared = curve === chosen && curve.kind === 'plain';
    const wanted = compared ? shown.includes(method) || (isBest && shown.includes('exact')) : isBest;
    // A followed curve is the user's own line, not an estimate, so it takes the colour of the exact ones.
    const line = curve.kind === 'plain' ? wanted && curve.lines[method] : method === 'exact' && bestLine(curve)?.[1];
    return line ? [line.points] : [];
  });
}

function wireOf({ wire, mode }: State): Vec3[][] {
  return wire && mode === 'trace' ? [wire.points] : [];
}

function markersOf(state: State): Marker[] {
  const { markerSize: size, mode, sources, work, chosenAnchor } = state;
  if (mode === 'distance') return sources.map((position) => ({ position, size, color: MARKER_COLORS.anchor }));
  const chosen = chosenCurve(state);
  return work.curves.flatMap((curve) => [
    ...curve.samples.map((position) => ({ position, size: 0.6 * size, color: MARKER_COLORS.sample })),
    ...(curve.cut ? [] : curve.anchors).map((position, i) => ({
      position,
      size: curve === chosen ? size : 0.7 * size,
      color: MARKER_COLORS[curve === chosen && i === chosenAnchor ? 'chosen' : i === 0 ? 'first' : 'anchor'],
    })),
  ]);
}

export function present({ store, stage }: App): void {
  const lines = WIDTHS.map(([method, width], order) => ({
    method,
    marks: new Lines(METHOD_COLORS[method], width, order, method === 'euclidean' ? 0.75 : undefined),
  }));
  const wire = new Lines(WIRE_COLOR, 3.5, WIDTHS.length);
  // On a colour map, a line needs a white edge to stand out.
  const casing = new Lines('#ffffff', 8, -1, 0);
  const markers = new Markers();
  const all = [...lines.map(({ marks }) => marks), wire, casing, markers];
  stage.world.add(...all);
  const show = (keys: (keyof State)[], update: (state: State, model: NonNullable<typeof stage.model>) => void): void =>
    store.watch(['mesh', ...keys], (state) => {
      if (!stage.model) return;
      update(state, stage.model);
      stage.redraw();
    });

  show(['work', 'mode', 'chosenCurve', 'measureMethods', 'traceMethods'], (state, { drawing }) => {
    for (const { method, marks } of lines) marks.set(polylinesOf(state, method), drawing);
  });
  show(['work', 'mode', 'chosenCurve', 'chosenAnchor', 'sources', 'markerSize'], (state, { drawing }) =>
    markers.set(markersOf(state), drawing, Math.min(devicePixelRatio, 2)),
  );
  show(['wire', 'mode'], (state, { drawing }) => wire.set(wireOf(state), drawing));
  show(
    ['work', 'mode', 'chosenCurve', 'measureMethods', 'traceMethods', 'wire', 'field', 'values'],
    (state, { drawing }) =>
      casing.set(shownOverlay(state) ? [...polylinesOf(state, 'exact'), ...wireOf(state)] : [], drawing),
  );
  show(['hiddenParts'], ({ hiddenParts }) => {
    for (const marks of all) marks.showHidden(hiddenParts);
  });
  show(['flat', 'wireframe', 'colors', 'hiddenPieces'], (state, model) => model.setLook(state));
  show(['lightAcross', 'lightUp', 'ambient'], (state) => stage.light(state.lightAcross, state.lightUp, state.ambient));
  show(['colorMap', 'invert'], (state) => fillRamp(stage.uniforms, colorMap(state.colorMap, state)));
  show(['mode', 'field', 'values', 'cells', 'isolines', 'scale'], (state, model) => {
    const overlay = shownOverlay(state);
    const isMap = state.mode === 'distance';
    if (overlay) model.setOverlay(overlay);
    stage.uniforms.overlay.value = overlay ? 1 + Number(isMap && state.cells) : 0;
    stage.uniforms.lineRate.value =
      overlay && isMap && state.isolines ? (overlay.high * state.scale) / isolineStep(overlay, state) || 0 : 0;
  });
}
