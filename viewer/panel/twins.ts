/** Which of the meshes with the same faces is shown, and which is measured. */
import type { App } from '../app/app.js';
import { measureOn, showShape } from '../app/twins.js';
import { element, field, fillOptions, find } from './dom.js';
import { explain } from './groups.js';

export function twinsPanel(app: App): void {
  const { store, client } = app;
  const [shown, measured] = [element('select'), element('select')];
  shown.onchange = () => client.run('Drawing', showShape(app, shown.value));
  measured.onchange = () => client.run('Measuring again', measureOn(app, measured.value));
  const fields = [field('Trace on', shown), field('Measure on', measured)];
  const section = element('section', { id: 'twins' }, element('h2', {}, 'Two surfaces'), ...fields);
  const badge = element('p', { id: 'measured-on', className: 'float' });
  find('.modes').after(explain(section, 'Two surfaces'));
  find('#hint').after(badge);
  store.watch(['mesh'], ({ mesh }) => {
    section.hidden = !mesh?.twins.length;
    badge.hidden = !mesh?.shown;
    if (!mesh) return;
    const options = [mesh.name, ...mesh.twins].sort().map((name): [string, string] => [name, name]);
    for (const select of [shown, measured]) fillOptions(select, options);
    shown.value = mesh.shown ?? mesh.name;
    measured.value = mesh.name;
    badge.replaceChildren('Numbers are of ', element('b', {}, mesh.name), ', not of this shape');
  });
}
