const NONE = '-';

/** Three significant digits. */
export function figure(value) {
  return Number.isFinite(value)
    ? Number(value.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 9 })
    : NONE;
}

export function megabytes(bytes) {
  return figure(bytes / 2 ** 20);
}

export function table(header, rows) {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** A figure against its bound, `{ atLeast }` or `{ atMost }`. `met` is left out where nothing was measured. */
export function target(name, value, bound) {
  if (!Number.isFinite(value)) return { name, ...bound };
  return { name, value, ...bound, met: 'atLeast' in bound ? value >= bound.atLeast : value <= bound.atMost };
}

export function targetTable(targets) {
  const rows = targets.map(({ name, value, atLeast, atMost, met }) => [
    name,
    figure(value),
    atLeast === undefined ? `at most ${atMost}` : `at least ${atLeast}`,
    met === undefined ? 'not measured' : met ? 'met' : '**missed**',
  ]);
  return table(['Target', 'Measured', 'Bound', 'Result'], rows);
}
