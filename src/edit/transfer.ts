/** Takes work to another surface with the same faces: another shape, or the same under another weld or mask. */
import { costsOf } from '../curve/follow.js';
import { priced } from '../curve/live-wire.js';
import { joinPaths, stepBetween } from '../curve/trace.js';
import { topologyOf } from '../mesh/door.js';
import { TautlineError } from '../mesh/errors.js';
import { facesAt, pointIn } from '../mesh/point.js';
import type { Surface } from '../mesh/surface.js';
import type { Path, SurfacePoint } from '../mesh/types.js';
import { distance } from '../mesh/vector.js';
import { type Curve, tightIfItHolds } from './curve.js';
import { keepCurves } from './curve-edits.js';
import { named, unless } from './faults.js';
import { haveSwapped, onOtherSide } from './regions.js';
import { followOnStage, Segment } from './segment.js';
import { placeSided, type Spot, sided } from './spot.js';
import { cutStage, originalOf, type Stage, stagesTo, uncut } from './stage.js';
import type { Source, Work } from './work.js';

/** Something on the other surface, unless it could not be kept, and what was lost on the way. */
interface Taken<Thing> {
  thing?: Thing;
  loss?: string;
}

function areEqual(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  return a === b || (a.length === b.length && Array.prototype.every.call(a, (value, i) => value === b[i]));
}

function remembered<Key extends object, Value>(known: WeakMap<Key, Value>, key: Key, find: () => Value): Value {
  if (!known.has(key)) known.set(key, find());
  return known.get(key) as Value;
}

/** It remembers what it has taken over, so that after an edit only the segments that changed are found again. */
export class Transfer {
  private readonly isReshaped: boolean;
  private readonly stages = new WeakMap<Stage, Taken<Stage> & { thing: Stage }>();
  private readonly anchors = new WeakMap<SurfacePoint, SurfacePoint | undefined>();
  /** Each of these has two: for what is found again, and for what keeps its way. */
  private readonly segments = [0, 1].map(() => new WeakMap<Segment, Segment>());
  private readonly curves = [0, 1].map(() => new WeakMap<Curve, Taken<Curve>>());

  constructor(from: Stage, to: Surface) {
    topologyOf(to);
    const [a, b] = [from.surface.mesh, to.mesh];
    if (a.positions.length !== b.positions.length || !areEqual(a.triangles, b.triangles)) {
      const advice = 'to go by positions, import a paths document with { snap: true }';
      throw new TautlineError('BAD_ARGUMENT', `the two meshes do not have the same vertices and faces; ${advice}`);
    }
    this.isReshaped = !areEqual(a.positions, b.positions);
    this.stages.set(from, { thing: uncut(to) });
  }

  take(work: Work): { work: Work; warnings: string[] } {
    const stage = this.stage(work.stage).thing;
    const marks = work.landmarks.map((landmark) => ({ ...landmark, spot: this.spot(landmark.spot) }));
    const landmarks = marks.flatMap(({ spot, ...landmark }) => (spot ? { ...landmark, spot } : []));
    const sources = work.sources.flatMap((source): Source[] => {
      if (!('spot' in source))
        return 'region' in source || landmarks.some(({ id }) => id === source.landmark) ? [source] : [];
      const spot = this.spot(source.spot);
      return spot ? [{ spot }] : [];
    });
    const taken = work.curves.map((curve) => this.curve(curve, work));
    const kept = taken.flatMap(({ thing }) => thing ?? []);
    const curves = kept.map((curve) =>
      curve.cutAlong && curve.stage === stage ? { ...curve, cutAlong: false } : curve,
    );
    const left = keepCurves({ ...work, sources }, (id) => curves.some((curve) => curve.id === id));
    const regions = left.regions.map((region) => {
      const [was, now] = [work.curves, curves].map((list) => list.find(({ id }) => id === region.curve) as Curve);
      return haveSwapped(was, now) ? onOtherSide(region) : region;
    });
    const masked = marks.filter(({ spot }) => !spot).map(({ name }) => name);
    const lostRegions = work.regions.filter((region) => !left.regions.includes(region)).map(({ name }) => name);
    const lostSources = work.sources.length - left.sources.length;
    const warnings = [
      ...stagesTo(work.stage).flatMap((each) => this.stage(each).loss ?? []),
      ...(masked.length > 0 ? [`landmarks outside the mask were left out: ${named(masked)}`] : []),
      ...taken.flatMap(({ loss }, i) => (loss ? `curve "${work.curves[i].name}" ${loss}` : [])),
      ...(lostRegions.length > 0 ? [`regions were left out with their curves: ${named(lostRegions)}`] : []),
      ...(lostSources > 0 ? [`${lostSources} of the ${work.sources.length} sources were left out`] : []),
    ];
    return { work: { ...left, stage, landmarks, curves, regions }, warnings };
  }

  private stage(stage: Stage): Taken<Stage> & { thing: Stage } {
    return remembered(this.stages, stage, () => {
      const { before, paths } = (stage as Required<Stage>).cut;
      const taken = paths.map((path) => this.runs(before, path));
      const runs = taken.flatMap((each) => each.runs).filter(({ length }) => length > 0);
      const base = this.stage(before).thing;
      const loss = `cut ${stagesTo(before).length} leaves the surface, and is made only where it is on it`;
      return {
        thing: runs.length > 0 ? cutStage(base, runs, {}) : base,
        loss: taken.every(({ isWhole }) => isWhole) ? undefined : loss,
      };
    });
  }

  /** Nothing where it is masked. A point on the edge of the mask is told by a face that is left. */
  private spot({ stage: from, point }: Spot): Spot | undefined {
    const stage = this.stage(from).thing;
    const { topology } = from.surface;
    for (const face of new Set([point.face, ...facesAt(topology, point)])) {
      const given = sided({ stage: from, point: pointIn(topology, point, face) });
      const placed = unless('BAD_LOCATION', () => placeSided(stage, given));
      if (placed) return { stage, point: placed };
    }
    return undefined;
  }

  /** The stretches of a path that are on the other surface, through the same places of the same faces. */
  private runs(stage: Stage, path: Path): { runs: Path[]; isWhole: boolean } {
    const { topology } = this.stage(stage).thing.surface;
    const slack = 4 * (topology.weld + topology.usualWeld);
    const points = path.points.map((point) => this.spot({ stage, point })?.point);
    const runs: Path[][] = [[]];
    for (let i = 0; i < Math.max(1, points.length - 1); i++) {
      const [from, to] = [points[i], points[Math.min(i + 1, points.length - 1)]];
      const step = from && to && unless('NO_PATH', () => stepBetween(topology, from, to));
      if (step && step.length <= distance(from.position, to.position) + slack) runs[runs.length - 1].push(step);
      else runs.push([]);
    }
    // What was the shortest way on one surface need not be on another.
    const method = path.method === 'exact' ? 'smoothed' : path.method;
    const isWhole = runs.length === 1;
    const joined = runs
      .filter((steps) => steps.length > 0)
      .map((steps) => joinPaths(method, steps, isWhole && path.closed));
    return { runs: joined, isWhole };
  }

  private whole(stage: Stage, path: Path): Path | undefined {
    const { runs, isWhole } = this.runs(stage, path);
    return isWhole ? runs[0] : undefined;
  }

  private anchor(stage: Stage, point: SurfacePoint): SurfacePoint | undefined {
    return remembered(this.anchors, point, () => this.spot({ stage, point })?.point);
  }

  private segment(from: Stage, segment: Segment, keepsWay: boolean): Segment {
    return remembered(this.segments[Number(keepsWay)], segment, () => {
      const stage = this.stage(from).thing;
      const { topology } = stage.surface;
      const [start, end] = [segment.from, segment.to].map((point) => this.anchor(from, point) as SurfacePoint);
      // Costs may be missing at vertices that a mask had left out.
      const follow = unless(
        'BAD_ARGUMENT',
        () => segment.follow && costsOf(originalOf(stage).surface.topology, segment.follow).follow,
      );
      const way = segment.followed || keepsWay ? this.whole(from, segment.path('exact')) : undefined;
      const kept: Path | undefined = way && { ...way, method: 'dijkstra' };
      const costs = follow && costsOf(topology, followOnStage(stage, follow));
      return new Segment(stage, start, end, follow, kept && costs ? priced(topology, costs, kept) : kept);
    });
  }

  /** On another shape, the outline of a region or of a cut must stay where it was drawn, to hold the same faces. */
  private curve(curve: Curve, { regions }: Work): Taken<Curve> {
    const isOutline = curve.cutAlong || regions.some((region) => region.curve === curve.id);
    const keepsWay = this.isReshaped && isOutline;
    return remembered(this.curves[Number(keepsWay)], curve, () =>
      curve.ready ? this.readyCurve(curve, curve.ready) : this.anchoredCurve(curve, keepsWay),
    );
  }

  private readyCurve(curve: Curve, path: Path): Taken<Curve> {
    const ready = this.whole(curve.stage, path);
    if (!ready) return { loss: 'was left out: it leaves the surface' };
    const girth = this.isReshaped ? undefined : curve.girth;
    const loss = girth === curve.girth ? undefined : 'has no girth on this shape, where it does not lie in a plane';
    return { thing: { ...curve, stage: this.stage(curve.stage).thing, ready, girth }, loss };
  }

  private anchoredCurve(curve: Curve, keepsWay: boolean): Taken<Curve> {
    const anchors = curve.anchors.map((anchor) => this.anchor(curve.stage, anchor));
    if (!anchors.every((anchor) => anchor !== undefined))
      return { loss: 'was left out: an anchor is outside the mask' };
    const segments = unless('NO_PATH', () => curve.segments.map((each) => this.segment(curve.stage, each, keepsWay)));
    if (!segments) return { loss: 'was left out: its anchors lie on separate pieces' };
    const pinned = { ...curve, stage: this.stage(curve.stage).thing, anchors, segments };
    const thing = curve.tight ? tightIfItHolds(pinned) : pinned;
    if (curve.tight && !thing.tight)
      return { thing, loss: 'slips off when it is pulled tight here, so it is held by its anchors' };
    const hasStrayed = segments.some(({ kept }, i) => !kept && (keepsWay || curve.segments[i].followed));
    return { thing, loss: hasStrayed ? 'left the surface, and takes another way' : undefined };
  }
}
