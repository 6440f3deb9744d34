import { expect, test } from 'vitest';
import { TautlineError } from '../../../src/index.js';
import { parseMask, parseRegions, parseValues } from '../../../src/io/index.js';
import { grid, random } from '../../support/meshes.js';
import { annotation, fixture, gifti } from './support.js';

const mesh = grid(6, 4);
const NUMBERS = ['-1', '0', '59999999', '4294967295', '99999999999999', '1e308', 'nan', '1.5', ''];
const WORDS = [-1, 0, 1, 3, 59_999_999, 2 ** 31 - 1, -(2 ** 31)];

/** Aims at counts and sizes, whether they are text or words of either byte order. */
function damaged(original, draw) {
  const any = (items) => items[Math.floor(draw() * items.length)];
  const bytes = Buffer.from(original);
  const at = Math.floor(draw() ** 2 * (bytes.length - 4));
  const kind = draw();
  if (kind < 0.1) return bytes.subarray(0, at);
  if (kind < 0.2) return Buffer.concat([bytes.subarray(0, at), bytes.subarray(at + 1 + Math.floor(8 * draw()))]);
  if (kind < 0.5) {
    const tail = bytes.toString('latin1', at).replace(/\d+/, any(NUMBERS));
    return Buffer.concat([bytes.subarray(0, at), Buffer.from(tail, 'latin1')]);
  }
  if (kind < 0.7) bytes[at] = 256 * draw();
  else bytes[any(['writeInt32BE', 'writeInt32LE'])](any(WORDS), at - (at % 4));
  return bytes;
}

test.each([
  ...[
    'lh.cortex-a.label',
    'lh.parts-a.annot',
    'lh.cost-a.mgh',
    'cost-a.dscalar.nii',
    'two-columns.func.gii',
    'values-sorted-vertex_id.csv',
  ].map((name) => [name, fixture(name)]),
  [
    'old.annot',
    annotation(
      Array(35).fill(7),
      [
        [0, 'a', 7],
        [1, 'b', 8],
      ],
      { old: true },
    ),
  ],
  [
    'sparse.label.gii',
    gifti(
      [
        ['NODE_INDEX', 'n', [4, 1, 30]],
        ['LABEL', 'a', [1, 0, 1]],
      ],
      { labels: { 0: '???', 1: 'roi' } },
    ),
  ],
])(
  'mutations of %s give a small result or a TautlineError',
  async (name, original) => {
    const faults = [];
    for (let seed = 0; seed < Number(process.env.TAUTLINE_MUTATIONS ?? 300); seed++) {
      const bytes = damaged(original, random(seed));
      const reads = [
        parseValues(bytes, { name }),
        parseRegions(bytes),
        parseMask(bytes, { name, mesh }).then((mask) => [mask]),
      ];
      for (const { value = {}, reason } of await Promise.allSettled(reads)) {
        if (reason && !(reason instanceof TautlineError && reason.message.length < 1200))
          faults.push(`${seed}: ${reason.stack}`);
        if (Object.values(value).some(({ length }) => length > 1e7)) faults.push(`${seed}: a large array`);
      }
    }
    expect(faults).toEqual([]);
  },
  60_000,
);
