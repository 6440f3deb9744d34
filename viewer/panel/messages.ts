import { type Advice, adviceIn } from './advice.js';
import { button, element, find, iconButton, reveal } from './dom.js';

const NOTE_MILLISECONDS = 8000;
/** Of notes and errors. No warning makes way for another. */
const MOST_SHOWN = 3;
const MOST_SPOKEN = 8;

function actionButton({ label, control, value, press }: NonNullable<Advice['action']>): HTMLButtonElement {
  return button(label, () => {
    const target = find<HTMLInputElement>(control);
    if (press) return target.click();
    if (value === undefined) return reveal(target);
    target.value = value;
    target.dispatchEvent(new Event('change'));
  });
}

/** A message of the library in the viewer's words, with a button for what it advises. */
export function worded(message: string, offered?: Advice['action']): HTMLElement[] {
  const { text, action = offered } = adviceIn(message);
  const sentence = text.replace(/^(no path|the|stitching)\b(?![.-])/, (word) => word[0].toUpperCase() + word.slice(1));
  return [element('p', {}, sentence), ...(action ? [actionButton(action)] : [])];
}

/** Notices over the scene. Notes go by themselves; warnings and errors stay until they are dismissed. */
export class Messages {
  private readonly list = find('#messages');

  /** One that offers an action goes when that is taken. */
  note(text: string, topic?: string, action?: Advice['action']): void {
    const message = this.show('note', text, topic, action);
    if (action) message.querySelector('button')?.addEventListener('click', () => message.remove());
    setTimeout(() => message.remove(), NOTE_MILLISECONDS);
  }

  /** For screen readers only: the eye has it from the scene. */
  say(text: string): void {
    const log = find('#spoken');
    log.append(element('p', {}, text));
    if (log.childElementCount > MOST_SPOKEN) log.firstElementChild?.remove();
  }

  warn(text: string): void {
    this.show('warning', text);
  }

  /** Warnings that take the place of all that was said on their topic. */
  warnOf(topic: string, texts: readonly string[]): void {
    for (const message of this.shown) if (message.dataset.topic === topic) message.remove();
    for (const text of texts) this.show('warning', text, topic);
  }

  error(text: string): void {
    this.show('error', text);
  }

  clear(): void {
    this.list.replaceChildren();
  }

  private get shown(): HTMLElement[] {
    return [...this.list.querySelectorAll<HTMLElement>('.message')];
  }

  private show(kind: 'note' | 'warning' | 'error', text: string, topic = '', action?: Advice['action']): HTMLElement {
    const message = element(
      'div',
      { className: `message ${kind}`, role: kind === 'error' ? 'alert' : 'status' },
      element('div', { className: 'said' }, ...worded(text, action)),
      iconButton('close', 'Dismiss', () => message.remove()),
    );
    message.dataset.topic = topic;
    for (const other of this.shown) if (other.textContent === message.textContent) other.remove();
    this.list.append(message);
    const passing = this.shown.filter(({ classList }) => !classList.contains('warning'));
    for (const other of passing.slice(0, -MOST_SHOWN)) other.remove();
    if (kind !== 'note') message.scrollIntoView({ block: 'nearest' });
    return message;
  }
}
