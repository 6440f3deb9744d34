/** `shortestPath` keeps the shorter of each method's path and the one before, so the order of methods is tested beneath it. */
import { expect, test } from 'vitest';
import { distanceField, Surface } from '../../src/index.js';
import { locate } from '../../src/mesh/locate.js';
import { directPoints } from '../../src/search/edge-route.js';
import { exactLegs } from '../../src/search/exact/exact-legs.js';
import { finishPath } from '../../src/search/path.js';
import { findPath } from '../../src/search/shortest-path.js';
import { legPoints } from '../../src/search/smooth/leg.js';
import { smooth } from '../../src/search/smooth/smooth.js';
import { random, randomLocation } from '../support/meshes.js';
import { expectValidPath } from '../support/paths.js';
import { pick } from './rough.js';
import { SHAPES } from './shapes.js';

test.each(Object.keys(SHAPES))(
  'on a %s, smoothing and the exact search each shorten the edge path unaided',
  (shape) => {
    const draw = random(3);
    const mesh = SHAPES[shape](16, draw);
    const surface = new Surface(mesh);
    const { topology } = surface;
    const gains = { smoothed: 0, exact: 0 };
    for (let trial = 0; trial < 12; trial++) {
      const [from, to] = [randomLocation(mesh, draw), { vertex: pick(mesh.triangles, draw) }].map((end) =>
        locate(topology, end),
      );
      const least = distanceField(surface, from).distances[to.vertex];
      if (least === Infinity || directPoints(topology, from, to)) continue;
      const alongEdges = findPath(topology, from, to, 'dijkstra');
      const lengthOf = (legs) => {
        const path = legs ? finishPath('exact', legPoints(topology, from, legs, to)) : alongEdges;
        expectValidPath(surface, path);
        return path.length;
      };
      const smoothed = lengthOf(smooth(topology, alongEdges.points, () => {}));
      const exact = lengthOf(exactLegs(topology, from, to, alongEdges, () => {}));
      expect(exact / least).toBeCloseTo(1, 11);
      expect(smoothed / least).toBeGreaterThan(1 - 1e-12);
      expect(smoothed / alongEdges.length).toBeLessThan(1 + 1e-12);
      gains.smoothed += alongEdges.length - smoothed;
      gains.exact += alongEdges.length - exact;
    }
    expect(gains.smoothed).toBeGreaterThan(gains.exact / 2);
  },
);
