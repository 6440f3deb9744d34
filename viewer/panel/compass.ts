/** The orientation marker, which turns with the mesh. A click on one of its ends gives that view. */
import type { App } from '../app/app.js';
import { spaceOf } from '../app/state.js';
import { type View, viewsIn } from '../scene/views.js';
import { element, find } from './dom.js';

/** In pixels. */
const ARM = 25;

export function compass({ store, stage }: App): void {
  const marker = find('#compass');
  let ends: { view: View; arm: HTMLElement; tip: HTMLElement }[] = [];
  store.watch(['mesh', 'space'], (state) => {
    ends = viewsIn(spaceOf(state)).map((view) => {
      const className = `axis-${view.from.findIndex((part) => part !== 0)}`;
      const tip = element('b', { className, title: view.name, onclick: () => stage.turnTo(view) }, view.letter);
      return { view, arm: element('i', { className }), tip };
    });
    marker.hidden = !state.mesh;
    marker.replaceChildren(...ends.flatMap(({ arm, tip }) => [arm, tip]));
    stage.redraw();
  });
  stage.afterDraw.push(() => {
    for (const { view, arm, tip } of ends) {
      const [x, y, z] = stage.seen(view.from);
      Object.assign(arm.style, { width: `${ARM * Math.hypot(x, y)}px`, rotate: `${Math.atan2(-y, x)}rad` });
      Object.assign(tip.style, { translate: `${ARM * x}px ${-ARM * y}px`, zIndex: Math.round(10 + 9 * z) });
      tip.classList.toggle('behind', z < -0.3);
    }
  });
}
