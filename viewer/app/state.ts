import type { Mesh, Method } from '../../src/index.js';
import type { ColorMapName } from '../../src/io/index.js';
import type { MeshPlane } from '../scene/stage.js';
import type {
  Build,
  CurveView,
  Drawing,
  FollowChoice,
  Gap,
  LineView,
  MeshInfo,
  Overlay,
  Placement,
  ResultsView,
  SectionView,
  SourceView,
  Study,
  WorkView,
} from '../worker/protocol.js';
import type { Entry } from './keeper.js';
import type { Shading } from './shading.js';

export type Mode = 'measure' | 'trace' | 'distance';

/** The points file that was opened last. */
export interface PointsState {
  name: string;
  specimens: string[];
  placement: Placement;
  as: 'work' | 'sources';
}

/** A CAD part has few creases. A noisy scan or a surface of voxels has so many that they would blacken it. */
const MOST_CREASES = 50_000;

/** All that the page shows. A field is replaced, never changed in place, so that its watchers notice. */
export class State {
  mode: Mode = 'measure';
  mesh?: MeshInfo = undefined;
  build: Build = {};
  /** The space of the mesh, where the user has stated it. */
  space: Mesh['space'] = undefined;
  points?: PointsState = undefined;
  /** Unsaved work on this mesh that no tab has open. */
  otherWork: readonly Entry[] = [];
  work: WorkView = {
    stage: -1,
    landmarks: [],
    curves: [],
    regions: [],
    canUndo: false,
    canRedo: false,
    pieces: [],
    rough: false,
  };
  /** Whether the work has changed since it was last exported whole. */
  unsaved = false;
  /** What the worker has been at for some time. */
  busy?: { label: string; fraction?: number } = undefined;
  /** Whether the user has cancelled the search for exact results. */
  paused = false;
  dragging = false;
  /** Whether the keys' crosshair is shown, and whether it has picked up a point. */
  aiming = false;
  holding = false;
  /** Whether a warped copy is drawn in place of the mesh. Nothing is then marked, measured or edited. */
  warped = false;

  chosenCurve?: number = undefined;
  chosenAnchor?: number = undefined;
  chosenLandmark?: number = undefined;
  chosenRegion?: number = undefined;
  inserting = false;
  /** Whether clicks place landmarks. */
  placing = false;
  wire?: LineView = undefined;
  follow: FollowChoice = 'none';
  /** The methods drawn for the chosen curve. */
  measureMethods: readonly Method[] = ['exact', 'smoothed', 'dijkstra', 'euclidean'];
  traceMethods: readonly Method[] = ['exact'];
  hiddenPieces: readonly number[] = [];

  /** The landmarks that the last points file lacked. */
  gaps: readonly Gap[] = [];
  /** It stays from one mesh to the next. */
  study?: Study = undefined;
  /** With what they were found from: see `currentResults`. */
  results?: ResultsView & Pick<State, 'work' | 'study'> = undefined;
  section?: MeshPlane = undefined;
  sections?: { plane: MeshPlane; lines: SectionView[] } = undefined;

  /** Those of the work, but a new list only when they have changed. */
  sources: readonly SourceView[] = [];
  field?: Overlay & { exact: boolean } = undefined;
  /** In the mesh's units. */
  limit = Infinity;
  isolines = true;
  cells = false;
  colorMap: ColorMapName = 'viridis';
  invert = false;
  valuesName = '';
  values?: Overlay = undefined;
  /** By the name of the values. */
  shadings: ReadonlyMap<string, Shading> = new Map();
  /** The distance, value or region under the pointer. */
  probe?: number | string = undefined;

  unit = '';
  scale = 1;
  theme: 'system' | 'light' | 'dark' = 'system';
  orthographic = false;
  clip?: MeshPlane = undefined;
  flat = false;
  edges = false;
  wireframe = false;
  colors = true;
  hiddenParts = true;
  markerSize = 15;
  lightAcross = -25;
  lightUp = 30;
  ambient = 0.35;
}

/** What starts afresh with each mesh. */
export function freshFor({ faceted, creases }: Drawing, { space }: MeshInfo): Partial<State> {
  const { follow, limit, valuesName, shadings, otherWork, clip, section, placing } = new State();
  const look = { flat: faceted, edges: faceted && !space && creases.length <= 2 * MOST_CREASES };
  return { follow, limit, valuesName, shadings, otherWork, clip, section, placing, ...look };
}

/** What goes with one piece of work, and means nothing for another. */
export const NOTHING_CHOSEN = {
  chosenCurve: undefined,
  chosenLandmark: undefined,
  chosenRegion: undefined,
  points: undefined,
};

export class Store {
  state: Readonly<State> = new State();
  private readonly watchers: { keys: readonly (keyof State)[]; react: (state: Readonly<State>) => void }[] = [];

  set(changes: Partial<State>): void {
    const before = this.state;
    this.state = { ...before, ...changes };
    for (const { keys, react } of this.watchers) {
      if (keys.some((key) => key in changes && changes[key] !== before[key])) react(this.state);
    }
  }

  /** Calls `react` now, and whenever one of `keys` changes. */
  watch(keys: readonly (keyof State)[], react: (state: Readonly<State>) => void): void {
    this.watchers.push({ keys, react });
    react(this.state);
  }
}

/** The curve that the panel is about: the one chosen, or else the one being drawn, or else the last. */
export function chosenCurve({ work, chosenCurve: chosen }: State): CurveView | undefined {
  const withId = (id: number | undefined): CurveView | undefined => work.curves.find((curve) => curve.id === id);
  return withId(chosen) ?? withId(work.active) ?? work.curves.at(-1);
}

/** The anchors of a tight loop lie off it, and would be taken for stray points unless it is the chosen curve. */
export function showsAnchors(state: State, curve: CurveView): boolean {
  return !curve.hidden && !curve.cut && (curve.kind !== 'tight' || curve === chosenCurve(state));
}

export function hasWork({ landmarks, curves, pieces }: WorkView): boolean {
  return landmarks.length + curves.length + pieces.length > 0;
}

export function hasUnsavedWork({ unsaved, work }: State): boolean {
  return unsaved && hasWork(work);
}

/** Whether the results need searches of their own, beyond those for the curves. */
export function hasSlowResults({ study, work }: State): boolean {
  return study !== undefined || work.regions.length > 0;
}

/** The results, unless the work or the protocol has changed since they were found. */
export function currentResults({ results, work, study }: State): ResultsView | undefined {
  return results?.work === work && results.study === study ? results : undefined;
}

export function spaceOf({ space, mesh }: State): Mesh['space'] {
  return space ?? mesh?.space;
}

export function activeCurve({ work }: State): CurveView | undefined {
  return work.curves.find(({ id }) => id === work.active);
}

/** The best way over the surface that is known for a curve. */
export function bestLine({ lines }: CurveView): [Method, LineView] | undefined {
  const method = (['exact', 'smoothed', 'dijkstra'] as const).find((name) => lines[name]);
  return method && [method, lines[method] as LineView];
}

/** The numbers that colour the mesh, if any do. */
export function shownOverlay({ mode, field, values }: State): Overlay | undefined {
  return mode === 'distance' ? field : values;
}
