import type { ProgressOptions, Vec3 } from '../../mesh/types.js';
import type { CropOptions } from '../../scan/sink.js';
import type { Voxels } from '../../scan/voxels.js';

/**
 * A file that is read only when asked for, and then in parts.
 *
 * @example
 * const file: ScanFile = { name: 'ct/1.dcm', size: bytes.length, read: async (start, end) => bytes.subarray(start, end) };
 */
export interface ScanFile {
  /** With its folders, where there are any. */
  name: string;
  size: number;
  /** The bytes from `start` up to `end`, which is never beyond the size. They are not altered. */
  read(start: number, end: number): Promise<Uint8Array>;
  /** @internal Opens a file that this one names, by a path that stays in its folder. */
  beside?(relativePath: string): Promise<ScanFile>;
}

/** One file's bytes, one file, or the files of a folder. A browser's `File` is named by its path in a chosen folder. */
export type ScanInput = Uint8Array | ArrayBuffer | ScanFile | Blob | Iterable<ScanFile | Blob>;

/** A series or volume, as `listScans` gives it. It is plain data. */
export interface ScanInfo {
  /** Its place in the list, from 1. */
  number: number;
  /** A DICOM series' UID, or a file's name; with `#2` for its second volume. */
  id: string;
  format: string;
  /** Words to choose by. They are for showing, not for keeping: they may hold whatever was typed at the scanner. */
  description: string;
  size: Vec3;
  /** In millimetres. Where it is missing, `parseScan` needs the option `spacing`. */
  spacing?: Vec3;
  modality?: string;
  /** Set on a segmentation: the name of each label that has one. */
  labels?: Record<number, string>;
}

/** One compressed slice, as plain data that can be posted to a worker. */
export interface SliceTask {
  format: string;
  data: unknown;
}

/** Other threads, each of which answers a task with `decodeSlice`. */
export interface SliceDecoder {
  /** How many tasks can run at once. */
  jobs: number;
  decode(task: SliceTask): Promise<Voxels>;
}

/** Options of `listScans`. */
export interface ListScansOptions extends ProgressOptions {
  /** The name of a file that is given as bytes. */
  name?: string;
  /** Told of whatever is left out or in doubt. */
  onWarning?: (message: string) => void;
  /** Aborting rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** Options of `parseScan`. */
export interface ParseScanOptions extends ListScansOptions, CropOptions {
  /** Which of several to read: its `id`, `number` or `description` in the list. */
  series?: string | number;
  /** Millimetres between columns, rows and slices, for files that do not say. It overrides those that do, with a warning. */
  spacing?: Vec3;
  /** @internal Without one, slices are decoded on this thread. */
  decoder?: SliceDecoder;
}

export type ScanFormat = 'nii' | 'nii.gz' | 'nrrd';

/** Options of `serializeScan`. */
export type SerializeScanOptions = Omit<ListScansOptions, 'name'>;
