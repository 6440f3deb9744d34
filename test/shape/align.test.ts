import { describe, expect, test } from 'vitest';
import { alignShapes, shapeModes } from '../../src/shape/index.js';
import { random } from '../support/meshes.js';
import { cohortOf, expectNear, similarity, specimen, sum } from './cohorts.js';

const rectangle = (a, b) => [
  [a, b],
  [-a, b],
  [-a, -b],
  [a, -b],
];
const NAMES = ['nasion', 'bregma', 'lambda', 'basion', 'left', 'right'];
const SHAPES = cohortOf(1, 6, 6, 3);
const PLAIN = alignShapes(SHAPES);
const named = (labelsOf = () => NAMES) => SHAPES.map((points, i) => specimen(`s${i}`, points, labelsOf(i)));
const reversed = (each) => ({ ...each, landmarks: each.landmarks.toReversed() });
const withThird = (cohort, change) => cohort.with(2, change(cohort[2]));

describe('closed forms', () => {
  test('two rectangles lie on either side of the square', () => {
    const found = shapeModes([rectangle(4, 3), rectangle(6, 8)]);
    const angle = Math.PI / 4 - Math.atan2(3, 4);
    expectNear(found.centroidSize, [10, 20]);
    expectNear(found.mean, rectangle(Math.SQRT1_2 / 2, Math.SQRT1_2 / 2));
    expectNear(found.distanceToMean, [2 * Math.sin(angle / 2), 2 * Math.sin(angle / 2)]);
    expectNear(found.scores, [[Math.sin(angle)], [-Math.sin(angle)]]);
    expectNear(found.modeVariance, [2 * Math.sin(angle) ** 2]);
    expectNear(found.varianceShare, [1]);
  });

  test('with size kept, size is the one mode of similar shapes', () => {
    const found = shapeModes(
      [1, 2, 6].map((k) => rectangle(4 * k, 3 * k)),
      { keepSize: true },
    );
    expectNear(found.mean, rectangle(12, 9));
    expectNear(found.scores, [[-20], [-10], [30]]);
  });

  test('copies of one shape have no modes, and no outliers', () => {
    const draw = random(2);
    const found = shapeModes(Array.from({ length: 12 }, () => SHAPES[0].map(similarity(draw))));
    expect([found.modes, found.outliers, found.scores[0]]).toEqual([[], [], []]);
  });
});

describe.each([
  [2, 30, 5],
  [3, 7, 12],
  [3, 40, 8],
])('in %iD, %i specimens of %i points', (dimensions, count, points) => {
  const shapes = cohortOf(count, count, points, dimensions);
  const found = shapeModes(shapes);

  test.each([1e-9, 1, 1e9])('neither pose, order nor a scale of %d changes a score or its sign', (scale) => {
    const draw = random(3);
    const other = shapeModes(shapes.toReversed().map((shape) => shape.map(similarity(draw, scale))));
    expectNear(other.distanceToMean.toReversed(), found.distanceToMean);
    expectNear(other.scores.toReversed(), found.scores);
  });

  test('the modes are orthonormal and complete', () => {
    const { modes, scores, varianceShare, distanceToMean } = found;
    expect(modes).toHaveLength(Math.min(count - 1, dimensions * points - (dimensions === 2 ? 4 : 7)));
    const products = modes.map((a) => modes.map((b) => sum(a.flat().map((x, i) => x * b.flat()[i]))));
    expectNear(
      products,
      modes.map((_, i) => modes.map((_, j) => Number(i === j))),
    );
    expectNear(sum(varianceShare), 1);
    expectNear(
      scores.map((row) => Math.hypot(...row)),
      distanceToMean.map((d) => Math.sin(2 * Math.asin(d / 2))),
    );
  });

  test('a specimen that is aligned to the model gets its own scores back', () => {
    const again = alignShapes([shapes[3].map(similarity(random(4)))], { to: found });
    expectNear(again.scores, [found.scores[3]]);
    expectNear(alignShapes([shapes[3]], { to: found.mean }).aligned, [found.aligned[3]]);
  });

  test("a newcomer with two points swapped is an outlier by the model's spread", () => {
    const swapped = shapes[1].with(0, shapes[1][1]).with(1, shapes[1][0]);
    expect(alignShapes([shapes[0], swapped], { to: found }).outliers).toEqual(['2']);
  });

  test('a mirror image is named, and is not mirrored back', () => {
    const odd = alignShapes(
      shapes.with(
        0,
        shapes[0].map(([x, ...rest]) => [-x, ...rest]),
      ),
    );
    expect([odd.fitBetterMirrored, odd.outliers[0], found.fitBetterMirrored]).toEqual([['1'], '1', []]);
  });
});

describe('matching points', () => {
  const expectPlain = (cohort, warning) => {
    const found = alignShapes(cohort);
    expectNear(found.distanceToMean, PLAIN.distanceToMean);
    expect(found.warnings).toEqual(warning ? [expect.stringMatching(warning)] : []);
    return found;
  };
  const counted = (prefix, numbers = [1, 2, 3, 4, 5, 6]) => numbers.map((number) => `${prefix}-${number}`);

  test('shared names win over order and case', () => {
    expectPlain(
      withThird(
        named((i) => NAMES.map((name) => (i === 2 ? name.toUpperCase() : name))),
        reversed,
      ),
    );
    expectPlain(
      withThird(
        named(() => counted('L')),
        reversed,
      ),
    );
  });

  test("Slicer's labels are numbers, whatever their prefix", () => {
    expect(expectPlain(named((i) => counted(`s${i}`))).labels).toEqual(['1', '2', '3', '4', '5', '6']);
    expectPlain(named((i) => counted(`F_${i}`)));
    expectPlain(
      withThird(
        named((i) => counted(`F_${i}`)),
        reversed,
      ),
      /"s2".*by number/,
    );
  });

  test('a point that was placed again, or dragged into place, goes by its order with a warning', () => {
    expectPlain(
      named((i) => counted('F', i === 2 ? [1, 2, 7, 4, 5, 6] : undefined)),
      /"s2".*by their order/,
    );
    expectPlain(
      named((i) => counted('F', i === 2 ? [1, 2, 6, 3, 4, 5] : undefined)),
      /"s2".*by their order/,
    );
  });

  test('a specimen without names among named ones is told of', () => {
    expectPlain(
      named((i) => (i === 2 ? undefined : NAMES)),
      /"s2".*by their order/,
    );
  });

  test('a misspelt name is a missing point, not a guess', () => {
    const { ids, leftOut, warnings } = alignShapes(named((i) => (i === 0 ? NAMES.with(1, 'bergma') : NAMES)));
    expect(ids).toHaveLength(5);
    expect(leftOut).toEqual([{ id: 's0', reason: 'it has missing points: "bregma"' }]);
    expect(warnings[0]).toMatch(/"bergma"/);
  });

  test('a skipped point, or another split into curves, leaves a numbered specimen out', () => {
    const curves = (split) => ({ curves: [{ landmarks: [0, 1, 2, 3].slice(0, split) }] });
    const cohort = SHAPES.map((points, i) =>
      specimen(`s${i}`, points.slice(i ? 0 : 1), undefined, curves(i === 1 ? 3 : 4)),
    );
    expect(alignShapes(cohort).leftOut.map(({ reason }) => reason)).toEqual([
      'it has 5 points, not 6',
      'its curves have 3 points, not 4',
    ]);
  });

  test('omitting a point brings back those that lack it', () => {
    const cohort = SHAPES.with(1, SHAPES[1].with(4, [NaN, NaN, NaN])).with(2, SHAPES[2].with(4, null));
    expect(alignShapes(cohort).ids).toEqual(['1', '4', '5', '6']);
    expectNear(alignShapes(cohort, { omit: [4] }).mean, alignShapes(SHAPES.map((shape) => shape.toSpliced(4, 1))).mean);
  });

  test('RAS and micrometres join LPS and millimetres', () => {
    const cohort = named().map((each) => ({ ...each, space: 'LPS', unit: 'mm' }));
    cohort[0] = specimen(
      's0',
      SHAPES[0].map(([x, y, z]) => [-1e3 * x, -1e3 * y, 1e3 * z]),
      NAMES,
      { space: 'RAS', unit: 'um' },
    );
    const found = expectPlain(cohort, /converted from um to mm: "s0"/);
    expectNear([found.mean, found.centroidSize], [PLAIN.mean, PLAIN.centroidSize]);
    expect([found.space, found.unit]).toEqual(['LPS', 'mm']);
  });

  test('a mean with a size but no unit counts as millimetres', () => {
    const to = shapeModes(SHAPES, { keepSize: true });
    const inMetres = specimen(
      'm',
      SHAPES[0].map((point) => point.map((x) => x / 1000)),
      undefined,
      { unit: 'm' },
    );
    expectNear(alignShapes([inMetres], { to }).scores, [to.scores[0]]);
  });

  test('an odd size and a repeated name are told of', () => {
    expectPlain(SHAPES.with(1, SHAPES[1].map(similarity(random(1), 1000))), /check their units: "2"/);
    expect(
      expectPlain(
        withThird(named(), (each) => ({ ...each, name: 's1' })),
        /one name/,
      ).ids[2],
    ).toBe('s1 (2)');
  });

  test("a curve's ends are not counted beside the landmarks that they lie on", () => {
    const curves = [{ name: 'c', landmarks: [6, 4, 5, 7] }];
    const cohort = SHAPES.map((points, i) =>
      specimen(`s${i}`, [...points, points[0], points[1]], undefined, { curves }),
    );
    const found = expectPlain(cohort);
    expectNear(alignShapes([cohort[1]], { to: found }).aligned, [found.aligned[1]]);
    expect(alignShapes(cohort.map((each) => ({ ...each, curves: [] }))).warnings[0]).toMatch(/count twice.*"7", "8"/);
  });
});

test.each([
  [() => alignShapes([]), /no specimens/],
  [() => alignShapes(SHAPES[0]), /point 1 must be \[x, y\]/],
  [() => alignShapes([SHAPES[0], SHAPES[1].slice(1)]), /specimen 2 .*5 points, not 6/],
  [() => alignShapes([SHAPES[0], SHAPES[1].with(0, [1, Infinity, 0])]), /finite/],
  [() => alignShapes([SHAPES[0], SHAPES[0].map(() => [1, 1, 1])]), /too few.*all at one place/],
  [() => alignShapes([{ landmarks: [{ label: 'a', location: { vertex: 1 } }] }]), /place it on its mesh/],
  [() => alignShapes(SHAPES, { omit: ['chin'] }), /no point is called "chin"/],
  [() => alignShapes(SHAPES, { to: PLAIN, keepSize: true }), /size removed/],
  [() => shapeModes([SHAPES[0]]), /two or more/],
])('bad input is refused: %#', (call, cause) => {
  expect(call).toThrow(expect.objectContaining({ code: 'BAD_ARGUMENT', message: expect.stringMatching(cause) }));
});
