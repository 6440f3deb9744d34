/** Between the pixels of a slice and space. Pixel 0, 0 covers the square from 0 to 1. */
import type { Vec3 } from '../../src/index.js';
import type { Sheet } from './protocol.js';

export function positionAt(sheet: Sheet, x: number, y: number): Vec3 {
  const { across, down, downSign, centre, pixel, width, height } = sheet;
  const position: Vec3 = [...centre];
  position[across] += (x - width / 2) * pixel;
  position[down] += downSign * (y - height / 2) * pixel;
  return position;
}

export function pixelAt(sheet: Sheet, position: Vec3): [x: number, y: number] {
  const { across, down, downSign, centre, pixel, width, height } = sheet;
  return [
    width / 2 + (position[across] - centre[across]) / pixel,
    height / 2 + (downSign * (position[down] - centre[down])) / pixel,
  ];
}
