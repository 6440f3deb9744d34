/** Above the number of nodes and sites of the largest mesh, and its square is still an exact integer. */
const KEY_BASE = 9e7;

/** One number for two, whichever comes first. */
export function pairKey(a: number, b: number): number {
  return a < b ? a * KEY_BASE + b : b * KEY_BASE + a;
}

/** The first place in a list, sorted by `rank`, whose rank is at least `least`. */
export function firstAtLeast<T>(list: readonly T[], least: number, rank: (item: T) => number): number {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (rank(list[middle]) < least) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** The items by their keys, in the order in which each key first comes. */
export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

/** Disjoint sets of the numbers below `size`. A set goes by its lowest member. */
export class Groups {
  private readonly parent: Int32Array;

  constructor(size: number) {
    this.parent = new Int32Array(size);
    for (let member = 0; member < size; member++) this.parent[member] = member;
  }

  find(member: number): number {
    const { parent } = this;
    let root = member;
    while (parent[root] !== root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }

  join(a: number, b: number): void {
    const first = this.find(a);
    const second = this.find(b);
    this.parent[Math.max(first, second)] = Math.min(first, second);
  }
}

/** Gives, for a label below `count`, the places that have it, in order. Negative labels are left out. */
export function sortByLabel(labels: Int32Array, count: number): (label: number) => Uint32Array {
  const start = new Uint32Array(count + 1);
  for (let i = 0; i < labels.length; i++) if (labels[i] >= 0) start[labels[i]]++;
  for (let label = 0; label < count; label++) start[label + 1] += start[label];
  const places = new Uint32Array(start[count]);
  for (let i = labels.length - 1; i >= 0; i--) if (labels[i] >= 0) places[--start[labels[i]]] = i;
  return (label) => places.subarray(start[label], start[label + 1]);
}
