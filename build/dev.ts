import { spawn } from 'node:child_process';
import { join } from 'node:path';
import vue from '@vitejs/plugin-vue';
import { createServer } from 'vite';
import { newToken } from '../cli/window/loopback.ts';
import { serve } from '../cli/window/serve.ts';

const PORT = 4800;
const root = join(import.meta.dirname, '..');
const token = process.env.LEVELWRIGHT_DEV_TOKEN;

if (token === undefined) {
  // The host restarts when its code changes. It keeps one token, so that the open page can connect again.
  const watched = ['core', 'electron', 'cli', 'assets'].map((folder) => `--watch-path=${join(root, folder)}`);
  spawn(process.execPath, [...watched, '--watch-preserve-output', import.meta.filename], {
    stdio: 'inherit',
    env: { ...process.env, LEVELWRIGHT_DEV_TOKEN: newToken() },
  });
} else {
  const vite = await createServer({
    configFile: false,
    root: join(root, 'renderer'),
    cacheDir: join(root, 'node_modules/.vite'),
    base: `/${token}/`,
    plugins: [vue()],
    server: { middlewareMode: true, hmr: { host: '127.0.0.1', port: PORT + 1 } },
  });
  const url = await serve({
    port: PORT,
    token,
    pages(request, response) {
      // Hot reloading talks to a second port, which the content policy would forbid.
      response.removeHeader('Content-Security-Policy');
      vite.middlewares(Object.assign(request, { url: `/${token}${request.url}` }), response);
    },
  });
  console.log(`Levelwright is at ${url}`);
}
