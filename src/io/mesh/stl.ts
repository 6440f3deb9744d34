import type { Mesh } from '../../mesh/types.js';
import { countedVertices } from '../../mesh/wording.js';
import { viewOf } from '../core/bytes.js';
import { atByte, quote, refuse } from '../core/refuse.js';
import { Scanner } from '../core/scanner.js';
import { decodeNarrow } from '../core/text.js';
import { checkTriangleCount, Draft } from './draft.js';
import { type Source, spaceIn, unitIn } from './source.js';

/** Binary STL: a header of 80 bytes, a count, and 50 bytes a facet. */
export function readBinary(source: Source): Mesh {
  const { bytes, name } = source;
  if (bytes.length < 84) refuse(atByte(name, bytes.length), 'the file is cut short: an STL header has 84 bytes');
  const view = viewOf(bytes);
  const held = Math.floor((bytes.length - 84) / 50);
  // Writers that stream leave the count at zero.
  const count = view.getUint32(80, true) || ((bytes.length - 84) % 50 === 0 ? held : 0);
  if (count > held)
    refuse(atByte(name, 80), `the header promises ${count} facets, but the file holds ${held}; is it cut short?`);
  if (count < held) source.onWarning?.(`${name}: left out what follows the ${count} facets that the header states`);
  checkTriangleCount(name, count);
  const draft = new Draft(source, (offset) => atByte(name, offset));
  draft.reserve(3 * count, count);
  for (let face = 0; face < count; face++) {
    for (let corner = 0; corner < 3; corner++) {
      const at = 96 + 50 * face + 12 * corner;
      draft.at = at;
      draft.vertex(view.getFloat32(at, true), view.getFloat32(at + 4, true), view.getFloat32(at + 8, true));
    }
    draft.triangle(3 * face, 3 * face + 1, 3 * face + 2);
  }
  const header = decodeNarrow(bytes.subarray(0, 80));
  return draft.finish({ space: spaceIn(header), unit: unitIn(header) });
}

function readFacet(scanner: Scanner, draft: Draft): void {
  const first = draft.vertexCount;
  while (!scanner.accept('endfacet')) {
    draft.at = scanner.at;
    if (scanner.accept('vertex')) {
      draft.corner(draft.vertexCount);
      draft.vertex(scanner.number(), scanner.number(), scanner.number());
    } else if (!scanner.more()) scanner.refuse('the file is cut short inside a facet');
    else if (scanner.accept('facet')) scanner.refuse('a facet begins before the last one has ended');
    else while (scanner.bytes[scanner.at] > 32) scanner.at++;
  }
  if (draft.vertexCount - first < 3) scanner.refuse(`a facet has ${countedVertices(draft.vertexCount - first)}, not 3`);
  draft.endFace();
}

/** Text STL, with any number of solids. */
export function readText(source: Source): Mesh {
  const scanner = new Scanner(source.bytes, source.name);
  const draft = new Draft(source, (offset) => scanner.place(offset));
  let space: Mesh['space'];
  let isOpen = false;
  while (scanner.more()) {
    if (scanner.accept('facet')) {
      readFacet(scanner, draft);
      isOpen = true;
      continue;
    }
    const start = scanner.at;
    const line = scanner.line();
    if (/^end\s*solid/i.test(line)) isOpen = false;
    else if (/^(vertex|outer|endloop|endfacet)\b/i.test(line))
      scanner.refuse(`${quote(line)} is outside any facet`, start);
    space ??= spaceIn(line);
  }
  if (isOpen) scanner.refuse('the file is cut short: it has no endsolid');
  return draft.finish({ space });
}
