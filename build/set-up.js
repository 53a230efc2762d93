// Plain JavaScript with no imports from packages: it runs on Node 20 before anything is installed.
import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
const PACKAGES = join(ROOT, 'node_modules');
const LEAST_NODE = 24;

/**
 * Commands run in the project's root, with the project's own tools first on the path.
 * @returns {import('node:child_process').SpawnOptions}
 */
function inProject() {
  const env = {
    ...process.env,
    PATH: [join(PACKAGES, '.bin'), process.env.PATH].join(delimiter),
  };
  return { cwd: ROOT, shell: true, stdio: 'inherit', env };
}

/**
 * @param {string} reason
 * @returns {never}
 */
function stop(reason) {
  console.error(reason);
  process.exit(1);
}

/**
 * @param {string} command
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {boolean}
 */
export function succeeds(command, options = {}) {
  return spawnSync(command, { ...inProject(), ...options }).status === 0;
}

/**
 * @param {string} command
 * @returns {void}
 */
export function run(command) {
  if (!succeeds(command)) stop(`Failed: ${command}`);
}

/**
 * Like `run`, but the caller goes on meanwhile.
 * @param {string} command
 * @returns {Promise<void>}
 */
export async function runBeside(command) {
  const [code] = await once(spawn(command, inProject()), 'exit');
  if (code !== 0) stop(`Failed: ${command}`);
}

/**
 * The version of the pinned Node, if it is installed and runs.
 * @returns {string | undefined}
 */
function installedNodeVersion() {
  const binary = join(PACKAGES, 'node', 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
  const { status, stdout } = spawnSync(binary, ['--version'], { encoding: 'utf8' });
  return status === 0 ? stdout.trim().slice(1) : undefined;
}

/**
 * The pinned Node is optional, so npm counts an install as done without it.
 * @returns {boolean}
 */
const hasUsableNode = () =>
  Number.parseInt(process.versions.node) >= LEAST_NODE || installedNodeVersion() !== undefined;

/**
 * Once the pinned Node is installed, npm runs this very script on it. `npm ci` begins by deleting all packages, and
 * Windows does not let it delete a running program. `npm install` changes only the packages that differ.
 * @returns {string}
 */
function installCommand() {
  if (!process.execPath.startsWith(PACKAGES + sep)) return 'npm ci';
  const { optionalDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  if (optionalDependencies.node === process.versions.node) return 'npm install --no-save';
  if (process.platform !== 'win32') return 'npm ci';
  return stop(
    'Levelwright now comes with another Node. Delete the folder "node_modules", and run this again.',
  );
}

/** @returns {void} */
export function installPackages() {
  const stamp = join(PACKAGES, '.installed-lockfile');
  const lockfile = createHash('sha256')
    .update(readFileSync(join(ROOT, 'package-lock.json')))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lockfile && hasUsableNode()) return;
  console.log('Installing packages…');
  // Some tools warn that Node 20 is too old for them. They run on the pinned Node, which this installs.
  process.env.LEVELWRIGHT_SKIP_PREPARE = 'true';
  run(`${installCommand()} --include=dev --no-audit --no-fund --loglevel=error`);
  if (!hasUsableNode())
    stop(
      `Node ${LEAST_NODE} could not be installed as a package for ${process.platform} on ${process.arch}. Check the network and that npm may run install scripts, or install Node ${LEAST_NODE} yourself. Then run this again.`,
    );
  writeFileSync(stamp, lockfile);
}

/**
 * Electron's package fetches its binary on request. Without it, the workbench is served to a browser.
 * @returns {void}
 */
export function tryToFetchElectron() {
  if (existsSync(join(PACKAGES, 'electron', 'path.txt'))) return;
  console.log('Fetching Electron…');
  if (!succeeds('install-electron', { stdio: 'ignore', timeout: 300_000 }))
    console.log('Electron could not be downloaded.');
}
