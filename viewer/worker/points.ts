/** A specimen of a points file, placed on the mesh and made into curves or sources. */
import type { Follow, Vec3 } from '../../src/index.js';
import { curvesOf, type PlacedSpecimen, placeSpecimen } from '../../src/io/index.js';
import type { Placement } from './protocol.js';
import type { PointsFile, Session } from './session.js';

export interface Placed {
  positions: Vec3[];
  /** The furthest that a point moved to reach the surface. */
  moved: number;
  warnings: string[];
}

function place({ editor }: Session, { name, specimens }: PointsFile, { specimen, ...options }: Placement) {
  const placed = placeSpecimen(editor.original, specimens[specimen], options);
  const positions = placed.landmarks.flatMap(({ location }) => (location ? [location.position] : []));
  if (positions.length === 0) throw new Error(`${name}: none of its points has been placed`);
  const moved = placed.landmarks.reduce((most, landmark) => Math.max(most, landmark.moved ?? 0), 0);
  return { placed, result: { positions, moved, warnings: placed.warnings } };
}

export function pointsAsSources(session: Session, file: PointsFile, placement: Placement): Placed {
  return place(session, file, placement).result;
}

function singlesWarnings(placed: PlacedSpecimen): string[] {
  const joined = new Set<object>(curvesOf(placed).flatMap(({ landmarks }) => landmarks));
  const count = placed.landmarks.filter((landmark) => landmark.location && !joined.has(landmark)).length;
  return count > 0 ? [`the points that are on no curve are not shown: ${count} of ${placed.landmarks.length}`] : [];
}

/** The curves take the place of those that the file gave before, in one undo step. */
export function pointsAsCurves(session: Session, file: PointsFile, placement: Placement, follow?: Follow): Placed {
  const { editor } = session;
  const { placed, result } = place(session, file, placement);
  const isPlainList = placed.curves.length === 0 && !placed.lists;
  const title = file.specimens.length > 1 ? `${file.name}: ${placed.name}` : file.name;
  const curves = curvesOf(placed)
    .filter(({ landmarks }) => landmarks.length > 0)
    .map(({ name, closed, landmarks }) => ({
      name: isPlainList ? title : name,
      closed: closed && landmarks.length > 1,
      anchors: landmarks.map(({ location }) => location),
      paths: {},
      follow,
    }));
  const { ids, warnings } = editor.group(() => {
    editor.finish();
    for (const { id } of editor.curves) if (file.curveIds.includes(id)) editor.deleteCurve(id);
    return editor.importCurves(curves);
  });
  file.curveIds.push(...ids);
  return { ...result, warnings: [...result.warnings, ...singlesWarnings(placed), ...warnings] };
}
