/** Whether a matrix fits in memory or on disk, found out before any of it is measured. */
import { constants } from 'node:buffer';
import { statfsSync, statSync } from 'node:fs';
import { tmpdir, totalmem } from 'node:os';
import { inUnits } from '../../mesh/byte-sizes.js';
import { TautlineError } from '../../mesh/errors.js';
import type { MatrixFormat } from './formats.js';
import { scratchBytes } from './mirror.js';
import { SCRATCH_ADVICE, ScratchFile } from './scratch.js';

/** In CSV, a typical length has 16 or 17 digits, a point and a comma. */
const CELL_BYTES: Record<MatrixFormat, number> = { csv: 18.5, npy: 8 };
const LONGEST_CSV_CELL = 25;
/** What Linux calls a FAT file system, and the largest file that one holds. */
const FAT = { type: 0x4d44, mostBytes: 2 ** 32 - 1 };

/** A file that is about to be written. */
export interface Need {
  what: string;
  folder: string;
  bytes: number;
  /** What to do if it does not fit. */
  advice: string;
}

export interface Disk {
  device: number;
  freeBytes: number;
  largestFile: number;
}

function refuse(cause: string): never {
  throw new TautlineError('TOO_LARGE', cause);
}

export function fileBytes(cells: number, format: MatrixFormat): number {
  return cells * CELL_BYTES[format];
}

/** The bytes of memory that this process may have. */
export function machineMemory(): number {
  return Math.min(totalmem(), process.constrainedMemory() || Infinity);
}

/** Shards and journals hold each row as a line, which must fit in a string. */
export function checkRowLength(size: number): void {
  const most = Math.floor(constants.MAX_STRING_LENGTH / LONGEST_CSV_CELL);
  if (size > most) refuse(`a matrix may have ${most} points at most, not ${size}`);
}

/** The scratch file that a whole matrix of `size` points needs, if any. It tries making one. */
export function scratchNeeds(size: number): Need[] {
  const bytes = scratchBytes(size);
  if (bytes === 0) return [];
  new ScratchFile().close();
  return [{ what: 'a scratch file', folder: tmpdir(), bytes, advice: SCRATCH_ADVICE }];
}

/** Nothing for a file system that does not tell its size, as some on a network do not. */
function diskOf(folder: string): Disk | undefined {
  try {
    const { type, bsize, blocks, bavail } = statfsSync(folder);
    const largestFile = type === FAT.type ? FAT.mostBytes : Infinity;
    return blocks > 0 ? { device: statSync(folder).dev, freeBytes: bsize * bavail, largestFile } : undefined;
  } catch {
    return undefined;
  }
}

/** Refuses files that their disks cannot hold at the same time. `smaller` says how to need less. */
export function checkRoom(needs: readonly Need[], findDisk = diskOf, smaller = 'use fewer points'): void {
  const disks = needs.map(({ folder }) => findDisk(folder));
  for (const [i, { what, folder, bytes, advice }] of needs.entries()) {
    const disk = disks[i];
    if (!disk) continue;
    if (bytes > disk.largestFile) {
      const limit = `the disk of ${folder} holds no file over ${inUnits(disk.largestFile)}`;
      refuse(`${what} needs about ${inUnits(bytes)}, but ${limit}; ${advice}`);
    }
    const sharing = needs.filter((_, k) => disks[k]?.device === disk.device);
    const total = sharing.reduce((sum, need) => sum + need.bytes, 0);
    if (total <= disk.freeBytes) continue;
    const parts = sharing.map((need) => `${inUnits(need.bytes)} for ${need.what}`).join(', ');
    const ways = [...new Set(sharing.map((need) => need.advice))].join(', or ');
    const lack = `the disk of ${folder} has ${inUnits(disk.freeBytes)} free, but about ${inUnits(total)} is needed`;
    refuse(`${lack} (${parts}); ${smaller}, or ${ways}`);
  }
}
