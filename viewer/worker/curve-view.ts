import type { Editor, EditorCurve, Method, ProgressOptions, SurfacePoint, Vec3 } from '../../src/index.js';
import type { CurveView } from './protocol.js';

export const positionsOf = (points: readonly SurfacePoint[]): Vec3[] => points.map((point) => point.position);

/** A curve with its quick paths, and with its exact one if that is known or `exact` asks for it. */
export function curveView(editor: Editor, curve: EditorCurve, exact: boolean, options: ProgressOptions): CurveView {
  const { id, kind, anchors } = curve;
  const settled = exact || editor.hasPath(id, 'exact');
  const methods: Method[] = kind === 'plain' ? ['euclidean', 'dijkstra', 'smoothed'] : settled ? [] : ['smoothed'];
  if (settled) methods.push('exact');
  const lines: CurveView['lines'] = {};
  for (const method of anchors.length === 1 ? [] : methods) {
    const path = editor.path(id, method, options);
    lines[path.method] = { points: positionsOf(path.points), cost: path.cost, ...editor.lengths(id, method) };
  }
  return { ...curve, anchors: positionsOf(anchors), samples: settled ? positionsOf(editor.samples(id)) : [], lines };
}
