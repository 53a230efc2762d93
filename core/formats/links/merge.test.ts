import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { sketchOf, sketchSchema } from '../../kinds/sketch/sketch.ts';
import { genreNamed } from '../../model/genre.ts';
import { mergeSketches } from './merge.ts';

const link = { files: [{ path: 'a.tmx', asset: '0'.repeat(64) }] };
const map = (rows: string[], more = {}) => ({ ...sketchOf(genreNamed('dungeon'), rows), link, ...more });
const enemy = (x: number, fields?: object) => ({
  entities: [{ id: '1', entityType: 'tile-E', x, y: 0, fields }],
});

test('each cell takes the side that changed it, and clashes exactly where both did, differently', async () => {
  const cell = fc.constantFrom('.', '#', 'T');
  await fc.assert(
    fc.property(
      fc.array(fc.tuple(cell, cell, cell), { minLength: 1 }),
      fc.constantFrom('ours', 'theirs'),
      (cells, winner) => {
        const [base, ours, theirs] = [0, 1, 2].map((side) => map([cells.map((one) => one[side]).join('')]));
        const { sketch, clashes } = mergeSketches(base, ours, theirs, winner);
        const expected = cells.map(([b, o, t]) => (o === b ? t : t === b || winner === 'ours' ? o : t));
        expect(sketch.rows).toEqual([expected.join('')]);
        const clashing = cells.flatMap((one, x) => (new Set(one).size === 3 ? [{ x, y: 0 }] : []));
        expect(clashes.flatMap((clash) => clash.cells)).toEqual(clashing);
      },
    ),
  );
});

test('a move on one side and a field on the other both stay', () => {
  const { sketch, clashes } = mergeSketches(
    map(['E..'], enemy(0)),
    map(['..E'], enemy(2)),
    map(['E..'], enemy(0, { hp: 3 })),
    'ours',
  );
  expect(clashes).toEqual([]);
  expect(sketch).toMatchObject({ rows: ['..E'], ...enemy(2, { hp: 3 }) });
});

test.each([
  ['ours', '.E.', 1],
  ['theirs', '..E', 2],
])('an entity that both moved is a clash, and stays one entity when %s wins', (winner, row, x) => {
  const { sketch, clashes } = mergeSketches(
    map(['E..'], enemy(0)),
    map(['.E.'], enemy(1)),
    map(['..E'], enemy(2)),
    winner,
  );
  expect(clashes.map(({ sentence }) => sentence)).toEqual([
    'One Enemy was moved to different places here and in the file.',
  ]);
  expect(sketch).toMatchObject({ rows: [row], entities: [{ x }] });
});

test('an entity that was removed in the file and given a field here is a clash', () => {
  const merge = (winner) =>
    mergeSketches(map(['E.'], enemy(0)), map(['E.'], enemy(0, { hp: 3 })), map(['..']), winner);
  expect(merge('ours').clashes).toHaveLength(1);
  expect(merge('ours').sketch).toMatchObject({ rows: ['E.'], ...enemy(0, { hp: 3 }) });
  expect(merge('theirs').sketch).toMatchObject({ rows: ['..'], entities: [] });
});

test('edits and locks follow a resize on either side', () => {
  const base = map(['#T..#']);
  const grown = mergeSketches(base, map(['#T.X#'], { locks: ['.x...'] }), map(['..#T..#']), 'ours');
  expect(sketchSchema.parse(grown.sketch)).toMatchObject({ rows: ['..#T.X#'], locks: ['...x...'] });
  const ours = map(['..#T..#'], { link: { ...link, origin: { x: 2, y: 0 } } });
  expect(mergeSketches(base, ours, map(['#T.X#']), 'ours').sketch).toMatchObject({
    rows: ['..#T.X#'],
    link: ours.link,
  });
  expect(mergeSketches(base, ours, map(['#T..#.']), 'ours').clashes[0].sentence).toContain('resized both');
});
