export { type Isoline, isolines } from '../search/isolines.js';
export type { CurveData } from './curve-data.js';
export type { EditorCurve } from './curve-reader.js';
export type { Follow } from './follow.js';
export { type FollowOptions, LiveWire } from './live-wire.js';
export { resampleCurve } from './resample.js';
export type { SavedWork } from './saved-work.js';
export { type TraceOptions, traceCurve } from './trace.js';
