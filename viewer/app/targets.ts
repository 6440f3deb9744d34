/** The placed points that lie under a pointer or the crosshair. */
import type { Vec3 } from '../../src/index.js';
import type { Spot } from '../scene/stage.js';
import type { CurveView, LandmarkView } from '../worker/protocol.js';
import type { App } from './app.js';
import { activeCurve, chosenCurve, showsAnchors } from './state.js';

/** A spot, and how it is pointed at. */
export type Aim = Spot & Partial<Pick<PointerEvent, 'pointerType' | 'shiftKey' | 'altKey'>>;

export interface AnchorGrip {
  curve: CurveView;
  index: number;
}

/** What can be moved. An anchor that is on a landmark is moved with it. */
export type Grip = AnchorGrip | { landmark: LandmarkView };

export function pixelsBetween(a: Spot, b: Spot): number {
  return Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
}

export function isAt({ stage, store }: App, position: Vec3, aim: Aim): boolean {
  const reach = store.state.markerSize / 2 + (aim.pointerType === 'touch' ? 12 : 2);
  return pixelsBetween(stage.spotOf(position), aim) <= reach && stage.isInSight(position);
}

export function landmarkAt(app: App, aim: Aim): LandmarkView | undefined {
  const away = ({ position }: LandmarkView): number => pixelsBetween(app.stage.spotOf(position), aim);
  const near = app.store.state.work.landmarks.filter(({ position }) => isAt(app, position, aim));
  return near.sort((a, b) => away(a) - away(b))[0];
}

export function anchorAt(app: App, aim: Aim): AnchorGrip | undefined {
  const { state } = app.store;
  if (state.mode === 'distance') return undefined;
  const first = activeCurve(state) ?? chosenCurve(state);
  for (const curve of first ? [first, ...state.work.curves] : []) {
    const index = showsAnchors(state, curve) ? curve.anchors.findIndex((anchor) => isAt(app, anchor, aim)) : -1;
    if (index >= 0) return { curve, index };
  }
  return undefined;
}

/** Their places among the sources. */
export function sourcesAt(app: App, aim: Aim): number[] {
  const { mode, sources } = app.store.state;
  if (mode !== 'distance') return [];
  return sources.flatMap(({ position }, i) => (position && isAt(app, position, aim) ? i : []));
}

/** A finger that turns the mesh would often land on a landmark, so it moves only the chosen one. */
export function gripAt(app: App, aim: Aim): Grip | undefined {
  const { mode, chosenLandmark } = app.store.state;
  const landmark = mode === 'distance' ? undefined : landmarkAt(app, aim);
  if (!landmark) return anchorAt(app, aim);
  return aim.pointerType !== 'touch' || landmark.id === chosenLandmark ? { landmark } : undefined;
}
