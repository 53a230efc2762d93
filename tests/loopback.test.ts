import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { get } from 'node:http';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { MAX_MESSAGE_BYTES } from '../core/base/limits.ts';
import { Project } from '../electron/services/store/project.ts';
import { LAUNCHER, levelwright, scratchFolder } from './support/cli.ts';

const folder = scratchFolder();
let host, url;

beforeAll(async () => {
  host = spawn(process.execPath, [LAUNCHER, 'serve', '--json', '--library', folder.file('library')], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  url = new URL(JSON.parse(String((await once(host.stdout, 'data'))[0])).url);
});
afterAll(async () => {
  host.kill();
  await once(host, 'exit');
  folder.remove();
});

/** The path goes out as it is written, dots and all. */
async function fetched(path, headers = {}) {
  const [response] = await once(get({ host: url.hostname, port: url.port, path, headers }), 'response');
  return response.resume();
}

async function connected(path = `${url.pathname}calls`, origin = url.origin) {
  const socket = new WebSocket(`ws://${url.host}${path}`, { origin });
  await once(socket, 'open');
  return socket;
}

async function call(socket, method, request) {
  socket.send(JSON.stringify({ t: 'q', i: '1', m: method, a: [request] }));
  return JSON.parse(String((await once(socket, 'message'))[0]));
}

test('the page is served with the token, under a strict content policy', async () => {
  const { statusCode, headers } = await fetched(url.pathname);
  expect(statusCode).toBe(200);
  expect(headers['content-security-policy']).toContain("default-src 'none'; script-src 'self';");
});

test('nothing is served without the token, or to a foreign Host or Origin', async () => {
  const wrongToken = `/${'x'.repeat(url.pathname.length - 2)}/`;
  const attempts = [
    ['/'],
    ['/index.html'],
    [wrongToken],
    [url.pathname, { Host: 'example.test' }],
    [url.pathname, { Origin: 'http://example.test' }],
  ];
  for (const attempt of attempts) expect((await fetched(...attempt)).statusCode).toBe(403);
  await expect(connected('/calls')).rejects.toThrow('403');
  await expect(connected(undefined, 'http://example.test')).rejects.toThrow('403');
  await expect(connected(undefined, '')).rejects.toThrow('403');
});

test.each([
  '../main/cli.mjs',
  '..%2f..%2fpackage.json',
  '%2e%2e/%2e%2e/package.json',
  '..\\..\\package.json',
  '%zz',
])('%s reaches no file outside the window', async (path) => {
  expect((await fetched(url.pathname + path)).statusCode).toBe(404);
});

test('calls are validated, and reach only the library', async () => {
  const outside = folder.file('outside.levelwright');
  Project.openOrCreate(outside).close();
  const socket = await connected();
  for (const nonsense of ['not JSON', 'null', '{"t":"q"}', '{"t":"s"}']) socket.send(nonsense);
  expect((await call(socket, 'constructor', {})).e.message).toContain('not found');
  expect((await call(socket, 'createProject', { name: 7 })).e.message).toContain('createProject: at name');
  for (const method of ['openProject', 'offerRecovery'])
    expect((await call(socket, method, { project: outside })).e.message).toContain('not in the library');
  expect((await call(socket, 'createProject', { name: '../../CON', examples: false })).r).toBe(
    folder.file('library/-..-CON.levelwright'),
  );
  socket.close();
});

test('a message past the cap closes only its own connection', async () => {
  const socket = await connected();
  socket.on('error', () => undefined).send(Buffer.alloc(MAX_MESSAGE_BYTES + 1));
  await new Promise((resolve) => socket.on('close', resolve));
  expect((await fetched(url.pathname)).statusCode).toBe(200);
});

test('a port that is taken is reported', () => {
  const { status, stderr } = levelwright('serve', '--port', url.port, '--library', folder.file('library'));
  expect([status, stderr]).toEqual([
    2,
    `levelwright: Port ${url.port} cannot be used: another program has it.\n`,
  ]);
});
