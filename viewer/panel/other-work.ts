/** Unsaved work on this mesh that closed tabs have left. */
import type { App } from '../app/app.js';
import type { Entry } from '../app/keeper.js';
import { discardWork, takeUp } from '../app/keeping.js';
import { workText } from '../app/numbers.js';
import { ask } from './ask.js';
import { button, element, iconButton, refill } from './dom.js';
import { addGroup } from './groups.js';

function workItem(app: App, entry: Entry): HTMLLIElement {
  const { landmarkCount = 0, curveCount = 0, time } = entry;
  const what = workText(landmarkCount, curveCount) || 'Earlier work';
  const when = time ? new Date(time).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' }) : '';
  const name = when ? `${what}, ${when}` : what;
  const discard = async (): Promise<void> => {
    const choice = await ask('Discard this work?', `${name}. It has not been exported.`, ['Discard', 'Cancel']);
    if (choice === 'Discard') await discardWork(app, entry);
  };
  return element(
    'li',
    {},
    element('div', { className: 'name' }, what, element('div', { className: 'muted' }, when)),
    button('Switch', () => takeUp(app, entry), 'quiet'),
    iconButton('close', `Discard ${name}`, discard),
  );
}

export function otherWorkPanel(app: App): void {
  const list = element('ul', { id: 'other-work', className: 'list' });
  const group = addGroup('results', 'Other unsaved work', list);
  app.store.watch(['otherWork'], ({ otherWork }) => {
    group.hidden = otherWork.length === 0;
    refill(
      list,
      otherWork.map((entry) => workItem(app, entry)),
    );
  });
}
