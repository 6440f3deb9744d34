/** The edits of curves. Each gives the work as it is afterwards: the same object if there is nothing to change. */
import { costsOf, type Follow } from '../curve/follow.js';
import { checkSampleCount } from '../curve/resample.js';
import { enterPath } from '../curve/trace.js';
import { describeValue, TautlineError } from '../mesh/errors.js';
import type { Path, ProgressOptions } from '../mesh/types.js';
import { type AnchorLocation, anchorAt, facing } from './anchors.js';
import {
  anchorsOf,
  type Curve,
  nearestGap,
  pulledTight,
  rerouted,
  withAnchorDeleted,
  withAnchorInserted,
  withAnchorMoved,
} from './curve.js';
import { keepRegions, regionsAfterEdit } from './regions.js';
import { originalOf } from './stage.js';
import { byId, freeName, type NewId, nameOf, put, type Work } from './work.js';

/**
 * How a curve is shown. It changes no measurement.
 *
 * @example
 * editor.setStyle(id, { color: '#d95f02', hidden: false });
 */
export interface CurveStyle {
  /** In sRGB, as `#rrggbb`. */
  color?: string;
  hidden?: boolean;
}

export const COLOR = /^#[0-9a-f]{6}$/i;

export function findCurve(work: Work, id: number): Curve {
  return byId('curve', work.curves, id);
}

export function editable(work: Work, id: number): Curve {
  const curve = findCurve(work, id);
  if (curve.ready) throw new TautlineError('BAD_ARGUMENT', `"${curve.name}" has no anchors to edit`);
  return uncrossed(work, curve);
}

function uncrossed(work: Work, curve: Curve): Curve {
  if (curve.stage === work.stage) return curve;
  throw new TautlineError('BAD_ARGUMENT', `"${curve.name}" meets a cut: undo the cut to edit it`);
}

/** Checks `follow`, and swaps an array for a copy that the caller cannot change. */
export function ownFollow({ stage }: Work, follow: Follow | undefined): Follow | undefined {
  return follow === undefined ? undefined : costsOf(originalOf(stage).surface.topology, follow).follow;
}

export function blankCurve({ stage, curves }: Work, id: number): Curve {
  const name = freeName(curves, (number) => `Curve ${number}`);
  return { id, name, stage, closed: false, anchors: [], landmarks: [], segments: [] };
}

/** Removes curves, with their regions. */
export function keepCurves(work: Work, isKept: (id: number) => boolean): Work {
  const curves = work.curves.filter(({ id }) => isKept(id));
  if (curves.length === work.curves.length) return work;
  const active = curves.find(({ id }) => id === work.active)?.id;
  return keepRegions({ ...work, curves, active }, ({ curve }) => isKept(curve));
}

/** Puts in a new or changed curve; one with nothing left of it is dropped. */
export function withCurve(work: Work, curve: Curve): Work {
  if (curve.anchors.length === 0 && !curve.ready) return keepCurves(work, (id) => id !== curve.id);
  return { ...work, curves: put(work.curves, curve), regions: regionsAfterEdit(work, curve) };
}

/** The curve that gained the anchor is the active one afterwards. */
export function addAnchor(work: Work, location: AnchorLocation, follow: Follow | undefined, newId: NewId): Work {
  const curve = work.active === undefined ? blankCurve(work, newId()) : findCurve(work, work.active);
  const own = ownFollow(work, follow);
  const known = anchorsOf(curve);
  // Only the second anchor shows which side of a cut a first one that lies on it was meant for.
  if (known.length === 1) known[0] = facing(work, known[0], anchorAt(work, location).point);
  const anchors = [...known, anchorAt(work, location, known.at(-1)?.point)];
  const longer = rerouted(curve, anchors, false, () => own);
  return withCurve({ ...work, active: curve.id }, longer);
}

function opened(curve: Curve, count = curve.anchors.length): Curve {
  return rerouted(curve, anchorsOf(curve).slice(0, count), false, () => undefined);
}

export function removeLastAnchor(work: Work): Work {
  const active = work.active ?? work.curves.findLast(({ ready, stage }) => !ready && stage === work.stage)?.id;
  if (active === undefined) return work;
  const curve = findCurve(work, active);
  return withCurve({ ...work, active }, opened(curve, curve.anchors.length - 1));
}

export function finish(work: Work, closed: boolean, follow: Follow | undefined): Work {
  if (work.active === undefined) return work;
  const curve = findCurve(work, work.active);
  if (closed && curve.anchors.length < 2)
    throw new TautlineError('BAD_ARGUMENT', 'a closed curve needs two or more anchors');
  const own = ownFollow(work, follow);
  const finished = rerouted(curve, anchorsOf(curve), closed, () => own);
  return withCurve({ ...work, active: undefined }, finished);
}

export function reopen(work: Work, id: number): Work {
  const curve = editable(work, id);
  return id === work.active ? work : withCurve({ ...work, active: id }, opened(curve));
}

export function moveAnchor(work: Work, id: number, index: number, location: AnchorLocation): Work {
  const curve = editable(work, id);
  const neighbour = curve.anchors[index - 1] ?? curve.anchors[index + 1];
  return withCurve(work, withAnchorMoved(curve, index, anchorAt(work, location, neighbour)));
}

/** The number that a new anchor takes to split the nearest segment. */
export function gapFor(work: Work, id: number, location: AnchorLocation): number {
  return nearestGap(editable(work, id), anchorAt(work, location).point);
}

export function insertAnchor(work: Work, id: number, index: number, location: AnchorLocation): Work {
  const curve = editable(work, id);
  const neighbour = curve.anchors[index - 1] ?? curve.anchors[index];
  return withCurve(work, withAnchorInserted(curve, index, anchorAt(work, location, neighbour)));
}

export function deleteAnchor(work: Work, id: number, index: number): Work {
  return withCurve(work, withAnchorDeleted(editable(work, id), index));
}

export function setFollow(work: Work, id: number, follow: Follow | undefined): Work {
  const curve = editable(work, id);
  const own = ownFollow(work, follow);
  const found = rerouted({ ...curve, segments: [] }, anchorsOf(curve), curve.closed, () => own);
  return withCurve(work, found);
}

export function tighten(work: Work, id: number, options: ProgressOptions): Work {
  const curve = uncrossed(work, findCurve(work, id));
  if (!curve.closed) throw new TautlineError('BAD_ARGUMENT', `"${curve.name}" is open: close it to pull it tight`);
  return curve.tight ? work : withCurve(work, pulledTight(curve, options));
}

export function loosen(work: Work, id: number): Work {
  const curve = editable(work, id);
  return curve.tight ? withCurve(work, { ...curve, tight: undefined }) : work;
}

/** Changes what has no bearing on where a curve runs. */
export function amend(
  work: Work,
  id: number,
  changes: CurveStyle & Partial<Pick<Curve, 'name' | 'sampleCount'>>,
): Work {
  const curve = findCurve(work, id);
  const isSame = Object.entries(changes).every(([key, value]) => curve[key as keyof Curve] === value);
  return isSame ? work : { ...work, curves: put(work.curves, { ...curve, ...changes }) };
}

export function resample(work: Work, id: number, sampleCount: number | undefined): Work {
  if (sampleCount !== undefined) checkSampleCount(sampleCount);
  return amend(work, id, { sampleCount });
}

export function setStyle(work: Work, id: number, style: CurveStyle): Work {
  const { color, hidden } = { ...findCurve(work, id), ...style };
  if (color !== undefined && !(typeof color === 'string' && COLOR.test(color)))
    throw new TautlineError('BAD_ARGUMENT', `a colour must be like #d95f02, not ${describeValue(color)}`);
  return amend(work, id, { color, hidden: hidden ? true : undefined });
}

export function addPath(work: Work, id: number, path: Path & { girth?: number }, name: string | undefined): Work {
  const ready = enterPath(work.stage.surface.topology, path);
  const blank = blankCurve(work, id);
  const girth = Number.isFinite(path.girth) ? path.girth : undefined;
  return withCurve(work, { ...blank, name: nameOf(name ?? blank.name), closed: ready.closed, ready, girth });
}
