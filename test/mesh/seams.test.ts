import { describe, expect, test } from 'vitest';
import {
  cutAlong,
  distanceField,
  distanceMatrix,
  Editor,
  isolines,
  LiveWire,
  resampleCurve,
  Surface,
  shortestPath,
  traceCurve,
} from '../../src/index.js';
import { adoptSurface, shareSurface } from '../../src/mesh/share.js';
import { readMesh } from '../../src/node/index.js';
import { rigidlyMoved, soup } from '../support/damage.js';
import {
  asFloat32,
  grid,
  meshOf,
  moved,
  patchedCube,
  random,
  randomLocation,
  together,
  torus,
} from '../support/meshes.js';
import { distance, expectValidPath, faceDistance } from '../support/paths.js';

const fixture = (name) => readMesh(new URL(`fixtures/${name}`, import.meta.url).pathname);
const at = (x, y, z = 0) => ({ position: [x, y, z] });
const between = (surface, from, to) => shortestPath(surface, from, to).length;
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const shifted = (mesh, by) => moved(mesh, (point) => point.map((value, k) => value + by[k]));

/** Two unit squares side by side. The first is two faces, and has four vertices of the second on its side. */
const plate = together(grid(1, 1), shifted(grid(5, 5), [1, 0, 0]));

describe('T-junctions', () => {
  test('a plate is crossed in a straight line, unless stitching is off', async () => {
    const mesh = await fixture('plate.obj');
    const surface = new Surface(mesh);
    expect(between(surface, at(5, 20), at(15, 20))).toBeCloseTo(10, 12);
    expect(surface.report).toMatchObject({ triangles: 10, tJunctions: 3, openEdges: 9, area: 800 });
    expect(surface.warnings).toEqual([]);
    expect(new Surface(mesh, { weld: false }).report.pieces).toBe(2);
  });

  test('a drilled box from a CSG library is closed, and straight lines on its top are straight', async () => {
    const surface = new Surface(await fixture('drilled.stl'));
    expect([surface.report.openEdges, surface.report.nonManifoldEdges, surface.warnings]).toEqual([0, 0, []]);
    expect(between(surface, at(-12, 5, -9), at(12, 5, -9))).toBeCloseTo(24, 5);
  });

  describe.each([0, 1, 2, 3, 4, 5])('a cube of unlike grids, seed %i', (seed) => {
    const draw = random(seed);
    const place = (mesh) => shifted(rigidlyMoved(mesh, random(seed)), seed < 4 ? [0, 0, 0] : [300, -500, 100]);
    const patched = place(patchedCube(() => 1 + Math.floor(6 * draw())));
    const mesh = seed < 2 ? patched : asFloat32(seed % 2 ? soup(patched) : patched);
    const rounding = seed < 2 ? 1e-12 : seed < 4 ? 1e-5 : 4e-4;
    const surface = new Surface(mesh);
    const plain = new Surface(place(patchedCube(() => 1)));
    const points = Array.from({ length: 6 }, () => surface.locate(randomLocation(mesh, draw)));
    const onPlain = points.map(({ position }) => ({ position }));

    test('measures as the plain cube does, in the faces of the file', () => {
      expect([surface.report.openEdges, surface.report.nonManifoldEdges, surface.warnings]).toEqual([0, 0, []]);
      const [matrix, expected] = [distanceMatrix(surface, points), distanceMatrix(plain, onPlain)];
      points.forEach((from, i) => {
        expect(distance(surface.locate(from).position, from.position)).toBeLessThan(1e-12);
        points.forEach((to, j) => {
          for (const method of ['smoothed', 'dijkstra'])
            expectValidPath(surface, shortestPath(surface, from, to, { method }), rounding);
          const path = shortestPath(surface, from, to);
          expectValidPath(surface, path, rounding);
          for (const length of [path.length, matrix[6 * i + j]])
            expect(Math.abs(length - expected[6 * i + j])).toBeLessThan(rounding);
        });
      });
      const { distances } = distanceField(surface, points[0]);
      expect(distances.length).toBe(mesh.positions.length / 3);
      for (let vertex = 0; vertex < distances.length; vertex += 7) {
        const right = between(plain, onPlain[0], at(...mesh.positions.subarray(3 * vertex, 3 * vertex + 3)));
        expect(Math.abs(distances[vertex] - right)).toBeLessThan(rounding);
      }
      for (const line of isolines(surface, distances, 0.7)) {
        expect(line.closed).toBe(true);
        expectValidPath(surface, line, rounding);
      }
      expectValidPath(surface, new LiveWire(surface, points[0], { follow: 'creases' }).pathTo(points[1]), rounding);
      const shared = adoptSurface(structuredClone(shareSurface(surface)));
      expect(distanceMatrix(shared, points)).toEqual(matrix);
    });

    test('is cut as the plain cube is', () => {
      const anchors = [at(0.5, 0.4, 0), at(1, 0.3, 0.6), at(0.45, 0, 0.7)].map(({ position }) =>
        at(...place(meshOf(position, [])).positions),
      );
      const [pieces, expected] = [surface, plain].map((on) =>
        cutAlong(on, [traceCurve(on, anchors, { closed: true })]),
      );
      expect(pieces.length).toBe(2);
      pieces.forEach(({ area, mesh: own, sourceFaces }, i) => {
        expect(Math.abs(area - expected[i].area)).toBeLessThan(6 * rounding);
        const astray = own.triangles.filter((vertex, corner) => {
          const position = [...own.positions.subarray(3 * vertex, 3 * vertex + 3)];
          return faceDistance(mesh, sourceFaces[Math.floor(corner / 3)], position) > rounding;
        });
        expect([astray.length, new Surface(own).report.pieces]).toEqual([0, 1]);
      });
    });
  });

  test('three sheets on one seam are all joined', () => {
    const sheets = [0, 1, 2].map((i) => grid(1, [1, 3, 5][i], (u, v) => [u * Math.cos(2 * i), v, u * Math.sin(2 * i)]));
    const middles = [0, 1, 2].map((i) => at(0.1 * Math.cos(2 * i), 0.5, 0.1 * Math.sin(2 * i)));
    const matrix = distanceMatrix(new Surface(together(...sheets)), middles);
    expect([matrix[1], matrix[2], matrix[5]]).toEqual(Array(3).fill(expect.closeTo(0.2, 12)));
  });

  test('a vertex near the tip of a needle joins only the side that it is on', () => {
    const corners = [
      [0, 0],
      [1, 0],
      [1, 1e-3],
      [0, 1],
      [0, -1],
      [1e-5, 0],
      [0.5, 5e-4],
    ];
    const faces = [0, 1, 2, 0, 4, 5, 5, 4, 1, 0, 6, 3, 6, 2, 3];
    const { report } = new Surface(
      meshOf(
        corners.flatMap(([x, y]) => [x, y, 0]),
        faces,
      ),
    );
    expect(report).toMatchObject({ tJunctions: 2, nonManifoldEdges: 0, openEdges: 5 });
  });

  test.each([
    ['on the divided edge', together(plate, meshOf([1, 0, 0, 1, 0, 0, 1, 1, 0], [0, 1, 2]))],
    [
      'between two fine grids',
      together(grid(3, 3), shifted(grid(5, 5), [1, 0, 0]), meshOf([1, 0, 0, 1, 1, 0], [0, 1, 0])),
    ],
  ])('a collapsed face %s does not hold a cut together', (_, mesh) => {
    const surface = new Surface(mesh);
    const pieces = cutAlong(surface, [shortestPath(surface, at(0, 0.45), at(2, 0.45))]);
    expect(pieces.map(({ area }) => area)).toEqual([expect.closeTo(1.1, 12), expect.closeTo(0.9, 12)]);
    const onIt = surface.locate({ face: surface.report.triangles - 1, barycentric: [0.25, 0.25, 0.5] });
    expect(between(surface, onIt, at(0, 0))).toBeCloseTo(Math.hypot(...onIt.position), 12);
  });

  test('a path that knows nothing of the parts of a face is resampled and cut along', () => {
    const surface = new Surface(plate);
    const points = [surface.locate(at(0.5, 0)), surface.locate(at(0.99, 0.9)), surface.locate(at(1, 0.3))];
    const path = { method: 'exact', closed: true, length: 0, points };
    expect(points.slice(0, 2).map(({ face }) => face)).toEqual([0, 0]);
    expect(cutAlong(surface, [path]).at(-1).area).toBeCloseTo(0.1515, 12);
    const [, middle] = resampleCurve(surface, { ...path, closed: false, points: points.slice(0, 2) }, 3);
    expect(middle).toMatchObject({ face: 0, position: [expect.closeTo(0.745, 12), expect.closeTo(0.45, 12), 0] });
  });

  test('each side of a seam keeps its own uvs and normals in a piece', () => {
    const perVertex = (left, right) =>
      Float64Array.from(
        Array.from({ length: 40 }, (_, v) =>
          (v < 4 ? left : right)(...plate.positions.subarray(3 * v, 3 * v + 2)),
        ).flat(),
      );
    const uvs = perVertex(
      (x, y) => [x, y],
      () => [7, 7],
    );
    const normals = perVertex(
      () => [0, 0, 1],
      () => [0, 1, 0],
    );
    const cornerUvs = Float64Array.from([...plate.triangles].flatMap((v) => [uvs[2 * v], uvs[2 * v + 1]]));
    const surface = new Surface({ ...plate, uvs, normals, cornerUvs });
    for (const { mesh, sourceFaces } of cutAlong(surface, [shortestPath(surface, at(0, 0.45), at(2, 0.55))])) {
      mesh.triangles.forEach((v, corner) => {
        const isLeft = sourceFaces[Math.floor(corner / 3)] < 2;
        const uv = (isLeft ? [...mesh.positions.subarray(3 * v, 3 * v + 2)] : [7, 7]).map((x) => expect.closeTo(x, 12));
        expect([...mesh.uvs.subarray(2 * v, 2 * v + 2)]).toEqual(uv);
        expect([...mesh.cornerUvs.subarray(2 * corner, 2 * corner + 2)]).toEqual(uv);
        expect(mesh.normals[3 * v + 2]).toBe(isLeft ? 1 : 0);
      });
      expect(new Surface(mesh).report.pieces).toBe(1);
    }
  });

  test.each([
    ['across', at(0.5, 0.5), at(1.5, 0.5), at(1, 0.4), at(1, 0.6), 2 * Math.hypot(0.5, 0.1)],
    ['along', at(1, 0.1), at(1, 0.9), at(0.9, 0.5), at(1.1, 0.5), 2 * Math.hypot(0.4, 0.1)],
  ])('a slit %s a seam stays open, also where a second cut ends on it', (_, from, to, a, b, round) => {
    const editor = new Editor(new Surface(plate));
    editor.addPath(shortestPath(editor.surface, from, to));
    editor.cut();
    const onSlit = at(...from.position.map((value, k) => 0.1 * value + 0.9 * to.position[k]));
    const beside = at(...onSlit.position.map((value, k) => value + 0.001 * (a.position[k] - b.position[k])));
    editor.addPath(
      shortestPath(editor.surface, beside, at(...onSlit.position.map((v, k) => v + 1e-13 * (beside.position[k] - v)))),
    );
    editor.cut();
    const reopened = new Surface(asFloat32(editor.pieces[0].mesh));
    for (const surface of [editor.surface, reopened]) expect(between(surface, a, b)).toBeCloseTo(round, 6);
    expect(reopened.warnings).toEqual([]);
  });

  test('a vertex does not join an edge on the other side of a cut', () => {
    const cutSides = Array.from({ length: 40 }, (_, vertex) => (vertex < 4 ? 1 : 2));
    const { report, warnings } = new Surface({ ...plate, cutSides });
    expect([report.pieces, warnings]).toEqual([2, []]);
  });

  test('a seam that was left open stays so in the pieces', () => {
    const surface = new Surface(
      together(
        grid(1, 1),
        shifted(
          grid(2, 2, (u, v) => [u, v / 2, 0]),
          [1, 0.2, 0],
        ),
      ),
      { weld: false },
    );
    const editor = new Editor(surface);
    editor.addPath(shortestPath(surface, at(0.2, 0.2), at(0.4, 0.7)));
    editor.cut();
    expect(editor.surface.report.pieces).toBe(2);
  });

  test('an editor speaks in the faces of the file, and its work comes back', () => {
    const surface = new Surface(plate);
    const editor = new Editor(surface);
    const [id] = [at(0.6, 0.2), at(1.6, 0.2), at(1.6, 0.8)].map((anchor) => editor.addAnchor(anchor));
    expectValidPath(surface, editor.wireTo(at(0.9, 0.5)));
    editor.finish({ closed: true });
    editor.resample(id, 9);
    editor.cut();
    const restored = Editor.restore(surface, JSON.parse(JSON.stringify(editor.save())));
    for (const each of [editor, restored]) {
      expect(each.pieces.map(({ area }) => area)).toEqual([expect.closeTo(1.7, 12), expect.closeTo(0.3, 12)]);
      expect(Math.max(...each.pieces[0].sourceFaces)).toBe(51);
      expectValidPath(surface, each.path(id));
      const [{ anchors, samples, paths }] = each.exportCurves();
      expectValidPath(surface, paths.exact);
      for (const point of [...anchors, ...samples, ...each.curves[0].anchors, ...each.samples(id)])
        expect(faceDistance(plate, point.face, point.position)).toBeLessThan(1e-12);
    }
  });
});

describe('the default weld', () => {
  test('is not inflated by a stray triangle', async () => {
    const surface = new Surface(await fixture('stray-triangle.obj'));
    expect(between(surface, { vertex: 0 }, { vertex: 24 })).toBeCloseTo(58.69412236, 7);
  });

  test.each([30, 1e4, 1e9, 1e30])('leaves a crack as it is with a stray at %d, first or last', (far) => {
    const cracked = together(grid(3, 3), shifted(grid(3, 3), [1 + 1e-6, 0, 0]));
    const stray = meshOf([far, 0, 0, far, 1, 0, far, 0, 1], [0, 1, 2]);
    for (const mesh of [together(cracked, stray), soup(together(stray, cracked))]) {
      const { report, warnings } = new Surface(mesh);
      expect([report.pieces, report.area]).toEqual([3, expect.closeTo(2.5, 9)]);
      expect(warnings).toEqual([expect.stringMatching(/crack.*--weld 0.000002/)]);
    }
  });

  test('collapses nothing when one vertex has flown off', () => {
    const mesh = soup(grid(5, 5));
    mesh.positions[0] = -1e9;
    expect(new Surface(mesh).report).toMatchObject({ pieces: 1, degenerateFaces: 0 });
  });

  test('allows for floats far from the origin, in binary or in decimals, but not where there are doubles', () => {
    const far = shifted(rigidlyMoved(plate, random(1)), [4000, 2000, -3000]);
    const written = moved(asFloat32(far), (point) => point.map((value) => Number(value.toPrecision(9))));
    for (const mesh of [asFloat32(far), written]) expect(new Surface(mesh).report.tJunctions).toBe(4);
    const slit = together(grid(3, 3), shifted(grid(3, 3), [1.001, 0, 0]));
    expect(new Surface(shifted(slit, [512345.1, 4512345.1, 0])).report.pieces).toBe(2);
  });

  test.each([
    ['six decimals', 1, (value) => value.toFixed(6)],
    ['six digits', 70, (value) => value.toPrecision(6)],
    ['seven digits', 0.003, (value) => value.toExponential(6)],
  ])('allows for text with %s', (_, size, write) => {
    for (let seed = 0; seed < 5; seed++) {
      const draw = random(seed);
      const cube = rigidlyMoved(
        patchedCube(() => 2 + Math.floor(5 * draw())),
        draw,
      );
      const centred = moved(cube, (point) => point.map((value, k) => size * (value - cube.positions[k])));
      const { report, warnings } = new Surface(moved(centred, (point) => point.map((value) => Number(write(value)))));
      expect([report.openEdges, warnings]).toEqual([0, []]);
    }
  });

  test('does not take a crack that someone typed for rounding', () => {
    expect(new Surface(together(grid(8, 8), shifted(grid(8, 8), [1.00001, 0, 0]))).report.pieces).toBe(2);
  });

  test('does not take whole metres on a map for rounding', () => {
    const { report, warnings } = new Surface(soup(grid(9, 9, (u, v) => [512345 + 9 * u, 8512345 + 9 * v, 0])));
    expect([report.area, report.pieces, warnings]).toEqual([expect.closeTo(81, 6), 1, []]);
  });
});

describe('warnings', () => {
  const advised = ({ warnings }) => Number(/--weld (\S+)$/.exec(warnings[0])[1]);

  test('name a hairline crack, and the weld that closes it', async () => {
    const mesh = await fixture('cracked.obj');
    const surface = new Surface(mesh);
    expect(surface.warnings).toEqual([expect.stringMatching(/hairline crack.* 0.0001 apart, as at 10/)]);
    const closed = new Surface(mesh, { weld: advised(surface) });
    expect([between(closed, at(5, 20), at(15, 20)), closed.warnings]).toEqual([expect.closeTo(10, 9), []]);
  });

  test.each([0, 1, 2, 3, 4, 5, 6, 7])(
    'the advised weld closes gaps, steps and overlaps between unlike grids, seed %i',
    (seed) => {
      const draw = random(seed);
      const size = 10 ** (-3.5 - 2 * draw());
      const cube = patchedCube(() => 1 + Math.floor(5 * draw()));
      const mesh = moved(cube, (point) => point.map((value) => value + size * (draw() - 0.5)));
      const closed = new Surface(mesh, { weld: advised(new Surface(mesh)) });
      expect(closed.warnings).toEqual([]);
      expect(between(closed, at(0.5, 0.43, 0), at(0.5, 0, 0.3))).toBeCloseTo(0.73, 2);
    },
  );

  test('name the default weld where stitching is off and edges lie on one another', () => {
    const surface = new Surface(plate, { weld: false });
    expect([surface.warnings.length, advised(surface)]).toEqual([1, 6e-7]);
  });

  test('say that stitching collapsed faces', () => {
    expect(new Surface(grid(4, 1), { weld: 1000 }).warnings).toEqual([
      expect.stringMatching(/collapsed 8 of 8 faces.*1000/),
    ]);
  });

  test.each([
    ['a narrow strip', grid(20, 1, (u, v) => [u, 1e-4 * v, 0])],
    ['a narrow strip of many faces', grid(20, 6, (u, v) => [u, 1e-4 * v, 0])],
    ['holes', grid(9, 9, undefined, { keep: (i, j) => i % 2 === 0 || j % 3 === 0 })],
    ['soup', asFloat32(soup(torus(20, 10)))],
    ...[4, 6, 8, 12].flatMap((sides) => {
      const at = (u, v) =>
        [Math.cos, Math.sin].map((f) => (1 + Math.abs(2 * v - 1)) * f(2 * Math.PI * u)).concat(4 * v);
      const hourglass = grid(sides, 4, at, { wrapU: true });
      return [hourglass, rigidlyMoved(hourglass, random(sides))].map((mesh) => [
        `an open hourglass of ${sides} sides`,
        mesh,
      ]);
    }),
    [
      'a turned sheet with square holes',
      rigidlyMoved(grid(9, 9, undefined, { keep: (i, j) => (i + j) % 3 > 0 }), random(1)),
    ],
    ['a slot', together(grid(3, 3), shifted(grid(3, 3), [1.05, 0, 0]))],
  ])('there are none for %s', (_, mesh) => {
    expect(new Surface(mesh).warnings).toEqual([]);
  });
});

describe('a mask', () => {
  const sheet = grid(6, 4, (u, v) => [60 * u, 40 * v, 0]);
  const mask = Array.from({ length: 35 }, (_, vertex) =>
    vertex === 3 || vertex === 10 ? 0 : vertex === 17 ? NaN : -2,
  );
  const surface = new Surface(sheet, { mask });

  test('leaves out the faces that touch it, and keeps all numbers', () => {
    const path = shortestPath(surface, { vertex: 0 }, { vertex: 6 });
    expect(path.length).toBeCloseTo(30 * Math.SQRT2 + 10 + Math.hypot(20, 30), 10);
    expectValidPath(surface, path);
    expect(surface.report).toMatchObject({
      vertices: 35,
      triangles: 48,
      maskedFaces: 11,
      unusedVertices: 0,
      area: expect.closeTo(1850, 9),
    });
    const { distances } = distanceField(surface, { vertex: 0 });
    expect([distances[3], distances[17], distances[6]]).toEqual([Infinity, Infinity, expect.closeTo(path.length, 10)]);
    expect(surface.locate({ face: 47, barycentric: [0, 1, 0] })).toMatchObject({ face: 47, vertex: 34 });
    expect(surface.locate(at(31, 0)).position).toEqual([40, 0, 0]);
    const pieces = cutAlong(surface, [shortestPath(surface, at(0, 35), at(60, 35))]);
    expect([sum(pieces.map(({ area }) => area)), Math.max(...pieces[1].sourceFaces)]).toEqual([
      expect.closeTo(1850, 9),
      47,
    ]);
  });

  test('does not stitch closed sheets that touch on its rim', () => {
    const rings = together(torus(8, 4), shifted(torus(8, 4), [2.8, 0, 0]));
    const kept = Array.from({ length: 64 }, (_, vertex) => Number(vertex !== 1 && vertex !== 37));
    expect(new Surface(rings, { mask: kept }).report.pieces).toBe(2);
  });

  test.each([
    [() => surface.locate({ vertex: 10 }), /vertex 10 .* within the mask/],
    [() => surface.locate({ face: 6, barycentric: [1, 0, 0] }), /face 6 .* mask/],
    [() => new Surface(sheet, { mask: [1, 1] }), /2 values, but the mesh has 35/],
    [() => new Surface(sheet, { mask: new Uint8Array(35) }), /every face/],
    [() => new Surface(sheet, { mask: 'cortex' }), /a number for each vertex/],
  ])('is named as the cause, case %#', (call, message) => {
    expect(call).toThrow(message);
  });
});
