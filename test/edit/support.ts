import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { expect } from 'vitest';
import { Editor, Surface } from '../../src/index.js';
import { createDocument, parseDocument, serializeDocument } from '../../src/io/document/index.js';
import { at } from '../curve/fixtures.js';
import { grid } from '../support/meshes.js';

const isValid = new Ajv({ strict: true }).compile(JSON.parse(readFileSync('docs/paths.schema.json', 'utf8')));

export const sheet = new Surface(grid(10, 10));
export const box = (low, high) => [at(low, low), at(high, low), at(high, high), at(low, high)];
export const near = (value) => expect.closeTo(value, 9);
export const lengthsOf = (editor) => editor.curves.map(({ id }) => editor.lengths(id).total);

/** The work as a file that fits the schema, read again. */
export function documentOf(editor, options) {
  const text = serializeDocument(createDocument(editor.original.mesh, 'mesh', editor.exportWork(options)));
  expect(isValid(JSON.parse(text))).toBe(true);
  return parseDocument(text);
}

export const reloaded = (editor) => Editor.restore(editor.original, JSON.parse(JSON.stringify(editor.save())));

export function imported(surface, document, options) {
  const editor = new Editor(surface);
  return { editor, ...editor.importWork(document, options) };
}
