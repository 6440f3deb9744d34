import { refuse } from '../core/refuse.js';
import { narrowText } from '../core/text.js';
import { readAnyFormat } from '../mesh/detect.js';
import { isCurv, readCurv } from '../mesh/freesurfer.js';
import type { Source } from '../mesh/source.js';
import { isAnnotation, readAnnotation } from './annot.js';
import { readCifti, refuseVolume } from './cifti.js';
import type { ValueSource } from './fit.js';
import { readGifti } from './gifti.js';
import { isLabel, readLabel } from './label.js';
import type { Layer } from './layer.js';
import { readMgh } from './mgh.js';
import { isMgh } from './mgh-header.js';
import { isNifti1, isNifti2 } from './nifti-header.js';

function isGifti({ bytes }: Source): boolean {
  return /^\s*(?=<)[\s\S]*<GIFTI[\s>]/.test(new TextDecoder().decode(bytes.subarray(0, 16384)));
}

/** Reads the formats that are made for values on a brain's vertices. Gives nothing for any other, as for a mesh or text. */
export async function readBrainLayers(source: Source): Promise<Layer[] | undefined> {
  const { bytes, name } = source;
  if (isCurv(bytes)) return [{ name: /(\w+)(\.gz)?$/i.exec(name)?.[1] ?? 'values', values: readCurv(source) }];
  if (isNifti2(bytes)) return readCifti(source);
  if (isNifti1(bytes)) refuseVolume(name);
  if (isMgh(bytes) || /\.mg[hz](\.gz)?$/i.test(name)) return readMgh(source);
  const text = { ...source, bytes: narrowText(bytes) };
  if (isGifti(text)) return readGifti(text);
  if (isAnnotation(source)) return readAnnotation(source);
  return isLabel(text) ? readLabel(text) : undefined;
}

async function readOtherLayers(source: ValueSource): Promise<Layer[]> {
  const mesh = await readAnyFormat(source);
  if (!mesh) return (await import('./columns.js')).readColumns(source, source.mesh && source.mesh.positions.length / 3);
  return Object.entries(mesh.values ?? {}).map(([name, values]) => ({
    name,
    values,
    structure: mesh.structure,
  }));
}

/** Reads a file of any format that has values per vertex. */
export async function readLayers(source: ValueSource): Promise<Layer[]> {
  const layers = (await readBrainLayers(source)) ?? (await readOtherLayers(source));
  return layers.length > 0 ? layers : refuse(source.name, 'the file has no values per vertex');
}
