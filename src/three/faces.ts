import type { Material, Mesh as ThreeMesh } from 'three';

/** Faces that follow one another, from this entry of the index, or of the vertices where there is no index. */
export interface Run {
  firstCorner: number;
  faces: number;
}

/** Entries of the index, as three.js gives a group or a draw range. */
interface Span {
  start: number;
  count: number;
}

/** Whether any of a mesh's materials is drawn. */
export function hasVisibleMaterial({ material }: ThreeMesh): boolean {
  return [material].flat().some((each) => each?.visible);
}

/** Groups count only under a list of materials. A mesh whose every material is hidden is taken as a hidden mesh. */
function drawnSpans(object: ThreeMesh): Span[] {
  const { material, geometry } = object;
  if (!Array.isArray(material)) return [geometry.drawRange];
  const isHidden = !hasVisibleMaterial(object);
  const isDrawn = (each?: Material): boolean => Boolean(each && (each.visible || isHidden));
  return geometry.groups.filter(({ materialIndex = -1 }) => isDrawn(material[materialIndex]));
}

/** A face that two groups draw, as for a second coat of material, is one face of the surface. */
function withoutRepeats(runs: Run[]): Run[] {
  // Runs share faces only if they start at the same corner of a triple.
  const ends = [0, 0, 0];
  return runs.flatMap(({ firstCorner, faces }) => {
    const start = Math.max(firstCorner, ends[firstCorner % 3]);
    const end = firstCorner + 3 * faces;
    if (end <= start) return [];
    ends[firstCorner % 3] = end;
    return [{ firstCorner: start, faces: (end - start) / 3 }];
  });
}

/** The faces that the renderer draws of a mesh, in the order of its index. */
export function drawnRuns(object: ThreeMesh): Run[] {
  const { index, attributes, drawRange } = object.geometry;
  const limit = Math.min((index ?? attributes.position).count, drawRange.start + drawRange.count);
  const runs = drawnSpans(object).map(({ start, count }) => {
    const firstCorner = Math.max(0, start, drawRange.start);
    return { firstCorner, faces: Math.floor((Math.min(limit, start + count) - firstCorner) / 3) };
  });
  return withoutRepeats(runs.sort((a, b) => a.firstCorner - b.firstCorner));
}

/** The face that a hit calls `faceIndex`: its number among those of the runs, and its first corner. */
export function findFace(runs: readonly Run[], faceIndex: number): { face: number; corner: number } | undefined {
  let before = 0;
  for (const { firstCorner, faces } of runs) {
    const within = faceIndex - Math.floor(firstCorner / 3);
    if (within >= 0 && within < faces) return { face: before + within, corner: firstCorner + 3 * within };
    before += faces;
  }
  return undefined;
}
