export { type Spectrum, type SpectrumOptions, spectrum } from './spectrum/spectrum.js';
