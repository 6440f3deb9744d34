/** Regions as they are shaded, and as masks. */
import { findCells } from '../../src/cut/cells.js';
import { locatePath } from '../../src/cut/check-paths.js';
import { weightOf } from '../../src/cut/sites.js';
import { sortCells } from '../../src/cut/sort-cells.js';
import { tolerancesOf } from '../../src/cut/tolerances.js';
import { bestPath } from '../../src/edit/curve-data.js';
import type { Editor, Path, Region } from '../../src/index.js';
import { Growable } from '../../src/io/core/bytes.js';
import { originalPositions } from './drawing.js';
import type { Session } from './session.js';

/** The cells that a curve divides the original surface into, and which of their nodes are in the region. */
function cellsOf(editor: Editor, curve: number, region: Region) {
  const { topology } = editor.original;
  const { saved, snap } = tolerancesOf(topology);
  const loop = bestPath(editor.exportCurves({ ids: [curve], methods: ['exact'] })[0]) as Path;
  const cells = findCells(topology, locatePath(topology, loop, 'the loop', saved));
  const sides = sortCells(cells, snap * loop.length);
  const sideAt = (node: number): number => sides[cells.cellOf[node]] ?? -1;
  // A vertex on the loop has no side. Any other tells which side the region is.
  const { nodeOf } = topology;
  const witness = nodeOf.findIndex((node) => sideAt(node) >= 0);
  const own = region.mask[witness] ? sideAt(nodeOf[witness]) : 1 - sideAt(nodeOf[witness]);
  return { cells, holds: (node: number): boolean => sideAt(node) === own };
}

/** The corners of a region's triangles, in drawn coordinates. Faces that its outline crosses are divided there. */
export function shadeOf(session: Session, curve: number, region: Region): Float32Array {
  const { corners, triangles } = session.editor.original.topology;
  const { cells, holds } = cellsOf(session.editor, curve, region);
  const { isPatched, patch } = cells;
  const positions = originalPositions(session);
  const shade = new Growable(Float64Array);
  triangles.forEach((vertex, corner) => {
    const face = (corner / 3) | 0;
    if (isPatched[face] || !holds(corners[3 * face])) return;
    for (let axis = 0; axis < 3; axis++) shade.push(positions[3 * vertex + axis]);
  });
  patch.corners.forEach((site, corner) => {
    const part = (corner / 3) | 0;
    if (!holds(patch.nodes[3 * part])) return;
    const around = [0, 1, 2].map((k) => 3 * patch.faces[part] + k);
    for (let axis = 0; axis < 3; axis++)
      shade.push(
        around.reduce((sum, at) => sum + weightOf(site, corners[at]) * positions[3 * triangles[at] + axis], 0),
      );
  });
  return Float32Array.from(shade.finish());
}

/** A mask that keeps a region and every face that its outline touches, so that the curve stays on the surface. */
export function maskRound(editor: Editor, id: number): Uint8Array {
  const { mask, vertexAreas } = editor.region(id);
  const { mesh, topology } = editor.original;
  const kept = Uint8Array.from(vertexAreas, (area) => Number(area > 0));
  for (let first = 0; first < mesh.triangles.length; first += 3) {
    const face = mesh.triangles.subarray(first, first + 3);
    if (face.some((vertex) => mask[vertex]))
      for (const vertex of face) kept[vertex] = Number(topology.nodeOf[vertex] >= 0);
  }
  return kept;
}
