export { type Measured, measureProtocol } from './measure.js';
export type { Measurement, MeasurementKind } from './measurement.js';
export { parseProtocol, serializeProtocol } from './protocol.js';
export { type Result, type ResultUnits, serializeResults } from './results.js';
