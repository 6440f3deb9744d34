export { type ParallelMatrixOptions, parallelDistanceMatrix } from './matrix/parallel.js';
export { readMask, readMesh, readRegions, readValues } from './mesh-files.js';
export { type ReadScanOptions, readScan, readScanList, writeScan } from './scan-files.js';
export { writeMesh } from './write-mesh.js';
