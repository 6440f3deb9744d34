import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { createServer, preview } from 'vite';
import { beforeAll, describe, expect, test } from 'vitest';
import { printedUrl, ROOT, start, workspace } from '../cli/support.js';
import { available, findProgram } from '../support/environment.js';
import { BLOCK_SIZE, CENTROID_SIZES, writeInputs } from './inputs.js';
import { bytesIn, INSTALLED_BUDGET } from './size.js';

const SLOW = 900_000;
const { at } = workspace();
const { devDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/** The settings of a user's own shell: none of those that `npm test` or a git hook passes down. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle)_|npm_config_local_prefix|GIT_|NODE_ENV|VITEST)/.test(name),
    ),
  ),
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
};

async function run(cwd, line, ...more) {
  const [program, ...args] = line.split(' ');
  const { status, stdout, stderr } = await start(program, [...args, ...more], { cwd, env }).ended;
  expect(status, `${line}\n${stdout}\n${stderr}`).toBe(0);
  return stdout;
}

/** A repository of the work tree as it stands, so that packing does not rebuild the dist/ that other tests are using. */
async function copyRepository(folder) {
  const files = (await run(ROOT, 'git ls-files -z --cached --others --exclude-standard')).split('\0');
  for (const file of files.filter((name) => name && existsSync(join(ROOT, name))))
    cpSync(join(ROOT, file), join(folder, file));
  await run(folder, 'git init');
  await run(folder, 'git add .');
  await run(folder, 'git -c user.name=test -c user.email=test@localhost -c commit.gpgsign=false commit -m Copy');
}

const LOOPBACK = { host: '127.0.0.1', port: 0 };

/** Vite's two ways to serve a page, neither with any settings. */
const SERVERS = {
  built: (root) => preview({ root, configFile: false, build: { outDir: 'page' }, preview: LOOPBACK }),
  dev: async (root) => (await createServer({ root, configFile: false, server: LOOPBACK })).listen(),
};

/** What a served page comes to say in a browser. */
async function textOfPage(server) {
  const executablePath = process.env.CHROME_BIN ?? findProgram('chromium', 'chromium-browser', 'google-chrome');
  const args = ['--disable-background-networking', '--disable-component-update'];
  const browser = await chromium.launch({ executablePath, args });
  try {
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls.local[0]);
    return await page.getByText(/\S/).last().innerText({ timeout: 120_000 });
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}

const SOURCES = {
  async 'npm pack'(repository) {
    symlinkSync(join(ROOT, 'node_modules'), join(repository, 'node_modules'), 'junction');
    return join(repository, (await run(repository, 'npm pack --silent')).trim().split('\n').at(-1));
  },
  'a git URL': (repository) => `git+${pathToFileURL(repository)}`,
};

const wanted = process.env.CI || process.env.TAUTLINE_INSTALL_TESTS;

describe.runIf(available(wanted, 'the npm registry and a few minutes (set TAUTLINE_INSTALL_TESTS=1)'))(
  'installed from',
  () => {
    beforeAll(() => copyRepository(at('repository')));

    describe.each(Object.keys(SOURCES))('%s', (source) => {
      const folder = at(source);

      beforeAll(async () => {
        mkdirSync(folder);
        writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
        await run(folder, 'npm install', await SOURCES[source](at('repository')));
        writeInputs(join(folder, 'public'));
      }, SLOW);

      test('it is within its budget, with all that it depends on', () => {
        expect(bytesIn(join(folder, 'node_modules'))).toBeLessThan(INSTALLED_BUDGET);
      });

      test('tautline path works, and three has not come along', async () => {
        const table = await run(
          folder,
          'npx --no tautline path node_modules/tautline/meshes/cortex.ply --from 0 --to 900',
        );
        expect(table).toMatch(/^exact +\d/m);
        expect(existsSync(join(folder, 'node_modules/three'))).toBe(false);
      });

      test('tautline surface opens a compressed series, and tautline shape aligns a cohort', async () => {
        await run(folder, 'npx --no tautline surface public/series --level 500 -o block.ply');
        const { min, max } = JSON.parse(await run(folder, 'npx --no -- tautline info block.ply --json')).bounds;
        expect(max.map((value, axis) => value - min[axis])).toEqual(BLOCK_SIZE.map((size) => expect.closeTo(size, 5)));
        const { centroidSize } = JSON.parse(await run(folder, 'npx --no -- tautline shape public/squares.tps --json'));
        expect(centroidSize).toEqual(CENTROID_SIZES.map((size) => expect.closeTo(size, 9)));
      });

      test('tautline view serves the built page', async () => {
        // In a process group of its own, as npx does not pass a signal on.
        const server = start('npx', '--no tautline view --port 0 --no-open'.split(' '), {
          cwd: folder,
          env,
          detached: true,
        });
        try {
          const url = await printedUrl(server);
          const page = await (await fetch(url)).text();
          const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(page)[1], url));
          expect([script.status, script.headers.get('content-type')]).toEqual([
            200,
            expect.stringMatching(/javascript/),
          ]);
        } finally {
          process.kill(-server.child.pid);
          await server.ended;
        }
      });

      describe('a strict TypeScript program', () => {
        const expected = [
          `${Math.sqrt(5).toFixed(9)} Line`,
          BLOCK_SIZE.map((size) => size.toFixed(2)).join(' x '),
          [...CENTROID_SIZES, 0, 0].map((value) => value.toFixed(6)).join(),
        ].join('; ');

        beforeAll(async () => {
          const tools = ['typescript', 'vite', 'three', '@types/three', '@types/node'];
          await run(folder, 'npm install', ...tools.map((name) => `${name}@${devDependencies[name]}`));
          cpSync(join(ROOT, 'test/package/consumer'), folder, { recursive: true });
        }, SLOW);

        test('compiles and runs under Node', async () => {
          await run(
            folder,
            'npx --no -- tsc --strict --target es2022 --module nodenext --types node --outDir out in-node.ts',
          );
          expect(await run(folder, 'node out/in-node.js')).toBe(`${expected}; 0,1,1,0\n`);
        });

        test('builds with Vite and runs, on a server and in a page', async () => {
          await run(
            folder,
            'npx --no -- tsc --strict --target es2022 --module esnext --moduleResolution bundler --noEmit in-page.ts',
          );
          await run(folder, 'npx --no -- vite build --ssr in-node.ts --outDir server');
          expect(await run(folder, 'node server/in-node.js')).toBe(`${expected}; 0,1,1,0\n`);
          await run(folder, 'npx --no -- vite build --outDir page');
          expect(await textOfPage(await SERVERS.built(folder))).toBe(expected);
        });

        test("runs in Vite's dev server", async () => {
          expect(await textOfPage(await SERVERS.dev(folder))).toBe(expected);
        });
      });
    });
  },
);
