import type { App } from '../app/app.js';
import { openSample, SAMPLES } from '../app/launch.js';
import { bindScans, openAny, openDrop } from '../scan/entry.js';
import { element, find } from './dom.js';

/** The three ways in: the file input, a drop anywhere on the page, and the samples. */
export function bindFiles(app: App): void {
  const open = (files: FileList | null | undefined): void => {
    const named = Array.from(files ?? [], (file) => ({ name: file.name, blob: file }));
    app.openInTurn(() => openAny(app, named));
  };
  const input = find<HTMLInputElement>('#files');
  input.addEventListener('change', () => {
    open(input.files);
    input.value = '';
  });

  const { classList } = document.body;
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    classList.add('dropping');
  });
  addEventListener('dragleave', ({ relatedTarget }) =>
    classList.toggle('dropping', relatedTarget !== null && classList.contains('dropping')),
  );
  addEventListener('drop', (event) => {
    event.preventDefault();
    classList.remove('dropping');
    openDrop(app, event.dataTransfer);
  });

  for (const name of Object.keys(SAMPLES)) {
    find('#samples').append(
      element(
        'button',
        { type: 'button', onclick: () => app.openInTurn(() => openSample(app, name)) },
        name.replace('.ply', ''),
      ),
    );
  }
  bindScans(app);
}
