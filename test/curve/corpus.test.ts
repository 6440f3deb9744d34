import { describe, expect, test } from 'vitest';
import { traceCurve } from '../../src/curve/index.js';
import { costsFromValues } from '../../src/curve/value-costs.js';
import { curvatureOf } from '../../src/mesh/curvature.js';
import { Surface } from '../../src/mesh/surface.js';
import { readMesh, readValues } from '../../src/node/mesh-files.js';
import { corpusPath, hasCorpus } from '../support/environment.js';
import { random } from '../support/meshes.js';
import { seeds } from './fixtures.js';

const corpusMesh = (name) => readMesh(corpusPath('meshes', name));
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** Vertex -> its neighbours across edges that bend by more than 30 degrees. */
function sharpEdges({ positions, triangles }) {
  const [normals, sharp] = [new Map(), new Map()];
  for (let corner = 0; corner < triangles.length; corner++) {
    const [a, b, c] = [0, 1, 2].map((k) => triangles[corner - (corner % 3) + ((corner + k) % 3)]);
    const [u, v] = [b, c].map((end) => [0, 1, 2].map((k) => positions[3 * end + k] - positions[3 * a + k]));
    const normal = [1, 2, 0].map((k) => u[k] * v[(k + 1) % 3] - u[(k + 1) % 3] * v[k]);
    normals.set(
      `${a} ${b}`,
      normal.map((value) => value / Math.hypot(...normal)),
    );
  }
  for (const [edge, normal] of normals) {
    const [a, b] = edge.split(' ').map(Number);
    const cosine = normals.get(`${b} ${a}`).reduce((sum, value, k) => sum + value * normal[k], 0);
    if (cosine < Math.cos(Math.PI / 6)) sharp.set(a, [...(sharp.get(a) ?? []), b]);
  }
  return sharp;
}

function correlation(a, b) {
  const [x, y] = [a, b]
    .map((values) => [values, mean(values)])
    .map(([values, centre]) => values.map((value) => value - centre));
  return (
    mean(x.map((value, i) => value * y[i])) /
    Math.sqrt(mean(x.map((value) => value ** 2)) * mean(y.map((value) => value ** 2)))
  );
}

describe.runIf(hasCorpus())('the corpus', () => {
  test('creases keeps to the sharp edges of fandisk', async () => {
    const mesh = await corpusMesh('fandisk.obj');
    const [surface, sharp, draw] = [new Surface(mesh), sharpEdges(mesh), random(3)];
    const pick = (list) => list[Math.floor(draw() * list.length)];
    const pairs = seeds(100).map(() => {
      const chain = [pick([...sharp.keys()])];
      for (const _ of seeds(30))
        chain.push(sharp.get(chain.at(-1)).find((vertex) => !chain.includes(vertex)) ?? chain.at(-1));
      return [{ vertex: chain[0] }, { vertex: chain.at(-1) }];
    });
    const shareOnSharp = (options) =>
      mean(
        pairs.flatMap((ends) => {
          const { points } = traceCurve(surface, ends, options);
          return points.slice(1).map(({ vertex }, i) => (sharp.get(vertex)?.includes(points[i].vertex) ? 1 : 0));
        }),
      );
    expect(shareOnSharp({ follow: 'creases' })).toBeGreaterThan(0.99);
    expect(shareOnSharp({ method: 'dijkstra' })).toBeLessThan(0.6);
  });

  test("valleys agree with FreeSurfer's curvature and sulcal depth", async () => {
    const surface = new Surface(await corpusMesh('fsaverage5_pial_left.gii'));
    const read = async (name) => Object.values(await readValues(corpusPath('meshes', name)))[0];
    const [curv, sulc] = [await read('fsaverage5_curv_left.gii'), await read('fsaverage5_sulc_left.gii')];
    // FreeSurfer counts both as positive in a sulcus.
    expect(correlation(curvatureOf(surface.topology).scores, curv)).toBeLessThan(-0.85);
    expect(correlation(curvatureOf(surface.topology).scores, sulc)).toBeLessThan(-0.75);
    const draw = random(1);
    const pairs = seeds(30).map(() => seeds(2).map(() => ({ vertex: Math.floor(draw() * curv.length) })));
    const along = (follow, valueAt) =>
      mean(pairs.flatMap((ends) => traceCurve(surface, ends, { follow }).points.map(({ vertex }) => valueAt(vertex))));
    expect(along('valleys', (vertex) => Number(curv[vertex] > 0))).toBeGreaterThan(0.85);
    expect(along('ridges', (vertex) => Number(curv[vertex] > 0))).toBeLessThan(0.1);
    expect(along('valleys', (vertex) => sulc[vertex])).toBeGreaterThan(0.5);
    expect(along(costsFromValues(sulc, 'high'), (vertex) => sulc[vertex])).toBeGreaterThan(0.5);
  });
});
