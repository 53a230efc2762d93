import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LAUNCHER, levelwright } from './support/cli.ts';
import { scratch } from './support/scratch.ts';

const MAP = 'B..R....\n..##....\n..##..R.\n.......B\n';

test('help shows examples, and bad usage exits 2', () => {
  expect(levelwright('suggest', '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Examples:\n  levelwright suggest'),
  });
  expect(levelwright('sugest', 'map.txt')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('there is no command "sugest"'),
  });
  expect(levelwright('suggest', 'map.txt', '--seed', '-1')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Give a whole number'),
  });
  expect(levelwright('evaluate', 'missing.txt')).toMatchObject({
    status: 2,
    stderr: 'levelwright: missing.txt: there is no such file or folder.\n',
  });
});

test('an unplayable map is scored with exit 0', () => {
  const { status, json } = levelwright('evaluate', scratch().file('split.txt', 'B#B\n'), '--json');
  expect([status, json()]).toMatchObject([
    0,
    [{ genre: 'strategy', playable: false, scores: { area: 1, exploration: 0.5 } }],
  ]);
});

test('runs come in the order of their seeds, and --out numbers them', () => {
  const folder = scratch();
  const suggest = (...options) =>
    levelwright('suggest', folder.file('map.txt', MAP), '--count', 1, '--json', ...options).json();
  const runs = suggest('--seed', 4, '--runs', 3, '--out', folder.file('better.txt'));
  expect(runs.map(({ seed }) => seed)).toEqual([4, 5, 6]);
  expect(suggest('--seed', 6)).toEqual([runs[2]]);
  expect(readFileSync(folder.file('better-3.txt'), 'utf8')).toBe(`${runs[2].rows.join('\n')}\n`);
});

test('a request that cannot be met exits 1', () => {
  const { status, stderr } = levelwright(
    'suggest',
    scratch().file('split.txt', 'B#B\n'),
    '--lock',
    '0,0,3,1',
  );
  expect([status, stderr]).toEqual([1, expect.stringContaining('Locked walls cut')]);
});

test('a project takes files in and gives them back, and one bad file changes nothing', () => {
  const folder = scratch();
  const project = folder.file('pack.levelwright');
  const map = folder.file('duel.txt', MAP);
  expect(
    levelwright('project', 'add', project, map, folder.file('ragged.txt', '...\n..\n...\n')).status,
  ).toBe(2);
  expect(existsSync(project)).toBe(false);

  expect(levelwright('project', 'add', project, map, map, '--json').json()).toMatchObject([
    { name: 'duel' },
    { name: 'duel 2' },
  ]);
  expect(levelwright('project', 'list', project, '--json').json()).toMatchObject([
    { kind: 'sketch' },
    { name: 'duel 2' },
  ]);
  levelwright('project', 'export', project, 'duel 2', folder.file('out.txt'));
  expect(readFileSync(folder.file('out.txt'), 'utf8')).toBe(MAP);
  expect(levelwright('project', 'check', project).status).toBe(0);

  folder.file('pack.levelwright', readFileSync(project).subarray(0, 9_000));
  expect(levelwright('project', 'check', project).status).toBe(1);
  expect(
    levelwright('project', 'recover', project, folder.file('mended.levelwright'), '--json').json(),
  ).toMatchObject([{ documents: 2 }]);
});

test('a reader that leaves early changes neither the files written nor the exit code', async () => {
  const folder = scratch();
  const unread = async (...args: string[]) => {
    const child = spawn(process.execPath, [LAUNCHER, ...args], { stdio: ['ignore', 'pipe', 'ignore'] });
    child.stdout.destroy();
    return (await once(child, 'exit'))[0];
  };
  const cutOff = folder.file('cut.dot', 'digraph { start -> goal; attic }');
  expect(await unread('mission', 'check', cutOff, cutOff)).toBe(1);
  expect(await unread('grammar', 'run', '--runs', '40', '--out', folder.file('raid.json'))).toBe(0);
  expect(existsSync(folder.file('raid-40.json'))).toBe(true);
  expect(await unread('grammar', 'run', '--runs', '1000000')).toBe(0);
});

test('a place that cannot be written is refused before the search', () => {
  const refusal = (out: string) =>
    levelwright('sketch', '--size', '2x2', '--tiles', 'B=8', '--out', out).stderr;
  expect(refusal('map.foo')).toContain('map.foo: nothing is written with this ending');
  expect(refusal('nowhere/map.txt')).toContain('there is no folder "nowhere"');
});

test('"-" reads standard input, and help reaches into a group', () => {
  const { stdout } = spawnSync(process.execPath, [LAUNCHER, 'evaluate', '-', '--json'], {
    input: MAP,
    encoding: 'utf8',
  });
  expect(JSON.parse(stdout).rows).toEqual(MAP.trim().split('\n'));
  expect(levelwright('help', 'mission', 'evolve').stdout).toContain('--objectives');
});

test('a storey left by an earlier level, and a format that does not suit a kind, are named', () => {
  const folder = scratch();
  folder.file('keep-storey-12.txt', '.');
  const { stderr } = levelwright('level', '--out', folder.file('keep.txt'));
  expect(stderr).toContain('keep-storey-12.txt is left from an earlier export');
  const project = folder.file('pack.levelwright');
  levelwright('project', 'add', project, folder.file('raid.dot', 'digraph { start -> goal }'));
  expect(levelwright('export', project, folder.file('out'), '--format', 'mission=glb').stderr).toContain(
    'A mission cannot be written as .glb, so .json was used.',
  );
});
