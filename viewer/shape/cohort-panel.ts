/** A cohort in the panel: its plot, the open mesh's place in it, its warnings and its tables. */
import { type Remote, releaseProxy } from 'comlink';
import type { App } from '../app/app.js';
import type { Task } from '../app/client.js';
import { download } from '../app/exporting.js';
import { counted } from '../app/numbers.js';
import { forcedUnit } from '../app/placing.js';
import type { State } from '../app/state.js';
import { button, element, field, fillOptions, selectOf } from '../panel/dom.js';
import { addGroup } from '../panel/groups.js';
import { Plot, spanOf } from './plot.js';
import type { CohortView, Fit, Guide } from './protocol.js';
import { WarpControls } from './warp-controls.js';
import type { Cohort } from './worker/cohort.js';
import './shape.css';

/** The slider runs this many standard deviations each way, or further to take in every specimen. */
const DEVIATIONS = 3;
const ALL_FILES = 'cohort.zip';

type Option = [value: string | number, label: string];

function summaryOf({ ids, pointCount, dimensions, leftOutCount }: CohortView): string {
  const leftOut = leftOutCount > 0 ? `, and ${leftOutCount} left out` : '';
  return `${counted(ids.length, 'specimen')} of ${counted(pointCount, 'point')} in ${dimensions}D${leftOut}`;
}

function remarkOn({ ids, dimensions }: CohortView, { guide, scores, misfit = 0 }: Fit): string {
  if (dimensions === 2) return 'A cohort in two dimensions cannot warp a mesh.';
  if (guide === undefined)
    return 'No specimen clearly lies on this mesh. To warp it, open its landmarks, or choose its specimen.';
  if (!scores) return '';
  if (guide === 'landmarks') return 'The landmarks on this mesh give its scores, and guide the warp.';
  const share = misfit < 1e-4 ? '0.01' : (100 * misfit).toPrecision(2);
  return `The points of ${ids[guide]} guide the warp. Most lie on this mesh to within ${share}% of their spread.`;
}

/** All that a fit depends on. */
function fitKey(state: State): string {
  const { mesh, space, build, gaps, work } = state;
  const landmarks = work.landmarks.map(({ name, measured }) => [name, measured]);
  return JSON.stringify([mesh?.hash, space, forcedUnit(state), build.weld, build.mask?.name, gaps, landmarks]);
}

/** A warning may begin with a specimen's or a file's name, whose case must stay. */
function warningItem(text: string): HTMLElement {
  const sentence = text.replace(
    /^(a|the|these|in|several|sizes|converted) /,
    (word) => word[0].toUpperCase() + word.slice(1),
  );
  return element('li', { className: 'warning' }, sentence);
}

function keyItem(kind: string, text: string): HTMLElement {
  return element('span', { className: 'key' }, element('i', { className: kind }), text);
}

class CohortPanel {
  private readonly summary = element('p', { id: 'cohort-summary', className: 'muted' });
  private readonly across = element('select', { onchange: () => this.draw() });
  private readonly up = element('select', { onchange: () => this.draw() });
  private readonly plot = new Plot();
  private readonly keys = { own: keyItem('own', 'this mesh'), flagged: keyItem('flagged', 'outlier') };
  private readonly guide = element('select', { onchange: () => this.choose() });
  private readonly guideField = field('This mesh is', this.guide);
  private readonly remark = element('p', { id: 'cohort-remark', className: 'remarks' });
  private readonly warnings = element('ul', { id: 'cohort-warnings', ariaLabel: 'Warnings' });
  private readonly toWarnings = button('', () => this.warnings.scrollIntoView({ block: 'nearest' }), 'quiet');
  private readonly file = selectOf('Table of the cohort', []);
  private readonly warp: WarpControls;
  private readonly group: HTMLDetailsElement;
  private open?: { cohort: Remote<Cohort>; view: CohortView };
  private fit: Fit = { warnings: [] };
  /** The user's choice, and the mesh that it was made for. */
  private chosen?: { guide: Guide; hash?: string };
  private fitted = '';

  constructor(private readonly app: App) {
    this.warp = new WarpControls(app, (score) => this.plot.markWarp(score));
    const axes = [field('Across', this.across), field('Up', this.up)];
    const close = button('Close', () => this.close(), 'quiet');
    const save = button('Export tables', () => this.exportTables());
    this.group = addGroup(
      'results',
      'Cohort',
      element('div', { className: 'row spread' }, this.summary, close),
      element('div', { className: 'pairs axes' }, ...axes),
      element('div', { className: 'row keys' }, this.toWarnings, ...Object.values(this.keys)),
      this.plot.root,
      this.warp.root,
      this.guideField,
      this.remark,
      element('div', { className: 'pairs' }, this.file, save),
      this.warnings,
    );
    this.group.id = 'cohort';
    app.store.watch(['mesh', 'space', 'unit', 'scale', 'build', 'gaps', 'work', 'dragging'], (state) => {
      if (this.open && !state.dragging && fitKey(state) !== this.fitted) this.refit();
    });
  }

  take(cohort: Remote<Cohort>, view: CohortView): void {
    this.close();
    this.open = { cohort, view };
    const modes = view.varianceShare.map(
      (share, mode): Option => [mode, `PC${mode + 1}, ${(100 * share).toFixed(1)}%`],
    );
    fillOptions(this.across, modes);
    fillOptions(this.up, modes.length > 1 ? modes : [[1, 'nothing']]);
    this.up.value = '1';
    fillOptions(this.file, [[ALL_FILES, 'all, in a zip'], ...view.files.map((name): Option => [name, name])]);
    this.summary.textContent = summaryOf(view);
    this.guideField.hidden = view.dimensions === 2;
    this.keys.flagged.hidden = view.outliers.length + view.fitBetterMirrored.length === 0;
    this.keys.flagged.lastChild?.replaceWith(view.fitBetterMirrored.length > 0 ? 'outlier or mirrored' : 'outlier');
    Object.assign(this.group, { hidden: false, open: true });
    this.refit().then(() => this.group.scrollIntoView({ block: 'start' }));
  }

  private close(): void {
    const cohort = this.open?.cohort;
    this.open = this.chosen = undefined;
    this.group.hidden = true;
    this.warp.forgetMesh();
    // In its turn, since a task may still be using it.
    if (cohort) this.app.client.run('Closing', async () => cohort[releaseProxy]());
  }

  private choose(): void {
    const { value } = this.guide;
    const guide = value === 'landmarks' ? value : Number(value);
    this.chosen = value ? { guide, hash: this.app.store.state.mesh?.hash } : undefined;
    this.refit();
  }

  private refit(): Promise<void> {
    const { app, open } = this;
    const { state } = app.store;
    const guide = this.chosen?.hash === state.mesh?.hash ? this.chosen?.guide : undefined;
    const options = { guide, meshSpace: state.space, meshUnit: forcedUnit(state), gaps: state.gaps };
    this.fitted = fitKey(state);
    this.show({ guide, warnings: [] });
    this.remark.textContent = '';
    return app.client.run('Finding the specimen', async (_, job) => {
      const fit = await open?.cohort.fit(job, options);
      if (fit && this.open === open) this.show(fit);
    });
  }

  private show(fit: Fit): void {
    if (!this.open) return;
    const { view } = this.open;
    this.fit = fit;
    this.warp.forgetMesh();
    const hasLandmarks = this.app.store.state.work.landmarks.length > 0;
    const landmarks: Option[] = hasLandmarks ? [['landmarks', 'its own landmarks']] : [];
    fillOptions(this.guide, [['', 'whichever fits'], ...landmarks, ...view.ids.entries()]);
    this.guide.value = String(fit.guide ?? '');
    this.remark.textContent = remarkOn(view, fit);
    this.keys.own.hidden = !fit.scores;
    const warnings = [...new Set([...fit.warnings, ...view.warnings])];
    this.warnings.replaceChildren(...warnings.map(warningItem));
    Object.assign(this.toWarnings, { hidden: warnings.length === 0, textContent: counted(warnings.length, 'warning') });
    this.draw();
  }

  private draw(): void {
    if (!this.open) return;
    const { cohort, view } = this.open;
    const { guide, scores } = this.fit;
    const [mode, up] = [this.across, this.up].map(({ value }) => Number(value));
    const deviation = Math.sqrt(view.modeVariance[mode]);
    const ends = [-DEVIATIONS * deviation, DEVIATIONS * deviation];
    const range = spanOf([...ends, ...view.scores.map((row) => row[mode]), scores?.[mode] ?? 0]);
    const member = typeof guide === 'number' ? guide : undefined;
    this.plot.draw(view, { across: mode, up, range }, scores && { scores, member });
    this.warp.set(scores && { cohort, mode, own: scores[mode], deviation, range });
  }

  private exportTables(): void {
    const [cohort, name] = [this.open?.cohort, this.file.value];
    if (cohort) this.app.client.run('Writing the tables', async () => download(await cohort.exportTables(name), name));
  }
}

const panels = new WeakMap<App, CohortPanel>();

/** The cohort takes the place of any other, and stays from one mesh to the next. */
export function cohortTask(app: App): Task {
  return async (geometry, job) => {
    const cohort = await geometry.compare(job);
    const panel = panels.get(app) ?? new CohortPanel(app);
    panels.set(app, panel);
    panel.take(cohort, await cohort.view());
  };
}
