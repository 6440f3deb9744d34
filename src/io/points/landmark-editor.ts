// Landmark Editor's .pts: a version, a count, and labelled points. `S003` is single, `C001-004` is on a curve, and
// `P001-004` is in a patch.
import { append } from '../../mesh/tables.js';
import { counted } from '../../mesh/wording.js';
import { quote } from '../core/refuse.js';
import type { Collector } from './collector.js';
import { linesOf, locationAt, readValue, wordsOf } from './lines.js';
import type { Specimen } from './types.js';

export function isLandmarkEditor(start: string): boolean {
  const [version, count, first] = linesOf(start).map(({ text }) => text);
  return /^Version\s+\d[\d.,]*$/i.test(version) && /^\d+$/.test(count) && wordsOf(first ?? '').length > 3;
}

export function readLandmarkEditor(text: string, file: Collector): Specimen {
  const [, count, ...rows] = linesOf(text).filter((line) => !line.text.startsWith('#'));
  if (Number(count.text) !== rows.length)
    file.warn(
      `this line promises ${counted(Number(count.text), 'point')}, but is followed by ${rows.length}`,
      count.line,
    );
  const groups = new Map<string, number[]>();
  const singles: number[] = [];
  for (const { text, line } of rows) {
    const words = wordsOf(text);
    if (words.length < 4) file.refuse(`a point needs a label and 3 coordinates, not ${quote(text)}`, line);
    const label = words.slice(0, -3).join(' ');
    const place = file.add(label, locationAt(words.slice(-3).map((word) => readValue(word, line, file))));
    const group = /^([CP]\d+)-\d+$/.exec(label)?.[1];
    if (!group) singles.push(place);
    else append(groups, group, place);
  }
  const curves = [...groups]
    .filter(([name]) => name.startsWith('C'))
    .map(([name, landmarks]) => ({ name, closed: false, landmarks }));
  return file.finish({ curves, lists: groups.size > 0 ? [{ name: 'Single points', landmarks: singles }] : undefined });
}
