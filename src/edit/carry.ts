import { pointOnFace, weightsInFace } from '../curve/face-weights.js';
import { layPath } from '../curve/trace.js';
import { faceHolds, facesAt } from '../mesh/point.js';
import type { Topology } from '../mesh/topology.js';
import type { Path, SurfacePoint, Vec3 } from '../mesh/types.js';
import { finishPath } from '../search/path.js';
import { type Cut, type Stage, stagesAfter } from './stage.js';

/** The part of a straight step that lies in one face, as shares of the step. */
interface Stretch {
  face: number;
  from: number;
  to: number;
}

/** A stretch that adds a smaller share of its step is rounding. */
const NO_SHARE = 1e-9;

const partLists = new WeakMap<Cut, { first: Int32Array; following: Int32Array }>();

/** The faces that a cut made of one face. */
export function partsOf(cut: Cut, source: number): number[] {
  let lists = partLists.get(cut);
  if (!lists) {
    const first = new Int32Array(cut.before.surface.topology.corners.length / 3).fill(-1);
    const following = new Int32Array(cut.sourceFaces.length);
    cut.sourceFaces.forEach((of, face) => {
      following[face] = first[of];
      first[of] = face;
    });
    lists = { first, following };
    partLists.set(cut, lists);
  }
  const parts: number[] = [];
  for (let face = lists.first[source]; face >= 0; face = lists.following[face]) parts.push(face);
  return parts;
}

function clipToFace(topology: Topology, face: number, start: Vec3, end: Vec3): Stretch {
  const [a, b] = [weightsInFace(topology, face, start), weightsInFace(topology, face, end)];
  const stretch = { face, from: 0, to: 1 };
  for (let k = 0; k < 3; k++) {
    if (a[k] < 0) stretch.from = Math.max(stretch.from, b[k] < 0 ? 1 : a[k] / (a[k] - b[k]));
    else if (b[k] < 0) stretch.to = Math.min(stretch.to, a[k] / (a[k] - b[k]));
  }
  return stretch;
}

/** Whether two points that coincide are one point, and not the two sides of a cut. */
export function areJoined(topology: Topology, a: SurfacePoint, b: SurfacePoint): boolean {
  return faceHolds(topology, a.face, b) || faceHolds(topology, b.face, a);
}

/** Adds one step of a path to the last of `runs`, starting a new run wherever the step passes over the cut. */
function carryStep(topology: Topology, cut: Cut, start: SurfacePoint, end: SurfacePoint, runs: SurfacePoint[][]): void {
  const old = cut.before.surface.topology;
  const along = (face: number, t: number): SurfacePoint =>
    pointOnFace(topology, face, start.position.map((value, axis) => (1 - t) * value + t * end.position[axis]) as Vec3);
  let stretches = facesAt(old, start)
    .filter((source) => source === start.face || faceHolds(old, source, end))
    .flatMap((source) => partsOf(cut, source))
    .map((face) => clipToFace(topology, face, start.position, end.position))
    .filter(({ from, to }) => to - from > NO_SHARE)
    .sort((a, b) => a.from - b.from);
  for (let done = 0; stretches.length > 0; stretches = stretches.filter(({ to }) => to > done + NO_SHARE)) {
    const last = runs.at(-1)?.at(-1);
    // A step along an edge lies in the faces on both sides: keep to the side that the run is on.
    const onward = stretches.find(
      ({ face, from }) => last && from <= stretches[0].from + NO_SHARE && faceHolds(topology, face, last),
    );
    const { face, from, to } = onward ?? stretches[0];
    if (!onward) runs.push([]);
    runs[runs.length - 1].push(along(face, Math.max(from, done)), along(face, to));
    done = to;
  }
}

/** A path of the stage before a cut, on the stage after it: one path, or several where the cut crosses it. */
function pathAfterCut({ surface: { topology }, cut }: Required<Stage>, path: Path): Path[] {
  const { points } = path;
  const runs: SurfacePoint[][] = [];
  for (let i = 0; i < Math.max(1, points.length - 1); i++)
    carryStep(topology, cut, points[i], points[i + 1] ?? points[i], runs);
  if (runs.length !== 1) return runs.map((run) => finishPath(path.method, run));
  const [run] = runs;
  return [
    { ...path, ...finishPath(path.method, run, path.closed && areJoined(topology, run[0], run[run.length - 1])) },
  ];
}

/** A path of an earlier stage on a later one, in as many parts as the cuts between them leave. */
export function pathOnStage(earlier: Stage, stage: Stage, path: Path): Path[] {
  return stagesAfter(earlier, stage).reduce((parts, next) => parts.flatMap((part) => pathAfterCut(next, part)), [path]);
}

/** The point of the original surface that a point of any stage is. */
export function pointOnOriginal(stage: Stage, point: SurfacePoint): SurfacePoint {
  const { cut } = stage;
  if (!cut) return point;
  return pointOnOriginal(
    cut.before,
    pointOnFace(cut.before.surface.topology, cut.sourceFaces[point.face], point.position),
  );
}

/** A path of any stage, in the faces of the original surface. */
export function pathOnOriginal(stage: Stage, original: Stage, path: Path): Path {
  if (stage === original) return path;
  const points = path.points.map((point) => pointOnOriginal(stage, point));
  return path.method === 'euclidean'
    ? finishPath(path.method, points, path.closed)
    : layPath(original.surface.topology, path, points);
}
