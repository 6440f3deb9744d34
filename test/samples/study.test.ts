import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { landmarkTable, ON_AMPHORA, ON_CORTEX } from '../../meshes/shapes/landmarks.js';
import { annotation, thickness } from '../../meshes/shapes/lobes.js';
import { PROTOCOL, pots, TRAITS } from '../../meshes/shapes/pots.js';
import { readMesh, readValues } from '../../src/node/index.js';
import { shapeModes } from '../../src/shape/index.js';

const [amphora, cortex] = await Promise.all(['handle', 'cortex'].map((name) => readMesh(`meshes/${name}.ply`)));
const cohort = pots(amphora);
const stored = (name) => readFileSync(`meshes/${name}`, 'utf8');

test('the landmarks, lobes, thickness and pots are what the generator makes', async () => {
  expect(stored('handle.csv')).toBe(landmarkTable(amphora, ON_AMPHORA));
  expect(stored('cortex.csv')).toBe(landmarkTable(cortex, ON_CORTEX));
  expect(readFileSync('meshes/lobes.annot').equals(annotation(cortex))).toBe(true);
  expect((await readValues('meshes/thickness.mgh')).thickness).toEqual(thickness(cortex).map(Math.fround));
  expect(stored('protocol.csv')).toBe(PROTOCOL);
  for (const { name, mesh, landmarks } of cohort) {
    expect(stored(`pots/${name}.csv`)).toBe(landmarkTable(mesh, landmarks));
    expect((await readMesh(`meshes/pots/${name}.ply`)).positions.join()).toBe(mesh.positions.join());
  }
});

test("the pots' first mode is mostly their stoutness, and the second mostly their necks", () => {
  const { scores } = shapeModes(cohort.map(({ landmarks }) => Object.values(landmarks)));
  for (const mode of [0, 1]) {
    const [found, planted] = [scores, TRAITS].map((rows) => rows.map((row) => row[mode]));
    const product = found.reduce((sum, score, pot) => sum + score * planted[pot], 0);
    expect(Math.abs(product) / Math.hypot(...found) / Math.hypot(...planted)).toBeGreaterThan(0.8);
  }
});
