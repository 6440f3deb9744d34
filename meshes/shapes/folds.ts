// A Turing pattern: each point comes to agree with those near it and to differ from those a little further off.
import type { Vec3 } from '../../src/mesh/types.js';
import { distance } from '../../src/mesh/vector.js';
import type { Draft } from './draft.js';

/** How many passes of blurring set the width of a gyrus. */
const GYRUS_WIDTH = 5;
/** How far a sample of the pattern reaches when it is read between samples. */
const REACH = 5.4;

function blur(values: number[], neighbours: number[][], times: number): number[] {
  let blurred = values;
  for (let time = 0; time < times; time++) {
    const old = blurred;
    blurred = neighbours.map(
      (ring, at) => ring.reduce((sum, other) => sum + old[other], 2 * old[at]) / (ring.length + 2),
    );
  }
  return blurred;
}

/** The same scatter from -0.5 to 0.5 on every run. */
export function noise(index: number): number {
  return (Math.imul(Math.imul(index + 7, 0x9e3779b1) ^ (index << 13) ^ (index >> 3), 0x85ebca6b) >>> 0) / 2 ** 32 - 0.5;
}

function grow(draft: Draft, bias: number[]): number[] {
  const neighbours = draft.points.map((_, vertex) => draft.neighbours(vertex));
  let state = bias.map((value, vertex) => 0.15 * value + 2 * noise(vertex));
  let contrast = state;
  for (let step = 0; step < 22; step++) {
    const near = blur(state, neighbours, GYRUS_WIDTH);
    const far = blur(near, neighbours, GYRUS_WIDTH);
    contrast = near.map((value, vertex) => value - far[vertex]);
    state = contrast.map((value, vertex) => Math.tanh(14 * value + 0.05 + 4 * bias[vertex]));
  }
  // Dividing by the local strength makes all sulci about as deep.
  const power = blur(
    contrast.map((value) => 2 * value * value),
    neighbours,
    2 * GYRUS_WIDTH,
  );
  return contrast.map((value, vertex) => value / Math.sqrt(power[vertex] + 1e-9));
}

/** A smooth function near the surface of `draft`: about -1 along sulci and 1 along the crowns of gyri. */
export function foldPattern(draft: Draft, bias: (point: Vec3) => number): (point: Vec3) => number {
  const values = grow(
    draft,
    draft.points.map((point, vertex) => (draft.facesAt[vertex].length ? bias(point) : 0)),
  );
  const cellOf = ([x, y, z]: Vec3): number =>
    Math.floor(x / REACH) + 100 * Math.floor(y / REACH) + 10000 * Math.floor(z / REACH);
  const nearby = new Map<number, number[]>();
  for (const vertex of draft.vertices()) {
    for (let k = 0; k < 27; k++) {
      const cell =
        cellOf(draft.points[vertex]) + (k % 3) + 100 * (Math.floor(k / 3) % 3) + 10000 * Math.floor(k / 9) - 10101;
      if (!nearby.get(cell)?.push(vertex)) nearby.set(cell, [vertex]);
    }
  }
  return (point) => {
    let sum = 0;
    let total = 1e-9;
    for (const vertex of nearby.get(cellOf(point)) ?? []) {
      const weight = Math.max(0, 1 - (distance(point, draft.points[vertex]) / REACH) ** 2) ** 3;
      sum += weight * values[vertex];
      total += weight;
    }
    return sum / total;
  };
}
