import { grown } from '../../mesh/grown.js';
import { faceOf, next, previous } from '../../mesh/topology.js';

/**
 * A window's last turns are bits, the latest lowest: 0 for each left and 1 for each right. Above them are three more:
 * whether they have been mirrored, whether there were earlier turns that are forgotten, and a leading 1.
 */
export const enum Turns {
  None = 0b100,
  Forgotten = 0b110,
  /** When a window's turns go into its trail, it keeps this many of the last, for its order among the others. */
  Kept = 9,
  /** A run is looked over after this many faces, for windows with `Many` turns or more. So they stay below 2 ** 30. */
  Period = 8,
  Many = 20,
}

export function turnCount(turns: number): number {
  return 29 - Math.clz32(turns);
}

/** Whether a window has made just these `count` turns since it began. */
export function beganBefore(turns: number, count: number): boolean {
  return turns >> (count + 1) === Turns.None >> 1;
}

export function mirroredTurns(turns: number): number {
  return turns ^ ((2 << turnCount(turns)) - 1);
}

export function keptTurns(turns: number): number {
  return (Turns.Forgotten << Turns.Kept) | (turns & ((1 << Turns.Kept) - 1));
}

/** In place of a parent: the trail begins at a corner, or at the query's source, in that corner's face. */
export const AT_CORNER = -1;
export const AT_SOURCE = -2;

/**
 * The faces that each window has crossed, kept small: a window holds its last turns as bits, and a trail entry
 * is made only when those run out or an edge has several faces. An entry is three integers: the parent entry, the turns
 * made from there (for a first entry, the corner), and the side entered next (-1 for a way within one face).
 */
export class Trails {
  /** Fields and matrices need no way back: their trail is just the index of the source that the rays began at. */
  recording = false;
  private entries = new Int32Array(3 * 1024);
  private used = 0;

  restart(recording: boolean): void {
    this.recording = recording;
    this.used = 0;
  }

  begin(origin: number, at: typeof AT_CORNER | typeof AT_SOURCE, corner: number, side: number): number {
    return this.recording ? this.extend(at, corner, side) : origin;
  }

  extend(parent: number, turns: number, side: number): number {
    if (!this.recording) return parent;
    const trail = this.used;
    if (trail === this.entries.length) this.entries = grown(this.entries, 2 * trail);
    this.entries[trail] = parent;
    this.entries[trail + 1] = turns;
    this.entries[trail + 2] = side;
    this.used += 3;
    return trail;
  }

  /** The faces from the last bend on, and the corner of that bend, or -1 where it is the query's source. */
  replay(corners: Int32Array, onward: Int32Array, trail: number, turns: number): { corner: number; faces: number[] } {
    const { entries } = this;
    const stretches: number[][] = [];
    let [at, bits] = [trail, turns];
    for (; at >= 0; [at, bits] = [entries[at], entries[at + 1]]) {
      let side = entries[at + 2];
      if (side < 0) continue;
      const faces = [faceOf(side)];
      const isFirst = entries[at] < 0;
      // A first entry is made before the window enters by its side, and any other after.
      let mirrored = (bits >> turnCount(bits)) ^ +(isFirst && corners[side] === corners[onward[side]]);
      for (let bit = turnCount(bits) - (isFirst ? 0 : Turns.Kept) - 1; bit >= 0; bit--) {
        const exit = ((bits >> bit) ^ mirrored) & 1 ? next(side) : previous(side);
        side = onward[exit];
        mirrored ^= +(corners[side] === corners[exit]);
        faces.push(faceOf(side));
      }
      // A stretch ends on the side that the next entry names, which is the one taken where an edge offers several.
      if (stretches.length > 0) faces.pop();
      stretches.push(faces);
    }
    return { corner: at === AT_CORNER ? bits : -1, faces: [faceOf(bits), ...stretches.reverse().flat()] };
  }
}
