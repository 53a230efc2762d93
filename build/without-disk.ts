import type { Plugin } from 'vite';

/** glTF Transform loads these only to read a path from disk, and we give it bytes. */
export const withoutDisk: Plugin = {
  name: 'without-disk',
  enforce: 'pre',
  resolveId: (id, importer) =>
    id.startsWith('node:') && importer?.includes('@gltf-transform') ? '\0no-disk' : null,
  load: (id) => (id === '\0no-disk' ? 'export {};' : null),
};
