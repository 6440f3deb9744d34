import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { crc32 } from 'node:zlib';
import { chromium } from 'playwright-core';
import { build, preview } from 'vite';
import { beforeAll, describe, expect, test } from 'vitest';
import bundleConfig from '../../../src/cli/bundle.config.js';
import { available, findProgram } from '../../support/environment.js';
import { scratchFolder } from '../mesh/support.js';
import { jpeg, jpeg2000, jpegLs, losslessJpeg } from './encode.js';
import { read } from './support.js';
import { COLUMNS, dicomBytes, pixelsOf, ROWS, SYNTAX, slice } from './write.js';

const at = scratchFolder();
const root = new URL('../../../', import.meta.url);
const packed = (z, syntax, stream, changes = {}) =>
  dicomBytes(slice(z, { PixelData: { fragments: [stream] }, ...changes }), { syntax });

/** The library as the command line's configuration bundles it, beside the packages that it leaves out. */
async function bundled() {
  const { build: settings, ...config } = bundleConfig;
  const input = { main: fileURLToPath(new URL('src/node/scan-files.ts', root)) };
  const rolldownOptions = { ...settings.rolldownOptions, input };
  const outDir = at('package/dist/cli');
  await build({ ...config, configFile: false, logLevel: 'error', build: { ...settings, outDir, rolldownOptions } });
  for (const name of ['node_modules', 'package.json', 'dist/node'])
    symlinkSync(fileURLToPath(new URL(name, root)), at('package', name));
  return pathToFileURL(at('package/dist/cli/main.js'));
}

describe('a series that is large enough for threads is read, and the codecs print nothing,', () => {
  const [side, count] = [512, 10];
  const ramp = Uint16Array.from({ length: side * side }, (_, k) => k % 1000);
  const due = new Uint16Array(count * ramp.length).map((_, k) => ramp[k % ramp.length] + Math.floor(k / ramp.length));

  beforeAll(() => {
    const streams = [
      [SYNTAX.jpegLs, jpegLs(ramp, side)],
      [SYNTAX.jpeg2000, jpeg2000(ramp, side)],
    ];
    mkdirSync(at('large'));
    for (let z = 0; z < count; z++) {
      const changes = { Rows: side, Columns: side, RescaleIntercept: z };
      writeFileSync(at('large', `${z}`), packed(z, ...streams[z % 2], changes));
    }
  });

  test.each([
    ['by the built package', () => new URL('dist/node/index.js', root)],
    ['when bundled as the command line is', bundled],
  ])('%s', async (_, entry) => {
    const script = `import { crc32 } from 'node:zlib';
      import { readScan } from '${await entry()}';
      console.log(crc32((await readScan(process.argv[1])).voxels));`;
    const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', script, at('large')]);
    expect(`${stdout}${stderr}`).toBe(`${crc32(due)}\n`);
  });
});

const browserPath = process.env.CHROME_BIN ?? findProgram('chromium', 'chromium-browser', 'google-chrome');

const PAGE = {
  'index.html': `<script type="module">window.reader = new Worker(new URL('./reader.js', import.meta.url), { type: 'module' });</script>`,
  'reader.js': `import { parseScan } from './src/io/scan/index.ts';
    const helper = new Worker(new URL('./helper.js', import.meta.url), { type: 'module' });
    const decode = (task) => new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = ({ data }) => resolve(data);
      helper.postMessage(task, [port2]);
    });
    onmessage = ({ data: [files, helped] }) =>
      parseScan(files.map((bytes, k) => new File([new Uint8Array(bytes)], 'I' + k)), helped ? { decoder: { jobs: 1, decode } } : {})
        .then((scan) => [...scan.voxels], String).then(postMessage);`,
  'helper.js': `import { decodeSlice } from './src/io/scan/read.ts';
    onmessage = async ({ data, ports }) => ports[0].postMessage(await decodeSlice(data).catch(String));`,
};

if (available(browserPath, 'Chrome or Chromium')) {
  test('workers built by Vite read every codec as Node does, and fetch each only when it is needed', async () => {
    const bytes = { BitsAllocated: 8, BitsStored: 8, HighBit: 7 };
    const files = [
      dicomBytes(slice(0, { SpecificCharacterSet: 'ISO_IR 192', SeriesDescription: 'Crâne' }), {
        syntax: SYNTAX.deflated,
      }),
      packed(1, SYNTAX.lossless, losslessJpeg(pixelsOf(1), COLUMNS)),
      packed(2, SYNTAX.jpegLs, jpegLs(pixelsOf(2), COLUMNS)),
      packed(3, SYNTAX.jpeg2000, jpeg2000(pixelsOf(3), COLUMNS)),
      packed(4, SYNTAX.jpeg, jpeg([77], COLUMNS, ROWS), bytes),
    ];
    mkdirSync(at('page'));
    symlinkSync(fileURLToPath(new URL('src', root)), at('page/src'));
    for (const [name, text] of Object.entries(PAGE)) writeFileSync(at('page', name), text);
    const fetched = [];
    const watch = ({ middlewares }) =>
      void middlewares.use(({ url }, _, next) => {
        if (url.endsWith('.wasm')) fetched.push(url);
        next();
      });
    const config = { root: at('page'), configFile: false, logLevel: 'error', worker: { format: 'es' } };
    await build(config);
    const plugins = [{ name: 'watch', configurePreviewServer: watch }];
    const server = await preview({ ...config, plugins, preview: { host: '127.0.0.1', port: 0 } });
    const browser = await chromium.launch({ executablePath: browserPath });
    try {
      const page = await browser.newPage();
      await page.goto(server.resolvedUrls.local[0]);
      const ask = (data) =>
        new Promise((resolve) => {
          window.reader.onmessage = (event) => resolve(event.data);
          window.reader.postMessage(data);
        });
      const compare = async (some, helped) =>
        expect(await page.evaluate(ask, [some.map((file) => [...file]), helped])).toEqual((await read(some)).values);
      for (const count of [2, 3, 4, 5]) {
        await compare(files.slice(0, count), false);
        expect(fetched).toHaveLength(count - 2);
      }
      await compare(files, true);
    } finally {
      await browser.close();
      await server.close();
    }
  });
}
