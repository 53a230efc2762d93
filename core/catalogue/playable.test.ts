import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { replayed } from '../../tests/support/stages.ts';
import { fromRows } from '../base/grid/grid.ts';
import { runInline } from '../base/job.ts';
import { beginRun, isPlayable, simulationOf, solve } from '../documents/playable.ts';
import { createJob } from '../kinds/dungeon/jobs.ts';
import { derive } from '../kinds/grammar/derive.ts';
import { starterGrammar } from '../kinds/grammar/starters.ts';
import { buildJob } from '../kinds/level/jobs.ts';
import { LevelRun } from '../kinds/level/run.ts';
import { sketchOf } from '../kinds/sketch/sketch.ts';
import { genreNamed, genres } from '../model/genre.ts';
import { DOWN, JUMP, LEFT, RIGHT, type Buttons } from '../play/buttons.ts';
import { tilesInSight } from '../play/fog.ts';
import type { Run } from '../play/run.ts';
import { replay } from '../play/simulation.ts';
import { evaluate } from '../scoring/evaluate.ts';
import { starterDocuments } from './starter.ts';

const seeds = fc.integer({ min: 0, max: 1e6 });
const sketch = (genre: string, ...rows: string[]) => sketchOf(genreNamed(genre), rows);

function tap(run: Run, ...presses: Buttons[]): Run {
  for (const buttons of presses) for (let tick = 0; tick < 40; tick++) run.tick(tick === 0 ? buttons : 0);
  return run;
}

describe("replaying the proof's buttons reaches the goal", () => {
  test('in every example and template, and changes none of them', () => {
    const bodies = [
      ...starterDocuments().map(({ body }) => body),
      ...genres.map((genre) => sketchOf(genre, genre.template)),
    ].filter(isPlayable);
    const before = structuredClone(bodies);
    expect(bodies.map((body) => replayed(body).won)).toEqual(bodies.map(() => true));
    expect(bodies).toEqual(before);
  });

  test('in dungeons', async () => {
    await fc.assert(
      fc.asyncProperty(seeds, async (seed) => {
        const [dungeon] = await runInline(createJob, {
          overview: ['X.c', '#.#', 'rcX'],
          segmentSize: { width: 7, height: 7 },
          seed,
        });
        expect(replayed(dungeon).won).toBe(true);
      }),
      { numRuns: 4 },
    );
  });

  test('in levels', async () => {
    await fc.assert(
      fc.asyncProperty(seeds, async (seed) => {
        const [outcome] = await runInline(buildJob, { mission: derive(starterGrammar(), seed), seed });
        const run = replayed(outcome.level!);
        expect(run instanceof LevelRun && run.won && run.tasks().at(0)?.state).toBe('done');
      }),
      { numRuns: 4 },
    );
  });

  test.each([
    ['adventure', '....#kK<>^vE'],
    ['platformer', '......##=E'],
  ])('in any playable %s sketch', async (genre, symbols) => {
    let playable = 0;
    await fc.assert(
      fc.property(fc.array(fc.constantFrom(...symbols), { minLength: 30, maxLength: 30 }), (cells) => {
        const [top, ...rest] = cells.join('').match(/.{6}/g)!;
        const body = sketch(
          genre,
          `A${top}.`,
          ...rest.map((row, y) => `.${row}${y === 3 ? 'Z' : '.'}`),
          '###..###',
        );
        if (!evaluate(genreNamed(genre), fromRows(body.rows)).playable) return;
        playable++;
        expect(replayed(body).won).toBe(true);
      }),
    );
    expect(playable).toBeGreaterThan(10);
  });
});

test('every kind is won by its solver on the simulation, which changes no state that it is given', () => {
  const bodies = starterDocuments()
    .map(({ body }) => body)
    .filter((body) => isPlayable(body) || body.kind === 'mission');
  expect(new Set(bodies.map(({ kind }) => kind)).size).toBe(5);
  for (const body of bodies) {
    const simulation = simulationOf(body);
    const actions = solve(body);
    const { state, events } = replay(simulation, actions);
    expect([simulation.isWon(state), events.at(-1), simulation.actions(state)]).toEqual([
      true,
      { type: 'won' },
      [],
    ]);
    expect(replay(simulation, actions).events).toEqual(events);
  }
});

test('an enemy is known by its role, whatever its icon', () => {
  const plain = genreNamed('adventure');
  const tiles = plain.tiles.map((tile) =>
    tile.symbol === 'E'
      ? { ...tile, icon: 'coin', role: 'enemy' as const }
      : tile.symbol === 'T'
        ? { ...tile, icon: 'skull', role: 'treasure' as const }
        : tile,
  );
  const run = beginRun(sketchOf({ ...plain, id: 'custom', tiles }, ['AETZ']));
  expect([tap(run, RIGHT).news?.text, tap(run, RIGHT).news?.text]).toEqual([
    'Enemy defeated',
    'Treasure taken',
  ]);
});

describe('on a map', () => {
  test('a door stays shut until its key is taken, and enemies and treasure are counted', () => {
    const run = beginRun(sketch('adventure', 'kAKETZ'));
    expect(tap(run, RIGHT).news?.text).toBe('Locked: it needs the gold key');
    expect(tap(run, LEFT, RIGHT, RIGHT, RIGHT).facts()).toEqual([
      ['Gold keys', '1 of 1'],
      ['Gold doors', '1 of 1'],
      ['Enemies', '1 of 1'],
      ['Treasures', '0 of 1'],
      ['Steps', 4],
    ]);
    expect(tap(run, RIGHT, RIGHT).won).toBe(true);
  });

  test('taps made during a step are not lost', () => {
    const run = beginRun(sketch('dungeon', 'X...', '...X'));
    for (const buttons of [RIGHT, 0, RIGHT, 0, DOWN]) run.tick(buttons);
    expect(tap(run, 0).place).toMatchObject({ x: 2.5, y: 1.5 });
  });

  test('play from a wall begins beside it, and play from one exit ends at the other', () => {
    const body = sketch('dungeon', 'X..##..X');
    expect(beginRun(body, { x: 4, y: 0, z: 0 }).place.x).toBe(5.5);
    expect(beginRun(body, { x: 7, y: 0, z: 0 }).won).toBe(false);
    expect(tap(replayed(body), 0).place.x).toBe(2.5);
    expect(() => beginRun(sketch('dungeon', '##'))).toThrow(/nowhere to stand/);
  });

  test('in a side view a pit sends the player back, and a held jump clears it', () => {
    const body = sketch('platformer', ...Array(5).fill('......'), 'A....Z', '#....#');
    const { place, news } = tap(beginRun(body), RIGHT, 0);
    expect([place.x, news?.text]).toEqual([0.5, 'You fell']);
    const run = beginRun(body);
    for (let tick = 0; tick < 120; tick++) run.tick(RIGHT | JUMP);
    expect(run.won).toBe(true);
  });

  test('fog shows a wall and hides what is behind it', () => {
    expect([...tilesInSight(fromRows(['...#..']), { x: 0, y: 0 })].sort()).toEqual([0, 1, 2, 3]);
  });
});

test('a side view is played from the nearest footing, never from above a pit', () => {
  const cliffs = sketch('platformer', '......', '......', 'A....Z', '##...#');
  expect(beginRun(cliffs, { x: 2, y: 0, z: 0 }).place).toMatchObject({ x: 1.5, y: 2.5 });
  expect(beginRun(sketch('platformer', '...', '...', '.##')).place).toMatchObject({ x: 1.5, y: 1.5 });
});
