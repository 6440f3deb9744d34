import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { refuse } from '../../io/core/refuse.js';
import { parseHeader } from '../../io/dicom/file.js';
import { anonymizeDicom } from '../../io/dicom/index.js';
import { pseudonymsOf } from '../../io/dicom/pseudonyms.js';
import { Tag } from '../../io/dicom/tags.js';
import type { AnonymizeDicomOptions } from '../../io/dicom/types.js';
import { counted } from '../../mesh/wording.js';
import { readBytes, writeWhole } from '../files.js';
import {
  ANONYMOUS,
  entriesOf,
  instancesAt,
  isWithin,
  leaveOut,
  makeFolder,
  pathOf,
  type Reporter,
  type Uids,
  uidsOf,
} from './folders.js';

export type Anonymizing = Pick<AnonymizeDicomOptions, 'key' | 'dates' | 'patientName'>;

/** Writes de-identified files into a folder, and sums up their warnings by series. */
export class Anonymizer {
  readonly #folder: string;
  readonly #options: Anonymizing;
  readonly #reporter: Reporter;
  readonly #warnings = new Map<string, number>();
  readonly #patients = new Set<string | undefined>();

  constructor(folder: string, options: Anonymizing, reporter: Reporter) {
    this.#folder = folder;
    this.#options = options;
    this.#reporter = reporter;
  }

  /** Where the instance that had these UIDs goes. */
  async pathOf(old: Uids): Promise<string> {
    const { uid } = await pseudonymsOf(this.#options.key);
    const [study, series, instance] = await Promise.all([old.study, old.series, old.instance].map(uid));
    return pathOf(this.#folder, { study, series, instance }, ANONYMOUS);
  }

  /** Gives whether a file was written: one that cannot be de-identified is left out, and so is a copy. */
  async add(source: Uint8Array, name: string): Promise<boolean> {
    const warnings: string[] = [];
    const options = { ...this.#options, name, onWarning: (warning: string) => warnings.push(warning) };
    const bytes = await anonymizeDicom(source, options).catch((error) => leaveOut(error, this.#reporter));
    if (!bytes) return false;
    const { dataSet } = parseHeader(bytes, name, true);
    const first = pathOf(this.#folder, uidsOf(dataSet), ANONYMOUS);
    let path = first;
    // Careless programs give different slices one UID.
    for (let n = 2; existsSync(path); n++) {
      if (Buffer.compare(await readBytes(path), bytes) === 0) return false;
      path = first.replace(/\.dcm$/, `-${n}.dcm`);
    }
    await makeFolder(dirname(path));
    await writeWhole(path, bytes);
    this.#patients.add(dataSet.code(Tag.PatientID));
    for (const line of warnings.map((warning) => `${dirname(path)}: ${warning}`))
      this.#warnings.set(line, (this.#warnings.get(line) ?? 0) + 1);
    return true;
  }

  finish(): void {
    for (const [line, count] of this.#warnings) this.#reporter.warn(`${line} (${counted(count, 'file')})`);
    if (this.#options.patientName && this.#patients.size > 1)
      this.#reporter.warn(`${this.#patients.size} patients now have one name; only their Patient IDs tell them apart`);
  }
}

/** Gives the number of files written. */
export async function anonymizeTree(
  source: string,
  folder: string,
  options: Anonymizing,
  reporter: Reporter,
): Promise<number> {
  if (await isWithin(folder, source)) refuse(folder, `it lies in the source ${source}; choose a folder outside it`);
  if ((await entriesOf(folder)).length > 0)
    refuse(folder, 'it is not empty, and what it holds could be shared by mistake; choose a new folder');
  const anonymizer = new Anonymizer(folder, options, reporter);
  let written = 0;
  try {
    for await (const { bytes, name } of instancesAt(source, reporter)) if (await anonymizer.add(bytes, name)) written++;
  } finally {
    anonymizer.finish();
  }
  return written;
}
