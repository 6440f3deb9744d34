/** What buttons with a `data-command` and keyboard shortcuts do. */
import { element, find } from '../panel/dom.js';
import { viewsIn } from '../scene/views.js';
import type { App } from './app.js';
import { exportCurves, saveSnapshot } from './exporting.js';
import { isolineStep, multiples } from './numbers.js';
import { activeCurve, chosenCurve, type State, spaceOf } from './state.js';
import { cut, edit, tighten } from './work.js';

interface Command {
  run: (app: App, state: State) => unknown;
  /** Whether it can be used now; by default, always. */
  when?: (state: State) => unknown;
  /** The key, after "Ctrl+" and "Shift+" as they apply, and its line in the help sheet. */
  key?: [string, string];
}

const anchorsDrawn = (state: State): number => activeCurve(state)?.anchors.length ?? 0;

function addIsolines(app: App, state: State): void {
  if (!state.field) return;
  const step = isolineStep(state.field, state);
  const levels = multiples(step, step, state.field.high * state.scale);
  edit(
    app,
    'addIsolines',
    levels.map((level) => ({ level: level / state.scale, name: `Isoline ${level} ${state.unit}`.trim() })),
  );
  app.store.set({ mode: 'trace' });
}

function onChosen(act: (app: App, id: number, state: State) => void): Command['run'] {
  return (app, state) => {
    const curve = chosenCurve(state);
    if (curve) act(app, curve.id, state);
  };
}

/** Escape stops the most recent thing: a search, the placing of landmarks, an insertion, or the curve being drawn. */
function stop(app: App, state: State): void {
  if (state.busy) {
    app.store.set({ paused: true });
    app.client.cancel();
  } else if (state.placing) {
    app.store.set({ placing: false });
  } else if (state.inserting || state.chosenAnchor !== undefined) {
    app.store.set({ inserting: false, chosenAnchor: undefined });
  } else if (anchorsDrawn(state) === 1) {
    edit(app, 'removeLastAnchor');
  } else if (anchorsDrawn(state) > 1) {
    edit(app, 'finish', false, state.follow);
  } else {
    app.store.set({ chosenLandmark: undefined });
  }
}

function aim({ store, stage }: App): void {
  store.set({ aiming: true });
  stage.canvas.focus();
}

const COMMANDS: Record<string, Command> = {
  aim: { run: aim, key: ['K', 'Place points with the keys'] },
  measure: { run: ({ store }) => store.set({ mode: 'measure', placing: false }), key: ['M', 'Measure'] },
  trace: { run: ({ store }) => store.set({ mode: 'trace', placing: false }), key: ['T', 'Trace'] },
  distance: { run: ({ store }) => store.set({ mode: 'distance', placing: false }), key: ['D', 'Distance'] },
  finishOpen: {
    run: (app, { follow }) => edit(app, 'finish', false, follow),
    when: (state) => anchorsDrawn(state) > 1,
    key: ['Enter', 'Finish the curve open'],
  },
  finishClosed: {
    run: (app, { follow }) => edit(app, 'finish', true, follow),
    when: (state) => anchorsDrawn(state) > 1,
    key: ['C', 'Finish the curve closed'],
  },
  removeLast: {
    run: (app) => edit(app, 'removeLastAnchor'),
    when: ({ work }) => work.curves.some((curve) => curve.editable),
    key: ['Backspace', 'Remove the last point'],
  },
  deleteAnchor: {
    run: onChosen((app, id, { chosenAnchor = 0 }) => edit(app, 'deleteAnchor', id, chosenAnchor)),
    when: ({ chosenAnchor }) => chosenAnchor !== undefined,
    key: ['Delete', 'Delete the chosen anchor'],
  },
  insertAnchor: {
    run: ({ store }, { inserting }) => store.set({ inserting: !inserting, placing: false }),
    when: (state) => chosenCurve(state)?.editable,
    key: ['I', 'Insert an anchor with the next click'],
  },
  extend: {
    run: onChosen((app, id) => edit(app, 'reopen', id)),
    when: (state) => chosenCurve(state)?.editable && chosenCurve(state) !== activeCurve(state),
  },
  tighten: {
    run: onChosen(tighten),
    when: (state) => chosenCurve(state)?.editable && chosenCurve(state)?.closed && chosenCurve(state)?.kind !== 'tight',
    key: ['G', 'Pull the loop tight, for a girth'],
  },
  loosen: { run: onChosen((app, id) => edit(app, 'loosen', id)), when: (state) => chosenCurve(state)?.editable },
  addRegion: {
    run: onChosen((app, id) => edit(app, 'addRegion', id)),
    when: (state) => chosenCurve(state)?.closed,
    key: ['R', 'Make a region of the loop'],
  },
  placeLandmarks: {
    run: ({ store }, { placing, mode }) =>
      store.set({ placing: !placing, inserting: false, mode: mode === 'distance' ? 'measure' : mode }),
    key: ['L', 'Place landmarks with each click'],
  },
  cut: {
    run: onChosen((app, id) => cut(app, [id])),
    when: (state) => isBlade(chosenCurve(state)),
    key: ['X', 'Cut along the chosen curve'],
  },
  cutAll: { run: (app) => cut(app), when: ({ work }) => work.curves.some(isBlade) },
  mend: { run: (app) => edit(app, 'clearCuts') },
  clear: { run: (app) => edit(app, 'clear'), when: ({ work }) => work.curves.length > 0 },
  clearSources: { run: (app) => edit(app, 'setSources', []), when: ({ sources }) => sources.length > 0 },
  addIsolines: { run: addIsolines, when: ({ field }) => field?.exact },
  undo: { run: (app) => edit(app, 'undo'), when: ({ work }) => work.canUndo, key: ['Ctrl+Z', 'Undo'] },
  redo: { run: (app) => edit(app, 'redo'), when: ({ work }) => work.canRedo, key: ['Ctrl+Shift+Z', 'Redo'] },
  stop: { run: stop, key: ['Escape', 'Cancel a search, or end the curve'] },
  resume: { run: ({ store }) => store.set({ paused: false }) },
  open: { run: () => find('#files').click(), key: ['Ctrl+O', 'Open files'] },
  exportJson: { run: (app) => exportCurves(app, 'json'), key: ['Ctrl+S', 'Export JSON'] },
  fit: { run: ({ stage }) => stage.fit(), key: ['F', 'Fit to view'] },
  orthographic: {
    run: ({ store }, { orthographic }) => store.set({ orthographic: !orthographic }),
    key: ['O', 'Orthographic, with a scale bar'],
  },
  wireframe: { run: ({ store }, { wireframe }) => store.set({ wireframe: !wireframe }), key: ['W', 'Wireframe'] },
  snapshot: { run: saveSnapshot, key: ['P', 'Save a PNG snapshot'] },
  help: { run: () => find<HTMLDialogElement>('#help').showModal(), key: ['?', 'This sheet'] },
};

/** Any other command only brings back the measured shape, so that nothing is edited out of sight. */
const WHILE_WARPED = ['aim', 'open', 'exportJson', 'fit', 'orthographic', 'wireframe', 'snapshot', 'help'].map(
  (name) => COMMANDS[name],
);

function isBlade(curve: ReturnType<typeof chosenCurve>): boolean {
  return curve !== undefined && curve.cut !== 'along' && curve.anchors.length !== 1;
}

function keyOf({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
  const name = key.length === 1 ? key.toUpperCase() : key;
  if (!ctrlKey && !metaKey) return name;
  return name === 'Y' ? 'Ctrl+Shift+Z' : `Ctrl+${shiftKey ? 'Shift+' : ''}${name}`;
}

/** Whether a key means something to the control that has the focus. */
function isTaken({ target, key, altKey }: KeyboardEvent): boolean {
  const typing = 'dialog, select, input[type=text], input[type=number]';
  return altKey || (target as Element).closest(key === 'Enter' ? `${typing}, button, summary` : typing) !== null;
}

export function bindCommands(app: App): void {
  const { store } = app;
  const attempt = (command: Command): void => {
    const isStopping = command === COMMANDS.stop && store.state.busy;
    if (store.state.warped && !isStopping && !WHILE_WARPED.includes(command)) store.set({ warped: false });
    else if (command.when?.(store.state) ?? !command.when) command.run(app, store.state);
  };
  const buttons = [...document.querySelectorAll<HTMLButtonElement>('[data-command]')].map((button) => ({
    button,
    command: COMMANDS[button.dataset.command ?? ''],
  }));
  for (const { button, command } of buttons) {
    button.addEventListener('click', () => attempt(command));
    if (command.key) button.title = `${command.key[1]} (${command.key[0]})`;
  }
  store.watch(['work', 'chosenCurve', 'chosenAnchor', 'sources', 'field'], (state) => {
    for (const { button, command } of buttons) button.disabled = command.when !== undefined && !command.when(state);
  });
  addEventListener('keydown', (event) => {
    const view = viewsIn(spaceOf(store.state))[Number(keyOf(event)) - 1];
    if (view && !isTaken(event)) app.stage.turnTo(view);
    const command = Object.values(COMMANDS).find(({ key }) => key?.[0] === keyOf(event));
    if (!command || isTaken(event)) return;
    event.preventDefault();
    attempt(command);
  });
  for (const { key } of Object.values(COMMANDS)) {
    if (key) find('#shortcuts').append(element('dt', {}, element('kbd', {}, key[0])), element('dd', {}, key[1]));
  }
}
