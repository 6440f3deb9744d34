import type { State, Store } from '../app/state.js';

/** The settings that stay from one visit to the next. */
const REMEMBERED = [
  'theme',
  'markerSize',
  'lightAcross',
  'lightUp',
  'ambient',
  'hiddenParts',
  'orthographic',
  'colorMap',
  'invert',
] as const;

function readControl(control: HTMLInputElement): string | number | boolean {
  if (control.type === 'checkbox') return control.checked;
  return control.type === 'range' || control.type === 'number' ? control.valueAsNumber : control.value.trim();
}

/** Ties each control with a `data-bind` to the field of the state that it names. */
export function bindSettings(store: Store): void {
  for (const control of document.querySelectorAll<HTMLInputElement>('[data-bind]')) {
    const key = control.dataset.bind as keyof State;
    const show = (state: State): void => {
      if (control.type === 'checkbox') control.checked = Boolean(state[key]);
      else if (readControl(control) !== state[key]) control.value = String(state[key]);
    };
    control.addEventListener('input', () => {
      if (control.validity.valid) store.set({ [key]: readControl(control) });
    });
    control.addEventListener('blur', () => show(store.state));
    store.watch([key], show);
  }
  store.watch(['theme'], ({ theme }) => {
    document.documentElement.dataset.theme = theme;
  });
  try {
    const kept = JSON.parse(localStorage.getItem('tautline') ?? '{}');
    store.set(Object.fromEntries(REMEMBERED.filter((key) => key in kept).map((key) => [key, kept[key]])));
    store.watch(REMEMBERED, (state) => localStorage.setItem('tautline', JSON.stringify(state, [...REMEMBERED])));
  } catch {
    // Without local storage the settings last for this visit.
  }
}
