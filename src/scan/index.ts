export { type ExtractOptions, extractSurface } from './extract.js';
export { filterScan } from './filter.js';
export { suggestLevel } from './level.js';
export { type MatchOptions, matchScan } from './match.js';
export { affineOf, type Placement, placementFromAffine, voxelPosition } from './placement.js';
export type { ScanCallOptions } from './progress.js';
export { sampleScan } from './sample.js';
export type { Scan } from './scan.js';
export type { Voxels } from './voxels.js';
