import { inTurn, partOf } from '../curve/trace.js';
import { cutPieces } from '../cut/cut-along.js';
import { concatenate, joinPieces } from '../cut/join.js';
import type { Piece } from '../cut/pieces.js';
import { listOf, optionsOf, perVertexOf, topologyOf } from '../mesh/door.js';
import { checkChoice, TautlineError } from '../mesh/errors.js';
import { orientLike } from '../mesh/orientation.js';
import { meshFaceOf } from '../mesh/parts.js';
import { Surface } from '../mesh/surface.js';
import type { Method, Path, ProgressOptions } from '../mesh/types.js';
import { valuesOnStage } from './carry.js';
import { curveOnOriginal, curveOnStage, pathOnStage } from './carry-curve.js';
import { curvePath } from './curve.js';
import { CurveEditor } from './curve-editor.js';
import { History } from './history.js';
import { restoreWork, type SavedWork, saveWork } from './saved-work.js';
import type { Stage } from './stage.js';

interface CutStage extends Stage {
  /** With `sourceFaces` that number the faces of the original mesh. */
  readonly pieces: readonly Piece[];
}

function joinSourceFaces(pieces: readonly Piece[]): Uint32Array {
  return concatenate(
    pieces.map((piece) => piece.sourceFaces),
    (length) => new Uint32Array(length),
  );
}

/** Pieces that were cut from a stage, told by the faces and vertices of the original mesh. */
function tracedBack(pieces: readonly Piece[], before: CutStage): Piece[] {
  const { parts } = before.surface.topology;
  const ofStage = pieces.map((piece) => ({
    ...piece,
    sourceFaces: piece.sourceFaces.map((face) => meshFaceOf(parts, face)),
  }));
  if (!before.cut) return ofStage;
  const faces = joinSourceFaces(before.pieces);
  const vertices = concatenate(
    before.pieces.map((piece) => piece.sourceVertices),
    (length) => new Int32Array(length),
  );
  const wasCut = concatenate(
    before.pieces.map((piece) => piece.sourceFaces.map(() => Number(piece.cut))),
    (length) => new Uint32Array(length),
  );
  return ofStage.map((piece) => ({
    ...piece,
    sourceFaces: piece.sourceFaces.map((face) => faces[face]),
    sourceVertices: piece.sourceVertices.map((vertex) => (vertex < 0 ? -1 : vertices[vertex])),
    cut: piece.cut || wasCut[piece.sourceFaces[0]] === 1,
  }));
}

function cutStage(before: CutStage, paths: readonly Path[], options: ProgressOptions): CutStage {
  const pieces = cutPieces(
    before.surface,
    paths.map((path) => path.points),
    options,
  );
  const surface = new Surface(joinPieces(pieces));
  const joined = joinSourceFaces(pieces);
  const { parts } = surface.topology;
  const sourceFaces = parts ? Uint32Array.from(parts.faceOfPart, (face) => joined[face]) : joined;
  orientLike(surface.topology, { topology: before.surface.topology, faces: sourceFaces });
  return { surface, cut: { before, paths, sourceFaces }, pieces: tracedBack(pieces, before) };
}

/**
 * Curves and cuts on a surface, with unlimited undo and redo and no user interface. An edit only moves anchors and is
 * quick; paths are found when they are asked for. A call that throws, or is cancelled from `onProgress`, changes nothing.
 * Locations refer to `surface`, which a cut replaces; a `follow` array always has a cost for each vertex of `original`.
 *
 * @example
 * const editor = new Editor(surface);
 * const [id] = [3, 90, 41].map((vertex) => editor.addAnchor({ vertex }));
 * editor.finish({ closed: true });
 * editor.cut([id]);
 * console.log(editor.lengths(id).total, editor.pieces.map((piece) => piece.area));
 * editor.undo();
 */
export class Editor extends CurveEditor<CutStage> {
  constructor(surface: Surface) {
    topologyOf(surface);
    super({ surface, pieces: [] });
  }

  /** An editor with the curves and cuts that `save` gave on the same surface, and nothing to undo. */
  static restore(surface: Surface, saved: SavedWork, options: ProgressOptions = {}): Editor {
    const editor = new Editor(surface);
    const progress = optionsOf(options);
    const cut = (stage: CutStage, paths: readonly Path[], i: number): CutStage =>
      cutStage(stage, paths, partOf(progress, i, saved.cuts.length));
    editor.history = new History(restoreWork(editor.first, saved, cut));
    return editor;
  }

  /** The pieces, largest first; none before a cut. Their `sourceFaces` number the faces of the original mesh. */
  get pieces(): readonly Piece[] {
    return this.history.present.stage.pieces;
  }

  /**
   * Cuts along curves: by default, all that have not been cut along. `method` defaults to `'exact'`. Every curve is
   * kept. Those that the cut does not meet move to the new surface and can still be edited.
   */
  cut(ids?: readonly number[], options: ProgressOptions & { method?: Exclude<Method, 'euclidean'> } = {}): void {
    const { method = 'exact', ...progressOptions } = optionsOf(options);
    checkChoice('method', method, ['exact', 'smoothed', 'dijkstra']);
    const { stage: before, curves: known, active } = this.history.present;
    const chosen = ids ? listOf('the ids of the curves', ids).map((id) => this.find(id)) : known;
    const blades = chosen.filter((curve) => !curve.cutAlong && curve.anchors.length !== 1);
    const paths = inTurn(blades, partOf(progressOptions, 0, 3), (curve, progress) =>
      pathOnStage(curve.stage, before, curvePath(curve, method, progress)),
    )
      .flat()
      .filter((path) => path.length > 0);
    if (paths.length === 0) throw new TautlineError('BAD_ARGUMENT', 'there is no curve to cut along');
    const stage = cutStage(before, paths, partOf(progressOptions, 1, 3));
    const curves = inTurn(known, partOf(progressOptions, 2, 3), (curve, progress) => {
      if (blades.includes(curve)) return { ...curve, cutAlong: true };
      return curve.stage === before ? curveOnStage(curve, stage, progress) : curve;
    });
    this.commit({ stage, curves, active: curves.find((curve) => curve.id === active && curve.stage === stage)?.id });
  }

  /** Mends every cut, and moves all the curves back to the original surface. */
  clearCuts(): void {
    const { first } = this;
    const { stage, curves, active } = this.history.present;
    if (stage !== first)
      this.commit({ stage: first, curves: curves.map((curve) => curveOnOriginal(curve, first)), active });
  }

  /** Values at the vertices of the original mesh, interpolated to those of the current surface. */
  valuesOnSurface(values: Float64Array): Float64Array {
    return valuesOnStage(this.history.present.stage, perVertexOf('the array', values, this.original.report.vertices));
  }

  /** The curves and cuts as plain data for `Editor.restore`. It runs no search. */
  save(): SavedWork {
    return saveWork(this.history.present);
  }
}
