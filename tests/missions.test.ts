import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { levelwright } from './support/cli.ts';
import { grammarWith, missionOf, sideOf } from './support/missions.ts';
import { scratch } from './support/scratch.ts';

describe('mission check', () => {
  it('gives a verdict for each file, with the reason, and exits 1 unless all are sound', () => {
    const folder = scratch();
    const spends = { spends: ['key'] };
    const trap = missionOf('start>Shop start>goal', {
      start: { gives: ['key'] },
      Shop: { ...spends, symbol: '<b>&"' },
      goal: spends,
    });
    const files = [missionOf('start>goal'), trap].map((mission, at) =>
      folder.file(`${at}.json`, JSON.stringify(mission)),
    );
    const both = levelwright('mission', 'check', ...files, '--json');
    expect([both.status, ...both.json()]).toMatchObject([
      1,
      { tasks: 2, sound: true },
      { completable: true, strandable: true, unreachable: [] },
    ]);
    expect(levelwright('mission', 'check', files[1]).stdout).toContain('The only key is spent on <b>&"');
  });

  it('gives the place of a missing goal and of a repeated id', () => {
    const folder = scratch();
    const mission = missionOf('start>goal');
    const faulty = [
      { ...mission, goal: 'exit' },
      { ...mission, nodes: [...mission.nodes, mission.nodes[0]] },
    ];
    expect(
      faulty.map((one) => levelwright('mission', 'check', folder.file('m.json', JSON.stringify(one)))),
    ).toMatchObject([
      { status: 2, stderr: expect.stringContaining('m.json: at goal: no task has the id "exit"') },
      {
        status: 2,
        stderr: expect.stringContaining('m.json: at nodes[2].id: the id "start" is already used by nodes[0]'),
      },
    ]);
  });
});

describe('grammar', () => {
  it('lists an illegal rule, and refuses to run by naming it', () => {
    const grammar = grammarWith([{ name: 'Knot', left: sideOf('T'), right: sideOf('a b', '1>2 2>2') }]);
    const file = scratch().file('g.json', JSON.stringify(grammar));
    const checked = levelwright('grammar', 'check', file, '--json');
    expect([checked.status, checked.json()[0].problems]).toMatchObject([
      1,
      [{ rule: 'Knot', code: 'cycle' }],
    ]);
    expect(levelwright('grammar', 'run', file)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/g\.json.*\nRule "Knot"/),
    });
  });

  it('gives one mission for one seed, alone or among runs', () => {
    const file = scratch().file('m.json');
    const [, second] = levelwright('grammar', 'run', '--seed', 4, '--runs', 2, '--json').json();
    levelwright('grammar', 'run', '--seed', 5, '--out', file);
    expect({ ...second, formatVersion: 1 }).toMatchObject(JSON.parse(readFileSync(file, 'utf8')));
  });
});

describe('mission evolve', () => {
  it('keeps to weights and a size', () => {
    const [{ nodes, scores }] = levelwright(
      'mission',
      'evolve',
      '--objectives',
      'path=2,boss',
      '--size',
      '10-12',
      '--json',
    ).json();
    expect([10, 11, 12]).toContain(nodes.length);
    expect(scores).toMatchObject({ boss: 1, path: expect.closeTo(0.99, 1) });
  });

  it('lists the known objectives, and names weights that are all zero', () => {
    expect(levelwright('mission', 'evolve', '--objectives', 'fun')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/"fun".*path, exploration/),
    });
    expect(levelwright('mission', 'evolve', '--objectives', 'path=0')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Every weight is zero'),
    });
  });
});
