/** The studies and series of a folder, from the headers of its files. */
import { refuse } from '../../io/core/refuse.js';
import type { DataSet } from '../../io/dicom/data-set.js';
import { Expander } from '../../io/dicom/expander.js';
import { isDirectory, readHeader } from '../../io/dicom/file.js';
import { seriesOf } from '../../io/dicom/image.js';
import { Tag } from '../../io/dicom/tags.js';
import { decodeDicomText } from '../../io/dicom/text.js';
import { filesOf, naturalOrder } from '../../io/scan/files.js';
import { list } from '../../io/scan/list.js';
import type { ScanFile, ScanInfo } from '../../io/scan/types.js';
import { TautlineError } from '../../mesh/errors.js';
import { filesAt } from '../scan-disk.js';
import { leaveOut, type Reporter } from './folders.js';

/** What is shown of a study and of a series, on disk or in an archive. */
export const STUDY_FIELDS = {
  patientName: Tag.PatientName,
  patientId: Tag.PatientID,
  date: Tag.StudyDate,
  description: Tag.StudyDescription,
  uid: Tag.StudyInstanceUID,
};
export const SERIES_FIELDS = {
  number: Tag.SeriesNumber,
  modality: Tag.Modality,
  description: Tag.SeriesDescription,
  uid: Tag.SeriesInstanceUID,
};
const LONGEST_FIELD = 512;

export interface ListedSeries extends Record<keyof typeof SERIES_FIELDS, string> {
  files: number;
  /** One of its files, to show the tags of. */
  file: string;
  /** What `readScan` offers of it. */
  volumes: ScanInfo[];
}

export interface ListedStudy extends Record<keyof typeof STUDY_FIELDS, string> {
  series: ListedSeries[];
}

function fieldsOf<Key extends string>(set: DataSet, tags: Record<Key, number>): Record<Key, string> {
  const entries = Object.entries<number>(tags).map(([key, tag]) => {
    const value = set.get(tag)?.value.subarray(0, LONGEST_FIELD) ?? new Uint8Array(0);
    const vr = tag === Tag.PatientName ? 'PN' : 'LO';
    return [key, decodeDicomText(value, vr, set.codes(Tag.SpecificCharacterSet)).trim()];
  });
  return Object.fromEntries(entries);
}

/** None where the files hold no scan, as when they are all reports. */
async function volumesOf(files: ScanFile[], onProgress: (share: number) => void): Promise<ScanInfo[]> {
  try {
    return await list(files, { onProgress });
  } catch (error) {
    if (error instanceof TautlineError) return [];
    throw error;
  }
}

export async function listStudies(path: string, reporter: Reporter): Promise<ListedStudy[]> {
  const files = filesOf(await filesAt(path, { onWarning: reporter.fail }));
  const volumes = await volumesOf(files, (share) => reporter.progress?.(share / 2));
  const studies = new Map<string, ListedStudy>();
  const allSeries = new Map<string, ListedSeries>();
  const add = (set: DataSet, file: string): void => {
    const fields = fieldsOf(set, STUDY_FIELDS);
    const [studyKey, id] = [JSON.stringify([fields.uid, fields.patientId]), seriesOf(set)];
    const study = studies.get(studyKey) ?? { ...fields, series: [] };
    studies.set(studyKey, study);
    let series = allSeries.get(studyKey + id);
    if (!series) {
      const own = volumes.filter((volume) => volume.id.replace(/#\d+$/, '') === id);
      series = { ...fieldsOf(set, SERIES_FIELDS), files: 0, file, volumes: own };
      allSeries.set(studyKey + id, series);
      study.series.push(series);
    }
    series.files++;
  };
  const expander = new Expander();
  for (const [k, file] of files.entries()) {
    reporter.progress?.((1 + k / files.length) / 2);
    try {
      const header = await readHeader(await expander.plain(file));
      if (header?.damage) throw new TautlineError('BAD_FILE', header.damage);
      if (header && !isDirectory(header)) add(header.dataSet, file.name);
    } catch (error) {
      leaveOut(error, reporter);
    }
  }
  if (studies.size === 0) refuse(path, 'there is no DICOM instance; for a disc, name its folder');
  for (const { series } of studies.values()) series.sort((a, b) => naturalOrder(a.number, b.number));
  return [...studies.values()].sort((a, b) => naturalOrder(a.patientId, b.patientId) || naturalOrder(a.date, b.date));
}
