/** A strip is a list of faces in which neighbours share exactly one edge, and no face is left by the way it was entered. */
import { cornerOn } from '../../mesh/point.js';
import { faceOf } from '../../mesh/topology.js';
import type { Leg } from './leg.js';

/** The corner of `face` whose node `other` lacks. */
export function cornerNotIn(corners: Int32Array, face: number, other: number): number {
  const first = 3 * face;
  if (cornerOn(corners, other, corners[first]) < 0) return first;
  if (cornerOn(corners, other, corners[first + 1]) < 0) return first + 1;
  return cornerOn(corners, other, corners[first + 2]) < 0 ? first + 2 : -1;
}

/** Adds a face to a strip, first taking off the faces that it would only enter and leave by one edge. */
export function extendStrip(corners: Int32Array, strip: number[], face: number): void {
  while (strip.length > 1) {
    const last = strip[strip.length - 1];
    const apex = cornerNotIn(corners, last, strip[strip.length - 2]);
    const lacking = cornerNotIn(corners, last, face);
    if (lacking >= 0 && lacking !== apex) break;
    strip.pop();
  }
  if (strip.length === 0 || cornerNotIn(corners, face, strip[strip.length - 1]) >= 0) strip.push(face);
}

/** The strip that holds a chain of legs, with the way round the vertex after each, where one is given. */
export function stripOf(corners: Int32Array, legs: readonly Leg[], ways: readonly number[][]): number[] {
  const strip: number[] = [];
  legs.forEach((leg, i) => {
    extendStrip(corners, strip, leg.from.face);
    for (const side of leg.sides) extendStrip(corners, strip, faceOf(side));
    if (i < ways.length) for (const face of ways[i]) extendStrip(corners, strip, face);
  });
  return strip;
}

/** Makes a ring of a strip whose last face meets its first. Nothing is left of one that only goes out and back. */
export function closeStrip(corners: Int32Array, strip: readonly number[]): number[] {
  let [first, last] = [0, strip.length - 1];
  const isIdle = (before: number, face: number, after: number): boolean => {
    const lacking = cornerNotIn(corners, strip[face], strip[after]);
    return lacking < 0 || lacking === cornerNotIn(corners, strip[face], strip[before]);
  };
  while (last - first >= 2) {
    if (isIdle(last - 1, last, first)) last--;
    else if (isIdle(last, first, first + 1)) first++;
    else return strip.slice(first, last + 1);
  }
  return [];
}
