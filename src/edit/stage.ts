import { cutPieces } from '../cut/cut-along.js';
import { concatenate, joinPieces } from '../cut/join.js';
import type { Piece } from '../cut/pieces.js';
import { orientLike } from '../mesh/orientation.js';
import { meshFaceOf } from '../mesh/parts.js';
import { Surface } from '../mesh/surface.js';
import type { Path, ProgressOptions } from '../mesh/types.js';

/** A surface in the course of editing: the original, or what a cut made of the stage before. */
export interface Stage {
  readonly surface: Surface;
  /** Told by the faces and vertices of the original mesh. The original has none. */
  readonly pieces: readonly Piece[];
  readonly cut?: Cut;
}

export interface Cut {
  readonly before: Stage;
  /** What was cut along, on the stage before. */
  readonly paths: readonly Path[];
  /** Face -> the face of the stage before that it is part of, as their topologies number them. */
  readonly sourceFaces: Uint32Array;
}

export function uncut(surface: Surface): Stage {
  return { surface, pieces: [] };
}

export function originalOf(stage: Stage): Stage {
  return stage.cut ? originalOf(stage.cut.before) : stage;
}

/** The stages from the original up to this one. */
export function stagesTo(stage: Stage): Stage[] {
  const stages = [stage];
  for (let cut = stage.cut; cut; cut = cut.before.cut) stages.push(cut.before);
  return stages.reverse();
}

/** The stages that follow `earlier`, up to `stage`. */
export function stagesAfter(earlier: Stage, stage: Stage): Required<Stage>[] {
  const stages = stagesTo(stage);
  return stages.slice(stages.indexOf(earlier) + 1) as Required<Stage>[];
}

/** For each vertex of a cut surface, the vertex of the original that it is, or -1. */
export function sourceVerticesOf({ pieces }: Stage): Int32Array {
  return concatenate(
    pieces.map((piece) => piece.sourceVertices),
    (length) => new Int32Array(length),
  );
}

function joinSourceFaces(pieces: readonly Piece[]): Uint32Array {
  return concatenate(
    pieces.map((piece) => piece.sourceFaces),
    (length) => new Uint32Array(length),
  );
}

/** Pieces that were cut from a stage, told by the faces and vertices of the original mesh. */
function tracedBack(pieces: readonly Piece[], before: Stage): Piece[] {
  const { parts } = before.surface.topology;
  const ofStage = pieces.map((piece) => ({
    ...piece,
    sourceFaces: piece.sourceFaces.map((face) => meshFaceOf(parts, face)),
  }));
  if (!before.cut) return ofStage;
  const faces = joinSourceFaces(before.pieces);
  const vertices = sourceVerticesOf(before);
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

export function cutStage(before: Stage, paths: readonly Path[], options: ProgressOptions): Stage {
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
