import { constants, gzipSync } from 'node:zlib';
import { expect, test, vi } from 'vitest';
import { gzipSize } from '../../../src/io/core/gzip-size.js';
import { parseMesh } from '../../../src/io/mesh/index.js';
import { random } from '../../support/meshes.js';

vi.mock('../../../src/io/core/gzip-size.js', { spy: true });

/** Noise, with repeats of every length and distance. */
function content(size, draw) {
  const bytes = new Uint8Array(size);
  for (let at = 0; at < size; ) {
    const back = 1 + Math.floor(draw() ** 4 * at);
    if (at === 0 || draw() < 0.7) bytes[at++] = 256 * draw() ** 3;
    else for (let left = 300 * draw() ** 2; left > 0 && at < size; left--, at++) bytes[at] = bytes[at - back];
  }
  return bytes;
}

test.each([{ level: 0 }, { level: 1 }, { level: 9 }, { strategy: constants.Z_FIXED }, { strategy: constants.Z_RLE }])(
  'counts what zlib compressed with %o',
  (options) => {
    const draw = random(1);
    const sizes = [0, 1, 300, 200_000];
    const members = sizes.map((size) => gzipSync(content(size, draw), options));
    expect(members.map((member) => gzipSize(member, Infinity))).toEqual(sizes);
    expect(gzipSize(Buffer.concat(members), Infinity)).toBe(200_301);
  },
);

test("passes over a header's extra field, name, comment and sum", () => {
  const plain = gzipSync('twelve bytes');
  const fields = Buffer.from('\x03\x00abcname\x00comment\x00\x01\x02', 'latin1');
  const full = Buffer.concat([plain.subarray(0, 10), fields, plain.subarray(10)]);
  full[3] = 30;
  expect(gzipSize(full, Infinity)).toBe(12);
});

test('counts a file that is cut short as far as it goes, and ends on any damage', () => {
  const draw = random(2);
  const whole = gzipSync(content(20_000, draw));
  for (let trial = 0; trial < 200; trial++) {
    expect(gzipSize(whole.subarray(0, draw() * (whole.length - 20)), Infinity)).toBeLessThan(20_000);
    const damaged = Buffer.from(whole);
    damaged[Math.floor(draw() * whole.length)] = 256 * draw();
    expect(gzipSize(damaged, Infinity)).toBeLessThan(1032 * whole.length);
  }
});

test('a file that states more than 2 GiB is refused without being counted', async () => {
  const stated = Buffer.concat(new Array(160).fill(gzipSync(new Uint8Array(2 ** 24))));
  stated.writeUInt32LE(160 * 2 ** 24, stated.length - 4);
  vi.mocked(gzipSize).mockClear();
  await expect(parseMesh(stated, { name: 'stated.obj.gz' })).rejects.toMatchObject({ code: 'TOO_LARGE' });
  expect(gzipSize).not.toHaveBeenCalled();
});

test('a file that hides more than 2 GiB is refused, and counting stops at the limit', async () => {
  const member = gzipSync(new Uint8Array(2 ** 24));
  const hidden = Buffer.concat(new Array(160).fill(member));
  await expect(parseMesh(hidden, { name: 'hidden.obj.gz' })).rejects.toMatchObject({ code: 'TOO_LARGE' });
  expect(gzipSize(hidden, 2 ** 25)).toBeLessThan(2 ** 25 + 259);
});
