import { defineConfig } from 'vite';
import { workerLicenses } from './worker-licenses.js';

const licenses = workerLicenses();

export default defineConfig({
  base: './',
  plugins: [licenses.write],
  worker: { format: 'es', plugins: () => [licenses.gather()] },
  build: {
    outDir: '../dist/viewer',
    emptyOutDir: true,
    chunkSizeWarningLimit: 1000,
    assetsInlineLimit: 0,
    license: { fileName: 'licenses.md' },
  },
});
