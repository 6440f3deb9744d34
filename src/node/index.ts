export { type ParallelMatrixOptions, parallelDistanceMatrix } from './matrix/parallel.js';
export { readMesh, readValues } from './mesh-files.js';
export { writeMesh } from './write-mesh.js';
