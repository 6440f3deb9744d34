/** The attributes of a DICOM series, in a dialog. They are only ever text, and are gone when it closes. */
import type { DicomAttribute } from '../../src/io/index.js';
import { counted } from '../app/numbers.js';
import { element, iconButton } from '../panel/dom.js';
import type { OpenScan } from './desk.js';

interface Line {
  depth: number;
  cells: [tag: string, name: string, value: string];
}

/** An enhanced file has hundreds of thousands, which a page would take minutes to lay out. */
const MOST_LINES = 2000;
const LONGEST_VALUE = 1000;

function valueText({ values, items, bytes }: DicomAttribute): string {
  if (items) return counted(items.length, 'item');
  if (bytes !== undefined) return counted(bytes, 'byte');
  const text = values.join(' \\ ');
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}

function linesOf(attributes: DicomAttribute[], depth = 0): Line[] {
  return attributes.flatMap((attribute): Line[] => {
    const { tag, name, items = [], private: creator } = attribute;
    const inner = items.flatMap((item, i): Line[] => [
      { depth: depth + 1, cells: ['', `Item ${i + 1}`, ''] },
      ...linesOf(item, depth + 1),
    ]);
    return [{ depth, cells: [tag, creator ? `${name} (${creator})` : name, valueText(attribute)] }, ...inner];
  });
}

function rowOf({ depth, cells: [tag, name, value] }: Line): HTMLElement {
  const title = element('th', { scope: 'row', className: tag ? '' : 'muted' }, name);
  title.style.paddingLeft = `${Math.min(depth, 6)}em`;
  return element('tr', {}, title, element('td', {}, value), element('td', { className: 'muted' }, tag));
}

function showLines(lines: Line[]): void {
  const rows = element('tbody');
  const count = element('p', { className: 'muted', role: 'status' });
  // A browser remembers what is typed in a box that may be filled in for the user.
  const search = element('input', { type: 'text', ariaLabel: 'Search', placeholder: 'Search', autocomplete: 'off' });
  const fill = (): void => {
    const wanted = search.value.trim().toLowerCase();
    const found = lines.filter(({ cells }) => cells.some((cell) => cell.toLowerCase().includes(wanted)));
    rows.replaceChildren(...found.slice(0, MOST_LINES).map(rowOf));
    const cut = found.length > MOST_LINES ? `, of which the first ${MOST_LINES} are shown` : '';
    count.textContent = `${counted(found.length, 'line')} from the first file of the series${cut}.`;
  };
  search.addEventListener('input', fill);
  fill();
  const dialog = element('dialog', { id: 'attributes', ariaLabel: 'Attributes', onclose: () => dialog.remove() });
  const close = iconButton('close', 'Close', () => dialog.close());
  dialog.append(
    element('div', { className: 'row' }, element('h2', {}, 'Attributes'), search, close),
    element('div', { className: 'lines', tabIndex: 0 }, element('table', {}, rows)),
    count,
  );
  document.body.append(dialog);
  dialog.showModal();
}

export async function showAttributes({ link, info }: OpenScan): Promise<void> {
  const attributes = await link.run('Reading the attributes', (scanner) => scanner.attributes(info.id));
  if (attributes) showLines(linesOf(attributes));
}
