/** The parts of the panel, each with a button that explains its words. */
import { element, find, iconButton } from './dom.js';
import type { Topic } from './words.js';

async function wordsOf(topics: Topic[]): Promise<HTMLElement[]> {
  const { WORDS } = await import('./words.js');
  return topics
    .flatMap((topic) => Object.entries(WORDS[topic]))
    .map(([word, meaning]) => element('div', {}, element('dt', {}, word), ' ', element('dd', {}, meaning)));
}

/** Puts the button beside a group's first row, and the words under that row. */
export function explain<Group extends HTMLElement>(group: Group, ...topics: Topic[]): Group {
  const list = element('dl', { className: 'words', hidden: true });
  const toggle = iconButton('info', `Explain ${topics[0].toLowerCase()}`, async () => {
    list.replaceChildren(...(await wordsOf(topics)));
    list.hidden = !list.hidden;
    toggle.ariaExpanded = String(!list.hidden);
  });
  toggle.ariaExpanded = 'false';
  toggle.classList.add('explain');
  group.classList.add('explained');
  group.firstElementChild?.after(toggle, list);
  return group;
}

/** Explains the groups of index.html, which name their topics. */
export function explainPage(): void {
  for (const group of document.querySelectorAll<HTMLElement>('[data-words]'))
    explain(group, group.dataset.words as Topic);
}

/** Adds a folding group to one of the panel's slots: `results` for what the work gives, `inputs` for opened files. */
export function addGroup(slot: 'results' | 'inputs', title: Topic, ...children: Node[]): HTMLDetailsElement {
  const group = element('details', { open: true, hidden: true }, element('summary', {}, title), ...children);
  find(`[data-slot=${slot}]`).append(explain(group, title));
  return group;
}
