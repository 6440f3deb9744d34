import { element, find, iconButton } from './dom.js';

const NOTE_MILLISECONDS = 8000;
const MOST_SHOWN = 3;

/** Notices over the scene. Notes go by themselves; warnings and errors stay until they are dismissed. */
export class Messages {
  private readonly list = find('#messages');

  note(text: string): void {
    const message = this.show('note', text);
    setTimeout(() => message.remove(), NOTE_MILLISECONDS);
  }

  warn(text: string): void {
    this.show('warning', text);
  }

  error(text: string): void {
    this.show('error', text);
  }

  clear(): void {
    this.list.replaceChildren();
  }

  private show(kind: 'note' | 'warning' | 'error', text: string): HTMLElement {
    // The library's advice names a flag that only the command line has.
    const said = text.replace(/; if they should touch, try a larger --weld$/, '').replace(/^no path/, 'No path');
    const message = element(
      'div',
      { className: `message ${kind}`, role: kind === 'error' ? 'alert' : 'status' },
      element('p', {}, said),
    );
    message.append(iconButton('close', 'Dismiss', () => message.remove()));
    const others = [...this.list.children].filter((other) => other.textContent !== message.textContent);
    for (const other of this.list.querySelectorAll('.message'))
      if (!others.slice(1 - MOST_SHOWN).includes(other)) other.remove();
    this.list.append(message);
    return message;
  }
}
