/** Meshes with the same faces: one is measured, and any of them may be shown and traced on. */
import { ask } from '../panel/ask.js';
import { element, field, fillOptions } from '../panel/dom.js';
import type { Offer } from '../worker/offer.js';
import type { App } from './app.js';
import type { Task } from './client.js';
import { spaceOf } from './state.js';
import { refusal, showSurface } from './surface.js';

/** The names of shapes that are made to be looked at. */
const FOR_LOOKING = /infl|sphere|flat/i;

export interface Shaped {
  offer: Offer;
  /** The twin that is to be measured in place of the open mesh. */
  measured?: string;
}

export function likeliestShown(names: string[]): string | undefined {
  return names.find((name) => FOR_LOOKING.test(name)) ?? names[0];
}

async function askMeasured(names: string[], others: string[], usual = names.find((name) => !FOR_LOOKING.test(name))) {
  const list = element('select');
  fillOptions(list, names.entries());
  list.selectedIndex = Math.max(0, names.indexOf(usual ?? ''));
  const text = `${names.join(' and ')} have the same faces. You can see and trace on any of them, while every number and export is of one.`;
  const choice = await ask(
    'Which surface is measured?',
    text,
    ['Use together', ...others, 'Cancel'],
    field('Measure on', list),
  );
  return { choice, name: names[list.selectedIndex] };
}

/** Of meshes that came together, the one to measure. Unsaved work on one of them speaks for it. */
async function measuredAmong({ keeper }: App, { shapes }: Offer, resume?: string): Promise<string | undefined> {
  const resumed = shapes.find(({ hash }) => resume?.includes(hash));
  if (resumed) return resumed.name;
  const kept = await Promise.all(shapes.map(({ hash }) => keeper.entries(hash)));
  const worked = shapes.find((_, i) => kept[i].some(({ unsaved }) => unsaved));
  const { choice, name } = await askMeasured(
    shapes.map((shape) => shape.name),
    [],
    worked?.name,
  );
  return choice === 'Cancel' ? undefined : name;
}

/** Settles which mesh is measured where there is a choice. It gives nothing if the user cancels. */
export async function chooseShape(app: App, offer: Offer, resume?: string): Promise<Shaped | undefined> {
  const choose = async (name: string | undefined, measured?: string): Promise<Shaped | undefined> => {
    const chosen = await app.client.run('Opening', (geometry, job) => geometry.chooseMeasured(job, name));
    return chosen && { offer: chosen, measured };
  };
  if (offer.shapes.length > 0) {
    const name = await measuredAmong(app, offer, resume);
    return name === undefined ? undefined : choose(name);
  }
  const open = app.store.state.mesh?.name;
  if (!offer.isTwin || !offer.mesh || !open) return { offer };
  const { choice, name } = await askMeasured([open, offer.mesh.name], ['Open alone']);
  if (choice === 'Use together') return choose(undefined, name === open ? undefined : name);
  return choice === 'Cancel' ? undefined : { offer };
}

/** The work, its history and its numbers stay. Planes do not, since they were set on another shape. */
export function showShape(app: App, name: string): Task {
  return async (geometry, job) => {
    const adopted = await geometry.show(job, name);
    const { field, values, hiddenPieces } = app.store.state;
    showSurface(app, adopted, { field, values, hiddenPieces, clip: undefined, section: undefined });
    app.stage.fit();
  };
}

/** The work moves to a twin, and is kept under that from now on. */
export function measureOn(app: App, name: string): Task {
  const { store, keeper } = app;
  return async (geometry, job) => {
    const { mesh, unit, scale } = store.state;
    const adopted = await geometry.measureOn(job, name).catch((error: Error) => {
      // The controls go back to what holds.
      store.set({ mesh: mesh && { ...mesh } });
      throw refusal('measured surface', error);
    });
    const { key } = keeper;
    keeper.end();
    const { info } = adopted;
    const own = scale === 1 && (info.unit ?? (unit || (info.space && 'mm')));
    const stale = { section: undefined, points: undefined, otherWork: [] };
    showSurface(app, adopted, { ...stale, unsaved: true, unit: own || unit });
    if (info.space !== mesh?.space) app.stage.face(spaceOf(store.state));
    await keeper.begin(info.hash, key ? [key] : []);
  };
}
