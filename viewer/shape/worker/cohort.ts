import { transfer } from 'comlink';
import { COHORT_FILES, serializeCohort } from '../../../src/io/cohort/folder.js';
import { namedApart } from '../../../src/io/cohort/names.js';
import type { MeshFormat } from '../../../src/io/index.js';
import { shapeModes } from '../../../src/shape/align.js';
import type { ShapeModes } from '../../../src/shape/types.js';
import type { Written } from '../../worker/exports.js';
import type { Content } from '../../worker/files.js';
import { watch } from '../../worker/job.js';
import type { Drawing, Job } from '../../worker/protocol.js';
import type { Session } from '../../worker/session.js';
import type { CohortView, Fit, FitOptions, Pose } from '../protocol.js';
import { fitTo } from './fit.js';
import { Warper } from './warper.js';

/** The specimens of some files, compared as `tautline shape` compares those of a folder. It never changes a session. */
export class Cohort {
  private readonly model: ShapeModes;
  private fitted?: Warper;

  constructor(
    job: Job,
    contents: Content[],
    private readonly session: () => Session,
  ) {
    const sorted = contents.toSorted((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
    const files = sorted.flatMap((file) => ('specimens' in file ? { path: file.name, specimens: file.specimens } : []));
    this.model = shapeModes(namedApart(files), watch(job));
    if (this.model.modes.length === 0) throw new Error('the specimens all have one shape, so there are no modes');
    for (const { name, unread, warnings } of sorted.filter((file) => 'unread' in file)) {
      this.model.leftOut.push({ id: name, reason: unread });
      this.model.warnings.push(...warnings);
    }
  }

  private get warper(): Warper {
    if (!this.fitted) throw new Error('choose the specimen that this mesh is of');
    return this.fitted;
  }

  view(): CohortView {
    const { ids, scores, varianceShare, modeVariance, outliers, fitBetterMirrored, dimensions, warnings } = this.model;
    const counts = { pointCount: this.model.labels.length, leftOutCount: this.model.leftOut.length };
    const modes = { scores, varianceShare, modeVariance };
    return { ids, ...modes, ...counts, outliers, fitBetterMirrored, dimensions, warnings, files: COHORT_FILES };
  }

  /** Finds the open mesh's place in the cohort, from which it is then warped. */
  fit(job: Job, options: FitOptions): Fit {
    const session = this.session();
    this.fitted = undefined;
    const { warp, ...fit } = fitTo(session, this.model, options, watch(job));
    this.fitted = warp && new Warper(session, warp);
    return { ...fit, scores: warp?.scores };
  }

  drawing(job: Job): Promise<Drawing> {
    return this.warper.drawing(watch(job));
  }

  pose(mode: number, score: number): Pose {
    const pose = this.warper.pose(mode, score);
    return transfer(pose, [pose.positions.buffer, pose.normals.buffer]);
  }

  exportWarped(mode: number, score: number, stem: string, format: MeshFormat): Promise<Written> {
    return this.warper.file(mode, score, stem, format);
  }

  /** One of the cohort's files, or else a zip of them all. */
  async exportTables(name: string): Promise<Uint8Array> {
    const files = serializeCohort(this.model);
    return files[name] ?? (await import('fflate')).zipSync(files);
  }
}
