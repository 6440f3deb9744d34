/** What a format implements. Its line in formats.ts says how its files are recognised, and loads it. */
import type { Placement } from '../../scan/placement.js';
import type { Voxels } from '../../scan/voxels.js';
import type { ScanFile, ScanInfo } from './types.js';

export interface ScanReader {
  /** What the files hold, from their headers alone. It gets all the files that were recognised as its own, in natural order. */
  list(files: ScanFile[], listing: Listing): Promise<Series[]>;
  /** The values of one slice, from what was handed to `Reading.decode`. It may run on another thread. */
  decode?(data: never): Voxels | Promise<Voxels>;
}

export interface Listing {
  warn(message: string): void;
  /** Takes the share done. It throws if the caller has cancelled. */
  progress(fraction: number): void;
  /** Sets aside a file that cannot be read. That is a warning if there is anything else to read, and otherwise the error. */
  skip(error: unknown): void;
  /** A file that `owner` names, in its own folder or below. */
  beside(owner: ScanFile, path: string): Promise<ScanFile>;
}

/** Without `spacing`, the caller is asked for it, and the placement gives only directions and the first origin. */
export interface Series extends Omit<ScanInfo, 'number' | 'format'> {
  /** For messages: its file or folder. */
  name: string;
  /** The number that the scanner gave it, which is seldom its place in our list. */
  scannerNumber?: number;
  /** What is known of a spacing that is missing, in place of "the file gives no spacing". */
  whyNoSpacing?: string;
  /** Set where the file does not say that its spacing is in millimetres. */
  isUnitless?: boolean;
  /** Called only on the series that is chosen, so this is where its own faults are refused or warned of. */
  place(warn: (message: string) => void): Placement;
  read(reading: Reading): Promise<void>;
}

/** Takes a series' slices, and sees to cropping, shrinking, progress and cancelling. */
export interface Reading {
  warn(message: string): void;
  /** Throws if the caller has cancelled. Only a long stretch with no slice needs to call it. */
  check(): void;
  /** Whether slice `z` is used. One that is not need not be decoded. */
  wants(z: number): boolean;
  /** Takes a slice's rescaled values, and keeps no hold on them. */
  add(z: number, values: Voxels): void;
  /** Adds each slice that is wanted, with enough of them under way at once to keep the cores busy. */
  addEach(load: (z: number) => Promise<Voxels>): Promise<void>;
  /**
   * Runs the format's `decode`, on another core where there is one. `data` must be plain, and is copied: a view takes
   * all of its buffer with it.
   */
  decode(data: unknown): Promise<Voxels>;
}
