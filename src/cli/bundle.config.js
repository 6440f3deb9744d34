import { defineConfig } from 'vite';

/**
 * Replaces the compiled `dist/cli/main.js` with a bundle. Node takes about a millisecond to load each module, and
 * `tautline path` needs ninety. The files stay two folders deep, where they expect `package.json` and the viewer.
 */
export default defineConfig({
  ssr: { noExternal: ['commander', 'earcut', 'fflate'] },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/cli',
    emptyOutDir: false,
    license: { fileName: 'licenses.md' },
    rolldownOptions: {
      input: {
        main: 'src/cli/main.ts',
        worker: 'src/node/matrix/worker.ts',
        'study-worker': 'src/node/study/study-worker.ts',
      },
      output: {
        chunkFileNames: 'bundle-[name].js',
        codeSplitting: {
          groups: [
            { name: 'search', test: /src[\\/](mesh|search)[\\/]/, priority: 1 },
            { name: 'path', test: /(commands[\\/]path|mesh[\\/]ply)\.ts$/ },
          ],
        },
      },
    },
  },
});
