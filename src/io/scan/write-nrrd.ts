import { meanStepZ } from '../../scan/placement.js';
import { encodeLines } from '../core/text.js';
import type { EvenScan } from './even.js';
import { knownModality } from './modality.js';
import { storedTypeOf } from './stored.js';

const FLOAT_NAMES: Record<string, string> = { float32: 'float', float64: 'double' };

/** The pairs by which 3D Slicer knows a segmentation. */
function segmentLines({ labels = {}, size }: EvenScan): string[] {
  const named = Object.entries(labels).filter(([label]) => Number.isInteger(Number(label)));
  return named.flatMap(([label, name], k) => [
    `Segment${k}_Extent:=${size.map((length) => `0 ${length - 1}`).join(' ')}`,
    `Segment${k}_ID:=Segment_${label}`,
    `Segment${k}_LabelValue:=${label}`,
    `Segment${k}_Layer:=0`,
    `Segment${k}_Name:=${String(name)
      .replaceAll('\\', '\\\\')
      .replace(/\p{Cc}/gu, ' ')}`,
  ]);
}

/** The header of an attached NRRD file with gzipped data. */
export function nrrdHeader(scan: EvenScan): Uint8Array {
  const { placement, size, labels } = scan;
  const type = storedTypeOf(scan.type);
  const modality = knownModality(scan.modality);
  const steps = [placement.stepX, placement.stepY, meanStepZ(placement)];
  return encodeLines([
    'NRRD0004',
    `type: ${FLOAT_NAMES[type] ?? type}`,
    'dimension: 3',
    'space: left-posterior-superior',
    `sizes: ${size.join(' ')}`,
    `space directions: ${steps.map((step) => `(${step.join(',')})`).join(' ')}`,
    'kinds: domain domain domain',
    'endian: little',
    'encoding: gzip',
    'space units: "mm" "mm" "mm"',
    `space origin: (${placement.origins[0].join(',')})`,
    ...(modality ? [`modality:=${modality}`] : []),
    ...segmentLines(scan),
    ...(labels ? ['Segmentation_MasterRepresentation:=Binary labelmap'] : []),
    '',
  ]);
}
