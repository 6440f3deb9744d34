/** Reads the headers of many files, and keeps only what sorting them needs. */
import { TautlineError } from '../../mesh/errors.js';
import type { ScanFile } from '../scan/types.js';
import { Expander } from './expander.js';
import { type DicomHeader, readHeader } from './file.js';
import { type Frame, framesOf } from './frames.js';
import { CUT_SHORT, imageOf, seriesOf } from './image.js';
import { Tag } from './tags.js';

/** The classes of CT, MR and PET images, plain and enhanced. */
export const SLICE_CLASSES = /^1\.2\.840\.10008\.5\.1\.4\.1\.1\.(2|2\.[12]|4|4\.[14]|128|128\.1|130)$/;

/** A file whose header cannot be read to its pixels. */
export interface DamagedFile {
  error: TautlineError;
  /** What it belongs to and what it is, if the damage comes after they are stated. */
  series?: string;
  instance?: string;
}

export interface Survey {
  /** The frames of each file that has any. */
  images: Frame[][];
  damaged: DamagedFile[];
}

/** A file that ends between two elements is sound to look at, but an image must have pixels. */
export function lacksPixels({ meta, dataSet }: DicomHeader): boolean {
  const kind = dataSet.code(Tag.SOPClassUID) ?? meta.code(Tag.MediaStorageSOPClassUID);
  return kind === undefined || SLICE_CLASSES.test(kind) || dataSet.get(Tag.BitsAllocated) !== undefined;
}

function add(survey: Survey, file: ScanFile, header: DicomHeader): void {
  const { dataSet, pixels, damage } = header;
  if (pixels) survey.images.push(framesOf(imageOf(file, header, pixels), dataSet));
  else if (damage || lacksPixels(header)) {
    survey.damaged.push({
      error: new TautlineError('BAD_FILE', damage ?? `${file.name}: it has no pixel data, or ${CUT_SHORT}`),
      series: dataSet.get(Tag.SeriesInstanceUID) && seriesOf(dataSet),
      instance: dataSet.code(Tag.SOPInstanceUID),
    });
  }
}

/** Files with no image, such as reports and a DICOMDIR, are passed over. */
export async function surveyFiles(files: readonly ScanFile[], progress: (share: number) => void): Promise<Survey> {
  const survey: Survey = { images: [], damaged: [] };
  const expander = new Expander();
  for (const [k, given] of files.entries()) {
    progress(k / files.length);
    try {
      const file = await expander.plain(given);
      const header = await readHeader(file);
      if (header) add(survey, file, header);
    } catch (error) {
      if (!(error instanceof TautlineError)) throw error;
      survey.damaged.push({ error });
    }
  }
  return survey;
}
