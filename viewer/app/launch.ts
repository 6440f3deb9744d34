import bracket from '../../meshes/bracket.ply?url';
import cortex from '../../meshes/cortex.ply?url';
import handle from '../../meshes/handle.ply?url';
import { openServedScan, type ServedScan } from '../scan/entry.js';
import type { NamedFile } from '../worker/protocol.js';
import type { App } from './app.js';
import { openFiles } from './opening.js';
import { navigationType } from './tabs.js';

interface Address {
  name: string;
  url: string;
}

/** What `tautline view` was asked to open. On any other host it is empty. */
interface Launch {
  mesh?: Address;
  scan?: ServedScan;
  paths?: Address;
  sideFiles?: Address[];
}

export const SAMPLES: Record<string, string> = { 'cortex.ply': cortex, 'handle.ply': handle, 'bracket.ply': bracket };

async function fetched({ name, url }: Address): Promise<NamedFile> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${name}: it could not be fetched (${response.status})`);
  return { name, blob: await response.blob() };
}

async function openAddresses(app: App, addresses: Address[]): Promise<void> {
  const files = await app.client.run(`Fetching ${addresses[0].name}`, () => Promise.all(addresses.map(fetched)));
  await openFiles(app, files ?? []);
}

/** The samples are in millimetres. */
export async function openSample(app: App, name: string): Promise<void> {
  const { store } = app;
  const before = store.state.mesh;
  await openAddresses(app, [{ name, url: SAMPLES[name] }]);
  if (store.state.mesh !== before && !store.state.unit) store.set({ unit: 'mm' });
}

/** Opens what was open before a reload; or else the files named at launch; or else unsaved work; or else a sample. */
export async function launch(app: App): Promise<void> {
  const { store, keeper } = app;
  const request = fetch('launch.json').then((response): Promise<Launch> => response.json());
  const { mesh, scan, paths, sideFiles = [] } = await request.catch((): Launch => ({}));
  keeper.launched = mesh?.name ?? scan?.id;
  const own = navigationType === 'reload' || navigationType === 'back_forward' ? await keeper.ownVisit() : undefined;
  if (own && own.launched === keeper.launched) await openFiles(app, own.files, own.workKey);
  if (scan) return openServedScan(app, scan, async () => paths && openAddresses(app, [paths]));
  if (!store.state.mesh && !mesh) await openFiles(app, (await keeper.unsavedVisit())?.files ?? []);
  if (!store.state.mesh && mesh) await openAddresses(app, [mesh, ...sideFiles, ...(paths ? [paths] : [])]);
  // A sample in place of a named file that failed could be taken for it.
  if (!store.state.mesh && !mesh) await openSample(app, 'cortex.ply');
}
