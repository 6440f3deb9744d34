import type { ProgressOptions } from '../../../src/index.js';
import { filterValues } from '../../../src/search/filter/filter.js';
import type { Session } from '../../worker/session.js';

/** Filters the values `name` on the surface, under its mask but without its cuts, and gives the warnings. */
export function addFiltered(
  session: Session,
  name: string,
  filter: string,
  made: string,
  progress: ProgressOptions,
): string[] {
  const warnings: string[] = [];
  const options = { ...progress, onWarning: (text: string) => warnings.push(text) };
  const values = filterValues(session.editor.original, session.layerNamed(name).values, [filter], options);
  session.subject.layers.set(made, { name: made, values, regions: [] });
  return warnings;
}
