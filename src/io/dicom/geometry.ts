/** How frames lie to one another. */
import type { Vec3 } from '../../mesh/types.js';
import { cross, distance, dot, norm, scaled } from '../../mesh/vector.js';
import type { Frame } from './frames.js';

/** Frames share a grid if their far corners agree to this share of a pixel. Rounded headers stay well inside it. */
const SAME_GRID = 0.1;
/** Frames are at one place if they are closer than this share of a pixel. */
const SAME_PLACE = 0.01;
/** Gaps are equal if they differ by less than this share. */
const SAME_GAP = 0.1;
/** A longer run of wide gaps is taken for the scanner's plan. */
const LONGEST_LOSS = 3;

const PLAIN_AXES: [Vec3, Vec3] = [
  [1, 0, 0],
  [0, 1, 0],
];

export function isPlaced({ position, axes }: Frame): boolean {
  return position !== undefined && axes !== undefined;
}

/** From a pixel to the next in its row, and to the next in its column. */
export function stepsOf({ axes = PLAIN_AXES, spacing = [1, 1] }: Frame): [Vec3, Vec3] {
  return [scaled(axes[0], spacing[0]), scaled(axes[1], spacing[1])];
}

export function normalOfFrame({ axes = PLAIN_AXES }: Frame): Vec3 {
  const normal = cross(...axes);
  return scaled(normal, 1 / norm(...normal));
}

/** Whether two frames have the same size, spacing and orientation. */
export function shareGrid(a: Frame, b: Frame): boolean {
  const { columns, rows } = a.image.format;
  if (columns !== b.image.format.columns || rows !== b.image.format.rows) return false;
  if (isPlaced(a) !== isPlaced(b) || !a.spacing !== !b.spacing || a.image.kind !== b.image.kind) return false;
  const [stepsA, stepsB] = [stepsOf(a), stepsOf(b)];
  return [columns, rows].every(
    (count, axis) => count * distance(stepsA[axis], stepsB[axis]) <= SAME_GRID * norm(...stepsA[axis]),
  );
}

/** Placed frames of one grid, gathered by their depth along the normal. */
export class Layers {
  /** The frames at each depth, in order of depth. */
  readonly places: Frame[][] = [];
  readonly depths: number[] = [];

  /** Depths are comparable between layers that are built on the same `model`. */
  constructor(frames: readonly Frame[], model = frames[0]) {
    const normal = normalOfFrame(model);
    const slack = SAME_PLACE * Math.min(...(model.spacing ?? [0.01]));
    const sorted = frames
      .map((frame) => ({ frame, depth: dot(normal, frame.position ?? [0, 0, 0]) }))
      .sort((a, b) => a.depth - b.depth);
    for (const { frame, depth } of sorted) {
      if (!(depth - this.depths[this.depths.length - 1] <= slack)) {
        this.depths.push(depth);
        this.places.push([]);
      }
      this.places[this.places.length - 1].push(frame);
    }
  }

  /** The most frames at any one place. */
  get repeats(): number {
    return this.places.reduce((most, place) => Math.max(most, place.length), 0);
  }

  get gaps(): number[] {
    return this.depths.slice(1).map((depth, before) => depth - this.depths[before]);
  }

  overlaps({ depths }: Layers): boolean {
    return depths[0] < this.depths[this.depths.length - 1] && this.depths[0] < depths[depths.length - 1];
  }
}

function isSameGap(a: number, b: number): boolean {
  return Math.abs(a - b) <= SAME_GAP * Math.min(a, b);
}

export function isEven(gaps: readonly number[]): boolean {
  return gaps.every((gap) => isSameGap(gap, gaps[0]));
}

/** A gap where slices seem to be missing. `after` counts slices from 1. */
export interface Hole {
  after: number;
  gap: number;
  usual: number;
}

/** Finds the short runs of gaps that are half as wide again as those on either side. */
export function holesIn(gaps: readonly number[]): Hole[] {
  const holes: Hole[] = [];
  for (let start = 1; start <= gaps.length; start++) {
    // A run at the very start has only its far side to go by, and so has one at the end.
    const before = gaps[start - 2] ?? 0;
    for (let end = start; end < start + LONGEST_LOSS && end <= gaps.length; end++) {
      const run = gaps.slice(start - 1, end);
      const usual = Math.max(before, gaps[end] ?? 0);
      const atEdge = start === 1 || end === gaps.length;
      if (usual === 0 || (atEdge && run.length > 1) || Math.min(...run) < 1.5 * usual) continue;
      holes.push(...run.map((gap, k) => ({ after: start + k, gap, usual })));
      start = end;
      break;
    }
  }
  return holes;
}
