// Above rows such as `nasion 120`, the title `Specimen 12` has the form of a point.
import type { Collector } from './collector.js';
import { ADD_HEADER } from './header.js';
import { numbersIn, type Row } from './rows.js';
import { stemOf } from './specimen.js';

/** What is measured, or a caption's colon. No landmark is called so. */
const TITLE_WORD =
  /^(specimen|subject|sub|sample|individual|patient|participant|case|animal|mouse|skull|cranium|brain|scan|mesh|model|session|version|id)(?=([ _.-]*(no|nr|number|id))?[ .:#=]*$)|^(landmarks|points|vertices)\b|:$/i;

/** Animals that are often measured. Any other is told only by how its row differs. */
const ANIMAL =
  /^(human|homo|gorilla|chimp(anzee)?|pan|bonobo|orang(utan)?|pongo|gibbon|hylobates|baboon|papio|macaque|macaca|monkey|rat|rattus|mus|dog|wolf|canis|cat|felis|pig|sus|sheep|horse)(?![\p{L}'’])/iu;

function titleWord({ cells }: Row): string | undefined {
  return ANIMAL.test(cells[0]) ? 'animal' : TITLE_WORD.exec(cells[0])?.[0].toLowerCase();
}

/** Ways in which a file's labels tend to agree: in having a capital, and in the stem before a number. */
const HABITS: ((label: string) => unknown)[] = [
  (label) => /^\p{Lu}/u.test(label),
  (label) => /^\D*(?=\d+$)/.exec(label)?.[0],
];

/** Whether the first row is set off by a blank line, by a habit that all the others share, or by the file's name. */
function standsApart([first, ...others]: Row[], file: Collector): boolean {
  const [second, third] = others;
  if (third && second.line - first.line > third.line - second.line) return true;
  const plain = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');
  if (plain(stemOf(file.name)).startsWith(plain(first.cells.join('')))) return true;
  return (
    others.length > 1 &&
    HABITS.some((habit) => {
      const shared = new Set(others.map(({ cells }) => habit(cells[0])));
      return shared.size === 1 && !shared.has(habit(first.cells[0]));
    })
  );
}

/** A title is known by a word that no other row has. A first row that only stands apart stays a point, with a warning. */
export function withoutNumberedTitle(rows: Row[], file: Collector): Row[] {
  const [first, second] = rows;
  if (!second || numbersIn(first) !== 1 || first.cells.length < 2 || second.cells.length < 2) return rows;
  const word = titleWord(first);
  if (word && !rows.slice(1).some((row) => titleWord(row) === word)) {
    file.warn(`this row is taken as a title; if it is a point, ${ADD_HEADER}`, first.line);
    return rows.slice(1);
  }
  if (standsApart(rows, file)) file.warn('this row is taken as a point; if it is a title, put # before it', first.line);
  return rows;
}
