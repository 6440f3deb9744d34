import { App } from './app/app.js';
import { bindCommands } from './app/commands.js';
import { launch } from './app/launch.js';
import { Pointer } from './app/pointer.js';
import { present } from './app/presenter.js';
import { tendWork } from './app/work.js';
import { colouringPanel } from './panel/colouring.js';
import { curvesPanel } from './panel/curves.js';
import { find } from './panel/dom.js';
import { bindFiles } from './panel/files.js';
import { Messages } from './panel/messages.js';
import { piecesPanel } from './panel/pieces.js';
import { bindSettings } from './panel/settings.js';
import { statusPanel } from './panel/status.js';

function start(): void {
  const app = new App(find<HTMLCanvasElement>('canvas'));
  for (const part of [present, tendWork, curvesPanel, piecesPanel, colouringPanel, bindFiles, bindCommands]) part(app);
  bindSettings(app.store);
  statusPanel(app.store);
  new Pointer(app);
  app.openInTurn(() => launch(app));
}

try {
  start();
} catch (error) {
  new Messages().error(`The viewer could not start, and it needs WebGL 2: ${(error as Error).message}`);
}
