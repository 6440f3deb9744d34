// Morphologika: sections under headings such as `[names]`, with the points of all specimens under `[rawpoints]`.
import { counted } from '../../mesh/wording.js';
import type { Collector } from './collector.js';
import { type Line, linesOf, locationAt, readCount, readPoint } from './lines.js';
import type { Specimen } from './types.js';

const HEADING = /^\[([a-z ]+)\]\s*(.*)/i;

const isComment = ({ text }: Line): boolean => text.startsWith("'");

export function isMorphologika(text: string): boolean {
  return /^[ \t]*\[(individuals|rawpoints)\]/im.test(text);
}

function sectionsOf(text: string, file: Collector): Map<string, Line[]> {
  const sections = new Map<string, Line[]>();
  let lines: Line[] = [];
  for (const each of linesOf(text)) {
    const [, heading, rest] = HEADING.exec(each.text) ?? [];
    if (!heading) {
      lines.push(each);
      continue;
    }
    const name = heading.toLowerCase();
    if (name === 'rawpoints' && sections.has(name)) file.refuse('this is a second [rawpoints]', each.line);
    lines = rest ? [{ ...each, text: rest }] : [];
    sections.set(name, lines);
  }
  return sections;
}

/** Where a comment heads each specimen, one that is a point short must not borrow from the next. */
function checkBlocks(lines: Line[], specimens: number, landmarks: number, file: Collector): void {
  const blocks: Line[][] = [];
  for (const [i, line] of lines.entries()) {
    if (isComment(line)) continue;
    if (i === 0 || isComment(lines[i - 1])) blocks.push([]);
    blocks[blocks.length - 1].push(line);
  }
  const odd = blocks.length === specimens && blocks.find((block) => block.length !== landmarks);
  if (odd)
    file.refuse(`the specimen that starts here has ${counted(odd.length, 'point')}, not ${landmarks}`, odd[0].line);
}

export function readMorphologika(text: string, file: Collector): Specimen[] {
  const sections = sectionsOf(text, file);
  const under = (name: string): Line[] => sections.get(name)?.filter((line) => !isComment(line)) ?? [];
  const [specimens, landmarks, dimensions] = ['individuals', 'landmarks', 'dimensions'].map((name) => {
    const first = under(name)[0] ?? file.refuse(`a Morphologika file needs a number under [${name}]`);
    return readCount(first.text, `[${name}]`, first.line, file);
  });
  if (dimensions !== 2 && dimensions !== 3) file.refuse(`[dimensions] must be 2 or 3, not ${dimensions}`);
  const [names, rows] = [under('names'), under('rawpoints')];
  checkBlocks(sections.get('rawpoints') ?? [], specimens, landmarks, file);
  if (rows.length === 0 || rows.length !== specimens * landmarks)
    file.refuse(
      `[rawpoints] has ${counted(rows.length, 'point')}, not ${landmarks} for each of ${specimens} individuals`,
    );
  if (names.length > 0 && names.length !== specimens)
    file.refuse(
      `[names] has ${counted(names.length, 'line')}, not one for each of ${specimens} individuals`,
      names[0].line,
    );
  return Array.from({ length: specimens }, (_, i) => {
    for (const row of rows.slice(i * landmarks, (i + 1) * landmarks))
      file.add('', locationAt(readPoint(row, dimensions, file)));
    return file.finish({ name: names[i]?.text, dimensions });
  });
}
