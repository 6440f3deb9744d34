/** The installed size, from the lock file and the last build. install.test.ts measures a real install. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../cli/support.js';
import { bytesIn, INSTALLED_BUDGET } from './size.js';

test('the package and what it depends on come to under 40 MB', () => {
  const { packages } = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'));
  const installed = Object.keys(packages).filter((path) => path && !packages[path].dev && !packages[path].devOptional);
  expect(installed).toContain('node_modules/commander');
  expect(installed).not.toContain('node_modules/three');
  const bytes = ['dist', 'meshes', 'docs', ...installed].reduce((sum, path) => sum + bytesIn(join(ROOT, path)), 0);
  expect(bytes).toBeLessThan(INSTALLED_BUDGET);
});
