export * from './curve/index.js';
export * from './cut/index.js';
export * from './edit/index.js';
export { type ErrorCode, TautlineError } from './mesh/errors.js';
export type { SurfaceReport } from './mesh/report.js';
export { Surface, type SurfaceOptions } from './mesh/surface.js';
export type { Location, Mesh, Method, Path, ProgressOptions, SurfacePoint, Vec3 } from './mesh/types.js';
export {
  type DistanceField,
  distanceField,
  distancesWithin,
  type FieldMethod,
  type FieldOptions,
  type Neighbourhood,
} from './search/field.js';
export { type FilterOptions, filterValues } from './search/filter/filter.js';
export { distanceMatrix, type MatrixOptions } from './search/matrix.js';
export { type PathOptions, shortestPath } from './search/shortest-path.js';
