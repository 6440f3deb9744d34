import type { Plugin } from 'vite';
import { NOTICES } from './license-notices.js';

/**
 * Vite's own list of licences leaves out the workers' packages. `gather` is a plugin for each worker that notes them,
 * and `write` one for the page, which is built last, that lists them.
 */
export function workerLicenses(): { gather: () => Plugin; write: Plugin } {
  const folders = new Set<string>();
  const gather = (): Plugin => ({
    name: 'gather-worker-licenses',
    generateBundle(): void {
      for (const id of this.getModuleIds()) {
        const folder = /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id)?.[0];
        if (folder) folders.add(folder);
      }
    },
  });
  const write: Plugin = {
    name: 'write-worker-licenses',
    async generateBundle(): Promise<void> {
      const sections = ['# Licenses of the packages in the workers'];
      for (const folder of [...folders].sort()) {
        const read = (file: string): Promise<string> => this.fs.readFile(`${folder}/${file}`, { encoding: 'utf8' });
        const { name, version, license } = JSON.parse(await read('package.json'));
        const file = (await this.fs.readdir(folder)).find((entry) => /^licen[cs]e/i.test(entry));
        const texts = [...(file ? [(await read(file)).trim()] : []), ...(NOTICES[name] ?? [])];
        if (texts.length === 0) this.error(`${name} ships no licence file: add its terms to license-notices.ts`);
        sections.push(`## ${name} - ${version} (${license})`, ...texts);
      }
      this.emitFile({ type: 'asset', fileName: 'worker-licenses.md', source: `${sections.join('\n\n')}\n` });
    },
  };
  return { gather, write };
}
