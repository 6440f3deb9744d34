import type { Mesh } from '../../mesh/types.js';

const QUIET_NAN = 0x7fc00000;

/** MurmurHash3 (x86, 32 bits) of a run of little-endian words, under seeds 0 and 1 at once. */
class WordHash {
  private readonly states = Int32Array.of(0, 1);
  private words = 0;

  add(word: number): void {
    const scrambled = Math.imul(rotate(Math.imul(word, 0xcc9e2d51), 15), 0x1b873593);
    const { states } = this;
    states[0] = Math.imul(rotate(states[0] ^ scrambled, 13), 5) + 0xe6546b64;
    states[1] = Math.imul(rotate(states[1] ^ scrambled, 13), 5) + 0xe6546b64;
    this.words++;
  }

  hex(): string {
    return Array.from(this.states, (state) =>
      avalanche(state ^ (4 * this.words))
        .toString(16)
        .padStart(8, '0'),
    ).join('');
  }
}

function rotate(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}

function avalanche(state: number): number {
  let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return (mixed ^ (mixed >>> 16)) >>> 0;
}

/**
 * Sixteen hexadecimal digits that tell one mesh from another. Positions count as 32-bit floats, so a mesh keeps its
 * hash in either precision. Saved documents hold this value: it must never change.
 */
export function meshHash({ positions, triangles }: Mesh): string {
  const hash = new WordHash();
  const float = new Float32Array(1);
  const bits = new Int32Array(float.buffer);
  for (let i = 0; i < positions.length; i++) {
    // Adding 0 turns -0 into 0, as saving a mesh as text may.
    float[0] = Math.fround(positions[i]) + 0;
    hash.add(Number.isNaN(positions[i]) ? QUIET_NAN : bits[0]);
  }
  for (let i = 0; i < triangles.length; i++) hash.add(triangles[i]);
  return hash.hex();
}
