/** What passes between the page and a scan's worker. Positions are in LPS millimetres. */
import type { Vec3 } from '../../src/index.js';
import type { ParseScanOptions } from '../../src/io/index.js';
import type { NamedFile } from '../worker/protocol.js';

/** A file on the user's disk, or one that `tautline view` serves in parts. Its name has its folders. */
export type Source = NamedFile | { name: string; size: number; url: string };

/** What the user has answered before a scan is read. */
export type Reading = Pick<ParseScanOptions, 'spacing' | 'crop'> & { series: number; shrink?: Vec3 };

export type Span = [low: number, high: number];

/** What the page needs to know of a scan, whose voxels stay in the worker. */
export interface Summary {
  size: Vec3;
  /** Between columns, rows and, on average, slices. */
  spacing: Vec3;
  /** Round the centres of all the voxels. */
  bounds: { min: Vec3; max: Vec3 };
  /** How far to move along each axis of space to come to the next voxel. */
  strides: Vec3;
  /** Of the values, without padding and strays. */
  span: Span;
  /** Counts in equal parts of the span. */
  histogram: number[];
  suggestion: number;
  /** The levels for CT, where they apply. */
  presets: Record<string, number>;
  isSegmentation: boolean;
  /** The values that may be labels, each with its name if it has one. */
  labels: [value: number, name: string][];
}

/** How the surface is made. */
export interface Recipe {
  /** Those at the level or above, those of any label, or those of one. */
  take: 'level' | 'labels' | number;
  level: number;
  /** Separated by spaces. */
  filters: string;
  cap: boolean;
  largest: boolean;
  smooth: number;
  triangles?: number;
}

export interface Made {
  recipe: Recipe;
  /** A PLY file, under a name that says nothing of the scan's own files. */
  file: NamedFile;
  hash: string;
  warnings: string[];
}

/** A picture's place in space. Its rows run along axis `across`, and its columns along `down`, or against it. */
export interface Sheet {
  axis: number;
  across: number;
  down: number;
  downSign: number;
  centre: Vec3;
  /** In millimetres. */
  pixel: number;
  width: number;
  height: number;
}

export interface Slice {
  sheet: Sheet;
  /** One for each pixel; NaN outside the scan. */
  values: Float32Array;
  /** Where the surface crosses the sheet: x and y of both ends of each stroke, in pixels. */
  outline: Float32Array;
}

/** The scan on an even grid that a graphics card can hold. */
export interface Brick {
  size: Vec3;
  /** From 0 to 1 over the summary's span. */
  values: Float32Array;
  /** Takes a column, row and slice to a position: 4 by 4, row by row. */
  affine: number[];
}
