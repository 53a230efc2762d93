import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { levelwright, ROOT, scratchFolder } from './support/cli.ts';
import { SCRIPTING_EXAMPLE } from './support/manual.ts';

const folder = scratchFolder();
// A stranger has the computer's own Node, and nothing of this checkout on the path.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_(local_prefix|allow))|NODE$)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((path) => !path.includes('node_modules'))
    .join(delimiter),
};
const run = (command) => execSync(command, { cwd: folder.path, env, encoding: 'utf8', stdio: 'pipe' });
const BIN = join(folder.path, 'node_modules/.bin/levelwright');

beforeAll(() => {
  const packing = { cwd: ROOT, env: { ...env, LEVELWRIGHT_SKIP_PREPARE: 'true' }, encoding: 'utf8' };
  const tarball = execSync(`npm pack --silent --pack-destination "${folder.path}"`, packing).trim();
  folder.file('package.json', '{ "private": true, "type": "module" }');
  run(`npm install --prefer-offline --no-audit --no-fund ./${tarball}`);
}, 300_000);
afterAll(() => folder.remove());

test('the installed command suggests what the checkout does', () => {
  const map = folder.file('duel.txt', 'B..R....\n..##....\n..##..R.\n.......B\n');
  const installed = run(`"${BIN}" suggest duel.txt --count 2 --json`);
  expect(installed.trim().split('\n')).toHaveLength(2);
  expect(installed).toBe(levelwright('suggest', map, '--count', 2, '--json').stdout);
});

test('the installed command serves the window over a real project', async ({ onTestFinished }) => {
  const host = spawn(BIN, ['serve', '--json', '--library', 'library'], {
    cwd: folder.path,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(async () => void (host.kill() && (await once(host, 'exit'))));
  const { url } = JSON.parse(String((await once(host.stdout, 'data'))[0]));
  const script = /src="(.*?)"/.exec(await (await fetch(url)).text())[1];
  expect((await fetch(new URL(script, url))).headers.get('content-type')).toContain('javascript');

  const socket = new WebSocket(`${url}calls`, { origin: new URL(url).origin });
  await once(socket, 'open');
  socket.send(JSON.stringify({ t: 'q', i: '1', m: 'latestProject', a: [{}] }));
  const { r: project } = JSON.parse(String((await once(socket, 'message'))[0]));
  expect(run(`"${BIN}" project list "${project}"`)).toContain('River duel');
});

test("the manual's example runs, and type-checks against the installed types", () => {
  folder.file('example.js', SCRIPTING_EXAMPLE);
  expect(run('node example.js')).toMatch(/^Playable: true\n([.#BR]{8}\n){4}/);
  folder.file(
    'example.ts',
    `${SCRIPTING_EXAMPLE}\n// @ts-expect-error Untyped results would let this pass.\nbest.rows.toFixed();`,
  );
  expect(
    run(
      `"${join(ROOT, 'node_modules/.bin/tsc')}" --noEmit --strict --module nodenext --target es2024 example.ts || echo failed`,
    ),
  ).toBe('');
});

test('every export of the core runs on Node 20', () => {
  folder.file('every-export.js', readFileSync(join(ROOT, 'tests/support/use-every-export.mjs'), 'utf8'));
  const node = run('node --version').startsWith('v20.') ? 'node' : 'npx --yes node@20';
  expect(run(`${node} every-export.js`)).toBe('Every export ran on Node 20.\n');
});

test('a game that imports only the scorer bundles no generator and no format', async () => {
  const entry = folder.file('game.js', "export { evaluate, fromRows, genreNamed } from 'levelwright/core';");
  const [{ output }] = await build({
    root: folder.path,
    configFile: false,
    logLevel: 'silent',
    build: { write: false, lib: { entry, formats: ['es'] } },
  });
  const bundled = Object.entries(output[0].modules).filter(([, { renderedLength }]) => renderedLength > 0);
  const paths = bundled.map(([path]) => path);
  expect(paths.filter((path) => path.includes('/core/scoring/'))).not.toEqual([]);
  expect(paths.filter((path) => /\/core\/(kinds|formats)\/|worker/.test(path))).toEqual([]);
});
