/** DICOM as a format of scans: headers -> frames -> stacks -> volumes. */
import { TautlineError } from '../../mesh/errors.js';
import { counted } from '../../mesh/wording.js';
import type { Listing, ScanReader, Series } from '../scan/reader.js';
import type { ScanFile } from '../scan/types.js';
import { decodeFrame } from './pixels/decode.js';
import { checkVolume, nameOf, seriesOfVolume } from './series.js';
import { surveyFiles } from './survey.js';
import { sortVolumes, type Volume } from './volumes.js';

function faultOf(volume: Volume): unknown {
  try {
    return checkVolume(volume);
  } catch (error) {
    return error;
  }
}

async function list(files: ScanFile[], { progress, skip, warn }: Listing): Promise<Series[]> {
  const survey = await surveyFiles(files, progress);
  const { volumes, others, localizers } = await sortVolumes(survey, () => progress(1));
  // Nobody should be asked for a series or a spacing, only to hear that none can be read.
  if (volumes.every(faultOf)) {
    for (const volume of volumes) skip(faultOf(volume));
    for (const { error } of survey.damaged) skip(error);
    const cause = 'there are only localizers, the views that a scan is planned on';
    if (volumes.length === 0 && localizers > 0)
      skip(new TautlineError('BAD_FILE', `${nameOf(survey.images.flat())}: ${cause}`));
    return [];
  }
  // A file's name may be the patient's, so these are only counted. One of a known series is named if that is chosen.
  const known = new Set(volumes.map(({ frames }) => frames[0].image.series));
  const lost = survey.damaged.filter(({ series }) => series === undefined || !known.has(series)).length;
  if (lost > 0) warn(`left out: ${counted(lost, 'DICOM file that is', 'DICOM files that are')} damaged or cut short`);
  if (others > 0) warn(`left out: ${counted(others, 'image')} of other series, which make no grey-scale volume`);
  return volumes.map(seriesOfVolume);
}

export const reader: ScanReader = { list, decode: decodeFrame };
