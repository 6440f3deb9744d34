/** What an editor tells of its work: plain data that the caller may keep. */
import type { Follow } from '../curve/follow.js';
import { LiveWire } from '../curve/live-wire.js';
import { leave } from '../mesh/door.js';
import type { Path, SurfacePoint } from '../mesh/types.js';
import { type AnchorLocation, anchorAt } from './anchors.js';
import { type Curve, isFollowed } from './curve.js';
import { type CurveStyle, findCurve, ownFollow } from './curve-edits.js';
import { followOnStage } from './segment.js';
import { copiesOn } from './spot.js';
import type { Landmark, Work } from './work.js';

/**
 * What an `Editor` tells of a curve: plain data, with no paths.
 *
 * @example
 * for (const { id, name } of editor.curves) console.log(name, editor.lengths(id).total);
 */
export interface EditorCurve extends CurveStyle {
  /** Stays the same through edits, cuts, undo and redo. */
  id: number;
  name: string;
  closed: boolean;
  anchors: readonly SurfacePoint[];
  /** For each anchor, the id of the landmark that it is on, if any. */
  landmarks: readonly (number | undefined)[];
  /**
   * A `'plain'` curve has a path by each method. One `'followed'` anywhere, `'ready'` like an isoline, or pulled
   * `'tight'` has one way.
   */
  kind: 'plain' | 'followed' | 'ready' | 'tight';
  /**
   * Set where a cut ran `'along'` the curve or `'across'` it. Such a curve stays on the surface as it was before, so
   * its lengths and positions hold, but its face and vertex numbers are not those of the current surface.
   */
  cut?: 'along' | 'across';
  /** Whether its anchors can be changed: not if it is ready or meets a cut. */
  editable: boolean;
  sampleCount?: number;
  /** The length of a tape round a section. */
  girth?: number;
}

/**
 * A named point.
 *
 * @example
 * for (const { name, point } of editor.landmarks) console.log(name, point.position);
 */
export interface EditorLandmark {
  id: number;
  name: string;
  /** On the current surface. */
  point: SurfacePoint;
}

export function viewCurve(work: Work, curve: Curve): EditorCurve {
  const { id, name, closed, sampleCount, ready, tight, girth, color, hidden } = curve;
  const anchors = curve.anchors.map((anchor) => leave(curve.stage.surface.topology, anchor));
  const kind = ready ? 'ready' : tight ? 'tight' : isFollowed(curve) ? 'followed' : 'plain';
  const cut = curve.stage === work.stage ? undefined : curve.cutAlong ? 'along' : 'across';
  const landmarks = [...curve.landmarks];
  return {
    id,
    name,
    closed,
    anchors,
    landmarks,
    kind,
    cut,
    editable: !ready && !cut,
    sampleCount,
    girth,
    color,
    hidden,
  };
}

export function viewLandmark({ stage }: Work, { id, name, spot }: Landmark): EditorLandmark {
  return { id, name, point: leave(stage.surface.topology, copiesOn(stage, spot)[0]) };
}

/** The live-wire from the last anchor of the active curve. Its tree lasts until that anchor, or `follow`, changes. */
export class ActiveWire {
  private last?: { anchor: SurfacePoint; follow?: Follow; wire: LiveWire };

  pathTo(work: Work, location: AnchorLocation, given: Follow | undefined): Path | undefined {
    if (work.active === undefined) return undefined;
    const { anchors, stage } = findCurve(work, work.active);
    const { surface } = stage;
    const anchor = anchors[anchors.length - 1];
    const follow = ownFollow(work, given);
    if (this.last?.anchor !== anchor || this.last.follow !== follow) {
      const options = { follow: follow && followOnStage(stage, follow) };
      this.last = { anchor, follow, wire: new LiveWire(surface, leave(surface.topology, anchor), options) };
    }
    return this.last.wire.pathTo(leave(surface.topology, anchorAt(work, location, anchor).point));
  }
}
