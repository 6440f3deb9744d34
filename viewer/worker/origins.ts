/** What the files that gave points said of them. It counts for as long as those points stay where they were put. */
import type { Editor, Mesh, SurfacePoint, Vec3 } from '../../src/index.js';
import type { Landmark } from '../../src/io/index.js';
import { distance } from '../../src/mesh/vector.js';
import type { Origin } from './protocol.js';
import type { Session } from './session.js';

type Point = Origin['points'][number];

export function positionOn({ positions, triangles }: Mesh, { face, barycentric }: Point): Vec3 {
  const along = (axis: number): number =>
    barycentric.reduce((sum, weight, k) => sum + weight * positions[3 * triangles[3 * face + k] + axis], 0);
  return [along(0), along(1), along(2)];
}

/** The points of all the landmarks and anchors, or of those with these `ids`. */
export function pointsOf({ landmarks, curves }: Editor, ids?: number[]): SurfacePoint[] {
  const isChosen = ({ id }: { id: number }): boolean => ids?.includes(id) ?? true;
  return [
    ...landmarks.filter(isChosen).map(({ point }) => point),
    ...curves.filter(isChosen).flatMap(({ anchors }) => anchors),
  ];
}

/** `points` are on the original mesh. Only those of a curve need a label: a landmark has its own name. */
export function noteOrigin(session: Session, name: string, warnings: string[], points: Point[]): void {
  const bare = points.map(({ face, barycentric, label }) => ({ face, barycentric, label }));
  session.origins = [...session.origins, { name, warnings, points: bare }];
}

/** A file may have been placed in several ways, and undo goes back to any: the one with the most points in place holds. */
function standing({ editor, subject, build, origins }: Session): Origin[] {
  const present = origins.length > 0 ? pointsOf(editor) : [];
  const reach = Math.max(editor.original.topology.usualWeld, build.weld || 0);
  const isInPlace = (point: Point): boolean => {
    const wanted = positionOn(subject.mesh, point);
    return present.some(({ position }) => distance(position, wanted) <= reach);
  };
  const best = new Map<string, Origin>();
  for (const origin of origins) {
    const points = origin.points.filter(isInPlace);
    if (points.length >= (best.get(origin.name)?.points.length ?? 1)) best.set(origin.name, { ...origin, points });
  }
  return [...best.values()];
}

/** The named points of files' own curves, and the warnings of placing and snapping. */
export function fromOrigins(session: Session): { curvePoints: Landmark[]; warnings: string[] } {
  const origins = standing(session);
  return {
    curvePoints: origins
      .flatMap(({ points }) => points)
      .flatMap(({ label, ...location }) => (label === undefined ? [] : [{ label, location }])),
    warnings: origins.flatMap(({ name, warnings }) =>
      warnings.map((warning) => (warning.startsWith(name) ? warning : `${name}: ${warning}`)),
    ),
  };
}
