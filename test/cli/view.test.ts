import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterEach, expect, test } from 'vitest';
import { png } from '../io/mesh/support.js';
import { metaImage, shorts } from '../io/scan/support.js';
import { printedUrl, SHEET, workspace } from './support.js';

const { at, write, read, begin, fail } = workspace();
const NAME = 'crâne #1 100%.obj';
write(NAME, SHEET);
write('paths.json', '{}');
write('private.txt', 'private');

const started = [];
afterEach(() => Promise.all(started.splice(0).map(({ child, ended }) => child.kill() && ended)));

async function view(args, env) {
  const server = begin(['view', ...args], env);
  started.push(server);
  return { ...server, url: await printedUrl(server) };
}

const serve = async (...files) => (await view([...files, '--port', 0, '--no-open'])).url;

/** Unlike `fetch`, this sends the path and the Host header as they are given. */
async function ask(url, path, options = {}) {
  const [response] = await once(request(url, { path, agent: false, ...options }).end(), 'response');
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

const launchOf = async (url) => JSON.parse((await ask(url, '/launch.json')).body);

test('serves the page, with no files named', async () => {
  const url = await serve();
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const page = await ask(url, '/?sample=handle');
  expect(page.headers['content-type']).toMatch(/^text\/html/);
  const script = new URL(/<script[^>]* src="([^"]+)"/.exec(page.body)[1], url).pathname;
  expect((await ask(url, script)).headers['content-type']).toMatch(/^text\/javascript/);
  expect(await launchOf(url)).toEqual({});
});

test('serves the named files and nothing else', async () => {
  const url = await serve(NAME, 'paths.json');
  const { mesh, paths } = await launchOf(url);
  expect([mesh.name, paths.name]).toEqual([NAME, 'paths.json']);
  expect(await ask(url, `/${mesh.url}`)).toMatchObject({
    body: SHEET,
    headers: { 'content-type': 'application/octet-stream' },
  });
  expect((await ask(url, `/${paths.url}`)).body).toBe('{}');
  for (const path of [
    '/private.txt',
    '/files/0/private.txt',
    '/files/0/',
    '/../cli/main.js',
    '/%2e%2e/index.js',
    '/%',
  ]) {
    expect([path, (await ask(url, path)).status]).toEqual([path, 404]);
  }
  expect((await ask(url, `/${paths.url}`, { method: 'PUT' })).status).toBe(405);
});

test('answers only to the names of loopback', async () => {
  const url = await serve();
  const statusFor = async (host) => (await ask(url, '/launch.json', { headers: { host } })).status;
  expect(await Promise.all(['localhost:9000', 'example.test', 'localhost.example.test'].map(statusFor))).toEqual([
    200, 403, 403,
  ]);
});

test("serves a glTF's side files from its folder and below only", async () => {
  mkdirSync(at('model/parts'), { recursive: true });
  write('model/parts/the points.bin', Float32Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0));
  write('model/unnamed.bin', 'private');
  symlinkSync('../private.txt', at('model/link.png'));
  const uris = ['../private.txt', 'link.png', at('private.txt'), 'absent.png'];
  const scene = {
    asset: { version: '2.0' },
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives: uris.map((_, material) => ({ attributes: { POSITION: 0, TEXCOORD_0: 1 }, material })) }],
    materials: uris.map((_, index) => ({ pbrMetallicRoughness: { baseColorTexture: { index } } })),
    textures: uris.map((_, source) => ({ source })),
    images: uris.map((uri) => ({ uri })),
    accessors: ['VEC3', 'VEC2'].map((type) => ({ bufferView: 0, componentType: 5126, count: 3, type })),
    bufferViews: [{ buffer: 0, byteLength: 36 }],
    buffers: [{ uri: 'parts/the%20points.bin', byteLength: 36 }],
  };
  write('model/scene.gltf', JSON.stringify(scene));
  const url = await serve('model/scene.gltf');
  const { sideFiles } = await launchOf(url);
  expect(sideFiles.map(({ name }) => name)).toEqual(['parts/the points.bin']);
  expect((await ask(url, `/${sideFiles[0].url}`)).headers['content-length']).toBe('36');
});

test("serves an OBJ's library and images, and no other file that it names", async () => {
  mkdirSync(at('scan/maps'), { recursive: true });
  const paths = ['maps\\a b.png', 'notes.txt', '../outside.png'];
  const faces = paths.map((_, k) => `usemtl m${k}\nf 1/1 2/1 3/1\n`).join('');
  write('scan/a.obj', `mtllib notes.txt\nmtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\n${faces}`);
  write('scan/a.mtl', [...paths, 'unused.png'].map((path, k) => `newmtl m${k}\nmap_Kd ${path}\n`).join(''));
  write('scan/notes.txt', 'private');
  for (const path of ['scan/maps/a b.png', 'scan/unused.png', 'outside.png']) write(path, png([[1, 2, 3]]));
  const { sideFiles } = await launchOf(await serve('scan/a.obj'));
  expect(sideFiles.map(({ name }) => name)).toEqual(['a.mtl', 'maps/a b.png']);
});

test('moves on from a busy default port, but not from one that was asked for', async () => {
  const first = await view(['--no-open']);
  const second = await view(['--no-open']);
  expect(second.url).not.toBe(first.url);
  await fail(['view', '--no-open', '--port', new URL(second.url).port], 1, /in use/);
});

test.skipIf(process.platform === 'win32')('hands the URL to the browser', async () => {
  write('my browser', '#!/bin/sh\necho "$@" > opening && mv opening opened\n');
  chmodSync(at('my browser'), 0o755);
  const { url } = await view(['--port', 0], { BROWSER: at('my browser') });
  await expect.poll(() => existsSync(at('opened')), { timeout: 60_000 }).toBe(true);
  expect(read('opened')).toBe(`${url}\n`);
});

test('goes on without a browser', async () => {
  const { url, printed } = await view(['--port', 0], { BROWSER: at('no such browser') });
  await expect.poll(() => printed.stderr, { timeout: 60_000 }).toContain(`open ${url}`);
  expect((await ask(url, '/')).status).toBe(200);
});

test("serves a scan's files in parts, under addresses with no names, and nothing else of its folder", async () => {
  mkdirSync(at('Canary/below'), { recursive: true });
  write('Canary/below/a.mhd', metaImage({ ElementDataFile: 'a.raw' }, []));
  write('Canary/below/a.raw', shorts());
  for (const name of ['notes.txt', 'below/b.raw', '.hidden.nii']) write(`Canary/${name}`, 'private');
  const url = await serve('Canary');
  const { scan, mesh } = await launchOf(url);
  expect([mesh, ...scan.files.map(({ name }) => name)]).toEqual([
    undefined,
    'Canary/below/a.mhd',
    'Canary/below/a.raw',
  ]);
  expect(`${scan.id} ${scan.files.map((file) => file.url)}`).not.toMatch(/Canary|a\./);
  const part = (range) => ask(url, `/${scan.files[0].url}`, { headers: { range } });
  const whole = read('Canary/below/a.mhd');
  expect(await part('bytes=2-6')).toMatchObject({ status: 206, body: whole.slice(2, 7) });
  expect(await part('bytes=2-9999')).toMatchObject({ status: 206, body: whole.slice(2) });
  expect(await part('bytes=6-2')).toMatchObject({ status: 200, body: whole });
  const alone = await launchOf(await serve('Canary/below/a.mhd'));
  expect(alone.scan.files.map(({ name, size }) => [name, size])).toEqual([
    ['a.mhd', whole.length],
    ['a.raw', 48],
  ]);
});

test('refuses a folder that holds no scan', async () => {
  mkdirSync(at('papers'));
  write('papers/notes.txt', 'private');
  await fail(['view', 'papers', '--no-open'], 1, /papers: no file is a scan/);
});
