/** De-identifies one file: PS3.15, E.1.1. */
import { optionsOf } from '../../mesh/door.js';
import { gunzipIfNeeded } from '../core/gzip.js';
import { checkSize, refuse } from '../core/refuse.js';
import { filesOf } from '../scan/files.js';
import { checkAnonymizing } from './anonymize-options.js';
import { clean, UTF8 } from './clean.js';
import type { DataElement, DataSet, Encoding } from './data-set.js';
import { isDirectory, parseDicom, trueSyntax } from './file.js';
import { pseudonymsOf } from './pseudonyms.js';
import { SLICE_CLASSES } from './survey.js';
import { isPixelTag, Tag } from './tags.js';
import type { AnonymizeDicomOptions } from './types.js';
import { dataSetOf, serializeDicom, textElement } from './write.js';

/** PS3.16, CID 7050. */
const METHODS = {
  basic: ['113100', 'Basic Application Confidentiality Profile'],
  keep: ['113106', 'Retain Longitudinal Temporal Information Full Dates Option'],
  shift: ['113107', 'Retain Longitudinal Temporal Information Modified Dates Option'],
};

/** The attributes that say what was done. */
function recordOf(source: DataSet, dates: AnonymizeDicomOptions['dates'], encoding: Encoding): DataElement[] {
  const methods = dates === undefined ? [METHODS.basic] : [METHODS.basic, METHODS[dates === 'keep' ? dates : 'shift']];
  const items = methods.map(([value, meaning]) => {
    const code = [
      textElement(Tag.CodeValue, 'SH', value),
      textElement(Tag.CodingSchemeDesignator, 'SH', 'DCM'),
      textElement(Tag.CodeMeaning, 'LO', meaning),
    ];
    return dataSetOf(code, encoding);
  });
  const before = source.code(Tag.LongitudinalTemporalInformationModified);
  const isModified = dates !== 'keep' || before === 'MODIFIED';
  const state = dates === undefined || before === 'REMOVED' ? 'REMOVED' : isModified ? 'MODIFIED' : 'UNMODIFIED';
  return [
    textElement(Tag.PatientIdentityRemoved, 'CS', 'YES'),
    textElement(Tag.DeidentificationMethod, 'LO', 'Tautline: DICOM PS3.15 Basic Profile'),
    { tag: Tag.DeidentificationMethodCodeSequence, vr: 'SQ', value: new Uint8Array(0), items },
    textElement(Tag.LongitudinalTemporalInformationModified, 'CS', state),
  ];
}

/** Few files say whether they have text in their pixels. Slices from a scanner have none, and other pictures often do. */
function burnedIn(set: DataSet): string | undefined {
  const stated = set.code(Tag.BurnedInAnnotation)?.toUpperCase();
  if (stated === 'YES') return 'text is burned into the pixels, and may name the patient';
  if (stated === 'NO' || !set.elements.some(({ tag }) => isPixelTag(tag))) return undefined;
  const isCapture = set.codes(Tag.ImageType).some((code) => /SCREEN|SECONDARY/.test(code));
  const isSlice = SLICE_CLASSES.test(set.code(Tag.SOPClassUID) ?? '') && !isCapture;
  return isSlice ? undefined : 'images of this kind often have text burned into the pixels, which may name the patient';
}

/** Old files draw an overlay in the spare bits of the pixels. */
function hasOverlayInPixels(set: DataSet): boolean {
  return set.elements.some(
    ({ tag }) => (tag & 0xff01_ffff) === Tag.OverlayBitsAllocated && (set.number(tag, 'US') ?? 1) > 1,
  );
}

function warningsOf(set: DataSet): string[] {
  return [
    burnedIn(set),
    hasOverlayInPixels(set) && 'an overlay is burned into the spare bits of the pixels, and may name the patient',
    set.code(Tag.RecognizableVisualFeatures) === 'YES' && 'the patient can be recognized from the pixels',
    (set.get(Tag.ContentSequence) || set.get(Tag.EncapsulatedDocument)) &&
      'the content of a report or document is replaced by dummy values',
  ].filter((warning) => typeof warning === 'string');
}

export async function anonymize(
  input: Uint8Array | ArrayBuffer | Blob,
  given: AnonymizeDicomOptions,
): Promise<Uint8Array> {
  const options = optionsOf(given);
  checkAnonymizing(options);
  const { key = '', dates, patientName, onWarning } = options;
  const [{ name, size, read }] = filesOf([input as Blob], options.name ?? 'file');
  checkSize(name, size);
  const file = parseDicom(gunzipIfNeeded(await read(0, size), name), name);
  if (isDirectory(file)) refuse(name, 'a DICOMDIR lists the old names of patients and files; leave it out');
  const source = file.dataSet;
  const pseudonyms = await pseudonymsOf(key);
  const recodes = /[^ -~]/.test(patientName ?? '');
  const { elements, encoding } = await clean(source, { name, pseudonyms, dates, recodes, characterSets: [] });
  // Patients stay apart, as an archive needs them to.
  const patient = source.codes(Tag.PatientID).join('\\') || source.codes(Tag.PatientName).join('\\');
  const added = [textElement(Tag.PatientID, 'LO', await pseudonyms.patientId(patient))];
  added.push(...recordOf(source, dates, encoding));
  if (patientName !== undefined) added.push(textElement(Tag.PatientName, 'PN', patientName));
  if (recodes) added.push(textElement(Tag.SpecificCharacterSet, 'CS', UTF8));
  const others = elements.filter(({ tag }) => !added.some((element) => element.tag === tag));
  const bytes = serializeDicom(dataSetOf([...others, ...added], encoding), trueSyntax(file, name));
  for (const warning of warningsOf(source)) onWarning?.(warning);
  return bytes;
}
