import type { MeshFormat } from '../../src/io/index.js';
import type { App } from '../app/app.js';
import { exportPiece } from '../app/exporting.js';
import { areaText, counted } from '../app/numbers.js';
import { regionColor } from '../scene/palette.js';
import { element, find, iconButton, refill, swatch } from './dom.js';

/** A dirty scan has thousands of crumbs, which come last. */
const MOST_LISTED = 200;

function pieceItem(app: App, area: number, piece: number): HTMLLIElement {
  const { store } = app;
  const name = `Piece ${piece + 1}`;
  const others = store.state.hiddenPieces.filter((other) => other !== piece);
  const checked = !store.state.hiddenPieces.includes(piece);
  const toggle = element('input', {
    type: 'checkbox',
    checked,
    onchange: () => store.set({ hiddenPieces: checked ? [...others, piece] : others }),
  });
  return element(
    'li',
    {},
    element('label', { className: 'name' }, toggle, swatch(regionColor(piece), 'patch'), name),
    element('span', { className: 'figure' }, areaText(area, store.state)),
    iconButton('save', `Export ${name}`, () =>
      exportPiece(app, piece, find<HTMLSelectElement>('#piece-format').value as MeshFormat),
    ),
  );
}

export function piecesPanel(app: App): void {
  app.store.watch(['hiddenPieces', 'unit', 'scale'], ({ work: { pieceAreas } }) => {
    const items = pieceAreas.slice(0, MOST_LISTED).map((area, piece) => pieceItem(app, area, piece));
    const more = pieceAreas.length - items.length;
    if (more > 0) items.push(element('li', { className: 'muted' }, `and ${counted(more, 'smaller piece')}`));
    find('#pieces').hidden = items.length === 0;
    refill(find('#piece-list'), items);
  });
}
