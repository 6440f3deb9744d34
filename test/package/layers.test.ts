/** Holds every import to the table of layers in docs/architecture.md. */
import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../cli/support.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const layerOf = (path) => /^(?:src\/)?([^/]+)/.exec(path)[1];

/** Layer -> what its row says that it stands on. */
const STANDS_ON = new Map(
  [...read('docs/architecture.md').matchAll(/^\| `(src\/\w+|viewer)` +\|.*\|(.*)\|$/gm)].map(([, folder, cell]) => [
    layerOf(folder),
    cell.match(/[\w.]+/g),
  ]),
);

/** A layer may use what the layers below it may, and the core's entry point if it may use all of the core. */
function allowedTo(layer) {
  const below = (STANDS_ON.get(layer) ?? []).flatMap(allowedTo);
  return [layer, ...below, ...(layer === 'edit' ? ['index.js'] : [])];
}

function targetOf(file, specifier) {
  if (specifier.endsWith('?url')) return undefined;
  if (specifier.startsWith('.')) return layerOf(posix.join(posix.dirname(file), specifier));
  if (isBuiltin(specifier)) return 'Node';
  return /^three\b/.test(specifier) ? 'three.js' : undefined;
}

const FILES = ['src', 'viewer']
  .flatMap((top) =>
    readdirSync(join(ROOT, top), { recursive: true }).map((path) => `${top}/${path.replaceAll('\\', '/')}`),
  )
  // What stands beside the viewer's main.ts builds it, under Node.
  .filter((path) => /^\w+\/\w+\/.*\.ts$|^viewer\/main\.ts$/.test(path));

test('every folder has a row', () => {
  expect(FILES.filter((file) => !STANDS_ON.has(layerOf(file)))).toEqual([]);
  expect(FILES).toContain('src/mesh/surface.ts');
});

test('imports point one way', () => {
  const faults = FILES.flatMap((file) =>
    [...read(file).matchAll(/^(?!\s*\*).*?\b(?:from|import)[ (]'([^']+)'/gm)]
      .map(([, specifier]) => targetOf(file, specifier))
      .filter((target) => target && !allowedTo(layerOf(file)).includes(target))
      .map((target) => `${file} imports ${target}`),
  );
  expect(faults).toEqual([]);
});
