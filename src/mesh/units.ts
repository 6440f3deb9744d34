// Units of length, as files spell them.
const MILLIMETRES = { nm: 1e-6, um: 1e-3, mm: 1, cm: 10, m: 1000, in: 25.4, ft: 304.8 };

type Unit = keyof typeof MILLIMETRES;

export const UNITS = Object.keys(MILLIMETRES) as Unit[];

/** Units differ by 10 or more, inches and centimetres aside. Specimens of one study seldom differ by half of that. */
export const ODD_SIZE = 5;

const SPELLINGS: Record<Unit, RegExp> = {
  nm: /^(nm|nanomet(er|re)s?)$/i,
  um: /^([uµμ]m|microns?|micromet(er|re)s?)$/i,
  mm: /^(mm|millimet(er|re)s?)$/i,
  cm: /^(cm|centimet(er|re)s?)$/i,
  m: /^(m|met(er|re)s?)$/i,
  in: /^(in|inch(es)?|\[in_i\])$/i,
  ft: /^(ft|foot|feet|\[ft_i\])$/i,
};

/** The short name of a unit of length, if `text` is one. */
export function unitNamed(text: string): Unit | undefined {
  return UNITS.find((unit) => SPELLINGS[unit].test(text.trim()));
}

/** What takes lengths from one unit to another: 1 if either is unknown. */
export function unitRatio(from = '', to = ''): number {
  const [own, other] = [unitNamed(from), unitNamed(to)];
  return own && other ? MILLIMETRES[own] / MILLIMETRES[other] : 1;
}
