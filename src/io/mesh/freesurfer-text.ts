import type { Mesh } from '../../mesh/types.js';
import { counted } from '../../mesh/wording.js';
import { Scanner } from '../core/scanner.js';
import { structureInName } from './anatomy.js';
import { Draft } from './draft.js';
import type { Source } from './source.js';

/**
 * The .asc that `mris_convert` writes: two counts, then a row for each vertex and each face. A row ends in a flag,
 * which FreeSurfer sets on what it has ripped out, but in which FSL and others store regions and values.
 */
export function read(source: Source): Mesh {
  const scanner = new Scanner(source.bytes, source.name, true);
  const draft = new Draft(source, (offset) => scanner.place(offset));
  const [vertices, faces] = [scanner.count('the number of vertices'), scanner.count('the number of faces')];
  scanner.checkRoom(vertices + faces, 6, 'vertices and faces');
  const row = new Float64Array(4);
  const readRow = (what: string): void => {
    if (!scanner.more()) scanner.refuse('the file is cut short: it has fewer rows than its header states');
    draft.at = scanner.at;
    for (let k = 0; k < 3; k++) row[k] = scanner.numberOnLine(what);
    row[3] = scanner.moreOnLine() ? scanner.number() : 0;
    if (scanner.moreOnLine()) scanner.refuse('a row has more than four numbers');
  };
  const flag = new Float64Array(vertices);
  for (let vertex = 0; vertex < vertices; vertex++) {
    readRow('the vertex is whole');
    draft.vertex(row[0], row[1], row[2]);
    flag[vertex] = row[3];
  }
  let flaggedFaces = 0;
  for (let face = 0; face < faces; face++) {
    readRow('the face is whole');
    draft.triangle(row[0], row[1], row[2]);
    if (row[3] !== 0) flaggedFaces++;
  }
  if (scanner.more()) scanner.refuse('the file holds more than its header states');
  if (flaggedFaces > 0) {
    source.onWarning?.(
      `${source.name}: ${counted(flaggedFaces, 'face is', 'faces are')} flagged, perhaps as ripped out; paths may cross there`,
    );
  }
  return draft.finish({
    space: 'RAS',
    structure: structureInName(source.name),
    values: flag.some((value) => value !== 0) ? { flag } : undefined,
  });
}
