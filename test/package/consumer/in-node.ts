import { readFile } from 'node:fs/promises';
import { Surface } from 'tautline';
import { parallelDistanceMatrix, readMesh, readScan, writeMesh } from 'tautline/node';
import { cornerToCorner, cube } from './measure.js';
import { aligned, blockSize } from './study.js';

await writeMesh('cube.ply', (await cube()).mesh);
const surface = new Surface(await readMesh('cube.ply'));
const matrix: Float64Array = await parallelDistanceMatrix(surface, [
  { position: [-1, -1, -1] },
  { position: [1, -1, -1] },
]);
const [scan, cohort] = [await readScan('public/series'), await readFile('public/squares.tps')];
console.log([cornerToCorner(surface), blockSize(scan), aligned(cohort), matrix.join()].join('; '));
