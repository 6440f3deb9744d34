// What the names in a table's header say about its columns.
import type { Collector } from './collector.js';
import { COMMENT, type Row } from './rows.js';
import type { Space } from './types.js';

export interface Columns {
  /** Those of x, y and z, of x and y alone, or the one of vertex numbers. */
  place: number[];
  label?: number;
  /** The column in which 0 marks a point that has not been placed. */
  defined?: number;
  space?: Space;
  /** The unit that the header gives the coordinates, as it is spelled there. */
  unit?: string;
  /** The header's name for each column, in lower-case words. */
  names?: string[];
}

/** Tells the columns from a header's names, if it can. */
export type ColumnFinder = (names: string[], line: number, file: Collector) => Columns | undefined;

export const ADD_HEADER = 'add a header such as "label,x,y,z" or "label,vertex"';

/** Best first. */
const LABELS = [
  /^(label|name)s?$/,
  / (label|name)$/,
  /^(landmark|lm|marker|fiducial|point)s?$/,
  /^(|.* )(id|index|idx|number|no|nr|n)$|^$/,
];
const VERTEX = /^(vertex|vertices|vert|vtx|vid|node)( ?(id|index|idx|number|num|no|nr)s?)?$/;
const AXES: [letters: string[], space?: Space][] = [
  [['x', 'y', 'z']],
  [['l', 'p', 's'], 'LPS'],
  [['r', 'a', 's'], 'RAS'],
];

const FUSED_AXIS = /^(?:([xyz])(coord[a-z]*|pos[a-z]*|mm)|(coord[a-z]*|pos[a-z]*|point|p)([xyz]))$/;

/** A name in lower-case words, without its unit: `posX (mm)` gives `pos x`. */
function wordsOf(name: string): string {
  const spaced = name.replace(/[([][^()[\]]*[)\]]/g, ' ').replace(/([a-z])([A-Z])|([XYZ])([A-Z][a-z])/g, '$1$3 $2$4');
  return (spaced.toLowerCase().match(/\p{L}+|\d+/gu) ?? []).join(' ').replace(FUSED_AXIS, '$1$3 $2$4');
}

/** The names in a row, which may be a comment such as `# x y z` or `# columns = id,x,y,z`. */
export function namesIn({ cells, isComment }: Row, spaced: boolean): string[] {
  const [first, ...rest] = cells;
  if (!spaced)
    return [isComment ? first.replace(COMMENT, '').replace(/^\s*columns\s*[=:]/i, '') : first, ...rest].map(wordsOf);
  const words = isComment
    ? cells
        .join(' ')
        .replace(COMMENT, '')
        .replace(/^\s*columns\s*[=:]/i, '')
        .trim()
        .split(' ')
    : cells;
  return words.filter((word) => !/^[([]/.test(word)).map(wordsOf);
}

/** For each stem, the columns that are named by it and an axis: `pos x`, `pos y` and `pos z` have the stem `pos`. */
function axisGroups(names: string[], letters: string[]): Map<string, number[][]> {
  const groups = new Map<string, number[][]>();
  names.forEach((name, column) => {
    const words = name.split(' ');
    const at = words.findIndex((word) => letters.includes(word));
    if (at < 0) return;
    const stem = words.toSpliced(at, 1).join(' ');
    const group = groups.get(stem) ?? [[], [], []];
    group[letters.indexOf(words[at])].push(column);
    groups.set(stem, group);
  });
  return groups;
}

function findAxes(names: string[], line: number, file: Collector): Pick<Columns, 'place' | 'space'> | undefined {
  for (const [letters, space] of AXES) {
    const groups = [...axisGroups(names, letters)].filter(([, group]) => group.every((columns) => columns.length > 0));
    const plain = groups.filter(([stem]) => stem === '');
    const place = (plain.length > 0 ? plain : groups).flatMap(([, group]) => group.flat());
    if (place.length === 3) return { place, space };
    if (place.length > 3)
      file.refuse(`the header names ${letters.join(', ')} more than once; keep one set of coordinates`, line);
  }
  return undefined;
}

export function labelColumn(names: string[], taken: number[] = []): number | undefined {
  const columns = LABELS.map((label) => names.findIndex((name, column) => label.test(name) && !taken.includes(column)));
  return columns.find((column) => column >= 0);
}

export function namesTwoAxesOnly(names: string[]): boolean {
  return [...axisGroups(names, AXES[0][0]).values()].some(
    (group) => group.filter((columns) => columns.length > 0).length === 2,
  );
}

function columnsAround(found: Pick<Columns, 'place' | 'space'>, names: string[]): Columns {
  const defined = names.findIndex((name) => name === 'defined' || name === 'active');
  return { ...found, names, label: labelColumn(names, found.place), defined: defined < 0 ? undefined : defined };
}

/** The columns, if these names include coordinates or a vertex number. Coordinates win where there are both. */
export function namedColumns(names: string[], line: number, file: Collector): Columns | undefined {
  const vertex = names.findIndex((name) => VERTEX.test(name));
  const found = findAxes(names, line, file) ?? (vertex < 0 ? undefined : { place: [vertex] });
  return found && columnsAround(found, names);
}

/** The columns, if these names include one x and one y, and no z. */
export function flatColumns(names: string[]): Columns | undefined {
  const groups = [...axisGroups(names, AXES[0][0]).values()];
  const isFlat = groups.length === 1 && groups[0].map((columns) => columns.length).join() === '1,1,0';
  return isFlat ? columnsAround({ place: groups[0].flat() }, names) : undefined;
}

/** The unit in the name of an x column: `x (mm)`, `pos_x [µm]` or `x_cm`. */
export function unitIn({ cells }: Row): string | undefined {
  const named = /(?:^|[^a-z])x(?:[ _](?:coord|pos)[a-z]*)?(?: ?[([](\p{L}+)[)\]]|_(\p{L}+))/iu.exec(cells.join(' '));
  return named?.[1] ?? named?.[2];
}
