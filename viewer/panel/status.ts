/** What the page says without being asked: the hint and progress. */
import { lengthText } from '../app/numbers.js';
import { activeCurve, currentResults, hasSlowResults, type State, type Store } from '../app/state.js';
import { find } from './dom.js';

function keyHintOf(state: State): string {
  const { mode, inserting, placing, holding } = state;
  const drawn = activeCurve(state)?.anchors.length ?? 0;
  if (holding) return 'Arrows move the point. Enter puts it down, and Escape puts it back.';
  if (mode === 'distance') return 'Aim, and press Enter to add a source or remove one.';
  if (placing) return 'Aim, and press Enter to place a landmark.';
  if (inserting) return 'Aim where the new anchor should go, and press Enter.';
  if (mode === 'measure') return `Aim at the ${drawn === 1 ? 'second' : 'first'} point, and press Enter.`;
  if (drawn === 0) return 'Aim, and press Enter to start a curve.';
  return drawn > 1 ? 'Enter goes on, Enter twice finishes, and C closes.' : 'Aim, and press Enter to fix the wire.';
}

function clickHintOf(state: State): string {
  const { mode, sources, inserting, placing, work } = state;
  const drawn = activeCurve(state)?.anchors.length ?? 0;
  if (mode === 'distance')
    return sources.length > 0 ? 'Click to add a source, or on one to remove it.' : 'Click the mesh to place a source.';
  if (placing) return 'Click to place a landmark, or drag one to move it.';
  if (inserting) return 'Click where the new anchor should go.';
  if (mode === 'measure' && drawn === 1) return 'Click the second point.';
  if (mode === 'measure' && work.landmarks.length > 0) return 'Click two landmarks, or any two points.';
  if (mode === 'measure')
    return work.curves.length > 0
      ? 'Drag a point to move it, or click to measure again.'
      : 'Click two points on the mesh. Drag to turn it.';
  if (drawn === 0)
    return work.curves.length > 0
      ? 'Drag an anchor, cut, or click to start a curve.'
      : 'Click the mesh to start a curve.';
  return drawn > 2 ? 'Click to go on, or on the first point to close.' : 'Click to fix the wire.';
}

function hintOf(state: State): string {
  const { mesh, mode, aiming, placing, inserting, wire } = state;
  if (!mesh) return 'Open a mesh, or drop one here.';
  const next = aiming ? keyHintOf(state) : clickHintOf(state);
  const hasWire = wire && mode === 'trace' && !placing && !inserting && activeCurve(state);
  return hasWire ? `${next} Wire: ${lengthText(wire.total, state, 4)}` : next;
}

export function statusPanel(store: Store): void {
  store.watch(['mesh', 'mode', 'sources', 'inserting', 'placing', 'wire', 'work', 'aiming', 'holding'], (state) => {
    find('main').classList.toggle('aiming', state.aiming && state.mesh !== undefined);
    find('#hint').textContent = hintOf(state);
  });
  store.watch(['busy'], ({ busy }) => {
    find('#busy').hidden = !busy;
    find('#busy-label').textContent = busy?.label ?? '';
    if (busy?.fraction) find<HTMLProgressElement>('#busy progress').value = busy.fraction;
    else find('#busy progress').removeAttribute('value');
  });
  store.watch(['paused', 'dragging', 'busy', 'work', 'results', 'field', 'mode'], (state) => {
    const { paused, dragging, busy, work, field, mode, sources } = state;
    const lacksResults = hasSlowResults(state) && !currentResults(state);
    const rough = mode === 'distance' ? sources.length > 0 && !field?.exact : work.rough || lacksResults;
    find('#paused').hidden = !paused || dragging || !rough || busy !== undefined;
  });
  store.watch(['mode', 'inserting'], ({ mode, inserting }) => {
    document.body.dataset.mode = mode;
    for (const button of document.querySelectorAll<HTMLElement>('.modes button'))
      button.ariaPressed = String(button.dataset.command === mode);
    find('[data-command=insertAnchor]').ariaPressed = String(inserting);
  });
}
