/** The standard views, the mesh's axes, and the clipping plane. */
import type { Mesh } from '../../src/index.js';
import type { App } from '../app/app.js';
import { spaceOf } from '../app/state.js';
import { viewsIn } from '../scene/views.js';
import { button, find, refill } from './dom.js';
import { planeWidget } from './plane-widget.js';

export function viewPanel(app: App): void {
  const { store, stage } = app;
  const axes = find<HTMLSelectElement>('#mesh-space');
  axes.addEventListener('change', () => {
    store.set({ space: (axes.value || undefined) as Mesh['space'] });
    stage.face(spaceOf(store.state));
    // Placing again would undo what the user has since done to the curves, so it is left to them.
    if (store.state.points)
      app.messages.note('The points stay where they are. The new axes hold when they are next placed.');
  });
  find('#view').append(...planeWidget(app, 'clip', 'Clip'));
  store.watch(['mesh', 'space'], (state) => {
    axes.value = state.space ?? '';
    const buttons = viewsIn(spaceOf(state)).map((view, i) =>
      Object.assign(
        button(view.name, () => stage.turnTo(view)),
        { title: `${view.name} (${i + 1})` },
      ),
    );
    refill(find('#views'), buttons);
  });
}
