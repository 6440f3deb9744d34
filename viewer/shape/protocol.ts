/** What passes between the page and its worker about cohorts and spectra. */
import type { Mesh } from '../../src/index.js';
import type { ShapeModes } from '../../src/shape/types.js';
import type { Gap } from '../worker/protocol.js';

/** Two files of points are far likelier to be a specimen's landmarks and its curves than a cohort. */
export const FEWEST_COMPARED = 3;

export interface CohortView
  extends Pick<
    ShapeModes,
    'ids' | 'scores' | 'varianceShare' | 'modeVariance' | 'outliers' | 'fitBetterMirrored' | 'dimensions' | 'warnings'
  > {
  pointCount: number;
  leftOutCount: number;
  /** The names of its tables and other files. */
  files: string[];
}

/** What stands for the open mesh in a cohort: the landmarks on it, or a member by its place. */
export type Guide = 'landmarks' | number;

export interface FitOptions {
  /** By default, whichever fits. */
  guide?: Guide;
  meshSpace: Mesh['space'];
  meshUnit?: string;
  gaps: readonly Gap[];
}

/** The open mesh's place in a cohort. Without `scores` it has none, and cannot be warped. */
export interface Fit {
  guide?: Guide;
  scores?: number[];
  /** How well a member's points lie on the mesh: their median distance from it, as a share of their spread. */
  misfit?: number;
  warnings: string[];
}

/** The vertices of a `Drawing`, at other places. */
export interface Pose {
  positions: Float32Array;
  normals: Float32Array;
}

export interface SpectrumView {
  eigenvalues: number[];
  area: number;
  pieces: number;
}

/** A mode's name among the values. */
export function layerOfMode(mode: number): string {
  return `spectrum: mode ${mode}`;
}
