import { join } from 'node:path';
import { build, type InlineConfig, type Plugin } from 'vite';

const root = join(import.meta.dirname, '..');
/** glTF Transform loads these only to read a path from disk, and we give it bytes. */
const withoutDisk: Plugin = {
  name: 'without-disk',
  enforce: 'pre',
  resolveId: (id, importer) =>
    id.startsWith('node:') && importer?.includes('@gltf-transform') ? '\0no-disk' : null,
  load: (id) => (id === '\0no-disk' ? 'export {};' : null),
};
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
