import type { Plugin } from 'vite';

/** A Vite plugin that lists the licences of the packages in the worker, which Vite's own list leaves out. */
export function workerLicenses(): Plugin {
  return {
    name: 'worker-licenses',
    async generateBundle(): Promise<void> {
      const folders = [...this.getModuleIds()].flatMap(
        (id) => /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id)?.[0] ?? [],
      );
      const sections = ['# Licenses of the packages in the worker'];
      for (const folder of new Set(folders.sort())) {
        const read = (file: string): Promise<string> => this.fs.readFile(`${folder}/${file}`, { encoding: 'utf8' });
        const { name, version, license } = JSON.parse(await read('package.json'));
        const file = (await this.fs.readdir(folder)).find((entry) => /^licen[cs]e/i.test(entry));
        sections.push(`## ${name} - ${version} (${license})`, ...(file ? [(await read(file)).trim()] : []));
      }
      this.emitFile({ type: 'asset', fileName: 'worker-licenses.md', source: `${sections.join('\n\n')}\n` });
    },
  };
}
