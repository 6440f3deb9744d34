/** What the cuts made, and in one line the pieces that were loose all along. */
import type { MeshFormat } from '../../src/io/index.js';
import type { App } from '../app/app.js';
import { exportPiece } from '../app/exporting.js';
import { areaText, counted } from '../app/numbers.js';
import type { Store } from '../app/state.js';
import { regionColor } from '../scene/palette.js';
import { PLAIN } from '../worker/protocol.js';
import { element, find, iconButton, refill, swatch } from './dom.js';

/** A dirty scan has thousands of crumbs, which come last. */
const MOST_LISTED = 200;

interface Listed {
  piece: number;
  area: number;
}

function setShown(store: Store, pieces: Listed[], shown: boolean): void {
  const hidden = new Set(store.state.hiddenPieces);
  for (const { piece } of pieces) hidden[shown ? 'delete' : 'add'](piece);
  store.set({ hiddenPieces: [...hidden] });
}

function pieceItem(app: App, listed: Listed, name: string, color: string): HTMLLIElement {
  const { store } = app;
  const checked = !store.state.hiddenPieces.includes(listed.piece);
  const toggle = element('input', { type: 'checkbox', checked, onchange: () => setShown(store, [listed], !checked) });
  return element(
    'li',
    {},
    element('label', { className: 'name' }, toggle, swatch(color, 'patch'), name),
    element('span', { className: 'figure' }, areaText(listed.area, store.state)),
    iconButton('save', `Export ${name}`, () =>
      exportPiece(app, listed.piece, name, find<HTMLSelectElement>('#piece-format').value as MeshFormat),
    ),
  );
}

function listItems(app: App, pieces: Listed[], noun: string, colorOf: (rank: number) => string): HTMLLIElement[] {
  const items = pieces
    .slice(0, MOST_LISTED)
    .map((piece, rank) => pieceItem(app, piece, `${noun} ${rank + 1}`, colorOf(rank)));
  const more = pieces.length - items.length;
  return more > 0 ? [...items, element('li', { className: 'muted' }, `and ${counted(more, 'smaller piece')}`)] : items;
}

export function piecesPanel(app: App): void {
  const { store } = app;
  const showLoose = find<HTMLInputElement>('#show-loose');
  store.watch(['hiddenPieces', 'unit', 'scale'], (state) => {
    const all = state.work.pieces.map((piece, number) => ({ ...piece, piece: number }));
    const [made, loose] = [true, false].map((wanted) => all.filter(({ cut }) => cut === wanted));
    const looseArea = loose.reduce((sum, { area }) => sum + area, 0);
    find('#pieces').hidden = all.length === 0;
    find('#nothing-freed').hidden = all.length > (state.mesh?.report.pieces ?? 0);
    refill(find('#piece-list'), listItems(app, made, 'Piece', regionColor));
    find('#loose').hidden = loose.length === 0;
    find('#loose summary').textContent =
      `${counted(loose.length, 'piece')} loose before, ${areaText(looseArea, state)}`;
    refill(
      find('#loose-list'),
      listItems(app, loose, 'Loose piece', () => PLAIN),
    );
    showLoose.checked = !loose.some(({ piece }) => state.hiddenPieces.includes(piece));
    showLoose.onchange = () => setShown(store, loose, showLoose.checked);
  });
}
