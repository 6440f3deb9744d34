import { type Block, LANES, laneDot, products, type Square, subtract } from './blocks.js';

/** A vector that loses no more than this share of its length to others is then at right angles to them, to rounding. */
const LITTLE_LOST = 0.9;

/** Takes from a block its parts along some orthonormal ones, and returns what those were. */
export function project(block: Block, others: readonly Block[]): Square[] {
  return others.map((other) => {
    const parts = products(other, block);
    subtract(block, other, parts);
    return parts;
  });
}

/** Makes new blocks for an orthonormal basis. Its random numbers are always the same, and so are the results. */
export class Orthonormaliser {
  private state = 1;

  /**
   * Makes the first `lanes` vectors of a block orthonormal, and at right angles to `others`, and the rest 0. One that
   * has nothing new in it is replaced at random.
   */
  complete(block: Block, others: readonly Block[], lanes: number): void {
    for (let lane = lanes; lane < LANES; lane++) for (let at = lane; at < block.length; at += LANES) block[at] = 0;
    for (let isSettled = false; !isSettled; ) {
      const before = Array.from({ length: lanes }, (_, lane) => Math.sqrt(laneDot(block, lane, lane)));
      project(block, others);
      isSettled = true;
      before.forEach((length, lane) => {
        if (this.normalise(block, lane, length) <= (1 - LITTLE_LOST) * length) isSettled = false;
      });
    }
  }

  /** Returns the length that a vector has apart from the earlier ones of its block. */
  private normalise(block: Block, lane: number, before: number): number {
    for (let earlier = 0; earlier < lane; earlier++) {
      const part = laneDot(block, earlier, lane);
      for (let at = 0; at < block.length; at += LANES) block[at + lane] -= part * block[at + earlier];
    }
    const length = Math.sqrt(laneDot(block, lane, lane));
    const isLost = length <= 100 * Number.EPSILON * before;
    if (isLost) for (let at = lane; at < block.length; at += LANES) block[at] = this.draw();
    const scale = 1 / (isLost ? Math.sqrt(laneDot(block, lane, lane)) : length);
    for (let at = lane; at < block.length; at += LANES) block[at] *= scale;
    return length;
  }

  /** From -1 to 1, by Marsaglia's xorshift, with a product to hide that that is linear. */
  private draw(): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return Math.imul(this.state, 0x9e3779b1) / 2 ** 31;
  }
}
