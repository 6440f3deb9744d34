import { isolines, type Location, type ProgressOptions } from '../../src/index.js';
import type { FollowChoice } from './protocol.js';
import type { Session } from './session.js';

/** Every edit that the page can ask for. Each is one undo step. */
export function editsOf(session: Session, progress: ProgressOptions) {
  const { editor } = session;
  return {
    /** The first click starts a measurement and the second ends it. */
    measure(location: Location): void {
      editor.group(() => {
        const second = editor.curves.find(({ id }) => id === editor.active)?.anchors.length === 1;
        if (!second) editor.finish();
        editor.addAnchor(location);
        if (second) editor.finish();
      });
    },
    addAnchor: (location: Location, follow: FollowChoice) =>
      editor.addAnchor(location, { follow: session.follow(follow) }),
    finish: (closed: boolean, follow: FollowChoice) => editor.finish({ closed, follow: session.follow(follow) }),
    removeLastAnchor: () => editor.removeLastAnchor(),
    reopen: (id: number) => editor.reopen(id),
    dragAnchor: (id: number, index: number, location: Location) => editor.dragAnchor(id, index, location),
    endDrag: () => editor.endDrag(),
    insertAnchor: (id: number, location: Location) => editor.insertAnchor(id, location),
    deleteAnchor: (id: number, index: number) => editor.deleteAnchor(id, index),
    rename: (id: number, name: string) => editor.rename(id, name),
    resample: (id: number, count: number | undefined) => editor.resample(id, count),
    deleteCurve: (id: number) => editor.deleteCurve(id),
    clear: () => editor.clear(),
    cut(ids?: number[]): void {
      editor.group(() => {
        editor.finish();
        editor.cut(ids, progress);
      });
    },
    clearCuts: () => editor.clearCuts(),
    addIsolines(levels: { level: number; name: string }[]): void {
      editor.group(() => {
        for (const { level, name } of levels) {
          for (const line of isolines(editor.surface, session.currentField.distances, level))
            editor.addPath(line, name);
        }
      });
    },
    undo: () => editor.undo(),
    redo: () => editor.redo(),
  };
}

export type Edits = ReturnType<typeof editsOf>;
