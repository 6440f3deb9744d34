export type { CurveData } from './curve-data.js';
export type { EditorCurve } from './curve-reader.js';
export { Editor } from './editor.js';
export type { SavedWork } from './saved-work.js';
