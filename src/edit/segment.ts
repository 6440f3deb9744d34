import { costsOf, type Follow } from '../curve/follow.js';
import { followedPath } from '../curve/live-wire.js';
import type { Method, Path, ProgressOptions, SurfacePoint } from '../mesh/types.js';
import { checkConnected } from '../search/edge-route.js';
import { findPath } from '../search/shortest-path.js';
import type { Stage } from './stage.js';
import { valuesOnStage } from './values.js';

const carriedCosts = new WeakMap<Float64Array, { stage: Stage; costs: Float64Array }>();

/** `follow`, whose costs are at the vertices of the original mesh and never change, as a stage needs it. */
export function followOnStage(stage: Stage, follow: Follow): Follow {
  if (typeof follow === 'string' || !stage.cut) return follow;
  const known = carriedCosts.get(follow);
  const costs = known?.stage === stage ? known.costs : valuesOnStage(stage, follow);
  carriedCosts.set(follow, { stage, costs });
  return costs;
}

/** The way from one anchor to the next. Each method's path is found when it is first asked for, and remembered. */
export class Segment {
  private readonly paths: Partial<Record<Method, Path>> = {};

  /** Throws `NO_PATH` at once if there is no way. `kept` is a way found earlier, to be used in place of a search. */
  constructor(
    private readonly stage: Stage,
    readonly from: SurfacePoint,
    readonly to: SurfacePoint,
    readonly follow?: Follow,
    readonly kept?: Path,
  ) {
    checkConnected(stage.surface.topology, from, to);
    this.paths.dijkstra = kept;
  }

  /** Whether it takes one way of its own, whatever the method. */
  get followed(): boolean {
    return this.follow !== undefined || this.kept !== undefined;
  }

  has(method: Method): boolean {
    return this.paths[this.methodFor(method)] !== undefined;
  }

  path(method: Method, options: ProgressOptions = {}): Path {
    const used = this.methodFor(method);
    this.paths[used] ??= this.search(used, options);
    return this.paths[used];
  }

  private methodFor(method: Method): Method {
    return this.followed && method !== 'euclidean' ? 'dijkstra' : method;
  }

  private search(method: Method, { onProgress }: ProgressOptions): Path {
    const { stage, from, to, follow } = this;
    const { topology } = stage.surface;
    if (follow === undefined || method === 'euclidean') return findPath(topology, from, to, method, { onProgress });
    return followedPath(topology, costsOf(topology, followOnStage(stage, follow)), from, to);
  }
}
