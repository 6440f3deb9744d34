import type { Remote } from 'comlink';
import type { MeshFormat } from '../../src/io/index.js';
import type { App } from '../app/app.js';
import { download, nameFor } from '../app/exporting.js';
import { figure } from '../app/numbers.js';
import { button, element, find, meshFormatSelect } from '../panel/dom.js';
import { StandIn } from './stand-in.js';
import type { Cohort } from './worker/cohort.js';

/** One mode of a cohort, and the open specimen's score on it. */
export interface Track {
  cohort: Remote<Cohort>;
  mode: number;
  own: number;
  deviation: number;
  range: [low: number, high: number];
}

/** The slider that warps the mesh along a mode, and what goes with it. */
export class WarpControls {
  private readonly slider = element('input', { id: 'warp', type: 'range', step: 'any' });
  private readonly label = element('label', { htmlFor: 'warp', className: 'muted' });
  private readonly readout = element('span', { id: 'warp-score', className: 'figure' });
  private readonly format = meshFormatSelect('Format of the warped mesh');
  private readonly save = button('Export warped', () => this.exportMesh());
  private readonly caption = element('p', { role: 'status' });
  readonly root = element(
    'div',
    { className: 'stack' },
    this.slider,
    element('div', { className: 'row spread' }, this.label, this.readout),
    element('div', { className: 'pairs' }, this.format, this.save),
  );
  private readonly standIn: StandIn;
  private track?: Track;
  /** The score that the user has asked for, if any. The picture follows as fast as it can. */
  private wanted?: number;
  private isQueued = false;

  constructor(
    private readonly app: App,
    private readonly onMove: (score: number | undefined) => void,
  ) {
    this.standIn = new StandIn(app);
    const back = button('Unwarp', () => this.unwarp(), 'primary');
    find('#hint').after(element('div', { id: 'warped', className: 'float' }, this.caption, back));
    this.slider.oninput = () => this.warpTo(this.slider.valueAsNumber);
    app.store.watch(['warped'], ({ warped }) => warped || this.showScore(undefined));
  }

  /** Goes back to the measured shape, with the slider on this track. */
  set(track: Track | undefined): void {
    this.track = track;
    this.root.hidden = !track;
    if (track) Object.assign(this.slider, { min: track.range[0], max: track.range[1] });
    this.label.textContent = track ? `Warp along PC${track.mode + 1}` : '';
    this.unwarp();
  }

  /** Call it whenever the worker fits the mesh anew. */
  forgetMesh(): void {
    this.set(undefined);
    this.standIn.take(undefined);
  }

  private unwarp(): void {
    this.app.store.set({ warped: false });
    this.showScore(undefined);
  }

  private showScore(wanted: number | undefined): void {
    this.wanted = wanted;
    this.save.disabled = wanted === undefined;
    this.onMove(wanted);
    if (!this.track) return;
    const { own, deviation } = this.track;
    const score = wanted ?? own;
    if (wanted === undefined) this.slider.valueAsNumber = own;
    this.readout.textContent = `${figure(score)} (${(score / deviation).toFixed(1)} SD)`;
    this.slider.ariaValueText = this.readout.textContent;
  }

  private warpTo(score: number): void {
    this.showScore(score);
    if (this.isQueued) return;
    this.isQueued = true;
    this.app.client.run('Warping', async (_, job) => {
      this.isQueued = false;
      const { track, wanted, standIn } = this;
      if (!track || wanted === undefined) return;
      try {
        if (!standIn.isReady) standIn.take(await track.cohort.drawing(job));
        const pose = await track.cohort.pose(track.mode, wanted);
        if (this.track !== track || this.wanted === undefined) return;
        const title = element('b', {}, `Warped to ${figure(wanted, 3)} on PC${track.mode + 1}.`);
        this.caption.replaceChildren(title, ' Nothing is measured on this shape.');
        standIn.show(pose);
      } catch (error) {
        this.unwarp();
        throw error;
      }
    });
  }

  private exportMesh(): void {
    const { app, track, wanted } = this;
    if (!track || wanted === undefined) return;
    const stem = nameFor(app, `warped-PC${track.mode + 1}_${figure(wanted, 4)}`);
    const format = this.format.value as MeshFormat;
    app.client.run('Writing the warped mesh', async () => {
      const { name, bytes, warnings } = await track.cohort.exportWarped(track.mode, wanted, stem, format);
      download(bytes, name);
      app.messages.warnOf('warped', warnings);
    });
  }
}
