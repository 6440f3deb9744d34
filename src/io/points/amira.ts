// Amira's and Avizo's landmark sets. The header declares each set, and its points follow under `@1`, `@2` and so on.
import type { Collector } from './collector.js';
import { type Line, linesOf, locationAt, readPoint } from './lines.js';
import type { Specimen } from './types.js';

const SET = /^Markers\s*\{\s*(?:float|double)\s*\[3\]\s*Coordinates\d*\s*\}[\s=]*(@\d+)/;

export function isAmira(start: string): boolean {
  return /^#[ \t]*(AmiraMesh|HyperMesh|Avizo|Amira)( 3D)? (ASCII|BINARY)/i.test(start);
}

/** The lines under each `@n`, and those of the header under ''. */
function sectionsOf(text: string): Map<string, Line[]> {
  let lines: Line[] = [];
  const sections = new Map([['', lines]]);
  for (const line of linesOf(text).filter((each) => !each.text.startsWith('#'))) {
    if (/^@\d+$/.test(line.text)) {
      lines = sections.get(line.text) ?? [];
      sections.set(line.text, lines);
    } else lines.push(line);
  }
  return sections;
}

export function readAmira(text: string, file: Collector): Specimen[] {
  if (/BINARY/i.test(text.trimStart().slice(0, 40)))
    file.refuse('this Amira file is binary; save the landmarks as ASCII');
  const sections = sectionsOf(text);
  const header = sections.get('')?.map((line) => line.text) ?? [];
  const sets = new Set(header.flatMap((line) => SET.exec(line)?.[1] ?? []));
  const whole = header.join(' ');
  const count = /\b(?:define\s+|n)Markers\s+(\d+)/.exec(whole)?.[1];
  if (sets.size === 0 || !count) file.refuse('this Amira file holds no set of landmarks');
  const unit = file.unit(/\bUnits\s*\{\s*Coordinates\s+"([^"]*)"/.exec(whole)?.[1] ?? '');
  return [...sets].map((set) => {
    const rows = sections.get(set) ?? [];
    if (rows.length !== Number(count))
      file.refuse(`the header defines ${Number(count)} markers, but a set has ${rows.length}`, rows[0]?.line);
    for (const row of rows) file.add('', locationAt(readPoint(row, 3, file)));
    return file.finish({ unit });
  });
}
