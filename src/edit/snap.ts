/** Takes the content of a paths document from the mesh that it was made on to another, by its positions. */
import { layPath } from '../curve/trace.js';
import { leave, leavePath } from '../mesh/door.js';
import { locate } from '../mesh/locate.js';
import type { Topology } from '../mesh/topology.js';
import type { Path, SurfacePoint, Vec3 } from '../mesh/types.js';
import { distance } from '../mesh/vector.js';
import { brief } from '../mesh/wording.js';
import { finishPath } from '../search/path.js';
import { bestPath, type CurveData, hasOwnWay, type WorkData } from './curve-data.js';
import { named, naming, unless } from './faults.js';
import { coincide, splitAtAnchors } from './import-curve.js';
import { type Link, MUCH, snapChain, snapLine } from './snap-chain.js';
import { choicesFor, isInDoubt, nearestFacing } from './snap-points.js';

export interface Snapped {
  /** In the faces of this mesh. Curves keep only the paths that cannot be found again. */
  data: WorkData;
  /** For each curve, its path on its own mesh, and how many times as far apart its points are on this one. */
  curves: { saved?: Path; scale: number }[];
  warnings: string[];
}

/** Points that spread or gather by more than this have not been scaled, but have missed the surface. */
const MOST_SCALE = 1.25;

/** The sum of the distances of points from their centre. */
function spreadOf(points: readonly SurfacePoint[]): number {
  const mean = (axis: number): number => points.reduce((sum, { position }) => sum + position[axis], 0) / points.length;
  const centre: Vec3 = [mean(0), mean(1), mean(2)];
  return points.reduce((sum, { position }) => sum + distance(position, centre), 0);
}

/** Whether a program has added or removed anchors since the rest of a curve was written, which then tells nothing. */
function isStale({ anchors, normals }: CurveData): boolean {
  return normals !== undefined && normals.length !== Math.max(1, anchors.length);
}

class Snapper {
  private readonly warnings: string[] = [];
  /** What lies on a thin wall, with nothing to say on which side. */
  private readonly doubts: string[] = [];
  private readonly moves: { name: string; moved: number }[] = [];

  constructor(private readonly topology: Topology) {}

  landmark(name: string, given: SurfacePoint, normal: Vec3 | undefined): SurfacePoint {
    this.check([given]);
    const point = nearestFacing(this.topology, given.position, normal);
    this.noteMoves(name, [given], [point]);
    if (!normal) this.noteDoubt(name, [given], [point]);
    return point;
  }

  /** A path with no anchors. Where its nearest start leads astray, the other sides there are tried. */
  line(path: Path, normal?: Vec3): SurfacePoint[] {
    const { topology } = this;
    const { position } = this.check(path.points)[0];
    const misfit = (points: SurfacePoint[]): number =>
      Math.abs((unless('NO_PATH', () => layPath(topology, path, points).length) ?? Infinity) - path.length);
    const first = snapLine(topology, path.points, nearestFacing(topology, position, normal));
    if (misfit(first) <= MUCH * path.length) return first;
    const others = choicesFor(topology, position, normal).map((start) => snapLine(topology, path.points, start));
    const lines = [first, path.points.map((point) => locate(topology, { position: point.position })), ...others];
    const misfits = lines.map(misfit);
    return lines[misfits.indexOf(Math.min(...misfits))] ?? first;
  }

  cut(paths: readonly Path[], number: number): Path[] {
    return paths.flatMap((path) => {
      const laid = unless('NO_PATH', () => layPath(this.topology, { ...path, method: 'smoothed' }, this.line(path)));
      const [was, now] = [path.length, laid?.length ?? 0];
      if (!laid) this.warnings.push(`a path of cut ${number} was left out: it falls on separate pieces`);
      else if (Math.abs(now - was) > MUCH * was)
        this.warnings.push(`a path of cut ${number} is ${brief(now)} long here, but was ${brief(was)} on its own mesh`);
      return laid ? leavePath(this.topology, laid) : [];
    });
  }

  curve(given: CurveData, landmarks: readonly SurfacePoint[]): { data: CurveData; saved?: Path; scale: number } {
    const saved = bestPath(given);
    const isReady = given.anchors.length === 0;
    const parts = saved && !isReady ? splitAtAnchors(saved, given, (a, b) => coincide(this.topology, a, b)) : [];
    const from = isReady ? (saved?.points ?? []) : this.check(given.anchors);
    const to = isReady && saved ? this.line(saved, given.normals?.[0]) : this.anchors(given, parts, landmarks);
    this.noteMoves(given.name, from, to);
    if (!given.normals || isStale(given)) this.noteDoubt(given.name, isReady ? from.slice(0, 1) : from, to);
    // Costs per vertex mean nothing on another mesh, so there the saved way is all that tells where the curve ran.
    const follow = typeof given.follow === 'string' ? given.follow : undefined;
    const keepsWay = !isReady && !follow && parts.length > 0 && hasOwnWay(given);
    const way = isReady ? to : keepsWay ? this.ownWay(parts, to) : [];
    const data: CurveData = {
      ...given,
      anchors: isReady ? [] : this.leave(to),
      paths: way.length > 0 ? { smoothed: finishPath('smoothed', this.leave(way), given.closed) } : {},
      follow,
      plainSegments: given.plainSegments ?? (keepsWay ? [] : undefined),
      samples: given.samples && this.samples(given, saved),
      girth: undefined,
    };
    const scale = Math.max(1 / MOST_SCALE, Math.min(MOST_SCALE, spreadOf(to) / spreadOf(from) || 1));
    return { data, saved: isStale(given) ? undefined : saved, scale };
  }

  report(): string[] {
    const doubt = `the document does not say which side of a thin wall these were on, so check: ${named(this.doubts)}`;
    return [...this.warnings, ...(this.doubts.length > 0 ? [doubt] : []), ...this.howFar()];
  }

  /** How far the points moved, unless none did. */
  private howFar(): string[] {
    const { moves } = this;
    const furthest = moves.reduce((most, move) => (move.moved > most.moved ? move : most), { name: '', moved: 0 });
    if (furthest.moved <= this.topology.usualWeld) return [];
    const mean = moves.reduce((sum, { moved }) => sum + moved, 0) / moves.length;
    return [
      `snapping moved points by ${brief(mean)} on average, and by ${brief(furthest.moved)} in "${furthest.name}"`,
    ];
  }

  private anchors(given: CurveData, parts: SurfacePoint[][], landmarks: readonly SurfacePoint[]): SurfacePoint[] {
    const links = given.anchors.map(
      ({ position }, i): Link => ({
        position,
        normal: isStale(given) ? undefined : given.normals?.[i],
        onward: parts[i] && finishPath('smoothed', parts[i]).length,
        pinned: landmarks[given.landmarks?.[i] ?? -1],
      }),
    );
    return snapChain(this.topology, links, given.closed);
  }

  private ownWay(parts: SurfacePoint[][], anchors: SurfacePoint[]): SurfacePoint[] {
    const lines = parts.flatMap((part, i) => snapLine(this.topology, part.slice(0, -1), anchors[i]));
    return [...lines, anchors[parts.length % anchors.length]];
  }

  private samples({ samples = [], closed, normals }: CurveData, saved: Path | undefined): SurfacePoint[] {
    const onward = saved && saved.length / (closed ? samples.length : samples.length - 1);
    const links = samples.map(({ position }, i): Link => ({ position, onward, normal: i ? undefined : normals?.[0] }));
    return this.leave(snapChain(this.topology, links, closed));
  }

  private leave(points: readonly SurfacePoint[]): SurfacePoint[] {
    return points.map((point) => leave(this.topology, point));
  }

  /** Lets `locate` refuse a position that is none. */
  private check(points: readonly SurfacePoint[]): readonly SurfacePoint[] {
    for (const { position } of points) if (!position?.every(Number.isFinite)) locate(this.topology, { position });
    return points;
  }

  private noteDoubt(name: string, from: readonly SurfacePoint[], to: readonly SurfacePoint[]): void {
    if (from.some(({ position }, i) => isInDoubt(this.topology, position, to[i]))) this.doubts.push(name);
  }

  private noteMoves(name: string, from: readonly SurfacePoint[], to: readonly SurfacePoint[]): void {
    for (const [i, { position }] of from.entries())
      this.moves.push({ name, moved: distance(position, to[i].position) });
  }
}

export function snapWork(topology: Topology, { landmarks = [], curves, regions, cuts = [] }: WorkData): Snapped {
  const snapper = new Snapper(topology);
  const marks = landmarks.map((given) =>
    naming(`landmark "${given.name}"`, () => snapper.landmark(given.name, given, given.normal)),
  );
  const snapped = curves.map((curve) => naming(`curve "${curve.name}"`, () => snapper.curve(curve, marks)));
  const data = {
    landmarks: marks.map((point, i) => ({ name: landmarks[i].name, ...leave(topology, point) })),
    curves: snapped.map((curve) => curve.data),
    regions,
    cuts: cuts.map(({ paths }, i) => ({ paths: snapper.cut(paths, i + 1) })),
  };
  return { data, curves: snapped, warnings: snapper.report() };
}
