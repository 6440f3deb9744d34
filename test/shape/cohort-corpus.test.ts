/** The answers of geomorph, Morpho and NumPy on public cohorts. */
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parseSliders, parseSpecimens } from '../../src/io/index.js';
import { alignShapes, shapeModes, slideLandmarks, thinPlateSpline } from '../../src/shape/index.js';
import { corpusPath, hasCorpus } from '../support/environment.js';
import { expectNear, gap, sum } from './cohorts.js';

const bytes = (name) => readFileSync(corpusPath('cohorts', name));

function load(cohort) {
  const expected = JSON.parse(bytes('expected.json')).cohorts[cohort];
  const inFolder = () => readdirSync(corpusPath('cohorts', cohort)).map((name) => `${cohort}/${name}`);
  const files = expected.file.includes('*') ? inFolder().sort() : [expected.file];
  return { expected, specimens: files.flatMap((name) => parseSpecimens(bytes(name), { name })) };
}

describe.runIf(hasCorpus())('the corpus', () => {
  test.each(['mouse', 'trilobites', 'salamanders', 'ears', 'carnivores', 'hummingbirds', 'scallops'])('%s', (name) => {
    const { expected, specimens } = load(name);
    const found = shapeModes(specimens);
    expect(found.ids).toEqual(expected.ids);
    expect(found.leftOut.map(({ id }) => id)).toEqual(expected.leftOutForMissingPoints ?? []);
    expect(found.fitBetterMirrored).toEqual(expected.fitBetterMirrored);
    expectNear(
      found.centroidSize.map((size, i) => size / expected.centroidSize[i]),
      expected.ids.map(() => 1),
    );
    for (const key of ['distanceToMean', 'mean']) expectNear(found[key], expected[key], 1e-7);
    for (const key of ['varianceShare', 'modeVariance']) expectNear(found[key].slice(0, 10), expected[key], 1e-7);
    expect(found.outliers.slice(0, 3)).toEqual(expected.furthest.slice(0, found.outliers.length));
  });

  test.each(['hummingbirds', 'scallops'])('one sliding step on the %s', (name) => {
    const { expected, specimens } = load(name);
    const { sliders, oneStep } = expected.sliding;
    const slid = slideLandmarks(specimens, { sliders: parseSliders(bytes(sliders)), rounds: 1 });
    expectNear(slid.bendingEnergyBefore, oneStep.perSpecimenBefore, 1e-8);
    expectNear(slid.bendingEnergyAfter, oneStep.perSpecimenAfter, 1e-8);
  });

  test.each(['hummingbirds', 'scallops'])('200 rounds move the mean of the %s hardly further than one', (name) => {
    const { expected, specimens } = load(name);
    const { sliders, numpyRepeatedRounds: unbounded } = expected.sliding;
    const slid = slideLandmarks(specimens, { sliders: parseSliders(bytes(sliders)), rounds: 200 });
    const [moved] = alignShapes([slid.mean], { to: expected.mean }).distanceToMean;
    expect(moved).toBeLessThan(1.25 * unbounded[0].meanMovedBy);
    expect(moved).toBeLessThan(unbounded.at(-1).meanMovedBy / 30);
    const energies = slid.aligned.map((shape) => thinPlateSpline(slid.mean, shape).bendingEnergy);
    expect(sum(energies)).toBeLessThan(1.001 * unbounded[0].bendingEnergy);
  });

  test.each(['mouse', 'hummingbirds'])('a warp between two %s', (name) => {
    const { expected, specimens } = load(name);
    const { source, target, points, warped } = expected.warp;
    const warp = thinPlateSpline(...[source, target].map((id) => specimens.find((each) => each.name === id)));
    expect(gap(warp(points), warped)).toBeLessThan(1e-6);
  });
});
