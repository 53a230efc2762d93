import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { beginRun, simulationOf } from '../documents/playable.ts';
import { playtest } from '../documents/playtest.ts';
import { sketchOf } from '../kinds/sketch/sketch.ts';
import { genreNamed } from '../model/genre.ts';
import { findingsOf } from '../play/playtest/findings.ts';
import { PERSONAS } from '../play/playtest/personas.ts';
import { runHere } from './registry.ts';
import { starterDocuments } from './starter.ts';

const crawl = (...rows: string[]) => sketchOf(genreNamed('crawl'), rows);
const stage = starterDocuments().find(({ body }) => body.kind === 'stage' && body.game === 'platformer').body;
const maps = fc
  .array(fc.constantFrom(...'....#EEETH'), { minLength: 22, maxLength: 22 })
  .map((tiles) => crawl(...`A${tiles.join('')}Z`.match(/.{6}/g)));

function exactChance(tiles: string, health = 40): number {
  if (health <= 0 || tiles === '') return Number(health > 0);
  if (tiles[0] !== 'E')
    return exactChance(tiles.slice(1), tiles[0] === 'H' ? Math.min(40, health + 10) : health);
  let sum = 0;
  for (let damage = 6; damage <= 15; damage++) sum += exactChance(tiles.slice(1), health - damage);
  return sum / 10;
}

test('in a corridor, every persona wins as often as exact enumeration says', async () => {
  await fc.assert(
    fc.property(fc.array(fc.constantFrom(...'EEEH'), { maxLength: 5 }), (tiles) => {
      const corridor = tiles.join('');
      for (const { wins, runs } of playtest(crawl(`A${corridor}Z`), { runs: 1500 }).personas)
        expect(Math.abs(wins / runs - exactChance(corridor))).toBeLessThan(0.06);
    }),
    { numRuns: 12 },
  );
});

async function expectReplay(document, persona, run: number) {
  const [{ presses, dice, result }] = await runHere('play.watch', { document, persona, run, skill: 0.2 });
  const played = Object.assign(beginRun(document), { dice });
  for (const buttons of presses) played.tick(buttons);
  expect(played.won ? 'won' : played.lost || played.deaths > 0 ? 'died' : 'gaveUp').toBe(result);
  return result;
}

test("a persona's actions, replayed in play, give its result", async () => {
  await fc.assert(
    fc.asyncProperty(
      maps,
      fc.constantFrom(...PERSONAS),
      fc.nat(99),
      async (...args) => void (await expectReplay(...args)),
    ),
  );
  const results = await Promise.all([0, 1, 2].map((run) => expectReplay(stage, 'runner', run)));
  expect(results).toContain('died');
});

test('the personas differ as their names say', () => {
  const [runner, collector, fighter, survivor] = playtest(crawl('A.E.Z', '.###.', '.....', '#T#E#')).personas;
  expect([runner.steps, runner.kills]).toEqual([4, 1]);
  expect([collector.treasure, fighter.kills, survivor.kills]).toEqual([1, 2, 0]);
});

test('a collector leaves a treasure from which there is no way back', () => {
  const trap = sketchOf(genreNamed('adventure'), ['T<A.Z']);
  expect(playtest(trap).personas[1]).toMatchObject({ wins: 200, treasure: 0 });
});

test('in a side view only mistimed jumps lose a run', () => {
  expect(playtest(stage, { skill: 1, runs: 5 }).difficulty).toBe(0);
  expect(playtest(stage, { skill: 0, runs: 20 }).difficulty).toBeGreaterThan(0.3);
});

test('findings point at what they speak of', () => {
  const map = crawl('AHEEEEEEEZ');
  const findings = findingsOf(simulationOf(map).entities, playtest(map).personas);
  expect(findings[0]).toMatchObject({
    sentence: expect.stringMatching(/in ten runners die at this enemy/),
    places: [{ x: 5.5 }],
  });
  expect(findings.at(-1)).toMatchObject({
    sentence: 'This potion is always taken at full health.',
    places: [{ x: 1.5 }],
  });
});

test('a map with no start or goal says so, and a run that gives up is lost', () => {
  expect(() => playtest(crawl('..Z'))).toThrow('no start');
  expect(() => playtest(crawl('A..'))).toThrow('no goal');
  expect(playtest(crawl('A#Z')).difficulty).toBe(1);
});
