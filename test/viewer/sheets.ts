import Papa from 'papaparse';
import { Session } from '../../viewer/worker/session.js';
import { grid } from '../support/meshes.js';

/** 40 by 40, flat, with 5 by 5 vertices. Fitted, it spans about -0.42 to 0.42 of the view. */
export const sheet = () => grid(4, 4, (u, v) => [40 * u, 40 * v, 0]);

export function asObj({ positions, triangles }) {
  const rows = (mark, numbers, shift) =>
    Array.from({ length: numbers.length / 3 }, (_, i) =>
      [mark, ...[0, 1, 2].map((k) => numbers[3 * i + k] + shift)].join(' '),
    );
  return `${[...rows('v', positions, 0), ...rows('f', triangles, 1)].join('\n')}\n`;
}

/** A table of points that is one curve in the plane z = 0. */
export const curveThrough = (name, ...points) =>
  `curve,x,y,z\n${points.map((point) => `${name},${point},0\n`).join('')}`;

export const rowsOf = (csv) => Papa.parse(String(csv), { header: true, skipEmptyLines: true }).data;

export const sessionOn = (mesh, build = {}) =>
  new Session({ name: 'm', hash: '', mesh, layers: new Map(), twins: new Map() }, build);

export const PAINTED = { painted: true };
