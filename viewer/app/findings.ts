/** Keeps landmarks, regions, the protocol's curves and the section in the scene. */
import type { EditorRegion } from '../../src/index.js';
import { Lines, type Marker, Markers } from '../scene/marks.js';
import { MARKER_COLORS, METHOD_COLORS, shadeColor, WIRE_COLOR } from '../scene/palette.js';
import { Shades } from '../scene/shades.js';
import type { ResultsView, WorkView } from '../worker/protocol.js';
import type { App } from './app.js';
import { shower } from './presenter.js';
import { currentResults, type State } from './state.js';

export function colorOfRegion({ curves, regions }: WorkView, region: EditorRegion): string {
  return curves.find(({ id }) => id === region.curve)?.color ?? shadeColor(regions.indexOf(region));
}

/** The last results stay in the picture while new ones are on their way, so that it does not blink at each edit. */
function drawnResults(state: State): ResultsView | undefined {
  return state.paused ? currentResults(state) : state.results;
}

/** A shade would float where a piece is hidden. */
function shadesOf(state: State) {
  const { work, hiddenPieces, mode } = state;
  if (hiddenPieces.length > 0 || mode === 'distance') return [];
  return (drawnResults(state)?.shades ?? []).flatMap(({ id, corners }) => {
    const region = work.regions.find((each) => each.id === id);
    const isHidden = work.curves.find((curve) => curve.id === region?.curve)?.hidden;
    return region && !isHidden ? { corners, color: colorOfRegion(work, region) } : [];
  });
}

function landmarkMarkers({ work, chosenLandmark, markerSize }: State): Marker[] {
  return work.landmarks.map(({ id, position }) =>
    id === chosenLandmark
      ? { position, size: markerSize, color: MARKER_COLORS.chosen }
      : { position, size: 0.75 * markerSize, color: MARKER_COLORS.landmark },
  );
}

export function presentFindings(app: App): void {
  const show = shower(app);
  const shades = new Shades();
  const lines = new Lines(METHOD_COLORS.exact, 3.5, 1);
  const chords = new Lines(METHOD_COLORS.euclidean, 3, 0, 0.75);
  const section = new Lines(WIRE_COLOR, 3.5, 2, 0.35);
  const [samples, landmarks] = [new Markers(48), new Markers(49)];
  // With those of the far side showing through, it could not be told which can be clicked.
  landmarks.showHidden(false);
  app.stage.world.add(shades, lines, chords, section, samples, landmarks);
  const pixelRatio = (): number => Math.min(devicePixelRatio, 2);

  show(['work', 'chosenLandmark', 'markerSize'], (state, { drawing }) =>
    landmarks.set(landmarkMarkers(state), drawing, pixelRatio()),
  );
  show(['results', 'paused', 'hiddenPieces', 'mode'], (state) => shades.set(shadesOf(state)));
  show(['results', 'paused', 'markerSize'], (state, { drawing }) => {
    const results = drawnResults(state);
    const look = { size: 0.6 * state.markerSize, color: MARKER_COLORS.sample };
    lines.set(results?.lines ?? [], drawing);
    chords.set(results?.chords ?? [], drawing);
    samples.set(results?.samples.map((position) => ({ position, ...look })) ?? [], drawing, pixelRatio());
  });
  show(['sections'], ({ sections }, { drawing }) =>
    section.set(sections?.lines.map(({ points }) => points) ?? [], drawing),
  );
  show(['hiddenParts'], ({ hiddenParts }) => {
    for (const marks of [lines, chords, section, samples]) marks.showHidden(hiddenParts);
  });
}
