import { random, sphere } from '../support/meshes.js';
import { upload } from './browser.js';

/** A ball of radius 10, whose first twelve vertices are its landmarks. */
export const ball = sphere(3, () => 10);
const corners = Array.from({ length: 12 }, (_, i) => [...ball.positions.slice(3 * i, 3 * i + 3)]);

export const pointTable = (points) => `name,x,y,z\n${points.map((point, i) => `p${i}a,${point}\n`).join('')}`;

/** The ball's own points, and those of others that are mostly longer or shorter in x, and lie elsewhere. */
export function cohortPoints() {
  const draw = random(16);
  const others = [0.8, 0.85, 0.9, 0.95, 1.05, 1.1, 1.15, 1.2, 1.9].map((stretch, i) => [
    i === 8 ? '<img src=x onerror=alert(1)>' : `s${i}`,
    corners.map(([x, y, z]) => [stretch * x + 30, y, z].map((value) => value + 0.3 * (draw() - 0.5))),
  ]);
  return Object.fromEntries([['own', corners], ...others]);
}

export const cohortFiles = (points = cohortPoints()) =>
  Object.entries(points).map(([name, list]) => upload(`${name}.csv`, pointTable(list)));
