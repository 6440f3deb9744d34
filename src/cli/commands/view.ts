import type { Command } from 'commander';
import { DEFAULT_PORT, serveSite } from '../../node/viewer-server.js';
import { viewerSite } from '../../node/viewer-site.js';
import { wholeNumber } from '../arguments.js';
import { examples, note } from '../messages.js';
import { openBrowser } from '../open-browser.js';

interface ViewFlags {
  port?: number;
  open: boolean;
}

async function view(meshPath: string | undefined, documentPath: string | undefined, flags: ViewFlags): Promise<void> {
  const url = await serveSite(await viewerSite(meshPath, documentPath), flags.port);
  process.stdout.write(`${url}\n`);
  if (process.stderr.isTTY) note('The viewer is running. Press Ctrl+C to stop it.');
  if (flags.open && !(await openBrowser(url))) note(`No browser could be started: open ${url} in one.`);
}

export function define(command: Command): void {
  command
    .description('open the viewer in a browser')
    .argument('[MESH]', 'the mesh to open, or a scan as a file or a folder (default: a sample)')
    .argument('[PATHS.json]', 'a paths document to go on working with')
    .option('--port <N>', `0 takes a free port (default: ${DEFAULT_PORT}, or a free one)`, wholeNumber(0, 65535))
    .option('--no-open', 'only print the URL')
    .addHelpText(
      'after',
      examples(
        'tautline view',
        'tautline view skull.ply sutures.json',
        'tautline view scan.zip',
        'tautline view dicom-folder/',
        'tautline view lh.pial --port 8000 --no-open',
      ),
    )
    .action(view);
}
