import { expect, test } from 'vitest';
import { templateOf } from '../../../../tests/support/sketches.ts';
import { fromRows, type Grid } from '../../../base/grid/grid.ts';
import { SquareFit } from '../../../base/grid/squares.ts';
import { runInline } from '../../../base/job.ts';
import { shapeAt, ShapeFinder } from '../../../base/tiling/shapes.ts';
import type { DesignRules } from '../../../model/design-rules.ts';
import { genreNamed } from '../../../model/genre.ts';
import { evaluate } from '../../../scoring/evaluate.ts';
import { tableOf } from '../../../scoring/loaded-map.ts';
import { brokenRules } from '../../../scoring/rules/broken-rules.ts';
import { atlasJob } from '../atlas/job.ts';
import { detailJob } from '../detail/job.ts';
import { generateJob } from '../generate/job.ts';
import { genreOf, sizeOf, type Sketch } from '../sketch.ts';
import { suggestJob } from '../suggest/job.ts';

function expectKept(
  sketch: Sketch,
  rules: DesignRules,
  maps: readonly { rows: string[] }[],
  before?: Uint8Array,
) {
  expect(maps.length).toBeGreaterThan(0);
  for (const { rows } of maps) {
    expect(brokenRules(genreOf(sketch), fromRows(rows), rules, { before }), rows.join('\n')).toEqual([]);
    expect(evaluate(genreOf(sketch), fromRows(rows)).playable).toBe(true);
  }
}

test.each<[string, DesignRules]>([
  ['strategy', { width: 3, thickness: 2 }],
  ['shooter', { contested: 'WH' }],
  ['adventure', { locksMatter: true, safeStart: 6 }],
  ['dungeon', { keep: 'XT', safeStart: 5 }],
])('suggestions, Generate, the atlas and detail keep the rules of a %s map', async (genre, rules) => {
  const sketch = templateOf(genre, { rules });
  const request = { sketch, drawn: true };
  const before = fromRows(sketch.rows).cells;
  expectKept(sketch, rules, await runInline(suggestJob, { ...request, count: 3 }), before);
  expectKept(sketch, rules, await runInline(generateJob, { ...request, size: sizeOf(sketch) }), before);
  if (genre === 'shooter') {
    const atlas = await runInline(atlasJob, {
      ...request,
      traits: ['layout-openness', 'layout-route'],
      rounds: 1,
    });
    expectKept(sketch, rules, atlas.flat(), before);
  }
  expectKept(
    sketch,
    rules,
    await runInline(detailJob, { ...request, style: genreOf(sketch).style, size: { width: 70, height: 62 } }),
  );
});

test('the first suggestions for a map that breaks a rule are small repairs', async () => {
  const rows = ['B.........', '..........', '..#####...', '..........', '..........', '...R..R..B'];
  const sketch = templateOf('strategy', { rows });
  const [grown, removed] = await runInline(suggestJob, { sketch, drawn: true, count: 4 });
  expect([grown.title, grown.changed]).toEqual(['Repair', expect.toSatisfy((count: number) => count <= 12)]);
  expect(grown.reason).toContain('Mends 1 broken rule');
  expect(removed.rows).toEqual(rows.with(2, '..........'));
});

test('a door that shuts nothing off is moved to where it does', async () => {
  const rows = [
    '##########',
    '#A..#....#',
    '#.k....Z.#',
    '#...#....#',
    '#K########',
    '#.########',
    '##########',
  ];
  const sketch = templateOf('adventure', { rows, rules: { locksMatter: true } });
  const [repair] = await runInline(suggestJob, { sketch, drawn: true, count: 1 });
  expect([repair.title, repair.changed]).toEqual(['Repair', 2]);
  expectKept(sketch, sketch.rules!, [repair]);
});

test('a wide door that shuts nothing off moves as one, to stand straight across a passage', async () => {
  const rows = [
    '############',
    '#A..####...#',
    '#.k......Z.#',
    '#..........#',
    '#KK#########',
    '#..#########',
    '############',
  ];
  const sketch = templateOf('adventure', { rows, rules: { locksMatter: true } });
  const [repair] = await runInline(suggestJob, { sketch, drawn: true, count: 1 });
  expect(repair.rows.slice(2, 5)).toEqual(['#.k.K....Z.#', '#...K......#', '#..#########']);
});

test('rules that cannot hold are named before a search, or the nearest map says what it breaks', async () => {
  const generate = (genre: string, rules: DesignRules) =>
    runInline(generateJob, { sketch: templateOf(genre), size: { width: 12, height: 12 }, rules });
  await expect(generate('adventure', { locksMatter: true, width: 3 })).rejects.toThrow(
    'cannot hold together',
  );
  await expect(generate('strategy', { width: 13 })).rejects.toThrow('the map is only 12 × 12');
  await expect(generate('shooter', { contested: 'P' })).rejects.toThrow('always safe for itself');
  await expect(generate('strategy', { keep: 'B' })).rejects.toThrow('starts with 0 bases');

  const rows = ['B.....', '..#...', '......', '.R.R.B'];
  const locks = ['.xxx..', '.xxx..', '.xxx..', '......'];
  const nearest = await runInline(suggestJob, {
    sketch: templateOf('strategy', { rows, locks }),
    rules: { thickness: 2 },
    count: 2,
  });
  expect(nearest.map(({ breaks }) => breaks)).toEqual(
    Array(2).fill(['Every wall is at least 2 tiles thick.']),
  );
  const atlas = await runInline(atlasJob, {
    sketch: templateOf('strategy', { rows, locks }),
    rules: { thickness: 2 },
    traits: ['layout-openness', 'layout-route'],
    rounds: 1,
  });
  expect(new Set(atlas.flat().map(({ breaks }) => breaks.join()))).toEqual(new Set(nearest[0].breaks));
});

test('without `drawn` or `rules`, a search applies no rule', async () => {
  const sketch = templateOf('strategy', { rows: ['B.#..', '.R.RB'], rules: { width: 9 } });
  expect(await runInline(suggestJob, { sketch, count: 1 })).toHaveLength(1);
});

const sliversOf = (grid: Grid, symbols: string) =>
  new SquareFit(grid, 2).run(grid.cells, tableOf(symbols), 1).slivers().length;

test('edits of a large map leave no slivers, and pile nothing on the bases', async () => {
  const [{ rows }] = await runInline(generateJob, {
    sketch: templateOf('strategy'),
    size: { width: 72, height: 72 },
    drawn: true,
  });
  const gapOf = (map: readonly string[]) => {
    const places = (symbol: string) =>
      map.flatMap((row, y) => [...row].flatMap((tile, x) => (tile === symbol ? [[x, y]] : [])));
    return Math.min(
      ...places('B').flatMap(([x, y]) => places('R').map(([a, b]) => Math.abs(a - x) + Math.abs(b - y))),
    );
  };
  const close = (await runInline(suggestJob, { sketch: templateOf('strategy', { rows }), count: 4 })).slice(
    0,
    2,
  );
  for (const { rows: edited, changed } of close) {
    expect(changed).toBeLessThan(72 * 72 * 0.1);
    expect(sliversOf(fromRows(edited), '#') + sliversOf(fromRows(edited), '.BR')).toBeLessThanOrEqual(2);
    expect(gapOf(edited)).toBeGreaterThanOrEqual(Math.min(7, gapOf(rows)));
  }
});

test("a linked map's suggestions keep its entities, doors, outside and drawable shapes", async () => {
  const inside = genreNamed('adventure').template;
  const margin = '.'.repeat(inside[0].length + 4);
  const rows = [margin, margin, ...inside.map((row) => `..${row}..`), margin, margin];
  const lonePillar = shapeAt(fromRows(['...', '.#.', '...']), 1, 1);
  const link = { files: [{ path: 'a.tmx', asset: '0'.repeat(64) }], undrawable: [lonePillar] };
  const suggestions = await runInline(suggestJob, {
    sketch: templateOf('adventure', { rows, link }),
    drawn: true,
    count: 3,
  });
  const outsideOf = (map: readonly string[]) =>
    map.map((row, y) => (y < 3 || y > map.length - 4 ? row : row.slice(0, 3) + row.slice(-3)));
  const doorsOf = (map: readonly string[]) => map.map((row) => row.replace(/[^KP]/g, ' '));
  const entitiesOf = (map: readonly string[]) => [...map.join('').replace(/[.#<^]/g, '')].sort();
  expect(suggestions.length).toBeGreaterThan(1);
  for (const suggestion of suggestions) {
    for (const partOf of [outsideOf, doorsOf, entitiesOf])
      expect(partOf(suggestion.rows)).toEqual(partOf(rows));
    expect(new ShapeFinder(link.undrawable).count(fromRows(suggestion.rows))).toBe(0);
  }
});
