export { cropScan } from './crop.js';
export { affineOf, type Placement, placementFromAffine, voxelPosition } from './placement.js';
export { sampleScan } from './sample.js';
export type { Scan } from './scan.js';
export type { CropOptions } from './sink.js';
export type { Voxels } from './voxels.js';
