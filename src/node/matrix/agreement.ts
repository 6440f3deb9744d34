/**
 * Rows that another release measured are not taken on trust: the first one gave some lengths too long on rough meshes.
 * A matrix holds each pair twice, measured from either end, so its rows can check one another without the mesh.
 */
import { quote } from '../../io/core/refuse.js';
import { csvNumber } from '../../io/fields/csv.js';
import { mirrored, type Settle } from './mirror.js';

/** The two ways between a pair agree if they differ by no more than this share of the shorter. */
const AGREEMENT = 1e-6;

export interface Disagreement {
  /** The rows that hold either way of a pair that disagrees. */
  rows: Set<number>;
  /** How many pairs, and the first of them. */
  text: string;
}

export async function findDisagreement(
  labels: readonly string[],
  matrix: AsyncIterable<Float64Array>,
): Promise<Disagreement | undefined> {
  const rows = new Set<number>();
  let pairs = 0;
  let first = '';
  const compare: Settle = (above, below, row, column) => {
    if (Math.max(above, below) <= (1 + AGREEMENT) * Math.min(above, below)) return above;
    pairs++;
    rows.add(row).add(column);
    first ||= `${quote(labels[column])} to ${quote(labels[row])} is ${csvNumber(above)}, and back ${csvNumber(below)}`;
    return above;
  };
  for await (const _ of mirrored(matrix, undefined, compare));
  if (pairs === 0) return undefined;
  return { rows, text: `the two ways differ for ${pairs === 1 ? 'one pair' : `${pairs} pairs`} of points (${first})` };
}
