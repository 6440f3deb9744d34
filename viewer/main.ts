import { App } from './app/app.js';
import { bindCommands } from './app/commands.js';
import { Crosshair } from './app/crosshair.js';
import { presentFindings } from './app/findings.js';
import { keepWork } from './app/keeping.js';
import { launch } from './app/launch.js';
import { Pointer } from './app/pointer.js';
import { present } from './app/presenter.js';
import { tendWork } from './app/work.js';
import { colouringPanel } from './panel/colouring.js';
import { compass } from './panel/compass.js';
import { curvesPanel } from './panel/curves.js';
import { distancePanel } from './panel/distance.js';
import { find } from './panel/dom.js';
import { bindFiles } from './panel/files.js';
import { explainPage } from './panel/groups.js';
import { landmarkLabels } from './panel/labels.js';
import { landmarksPanel } from './panel/landmarks.js';
import { meshPanel } from './panel/mesh.js';
import { Messages } from './panel/messages.js';
import { tellNews } from './panel/news.js';
import { otherWorkPanel } from './panel/other-work.js';
import { piecesPanel } from './panel/pieces.js';
import { pointsPanel } from './panel/points.js';
import { regionsPanel } from './panel/regions.js';
import { resultsPanel } from './panel/results.js';
import { scaleBar } from './panel/scale-bar.js';
import { sectionPanel } from './panel/section.js';
import { bindSettings } from './panel/settings.js';
import { statusPanel } from './panel/status.js';
import { twinsPanel } from './panel/twins.js';
import { valuesPanel } from './panel/values.js';
import { viewPanel } from './panel/view.js';
import { shapeEntries } from './shape/entry.js';

/** Each ties one job to the app, and knows none of the others. */
const PARTS = [
  present,
  presentFindings,
  tendWork,
  keepWork,
  curvesPanel,
  piecesPanel,
  twinsPanel,
  regionsPanel,
  resultsPanel,
  landmarksPanel,
  landmarkLabels,
  sectionPanel,
  otherWorkPanel,
  distancePanel,
  valuesPanel,
  colouringPanel,
  pointsPanel,
  meshPanel,
  shapeEntries,
  viewPanel,
  compass,
  scaleBar,
  explainPage,
  tellNews,
  bindFiles,
  bindCommands,
];

function start(): void {
  const app = new App(find<HTMLCanvasElement>('canvas'));
  for (const part of PARTS) part(app);
  bindSettings(app.store);
  statusPanel(app.store);
  new Pointer(app);
  new Crosshair(app);
  app.openInTurn(() => launch(app));
}

try {
  start();
} catch (error) {
  new Messages().error(`The viewer could not start, and it needs WebGL 2: ${(error as Error).message}`);
}
