export { serializeCohort } from './folder.js';
export { parseShapeModel, serializeShapeModel } from './model.js';
export { parseSliders } from './sliders.js';
