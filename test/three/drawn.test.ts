import * as THREE from 'three';
import { expect, test } from 'vitest';
import { Surface } from '../../src/index.js';
import { locationFromHit, meshFromObject } from '../../src/three/index.js';
import { available } from '../support/environment.js';
import { executablePath, launchBrowser } from '../viewer/browser.js';
import { SCENES } from './scenes.js';

const made = (name) => SCENES[name][1]();
const areaOf = (object, options) => new Surface(meshFromObject(object, options)).report.area;
const near = (values) => values.map((value) => expect.closeTo(value, 9));

function hitsAt(object, x, y) {
  object.updateMatrixWorld();
  return new THREE.Raycaster(new THREE.Vector3(x, y, 5), new THREE.Vector3(0, 0, -1)).intersectObject(object);
}

test.each(Object.entries(SCENES))('the mesh has the area that is drawn: %s', (_, [area, make]) => {
  expect(areaOf(make())).toBeCloseTo(area, 9);
});

test.runIf(available(executablePath, 'Chrome or Chromium'))('WebGLRenderer paints those areas', async () => {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    const body = '<script type="importmap">{"imports":{"three":"/node_modules/three/build/three.module.js"}}</script>';
    // Every request is answered from the tree; none leaves the browser.
    await page.route('**', (route) => {
      const { pathname } = new URL(route.request().url());
      return route.fulfill(pathname.endsWith('.js') ? { path: `.${pathname}` } : { contentType: 'text/html', body });
    });
    await page.goto('http://localhost/');
    const painted = await page.evaluate(`(async () => {
      const renderer = new (await import('three')).WebGLRenderer();
      const { SCENES, paintedArea } = await import('/test/three/scenes.js');
      return Object.entries(SCENES).map(([name, [, make]]) => [name, paintedArea(renderer, make())]);
    })()`);
    expect(painted).toEqual(Object.entries(SCENES).map(([name, [area]]) => [name, expect.closeTo(area, 0.7)]));
  } finally {
    await browser.close();
  }
});

test.each([
  'groups over half the index',
  'groups without an index',
  'groups that overlap',
  'groups within a draw range',
])('a hit beyond a gap names its point: %s', (name) => {
  const object = made(name);
  const surface = new Surface(meshFromObject(object));
  expect(surface.locate(locationFromHit(hitsAt(object, 3.3, 0.6)[0], object)).position).toEqual(near([3.3, 0.6, 0]));
});

test('a hit on any level of an LOD names its point, after the LOD has moved', () => {
  const lod = made('an LOD seen from afar');
  const surface = new Surface(meshFromObject(lod));
  lod.position.x = 10;
  const hits = hitsAt(lod, 10.3, 0.6);
  expect(new Set(hits.map((hit) => hit.object)).size).toBe(2);
  for (const hit of hits) expect(surface.locate(locationFromHit(hit, lod)).position).toEqual(near([0.3, 0.6, 0]));
});

test('a hit on a morphed instance, which a ray meets at rest, goes with its face', () => {
  const mesh = made('morphed instances');
  const surface = new Surface(meshFromObject(mesh));
  expect(surface.locate(locationFromHit(hitsAt(mesh, 0.3, 8.6)[0], mesh)).position).toEqual(near([0.9, 8.6, 0]));
});

test('hidden meshes count unless they are asked not to', () => {
  const [shown, under, unpainted] = [0, 3, 6].map((x) => new THREE.Mesh(new THREE.PlaneGeometry()).translateX(x));
  unpainted.material.visible = false;
  const model = new THREE.Group().add(
    shown,
    Object.assign(new THREE.Group().add(under), { visible: false }),
    unpainted,
  );
  expect([areaOf(model), areaOf(model, { hidden: false })]).toEqual(near([3, 1]));
});

test('what only the GPU knows is named in a warning, or refused', () => {
  const plane = new THREE.PlaneGeometry();
  const displaced = new THREE.MeshStandardMaterial({ displacementMap: new THREE.Texture() });
  const model = new THREE.Group().add(
    Object.assign(new THREE.InstancedMesh(plane, displaced, 3), { name: 'hills' }),
    new THREE.Mesh(Object.assign(new THREE.InstancedBufferGeometry().copy(plane), { instanceCount: 9 })),
    new THREE.Mesh(plane, new THREE.MeshStandardMaterial()),
  );
  const warnings = [];
  meshFromObject(model, { onWarning: (text) => warnings.push(text) });
  expect(warnings).toEqual([
    expect.stringMatching(/"hills".*displacement map/),
    expect.stringMatching(/its instances/),
  ]);
  const onGpu = new THREE.BufferGeometry().setAttribute('position', new THREE.GLBufferAttribute(null, 0, 3, 4, 3));
  expect(() => meshFromObject(new THREE.Mesh(onGpu))).toThrow(/on the GPU/);
});
