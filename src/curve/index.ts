export { type Isoline, isolines } from '../search/isolines.js';
export type { Follow } from './follow.js';
export { type FollowOptions, LiveWire } from './live-wire.js';
export { tightenLoop } from './loop.js';
export { resampleCurve } from './resample.js';
export { type Plane, type Section, sections } from './sections.js';
export { type TraceOptions, traceCurve } from './trace.js';
