/**
 * As much of WebAssembly's binary format as `simd.ts` needs to write its two loops, so that they are source like the
 * rest, with no compiler and no binary in the tree. Each function gives the bytes of an expression or a statement.
 */
export type Code = number[];

export const I32 = 0x7f;
export const V128 = 0x7b;

/** A number of 0 or more, seven bits at a time. A `signed` one must end with its top bit clear. */
function leb(value: number, signed = false): Code {
  return value < (signed ? 64 : 128) ? [value] : [128 | (value & 127), ...leb(value >> 7, signed)];
}

const list = (items: Code[]): Code => [...leb(items.length), ...items.flat()];
const sized = (bytes: Code): Code => [...leb(bytes.length), ...bytes];
const name = (text: string): Code => sized([...new TextEncoder().encode(text)]);

export const get = (local: number): Code => [0x20, local];
export const set = (local: number, value: Code): Code => [...value, 0x21, local];
export const plus = (a: Code, b: Code): Code => [...a, ...b, 0x6a];
export const advance = (local: number, by: number): Code => set(local, plus(get(local), [0x41, ...leb(by, true)]));
export const loadInteger = (address: Code): Code => [...address, 0x28, 0, 0];

/** Runs the statements, and again while local `counter` is below local `end`. */
export function repeat(counter: number, end: number, ...statements: Code[]): Code {
  return [0x03, 0x40, ...statements.flat(), ...get(counter), ...get(end), 0x49, 0x0d, 0, 0x0b];
}

/** An instruction on vectors of 16 bytes, by its number. */
export const vector = (opcode: number, ...operands: Code[]): Code => [...operands.flat(), 0xfd, ...leb(opcode)];
export const load = (address: Code, offset = 0): Code => [...vector(0x00, address), 0, ...leb(offset)];
/** One 32-bit value in every lane. */
export const loadRepeated = (address: Code, offset = 0): Code => [...vector(0x09, address), 0, ...leb(offset)];
export const store = (address: Code, offset: number, value: Code): Code => [
  ...vector(0x0b, address, value),
  0,
  ...leb(offset),
];

/** A module that imports `heap.memory`, and exports `run`: a function of some integers, which are its first locals. */
export function moduleOf(parameters: number, locals: number[], body: Code): WebAssembly.Module {
  const sections = {
    1: [0x60, ...sized(new Array(parameters).fill(I32)), 0],
    2: [...name('heap'), ...name('memory'), 0x02, 0, 0],
    3: [0],
    7: [...name('run'), 0x00, 0],
    10: sized([...list(locals.map((type) => [1, type])), ...body, 0x0b]),
  };
  const contents = Object.entries(sections).flatMap(([id, entry]) => [Number(id), ...sized(list([entry]))]);
  return new WebAssembly.Module(Uint8Array.of(...new TextEncoder().encode('\0asm'), 1, 0, 0, 0, ...contents));
}
