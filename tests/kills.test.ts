import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { backupsOf } from '../electron/services/store/backups.ts';
import { MIGRATIONS, versionOf } from '../electron/services/store/tables/migrations.ts';
import { LAUNCHER } from './support/cli.ts';
import { contents, oneMapProject, opened } from './support/projects.ts';

const STORE = new URL('../electron/services/store/project.ts', import.meta.url);
const script = (code) => ['--input-type=module', '-e', `import { Project } from '${STORE}'; ${code}`];

/** Kills the process once `moment` has come, and gives the lines that it had printed in full. */
async function killed(args, moment) {
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = once(child, 'close');
  let said = '';
  child.stdout.on('data', (chunk) => (said += chunk));
  await moment(child);
  child.kill('SIGKILL');
  expect((await closed)[1]).toBe('SIGKILL');
  return said.split('\n').slice(0, -1);
}

test.each([0, 7, 23])('a kill %i ms into a run of edits loses none that was acknowledged', async (delay) => {
  const { path, entry } = oneMapProject();
  const edits = `const project = Project.open(${JSON.stringify(path)});
    let entry = project.get('${entry.id}');
    for (let width = 1; ; width = (width % 2000) + 1) {
      entry = project.save({ ...entry, body: { kind: 'sketch', genre: 'strategy', rows: Array(99).fill('#'.repeat(width)), locks: [] } });
      process.getBuiltinModule('fs').writeSync(1, width + '\\n');
    }`;
  const said = await killed(script(edits), ({ stdout }) => once(stdout, 'data').then(() => sleep(delay)));
  const project = opened(path);
  expect([0, 1]).toContain(project.get(entry.id).body.rows[0].length - Number(said.at(-1)));
  expect(project.check()).toEqual([]);
});

test('a kill during an import keeps every file that was acknowledged', async () => {
  const { path, folder } = oneMapProject();
  const files = Array.from({ length: 600 }, (_, i) => folder.file(`map-${i}.txt`, 'B.R\n#.B\n'));
  const said = await killed([LAUNCHER, 'project', 'add', path, ...files, '--json'], ({ stdout }) =>
    once(stdout, 'data'),
  );
  const project = opened(path);
  expect(said.length).toBeGreaterThan(0);
  expect(contents(project)).toMatchObject(
    Object.fromEntries(said.map((line) => [JSON.parse(line).name, 'B.R/#.B'])),
  );
  expect(project.check()).toEqual([]);
});

test('a kill during a migration leaves the old format whole, with a backup from before it', async () => {
  const { path } = oneMapProject();
  // With so small a cache the step writes into the file itself, and then it never ends.
  const endless = `PRAGMA cache_size = 1; UPDATE bodies SET json = hex(zeroblob(3000000));
    WITH RECURSIVE steps(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM steps) SELECT count(*) FROM steps;`;
  const migrating = `Project.open(${JSON.stringify(path)}, { migrations: ${JSON.stringify([...MIGRATIONS, endless])} });`;
  await killed(script(migrating), async () => {
    await expect.poll(() => existsSync(`${path}-journal`), { timeout: 60_000 }).toBe(true);
    await sleep(200);
  });

  const project = opened(path);
  expect([project.file.read(versionOf), contents(project)]).toEqual([MIGRATIONS.length, { Map: 'B.B' }]);
  expect(contents(opened(backupsOf(path).find(({ rolling }) => !rolling).path))).toEqual({ Map: 'B.B' });
  const migrated = opened(path, { migrations: [...MIGRATIONS, "UPDATE documents SET name = 'Moved'"] });
  expect(contents(migrated)).toEqual({ Moved: 'B.B' });
});
