import { freeName } from '../../src/edit/work.js';
import {
  type AnchorLocation,
  type CurveStyle,
  type Editor,
  type EditorRegion,
  type EditorSource,
  isolines,
  type Location,
  type Plane,
  type ProgressOptions,
  sections,
} from '../../src/index.js';
import { joinLandmarks } from './points.js';
import type { FollowChoice } from './protocol.js';
import type { Session } from './session.js';

/** A measurement between two landmarks is called after them, unless it has been named, or that name is taken. */
function nameByEnds(editor: Editor, id: number): void {
  const { curves, landmarks } = editor;
  const curve = curves.find((each) => each.id === id);
  const ends = landmarks.length > 0 && curve?.landmarks.map((end) => landmarks.find((each) => each.id === end)?.name);
  if (!ends || ends.includes(undefined) || !/^Curve \d+$/.test(curve?.name ?? '')) return;
  const name = ends.join(' to ');
  if (!curves.some((other) => other.name === name)) editor.rename(id, name);
}

/** Every edit that the page can ask for. Each is one undo step. */
export function editsOf(session: Session, progress: ProgressOptions) {
  const { editor } = session;
  return {
    /** The first click starts a measurement and the second ends it. */
    measure(location: AnchorLocation): void {
      editor.group(() => {
        const second = editor.curves.find(({ id }) => id === editor.active)?.anchors.length === 1;
        if (!second) editor.finish();
        const id = editor.addAnchor(location);
        if (!second) return;
        editor.finish();
        nameByEnds(editor, id);
      });
    },
    addAnchor: (location: AnchorLocation, follow: FollowChoice) =>
      editor.addAnchor(location, { follow: session.follow(follow) }),
    finish: (closed: boolean, follow: FollowChoice) => editor.finish({ closed, follow: session.follow(follow) }),
    removeLastAnchor: () => editor.removeLastAnchor(),
    reopen: (id: number) => editor.reopen(id),
    dragAnchor: (id: number, index: number, location: Location) => editor.dragAnchor(id, index, location),
    endDrag: (options?: { cancel: boolean }) => editor.endDrag(options),
    insertAnchor: (id: number, location: AnchorLocation) => editor.insertAnchor(id, location),
    deleteAnchor: (id: number, index: number) => editor.deleteAnchor(id, index),
    rename: (id: number, name: string) => editor.rename(id, name),
    resample: (id: number, count: number | undefined) => editor.resample(id, count),
    setStyle: (id: number, style: CurveStyle) => editor.setStyle(id, style),
    tighten: (id: number) => editor.tighten(id, progress),
    loosen: (id: number) => editor.loosen(id),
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
    addSection(plane: Plane, rank: number): void {
      const name = freeName(editor.curves, (number) => `Section ${number}`);
      editor.addPath(sections(editor.surface, plane)[rank], name);
    },
    addLandmark: (location: Location, name?: string) => editor.addLandmark(location, name),
    moveLandmark: (id: number, location: Location) => editor.moveLandmark(id, location),
    dragLandmark: (id: number, location: Location) => editor.dragLandmark(id, location),
    deleteLandmarks(ids: number[]): void {
      editor.group(() => {
        for (const id of ids) editor.deleteLandmark(id);
      });
    },
    joinLandmarks: (follow: FollowChoice) => joinLandmarks(session, session.follow(follow)),
    addRegion(curve: number): void {
      // The search comes first, where it can be cancelled.
      editor.path(curve, 'exact', progress);
      const isTaken = editor.regions.some((region) => region.curve === curve && region.side === 'smaller');
      editor.addRegion(curve, { side: isTaken ? 'larger' : 'smaller' });
    },
    setSide: (id: number, side: EditorRegion['side']) => editor.setSide(id, side),
    deleteRegion: (id: number) => editor.deleteRegion(id),
    setSources: (sources: EditorSource[]) => editor.setSources(sources),
    addSource: (source: EditorSource) => editor.setSources([...editor.sources, source]),
    removeSources: (places: number[]) => editor.setSources(editor.sources.filter((_, i) => !places.includes(i))),
    undo: () => editor.undo(),
    redo: () => editor.redo(),
  };
}

export type Edits = ReturnType<typeof editsOf>;
