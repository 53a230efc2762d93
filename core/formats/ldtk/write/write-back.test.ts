import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  CELLAR,
  jsonOf,
  ldtkGame,
  openGame,
  painted,
  SAVED_AS,
  writtenBack,
} from '../../../../tests/support/ldtk.ts';
import { genreOf } from '../../../kinds/sketch/sketch.ts';
import { symbolsWithRole } from '../../../model/entity-types.ts';
import type { FieldValues } from '../../../model/entity.ts';
import { genreNamed } from '../../../model/genre.ts';
import { parseLegend } from '../../import/legend.ts';

const files = SAVED_AS['one file'](ldtkGame());
const { sketch } = openGame(files);
const genre = genreOf(sketch);
const symbolOf = (name: string): string => genre.tiles.find((tile) => tile.name === name)!.symbol;
const levelIn = (saved: typeof files) => jsonOf(saved['game.ldtk']).levels[0];
const entitiesIn = (saved: typeof files) => levelIn(saved).layerInstances[0].entityInstances;
const entityIn = (saved: typeof files, iid: string) =>
  entitiesIn(saved).find((one: { iid: string }) => one.iid === iid);
const withFields = (id: string, fields: FieldValues) => ({
  ...sketch,
  entities: sketch.entities!.map((one) =>
    one.id === id ? { ...one, fields: { ...one.fields, ...fields } } : one,
  ),
});
const refusal = (map: Parameters<typeof writtenBack>[1], saved = files) => {
  const { files: written, obstacles } = openGame(saved).writeBack(map);
  expect(written).toEqual([]);
  return obstacles.map(({ sentence }) => sentence).join('\n');
};

// A button and its door are told from plain ones only while both are there, so edits leave those two alone.
const tied = [symbolOf('Button'), symbolOf('Door')];
const brushes = [
  '.',
  '#',
  '.',
  '#',
  ...genre.tiles.map(({ symbol }) => symbol).filter((symbol) => !tied.includes(symbol)),
];
const edits = fc
  .array(fc.tuple(fc.nat(8), fc.nat(5), fc.constantFrom(...brushes)), { minLength: 1, maxLength: 12 })
  .map((dabs) =>
    dabs.reduce(
      (rows, [x, y, symbol]) => (tied.includes(rows[y][x]) ? rows : painted(rows, x, y, symbol)),
      sketch.rows,
    ),
  );

describe.each(Object.keys(SAVED_AS))('a project saved as %s', (way) => {
  const saved = SAVED_AS[way](ldtkGame());

  test('is not written without an edit', () => {
    const map = openGame(saved);
    expect(map.writeBack(map.sketch)).toEqual({ files: [], changes: [], obstacles: [] });
    expect(map.writeBack({ rows: map.sketch.rows }).files).toEqual([]);
  });

  test('reads back as any edit, keeps its other level, and has its old logic after an undo', async () => {
    const attic = openGame(saved, { level: 'Attic' }).sketch;
    await fc.assert(
      fc.property(edits, (rows) => {
        const edited = writtenBack(saved, { ...sketch, rows }, { genre });
        expect(openGame(edited, { genre }).sketch.rows).toEqual(rows);
        expect(openGame(edited, { level: 'Attic' }).sketch).toEqual(attic);
        expect(openGame(writtenBack(edited, sketch, { genre }), { genre }).sketch.rows).toEqual(sketch.rows);
        for (const [path, text] of Object.entries(edited))
          expect([text[0], /\r/.test(text), /[^\r]\n/.test(text)]).toEqual([
            saved[path][0],
            /\r/.test(saved[path]),
            /[^\r]\n/.test(saved[path]),
          ]);
      }),
      { numRuns: 12 },
    );
  });

  test('grows to the left with its entities, points and place in the world', () => {
    const rows = sketch.rows.map((row) => `##${row}`);
    const edited = writtenBack(saved, { rows, origin: { x: 2, y: 0 } });
    const after = openGame(edited, { genre }).sketch;
    expect(after.rows).toEqual(rows);
    expect(after.entities!.find(({ id }) => id === 'Cellar-E')).toMatchObject({
      x: 4,
      fields: { patrol: '[{"cx":3,"cy":4}]' },
    });
    const project = jsonOf(edited['game.ldtk']);
    expect((project.worlds?.[0] ?? project).levels[0]).toMatchObject({ worldX: -32, pxWid: 176 });
    expect(project.toc[0].instancesData[0].worldX).toBe(24);
  });
});

test('a moved entity changes only its place, also in the table of contents', () => {
  const edited = writtenBack(files, { rows: painted(sketch.rows, 1, 1, '.A') });
  const lines = files['game.ldtk'].split('\n');
  const changed = edited['game.ldtk'].split('\n').filter((line, k) => line !== lines[k]);
  expect(changed.map((line) => line.trim())).toEqual(['"worldX": 40,', '2,', '40,', '"__worldX": 40,']);
});

test('a new wall takes the commonest value nearby, and the others keep theirs', () => {
  const saved = SAVED_AS.minified(ldtkGame(['##......%%%', '##......%%%', '#########%%']));
  const rows = ['###....####', '##......###', '###########'];
  const values = levelIn(writtenBack(saved, { rows })).layerInstances[2].intGridCsv;
  expect(values.join('')).toBe('11100002222' + '11000000222' + '11111111122');
});

test('new floor is never water, even where a legend reads water as floor', () => {
  const saved = SAVED_AS.minified(ldtkGame(['~~~~', '~#~.', '~~~~']));
  const options = { genre: genreNamed('dungeon'), legend: parseLegend('1=#,*=.') };
  expect(
    levelIn(writtenBack(saved, { rows: Array(3).fill('....') }, options)).layerInstances[2].intGridCsv[5],
  ).toBe(0);
});

test('a field is written for the game and for LDtk, and one that LDtk could not load is refused', () => {
  const [life, patrol] = entityIn(
    writtenBack(files, withFields('Cellar-E', { life: 9, patrol: '[{"cx":2,"cy":2}]' })),
    'Cellar-E',
  ).fieldInstances;
  expect(life).toMatchObject({ __value: 9, realEditorValues: [{ id: 'V_Int', params: [9] }] });
  expect(patrol.realEditorValues).toEqual([{ id: 'V_String', params: ['2,2'] }]);
  expect(refusal(withFields('Cellar-E', { life: 1.5 }))).toBe(
    'The field "life" of "Slime" must be a whole number.',
  );
  expect(refusal(withFields('Cellar-E', { patrol: 'north' }))).toContain('a list in square brackets');
});

test('a new door is linked to its button, a wide one is one entity, and a removed one leaves no link', () => {
  const door = symbolOf('Door');
  const more = writtenBack(files, { ...sketch, rows: painted(sketch.rows, 4, 1, door + door) });
  const added = entitiesIn(more).at(-1);
  const targets = (saved: typeof files) =>
    entityIn(saved, 'Cellar-B').fieldInstances[0].realEditorValues.map(
      ({ params }: { params: string[] }) => params[0],
    );
  expect(added).toMatchObject({ __identifier: 'Door', px: [64, 16], width: 32, height: 16 });
  expect(targets(more)).toEqual(['Cellar-L', added.iid]);
  expect(targets(writtenBack(files, { ...sketch, rows: painted(sketch.rows, 6, 2, '.') }))).toEqual([]);
});

test('two entities that swap places keep their own fields', () => {
  const saved = SAVED_AS.minified(ldtkGame(['E.E']));
  const own = openGame(saved).sketch;
  const entities = own.entities!.map((one) => ({ ...one, x: 2 - one.x }));
  expect(entityIn(writtenBack(saved, { ...own, entities }), 'Cellar-E').__grid).toEqual([2, 0]);
});

test('what the project cannot hold is named, and nothing is written', () => {
  expect(refusal({ rows: sketch.rows.map((row) => `${row}#`) })).toContain('would lie over "Attic"');
  const linked = ldtkGame();
  Object.assign(linked.levels[1], {
    fieldInstances: [{ __identifier: 'from', __value: { entityIid: 'Cellar-Z' } }],
  });
  const [goal] = symbolsWithRole(genre, 'goal');
  const rows = sketch.rows.map((row) => row.replace(goal, '.'));
  expect(refusal({ rows }, SAVED_AS['separate levels'](linked))).toContain(
    '"Attic" links to the "Exit" at 7, 1',
  );
  const strategy = openGame(files, { genre: genreNamed('strategy'), legend: parseLegend('1=#,2=#,*=.') });
  expect(strategy.writeBack({ rows: painted(strategy.sketch.rows, 1, 1, 'R') }).obstacles).toEqual([
    { sentence: 'The file has no type of entity that is read as "Resource".', cells: [{ x: 1, y: 1 }] },
  ]);
});

test('a level that shrinks away from its neighbour is no longer listed beside it', () => {
  const edited = writtenBack(SAVED_AS['separate levels'](ldtkGame(CELLAR)), {
    rows: sketch.rows.map((row) => row.slice(0, -1)),
  });
  const heads = [
    ...jsonOf(edited['game.ldtk']).levels,
    jsonOf(edited['game/Cellar.ldtkl']),
    jsonOf(edited['game/Attic.ldtkl']),
  ];
  expect(heads.map((level) => level.__neighbours)).toEqual([[], [], [], []]);
});
