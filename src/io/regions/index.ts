export { type RegionFormat, serializeRegion } from './write.js';
