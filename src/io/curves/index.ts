export { type CurveFormat, serializeCurves } from './write.js';
