/**
 * Tests import `src`, and are given what the compiler makes of it, which Node loads by itself. Vitest's own loader
 * reads every import through a getter and leaves const enums as objects, and so makes a search several times slower.
 */
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../../', import.meta.url));
const SOURCE = join(ROOT, 'src', sep);
/** As deep as `dist`, since modules find `package.json` and the viewer from where they lie. */
const COMPILED = join(ROOT, '.compiled', sep);

function compile() {
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  const output = ['--outDir', COMPILED, '--sourceMap', '--preserveConstEnums', '--declaration', 'false'];
  const onlyChanges = ['--incremental', '--tsBuildInfoFile', join(COMPILED, 'tsbuildinfo')];
  execFileSync(process.execPath, [tsc, '--noCheck', ...output, ...onlyChanges], { cwd: ROOT, stdio: 'inherit' });
}

/** Vitest's global set-up. */
export function setup(project) {
  compile();
  project.onTestsRerun(compile);
}

/** A Vite plug-in that leads imports of `src` to the compiled modules. */
export const compiledSource = {
  name: 'compiled-source',
  enforce: 'pre',
  config: () => ({ test: { server: { deps: { external: [/\/\.compiled\//] } } } }),
  resolveId(name, importer) {
    if (!importer || !name.startsWith('.')) return undefined;
    const path = resolve(dirname(importer), name);
    const isCompiled = path.startsWith(SOURCE) && existsSync(path.replace(/\.js$/, '.ts'));
    return isCompiled
      ? join(COMPILED, path.slice(SOURCE.length).replace(/\.ts$/, '.js')).replaceAll(sep, '/')
      : undefined;
  },
};
