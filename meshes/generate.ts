// Writes the sample meshes and the sample scan beside this file: `npm run samples`. Every run gives the same shapes.
import { writeFile } from 'node:fs/promises';
import { serializeMesh, serializeScan } from '../src/io/index.js';
import { amphora } from './shapes/amphora.js';
import { bracket } from './shapes/bracket.js';
import { cortex } from './shapes/cortex.js';
import { head } from './shapes/head.js';

for (const [name, make] of Object.entries({ cortex, handle: amphora, bracket })) {
  const mesh = make();
  const bytes = await serializeMesh(mesh, 'ply');
  await writeFile(new URL(`${name}.ply`, import.meta.url), bytes);
  console.log(`${name}.ply: ${mesh.triangles.length / 3} triangles, ${Math.round(bytes.length / 1024)} KB`);
}

const scan = await serializeScan(head(), 'nii.gz');
await writeFile(new URL('head.nii.gz', import.meta.url), scan);
console.log(`head.nii.gz: ${Math.round(scan.length / 1024)} KB`);
