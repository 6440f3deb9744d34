import type { Mesh } from '../../../src/index.js';
import { encodeLines } from '../../../src/io/core/text.js';
import type { Column } from '../../../src/io/fields/columns.js';
import { type ValueFormat, writeColumns } from '../../../src/io/fields/values.js';
import { csvRow } from '../../../src/io/study/results.js';
import { type Spectrum, spectrum } from '../../../src/shape/spectrum/spectrum.js';
import { watch } from '../../worker/job.js';
import type { Job, MeshInfo } from '../../worker/protocol.js';
import type { Session } from '../../worker/session.js';
import type { Exported } from '../../worker/study.js';
import { layerOfMode, type SpectrumView } from '../protocol.js';

/** Bytes. A tab that takes much more is closed by its browser, with no word of why. */
const MEMORY = 2e9;

/** The spectrum of the open surface, under its weld and mask but without its cuts. */
export class Modes {
  private readonly mesh: Mesh;
  private readonly found: Spectrum;

  constructor(
    job: Job,
    count: number | undefined,
    private readonly session: () => Session,
  ) {
    const { editor, subject } = session();
    this.mesh = subject.mesh;
    this.found = spectrum(editor.original, { ...watch(job), count, memory: MEMORY });
  }

  view(): SpectrumView {
    const { eigenvalues, area, pieces } = this.found;
    return { eigenvalues: [...eigenvalues], area, pieces };
  }

  /** Lists a mode among the mesh's values. `reach` is its largest, rounded. */
  list(mode: number): { info: MeshInfo; reach: number } {
    const [name, values] = [layerOfMode(mode), this.found.modes[mode]];
    this.session().subject.layers.set(name, { name, values, regions: [] });
    const largest = values.reduce((most, value) => Math.max(most, value || 0), 0);
    return { info: this.session().info, reach: Number(largest.toPrecision(3)) };
  }

  /** Takes the modes from among the values. */
  withdraw(): MeshInfo {
    for (const mode of this.found.modes.keys()) this.session().subject.layers.delete(layerOfMode(mode));
    return this.session().info;
  }

  async exportModes(format: ValueFormat): Promise<Exported> {
    const warnings: string[] = [];
    const columns = this.found.modes.map((values, mode): Column => [`mode${mode}`, values]);
    const bytes = await writeColumns(this.mesh, columns, format, { onWarning: (text) => warnings.push(text) });
    return { bytes, warnings };
  }

  /** In the unit that is on screen. */
  exportEigenvalues(unit: string, scale: number): Exported {
    const { eigenvalues, area } = this.view();
    const rows = eigenvalues.map((value, mode) => [mode, value / scale ** 2, unit && `1/${unit}^2`, value * area]);
    return { bytes: encodeLines([['mode', 'eigenvalue', 'unit', 'timesArea'], ...rows].map(csvRow)), warnings: [] };
  }
}
