import { join } from 'node:path';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'electron-vite';
import { withoutDisk } from './without-disk.ts';

const at = (path: string): string => join(import.meta.dirname, '..', path);

export default defineConfig({
  main: {
    // Its build for Node declares `require`, which clashes with the one that the bundler adds for CommonJS packages.
    resolve: { alias: [{ find: /^fflate$/, replacement: 'fflate/browser' }] },
    build: {
      outDir: at('out/main'),
      // Only packages with files of their own stay outside: fewer files to load means a quicker start.
      externalizeDeps: false,
      rolldownOptions: {
        external: ['better-sqlite3', 'piscina', 'ws'],
        input: {
          main: at('electron/main.ts'),
          cli: at('cli/main.ts'),
          worker: at('electron/services/jobs/worker.ts'),
        },
        // One flat folder, so that every chunk finds the worker beside itself.
        output: { format: 'es', entryFileNames: '[name].mjs', chunkFileNames: '[name]-[hash].mjs' },
      },
    },
  },
  preload: {
    build: {
      outDir: at('out/preload'),
      // A sandboxed preload script cannot be an ES module.
      rolldownOptions: {
        input: { preload: at('electron/preload.ts') },
        output: { format: 'cjs', entryFileNames: '[name].cjs' },
      },
    },
  },
  renderer: {
    root: at('renderer'),
    plugins: [withoutDisk, vue()],
    build: {
      outDir: at('out/renderer'),
      minify: true,
      // Inlined fonts would need a looser content policy.
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 1_000,
      rolldownOptions: { input: at('renderer/index.html') },
    },
  },
});
