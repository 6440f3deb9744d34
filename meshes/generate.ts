// Writes the samples beside this file: `npm run samples`. All are made up, and every run gives the same ones.
import { mkdir, writeFile } from 'node:fs/promises';
import { serializeMesh, serializeScan, serializeValues } from '../src/io/index.js';
import { amphora } from './shapes/amphora.js';
import { bracket } from './shapes/bracket.js';
import { cortex } from './shapes/cortex.js';
import { head } from './shapes/head.js';
import { landmarkTable, ON_AMPHORA, ON_CORTEX } from './shapes/landmarks.js';
import { annotation, thickness } from './shapes/lobes.js';
import { PROTOCOL, pots } from './shapes/pots.js';

async function save(name: string, content: Uint8Array | string): Promise<void> {
  await writeFile(new URL(name, import.meta.url), content);
  console.log(`${name}: ${Math.ceil(content.length / 1024)} KB`);
}

const meshes = { cortex: cortex(), handle: amphora(), bracket: bracket() };
for (const [name, mesh] of Object.entries(meshes)) await save(`${name}.ply`, await serializeMesh(mesh, 'ply'));
await save('head.nii.gz', await serializeScan(head(), 'nii.gz'));

await save('handle.csv', landmarkTable(meshes.handle, ON_AMPHORA));
await save('cortex.csv', landmarkTable(meshes.cortex, ON_CORTEX));
await save('lobes.annot', annotation(meshes.cortex));
await save('thickness.mgh', await serializeValues(meshes.cortex, { thickness: thickness(meshes.cortex) }, 'mgh'));

await save('protocol.csv', PROTOCOL);
await mkdir(new URL('pots', import.meta.url), { recursive: true });
for (const { name, mesh, landmarks } of pots(meshes.handle)) {
  await save(`pots/${name}.ply`, await serializeMesh(mesh, 'ply'));
  await save(`pots/${name}.csv`, landmarkTable(mesh, landmarks));
}
