/** The lowest modes of the open surface: their eigenvalues in a list, and the chosen one as values on the mesh. */
import { type Remote, releaseProxy } from 'comlink';
import type { ValueFormat } from '../../src/io/index.js';
import type { App } from '../app/app.js';
import { download, nameFor } from '../app/exporting.js';
import { counted, figure } from '../app/numbers.js';
import { shadingName } from '../app/shading.js';
import type { State } from '../app/state.js';
import { button, element, field, itemButton, refill, scrollToChosen, selectOf } from '../panel/dom.js';
import { layerOfMode, type SpectrumView } from './protocol.js';
import type { Modes } from './worker/modes.js';
import './shape.css';

const FORMATS: [string, string][] = [
  ['eigenvalues', 'Eigenvalues, CSV'],
  ['csv', 'Modes, CSV'],
  ['npy', 'Modes, NumPy'],
  ['gii', 'Modes, GIfTI'],
  ['mgz', 'Modes, MGZ'],
  ['ply', 'Modes, PLY'],
  ['glb', 'Modes, GLB'],
];

/** All that a spectrum depends on. */
function surfaceOf({ mesh, build }: State): unknown[] {
  return [mesh?.hash, build.weld, build.mask];
}

function remarkOn({ pieces }: SpectrumView, { build, work }: State): string {
  const remarks = [
    build.mask && `Within the mask, ${build.mask.name}.`,
    work.pieces.length > 0 && 'Of the surface without its cuts.',
    pieces > 1 &&
      `Each of the ${counted(pieces, 'piece')} has an eigenvalue of 0. Mask those that are debris, or find more modes.`,
  ];
  return remarks.filter(Boolean).join(' ');
}

function row(cells: string[]): HTMLElement[] {
  return cells.map((cell) => element('span', { className: 'figure' }, cell));
}

class SpectrumPanel {
  private readonly count = element('input', { type: 'number', min: '1', max: '1000', placeholder: '50' });
  private readonly heads = element('div', { className: 'item heads' });
  private readonly list = element('ul', { id: 'eigenvalues', className: 'list' });
  private readonly remark = element('p', { className: 'remarks' });
  private readonly format = selectOf('Format of the spectrum', FORMATS);
  private readonly results = element('div', { className: 'stack' });
  private found?: { modes: Remote<Modes>; view: SpectrumView; surface: unknown[] };

  constructor(
    private readonly app: App,
    group: HTMLElement,
  ) {
    const count = Object.assign(field('How many', this.count), { className: 'field short' });
    const start = button('Find modes', () => this.find());
    const save = button('Export spectrum', () => this.save());
    const table = element('div', {}, this.heads, this.list);
    this.count.addEventListener('keydown', ({ key }) => key === 'Enter' && this.find());
    this.results.append(table, this.remark, element('div', { className: 'row filled' }, this.format, save));
    group.append(element('div', { className: 'pairs' }, count, start), this.results);
    app.store.watch(['mesh', 'build'], (state) => {
      if (this.found?.surface.some((part, i) => part !== surfaceOf(state)[i])) this.forget();
    });
    app.store.watch(['valuesName', 'mode', 'unit', 'scale', 'work'], () => this.draw());
  }

  private isMode(name: string): boolean {
    return this.found?.view.eigenvalues.some((_, mode) => layerOfMode(mode) === name) ?? false;
  }

  private find(): void {
    if (!this.count.reportValidity()) return;
    const count = this.count.value ? this.count.valueAsNumber : undefined;
    this.app.client.run('Finding modes', async (geometry, job) => {
      const modes = await geometry.spectrum(job, count);
      const view = await modes.view();
      this.forget();
      this.found = { modes, view, surface: surfaceOf(this.app.store.state) };
      this.draw();
      this.show(Math.min(view.pieces, view.eigenvalues.length - 1));
    });
  }

  /** Modes of another surface must not stay among the values. */
  private forget(): void {
    const { found, app } = this;
    if (!found) return;
    const { valuesName, follow } = app.store.state;
    const changes: Partial<State> = {
      ...(this.isMode(valuesName) && { valuesName: '', values: undefined, probe: undefined }),
      ...(typeof follow === 'object' && this.isMode(follow.values) && { follow: 'none' }),
    };
    this.found = undefined;
    app.store.set(changes);
    this.draw();
    app.client.run('Removing the modes', async () => {
      app.store.set({ mesh: await found.modes.withdraw() });
      found.modes[releaseProxy]();
    });
  }

  /** Its range is the same each way, so that the middle colour marks where it changes sign. */
  private show(mode: number): void {
    const { store, client } = this.app;
    client.run('Colouring', async (geometry, job) => {
      if (!this.found) return;
      const name = layerOfMode(mode);
      const { info, reach } = await this.found.modes.list(mode);
      const values = await geometry.values(job, name);
      store.set({
        mesh: info,
        valuesName: name,
        values,
        probe: undefined,
        shadings: new Map(store.state.shadings).set(name, { low: -reach, high: reach, colorMap: 'cool-hot' }),
        mode: store.state.mode === 'distance' ? 'measure' : store.state.mode,
      });
      scrollToChosen(this.list);
      this.results.scrollIntoView({ block: 'nearest' });
    });
  }

  private draw(): void {
    const { state } = this.app.store;
    this.results.hidden = !this.found;
    if (!this.found) return;
    const { view } = this.found;
    this.heads.replaceChildren(...row(['Mode', `Eigenvalue${state.unit && ` (1/${state.unit}²)`}`, '× area']));
    const items = view.eigenvalues.map((value, mode) => {
      const cells = row([String(mode), figure(value / state.scale ** 2), figure(value * view.area)]);
      const isChosen = shadingName(state) === layerOfMode(mode);
      const item = itemButton(isChosen, () => this.show(mode), ...cells);
      return element('li', {}, item);
    });
    refill(this.list, items);
    this.remark.textContent = remarkOn(view, state);
  }

  private save(): void {
    const { app } = this;
    const format = this.format.value as ValueFormat | 'eigenvalues';
    app.client.run('Writing the spectrum', async () => {
      if (!this.found) return;
      const { modes } = this.found;
      const { unit, scale } = app.store.state;
      const isList = format === 'eigenvalues';
      const { bytes, warnings } = await (isList ? modes.exportEigenvalues(unit, scale) : modes.exportModes(format));
      download(bytes, nameFor(app, isList ? 'eigenvalues.csv' : `modes.${format === 'gii' ? 'func.gii' : format}`));
      app.messages.warnOf('spectrum', warnings);
    });
  }
}

export function spectrumPanel(app: App, group: HTMLElement): void {
  new SpectrumPanel(app, group);
}
