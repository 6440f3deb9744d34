import { element } from './dom.js';

/** Asks a question in a dialog. The first choice is the usual one, and closing the dialog means the last. */
export function ask<const Choice extends string>(
  title: string,
  text: string,
  choices: readonly Choice[],
): Promise<Choice> {
  const buttons = choices.map((value, i) => element('button', { value, className: i === 0 ? 'primary' : '' }, value));
  const form = element('form', { method: 'dialog', className: 'row end' }, ...buttons);
  const dialog = element('dialog', { ariaLabel: title }, element('h2', {}, title), element('p', {}, text), form);
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener('close', () => {
      dialog.remove();
      resolve((dialog.returnValue || choices[choices.length - 1]) as Choice);
    });
  });
}
