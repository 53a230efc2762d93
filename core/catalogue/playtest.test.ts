import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  bodySideView,
  crawl,
  CRAWL_SPAWNS,
  flatLevel,
  SIDE_ROOM,
  smallCrawls,
  smallSideViews,
  tileSideView,
} from '../../tests/support/playtests.ts';
import { beginRun, proofOf, type Playable } from '../documents/playable.ts';
import { playtest, testbedOf } from '../documents/playtest.ts';
import { sketchOf } from '../kinds/sketch/sketch.ts';
import { genreNamed } from '../model/genre.ts';
import { RIGHT } from '../play/buttons.ts';
import type { Leg, Player } from '../play/playtest/legs.ts';
import { measurePlay } from '../play/playtest/measure.ts';
import { HABITS, PERSONAS, type Persona } from '../play/playtest/personas.ts';
import { shortestWay } from '../play/simulation.ts';
import { runHere } from './registry.ts';
import { starterDocuments } from './starter.ts';

const starter = (name: string) => starterDocuments().find((one) => one.name === name).body;
const personas = fc.constantFrom(...PERSONAS);
const DAMAGES = [6, 7, 8, 9, 10, 11, 12, 13, 14, 15];
const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;
const ENEMY = CRAWL_SPAWNS.types.find(({ role }) => role === 'enemy').id;

function armedLevel(level) {
  const arm = (object) =>
    ['enemy', 'boss'].includes(object.type) ? { ...object, entityType: ENEMY } : object;
  return { ...level, spawns: CRAWL_SPAWNS, objects: level.objects.map(arm) };
}

describe('win rates agree with exact enumeration', () => {
  function corridorChance(tiles: string, health = 40): number {
    if (health <= 0 || tiles === '') return Number(health > 0);
    if (tiles[0] === 'E')
      return mean(DAMAGES.map((damage) => corridorChance(tiles.slice(1), health - damage)));
    return corridorChance(tiles.slice(1), Math.min(40, health + 10));
  }

  /** Goes down every branch of a persona's choices, with each roll of the dice and each timing in a thousand. */
  function exactChance(document: Playable, persona: Persona, skill: number): number {
    const { simulation, playerFor } = testbedOf(document);
    const known = new Map<Leg, number[]>();
    const timings = Array.from(
      { length: document.genre === 'crawl' ? 1 : 1000 },
      (_, at) => (at + 0.5) / 1000,
    );
    const from = (player: Player, health: number): number =>
      health <= 0 ? 0 : mean(timings.map((roll) => along(player(health, { next: () => roll }), health)));
    function afterLeg({ events, next }: Leg, health: number): number {
      const last = events.at(-1);
      const type =
        last?.type === 'met' && document.genre === 'crawl' && simulation.entities[last.entity].role;
      if (last?.type === 'won' || last?.type === 'died') return Number(last.type === 'won');
      if (type === 'enemy') return mean(DAMAGES.map((damage) => from(next, health - damage)));
      return from(next, type === 'healing' ? Math.min(40, health + 10) : health);
    }
    function along(leg: Leg | undefined, health: number): number {
      if (!leg) return 0;
      if (!known.has(leg)) known.set(leg, []);
      return (known.get(leg)[health] ??= afterLeg(leg, health));
    }
    return from(
      playerFor(HABITS[persona], skill, () => undefined),
      40,
    );
  }

  test('in a corridor, by the rules alone', async () => {
    await fc.assert(
      fc.property(fc.array(fc.constantFrom(...'EEEH'), { maxLength: 5 }), (tiles) => {
        const corridor = tiles.join('');
        for (const { wins, runs } of playtest(crawl(`A${corridor}Z`), { runs: 1500 }).personas)
          expect(Math.abs(wins / runs - corridorChance(corridor))).toBeLessThan(0.06);
      }),
      { numRuns: 8 },
    );
  });

  test.each([
    ['from above', smallCrawls],
    ['from the side', smallSideViews],
  ])('on small maps seen %s', async (_view, maps) => {
    await fc.assert(
      fc.property(maps, (map) => {
        for (const { persona, wins, runs } of playtest(map, { runs: 1500, skill: 0.6 }).personas)
          expect(Math.abs(wins / runs - exactChance(map, persona, 0.6))).toBeLessThan(0.06);
      }),
      { numRuns: 8 },
    );
  });
});

describe("a persona's actions, replayed in play, give its result", () => {
  async function replayed(document: Playable, persona: Persona, run: number) {
    const [{ presses, dice, result }] = await runHere('play.watch', { document, persona, run, skill: 0.5 });
    const played = Object.assign(beginRun(document), { dice });
    for (const buttons of presses) played.tick(buttons);
    expect(played.won ? 'won' : played.lost || played.deaths > 0 ? 'died' : 'gaveUp').toBe(result);
    expect(played.deaths).toBeLessThanOrEqual(Number(result === 'died'));
    return result;
  }

  test.each([
    ['from above', smallCrawls],
    ['from the side', smallSideViews],
  ])('on any map seen %s', async (_view, maps) => {
    await fc.assert(
      fc.asyncProperty(maps, personas, fc.nat(199), async (...run) => void (await replayed(...run))),
      { numRuns: 50 },
    );
  });

  const dungeon = { overview: ['XcR', '#.#', 'ScX'], spawns: CRAWL_SPAWNS };
  test.each([
    ['a dungeon', async () => (await runHere('dungeon.create', dungeon))[0]],
    ['a 3D level', () => armedLevel(starter('Keep, seed 7'))],
    ['a flat level', () => flatLevel('crawl', ['###D###', '#E...T#', 'D.....D', '#H...E#', '###D###'])],
    ['a flat level seen from the side', () => flatLevel('platformer', SIDE_ROOM)],
    ['a stage', () => starter('Meadow 1')],
  ])('in %s, won or lost', async (_kind, make) => {
    const document = await make();
    const results = playtest(document, { skill: 0.5 }).personas;
    const loser = results.find(({ traces }) => traces.lost.length > 0);
    const winner = results.find(({ wins }) => wins > 0);
    const won = [...Array(200).keys()].find((run) => !winner.traces.lost.includes(run));
    expect(await replayed(document, loser.persona, loser.traces.lost[0])).toBe('died');
    expect(await replayed(document, winner.persona, won)).toBe('won');
    await fc.assert(
      fc.asyncProperty(personas, fc.nat(199), async (...run) => void (await replayed(document, ...run))),
      { numRuns: 1 },
    );
  });
});

describe('the personas differ as their names say', () => {
  test('from above', () => {
    const [runner, collector, fighter, survivor] = playtest(
      crawl('A.E.Z', '.###.', '.....', '#T#E#'),
    ).personas;
    expect([runner.steps, runner.kills]).toEqual([4, 1]);
    expect([collector.treasure, fighter.kills, survivor.kills]).toEqual([1, 2, 0]);
  });

  test.each([
    ['as a body', bodySideView],
    ['tile by tile', tileSideView],
  ])('from the side, %s', (_how, sideView) => {
    const map = sideView(
      '..........o.........E.....',
      '.....#################....',
      '..........................',
      '..##......................',
      '.........................o',
      'o..A..................Z...',
      '##########....############',
    );
    const [runner, collector, fighter, survivor] = playtest(map, { skill: 1, runs: 1 }).personas;
    expect([runner.treasure, runner.kills, collector.treasure, fighter.kills]).toEqual([0, 0, 3, 1]);
    expect(runner.steps).toBeLessThan(survivor.steps);
    const clumsy = playtest(map, { skill: 0.7 }).personas;
    expect(clumsy[3].wins).toBeGreaterThan(clumsy[0].wins + 30);
  });

  test('in a level, the collector leaves the goal’s room for last', () => {
    const level = flatLevel('crawl', ['###D###', '#....T#', 'D.....D', '#.....#', '###D###']);
    const { entities } = testbedOf(level).simulation;
    const [runner, collector] = playtest(level, { runs: 1 }).personas;
    expect(collector.treasure).toBe(entities.filter(({ role }) => role === 'treasure').length);
    expect(runner.steps).toBeLessThan(collector.steps);
  });

  test('in a level, no way is shorter than the runner’s', () => {
    const level = starter('Keep, seed 7');
    const { actions } = shortestWay(testbedOf(level).simulation);
    expect(playtest(level, { runs: 1 }).personas[0].steps).toBe(actions.length);
  });

  test('a collector leaves a treasure from which there is no way back', () => {
    const trap = sketchOf(genreNamed('adventure'), ['T<A.Z']);
    expect(playtest(trap).personas[1]).toMatchObject({ wins: 200, treasure: 0 });
  });

  test('and their routes differ only where the map gives a choice', () => {
    expect(playtest(crawl('A.ET.Z')).routeDifference).toBe(0);
    const forked = crawl('A...E...Z', '.#######.', '.#######.', '....T....');
    expect(playtest(forked).routeDifference).toBeGreaterThan(0.2);
    expect(playtest(forked)).toMatchObject(measurePlay(testbedOf(forked)));
  });
});

describe('in a side view', () => {
  test('players who never mistime win wherever the proof does', async () => {
    await fc.assert(
      fc.property(smallSideViews, (map) => {
        const proof = beginRun(map);
        for (const buttons of proofOf(map)) proof.tick(buttons);
        const [runner, collector, fighter, survivor] = playtest(map, { skill: 1, runs: 1 }).personas;
        for (const { wins } of [runner, collector, survivor]) expect(wins).toBe(Number(proof.won));
        // Stomping may open a way that no proof relies on.
        expect(fighter.wins).toBeGreaterThanOrEqual(runner.wins);
      }),
      { numRuns: 30 },
    );
  });

  test.each([bodySideView, tileSideView])('a wider gap and less skill both lose more runs', (sideView) => {
    const lost = (width: number, skill: number) =>
      playtest(sideView(`A....${'.'.repeat(width)}....Z`, `#####${'.'.repeat(width)}#####`), { skill })
        .difficulty;
    expect(lost(1, 0.6)).toBeLessThan(lost(4, 0.6));
    expect(lost(4, 0.9)).toBeLessThan(lost(4, 0.6));
  });

  test('nobody walks into a door in the floor, to stand there pressing against a wall', () => {
    const level = flatLevel('platformer', SIDE_ROOM, 3);
    expect(proofOf(level).length).toBeLessThan(1500);
    expect(playtest(level, { skill: 1, runs: 1 }).difficulty).toBe(0);
  });

  test('an enemy that catches the player does its damage, so that play can be lost', () => {
    const genre = genreNamed('platformer');
    const combat = { A: { health: 10 }, E: { damage: [6, 6] } };
    const tiles = genre.tiles.map((tile) => ({ ...tile, combat: combat[tile.symbol] }));
    const run = beginRun({ ...bodySideView('A....E....Z', '###########'), customGenre: { ...genre, tiles } });
    for (let tick = 0; tick < 600; tick++) run.tick(RIGHT);
    expect([run.deaths, run.lost]).toEqual([2, true]);
  });
});

test('a map with no start or goal says so, and a run that gives up is lost', () => {
  expect(() => playtest(crawl('..Z'))).toThrow('no start');
  expect(() => playtest(crawl('A..'))).toThrow('no goal');
  expect(() => playtest(bodySideView('A..', '###'))).toThrow('no goal');
  const level = starter('Keep, seed 7');
  expect(() => playtest({ ...level, mission: { ...level.mission, goal: '' } })).toThrow('no goal');
  expect(playtest(crawl('A#Z'))).toMatchObject({
    difficulty: 1,
    findings: [{ sentence: 'The players find no way to the goal.' }],
  });
});
