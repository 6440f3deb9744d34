/** Brings specimens to one space and one unit. */
import type { Vec3 } from '../mesh/types.js';
import { unitNamed, unitRatio } from '../mesh/units.js';
import type { Member } from './cohort.js';
import { quoted } from './entries.js';
import type { Space } from './types.js';

export interface Terms {
  space?: Space;
  unit?: string;
}

/** The one value that is stated, or `mixed` if there are several. */
function agreed<Value>(values: readonly (Value | undefined)[], mixed: Value): Value | undefined {
  const stated = new Set(values.filter((value) => value !== undefined));
  return stated.size > 1 ? mixed : [...stated][0];
}

/** What the specimens agree on, and otherwise LPS and mm. Those of a saved mean come first. */
export function termsOf(members: readonly Terms[], saved?: Terms & { keepSize: boolean }): Terms {
  const spaces = members.map(({ space }) => space);
  const units = members.map(({ unit }) => unit);
  const isAnyStated = units.some(Boolean);
  // A mean that has a size counts among the specimens.
  const sized = saved?.keepSize ? [...units, saved.unit] : units;
  const counted = sized.map((unit) => unit ?? (isAnyStated ? 'mm' : undefined));
  return { space: saved?.space ?? agreed(spaces, 'LPS'), unit: saved?.unit ?? agreed(counted, 'mm') };
}

/** What takes positions from a specimen's terms to the cohort's. */
export function converterOf(own: Terms, { space, unit }: Terms): (point: Vec3) => Vec3 {
  const ratio = unitRatio(own.unit ?? 'mm', unit ?? 'mm');
  const flat = own.space && space && own.space !== space ? -ratio : ratio;
  return ([x, y, z]) => [x * flat + 0, y * flat + 0, z * ratio];
}

/** Spaces differ by a half turn, which changes no shape or size. Units change sizes, so each conversion is told. */
export function unitDoubts(members: readonly Member[], { unit }: Terms): string[] {
  const others = new Set(members.map((member) => member.unit).filter((own) => own !== unit));
  return [...others].map((own) => {
    const ids = quoted(members.filter((member) => member.unit === own).map(({ id }) => id));
    if (own === undefined) return `sizes are in ${unit}, and these specimens state no unit, so count as mm: ${ids}`;
    if (unitNamed(own) && unitNamed(unit ?? '')) return `converted from ${own} to ${unit}: ${ids}`;
    return `the unit ${quoted([own])} cannot be converted to ${unit}, so these sizes are not comparable: ${ids}`;
  });
}
