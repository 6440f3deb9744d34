import { grown } from '../mesh/grown.js';
import { Heap } from './heap.js';

const BUCKETS_PER_STEP = 8;

const enum Ring {
  Size = 256,
  /** How often one bucket is taken before the heap takes over from it. */
  MostRounds = 8,
}

const EMPTY = new Int32Array(0);

/**
 * A queue of integers that come out in batches, *nearly* in the order of their keys, for a front that moves on in
 * small steps (Dial 1969; Meyer and Sanders 2003). A batch is all that lies in one narrow bucket of keys.
 *
 * A bucket that keeps filling up again, as where a mesh is far finer than elsewhere, is left to a heap, and so are keys
 * beyond the ring. So a search that takes an item up again when its key falls does that only a few times.
 */
export class Buckets {
  /** What `take` gave. It is the caller's until the next `take`. */
  batch = new Int32Array(1);
  private readonly heap = new Heap();
  private readonly ring: Int32Array<ArrayBuffer>[] = Array.from({ length: Ring.Size }, () => EMPTY);
  private readonly counts = new Int32Array(Ring.Size);
  private inRing = 0;
  /** The bucket in hand: its place in the ring, how often it was taken, and its least key in bucket widths. */
  private slot = 0;
  private rounds = 0;
  private floor = 0.5;
  /** Buckets to a unit of key: a power of two, so that no key is rounded into the wrong one. NaN for none at all. */
  private perUnit = 0.5;

  constructor(step: number) {
    this.restart(step);
  }

  get size(): number {
    return this.inRing + this.heap.size;
  }

  /** No key in the queue is lower. Infinity when it is empty. */
  get lowest(): number {
    return Math.min(this.heap.lowest, this.inRing > 0 ? this.floor / this.perUnit : Infinity);
  }

  /** How far ahead the first bucket lies that still takes items. */
  private get nearest(): number {
    return this.rounds < Ring.MostRounds ? 0 : 1;
  }

  /** Empties the queue. `step` is how far keys typically lie ahead of the front; with 0, the order is strict. */
  restart(step: number): void {
    this.counts.fill(0);
    this.heap.size = this.inRing = this.rounds = 0;
    this.perUnit = step > 0 ? BUCKETS_PER_STEP / 2 ** Math.round(Math.log2(step)) : Number.NaN;
    this.floor = 0;
  }

  push(item: number, key: number): void {
    const ahead = key * this.perUnit - this.floor;
    if (ahead >= this.nearest && ahead < Ring.Size) {
      const slot = (this.slot + (ahead | 0)) & (Ring.Size - 1);
      const count = this.counts[slot]++;
      if (count === this.ring[slot].length) this.ring[slot] = grown(this.ring[slot], 2 * count + 32);
      this.ring[slot][count] = item;
      this.inRing++;
    } else {
      this.heap.push(item, key);
    }
  }

  /** Pushes the first `count` of these, and overwrites them. Its main loop is quick because it calls nothing. */
  pushAll(items: Int32Array, keys: Float64Array, count: number): void {
    const { ring, counts, perUnit, floor, nearest, slot: first } = this;
    let left = 0;
    for (let i = 0; i < count; i++) {
      const ahead = keys[i] * perUnit - floor;
      const slot = (first + (ahead | 0)) & (Ring.Size - 1);
      const bucket = ring[slot];
      if (ahead >= nearest && ahead < Ring.Size && counts[slot] < bucket.length) {
        bucket[counts[slot]++] = items[i];
      } else {
        items[left] = items[i];
        keys[left++] = keys[i];
      }
    }
    this.inRing += count - left;
    for (let i = 0; i < left; i++) this.push(items[i], keys[i]);
  }

  /** Moves the first items into `batch`, and returns how many. The queue must not be empty. */
  take(): number {
    const { ring, counts, batch } = this;
    const heapFloor = Math.floor(this.heap.lowest * this.perUnit);
    if (this.inRing === 0 && heapFloor > this.floor) this.moveOn(heapFloor - this.floor);
    while (this.inRing > 0 && counts[this.slot] === 0 && this.floor < heapFloor) this.moveOn(1);
    const count = counts[this.slot];
    if (count === 0) {
      batch[0] = this.heap.pop();
      return 1;
    }
    this.batch = ring[this.slot];
    ring[this.slot] = batch;
    counts[this.slot] = 0;
    this.inRing -= count;
    this.rounds++;
    return count;
  }

  private moveOn(buckets: number): void {
    this.floor += buckets;
    this.slot = (this.slot + 1) & (Ring.Size - 1);
    this.rounds = 0;
  }
}
