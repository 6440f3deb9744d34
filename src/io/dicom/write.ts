/** Writes data sets back. Each keeps the encoding that it had, so no value's bytes need to change. */
import { deflateSync } from 'fflate';
import { joinBytes, viewOf } from '../core/bytes.js';
import { type DataElement, DataSet, type Encoding } from './data-set.js';
import { UNDEFINED_LENGTH } from './elements.js';
import { LONG_VRS } from './recognise.js';
import { DEFLATED } from './syntaxes.js';
import { Tag } from './tags.js';

/** Tautline's own, made from a UUID. */
const IMPLEMENTATION = '2.25.174425533051495365119180712962658855534';
const META: Encoding = { explicit: true, little: true };
const utf8 = new TextEncoder();

/** Values have an even length. */
export function padded(value: Uint8Array, vr: string): Uint8Array {
  return value.length % 2 === 0 ? value : joinBytes([value, Uint8Array.of(vr === 'UI' ? 0 : 32)]);
}

export function textElement(tag: number, vr: string, text: string): DataElement {
  return { tag, vr, value: padded(utf8.encode(text), vr) };
}

export function dataSetOf(elements: DataElement[], encoding: Encoding): DataSet {
  const set = new DataSet(encoding);
  for (const element of elements) set.elements.push(element);
  set.elements.sort((a, b) => a.tag - b.tag);
  return set;
}

function headOf(tag: number, stated: string, length: number, { explicit, little }: Encoding): Uint8Array {
  // PS3.5, 6.2.2: a value that has outgrown a length of two bytes becomes UN.
  const vr = length > 0xffff && !LONG_VRS.has(stated) ? 'UN' : stated;
  const statesVr = explicit && tag < Tag.Item;
  const bytes = new Uint8Array(statesVr && LONG_VRS.has(vr) ? 12 : 8);
  const view = viewOf(bytes);
  view.setUint16(0, tag >>> 16, little);
  view.setUint16(2, tag & 0xffff, little);
  if (statesVr) bytes.set([vr.charCodeAt(0), vr.charCodeAt(1)], 4);
  if (statesVr && !LONG_VRS.has(vr)) view.setUint16(6, length, little);
  else view.setUint32(bytes.length - 4, length, little);
  return bytes;
}

function addElements({ elements, encoding }: DataSet, parts: Uint8Array[]): Uint8Array[] {
  for (const { tag, vr, value, items, fragments } of elements) {
    if (!items && !fragments) {
      parts.push(headOf(tag, vr, value.length, encoding), value);
      continue;
    }
    parts.push(headOf(tag, vr, UNDEFINED_LENGTH, encoding));
    const inner = { explicit: false, little: encoding.little || (vr === 'UN' && !fragments) };
    if (fragments) parts.push(value);
    for (const item of items ?? []) {
      parts.push(headOf(Tag.Item, '', UNDEFINED_LENGTH, inner));
      addElements(item, parts).push(headOf(Tag.ItemDelimitationItem, '', 0, inner));
    }
    parts.push(headOf(Tag.SequenceDelimitationItem, '', 0, inner));
  }
  return parts;
}

/** A file with a blank preamble, and a meta header that says only what it must. */
export function serializeDicom(dataSet: DataSet, syntax: string): Uint8Array {
  const meta = [
    { tag: Tag.FileMetaInformationVersion, vr: 'OB', value: Uint8Array.of(0, 1) },
    textElement(Tag.MediaStorageSOPClassUID, 'UI', dataSet.code(Tag.SOPClassUID) ?? ''),
    textElement(Tag.MediaStorageSOPInstanceUID, 'UI', dataSet.code(Tag.SOPInstanceUID) ?? ''),
    textElement(Tag.TransferSyntaxUID, 'UI', syntax),
    textElement(Tag.ImplementationClassUID, 'UI', IMPLEMENTATION),
  ];
  const group = joinBytes(addElements(dataSetOf(meta, META), []));
  const length = new Uint8Array(4);
  viewOf(length).setUint32(0, group.length, true);
  const lengthHead = headOf(Tag.FileMetaInformationGroupLength, 'UL', 4, META);
  const start = [new Uint8Array(128), utf8.encode('DICM'), lengthHead, length, group];
  if (syntax !== DEFLATED) return joinBytes(addElements(dataSet, start));
  const body = deflateSync(joinBytes(addElements(dataSet, [])));
  return joinBytes([...start, body, new Uint8Array(body.length % 2)]);
}
