import { defineConfig } from 'vite';
import { workerLicenses } from './worker-licenses.js';

export default defineConfig({
  base: './',
  worker: { format: 'es', plugins: () => [workerLicenses()] },
  build: {
    outDir: '../dist/viewer',
    emptyOutDir: true,
    chunkSizeWarningLimit: 1000,
    assetsInlineLimit: 0,
    license: { fileName: 'licenses.md' },
  },
});
