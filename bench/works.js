/**
 * Each kind of work that is timed. Given a job, one does its untimed set-up and returns `run(pair)`.
 * What `run` returns is compared with the peers' answers.
 */
import * as tautline from '../dist/index.js';

const at = (vertex) => ({ vertex });

function pathWork(method) {
  return ({ mesh }) => {
    const surface = new tautline.Surface(mesh);
    return ([from, to]) => tautline.shortestPath(surface, at(from), at(to), { method }).length;
  };
}

function fieldWork(method) {
  return ({ mesh, pairs }) => {
    const surface = new tautline.Surface(mesh);
    return ([from]) => {
      const { distances } = tautline.distanceField(surface, [at(from)], { method });
      return pairs.map(([, to]) => distances[to]);
    };
  };
}

function liveWireWork({ mesh, pairs }) {
  const surface = new tautline.Surface(mesh);
  const { nodeOf, pieceOf } = surface.topology;
  const [anchor, fallback] = pairs[0];
  const reachable = (vertex) => (pieceOf[nodeOf[vertex]] === pieceOf[nodeOf[anchor]] ? vertex : fallback);
  const wire = new tautline.LiveWire(surface, at(anchor));
  const move = ([, to]) => wire.pathTo(at(reachable(to))).length;
  pairs.forEach(move);
  return move;
}

function cutWork({ mesh, pairs }) {
  const surface = new tautline.Surface(mesh);
  const loop = tautline.traceCurve(surface, [...pairs[0], pairs[1][0]].map(at), { closed: true, method: 'smoothed' });
  return () => tautline.cutAlong(surface, [loop]).length;
}

function surfaceWork({ mesh }) {
  return () => new tautline.Surface(mesh).report.area;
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
