/** The placed points that the crosshair can go to in turn, and what it is on. */
import type { Vec3 } from '../../src/index.js';
import { typed } from '../panel/dom.js';
import type { Spot } from '../scene/stage.js';
import type { App } from './app.js';
import { chosenCurve, type State, showsAnchors } from './state.js';
import { type Grip, gripAt, landmarkAt, sourcesAt } from './targets.js';

export function nameOfGrip(grip: Grip): string {
  return 'landmark' in grip ? grip.landmark.name : `Anchor ${grip.index + 1} of ${grip.curve.name}`;
}

/** The chosen curve's anchors, or else the sources; and then the landmarks. Each place comes once. */
export function stopsOf(state: State): Vec3[] {
  const curve = chosenCurve(state);
  const anchors = curve && showsAnchors(state, curve) ? curve.anchors : [];
  const own = state.mode === 'distance' ? state.sources.map(({ position }) => position) : anchors;
  const all = [...own, ...state.work.landmarks.map(({ position }) => position)].filter((each) => each !== undefined);
  return [...new Map(all.map((position) => [`${position}`, position])).values()];
}

/** A placed point's name, or else where the spot is. */
export function whatIsAt(app: App, spot: Spot): string {
  const [source] = sourcesAt(app, spot);
  if (source !== undefined) return `Source ${source + 1}`;
  const landmark = landmarkAt(app, spot);
  const grip = landmark ? { landmark } : gripAt(app, spot);
  if (grip) return nameOfGrip(grip);
  const hit = app.stage.hitAt(spot);
  if (!hit?.point) return hit ? 'Masked' : 'Off the mesh';
  // A twin's coordinates are not those that are measured.
  if (app.store.state.mesh?.shown) return 'On the mesh';
  const digit = 10 ** Math.floor(Math.log10(app.stage.pixelSize));
  return hit.point.position.map((value) => typed(Math.round(value / digit) * digit)).join(', ');
}
