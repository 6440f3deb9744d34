export { type ParallelMatrixOptions, parallelDistanceMatrix } from './matrix/parallel.js';
export { readMesh, readValues, writeMesh } from './mesh-files.js';
