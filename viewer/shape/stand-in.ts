import type { BufferAttribute, Mesh } from 'three';
import type { App } from '../app/app.js';
import { find } from '../panel/dom.js';
import { Model } from '../scene/model.js';
import { overlayUniforms } from '../scene/surface-material.js';
import type { Drawing } from '../worker/protocol.js';
import type { Pose } from './protocol.js';

/** The parts of the panel that say nothing of the measured shape, and so stay in use. */
const UNAFFECTED = '#cohort, #view, #view ~ *, [data-slot]';
/** The camera sees this much beyond the measured mesh, which a warp may well outgrow. */
const MORE_REACH = 2;

/** Draws the warped mesh in place of the measured one and all that is on it, for as long as the state is `warped`. */
export class StandIn {
  private model?: Model;
  private reach?: number;

  constructor(private readonly app: App) {
    app.store.watch(['warped', 'flat', 'wireframe', 'edges', 'colors'], () => this.update());
  }

  get isReady(): boolean {
    return this.model !== undefined;
  }

  take(drawing: Drawing | undefined): void {
    this.model?.release();
    this.model = drawing && new Model(drawing, overlayUniforms());
  }

  show({ positions, normals }: Pose): void {
    const { model, app } = this;
    if (!model) return;
    // All its parts share these two attributes.
    const { attributes } = (model.getObjectByProperty('type', 'Mesh') as Mesh).geometry;
    (attributes.position as BufferAttribute).copyArray(positions).needsUpdate = true;
    (attributes.normal as BufferAttribute).copyArray(normals).needsUpdate = true;
    for (const part of model.children) part.frustumCulled = false;
    app.store.set({ warped: true });
    app.stage.redraw();
  }

  private update(): void {
    const { stage, store } = this.app;
    const { warped } = store.state;
    document.body.classList.toggle('warped', warped);
    for (const part of find('aside').querySelectorAll<HTMLElement>(':scope > *, [data-slot] > *'))
      part.inert = warped && !part.matches(UNAFFECTED);
    stage.world.visible = !warped;
    this.model?.removeFromParent();
    if (warped && this.model) {
      this.model.setLook({ ...store.state, hiddenPieces: [] });
      this.model.quaternion.copy(stage.world.quaternion);
      stage.world.parent?.add(this.model);
      this.reach ??= stage.eye.reach;
      stage.eye.reach = MORE_REACH * this.reach;
    } else if (this.reach !== undefined) {
      // A new mesh has set its own by now.
      if (stage.eye.reach === MORE_REACH * this.reach) stage.eye.reach = this.reach;
      this.reach = undefined;
    }
    stage.redraw();
  }
}
