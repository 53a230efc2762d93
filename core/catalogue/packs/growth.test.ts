import { expect, test } from 'vitest';
import { OGRE_CRAWL, OGRE_SPAWNS, SHORT_MISSION } from '../../../tests/support/difficulty.ts';
import { tileMapsOf } from '../../documents/documents.ts';
import { starterKit } from '../../kinds/kit/starter-kit.ts';
import { buildLevel } from '../../kinds/level/build.ts';
import { emptyPlaces, type Playable } from '../../kinds/pack/pack.ts';
import { sketchOf } from '../../kinds/sketch/sketch.ts';
import { drawnStage } from '../../kinds/stage/composition/draw.ts';
import { gameNamed } from '../../kinds/stage/games.ts';
import { genreNamed } from '../../model/genre.ts';
import { runHere } from '../registry.ts';
import { starterGame } from '../starter-game/documents.ts';

const growth = { size: 1.5, types: true, elements: true };

/** The first and the last level of a pack, each with its size and the names of what stands in it. */
async function endsOf(model: Playable, from: number, to: number) {
  const results = await runHere('pack.fill', { model, growth, places: emptyPlaces(2, from, to) });
  expect(results.map(({ advice }) => advice)).toEqual([undefined, undefined]);
  return results.map(({ level }) => {
    const maps = tileMapsOf(level);
    const names = maps.flatMap(({ objects }) => objects.map(({ type }) => type));
    return { level, names, width: maps[0].rows[0].length };
  });
}

test('a sketch grows, and gains a stronger enemy and a hazard', async () => {
  const [first, last] = await endsOf(sketchOf(OGRE_CRAWL, OGRE_CRAWL.template), 0.2, 0.6);
  expect([first.width, last.width]).toEqual([16, 24]);
  for (const name of ['Ogre', 'Spikes'])
    expect([first, last].map(({ names }) => names.includes(name))).toEqual([false, true]);
});

test('a lock-and-key map keeps the door that its rules need, and gains the other', async () => {
  const adventure = genreNamed('adventure');
  const results = await runHere('pack.fill', {
    model: sketchOf(adventure, adventure.template),
    growth,
    places: emptyPlaces(2, 0, 0),
  });
  const doors = results.map(({ level }) =>
    [...'KP'].filter((door) => tileMapsOf(level)[0].rows.join().includes(door)),
  );
  expect(doors).toEqual([['K'], ['K', 'P']]);
});

test('a side-view sketch gets longer, and gains its special ground', async () => {
  const rows = [
    ...Array<string>(11).fill('.'.repeat(48)),
    `.A${'.'.repeat(44)}Z.`,
    '#'.repeat(48),
    '#'.repeat(48),
  ];
  const results = await runHere('pack.fill', {
    model: sketchOf(genreNamed('platformer'), rows),
    growth,
    places: emptyPlaces(2, 0, 0.1),
  });
  const [first, last] = results.map(({ level }) => tileMapsOf(level)[0].rows);
  expect([first.length, first[0].length, last.length, last[0].length]).toEqual([14, 48, 14, 72]);
  expect([first, last].map((map) => /[Hx~^]/.test(map.join()))).toEqual([false, true]);
});

test("maps like a linked game's reach the curve with its own weak enemies", async () => {
  const [{ level, advice }] = await runHere('pack.fill', {
    model: starterGame().map.body as Playable,
    places: [{ wanted: 0.2 }],
  });
  expect(advice).toBeUndefined();
  expect(tileMapsOf(level)[0].rows.join()).toMatch(/E.*S|S.*E/);
});

test('a dungeon grows, and gains a stronger enemy and locks', async () => {
  const [model] = await runHere('dungeon.create', {
    drawn: true,
    size: { width: 4, height: 4 },
    spawns: OGRE_SPAWNS,
  });
  const [first, last] = await endsOf(model, 0.25, 0.7);
  expect([first.width, last.width]).toEqual([36, 54]);
  expect([first, last].map(({ names }) => names.includes('Ogre'))).toEqual([false, true]);
  expect([first.level, last.level]).toMatchObject([{ lockCount: 0 }, { lockCount: 2 }]);
});

test('a level gains rooms, a stronger enemy and traps', async () => {
  const { level: model } = buildLevel({
    mission: SHORT_MISSION,
    kit: { ...starterKit(), spawns: OGRE_SPAWNS },
    seed: 1,
  });
  const [first, last] = await endsOf(model, 0.2, 0.7);
  expect([first, last].map(({ level }) => level.kind === 'level' && level.mission.nodes.length)).toEqual([
    6, 9,
  ]);
  for (const name of ['Ogre', 'Spikes'])
    expect([first, last].map(({ names }) => names.includes(name))).toEqual([false, true]);
  expect(first.names).not.toContain('Trap');
});

test('a stage gets longer, gains its elements, and keeps its own rules', async () => {
  const model = drawnStage(gameNamed('platformer'), { width: 80, height: 15 });
  const [first, last] = await endsOf(model, 0.05, 0.3);
  expect([first.width, last.width]).toEqual([80, 120]);
  expect(first.names.filter((name) => ['Pipe', 'Spikes', 'Ladder', 'Pool', 'Spring'].includes(name))).toEqual(
    [],
  );
  expect(last.names).toContain('Spring');
  expect(last.level).toMatchObject({ rules: model.rules });
});
