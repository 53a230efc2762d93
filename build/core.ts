import { join } from 'node:path';
import { build, type InlineConfig, type Plugin } from 'vite';
import { withoutDisk } from './without-disk.ts';

const root = join(import.meta.dirname, '..');
const shared: InlineConfig = {
  root,
  configFile: false,
  publicDir: false,
  logLevel: 'warn',
  plugins: [withoutDisk],
};
const target = 'es2023';

async function workerSource(): Promise<string> {
  const built = await build({
    ...shared,
    build: {
      target,
      write: false,
      lib: { entry: 'core/catalogue/scripting/worker.ts', formats: ['iife'], name: 'levelwright' },
    },
  });
  const [bundle] = [built].flat();
  if (!('output' in bundle)) throw new Error('The worker was not bundled.');
  return bundle.output[0].code;
}

function embedded(source: string): Plugin {
  return {
    name: 'embed-worker',
    load: (id) =>
      id.endsWith('/worker-source.ts') ? `export const WORKER_SOURCE = ${JSON.stringify(source)};` : null,
  };
}

// Both forms import no package. A browser loads the one file as it is, and a bundler takes only the modules in use.
await build({
  ...shared,
  plugins: [withoutDisk, embedded(await workerSource())],
  build: {
    outDir: 'out/core',
    target,
    minify: false,
    lib: { entry: 'core/index.ts' },
    rolldownOptions: {
      output: [
        { format: 'es', entryFileNames: 'index.js', codeSplitting: false },
        {
          format: 'es',
          preserveModules: true,
          preserveModulesRoot: root,
          // npm packs no folder named node_modules.
          entryFileNames: ({ name }) => `modules/${name.replace(/^(.*\/)?node_modules\//, 'libraries/')}.js`,
        },
      ],
    },
  },
});
