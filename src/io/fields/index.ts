export { COLOR_MAPS, type ColorMapName, colorMap } from './color-maps.js';
export { serializeValues, type ValueFormat } from './values.js';
export { type FieldColors, type FieldFormat, type FieldOptions, serializeField } from './write.js';
