// Starts a packaged app on an empty library: `node build/start-packaged.js PROGRAM`. Its fuses keep test drivers out, so
// the proof is on the disk: only a window that has loaded, and has reached SQLite through IPC, notes its project there.
import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

const PATIENCE_MS = 90_000;
const library = mkdtempSync(join(tmpdir(), 'levelwright-'));
const settings = join(library, 'settings.json');

/** @returns {boolean} */
const hasOpenedProject = () =>
  existsSync(settings) && JSON.parse(readFileSync(settings, 'utf8')).recentProjects.length > 0;

const app = spawn(resolve(process.argv[2]), [`--user-data-dir=${join(library, 'profile')}`], {
  env: { ...process.env, LEVELWRIGHT_LIBRARY: library },
  stdio: 'inherit',
});
const isRunning = () => app.exitCode === null && app.signalCode === null;
const deadline = Date.now() + PATIENCE_MS;
while (isRunning() && !hasOpenedProject() && Date.now() < deadline) await pause(250);

const hasStarted = isRunning() && hasOpenedProject();
app.kill('SIGKILL');
console.log(hasStarted ? 'The packaged app opened its starter project.' : 'The packaged app did not start.');
process.exit(hasStarted ? 0 : 1);
