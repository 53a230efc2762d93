import { expect, it } from 'vitest';
import { create, regrown } from '../../../../tests/support/dungeons.ts';
import { fromRows } from '../../../base/grid/grid.ts';
import { parseDocument } from '../../../documents/documents.ts';
import { segmentAt } from '../dungeon.ts';
import { dungeonKind } from '../kind.ts';
import { rolledAgain } from '../revise.ts';
import { annotated, exitsOf, tierMap } from './annotate.ts';

it('cuts the walk from the entrance into equal tiers', () => {
  const map = fromRows(['X..#.', '##.#.', '...#.']);
  expect([...tierMap(map, { x: 0, y: 0 }, 3)].join('')).toBe('11100' + '00200' + '33200');
});

it('raises tiers away from the chosen entrance, which outlasts regrowth', async () => {
  const dungeon = await create({ overview: ['XSSSSX'] });
  const ends = ({ objects }: typeof dungeon) =>
    [0, 5].map((index) => objects.find((at) => segmentAt(dungeon, at) === index)?.tier);
  expect(ends(dungeon)).toEqual([1, 3]);
  const far = exitsOf(fromRows(dungeon.rows)).find(({ x }) => x > 40)!;
  const turned = await regrown(rolledAgain(annotated({ ...dungeon, entrance: far }), 5));
  expect(ends(turned)).toEqual([3, 1]);
  expect(turned.rows[turned.entrance!.y][turned.entrance!.x]).toBe('X');
});

it('spreads a theme from each high challenge by safety', async () => {
  const dungeon = await create({ overview: ['CSSSC'] });
  expect(dungeon.themes.map(({ reach }) => reach.map(({ x, safety }) => `${x}: ${safety}`))).toEqual([
    ['0: 1', '1: 0.5'],
    ['3: 0.5', '4: 1'],
  ]);
  for (const object of dungeon.objects)
    expect(object.theme).toBe([0, 0, null, 1, 1][segmentAt(dungeon, object)]);
  expect(dungeon.themes[0].name).not.toBe(dungeon.themes[1].name);
});

it('groups segments that share two or more connections', async () => {
  const { areas } = await create({ overview: ['..#...', '......'] });
  expect(areas.map(({ segments }) => segments.map(({ x, y }) => `${x}${y}`).join(' '))).toEqual([
    '00 10 01 11',
    '30 40 50 31 41 51',
  ]);
});

it('exports tiers, themes, areas and the entrance as properties', async () => {
  const dungeon = await create({ overview: ['XC', '.X'] });
  const [{ objects }] = dungeonKind.tileMaps!(dungeon);
  const ofType = (type: string) =>
    objects.filter((object) => object.type === type).map(({ properties }) => properties);
  expect(ofType('Exit').map((properties) => properties?.entrance)).toEqual([true, false]);
  expect(ofType('Enemy')[0]).toEqual({
    tier: dungeon.objects.find(({ x, y }) => dungeon.rows[y][x] === 'E')!.tier,
    theme: dungeon.themes[0].name,
    area: dungeon.areas[0].name,
  });
  expect(ofType('Area')).toHaveLength(4);
});

it('names the place of a fault in a file', async () => {
  const dungeon = await create({ overview: ['XC'] });
  const reading = (change: object) => () => parseDocument({ ...dungeon, ...change }, 'a.json');
  expect(reading({ overview: ['XQ'] })).toThrow('a.json: at overview[0]: column 2 holds "Q"');
  expect(reading({ rows: dungeon.rows.slice(1) })).toThrow('there are 8 rows, but the overview makes 9');
  expect(reading({ segments: [] })).toThrow('there are 0 segments');
  expect(reading({ entrance: { x: 18, y: 0 } })).toThrow('at entrance: this place lies outside');
});
