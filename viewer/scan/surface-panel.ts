/** The controls that say which surface to take from the scan. */

import type { MeshFormat } from '../../src/io/index.js';
import { FILTER_NAMES } from '../../src/mesh/filters.js';
import { download } from '../app/exporting.js';
import { button, element, field, fillOptions, find, meshFormatSelect, typed } from '../panel/dom.js';
import { chart, numberBox, rounded, scanGroup, slider } from './controls.js';
import { type Desk, isPending } from './desk.js';
import { isInUse, LABEL_SMOOTHING, makeAgain } from './making.js';
import type { Recipe } from './protocol.js';

/** Milliseconds to wait for another change, such as the next press of an arrow key, before making the surface. */
const SETTLING = 300;

/** `try` shows the preview. `commit` goes on to make the surface, unless the user has work on the present one. */
class Changes {
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly desk: Desk) {}

  try(changes: Partial<Recipe>): void {
    const { desk } = this;
    if (!desk.state) return;
    clearTimeout(this.timer);
    if (desk.state.isMaking && !isInUse(desk.app.store.state)) desk.app.client.cancel();
    desk.set({ recipe: { ...desk.state.recipe, ...changes }, isMaking: false });
  }

  commit(changes: Partial<Recipe>): void {
    const { desk } = this;
    this.try(changes);
    if (isInUse(desk.app.store.state)) return;
    desk.set({ isMaking: true });
    this.timer = setTimeout(() => makeAgain(desk), SETTLING);
  }
}

function levelControls(desk: Desk, changes: Changes): HTMLElement {
  const { svg, showCounts } = chart();
  const track = Object.assign(
    slider(0, 1, 1, (level) => changes.try({ level })),
    { ariaLabel: 'Level slider', onchange: () => changes.commit({}) },
  );
  const box = numberBox({ required: true });
  box.onchange = () => box.reportValidity() && changes.commit({ level: box.valueAsNumber });
  const presets = element('div', { className: 'row filled' });
  const histogram = element('div', { className: 'histogram' }, svg, track);
  const all = element('div', { className: 'stack' }, histogram, field('Level', box), presets);
  desk.watch([], ({ scan: { summary } }) => {
    const { span, suggestion } = summary;
    const width = span[1] - span[0];
    const [min, max] = span.map((end) => rounded(end, width));
    Object.assign(track, { min, max, step: 10 ** Math.floor(Math.log10(width / 300)) });
    showCounts(summary.histogram);
    const levels = Object.entries({ ...summary.presets, suggested: suggestion }).map(([name, level]) => {
      const preset = button(name[0].toUpperCase() + name.slice(1), () => changes.commit({ level }));
      return Object.assign(preset, { title: `Level ${level}`, value: level });
    });
    presets.replaceChildren(...levels);
  });
  desk.watch(['recipe'], ({ recipe: { level, take } }) => {
    all.hidden = take !== 'level';
    track.valueAsNumber = level;
    box.value = typed(level);
    for (const preset of presets.querySelectorAll('button'))
      preset.ariaPressed = String(Number(preset.value) === level);
  });
  return all;
}

function labelControl(desk: Desk, changes: Changes): HTMLElement {
  const select = element('select');
  const row = field('Inside', select);
  select.onchange = () => {
    const take = select.value === 'level' || select.value === 'labels' ? select.value : Number(select.value);
    const isFirstLabel = desk.state?.recipe.take === 'level' && desk.state.recipe.smooth === 0;
    changes.commit(isFirstLabel ? { take, smooth: LABEL_SMOOTHING } : { take });
  };
  desk.watch([], ({ scan: { summary } }) => {
    row.hidden = summary.labels.length === 0;
    fillOptions(select, [
      summary.isSegmentation ? ['labels', 'all labels'] : ['level', 'the level or more'],
      ...summary.labels.map(([value, name]): [number, string] => [
        value,
        name ? `${value}: ${name}` : `label ${value}`,
      ]),
    ]);
  });
  desk.watch(['recipe'], ({ recipe }) => {
    select.value = String(recipe.take);
  });
  return row;
}

function filterControls(desk: Desk, changes: Changes): HTMLElement {
  const text = element('input', { type: 'text', placeholder: 'none', ariaLabel: 'Filters', spellcheck: false });
  text.title = 'NAME:SIZE in millimetres, in order, with spaces between';
  text.onchange = () => changes.commit({ filters: text.value.trim() });
  const menu = element('select', { ariaLabel: 'Add a filter' });
  fillOptions(menu, [['', 'Add…'], ...FILTER_NAMES.map((name): [string, string] => [name, name])]);
  menu.onchange = () => {
    const voxel = Math.max(...(desk.state?.scan.summary.spacing ?? []));
    const size = Number(
      ((menu.value === 'flatten' ? 5 : menu.value === 'gaussian' ? 0.5 : 1.1) * voxel).toPrecision(2),
    );
    changes.commit({ filters: `${text.value} ${menu.value}:${size}`.trim() });
    menu.value = '';
  };
  desk.watch(['recipe'], ({ recipe }) => {
    text.value = recipe.filters;
  });
  return element('div', { className: 'field filters' }, 'Filters', text, menu);
}

function finishingControls(desk: Desk, changes: Changes): HTMLElement[] {
  const tick = (key: 'largest' | 'cap', label: string): HTMLElement => {
    const box = element('input', { type: 'checkbox', onchange: () => changes.commit({ [key]: box.checked }) });
    desk.watch(['recipe'], ({ recipe }) => {
      box.checked = recipe[key];
    });
    return element('label', {}, box, label);
  };
  const smooth = numberBox({ min: '0', max: '1000', step: '1', placeholder: 'number of passes' });
  smooth.onchange = () => smooth.reportValidity() && changes.commit({ smooth: smooth.valueAsNumber || 0 });
  const count = numberBox({ min: '4', step: '1', placeholder: 'number of triangles' });
  count.onchange = () => count.reportValidity() && changes.commit({ triangles: count.valueAsNumber || undefined });
  desk.watch(['recipe'], ({ recipe }) => {
    smooth.value = typed(recipe.smooth || undefined);
    count.value = typed(recipe.triangles);
  });
  return [
    element('div', { className: 'pairs' }, tick('largest', 'Largest piece only'), tick('cap', 'Close the ends')),
    field('Smooth', smooth),
    field('Reduce to', count),
  ];
}

function exportControls(desk: Desk): HTMLElement {
  const formats = meshFormatSelect('Format of the surface');
  const save = button('Export surface', () => {
    const [format, { state, app }] = [formats.value as MeshFormat, desk];
    state?.scan.link.run('Writing the surface', async (scanner) => {
      const { bytes, warnings } = await scanner.write(format);
      download(bytes, state.made.file.name.replace(/ply$/, format));
      for (const warning of warnings) app.messages.warn(warning);
    });
  });
  desk.watch(['recipe', 'made'], (state) => {
    save.disabled = isPending(state);
  });
  return element('div', { className: 'pairs' }, formats, save);
}

/** Takes the hint's place while the preview is on screen. */
function previewBar(desk: Desk): void {
  const buttons = [
    button('Make surface', () => makeAgain(desk), 'primary'),
    button('Go back', () => desk.set({ recipe: desk.state?.made.recipe })),
  ];
  const bar = element('div', { id: 'preview-bar', className: 'float row', hidden: true }, 'Rough preview', ...buttons);
  find('#hint').before(bar);
  desk.watch(['recipe', 'made', 'isMaking'], (state) => {
    bar.hidden = !isPending(state);
    for (const each of buttons) each.hidden = state.isMaking;
  });
  desk.onClose(() => {
    bar.hidden = true;
  });
}

export function surfacePanel(desk: Desk): void {
  const changes = new Changes(desk);
  const choosing = [labelControl(desk, changes), levelControls(desk, changes)];
  const finishing = [...finishingControls(desk, changes), filterControls(desk, changes)];
  scanGroup(desk, 'Surface', true, ...choosing, ...finishing, exportControls(desk));
  previewBar(desk);
}
