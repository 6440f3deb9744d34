export { cutAlong } from './cut-along.js';
export type { Piece } from './pieces.js';
export { meanOver, type Region, type RegionMean, regionsOf } from './regions.js';
