export { type PlacedPoints, type PlacedSpecimen, type PlaceOptions, placePoints, placeSpecimen } from './place.js';
export { parsePoints, parseSpecimens } from './read.js';
export { curvesOf } from './specimen.js';
export type { Landmark, PointList, Specimen } from './types.js';
export { type PointFormat, serializeSpecimens } from './write.js';
