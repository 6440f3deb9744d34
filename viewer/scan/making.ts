/** Makes a scan's surface the open mesh, and sees to the work that is on the last one. */
import type { Vector3 } from 'three';
import type { App } from '../app/app.js';
import { counted, workText } from '../app/numbers.js';
import { openFiles } from '../app/opening.js';
import { hasWork, type State } from '../app/state.js';
import { ask } from '../panel/ask.js';
import type { NamedFile } from '../worker/protocol.js';
import { type Desk, isPending } from './desk.js';
import type { Made, Recipe, Summary } from './protocol.js';

/** A label's staircase makes paths several percent too long, and this many passes mend that. */
export const LABEL_SMOOTHING = 20;

const RECIPE_KEY = 'tautline-scan-recipe';

export function firstRecipe({ presets, suggestion, isSegmentation, labels, span, histogram }: Summary): Recipe {
  const boneBin = Math.ceil((histogram.length * (presets.bone - span[0])) / (span[1] - span[0]));
  const hasBone = 'bone' in presets && histogram.slice(boneBin).some(Boolean);
  return {
    take: isSegmentation ? 'labels' : 'level',
    level: hasBone ? presets.bone : suggestion,
    filters: '',
    cap: true,
    largest: false,
    smooth: isSegmentation || labels.length === 1 ? LABEL_SMOOTHING : 0,
  };
}

/** Tells a scan from most others, and says nothing of whose it is. */
function signOf(hash: string | undefined, { size, suggestion }: Summary): string {
  return [hash, ...size, suggestion].join(' ');
}

/** How the open mesh was made from this scan, if it was: in this tab, before a reload. */
export function recalledRecipe({ store }: App, summary: Summary): Recipe | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(RECIPE_KEY) ?? '{}')[signOf(store.state.mesh?.hash, summary)];
  } catch {
    return undefined;
  }
}

/** Shows a new surface's warnings, and notes how it was made. */
export function tellOf({ app, state }: Desk, { hash, recipe, warnings }: Made): void {
  app.messages.warnOf('scan surface', warnings);
  try {
    if (state) sessionStorage.setItem(RECIPE_KEY, JSON.stringify({ [signOf(hash, state.scan.summary)]: recipe }));
  } catch {
    // Without it, the scan opens at its first level after a reload.
  }
}

function countOf({ work: { landmarks, curves, regions, pieces } }: State): number {
  return landmarks.length + curves.length + regions.length + Math.sign(pieces.length);
}

/** Whether a new surface would take anything from the user. */
export function isInUse({ work, sources }: State): boolean {
  return hasWork(work) || sources.length > 0;
}

/** Gives the files that bring the work along, or nothing if the surface is to stay. */
async function settleWork(app: App): Promise<NamedFile[] | undefined> {
  if (!isInUse(app.store.state)) return [];
  const { work, sources } = app.store.state;
  const what = workText(work.landmarks.length, work.curves.length) || 'cuts';
  const text = [
    hasWork(work) && `Your ${what} can be moved to the nearest points of the new surface, and measured there.`,
    sources.length > 0 && `The distance map and its ${counted(sources.length, 'source')} will be lost.`,
  ];
  const choices = [...(hasWork(work) ? ['Move my work'] : []), 'Discard my work', 'Cancel'];
  const choice = await ask('Make the surface again?', text.filter(Boolean).join(' '), choices);
  if (choice !== 'Move my work') return choice === 'Cancel' ? undefined : [];
  const file = await app.client.run('Gathering your work', (geometry, job) =>
    geometry.curvesFile(job, 'json', { space: undefined }),
  );
  return file && [{ name: 'work.json', blob: new Blob([file.bytes as BlobPart]) }];
}

/** Notes where the camera stands in the scan, and gives a function that puts it there again over another surface. */
function holdView({ stage, store }: App): () => void {
  const { body, controls } = stage.eye;
  const [before, { clip }] = [stage.model?.drawing, store.state];
  const places = [body.position, controls.target].map((place) => stage.world.worldToLocal(place.clone()));
  return () => {
    const after = stage.model?.drawing;
    if (!before || !after) return;
    const moved = (place: Vector3): Vector3 =>
      place.fromArray(
        place
          .toArray()
          .map((part, axis) => (part * before.radius + before.centre[axis] - after.centre[axis]) / after.radius),
      );
    body.position.copy(stage.world.localToWorld(moved(places[0])));
    controls.target.copy(stage.world.localToWorld(moved(places[1])));
    controls.update();
    store.set({ clip });
  };
}

async function replaceSurface(app: App, { file, hash }: Made): Promise<void> {
  const { store, keeper, messages } = app;
  const carried = await settleWork(app);
  if (!carried) return;
  const [key, count, restoreView] = [keeper.key, countOf(store.state), holdView(app)];
  await openFiles(app, [file, ...carried], undefined, true);
  if (store.state.mesh?.hash !== hash) return;
  restoreView();
  if (carried.length > 0 && countOf(store.state) < count)
    messages.warn('Not all of your work could be moved. If it was unsaved, it comes back with the earlier settings.');
  else if (key) await keeper.discard(key);
}

/** Gives whether the surface is now the open mesh. `isAgain` says that the open one came from the same scan. */
export async function installSurface(desk: Desk, made: Made, isAgain: boolean): Promise<boolean> {
  const { app } = desk;
  const isOpen = (): boolean => app.store.state.mesh?.hash === made.hash;
  if (isOpen()) return true;
  desk.arriving = made.hash;
  await (isAgain ? replaceSurface(app, made) : openFiles(app, [made.file]));
  desk.arriving = undefined;
  return isOpen();
}

/** Makes the surface that the controls describe. If that fails or is cancelled, the preview stays. */
export function makeAgain(desk: Desk): void {
  desk.set({ isMaking: true });
  desk.app.openInTurn(async () => {
    if (!desk.state || !isPending(desk.state)) return desk.set({ isMaking: false });
    const { scan, recipe } = desk.state;
    desk.set({ isMaking: true });
    const made = await scan.link.run('Making the surface', (scanner, job) => scanner.make(job, recipe));
    if (made && desk.state?.recipe === recipe && (await installSurface(desk, made, true))) {
      await scan.link.scanner.accept();
      desk.set({ made });
      tellOf(desk, made);
    }
    desk.set({ isMaking: false });
  });
}
