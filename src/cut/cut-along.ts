import { optionsOf, topologyOf } from '../mesh/door.js';
import { meshFaceOf } from '../mesh/parts.js';
import type { Surface } from '../mesh/surface.js';
import type { Path, ProgressOptions, SurfacePoint } from '../mesh/types.js';
import { reporter } from '../search/progress.js';
import { assemble } from './assemble.js';
import { cornerUvsOf, withOwnVerticesAtJunctions } from './blends.js';
import { locatePaths } from './check-paths.js';
import { openLooseVertices } from './loose-vertices.js';
import { buildPatch } from './patch.js';
import { dropShavings, type Piece, splitPieces } from './pieces.js';
import { numberSides, weldAlike } from './seams.js';
import { Sites } from './sites.js';
import { Strokes } from './strokes.js';
import { tolerancesOf } from './tolerances.js';
import { unzip } from './unzip.js';

/**
 * Cuts a surface along paths, and returns every connected piece, cut or not, largest first. The faces that a path
 * crosses are divided along it. An open path makes a slit, or splits the mesh if it runs from rim to rim; a closed
 * one gives both its sides. The surface is not altered.
 *
 * Throws `BAD_ARGUMENT` for a Euclidean chord, and `BAD_LOCATION` for a path that does not lie on this surface.
 *
 * @example
 * const loop = traceCurve(surface, anchors, { closed: true });
 * const [outside, inside] = cutAlong(surface, [loop]).filter((piece) => piece.cut);
 * console.log(inside.area);
 */
export function cutAlong(surface: Surface, paths: readonly Path[], options: ProgressOptions = {}): Piece[] {
  const topology = topologyOf(surface);
  const { onProgress } = optionsOf(options);
  const lines = locatePaths(topology, paths, tolerancesOf(topology).saved);
  return cutPieces(surface, lines, { onProgress }).map((piece) => ({
    ...piece,
    sourceFaces: piece.sourceFaces.map((face) => meshFaceOf(topology.parts, face)),
  }));
}

/** `cutAlong` behind the door: the lines, and the pieces' `sourceFaces`, are in the topology's faces. */
export function cutPieces(surface: Surface, lines: readonly SurfacePoint[][], options: ProgressOptions): Piece[] {
  const report = reporter(options);
  const { snap, saved } = tolerancesOf(surface.topology);
  const sites = new Sites(surface.topology, snap);
  const strokes = new Strokes(sites, saved);
  for (const [number, points] of lines.entries()) {
    report((0.1 * number) / lines.length);
    strokes.addPath(points, number);
  }
  const patch = buildPatch(sites, strokes.byFace, (fraction) => report(0.1 + 0.3 * fraction));
  const assembled = assemble(surface, unzip(patch, sites, saved));
  const cut = withOwnVerticesAtJunctions(surface, { ...assembled, cornerUvs: cornerUvsOf(surface, assembled) });
  report(0.5);
  const seams = weldAlike(cut);
  const sides = numberSides(surface.topology, cut, seams, saved);
  report(0.7);
  const pieces = dropShavings(surface, splitPieces(surface, openLooseVertices(cut, seams), sides), snap);
  report(1);
  return pieces;
}
