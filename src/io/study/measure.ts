import { tightenLoop } from '../../curve/loop.js';
import { resampleCurve } from '../../curve/resample.js';
import { inTurn, traceCurve } from '../../curve/trace.js';
import { regionsOf } from '../../cut/regions.js';
import { listOf, optionsOf, topologyOf } from '../../mesh/door.js';
import { TautlineError } from '../../mesh/errors.js';
import type { Surface } from '../../mesh/surface.js';
import type { Location, Path, ProgressOptions, SurfacePoint, Vec3 } from '../../mesh/types.js';
import { distance, dot, minus } from '../../mesh/vector.js';
import { brief } from '../../mesh/wording.js';
import { quote } from '../core/refuse.js';
import type { Landmark } from '../points/types.js';
import { checkProtocol, type Measurement } from './measurement.js';
import { numberingDoubts, prefixesOf, relabelled } from './numbered.js';
import type { Result } from './results.js';

/** A girth is in doubt if it is less than this share of the loop that was drawn, or further off than this share of itself. */
const SLIPPED = 0.5;

/**
 * A measurement of one specimen. One that could not be made has no `value`, and its `notes` say why.
 *
 * @example
 * const [{ value, samples, notes }]: Measured[] = measureProtocol(surface, landmarks, protocol);
 */
export interface Measured extends Result {
  notes: string[];
  /** The curve that was measured. An `area` has its loop, even if that has no sides. */
  path?: Path;
  /** The semi-landmarks that `resample` asks for. */
  samples?: SurfacePoint[];
}

/** The location of the landmark with this name, or else why there is none. */
function lookUp(landmarks: readonly Landmark[], name: string): Location | string {
  const plain = (text: string): string => String(text).trim().normalize();
  const found = landmarks.filter(({ label }) => plain(label) === plain(name));
  if (found.length > 1) return `${found.length} landmarks are called ${quote(name)}`;
  if (found.length === 1) return found[0].location ?? `the landmark ${quote(name)} is missing`;
  const like = landmarks.find(({ label }) => plain(label).toLowerCase() === plain(name).toLowerCase());
  return `there is no landmark ${quote(name)}${like ? `, only ${quote(like.label)}` : ''}`;
}

/** The nearest position on a path, and the point of the path that comes after it. */
function nearestOn({ points }: Path, target: Vec3): { position: Vec3; gap: number; after: number } {
  let best = { position: points[0].position, gap: Infinity, after: 1 };
  for (let after = 1; after < points.length; after++) {
    const from = points[after - 1].position;
    const step = minus(points[after].position, from);
    const share = Math.max(0, Math.min(1, dot(minus(target, from), step) / dot(step, step) || 0));
    const position = from.map((value, axis) => value + share * step[axis]) as Vec3;
    const gap = distance(position, target);
    if (gap < best.gap) best = { position, gap, after };
  }
  return best;
}

/** A taut loop has no start of its own. It takes the one nearest its first landmark, so that samples match across specimens. */
function girthOf(surface: Surface, drawn: Path, notes: string[]): Path {
  const taut = tightenLoop(surface, drawn, { onWarning: (doubt) => notes.push(doubt) });
  const { position, gap, after } = nearestOn(taut, drawn.points[0].position);
  if (taut.length < SLIPPED * drawn.length || gap > SLIPPED * taut.length) {
    const share = brief((100 * taut.length) / drawn.length);
    notes.push(`the loop slid far from its landmarks, to ${share}% of its length; check what it goes round`);
  }
  const start = surface.locate({ position });
  return { ...taut, points: [start, ...taut.points.slice(after, -1), ...taut.points.slice(0, after), start] };
}

/** Fills in as much of `result` as can be had. */
function fill(
  result: Measured,
  surface: Surface,
  anchors: Location[],
  row: Measurement,
  progress: ProgressOptions,
): void {
  const { kind, follow, resample } = row;
  const closed = kind !== 'path' && kind !== 'chord';
  const method = kind === 'chord' ? 'euclidean' : 'exact';
  const drawn = traceCurve(surface, anchors, { closed, method, follow, ...progress });
  const path = kind === 'girth' ? girthOf(surface, drawn, result.notes) : drawn;
  result.path = path;
  result.method = follow && kind !== 'girth' ? 'followed' : path.method;
  if (resample) result.samples = resampleCurve(surface, path, resample);
  result.value = kind === 'area' ? regionsOf(surface, path)[0].area : path.length;
  if (result.value === 0) result.notes.push('its landmarks are all at one place');
}

/**
 * Makes each measurement of a protocol, by exact paths unless it follows a feature. One that cannot be made, as for
 * want of a landmark, has a note and no value, and does not stop the rest. The landmarks must be in the mesh's
 * coordinates, as `placeSpecimen` gives them; show its warnings and the surface's too.
 *
 * @example
 * const { landmarks, warnings } = placeSpecimen(surface, parseSpecimens(bytes)[0]);
 * for (const { name, value, notes } of measureProtocol(surface, landmarks, protocol)) console.log(name, value, notes);
 */
export function measureProtocol(
  surface: Surface,
  landmarks: readonly Landmark[],
  protocol: readonly Measurement[],
  options: ProgressOptions = {},
): Measured[] {
  topologyOf(surface);
  listOf('landmarks', landmarks);
  checkProtocol(protocol);
  const prefixes = prefixesOf(landmarks, protocol);
  const matched = landmarks.map((each) => ({ ...each, label: relabelled(each.label, prefixes) }));
  return inTurn(protocol, optionsOf(options), (measurement, progress) => {
    const found = measurement.landmarks.map((name) => lookUp(matched, name));
    const notes = [...new Set(found.filter((each) => typeof each === 'string'))];
    const result: Measured = { name: measurement.name, kind: measurement.kind, notes };
    try {
      if (notes.length === 0) fill(result, surface, found as Location[], measurement, progress);
    } catch (error) {
      if (!(error instanceof TautlineError)) throw error;
      notes.push(error.message);
    }
    if (result.value !== undefined) notes.push(...numberingDoubts(measurement.landmarks, prefixes));
    return result;
  });
}
