import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join, resolve } from 'node:path';
import { print } from '../output.ts';
import { electronBinary, hasDisplay } from './electron.ts';
import { sandboxRemedy } from './sandbox.ts';
import { serve, type ServeOptions } from './serve.ts';

/** Runs the desktop window until it closes. Returns why it could not, if so. */
async function runElectron(paths: readonly string[]): Promise<string | null> {
  const binary = electronBinary();
  if (!binary) return "Electron's binary is not installed";
  if (!hasDisplay()) return 'There is no display for a desktop window';
  // Terminals inside other Electron programs set this, and it would turn Electron into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const child = spawn(binary, [join(import.meta.dirname, '../..'), ...paths.map((path) => resolve(path))], {
    stdio: 'inherit',
    env,
  });
  const [code, signal] = await once(child, 'exit').catch(() => [1]);
  if (code === 0 || signal === 'SIGINT' || signal === 'SIGTERM') return null;
  const remedy = sandboxRemedy(binary);
  if (remedy) print(remedy);
  return 'Electron stopped with an error';
}

function openBrowser(url: string): void {
  const opener =
    process.platform === 'darwin' ? 'open' : process.platform === 'win32' ? 'explorer' : 'xdg-open';
  // The address is printed too, so a missing opener is no fault.
  spawn(opener, [url], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}

export async function openWindow({ project, maps = [] }: ServeOptions): Promise<void> {
  const obstacle = await runElectron(project ? [project, ...maps] : maps);
  if (obstacle === null) return;
  const url = await serve({ project, maps });
  print(
    `${obstacle}, so the workbench is served to your browser instead.\nLevelwright is at ${url}\nPress Ctrl+C to stop.`,
  );
  if (hasDisplay() && process.stdout.isTTY) openBrowser(url);
}
