import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { bodySideView, crawl, smallCrawls } from '../../tests/support/playtests.ts';
import { beginRun, type Playable } from '../documents/playable.ts';
import { playtest } from '../documents/playtest.ts';
import { sketchOf } from '../kinds/sketch/sketch.ts';
import { CUSTOM, genreNamed } from '../model/genre.ts';
import { runHere } from './registry.ts';
import { starterDocuments } from './starter.ts';

const about = (document: Playable, words: RegExp) =>
  playtest(document).findings.filter(({ sentence }) => words.test(sentence));

function withEnemy(name: string, rows: string[]) {
  const genre = genreNamed('crawl');
  const enemy = genre.tiles.find(({ symbol }) => symbol === 'E');
  const own = { ...enemy, id: 'own', symbol: 'B', name, combat: { damage: [20, 30] } };
  return sketchOf({ ...genre, id: CUSTOM, tiles: [...genre.tiles, own] }, rows);
}

test('"die at this enemy" points at the enemy, and its example run dies there', async () => {
  const document = crawl('A.....Z', '#E#####', '#E#####', '#E#####', '#E#####', '#T#####', '#######');
  const [finding] = about(document, /collectors.* die at this enemy/);
  expect(finding).toMatchObject({
    sentence: expect.stringMatching(/^Six in ten/),
    places: [{ x: 1.5, y: 4.5 }],
  });
  expect(about(document, /runners|survivors|players/)).toEqual([]);

  const [{ presses, dice }] = await runHere('play.watch', { document, ...finding.example });
  const run = Object.assign(beginRun(document), { dice });
  for (const buttons of presses) run.tick(buttons);
  expect([run.lost, run.simulation.placeOf(run.state)]).toEqual([true, finding.places[0]]);
});

test('a fall is shown at its gap', () => {
  const { findings } = playtest(bodySideView('A...........Z', '#####....####'), { skill: 0.4 });
  expect(findings[0].sentence).toMatch(/in ten runners.* at this gap/);
  expect(findings[0].places[0]).toMatchObject({ x: expect.closeTo(7, -0.5), y: 6.5 });
});

test('"always taken at full health" is said of a potion before the first fight, and of no other', () => {
  expect(about(crawl('AHEHZ'), /potion/)).toMatchObject([
    { sentence: 'This potion is always taken at full health.', places: [{ x: 1.5 }] },
  ]);
  // The fighter comes to it hurt.
  expect(about(crawl('EA.H.Z'), /potion/)).toEqual([]);
  expect(about(crawl('AEZ', '##.', 'H..'), /potion/)).toMatchObject([
    { sentence: 'This potion is never used.' },
  ]);
});

test('"the boss can be walked past" is said just where a way round it exists', async () => {
  const isReached = (rows: string[]): boolean => {
    const seen = new Set(['0 0']);
    for (const key of seen) {
      const [x, y] = key.split(' ').map(Number);
      if (rows[y][x] === 'Z') return true;
      for (const [u, v] of [
        [x + 1, y],
        [x - 1, y],
        [x, y + 1],
        [x, y - 1],
      ])
        if (!'#B'.includes(rows[v]?.[u] ?? '#')) seen.add(`${u} ${v}`);
    }
    return false;
  };
  await fc.assert(
    fc.property(smallCrawls, fc.constantFrom(1, 6, 8, 15, 17, 22), ({ rows }, at) => {
      const tiles = rows.join('');
      const withBoss = `${tiles.slice(0, at)}B${tiles.slice(at + 1)}`.match(/.{6}/g);
      const said = about(withEnemy('Boss', withBoss), /^The boss can be walked past/);
      expect(said.length).toBe(Number(isReached(withBoss)));
    }),
    { numRuns: 40 },
  );
  expect(about(withEnemy('Boss', ['AB.Z']), /walked past/)).toEqual([]);
  expect(about(withEnemy('Ogre', ['ABEZ', '....']), /walked past/)[0].sentence).toMatch(
    /strongest enemy, this ogre,/,
  );
  expect(about(crawl('AEEZ', '....'), /walked past/)).toEqual([]);
});

test('the boss of a level can be walked past, unless it holds what the goal needs', () => {
  const level = starterDocuments().find(({ name }) => name === 'Keep, seed 7').body;
  expect(about(level, /boss can be walked past/)).toHaveLength(1);
  const { mission } = level;
  const bossRoom = level.objects.find(({ type }) => type === 'boss').room;
  const boss = level.rooms.find(({ id }) => id === bossRoom).node;
  const change = { [boss]: { gives: ['crown'] }, [mission.goal]: { spends: ['crown'] } };
  const nodes = mission.nodes.map((node) => ({ ...node, ...change[node.id] }));
  const guarded = playtest({ ...level, mission: { ...mission, nodes } });
  expect(guarded.difficulty).toBe(0);
  expect(guarded.findings.filter(({ sentence }) => sentence.includes('walked past'))).toEqual([]);
});

test('ground that nobody comes near is named, even behind a thin wall', () => {
  const { unvisited } = playtest(crawl('A......Z', '.#######', '........'));
  expect(unvisited).toEqual([{ x: 1, y: 2, z: 0, width: 7 }]);
});
