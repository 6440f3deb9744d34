/** The edits of landmarks. No two have one name, since protocols and tables know them by it. */
import { listOf } from '../mesh/door.js';
import { TautlineError } from '../mesh/errors.js';
import { locate } from '../mesh/locate.js';
import type { Location } from '../mesh/types.js';
import { distance } from '../mesh/vector.js';
import { anchorsOf, rerouted } from './curve.js';
import { editable, withCurve } from './curve-edits.js';
import { named, naming } from './faults.js';
import type { Spot } from './spot.js';
import { byId, freeName, type Landmark, type NewId, nameOf, put, type Work } from './work.js';

/** The work after an import, the ids of what came in, and what the user should know. */
export interface Added {
  work: Work;
  ids: number[];
  warnings: string[];
}

export function spotAt({ stage }: Work, location: Location): Spot {
  return { stage, point: locate(stage.surface.topology, location) };
}

/** Names are compared as the readers of point files give them. */
function tidy(name: string): string {
  return nameOf(name).trim().normalize();
}

function withLandmark(work: Work, landmark: Landmark): Work {
  const name = tidy(landmark.name);
  if (name === '') throw new TautlineError('BAD_ARGUMENT', 'a landmark needs a name');
  if (work.landmarks.some((other) => other.name === name && other.id !== landmark.id))
    throw new TautlineError('BAD_ARGUMENT', `there is a landmark called "${name}" already: choose another name`);
  return { ...work, landmarks: put(work.landmarks, { ...landmark, name }) };
}

function defaultName(landmarks: readonly Landmark[]): string {
  return freeName(landmarks, (number) => `Landmark ${number}`);
}

export function addLandmark(work: Work, id: number, location: Location, name = defaultName(work.landmarks)): Work {
  return withLandmark(work, { id, name, spot: spotAt(work, location) });
}

export function renameLandmark(work: Work, landmark: Landmark, name: string): Work {
  return tidy(name) === landmark.name ? work : withLandmark(work, { ...landmark, name });
}

/** One that is there already, by name and place, is not added again. Another of the same name gets a number. */
export function mergeLandmarks(work: Work, given: readonly Omit<Landmark, 'id'>[], newId: NewId): Added {
  const { usualWeld } = work.stage.surface.topology;
  const byName = new Map(work.landmarks.map((landmark) => [landmark.name, landmark]));
  const renamed: string[] = [];
  const ids = given.map(({ name: label, spot }) => {
    const wanted = tidy(label) || defaultName([...byName.values()]);
    let name = wanted;
    for (let number = 2; byName.has(name); name = `${wanted} (${number++})`) {
      const known = byName.get(name) as Landmark;
      if (distance(known.spot.point.position, spot.point.position) <= usualWeld) return known.id;
    }
    if (name !== wanted) renamed.push(name);
    const id = newId();
    byName.set(name, { id, name, spot });
    return id;
  });
  return {
    work: byName.size > work.landmarks.length ? { ...work, landmarks: [...byName.values()] } : work,
    ids,
    warnings: renamed.length > 0 ? [`landmarks whose names were taken are now ${named(renamed)}`] : [],
  };
}

export function addLandmarks(work: Work, list: readonly { label: string; location?: Location }[], newId: NewId): Added {
  const missing = listOf('the landmarks', list).flatMap((item) => (item?.location ? [] : [item?.label]));
  const placed = list.flatMap((item) => {
    const { label: name, location } = item ?? {};
    return location ? [{ name, spot: naming(`landmark "${name}"`, () => spotAt(work, location)) }] : [];
  });
  const added = mergeLandmarks(work, placed, newId);
  if (missing.length > 0) added.warnings.push(`landmarks that are not placed were left out: ${named(missing)}`);
  return added;
}

/** Every curve through it follows, so it cannot move while one of them meets a cut. */
export function moveLandmark(work: Work, id: number, location: Location): Work {
  const landmark = { ...byId('landmark', work.landmarks, id), spot: spotAt(work, location) };
  let moved: Work = { ...work, landmarks: put(work.landmarks, landmark) };
  for (const held of work.curves.filter(({ landmarks }) => landmarks.includes(id))) {
    const curve = editable(work, held.id);
    const anchors = anchorsOf(curve).map((anchor) =>
      anchor.landmark === id ? { ...anchor, point: { ...landmark.spot.point } } : anchor,
    );
    const followed = naming(`curve "${curve.name}"`, () =>
      rerouted(curve, anchors, curve.closed, (i) => curve.segments[i].follow),
    );
    moved = withCurve(moved, followed);
  }
  return moved;
}

/** Its curves keep their anchors. */
export function deleteLandmark(work: Work, id: number): Work {
  const gone = byId('landmark', work.landmarks, id);
  return {
    ...work,
    landmarks: work.landmarks.filter((landmark) => landmark !== gone),
    curves: work.curves.map((curve) =>
      curve.landmarks.includes(id)
        ? { ...curve, landmarks: curve.landmarks.map((other) => (other === id ? undefined : other)) }
        : curve,
    ),
    sources: work.sources.filter((source) => !('landmark' in source && source.landmark === id)),
  };
}
