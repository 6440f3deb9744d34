import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseMask, parseRegions, parseValues } from '../../../src/io/index.js';
import { bigEndian } from '../mesh/support.js';

export const FIXTURES = fileURLToPath(new URL('fixtures/', import.meta.url));
export const fixture = (name) => readFileSync(FIXTURES + name);

const plain = (record) => Object.fromEntries(Object.entries(record).map(([name, array]) => [name, [...array]]));
export const valuesOf = async (content, options?) => plain(await parseValues(Buffer.from(content), options));
export const regionsOf = async (content, options?) => plain(await parseRegions(Buffer.from(content), options));
/** The vertices that a mask keeps. */
export const keptBy = async (content, options) =>
  [...(await parseMask(Buffer.from(content), options))].flatMap((kept, vertex) => (kept ? [vertex] : []));

export async function withWarnings(read, content, options?) {
  const warnings = [];
  return { result: await read(content, { ...options, onWarning: (text) => warnings.push(text) }), warnings };
}

export function label(vertices, { positions } = {}, valueAt = () => 0) {
  const rows = vertices.map(
    (v) => `${v}  ${[0, 1, 2].map((k) => positions?.[3 * v + k] ?? 0).join('  ')} ${valueAt(v)}\n`,
  );
  return `#!ascii label  , from subject a vox2ras=TkReg\n${vertices.length}\n${rows.join('')}`;
}

const text = (name) => Buffer.concat([bigEndian([4, name.length + 1]), Buffer.from(`${name}\0`)]);

/** `entries` are a key, a name and an amount of red. `reds` has each vertex's. */
export function annotation(reds, entries, { old = false, order = [...reds.keys()] } = {}) {
  const head = old
    ? [bigEndian([4, 1, entries.length]), text('a.txt')]
    : [bigEndian([4, 1, -2, 99]), text('a.txt'), bigEndian([4, entries.length])];
  const rows = entries.flatMap(([key, name, red]) => [
    ...(old ? [] : [bigEndian([4, key])]),
    text(name),
    bigEndian([4, red, 0, 0, 0]),
  ]);
  return Buffer.concat([
    bigEndian([4, reds.length, ...order.flatMap((vertex) => [vertex, reds[vertex]])]),
    ...head,
    ...rows,
  ]);
}

/** Each array is an intent, a name and its numbers. */
export function gifti(arrays, { structure = 'Invalid', labels = {} } = {}) {
  const note = (name, value) => `<MetaData><MD><Name>${name}</Name><Value>${value}</Value></MD></MetaData>`;
  const table = Object.entries(labels).map(([key, name]) => `<Label Key="${key}"><![CDATA[${name}]]></Label>`);
  const data = arrays.map(
    ([intent, name, numbers]) =>
      `<DataArray Intent="NIFTI_INTENT_${intent}" Dimensionality="1" Dim0="${numbers.length}" Encoding="ASCII">${note('Name', name)}<Data>${numbers.join(' ')}</Data></DataArray>`,
  );
  return `<GIFTI>${note('AnatomicalStructurePrimary', structure)}<LabelTable>${table.join('')}</LabelTable>${data.join('')}</GIFTI>`;
}
