import { mkdirSync, symlinkSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { ROOT, workspace } from '../cli/support.js';

const { folder, at, write } = workspace();

test('Surface and shortestPath bundle to under 25 KB gzipped, with no other library', async () => {
  mkdirSync(at('node_modules'));
  symlinkSync(ROOT, at('node_modules/tautline'), 'junction');
  write(
    'main.js',
    "import { Surface, shortestPath } from 'tautline';\nObject.assign(globalThis, { Surface, shortestPath });\n",
  );
  const { output } = await build({
    root: folder,
    configFile: false,
    logLevel: 'silent',
    build: { write: false, rolldownOptions: { input: at('main.js') } },
  });
  expect(output).toHaveLength(1);
  const [{ code, modules }] = output;
  const used = Object.keys(modules).filter((path) => modules[path].renderedLength > 0 && !path.endsWith('/main.js'));
  expect(used).toContainEqual(expect.stringMatching(/shortest-path\.js$/));
  expect(used.filter((path) => !/\/dist\/(mesh|search)\//.test(path))).toEqual([]);
  expect(gzipSync(code).length).toBeLessThan(25_000);
});
