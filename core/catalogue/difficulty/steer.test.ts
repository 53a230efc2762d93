import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { OGRE_CRAWL, OGRE_SPAWNS, SHORT_MISSION } from '../../../tests/support/difficulty.ts';
import { fromRows } from '../../base/grid/grid.ts';
import { isSymmetric } from '../../base/grid/symmetry.ts';
import { handWorkOf, parseDocument } from '../../documents/documents.ts';
import { playtest } from '../../documents/playtest.ts';
import { entitiesOf, withChosenType } from '../../kinds/dungeon/entities/entities.ts';
import { withHolds } from '../../kinds/dungeon/hand-work.ts';
import { dungeonVerdict } from '../../kinds/dungeon/verdict.ts';
import { starterKit } from '../../kinds/kit/starter-kit.ts';
import { countsHold } from '../../kinds/level/counts.ts';
import { withObjectPin } from '../../kinds/level/edits.ts';
import { possibleObjects } from '../../kinds/level/flat/furnish-flat.ts';
import { furnishingOf, objectsByRoom } from '../../kinds/level/floorplan-of.ts';
import { isFurnishing, type FlatLevel } from '../../kinds/level/level.ts';
import { prove } from '../../kinds/level/prove.ts';
import type { Playable } from '../../kinds/pack/pack.ts';
import { rulesOf, sketchOf, type Sketch } from '../../kinds/sketch/sketch.ts';
import { DEFAULT_STEERING } from '../../kinds/sketch/steering.ts';
import { drawnStage } from '../../kinds/stage/composition/draw.ts';
import { gameNamed } from '../../kinds/stage/games.ts';
import { entityElement } from '../../kinds/stage/own-schema.ts';
import { genreNamed } from '../../model/genre.ts';
import { lostWork } from '../../model/hand-work.ts';
import { evaluate } from '../../scoring/evaluate.ts';
import { brokenRules } from '../../scoring/rules/broken-rules.ts';
import { runHere } from '../registry.ts';
import { starterRooms } from '../starter-game/rooms.ts';
import { steer, type Played, type Steered, type SteeringRequest } from './steer.ts';

const crawl = genreNamed('crawl');
const template = sketchOf(crawl, crawl.template);

function steerTo<Level extends Playable>(
  level: Level,
  difficulty: number,
  more: Partial<SteeringRequest> = {},
) {
  return steer(
    { level: { ...level, playGoals: { difficulty } }, seed: 1, ...more },
    () => undefined,
  ) as Steered<Level>;
}

/** The figure is the playtest's own, and near the wanted one. */
function expectHeld(level: Playable, { played, advice }: Played, wanted: number): void {
  expect(advice).toBeUndefined();
  expect(played!.difficulty).toBeCloseTo(playtest(level).difficulty, 3);
  expect(Math.abs(played!.difficulty - wanted)).toBeLessThan(0.056);
}

describe('a sketch', () => {
  test('keeps its walls, treasure, locks and rules, whatever is asked, and never gets farther from it', async () => {
    const before = playtest(template).difficulty;
    const bare = ({ rows }: Sketch) => rows.map((row) => row.replace(/[EH]/g, '.'));
    const asked = fc.tuple(fc.integer({ min: 0, max: 20 }), fc.nat(12), fc.nat(1000));
    await fc.assert(
      fc.property(asked, ([twentieths, locked, seed]) => {
        const wanted = twentieths / 20;
        const locks = template.rows.map((_, y) => (y < locked ? 'x' : '.').repeat(16));
        const { level, played } = steerTo({ ...template, locks }, wanted, { seed });
        expect(bare(level)).toEqual(bare(template));
        expect(level.rows.slice(0, locked)).toEqual(template.rows.slice(0, locked));
        expect(brokenRules(crawl, fromRows(level.rows), rulesOf(level))).toEqual([]);
        expect(Math.abs(played!.difficulty - wanted)).toBeLessThanOrEqual(Math.abs(before - wanted) + 0.001);
      }),
      { numRuns: 5 },
    );
  });

  test('out of reach gives the nearest, its true figure and what would help', () => {
    const counts = [{ symbol: 'E', count: [1, 3] as const }];
    const { level, played, advice } = steerTo(sketchOf(crawl, ['A.....E..E.....T.Z']), 0.9, { counts });
    expect(level.rows[0].replace(/[^E]/g, '')).toBe('EEE');
    expect(played!.difficulty).toBeCloseTo(playtest(level).difficulty, 3);
    expect(advice).toMatch(/^The nearest to a difficulty of 0.90 is 0.0\d. More enemies/);
  });

  test('with no damage or no goal says so, and stays as it is', () => {
    const dungeon = genreNamed('dungeon');
    const harmless = steerTo(sketchOf(dungeon, dungeon.template), 0.5);
    expect([harmless.level.rows, harmless.advice]).toEqual([
      dungeon.template,
      expect.stringContaining('No enemy here does damage'),
    ]);
    expect(steerTo(sketchOf(crawl, ['A.E.']), 0.5)).toMatchObject({
      advice: 'This map has no goal to play to.',
    });
  });

  test('gets a stronger enemy where it may get no more of them', () => {
    const counts = [
      { symbol: 'E', count: [0, 3] as const },
      { symbol: 'O', count: [0, 1] as const },
      { symbol: 'x', count: [0, 0] as const },
    ];
    const { level, played } = steerTo(sketchOf(OGRE_CRAWL, ['A....EEEZ']), 0.35, { counts });
    expect([...level.rows[0].replace(/[^EO]/g, '')].sort().join('')).toBe('EEO');
    expect(played!.difficulty).toBeGreaterThan(0.25);
  });

  test('keeps its symmetry', () => {
    const rows = [
      '###########',
      '#....A....#',
      '#.#######.#',
      '#.#######.#',
      '#.#######.#',
      '#T...Z...T#',
      '###########',
    ];
    const steering = { ...DEFAULT_STEERING, symmetry: 'leftRight' as const };
    const { level, played } = steerTo({ ...sketchOf(crawl, rows), steering }, 0.7);
    expect(played!.difficulty).toBeGreaterThan(0.5);
    expect(isSymmetric(fromRows(level.rows), 'leftRight')).toBe(true);
  });

  test('gets a guard on its short way, so that the routes differ', () => {
    const rows = ['A.......Z', '.#######.', '.#######.', '.#######.', '.#######.', '....T....'];
    const level = { ...sketchOf(crawl, rows), rules: {}, playGoals: { routesDiffer: true } };
    const steered = steer({ level, seed: 1 }, () => undefined);
    expect(steered.played!.routeDifference).toBeGreaterThan(playtest(level).routeDifference + 0.05);
  });
});

test('suggestions and generated maps hold the difficulty, with their own true scores', async () => {
  const suggestions = await runHere('sketch.suggest', {
    sketch: template,
    count: 2,
    drawn: true,
    difficulty: 0.45,
  });
  const sketch = { ...template, playGoals: { difficulty: 0.45 } };
  const generated = await runHere('sketch.generate', {
    sketch,
    size: { width: 16, height: 16 },
    drawn: true,
  });
  for (const map of [...suggestions, ...generated]) {
    expectHeld({ ...template, rows: map.rows }, map, 0.45);
    expect(map.scores).toEqual(evaluate(crawl, fromRows(map.rows)).scores);
  }
});

test('a dungeon holds it when it grows again, round locked rooms and chosen types', async () => {
  const request = {
    drawn: true,
    size: { width: 5, height: 5 },
    spawns: OGRE_SPAWNS,
    difficulty: 0.7,
    beyondCounts: true,
  };
  const [{ played, advice, ...made }] = await runHere('dungeon.create', request);
  expectHeld(made, { played, advice }, 0.7);
  expect(parseDocument(made, 'dungeon')).toEqual(made);
  const enemy = entitiesOf(made).findLast(({ role }) => role === 'enemy')!;
  const held = withHolds(withChosenType(made, enemy.id, 'tile-O'), (segment) => segment < 10);
  const [eased] = await runHere('dungeon.regrow', {
    dungeon: { ...held, playGoals: { difficulty: 0.3, beyondCounts: true } },
    regrow: [],
  });
  expect(playtest(eased).difficulty).toBeLessThan(0.55);
  expect(eased.rows.slice(0, 18)).toEqual(made.rows.slice(0, 18));
  expect(lostWork(handWorkOf(held), handWorkOf(eased))).toEqual([]);
  expect(dungeonVerdict(eased, fromRows(eased.rows)).tone).toBe('good');
});

test("a level is furnished to it within its rooms' counts, round pinned objects, and keeps it when built again", async () => {
  const kit = { ...starterKit(), spawns: OGRE_SPAWNS };
  const [built] = await runHere('level.build', { mission: SHORT_MISSION, kit, difficulty: 0.45 });
  expectHeld(built.level!, built, 0.45);
  const pinned = withObjectPin(
    built.level!,
    built.level!.objects.findIndex(({ type }) => type === 'enemy'),
    true,
  );
  const [furnished] = await runHere('level.furnish', { level: pinned, seed: 2 });
  const level = furnished.level!;
  expect(level.objects).toContainEqual(pinned.objects.find((object) => object.pinned));
  expect(objectsByRoom(level).every((objects, room) => countsHold(furnishingOf(level, room), objects))).toBe(
    true,
  );
  expect(prove(level).faults).toEqual([]);
  const [again] = await runHere('level.build', { mission: SHORT_MISSION, previous: level, seed: 3 });
  expect(again.level).toMatchObject({ playGoals: { difficulty: 0.45 }, spawns: OGRE_SPAWNS });
});

test('a flat level keeps to its spawn points, unless it may go beyond them', async () => {
  const kit = { ...starterRooms().kit, spawns: OGRE_SPAWNS };
  const request = { mission: SHORT_MISSION, kit, difficulty: 0.7 };
  const [{ level }] = await runHere('level.build', request);
  const points = level!.rooms.flatMap((_, room) => possibleObjects(level as FlatLevel, room, []));
  for (const { type, cell } of level!.objects.filter((object) => isFurnishing(object.type)))
    expect(points).toContainEqual(expect.objectContaining({ type, cell }));
  const [beyond] = await runHere('level.build', { ...request, beyondCounts: true });
  expectHeld(beyond.level!, beyond, 0.7);
  expect(prove(beyond.level!).faults).toEqual([]);
});

test('a platformer holds it, with its rules and pinned elements', async () => {
  const pipe = { type: 'pipe', x: 20, height: 2, plant: false, pinned: true };
  const stage = { ...drawnStage(gameNamed('platformer'), { width: 120, height: 15 }), elements: [pipe] };
  const [filling] = await runHere('stage.fill', { stage, drawn: true, difficulty: 0.35 });
  expectHeld({ ...stage, elements: filling.elements }, filling, 0.35);
  expect([filling.broken, filling.elements[0]]).toMatchObject([[], pipe]);
});

test('a side-view sketch gets harder by its pits, and stays playable', () => {
  const platformer = genreNamed('platformer');
  const rows = [
    ...Array<string>(6).fill('.'.repeat(60)),
    `.A${'.'.repeat(56)}Z.`,
    '#'.repeat(60),
    '#'.repeat(60),
  ];
  const { level, played } = steerTo(sketchOf(platformer, rows), 0.3);
  expect(played!.difficulty).toBeGreaterThan(0.15);
  expect(evaluate(platformer, fromRows(level.rows)).playable).toBe(true);
});

test("an adventure holds it with the designer's own enemies", async () => {
  const ownElements = OGRE_SPAWNS.types.filter(({ role }) => role === 'enemy').map(entityElement);
  const stage = { ...drawnStage(gameNamed('adventure'), { width: 36, height: 24 }), ownElements };
  const [filling] = await runHere('stage.fill', { stage, evaluations: 500, difficulty: 0.5 });
  expectHeld({ ...stage, elements: filling.elements }, filling, 0.5);
  expect(filling.broken).toEqual([]);
});
