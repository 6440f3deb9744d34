/** Regions: sides of closed curves. They are measured on the original mesh, whatever has been cut. */
import { findRegions, type Region } from '../cut/regions.js';
import { checkChoice, TautlineError } from '../mesh/errors.js';
import type { Method, ProgressOptions } from '../mesh/types.js';
import { pathOnOriginal } from './carry.js';
import { type Curve, curvePath } from './curve.js';
import { naming, unless } from './faults.js';
import { originalOf, type Stage } from './stage.js';
import { byId, type EditorRegion, freeName, nameOf, put, SIDES, type Side, type Work } from './work.js';

type Sides = [Region, Region];

/** Where the smaller side has more than this share of the larger's area, only the exact path tells which is which. */
const NEARLY_EVEN = 0.8;
/** Sides are as large as the mesh, so only the last few are kept, and none in the history. */
const REMEMBERED = 16;

const recent = new WeakMap<Stage, { curve: Curve; method: Method; sides: Sides }[]>();

function runAlike(a: Curve, b: Curve): boolean {
  return a.segments === b.segments && a.ready === b.ready && a.tight === b.tight;
}

export function sidesOf(curve: Curve, method: Method, options: ProgressOptions = {}): Sides {
  if (!curve.closed) throw new TautlineError('NO_REGION', `"${curve.name}" is open: close it to have a region`);
  const original = originalOf(curve.stage);
  const known = recent.get(original) ?? [];
  const found = known.find((entry) => entry.method === method && runAlike(entry.curve, curve));
  if (found) return found.sides;
  const loop = pathOnOriginal(curve.stage, original, curvePath(curve, method, options));
  const sides = findRegions(original.surface, loop.points);
  recent.set(original, [{ curve, method, sides }, ...known].slice(0, REMEMBERED));
  return sides;
}

function roughSides(curve: Curve): Sides | undefined {
  return unless('NO_REGION', () => {
    const sides = sidesOf(curve, 'smoothed');
    return sides[0].area > NEARLY_EVEN * sides[1].area ? sidesOf(curve, 'exact') : sides;
  });
}

/** Whether more of the surface would change sides if the smaller stayed the smaller than if it became the larger. */
export function haveSwapped(before: Curve, after: Curve): boolean {
  const [was, now] = [roughSides(before), roughSides(after)];
  if (!was || !now) return false;
  const lead = ([smaller, larger]: Sides, vertex: number): number =>
    smaller.vertexAreas[vertex] - larger.vertexAreas[vertex];
  let agreement = 0;
  for (let vertex = 0; vertex < was[0].mask.length; vertex++)
    agreement += lead(was, vertex) * Math.sign(lead(now, vertex));
  return agreement < 0;
}

export function onOtherSide(region: EditorRegion): EditorRegion {
  return { ...region, side: region.side === 'smaller' ? 'larger' : 'smaller' };
}

/** The regions once `curve` has taken the place of the one with its id: each stays on the side that it was on. */
export function regionsAfterEdit({ curves, regions }: Work, curve: Curve): readonly EditorRegion[] {
  if (!regions.some((region) => region.curve === curve.id)) return regions;
  if (!haveSwapped(byId('curve', curves, curve.id), curve)) return regions;
  return regions.map((region) => (region.curve === curve.id ? onOtherSide(region) : region));
}

/** Throws `NO_REGION` while its curve is open, crosses itself or does not part the surface. The result is shared. */
export function measureRegion(work: Work, id: number, options: ProgressOptions = {}): Region {
  const { name, curve, side } = byId('region', work.regions, id);
  const sides = naming(`region "${name}"`, () => sidesOf(byId('curve', work.curves, curve), 'exact', options));
  return sides[SIDES.indexOf(side)];
}

export function withRegion(work: Work, region: EditorRegion): Work {
  checkChoice('side', region.side, SIDES);
  nameOf(region.name);
  return { ...work, regions: put(work.regions, region) };
}

export function addRegion(work: Work, id: number, curve: number, options: { name?: string; side?: Side }): Work {
  const { name = freeName(work.regions, (number) => `Region ${number}`), side = 'smaller' } = options;
  sidesOf(byId('curve', work.curves, curve), 'exact');
  return withRegion(work, { id, name, curve, side });
}

export function amendRegion(work: Work, id: number, changes: { name: string } | { side: Side }): Work {
  const region = byId('region', work.regions, id);
  const changed = { ...region, ...changes };
  return changed.name === region.name && changed.side === region.side ? work : withRegion(work, changed);
}

/** Removes regions, from among the sources too. */
export function keepRegions(work: Work, isKept: (region: EditorRegion) => boolean): Work {
  const regions = work.regions.filter(isKept);
  const sources = work.sources.filter(
    (source) => !('region' in source) || regions.some(({ id }) => id === source.region),
  );
  return { ...work, regions, sources };
}

export function deleteRegion(work: Work, id: number): Work {
  const gone = byId('region', work.regions, id);
  return keepRegions(work, (region) => region !== gone);
}
