/** The inner loops of the filters, on vectors, which JavaScript lacks. Without them SciPy is two to seven times faster. */
import { TautlineError } from '../mesh/errors.js';
import type { Voxels } from './voxels.js';
import * as wasm from './wasm.js';

const { advance, get, load, plus, repeat, set, store, vector } = wasm;

export const VECTOR_BYTES = 16;
/** Sums are made this many vectors at a time, in registers. */
const SUMS = [0, 1, 2, 3, 4, 5, 6, 7];
export const BATCH_BYTES = SUMS.length * VECTOR_BYTES;
/** A tap is a 32-bit offset in bytes, and then a 32-bit weight. */
export const TAP_BYTES = 8;

const PAGE_BYTES = 2 ** 16;
const MOST_BYTES = 2 ** 31;

/** Instructions on vectors. Those for floats keep their first operand where the second is NaN. */
const [ADD_FLOATS, MULTIPLY_FLOATS] = [0xe4, 0xe6];
const EXTREMES: Record<string, [least: number, greatest: number]> = {
  Int8Array: [0x76, 0x78],
  Uint8Array: [0x77, 0x79],
  Int16Array: [0x96, 0x98],
  Uint16Array: [0x97, 0x99],
  Int32Array: [0xb6, 0xb8],
  Uint32Array: [0xb7, 0xb9],
  Float32Array: [0xea, 0xeb],
  Float64Array: [0xf6, 0xf7],
};

/** To each float from `to` until `end`, adds each tap's weight times the float at its offset from the matching `from`. */
export type AddTaps = (to: number, end: number, from: number, taps: number, tapsEnd: number) => void;

function addTapsModule(): WebAssembly.Module {
  const [to, end, from, taps, tapsEnd, tap, at, weight, sum] = [0, 1, 2, 3, 4, 5, 6, 7, 8];
  const term = (k: number): wasm.Code => vector(MULTIPLY_FLOATS, get(weight), load(get(at), k * VECTOR_BYTES));
  const eachTap = repeat(
    tap,
    tapsEnd,
    set(at, plus(get(from), wasm.loadInteger(get(tap)))),
    set(weight, wasm.loadRepeated(get(tap), TAP_BYTES / 2)),
    ...SUMS.map((k) => set(sum + k, vector(ADD_FLOATS, get(sum + k), term(k)))),
    advance(tap, TAP_BYTES),
  );
  const eachBatch = repeat(
    to,
    end,
    ...SUMS.map((k) => set(sum + k, load(get(to), k * VECTOR_BYTES))),
    set(tap, get(taps)),
    eachTap,
    ...SUMS.map((k) => store(get(to), k * VECTOR_BYTES, get(sum + k))),
    advance(from, BATCH_BYTES),
    advance(to, BATCH_BYTES),
  );
  return wasm.moduleOf(5, [wasm.I32, wasm.I32, wasm.V128, ...SUMS.map(() => wasm.V128)], eachBatch);
}

/** Replaces each value from `to` until `end` with the matching one at `from`, if that is more extreme. */
export type KeepExtreme = (to: number, end: number, from: number) => void;

function keepExtremeModule(opcode: number): WebAssembly.Module {
  const [to, end, from] = [0, 1, 2];
  const keep = store(get(to), 0, vector(opcode, load(get(to)), load(get(from))));
  return wasm.moduleOf(3, [], repeat(to, end, keep, advance(from, VECTOR_BYTES), advance(to, VECTOR_BYTES)));
}

const modules = new Map<number, WebAssembly.Module>();

/** The memory that the loops work in. Places are in bytes. A loop runs on to the end of its last vector or batch. */
export class Heap {
  private readonly memory = new WebAssembly.Memory({ initial: 0 });
  private used = 0;

  /** Reserving empties every array that was made on this. */
  get buffer(): ArrayBuffer {
    return this.memory.buffer;
  }

  reserve(bytes: number): number {
    const start = this.used;
    this.used += BATCH_BYTES * Math.ceil(bytes / BATCH_BYTES);
    if (this.used >= MOST_BYTES) {
      const advice = 'use a smaller one, or crop or shrink the scan';
      throw new TautlineError('TOO_LARGE', `the slices that this filter spans take more than 2 GB; ${advice}`);
    }
    this.memory.grow(Math.ceil(this.used / PAGE_BYTES) - this.buffer.byteLength / PAGE_BYTES);
    return start;
  }

  addTaps(): AddTaps {
    return this.loop(ADD_FLOATS, addTapsModule);
  }

  /** For values of the same type as `voxels`. */
  keepExtreme(voxels: Voxels, isGreatest: boolean): KeepExtreme {
    return this.loop(EXTREMES[voxels[Symbol.toStringTag]][+isGreatest], keepExtremeModule);
  }

  private loop(opcode: number, build: (opcode: number) => WebAssembly.Module): (...places: number[]) => void {
    const module = modules.get(opcode) ?? build(opcode);
    modules.set(opcode, module);
    return new WebAssembly.Instance(module, { heap: { memory: this.memory } }).exports.run as () => void;
  }
}
