import { element } from './dom.js';

/** Asks a question in a dialog. The first choice is the usual one, and closing the dialog means the last. */
export function ask<const Choice extends string>(
  title: string,
  text: string,
  choices: readonly Choice[],
  ...controls: HTMLElement[]
): Promise<Choice> {
  const buttons = choices.map((value, i) => element('button', { value, className: i === 0 ? 'primary' : '' }, value));
  const form = element('form', { method: 'dialog', className: 'row end' }, ...buttons);
  const parts = [element('h2', {}, title), element('p', {}, text), ...controls, form];
  const dialog = element('dialog', { ariaLabel: title }, ...parts);
  dialog.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    buttons[0].click();
  });
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener('close', () => {
      dialog.remove();
      resolve((dialog.returnValue || choices[choices.length - 1]) as Choice);
    });
  });
}
