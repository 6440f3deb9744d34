/**
 * Each kind of work that is timed. Given a job, one does its untimed set-up and returns `run(pair)`.
 * What `run` returns is compared with the peers' answers.
 */
import { cutAlong, distanceField, LiveWire, Surface, shortestPath, traceCurve } from '../dist/index.js';

const at = (vertex) => ({ vertex });

function pathWork(method) {
  return ({ mesh }) => {
    const surface = new Surface(mesh);
    return ([from, to]) => shortestPath(surface, at(from), at(to), { method }).length;
  };
}

function fieldWork(method) {
  return ({ mesh, pairs }) => {
    const surface = new Surface(mesh);
    return ([from]) => {
      const { distances } = distanceField(surface, [at(from)], { method });
      return pairs.map(([, to]) => distances[to]);
    };
  };
}

function liveWireWork({ mesh, pairs }) {
  const surface = new Surface(mesh);
  const { nodeOf, pieceOf } = surface.topology;
  const [anchor, fallback] = pairs[0];
  const reachable = (vertex) => (pieceOf[nodeOf[vertex]] === pieceOf[nodeOf[anchor]] ? vertex : fallback);
  const wire = new LiveWire(surface, at(anchor));
  const move = ([, to]) => wire.pathTo(at(reachable(to))).length;
  pairs.forEach(move);
  return move;
}

function cutWork({ mesh, pairs }) {
  const surface = new Surface(mesh);
  const loop = traceCurve(surface, [...pairs[0], pairs[1][0]].map(at), { closed: true, method: 'smoothed' });
  return () => cutAlong(surface, [loop]).length;
}

function surfaceWork({ mesh }) {
  return () => new Surface(mesh).report.area;
}

export const WORKS = {
  'exact-path': pathWork('exact'),
  'smoothed-path': pathWork('smoothed'),
  'dijkstra-path': pathWork('dijkstra'),
  'exact-field': fieldWork('exact'),
  'fast-field': fieldWork('fast'),
  'dijkstra-field': fieldWork('dijkstra'),
  'live-wire': liveWireWork,
  surface: surfaceWork,
  cut: cutWork,
};
