export { type PlacedPoints, type PlaceOptions, placePoints } from './place.js';
export { parsePoints } from './read.js';
export type { PointList } from './types.js';
