import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { WebIO } from '@gltf-transform/core';
import { EXTMeshoptCompression, KHRDracoMeshCompression } from '@gltf-transform/extensions';
import draco from 'draco3dgltf';
import { MeshoptEncoder } from 'meshoptimizer';
import { chromium } from 'playwright-core';
import { build, preview } from 'vite';
import { expect, test } from 'vitest';
import { serializeMesh } from '../../../src/io/mesh/index.js';
import { available, findProgram } from '../../support/environment.js';
import { torus } from '../../support/meshes.js';
import { measure, parse, RECTANGLES, scratchFolder } from './support.js';

const at = scratchFolder();
const mesh = torus(12, 8);

async function compressed(extension) {
  await MeshoptEncoder.ready;
  const encoders = { 'draco3d.encoder': await draco.createEncoderModule(), 'meshopt.encoder': MeshoptEncoder };
  const io = new WebIO().registerExtensions([extension]).registerDependencies(encoders);
  const document = await io.readBinary(await serializeMesh(mesh, 'glb'));
  document.createExtension(extension).setRequired(true);
  return io.writeBinary(document);
}

const packed = [await compressed(KHRDracoMeshCompression), await compressed(EXTMeshoptCompression)];

test('Draco and meshopt decode in Node', async () => {
  for (const bytes of packed) expect(measure(await parse(bytes)).area).toBeCloseTo(measure(mesh).area, 2);
});

const browserPath = process.env.CHROME_BIN ?? findProgram('chromium', 'chromium-browser', 'google-chrome');

if (available(browserPath, 'Chrome or Chromium')) {
  test('a worker built by Vite reads what Node reads', async () => {
    mkdirSync(at('page'));
    symlinkSync(fileURLToPath(new URL('../../../src', import.meta.url)), at('page/src'));
    writeFileSync(
      at('page/index.html'),
      `<script type="module">window.reader = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });</script>`,
    );
    writeFileSync(
      at('page/worker.js'),
      `import { parseMesh } from './src/io/mesh/index.ts';
      onmessage = ({ data }) => parseMesh(new Uint8Array(data)).then((mesh) => [...mesh.positions], String).then(postMessage);`,
    );
    const config = { root: at('page'), configFile: false, logLevel: 'error', worker: { format: 'es' } };
    await build(config);
    const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
    const browser = await chromium.launch({ executablePath: browserPath });
    try {
      const page = await browser.newPage();
      await page.goto(server.resolvedUrls.local[0]);
      for (const bytes of [...packed, ...Object.values(RECTANGLES).map((text) => Buffer.from(text))]) {
        const ask = (data) =>
          new Promise((resolve) => {
            window.reader.onmessage = (event) => resolve(event.data);
            window.reader.postMessage(data);
          });
        expect(await page.evaluate(ask, [...bytes])).toEqual([...(await parse(bytes)).positions]);
      }
    } finally {
      await browser.close();
      await server.close();
    }
  }, 120_000);
}
