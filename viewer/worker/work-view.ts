/** The editor's work as the page shows it. */
import type { EditorCurve, EditorSource, Method, ProgressOptions } from '../../src/index.js';
import type { CurveView, LandmarkView, SourceView, WorkView } from './protocol.js';
import type { Session } from './session.js';

/** A curve with its quick paths, and with its exact one if that is known or `exact` asks for it. */
function curveView(session: Session, curve: EditorCurve, exact: boolean, options: ProgressOptions): CurveView {
  const { editor, shownAt } = session;
  const { id, kind, anchors } = curve;
  const settled = exact || editor.hasPath(id, 'exact');
  const methods: Method[] = kind === 'plain' ? ['euclidean', 'dijkstra', 'smoothed'] : settled ? [] : ['smoothed'];
  if (settled) methods.push('exact');
  const lines: CurveView['lines'] = {};
  for (const method of anchors.length === 1 ? [] : methods) {
    const path = editor.path(id, method, options);
    lines[path.method] = { points: path.points.map(shownAt), cost: path.cost, ...editor.lengths(id, method) };
  }
  return { ...curve, anchors: anchors.map(shownAt), samples: settled ? editor.samples(id).map(shownAt) : [], lines };
}

function sourceView({ editor, shownAt }: Session, source: EditorSource, landmarks: LandmarkView[]): SourceView {
  if ('landmark' in source) return { position: landmarks.find(({ id }) => id === source.landmark)?.position };
  if (!('region' in source)) return { position: shownAt(editor.surface.locate(source)) };
  const region = editor.regions.find(({ id }) => id === source.region);
  return { outline: region && `${region.id} ${region.side} ${editor.lengths(region.curve, 'smoothed').total}` };
}

export function workView(
  session: Session,
  detail: 'drag' | 'quick' | 'exact',
  progress: ProgressOptions = {},
): WorkView {
  const { editor, stage, shownAt } = session;
  const { active, canUndo, canRedo, regions } = editor;
  const landmarks = editor.landmarks.map(({ point, ...landmark }) => ({
    ...landmark,
    position: shownAt(point),
    measured: point.position,
  }));
  const curves = editor.curves.map((curve) => curveView(session, curve, detail === 'exact', progress));
  const rough = curves.some(({ id }) => !editor.hasPath(id, 'exact'));
  const pieces = editor.pieces.map(({ area, cut }) => ({ area, cut }));
  const view = { stage, landmarks, curves, regions, active, canUndo, canRedo, pieces, rough };
  if (detail !== 'quick') return view;
  const sources = editor.sources.map((source) => sourceView(session, source, landmarks));
  return { ...view, sources, saved: editor.save(), origins: session.origins };
}
