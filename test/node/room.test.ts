import { describe, expect, test } from 'vitest';
import { inUnits } from '../../src/mesh/byte-sizes.js';
import { findDisagreement } from '../../src/node/matrix/agreement.js';
import { scratchBytes } from '../../src/node/matrix/mirror.js';
import { checkRoom, checkRowLength } from '../../src/node/matrix/room.js';

test.each([
  [0, '0 bytes'],
  [999_999, '1 MB'],
  [1_234_567_890, '1.23 GB'],
  [8 * 200_000 ** 2, '320 GB'],
])('%d bytes are %s', (bytes, text) => expect(inUnits(bytes)).toBe(text));

describe('files', () => {
  const disks = {
    home: { device: 1, freeBytes: 10e9, largestFile: Infinity },
    tmp: { device: 1, freeBytes: 10e9, largestFile: Infinity },
    stick: { device: 2, freeBytes: 64e9, largestFile: 2 ** 32 - 1 },
  };
  const check = (sizes) => () =>
    checkRoom(
      Object.entries(sizes).map(([folder, bytes]) => ({ what: `${folder}/file`, folder, bytes, advice: 'move it' })),
      (folder) => disks[folder],
    );

  test('on one disk must fit together', () => {
    expect(check({ home: 8e9, stick: 4e9 })).not.toThrow();
    expect(check({ home: 8e9, tmp: 4e9 })).toThrow(/10 GB free, but about 12 GB .*8 GB for home.*4 GB for tmp/);
  });

  test('must be of a size that their file system holds', () => {
    expect(check({ stick: 5e9 })).toThrow(/no file over 4.29 GB/);
  });

  test('are not refused by a disk that does not tell its size', () => {
    expect(check({ network: 1e15 })).not.toThrow();
  });
});

test('a row must fit in a line', () => {
  expect(() => checkRowLength(1e6)).not.toThrow();
  expect(() => checkRowLength(1e8)).toThrow(expect.objectContaining({ code: 'TOO_LARGE' }));
});

test('a scratch file is needed from the size that the manual gives', () => {
  expect([0, 1448, 1449].map(scratchBytes)).toEqual([0, 0, 8 * 1448 * 1449]);
});

test('a disagreement is found across the scratch file, and rounding is none', async () => {
  const labels = Array.from({ length: 1500 }, (_, i) => `p${i}`);
  async function* rows() {
    for (const i of labels.keys()) {
      const row = new Float64Array(labels.length).fill(1 + i * 1e-12);
      row[7] = Infinity;
      if (i === 7) row.fill(Infinity);
      if (i === 3) row[1490] = 1.001;
      yield row;
    }
  }
  expect(await findDisagreement(labels, rows())).toEqual({
    rows: new Set([3, 1490]),
    text: expect.stringContaining('one pair of points ("p3" to "p1490" is 1.001,'),
  });
});
