/** NIfTI-1 and NIfTI-2, as one file or as a .hdr and .img pair, and the Analyze 7.5 pairs that they grew from. */
import type { Vec3 } from '../../mesh/types.js';
import { LABEL_INTENT, NIFTI_HEADER_SIZES, NIFTI_TYPES, NiftiFields } from '../core/nifti-fields.js';
import { refuse } from '../core/refuse.js';
import { baseName } from './files.js';
import { type Part, seriesOf } from './grid.js';
import { analyzeGeometry, niftiGeometry } from './nifti-geometry.js';
import { openWhole } from './packing.js';
import type { Listing, Series } from './reader.js';
import { isNiftiHeader, niftiKindOf } from './signatures.js';
import type { ScanFile } from './types.js';
import { listEach } from './volumes.js';

const COLOUR_TYPES = [128, 2304];
const PAIR_ENDING = /\.(hdr|img)(\.gz)?$/i;

/** The other file of a pair. Either may be gzipped, and the endings may be in capitals. */
async function partnerOf(file: ScanFile, ending: string, listing: Listing): Promise<ScanFile> {
  const stem = baseName(file.name).replace(PAIR_ENDING, '');
  const names = [ending, `${ending}.gz`, ending.toUpperCase()].map((end) => `${stem}.${end}`);
  return Promise.any(names.map((name) => listing.beside(file, name))).catch(({ errors }) => Promise.reject(errors[0]));
}

function sizesOf(fields: NiftiFields, name: string): { size: Vec3; volumes: number } {
  const [axes, ...lengths] = fields.list('dim', 8);
  // Some programs leave 0 in the axes after the third.
  const counts = lengths.map((length, axis) => (axis >= axes || (axis > 2 && length === 0) ? 1 : length));
  if (axes < 1 || axes > 7 || counts.some((count) => count < 1)) refuse(name, 'the sizes in its header are damaged');
  return { size: counts.slice(0, 3) as Vec3, volumes: counts.slice(3).reduce((product, count) => product * count) };
}

async function pairedPart(header: ScanFile, skip: number, listing: Listing): Promise<Part> {
  const file = await partnerOf(header, 'img', listing);
  // Bare voxels may begin with any bytes, so only the name can tell.
  return { file, packing: /\.gz$/i.test(file.name) ? 'deflate' : 'raw', start: 0, skip };
}

async function listFile(file: ScanFile, listing: Listing): Promise<Series[]> {
  const { name } = file;
  const { head, packing } = await openWhole(file, NIFTI_HEADER_SIZES[2]);
  if (!isNiftiHeader(head)) refuse(name, 'this does not begin with a whole NIfTI header');
  const fields = NiftiFields.of(head);
  const kind = niftiKindOf(head);
  const code = fields.get('datatype');
  if (COLOUR_TYPES.includes(code)) refuse(name, 'its voxels are colours; convert it to grey');
  const type = NIFTI_TYPES[code] ?? refuse(name, `the data type ${code} is not supported`);
  const { size, volumes } = sizesOf(fields, name);
  const offset = fields.get('dataStart');
  if (!Number.isSafeInteger(offset) || offset < 0) refuse(name, `the voxels cannot start at byte ${offset}`);
  const skip = Math.max(offset, NIFTI_HEADER_SIZES[fields.version] + 4);
  const part = kind === 'single' ? { file, packing, start: 0, skip } : await pairedPart(file, offset, listing);
  const geometry = kind === 'analyze' ? analyzeGeometry(fields) : niftiGeometry(fields, size);
  const { little } = fields;
  const series = seriesOf({ name, size, volumes, type, little, ...fields.scaling(), geometry, parts: [part] });
  const isLabels = kind !== 'analyze' && fields.get('intent') === LABEL_INTENT;
  return isLabels ? series.map((volume) => ({ ...volume, labels: {} })) : series;
}

export async function list(files: ScanFile[], listing: Listing): Promise<Series[]> {
  const isData = ({ name }: ScanFile): boolean => /\.img(\.gz)?$/i.test(name);
  const stemOf = ({ name }: ScanFile): string => name.replace(PAIR_ENDING, '');
  const headed = new Set(files.filter((file) => !isData(file)).map(stemOf));
  return listEach(files, listing, async (file) => {
    if (!isData(file)) return listFile(file, listing);
    return headed.has(stemOf(file)) ? [] : listFile(await partnerOf(file, 'hdr', listing), listing);
  });
}
