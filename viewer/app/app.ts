import { Messages } from '../panel/messages.js';
import { Stage } from '../scene/stage.js';
import { Client } from './client.js';
import { Keeper } from './keeper.js';
import { Store } from './state.js';
import { Storage } from './storage.js';

/** The parts that every control works with. */
export class App {
  readonly store = new Store();
  readonly messages = new Messages();
  readonly client = new Client(this.store, (message) => this.messages.error(message));
  readonly keeper = new Keeper(
    new Storage(() =>
      this.messages.warn('This browser will not keep your work through a reload. Export it before you leave.'),
    ),
  );
  readonly stage: Stage;
  private opening: Promise<void> = Promise.resolve();

  constructor(canvas: HTMLCanvasElement) {
    this.stage = new Stage(canvas);
  }

  /** Opening takes several steps and may ask a question, so one must end before the next begins. */
  openInTurn(open: () => Promise<void>): void {
    this.store.set({ warped: false });
    this.opening = this.opening.then(open).catch((error: Error) => this.messages.error(error.message));
  }
}
