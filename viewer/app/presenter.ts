/** Keeps the scene in step with the state. Nothing else asks for a picture, apart from the camera. */
import type { Method, Vec3 } from '../../src/index.js';
import { colorMap } from '../../src/io/fields/color-maps.js';
import { Lines, type Marker, Markers } from '../scene/marks.js';
import type { Model } from '../scene/model.js';
import { MARKER_COLORS, METHOD_COLORS, WIRE_COLOR } from '../scene/palette.js';
import { fillRamp, type OverlayUniforms } from '../scene/surface-material.js';
import type { CurveView } from '../worker/protocol.js';
import type { App } from './app.js';
import { isolineStep } from './numbers.js';
import { colorMapOf, hiddenBy, rangeOf, SHADING_KEYS, shadingOf } from './shading.js';
import { bestLine, chosenCurve, type State, shownOverlay, showsAnchors } from './state.js';

/** Bottom to top. Nothing paints over the exact line. */
const WIDTHS: [Method, number][] = [
  ['euclidean', 3],
  ['dijkstra', 3],
  ['smoothed', 3],
  ['exact', 4.5],
];

/** Stands for infinity on the colour map, which shaders need not have. */
const FAR_LEVEL = 1e30;

/** More sources than this are a region, which large markers would bury. */
const MANY_SOURCES = 50;

/** The chosen curve is drawn by each method that is turned on, and every other by its best. */
function linesOf(state: State, method: Method): { points: Vec3[]; color?: string }[] {
  const chosen = state.mode === 'distance' ? undefined : chosenCurve(state);
  const shown = state.mode === 'trace' ? state.traceMethods : state.measureMethods;
  return state.work.curves.flatMap((curve) => {
    if (curve.hidden) return [];
    const isBest = bestLine(curve)?.[0] === method;
    const compared = curve === chosen && curve.kind === 'plain';
    const wanted = compared ? shown.includes(method) || (isBest && shown.includes('exact')) : isBest;
    // A followed curve is the user's own line, not an estimate, so it takes the colour of the exact ones.
    const line = curve.kind === 'plain' ? wanted && curve.lines[method] : method === 'exact' && bestLine(curve)?.[1];
    return line ? [{ points: line.points, color: method === 'exact' ? curve.color : undefined }] : [];
  });
}

function polylinesOf(state: State, method: Method): Vec3[][] {
  return linesOf(state, method).map(({ points }) => points);
}

function wireOf({ wire, mode }: State): Vec3[][] {
  return wire && mode === 'trace' ? [wire.points] : [];
}

function markersOf(state: State): Marker[] {
  const { markerSize: size, mode, sources, work, chosenAnchor } = state;
  const sourceSize = sources.length > MANY_SOURCES ? 0.3 * size : size;
  if (mode === 'distance')
    return sources.flatMap(({ position }) =>
      position ? { position, size: sourceSize, color: MARKER_COLORS.anchor } : [],
    );
  const chosen = chosenCurve(state);
  // A landmark is marker enough for an anchor on it, once the curve is drawn.
  const isMarked = (curve: CurveView, i: number): boolean =>
    showsAnchors(state, curve) && (curve.landmarks[i] === undefined || curve.id === work.active);
  return work.curves
    .filter(({ hidden }) => !hidden)
    .flatMap((curve) => [
      ...curve.samples.map((position) => ({ position, size: 0.6 * size, color: MARKER_COLORS.sample })),
      ...curve.anchors
        .map((position, i) => ({
          position,
          size: curve === chosen ? size : 0.7 * size,
          color: MARKER_COLORS[curve === chosen && i === chosenAnchor ? 'chosen' : i === 0 ? 'first' : 'anchor'],
        }))
        .filter((_, i) => isMarked(curve, i)),
    ]);
}

function paintOverlay(state: State, model: Model, uniforms: OverlayUniforms): void {
  const overlay = shownOverlay(state);
  const isMap = state.mode === 'distance';
  uniforms.overlay.value = overlay ? 1 + Number(isMap ? state.cells : overlay.regions !== undefined) : 0;
  if (!overlay) return;
  const shading = shadingOf(state);
  const [low, high] = rangeOf(overlay, shading);
  // A range of no width is a step.
  const span = high - low || 1e-6 * (overlay.high - overlay.low) || 1;
  const levelOf = (value: number): number => Math.max(-FAR_LEVEL, Math.min((value - low) / span, FAR_LEVEL));
  const rate = (isMap && state.isolines && state.scale / isolineStep(overlay, state)) || 0;
  const [from, to] = hiddenBy(shading);
  model.setOverlay(overlay, levelOf);
  uniforms.isolines.value.set(low * rate, span * rate);
  uniforms.limit.value = isMap ? levelOf(1.0001 * overlay.high) : FAR_LEVEL;
  // A stretch that has just the threshold's value is shown, however the graphics card rounds it.
  uniforms.hidden.value.set(levelOf(from) + 1e-6, levelOf(to) - 1e-6);
}

/** Updates the scene and draws it, whenever the mesh or one of `keys` changes. */
export function shower({ store, stage }: App) {
  return (keys: (keyof State)[], update: (state: State, model: Model) => void): void =>
    store.watch(['mesh', ...keys], (state) => {
      if (!stage.model) return;
      update(state, stage.model);
      stage.redraw();
    });
}

export function present(app: App): void {
  const { stage } = app;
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
  const show = shower(app);

  show(['work', 'mode', 'chosenCurve', 'measureMethods', 'traceMethods'], (state, { drawing }) => {
    for (const { method, marks } of lines) {
      const shown = linesOf(state, method);
      marks.set(
        shown.map(({ points }) => points),
        drawing,
        shown.map(({ color }) => color),
      );
    }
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
  show(['flat', 'wireframe', 'edges', 'colors', 'hiddenPieces'], (state, model) => model.setLook(state));
  show(['lightAcross', 'lightUp', 'ambient'], (state) => stage.light(state.lightAcross, state.lightUp, state.ambient));
  show([...SHADING_KEYS, 'colorMap', 'invert'], (state) =>
    fillRamp(stage.uniforms, colorMap(colorMapOf(state), state)),
  );
  show([...SHADING_KEYS, 'cells', 'isolines'], (state, model) => paintOverlay(state, model, stage.uniforms));
  show(['orthographic'], ({ orthographic }) => stage.setOrthographic(orthographic));
  show(['clip'], ({ clip }) => stage.clip(clip));
}
