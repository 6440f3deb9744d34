/** The ways in to comparing shapes. This is all of it that the first load holds. */
import type { App } from '../app/app.js';
import { counted } from '../app/numbers.js';
import { ask } from '../panel/ask.js';
import { element, fillOptions, find } from '../panel/dom.js';
import { explain } from '../panel/groups.js';
import type { Offer } from '../worker/offer.js';
import { FEWEST_COMPARED } from './protocol.js';

/** Compares the specimens of the points files that were read. */
async function openCohort(app: App): Promise<void> {
  await app.client.run('Comparing the specimens', async (geometry, job) => {
    const { cohortTask } = await import('./cohort-panel.js');
    await cohortTask(app)(geometry, job);
  });
}

/** Whether several points files are to be placed. They may be one specimen's parts, or a cohort, which is then compared. */
export async function arePlaced(app: App, files: Offer['pointFiles']): Promise<boolean> {
  const count = files.flatMap(({ specimens }) => specimens).length;
  if (files.length < 2 || count < FEWEST_COMPARED) return true;
  const text = `These ${files.length} files hold ${counted(count, 'set')} of points. Are they a cohort's specimens, or do they all belong on this mesh?`;
  const choice = await ask('Compare them?', text, ['Compare', 'Place them all', 'Cancel']);
  if (choice === 'Compare') await openCohort(app);
  return choice === 'Place them all';
}

/** Asks which of a file's specimens to place, and gives its number. If the file came alone, it may be compared instead. */
export async function askSpecimen(
  app: App,
  file: Offer['pointFiles'][number],
  isAlone: boolean,
): Promise<number | undefined> {
  const title = 'Choose a specimen';
  const list = element('select', { ariaLabel: title });
  fillOptions(list, file.specimens.entries());
  const text = `${file.name} holds ${counted(file.specimens.length, 'specimen')}. Which is this mesh?`;
  const choice = await ask(title, text, ['Place', ...(isAlone ? ['Compare them all'] : []), 'Cancel'], list);
  if (choice === 'Compare them all') await openCohort(app);
  return choice === 'Place' ? list.selectedIndex : undefined;
}

type Panel = (app: App, group: HTMLElement) => void;

function fillWhenUnfolded(app: App, group: HTMLDetailsElement, load: () => Promise<Panel>): void {
  const bare = group.childElementCount;
  group.ontoggle = () =>
    app.client.run('Opening', async () => {
      if (group.childElementCount === bare) (await load())(app, group);
    });
}

/** Two folded groups: the spectrum, and the filters among the values. */
export function shapeEntries(app: App): void {
  const spectrum = element('details', { id: 'spectrum' }, element('summary', {}, 'Spectrum'));
  const filters = element('details', { id: 'filters' }, element('summary', {}, 'Filter'));
  find('#view').before(explain(spectrum, 'Spectrum'));
  find('#selection').append(explain(filters, 'Filters'));
  fillWhenUnfolded(app, spectrum, async () => (await import('./spectrum-panel.js')).spectrumPanel);
  fillWhenUnfolded(app, filters, async () => (await import('./filter-panel.js')).filterPanel);
  app.store.watch(['mesh', 'valuesName'], ({ mesh, valuesName }) => {
    // The numbers of labels only name them.
    filters.hidden = mesh?.layers.find(({ name }) => name === valuesName)?.regions.length !== 0;
  });
}
