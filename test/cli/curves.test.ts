import { describe, expect, test } from 'vitest';
import { Surface, shortestPath } from '../../src/index.js';
import { readMesh, writeMesh } from '../../src/node/index.js';
import { grid } from '../support/meshes.js';
import { CORTEX, csvRows, ISLANDS, objText, SHEET, workspace } from './support.js';

const { at, write, read, run, succeed, fail } = workspace();
write('sheet.obj', SHEET);
write('islands.obj', ISLANDS);
write('triangle.csv', 'name,x,y,z\nA,-2,-2,0\nB,2,-2,0\nC,2,1,0.125\n');

const curveOf = async (line) => JSON.parse(await succeed(line)).curves[0];

describe('info', () => {
  test('prints the report', async () => {
    expect(await succeed('info sheet.obj')).toMatch(/^vertices +121\ntriangles +200\narea +100\n/);
    expect(JSON.parse(await succeed('info sheet.obj --json'))).toMatchObject({ area: 100, openEdges: 40, pieces: 1 });
  });

  test('--weld closes a gap', async () => {
    expect(JSON.parse(await succeed('info islands.obj --json --weld off')).pieces).toBe(2);
    expect(JSON.parse(await succeed('info islands.obj --json --weld 0.02')).pieces).toBe(1);
  });
});

describe('path', () => {
  test('prints a table of all four methods', async () => {
    // Vertex 47 is 3 across and 4 up from vertex 0: three diagonals and one side.
    const rows = (await succeed('path sheet.obj --from 0 --to 47')).trimEnd().split('\n');
    expect(rows.map((row) => row.split(/ +/).slice(0, 2))).toEqual([
      ['method', 'length'],
      ['exact', '5'],
      ['smoothed', '5'],
      ['dijkstra', (3 * Math.SQRT2 + 1).toPrecision(10)],
      ['euclidean', '5'],
    ]);
  });

  test('agrees with the library, and saves what it prints', async () => {
    const printed = await succeed(['path', CORTEX, '--from', 10, '--to', 3000, '--json', '-o', 'Path.JSON']);
    const { mesh, curves } = JSON.parse(printed);
    const surface = new Surface(await readMesh(CORTEX));
    expect(mesh.name).toBe('cortex.ply');
    expect(Object.keys(curves[0].paths)).toEqual(['exact', 'smoothed', 'dijkstra', 'euclidean']);
    for (const [method, path] of Object.entries(curves[0].paths)) {
      expect(path.length).toBeCloseTo(shortestPath(surface, { vertex: 10 }, { vertex: 3000 }, { method }).length, 10);
    }
    expect(read('Path.JSON')).toBe(printed);
  });

  test('takes negative coordinates, --via and one method', async () => {
    const { paths } = await curveOf(
      'path sheet.obj --from -3,-4,0 --via 60 --via=-.5,0,0 --to -5e-1,2,0 --method exact --json',
    );
    expect(Object.keys(paths)).toEqual(['exact']);
    expect(paths.exact.length).toBeCloseTo(5 + 0.5 + 2, 12);
  });

  test('gives the chord between separate pieces, if that alone is asked for', async () => {
    expect((await curveOf('path islands.obj --from 0 --to 4 --method euclidean --json')).paths.euclidean.length).toBe(
      2,
    );
  });

  test('tells .mrk.json from .json', async () => {
    await succeed('path sheet.obj --from 0 --to 47 --method exact -o path.mrk.json');
    expect(JSON.parse(read('path.mrk.json')).markups).toHaveLength(1);
  });
});

describe('trace', () => {
  test('closes and resamples a curve', async () => {
    const { paths, samples } = await curveOf('trace sheet.obj triangle.csv --closed --resample 12 --json');
    expect(paths.exact.length).toBeCloseTo(12, 12);
    expect(samples).toHaveLength(12);
    for (const [axis, value] of [2, -1, 0].entries()) expect(samples[5].position[axis]).toBeCloseTo(value, 12);
    await succeed('trace sheet.obj triangle.csv --resample 8 -o samples.csv');
    expect(csvRows(read('samples.csv'))).toHaveLength(1 + 8);
  });

  test('says how far points were moved', async () => {
    expect(await succeed('trace sheet.obj triangle.csv')).toMatch(/^C +2 +1 +0 +0\.125$/m);
    expect((await run('trace sheet.obj triangle.csv --json --verbose')).stderr).toContain('C: moved 0.125');
  });

  test('converts between RAS and LPS, unless told otherwise', async () => {
    const controlPoints = [{ position: [1, 2, 0] }, { position: [3, 4, 0] }];
    write('ras.mrk.json', JSON.stringify({ markups: [{ type: 'Fiducial', coordinateSystem: 'RAS', controlPoints }] }));
    const start = async (flags) => (await curveOf(`trace sheet.obj ras.mrk.json --json${flags}`)).anchors[0].position;
    expect(await start('')).toEqual([-1, -2, 0]);
    expect(await start(' --space lps')).toEqual([1, 2, 0]);
    expect(await start(' --mesh-space RAS')).toEqual([1, 2, 0]);
  });

  test('warns of points that are far from the surface', async () => {
    write('far.csv', '1,2,9\n3,4,9\n');
    expect(await run('trace sheet.obj far.csv')).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^warning: .*far/),
    });
  });
});

describe('trace --follow', () => {
  // The way round by the left, top and right rims is 30 long, and far cheaper than the 10 straight across.
  const isRim = (vertex) => vertex % 11 === 0 || vertex % 11 === 10 || vertex >= 110;
  const column = (onRim, inside) => Array.from({ length: 121 }, (_, vertex) => (isRim(vertex) ? onRim : inside));
  const heightReached = async (line) => {
    const { paths } = await curveOf(`trace ${line} --json`);
    return Math.max(...paths.dijkstra.points.map(({ position }) => position[1]));
  };
  write('ends.txt', '0\n10\n');

  test('takes a feature by name', async () => {
    expect(await curveOf('trace sheet.obj ends.txt --follow valleys --json')).toMatchObject({ follow: 'valleys' });
    expect(await succeed('trace sheet.obj ends.txt --follow creases')).toMatch(/cost\nfollowed +10 /);
  });

  test('takes costs from a file', async () => {
    write('costs.txt', column(1, 100).join('\n'));
    expect(await heightReached('sheet.obj ends.txt --follow costs.txt')).toBe(5);
    write('short.txt', '1\n2\n3\n');
    await fail('trace sheet.obj ends.txt --follow short.txt', 1, /3 values.*121 vertices/);
  });

  test('takes other values only with --prefer', async () => {
    write('depth.txt', column(3, -1).join('\n'));
    await fail('trace sheet.obj ends.txt --follow depth.txt', 1, /vertex 1 has -1.*--prefer/);
    expect(await heightReached('sheet.obj ends.txt --follow depth.txt --prefer high')).toBe(5);
    expect(await heightReached('sheet.obj ends.txt --follow depth.txt --prefer low')).toBeLessThan(0);
  });

  test('takes a named array, of the mesh or of another file', async () => {
    const values = { round: Float64Array.from(column(1, 100)), across: Float64Array.from(column(100, 1)) };
    await writeMesh(at('map.ply'), { ...(await readMesh(at('sheet.obj'))), values });
    expect(await heightReached('map.ply ends.txt --follow round')).toBe(5);
    expect(await heightReached('sheet.obj ends.txt --follow map.ply:across')).toBe(-5);
    await fail('trace sheet.obj ends.txt --follow map.ply', 2, /map\.ply:round.*across/);
  });
});

describe('girths', () => {
  // A hexagonal hourglass from z = 0 to 4, whose side is 1 at z = 2, and 2 at its ends.
  const round = (u) => [Math.cos, Math.sin].map((f) => f(2 * Math.PI * u));
  const place = (u, v) => [...round(u).map((value) => (1 + Math.abs(2 * v - 1)) * value), 4 * v];
  write('waist.obj', objText(grid(6, 4, place, { wrapU: true })));
  write('round.txt', '6\n20\n10\n');
  write('two.csv', 'curve,closed,vertex\nring,1,6\nring,1,20\nring,1,10\nline,0,0\nline,0,6\n');

  test('--tighten gives one row, and saves and resamples that loop', async () => {
    const table = await succeed('trace waist.obj round.txt --closed --tighten -o girth.json');
    expect(table).toMatch(/^method +length +points\nsmoothed +6 +7\n$/);
    expect(JSON.parse(read('girth.json')).curves[0]).toMatchObject({ closed: true, tight: true });
    const { paths, samples } = await curveOf('trace waist.obj round.txt --closed --tighten --resample 5 --json');
    expect(Object.keys(paths)).toEqual(['smoothed']);
    for (const { position } of samples) expect(position[2]).toBeCloseTo(2, 12);
  });

  test("--tighten takes a file's own loops, and warns of its open curves", async () => {
    const { stdout, stderr } = await run('trace waist.obj two.csv --tighten');
    expect(stdout).toMatch(/\nring +smoothed +6 +7\nline +exact/);
    expect(stderr).toMatch(/not tightened: .line.\n$/);
  });

  test('section prints lengths and girths, and saves them', async () => {
    const table = await succeed('section waist.obj --origin 9,9,1.5 --normal 0,0,-2');
    expect(table).toMatch(/^section +length +girth +closed +points\n1 +7.5 +7.5 +yes +13\n$/);
    const { girth } = await curveOf('section waist.obj --through 12 --through 14 --through -1,5,2 --json -o cut.csv');
    expect(girth).toBeCloseTo(6, 12);
    expect(csvRows(read('cut.csv'))).toHaveLength(1 + 7);
  });

  test.each([
    ['trace waist.obj round.txt --tighten', 2, /add --closed/],
    ['trace waist.obj round.txt --closed --tighten --method exact', 2, /--method exact/],
    ['trace sheet.obj triangle.csv --closed --tighten', 1, /shrinks to a point/],
    ['section waist.obj --origin 0', 2, /--normal/],
    ['section waist.obj --through 0,0,0 --through 1,1,1 --through 3,3,3', 2, /in line/],
    ['section waist.obj --origin 0,0,5 --normal 0,0,1', 1, /does not cut/],
  ])('refuses %s', (line, status, cause) => fail(line, status, cause));
});
