export { alignShapes, type SlideOptions, shapeModes, slideLandmarks } from './align.js';
export { type Spectrum, type SpectrumOptions, spectrum } from './spectrum/spectrum.js';
export type { Alignment, AlignOptions, ShapeCurve, ShapeInput, ShapeModel, ShapeModes } from './types.js';
export { type ShapeWarp, thinPlateSpline } from './warp.js';
