/** Values and labels: which colour the mesh, which are followed, and their use as a mask or as sources. */
import type { App } from '../app/app.js';
import { keepOnly, leaveOut, removeMask, useAsSources } from '../app/surface.js';
import type { FollowChoice } from '../worker/protocol.js';
import { fillOptions, find } from './dom.js';

function nameOf(choice: FollowChoice): string {
  return typeof choice === 'string' ? choice : `${choice.prefer} ${choice.values}`;
}

function followChoices({ store }: App): void {
  const follow = find<HTMLSelectElement>('#follow');
  let choices: FollowChoice[] = [];
  follow.addEventListener('change', () => store.set({ follow: choices[follow.selectedIndex] }));
  store.watch(['mesh'], ({ mesh, follow: chosen }) => {
    // The numbers of an annotation's regions have no order, but a single label has an inside and an outside.
    const ordered = mesh?.layers.filter(({ regions }) => regions.length < 2) ?? [];
    choices = [
      'none',
      'valleys',
      'ridges',
      'creases',
      ...ordered.flatMap(({ name }) => (['low', 'high'] as const).map((prefer) => ({ values: name, prefer }))),
    ];
    fillOptions(
      follow,
      choices.map((choice) => [nameOf(choice), choice === 'none' ? 'nothing (shortest)' : nameOf(choice)]),
    );
    follow.value = nameOf(chosen);
  });
}

export function valuesPanel(app: App): void {
  const { store } = app;
  const values = find<HTMLSelectElement>('#values');
  const region = find<HTMLSelectElement>('#region');
  let regions: string[] = [];
  values.addEventListener('change', () =>
    store.set({ valuesName: values.value, values: undefined, probe: undefined, paused: false }),
  );
  for (const [id, use] of Object.entries({
    'keep-only': keepOnly,
    'leave-out': leaveOut,
    'as-sources': useAsSources,
  })) {
    find(`#${id}`).onclick = () =>
      use(app, { layer: store.state.valuesName, region: regions[region.selectedIndex - 1] });
  }
  find('#remove-mask').onclick = () => removeMask(app);
  followChoices(app);

  store.watch(['mesh', 'valuesName', 'build'], ({ mesh, valuesName, build: { mask } }) => {
    const layers = mesh?.layers ?? [];
    const chosen = region.value;
    regions = layers.find(({ name }) => name === valuesName)?.regions ?? [];
    fillOptions(values, [['', 'nothing'], ...layers.map(({ name }): [string, string] => [name, name])]);
    fillOptions(region, [
      ['', regions.length > 0 ? 'all its regions' : 'where it is not 0 or NaN'],
      ...(regions.length > 1 ? regions : []).map((name): [string, string] => [name, name]),
    ]);
    values.value = valuesName;
    region.selectedIndex = regions.length > 1 ? regions.indexOf(chosen) + 1 : 0;
    find('#layers').hidden = layers.length === 0 && !mask;
    if (valuesName || mask) find<HTMLDetailsElement>('#layers').open = true;
    find('#selection').hidden = !valuesName;
    find('#region-field').hidden = regions.length === 1;
    find('#mask').hidden = !mask;
    find('#mask-name').textContent = `Mask: ${mask?.name}`;
  });
}
