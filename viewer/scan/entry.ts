/** The ways in to scans. This is all of them that the first load holds: the rest comes when a file may be one. */
import head from '../../meshes/head.nii.gz?url';
import type { App } from '../app/app.js';
import { openFiles } from '../app/opening.js';
import { button, element, find } from '../panel/dom.js';
import { addGroup } from '../panel/groups.js';
import type { NamedFile } from '../worker/protocol.js';
import type { Source } from './protocol.js';

/** What `tautline view` says of the scan that it serves. */
export interface ServedScan {
  /** Tells this run of the server from others, and says nothing of the scan. */
  id: string;
  files: { name: string; size: number; url: string }[];
}

/** A scan's files may be named anything, but are not named so. */
const NO_SCAN =
  /\.(obj|mtl|ply|stl|off|glb|gltf|bin|vt[kpu]|3mf|zip|gii|pial|white|inflated|label|annot|json|[ct]sv|fcsv|txt|tps|png|jpe?g)(\.gz)?$/i;

async function openScan(app: App, sources: Source[]): Promise<boolean> {
  const scans = await app.client.run('Opening', () => import('./open.js'));
  return scans === undefined || scans.openScan(app, sources);
}

/** Opens files as a scan if that is what they hold, and else as a mesh or what goes with one. */
export async function openAny(app: App, files: NamedFile[]): Promise<void> {
  const shown = files.filter(({ name }) => !/\/\./.test(name));
  if (shown.some(({ name }) => !NO_SCAN.test(name)) && (await openScan(app, shown))) return;
  await openFiles(
    app,
    shown.map(({ name, blob }) => ({ name: name.slice(name.lastIndexOf('/') + 1), blob })),
  );
}

/** After a reload the surface is back with its work, and the scan waits to be asked for. */
export async function openServedScan(app: App, { files }: ServedScan, openWork: () => Promise<void>): Promise<void> {
  const sources = files.map((file) => ({ ...file, url: new URL(file.url, location.href).href }));
  if (!app.store.state.mesh) {
    await openScan(app, sources);
    if (app.store.state.mesh) await openWork();
  }
  const again = button('Open the scan', () => app.openInTurn(async () => void (await openScan(app, sources))));
  const why = element('p', { className: 'muted' }, 'Open it to see its slices, or to make another surface.');
  Object.assign(addGroup('inputs', 'Scan', why, again), { id: 'served-scan', hidden: false });
}

async function filesIn(entry: FileSystemEntry): Promise<NamedFile[]> {
  if (entry.isFile) {
    const blob = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ name: entry.fullPath.slice(1), blob }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const lists: NamedFile[][] = [];
  // A folder's entries come a hundred at a time.
  for (;;) {
    const some = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (some.length === 0) return lists.flat();
    lists.push(...(await Promise.all(some.map(filesIn))));
  }
}

/** Opens what was dropped, with all that is in its folders. Call it during the event, after which the drop is gone. */
export function openDrop(app: App, drop: DataTransfer | null): void {
  const loose = Array.from(drop?.files ?? [], (blob) => ({ name: blob.name, blob }));
  const entries = Array.from(drop?.items ?? [], (item) => item.webkitGetAsEntry()).filter((entry) => entry !== null);
  const gather = async (): Promise<NamedFile[]> => {
    const files = (await Promise.all(entries.map(filesIn))).flat();
    if (files.length === 0) throw new Error('The folder is empty.');
    return files;
  };
  app.openInTurn(async () => {
    const hasFolders = entries.some(({ isDirectory }) => isDirectory);
    await openAny(app, hasFolders ? ((await app.client.run('Looking in the folder', gather)) ?? []) : loose);
  });
}

async function openSampleScan(app: App): Promise<void> {
  const blob = await app.client.run('Fetching the sample', async () => {
    const response = await fetch(head);
    if (!response.ok) throw new Error(`The sample could not be fetched (${response.status}).`);
    return response.blob();
  });
  if (blob) await openScan(app, [{ name: 'head.nii.gz', blob }]);
}

/** The folder picker, and the sample scan. */
export function bindScans(app: App): void {
  const picker = element('input', { id: 'folder', type: 'file', webkitdirectory: true, hidden: true });
  picker.addEventListener('change', () => {
    const files = Array.from(picker.files ?? [], (blob) => ({ name: blob.webkitRelativePath, blob }));
    app.openInTurn(() => openAny(app, files));
    picker.value = '';
  });
  const open = button('Folder', () => picker.click());
  find('[data-command=open]').after(picker, Object.assign(open, { title: 'Open a folder, such as one of DICOM' }));
  const sample = button('head CT', () => app.openInTurn(() => openSampleScan(app)));
  find('#samples').append(sample);
}
