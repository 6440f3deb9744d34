/** The paths that `cut` takes from a document. */
import { bestPath, type CurveData } from '../edit/curve-data.js';
import { Editor } from '../edit/editor.js';
import type { PathsDocument } from '../io/document/types.js';
import { TautlineError } from '../mesh/errors.js';
import type { Surface } from '../mesh/surface.js';
import type { Path } from '../mesh/types.js';
import { warn } from './messages.js';
import { progressBar } from './progress.js';

export const SURFACE_METHODS = ['exact', 'smoothed', 'dijkstra'] as const;

export type SurfaceMethod = (typeof SURFACE_METHODS)[number];

/** A loop that was pulled tight has one way, whatever is asked for. */
function methodOf({ paths, tight }: CurveData, asked?: SurfaceMethod): SurfaceMethod {
  return tight ? 'smoothed' : (asked ?? SURFACE_METHODS.find((method) => paths[method]) ?? 'exact');
}

/** The document in an editor. A cut with a curve left out would give other pieces, so that is refused. */
function opened(surface: Surface, document: PathsDocument, snap: boolean): Editor {
  const editor = new Editor(surface);
  const { warnings } = editor.importWork(document, { snap, onProgress: progressBar('Tracing') });
  if (editor.curves.length < document.curves.length) throw new TautlineError('NO_PATH', warnings.join('; '));
  warnings.forEach(warn);
  return editor;
}

/**
 * The cuts that the document records, and its other curves. Each is its saved path where that holds on this mesh, and
 * is otherwise traced anew.
 */
export function pathsToCut(surface: Surface, document: PathsDocument, snap: boolean, asked?: SurfaceMethod): Path[] {
  let editor = snap ? opened(surface, document, snap) : undefined;
  const { cuts = [] } = editor?.exportWork({ methods: ['dijkstra'] }) ?? document;
  const curves = document.curves.flatMap((curve, i) => {
    if (curve.cutAlong && cuts.length > 0) return [];
    const method = methodOf(curve, asked);
    const saved = curve.paths[method];
    if (saved && !snap) return saved;
    editor ??= opened(surface, document, snap);
    const options = { ids: [editor.curves[i].id], methods: [method], onProgress: progressBar('Tracing') };
    return editor.exportCurves(options).flatMap((traced) => bestPath(traced) ?? []);
  });
  return [...cuts.flatMap(({ paths }) => paths), ...curves].filter(({ length }) => length > 0);
}
