import { costsOf, type Follow } from '../curve/follow.js';
import { type FollowOptions, LiveWire } from '../curve/live-wire.js';
import { inTurn } from '../curve/trace.js';
import { leave, leavePath, listOf, optionsOf } from '../mesh/door.js';
import { checkChoice, TautlineError } from '../mesh/errors.js';
import { locate } from '../mesh/locate.js';
import type { Surface } from '../mesh/surface.js';
import type { Location, Method, Path, ProgressOptions, SurfacePoint } from '../mesh/types.js';
import { METHODS } from '../search/shortest-path.js';
import { type Curve, curvePath, isFollowed } from './curve.js';
import { type CurveData, curveSamples, exportCurve } from './curve-data.js';
import { History } from './history.js';
import type { Work } from './saved-work.js';
import { followOnStage } from './segment.js';
import type { Stage } from './stage.js';

/**
 * What an `Editor` tells of a curve: plain data, with no paths.
 *
 * @example
 * for (const { id, name } of editor.curves) console.log(name, editor.lengths(id).total);
 */
export interface EditorCurve {
  /** Stays the same through edits, cuts, undo and redo. */
  id: number;
  name: string;
  closed: boolean;
  anchors: readonly SurfacePoint[];
  /** A `'plain'` curve has a path by each method. One `'followed'` anywhere, or `'ready'` like an isoline, has one way. */
  kind: 'plain' | 'followed' | 'ready';
  /**
   * Set where a cut ran `'along'` the curve or `'across'` it. Such a curve stays on the surface as it was before, so
   * its lengths and positions hold, but its face and vertex numbers are not those of the current surface.
   */
  cut?: 'along' | 'across';
  /** Whether its anchors can be changed: not if it is ready or meets a cut. */
  editable: boolean;
  sampleCount?: number;
}

/** The side of an `Editor` that changes nothing. Paths are found when first asked for, and each segment's remembered. */
export class CurveReader<Current extends Stage> {
  /** @internal */
  protected history: History<Work<Current>>;
  /** @internal */
  protected readonly first: Current;
  private wire?: { anchor: SurfacePoint; follow?: Follow; wire: LiveWire };

  constructor(first: Current) {
    this.first = first;
    this.history = new History({ stage: first, curves: [] });
  }

  /** The surface that the editor was made with. */
  get original(): Surface {
    return this.first.surface;
  }

  /** The surface that locations refer to: the original or, after a cut, the faces of all the pieces in order. */
  get surface(): Surface {
    return this.history.present.stage.surface;
  }

  /** In the order in which they were started. */
  get curves(): EditorCurve[] {
    const { stage, curves } = this.history.present;
    return curves.map((curve) => {
      const { id, name, closed, sampleCount, ready } = curve;
      const anchors = curve.anchors.map((anchor) => leave(curve.stage.surface.topology, anchor));
      const kind = ready ? 'ready' : isFollowed(curve) ? 'followed' : 'plain';
      const cut = curve.stage === stage ? undefined : curve.cutAlong ? 'along' : 'across';
      return { id, name, closed, anchors, kind, cut, editable: !ready && !cut, sampleCount };
    });
  }

  /** The id of the curve being drawn, which `addAnchor` extends. */
  get active(): number | undefined {
    return this.history.present.active;
  }

  get canUndo(): boolean {
    return this.history.canUndo;
  }

  get canRedo(): boolean {
    return this.history.canRedo;
  }

  /** A whole curve. Followed segments and ready paths ignore `method`: the path's own `method` says what it is. */
  path(id: number, method: Method = 'exact', options: ProgressOptions = {}): Path {
    const curve = this.find(id);
    return leavePath(curve.stage.surface.topology, curvePath(curve, method, optionsOf(options)));
  }

  /** Whether `path` would answer without a search. */
  hasPath(id: number, method: Method = 'exact'): boolean {
    return this.find(id).segments.every((segment) => segment.has(method));
  }

  /** The lengths of a curve's last segment and of the whole. */
  lengths(id: number, method: Method = 'exact', options: ProgressOptions = {}): { last: number; total: number } {
    const total = curvePath(this.find(id), method, optionsOf(options)).length;
    return { last: this.find(id).segments.at(-1)?.path(method).length ?? total, total };
  }

  /** The points that `resample` asked for, on the curve as it now runs. */
  samples(id: number, options: ProgressOptions = {}): SurfacePoint[] {
    const curve = this.find(id);
    return curveSamples(curve, optionsOf(options)).map((sample) => leave(curve.stage.surface.topology, sample));
  }

  /** The live-wire from the last anchor of the active curve, if there is one. Its tree lasts until that changes. */
  wireTo(location: Location, options: FollowOptions = {}): Path | undefined {
    if (this.active === undefined) return undefined;
    const { anchors, stage } = this.find(this.active);
    const anchor = anchors[anchors.length - 1];
    const follow = this.ownFollow(optionsOf(options).follow);
    if (this.wire?.anchor !== anchor || this.wire.follow !== follow) {
      const { surface } = stage;
      const wire = new LiveWire(surface, leave(surface.topology, anchor), {
        follow: follow && followOnStage(stage, follow),
      });
      this.wire = { anchor, follow, wire };
    }
    return this.wire.wire.pathTo(location);
  }

  /**
   * Every curve with its paths by `methods` (default: all), for a paths document of the original mesh.
   * A curve drawn after a cut is given as it runs on the cut surface, in the faces of the original.
   */
  exportCurves(options: ProgressOptions & { methods?: readonly Method[] } = {}): CurveData[] {
    const { methods = METHODS, onProgress } = optionsOf(options);
    for (const method of listOf('methods', methods)) checkChoice('method', method, METHODS);
    return inTurn(this.history.present.curves, { onProgress }, (curve, progress) =>
      exportCurve(curve, this.first, methods, progress),
    );
  }

  /** @internal */
  protected enter(location: Location): SurfacePoint {
    return locate(this.surface.topology, location);
  }

  /** @internal */
  protected find(id: number): Curve {
    const curve = this.history.present.curves.find((candidate) => candidate.id === id);
    if (curve) return curve;
    throw new TautlineError('BAD_ARGUMENT', `there is no curve with the id ${id}`);
  }

  /**
   * Checks `follow`, and swaps an array for a copy that the caller cannot change.
   * @internal
   */
  protected ownFollow(follow: Follow | undefined): Follow | undefined {
    return follow === undefined ? undefined : costsOf(this.original.topology, follow).follow;
  }
}
