/** Points files. They become sources in the distance mode, and landmarks and curves otherwise. */
import { unitNamed } from '../../src/mesh/units.js';
import type { Placement } from '../worker/protocol.js';
import type { App } from './app.js';
import type { Task } from './client.js';
import { counted, lengthText } from './numbers.js';
import type { PointsState, State } from './state.js';
import { showWork } from './work.js';

/** The unit on screen is the mesh's own if no scale comes between. It is only forced where it is not what would be assumed. */
export function forcedUnit({ mesh, unit, scale }: State): string | undefined {
  const shown = scale === 1 ? unitNamed(unit) : undefined;
  return shown === unitNamed(mesh?.unit ?? 'mm') ? undefined : shown;
}

/** What a file gives takes the place of what it gave before. */
function placeTask(app: App, points: PointsState): Task {
  const { store, messages } = app;
  return async (geometry, job) => {
    const { name, placement, as } = points;
    const { follow, space } = store.state;
    const { count, moved, warnings, gaps, joinable } = await geometry
      .placePoints(job, { ...placement, meshSpace: space }, as, follow)
      .catch((error: Error) => {
        // The controls go back to what holds.
        store.set({ points: { ...(store.state.points ?? points) } });
        throw error;
      });
    const changes = { points, paused: false, ...(gaps && { gaps, unsaved: true }) };
    await showWork(app, await geometry.work(job, false), changes)(geometry, job);
    if (placement.meshUnit && store.state.scale === 1) store.set({ unit: placement.meshUnit });
    const topic = `points ${name}`;
    messages.warnOf(
      topic,
      warnings.map((warning) => (warning.startsWith(name) ? warning : `${name}: ${warning}`)),
    );
    const furthest = lengthText(moved, store.state, 3);
    messages.note(
      `${name}: ${counted(count, 'point')}, moved at most ${furthest} to reach the surface.`,
      topic,
      joinable ? { label: 'Join them', control: '#join-landmarks', press: true } : undefined,
    );
  };
}

/** Places one of the points files that were read, by its number among them. */
export function adoptPoints(
  app: App,
  number: number,
  file: Pick<PointsState, 'name' | 'specimens'>,
  specimen: number,
): Task {
  const { store } = app;
  return async (geometry, job) => {
    await geometry.adoptPoints(job, number);
    const placement = { specimen, meshUnit: forcedUnit(store.state) };
    const points: PointsState = {
      ...file,
      placement,
      as: store.state.mode === 'distance' ? 'sources' : 'work',
    };
    store.set({ points });
    await placeTask(app, points)(geometry, job);
  };
}

/** Places the last points file again. */
export function placeAgain(app: App, changes: Partial<Placement> = {}): void {
  app.client.run('Placing the points', async (geometry, job) => {
    const { points } = app.store.state;
    if (points) await placeTask(app, { ...points, placement: { ...points.placement, ...changes } })(geometry, job);
  });
}
