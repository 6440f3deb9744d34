/** Twins: meshes with the same faces and other shapes, as a pial and an inflated surface are. */
import { Editor, type Mesh, type ProgressOptions, Surface, type WorkData } from '../../src/index.js';

export function haveSameFaces(a: Mesh, b: Mesh): boolean {
  return (
    a.positions.length === b.positions.length &&
    a.triangles.length === b.triangles.length &&
    a.triangles.every((vertex, corner) => vertex === b.triangles[corner])
  );
}

/** A document of a twin, as it lies on the measured surface. Its points go by their faces, not by their positions. */
export function fromTwin(
  document: WorkData,
  twin: Mesh,
  measured: Surface,
  progress: ProgressOptions,
): { data: WorkData; warnings: string[] } {
  const onTwin = new Editor(new Surface(twin));
  onTwin.importWork(document, progress);
  const { editor, warnings } = onTwin.copyTo(measured);
  return { data: editor.exportWork({ ...progress, methods: ['exact'] }), warnings };
}
