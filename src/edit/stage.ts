import type { Surface } from '../mesh/surface.js';
import type { Path } from '../mesh/types.js';

/** A surface in the course of editing: the original, or what a cut made of the stage before. */
export interface Stage {
  readonly surface: Surface;
  readonly cut?: Cut;
}

export interface Cut {
  readonly before: Stage;
  /** What was cut along, on the stage before. */
  readonly paths: readonly Path[];
  /** Face -> the face of the stage before that it is part of, as their topologies number them. */
  readonly sourceFaces: Uint32Array;
}

/** The stages from the original up to this one. */
export function stagesTo(stage: Stage): Stage[] {
  const stages = [stage];
  for (let cut = stage.cut; cut; cut = cut.before.cut) stages.push(cut.before);
  return stages.reverse();
}
