/** From files to an open scan with its first surface. Until that stands, all that was open stays as it is. */
import type { Vec3 } from '../../src/index.js';
import type { ScanInfo } from '../../src/io/index.js';
import type { App } from '../app/app.js';
import { Desk, type OpenScan } from './desk.js';
import { Link } from './link.js';
import { firstRecipe, installSurface, recalledRecipe, tellOf } from './making.js';
import type { Reading, Source, Summary } from './protocol.js';
import { askReading, needsAsking } from './reading-dialog.js';
import { scanPanel } from './scan-panel.js';
import { scanScene } from './scene.js';
import { slicesPanel } from './slices.js';
import { surfacePanel } from './surface-panel.js';
import { volumePanel } from './volume-panel.js';
import './scan.css';

const desks = new WeakMap<App, Desk>();

/** Files that would have been opened, had they not come with a scan. */
const PASSED_OVER = /^[^/]*\.(obj|ply|stl|glb|gltf|vt[kp]|gii|pial|white|json|csv|fcsv|tps)$/i;

function deskOf(app: App): Desk {
  const desk = desks.get(app) ?? new Desk(app);
  if (desks.has(app)) return desk;
  desks.set(app, desk);
  for (const part of [surfacePanel, slicesPanel, volumePanel, scanScene]) part(desk);
  scanPanel(desk, ({ sources, reading }) => app.openInTurn(async () => void (await openScan(app, sources, reading))));
  return desk;
}

/** On a voxel, where the scan lies square to the axes. */
function middleOf({ bounds: { min, max }, strides }: Summary): Vec3 {
  return strides.map((stride, axis) => min[axis] + stride * Math.floor((max[axis] - min[axis]) / stride / 2)) as Vec3;
}

async function show(desk: Desk, scan: OpenScan, isAgain: boolean): Promise<boolean> {
  const { summary, link } = scan;
  const recalled = isAgain ? desk.state?.made.recipe : recalledRecipe(desk.app, summary);
  const recipe = recalled ?? firstRecipe(summary);
  const made = await link.run('Making the surface', (scanner, job) => scanner.make(job, recipe));
  if (!made || !(await installSurface(desk, made, recalled !== undefined))) return false;
  await link.scanner.accept();
  const look = { cursor: middleOf(summary), greys: summary.span, strength: 1, surfaceOpacity: 1 };
  desk.open({ scan, made, recipe, isMaking: false, knots: [], colorMap: 'gray', ...look });
  desk.app.messages.warnOf('scan', scan.warnings);
  tellOf(desk, made);
  return true;
}

async function readAndShow(app: App, link: Link, sources: Source[], infos: ScanInfo[], earlier?: Reading) {
  const reading = earlier || needsAsking(infos) ? await askReading(infos, earlier) : { series: infos[0].number };
  const read = reading && (await link.run('Reading the scan', (scanner, job) => scanner.read(job, reading)));
  if (!reading || !read) return false;
  const info = infos.find(({ number }) => number === reading.series) as ScanInfo;
  return show(deskOf(app), { link, sources, info, reading, ...read }, reading.series === earlier?.series);
}

/** Gives false if the files hold no scan. `earlier` is how they were last read, if this is to read them another way. */
export async function openScan(app: App, sources: Source[], earlier?: Reading): Promise<boolean> {
  const link = new Link(app);
  const infos = await link.run('Looking at the files', (scanner, job) => scanner.list(job, sources));
  const isOpen = infos?.length && (await readAndShow(app, link, sources, infos, earlier));
  if (!isOpen) link.close();
  const others = isOpen && !earlier ? sources.filter(({ name }) => PASSED_OVER.test(name)) : [];
  if (others.length > 0)
    app.messages.warn(`Only the scan was opened. Open ${others.map(({ name }) => name).join(', ')} without it.`);
  return infos?.length !== 0;
}
