import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { allGenres, heist, randomMap } from '../../../../tests/support/sketches.ts';
import { filledGrid, FLOOR, fromRows, toRows } from '../../../base/grid/grid.ts';
import { runInline } from '../../../base/job.ts';
import type { Field } from '../../../model/entity.ts';
import { genreNamed, genres, type Genre } from '../../../model/genre.ts';
import { lostWork } from '../../../model/hand-work.ts';
import { evaluate } from '../../../scoring/evaluate.ts';
import { missingTiles } from '../../../scoring/missing-tiles.ts';
import { detailJob } from '../detail/job.ts';
import { entitiesOf, entityAt, withField } from '../entities.ts';
import { sketchHandWork } from '../hand-work.ts';
import { sketchKind } from '../kind.ts';
import { locksOf, sizeOf, sketchOf, sketchSchema, type Sketch } from '../sketch.ts';
import { suggestJob } from '../suggest/job.ts';
import { fromTemplate } from '../template.ts';
import { inGenre, lostInChange } from './genre-change.ts';
import { withMissingPlaced } from './place-missing.ts';
import { derivedFrom, painted, redrawn, resized } from './redraw.ts';

const gold: Field = { id: 'gold', name: 'Gold', type: 'number' };
const withGold = (field: Field, id?: string): Genre => ({
  ...genreNamed('dungeon'),
  id: 'custom',
  tiles: genreNamed('dungeon').tiles.map((tile) =>
    tile.symbol === 'T' ? { ...tile, id, fields: [field] } : tile,
  ),
});
const genre = withGold(gold);
const ROWS = ['X..T..', '.E....', '..#..T', 'E....X'];

function rich(): Sketch {
  const sketch = sketchOf(genre, ROWS);
  return withField(sketch, entityAt(sketch, { x: 3, y: 0 })!, gold, 50);
}
const objectsOf = (sketch: Sketch) => sketchKind.tileMaps!(sketch)[0].objects;
const goldOf = (sketch: Sketch) =>
  objectsOf(sketch).flatMap(({ x, y, fields }) => (fields ? [[x, y, fields]] : []));
const idsOf = (sketch: Sketch) => objectsOf(sketch).map(({ id }) => id);

test('ids and fields follow a search, a resize and added detail into the tile map', async () => {
  const sketch = rich();
  const moved = redrawn(sketch, ['X.T...', '..E...', '..#.T.', 'E....X']);
  expect(goldOf(moved)).toEqual([[2, 0, { gold: 50 }]]);
  expect(idsOf(moved)).toEqual(idsOf(sketch));

  const link = { files: [{ path: 'a.tmx', asset: '0'.repeat(64) }] };
  const grown = resized({ ...sketch, link }, { width: 8, height: 5 }, { x: 1, y: 1 });
  expect(goldOf(grown)).toEqual([[5, 1, { gold: 50 }]]);
  expect(idsOf(grown)).toEqual(idsOf(sketch));
  expect(grown.link!.origin).toEqual({ x: 2, y: 1 });

  const [{ rows }] = await runInline(detailJob, { sketch, style: 'rooms', scale: 3 });
  const detailed = derivedFrom({ ...sketch, link }, rows);
  expect(goldOf(detailed)).toEqual([[10, 1, { gold: 50 }]]);
  expect(detailed.link).toBeUndefined();
});

test('a new entity never takes the id or fields of an erased one', () => {
  const erased = painted(rich(), ROWS.with(0, 'X.....'));
  const again = painted(erased, ROWS);
  expect(goldOf(again)).toEqual([]);
  expect(idsOf(again)[1]).not.toBe(idsOf(rich())[1]);
});

test('in another genre a value goes to the field of the same name, or is named as lost', () => {
  const same = new Map([...'XET'].map((symbol) => [symbol, symbol]));
  const carried = inGenre(rich(), withGold({ ...gold, id: 'other' }, 'chest'), same);
  expect(goldOf(carried)).toEqual([[3, 0, { other: 50 }]]);
  expect(idsOf(carried)).toEqual(idsOf(rich()));
  expect(lostInChange(rich(), carried)).toEqual([]);
  expect(lostInChange(rich(), inGenre(rich(), genreNamed('dungeon'), same))).toEqual([
    'The treasure at 3, 0, with its fields',
  ]);
});

const withTile = (rows: readonly string[], at: number, symbol: string) => {
  const { cells, ...size } = fromRows(rows);
  return toRows({ ...size, cells: cells.with(at % cells.length, symbol.charCodeAt(0)) });
};
const lockedTiles = (sketch: Sketch) =>
  [...sketch.rows.join('')].filter((_, index) => sketch.locks.join('')[index] === 'x').join('');
const valuesOf = (sketch: Sketch) =>
  objectsOf(sketch).flatMap(({ id, fields }) => (fields ? [`${id} ${fields.gold}`] : []));

test('after any edits and searches, hand work is still there or is named', async () => {
  const actions = fc.constantFrom('paint', 'lock', 'lock', 'set', 'set', 'resize', 'oldCard', 'suggest');
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(actions, fc.nat()), { minLength: 4, maxLength: 10 }),
      async (steps) => {
        let sketch = rich();
        for (const [action, number] of steps) {
          const { width, height } = sizeOf(sketch);
          const treasures = entitiesOf(sketch).filter(({ entityType }) => entityType === 'tile-T');
          let next: Sketch | undefined;
          if (action === 'paint') sketch = painted(sketch, withTile(sketch.rows, number, '.#TT'[number % 4]));
          else if (action === 'lock')
            sketch = { ...sketch, locks: withTile(toRows(locksOf(sketch)), number, 'x') };
          else if (action === 'set' && treasures.length > 0)
            sketch = withField(sketch, treasures[number % treasures.length], gold, number);
          else if (action === 'resize')
            next = resized(
              sketch,
              { width: 4 + (number % 4), height: 3 + (number % 3) },
              { x: number % 2, y: 0.5 },
            );
          else if (action === 'oldCard')
            next = redrawn(sketch, toRows(randomMap(genre, width, height, number)));
          else if (action === 'suggest') {
            const found = await runInline(suggestJob, { sketch, count: 1, seed: number }).catch(() => []);
            next = redrawn(sketch, found.at(0)?.rows ?? sketch.rows);
            expect(lockedTiles(next)).toBe(lockedTiles(sketch));
            expect(valuesOf(next).sort()).toEqual(valuesOf(sketch).sort());
          }
          if (next) {
            const after = valuesOf(next);
            const isWhole =
              lockedTiles(next) === lockedTiles(sketch) &&
              valuesOf(sketch).every((one) => after.includes(one));
            if (!isWhole) expect(lostWork(sketchHandWork(sketch), sketchHandWork(next))).not.toEqual([]);
            else if (action !== 'oldCard')
              expect(lostWork(sketchHandWork(sketch), sketchHandWork(next))).toEqual([]);
            sketch = next;
          }
          sketchSchema.parse(sketch);
          expect(new Set(idsOf(sketch)).size).toBe(idsOf(sketch).length);
        }
      },
    ),
    { numRuns: 30 },
  );
});

function expectReady(one: Genre, rows: readonly string[]) {
  const { playable, counts } = evaluate(one, fromRows(rows));
  expect([playable, missingTiles(one, counts)], `${one.name}\n${rows.join('\n')}`).toEqual([true, []]);
}

test('a new sketch of any genre and size is playable and lacks nothing', async () => {
  const side = fc.integer({ min: 4, max: 70 });
  const shipped = [...genres, heist];
  await fc.assert(
    fc.property(fc.constantFrom(...shipped.keys()), side, side, (at, width, height) =>
      expectReady(shipped[at], fromTemplate(shipped[at], { width, height }).rows),
    ),
    {
      examples: [
        [shipped.indexOf(genreNamed('platformer')), 60, 12],
        [shipped.indexOf(genreNamed('adventure')), 10, 10],
      ],
    },
  );
});

test('what an empty map lacks is placed far apart', () => {
  for (const one of allGenres.filter(({ jump }) => jump === 0)) {
    const empty = filledGrid({ width: 9, height: 7 }, FLOOR);
    expect(evaluate(one, empty).playable).toBe(true);
    expectReady(one, toRows(withMissingPlaced(one, empty)));
  }
  const placed = withMissingPlaced(genreNamed('strategy'), filledGrid({ width: 6, height: 5 }, FLOOR));
  expect(toRows(placed)).toEqual(['......', '.B....', '......', '....B.', '......']);
});

test('a long side view gets its start and goal on the ground at its ends, even across a gap that is too wide', () => {
  const rows = [
    '....................',
    '#..###############..',
    '#...................',
    '#...................',
    '######.........#####',
  ];
  const placed = toRows(withMissingPlaced(genreNamed('platformer'), fromRows(rows)));
  expect(placed[3]).toBe('#A.................Z');
});

test('added detail draws no warning about counts that the sketch did not', async () => {
  const sketch = sketchOf(heist, heist.template);
  const [{ rows }] = await runInline(detailJob, { sketch, style: 'rooms', scale: 9 });
  expect(evaluate(heist, fromRows(rows)).warnings).toEqual([]);
});
