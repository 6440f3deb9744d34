/** What exact distances obey on any surface, so that a wrong one shows with no right answer to compare. */
import { distanceField, distanceMatrix, shortestPath } from '../../src/index.js';
import { randomLocation } from '../support/meshes.js';
import { pick } from './rough.js';

/**
 * Finds `count` fields, most of them from vertices, and returns the worst breach of each law, as a share of the length.
 * Rounding of the coordinates themselves is allowed for.
 */
export function breaches(surface, count, draw) {
  const { nodeOf, xyz, edges, diagonal } = surface.topology;
  const rounding = 1e-13 * diagonal + 4e-15 * xyz.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const worst = { edge: 0, symmetry: 0, path: 0 };
  const note = (law, length, most, what) => {
    const by = length === most ? 0 : Math.min((length - most - rounding) / most, 1);
    if (!(by <= worst[law])) Object.assign(worst, { [law]: Number.isNaN(by) ? 1 : by, [`${law} at`]: what() });
  };
  const compare = (law, a, b, what) => note(law, Math.max(a, b), Math.min(a, b), what);

  const vertices = [...new Set(surface.mesh.triangles)];
  const sources = Array.from({ length: count }, (_, i) =>
    i % 4 === 3 ? randomLocation(surface.mesh, draw) : { vertex: pick(vertices, draw) },
  );
  const fields = sources.map((source) => distanceField(surface, source).distances);
  const atNodes = new Float64Array(edges.start.length - 1);
  sources.forEach((source, i) => {
    const name = (to) => () => JSON.stringify([source, to]);
    for (const vertex of vertices) atNodes[nodeOf[vertex]] = fields[i][vertex];
    for (const vertex of vertices) {
      const node = nodeOf[vertex];
      for (let slot = edges.start[node]; slot < edges.start[node + 1]; slot++) {
        const most = atNodes[edges.target[slot]] + edges.weight[slot];
        if (!(atNodes[node] <= most)) note('edge', atNodes[node], most, name({ vertex }));
      }
    }
    sources.forEach((other, j) => {
      if (j < i && 'vertex' in source && 'vertex' in other)
        compare('symmetry', fields[i][other.vertex], fields[j][source.vertex], name(other));
    });
    const to = { vertex: pick(vertices, draw) };
    const length = fields[i][to.vertex];
    if (length === Infinity || i % 4 < 2) return;
    compare('path', shortestPath(surface, source, to).length, length, name(to));
    compare('path', distanceMatrix(surface, [to, source])[1], length, name(to));
  });
  return worst;
}
