import { Surface } from 'tautline';
import { parallelDistanceMatrix, readMesh, writeMesh } from 'tautline/node';
import { cornerToCorner, cube } from './measure.js';

await writeMesh('cube.ply', (await cube()).mesh);
const surface = new Surface(await readMesh('cube.ply'));
const matrix: Float64Array = await parallelDistanceMatrix(surface, [
  { position: [-1, -1, -1] },
  { position: [1, -1, -1] },
]);
console.log(cornerToCorner(surface), matrix.join());
