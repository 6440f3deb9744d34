/** A specimen of a points file, placed on the mesh and made into landmarks and curves, or into sources. */
import type { Editor, EditorSource, Follow, Location, SurfacePoint } from '../../src/index.js';
import { curvesOf, type PlacedSpecimen, placeSpecimen } from '../../src/io/index.js';
import { singlesOf } from '../../src/io/points/types.js';
import { noteOrigin } from './origins.js';
import type { Gap, Placement } from './protocol.js';
import type { PointsFile, Session } from './session.js';

export interface Placed {
  count: number;
  /** The furthest that a point moved to reach the surface. */
  moved: number;
  warnings: string[];
  gaps?: Gap[];
  /** Whether it is a plain list, which the user may mean for a curve. */
  joinable?: boolean;
}

/** The sources that each file has given, by their positions. */
const sourcesGiven = new WeakMap<PointsFile['specimens'], Set<string>>();

function place({ editor }: Session, { name, specimens }: PointsFile, { specimen, ...options }: Placement) {
  const placed = placeSpecimen(editor.original, specimens[specimen], options);
  const points = placed.landmarks.flatMap(({ location }) => location ?? []);
  if (points.length === 0) throw new Error(`${name}: none of its points has been placed`);
  const moved = placed.landmarks.reduce((most, landmark) => Math.max(most, landmark.moved ?? 0), 0);
  return { placed, points, result: { count: points.length, moved, warnings: placed.warnings } };
}

/** A point of the original mesh, for an editor that may have cut it. */
function onSurface(editor: Editor, point: SurfacePoint): Location {
  return editor.pieces.length > 0 ? { position: point.position } : point;
}

/** The sources take the place of those that the file gave before. */
export function pointsAsSources(session: Session, file: PointsFile, placement: Placement): Placed {
  const { editor } = session;
  const { points, result } = place(session, file, placement);
  const keyOf = (source: EditorSource): string => String('position' in source && source.position);
  const others = editor.sources.filter((source) => !sourcesGiven.get(file.specimens)?.has(keyOf(source)));
  editor.setSources([...others, ...points.map((point) => onSurface(editor, point))]);
  sourcesGiven.set(file.specimens, new Set(editor.sources.slice(others.length).map(keyOf)));
  return result;
}

function ownCurves(placed: PlacedSpecimen, follow: Follow | undefined) {
  return (placed.curves.length > 0 ? curvesOf(placed) : [])
    .filter(({ landmarks }) => landmarks.length > 0)
    .map(({ name, closed, landmarks }) => ({
      name,
      closed: closed && landmarks.length > 1,
      anchors: landmarks.map(({ location }) => location),
      paths: {},
      follow,
    }));
}

/** What the file's landmarks are called by now, by their labels. Of two with one label, the first counts. */
function namesNow({ landmarks }: Editor, { ids, labels }: PointsFile): Map<string | undefined, string> {
  const own = landmarks.filter(({ id }) => ids.includes(id));
  return new Map(own.toReversed().map(({ id, name }) => [labels?.get(id), name]));
}

/** Takes away what the file gave before. A landmark that it gives again is moved, so that its curves go with it. */
function withdraw(editor: Editor, { ids }: PointsFile, landmarks: (SurfacePoint & { name: string })[]): void {
  for (const { id } of editor.curves) if (ids.includes(id)) editor.deleteCurve(id);
  for (const { id, name } of editor.landmarks.filter((landmark) => ids.includes(landmark.id))) {
    const again = landmarks.find((landmark) => landmark.name === name);
    if (again) editor.moveLandmark(id, onSurface(editor, again));
    else editor.deleteLandmark(id);
  }
}

/** The file's curves stay curves, and its other points become landmarks, in one undo step. */
export function pointsAsWork(session: Session, file: PointsFile, placement: Placement, follow?: Follow): Placed {
  const { editor } = session;
  const { placed, result } = place(session, file, placement);
  const singles = singlesOf(placed).map((at) => placed.landmarks[at]);
  const present = singles.filter(({ location }) => location);
  const names = namesNow(editor, file);
  const landmarks = present.map(({ label, location }) => ({
    ...(location as SurfacePoint),
    name: names.get(label) ?? label,
  }));
  const { ids, warnings } = editor.group(() => {
    editor.finish();
    withdraw(editor, file, landmarks);
    return editor.importWork({ landmarks, curves: ownCurves(placed, follow) });
  });
  const title = file.specimens.length > 1 ? `${file.name}: ${placed.name}` : file.name;
  const idOf = new Map<object, number>(present.map((landmark, i) => [landmark, ids[i]]));
  file.ids.push(...ids);
  file.labels = new Map([...(file.labels ?? []), ...present.map(({ label }, i) => [ids[i], label] as const)]);
  const said = [...result.warnings, ...warnings];
  const points = placed.landmarks.flatMap((landmark) => {
    const { label, location } = landmark;
    return location ? [{ ...location, label: idOf.has(landmark) ? undefined : label }] : [];
  });
  noteOrigin(session, file.name, said, points);
  file.lists = (placed.curves.length > 0 ? [] : curvesOf(placed)).map((list) => ({
    name: placed.lists ? list.name : title,
    ids: list.landmarks.flatMap((landmark) => idOf.get(landmark) ?? []),
  }));
  return {
    ...result,
    warnings: said,
    gaps: singles.flatMap(({ label, location }, at) => (location ? [] : [{ name: label, place: at }])),
    joinable: file.lists.some((list) => list.ids.length > 1),
  };
}

/** Runs a curve through each list of the last points file, if those are all the landmarks; or else through them all. */
export function joinLandmarks({ editor, points }: Session, follow: Follow | undefined): void {
  const all = editor.landmarks.map(({ id }) => id);
  const listed = new Set(points?.lists?.flatMap(({ ids }) => ids));
  const isAsOpened = listed.size === all.length && all.every((id) => listed.has(id));
  const lists = (isAsOpened && points?.lists) || [{ name: undefined, ids: all }];
  editor.group(() => {
    editor.finish();
    for (const { name, ids } of lists.filter((list) => list.ids.length > 1)) {
      const [curve] = ids.map((landmark) => editor.addAnchor({ landmark }, { follow }));
      if (name) editor.rename(curve, name);
      editor.finish();
    }
  });
}
