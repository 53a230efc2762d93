import { expect, test } from 'vitest';
import { filled, stageOf } from '../../../tests/support/stages.ts';
import { fromRows } from '../../base/grid/grid.ts';
import { parseDocument, tileMapsOf } from '../../documents/documents.ts';
import { simulationOf } from '../../documents/playable.ts';
import { readDocument, writeFiles } from '../../formats/formats.ts';
import type { EntityType } from '../../model/entity.ts';
import { DEFAULT_PROFILE } from '../../model/movement-profile.ts';
import { drawnStage } from './composition/draw.ts';
import { pasted, withField } from './edits.ts';
import { gameNamed, gameOf } from './games.ts';
import { shapeOf, sheetOf, sheetOfPart, withoutOwnElement, withOwnElement } from './own-edits.ts';
import { entityElement, ownElementSchema } from './own-schema.ts';
import { plainRows } from './review.ts';
import { conflictsOf } from './rules/conflicts.ts';
import { countRules } from './rules/faults.ts';
import { sentenceOf } from './rules/words.ts';
import type { Stage } from './stage.ts';

const game = gameNamed('platformer');
const arch = ownElementSchema.parse({
  id: 'arch',
  name: 'Arch',
  rows: ['BBB', 'B B'],
  stretchColumns: [1],
  stretchRows: [1],
});
const bat: EntityType = {
  id: 'bat',
  name: 'Bat',
  role: 'enemy',
  size: { width: 1, height: 1 },
  icon: 'coin',
  colour: '#112233',
  fields: [
    { id: 'speed', name: 'Speed', type: 'number' },
    { id: 'perch', name: 'Perch', type: 'link' },
  ],
};
const messagesOf = (stage: Stage): string =>
  conflictsOf(stage)
    .map(({ message }) => message)
    .join(' ');

test('the marked rows and columns of a painted element stretch', () => {
  const stage = withOwnElement(stageOf('platformer', 16, 8), arch);
  const rows = plainRows({ ...stage, elements: [{ type: 'arch', x: 5, lift: 0, width: 5, height: 3 }] });
  expect(rows.slice(3, 6).map((row) => row.slice(5, 10))).toEqual(['#####', '#...#', '#...#']);
});

test('a sheet gives back the element that it shows, and part of a map keeps its pit', () => {
  const { rows, stretchColumns, stretchRows, sunk } = arch;
  expect(shapeOf(game, sheetOf(game, arch))).toEqual({ rows, stretchColumns, stretchRows, sunk });
  expect(shapeOf(game, sheetOf(game))).toBeNull();
  expect(shapeOf(game, sheetOfPart(game, fromRows(['..oo..', 'A.....', '##..##'])))).toMatchObject({
    rows: ['oo', '  ', '..', '..'],
    sunk: 2,
  });
});

test.each([true, false])(
  'own elements are placed by their weight, and obey counts (drawn: %s)',
  async (drawn) => {
    const plain = withOwnElement(
      withOwnElement(drawnStage(game, { width: 200, height: 15 }), arch),
      entityElement(bat),
    );
    const stage = { ...plain, rules: [...plain.rules, ...countRules('entity-bat', [3, 3])] };
    const { elements, broken } = await filled(stage, { drawn, seed: 5, evaluations: 600 });
    const count = (wanted: string): number => elements.filter(({ type }) => type === wanted).length;
    expect([broken, count('arch'), count('entity-bat')]).toEqual([[], 2, 3]);
    expect(new Set(elements.map(({ id }) => id)).size).toBe(elements.length);
    expect(() => parseDocument(withoutOwnElement({ ...stage, elements }, 'arch'), 'stage')).not.toThrow();
  },
);

test("an entity's id, fields and links reach play and the exports, and a copy is another entity", () => {
  const elements = [
    { type: 'entity-bat', x: 8, lift: 0, id: 'one' },
    { type: 'pipe', x: 12, height: 2, plant: false },
  ];
  let stage = { ...withOwnElement(stageOf('platformer', 30, 10), entityElement(bat)), elements } as Stage;
  const objectsOf = (body: Stage) => tileMapsOf(body)![0].objects.slice(2);
  const pipe = objectsOf(stage)[1].id!;
  stage = withField(withField(stage, 0, bat.fields[0], 7), 0, bat.fields[1], pipe);
  expect(stage.elements.map(({ pinned }) => pinned)).toEqual([true, true]);
  expect(objectsOf(stage)).toMatchObject([
    { id: 'one', entityType: bat, fields: { speed: 7, perch: pipe } },
    { id: pipe },
  ]);
  expect(simulationOf(stage).entities).toMatchObject([{ role: 'enemy', name: 'Bat', fields: { speed: 7 } }]);
  expect(objectsOf({ ...stage, elements: stage.elements.slice(0, 1) })[0].fields).toEqual({
    speed: 7,
    perch: null,
  });
  expect(pasted(stage, [stage.elements[0]], { x: 20, y: 0 }).elements[2].id).not.toBe('one');
});

test('what can never be placed or crossed is named before the search', () => {
  const tower = (height: number) =>
    ownElementSchema.parse({ id: 't', name: 'Tower', rows: Array(height).fill('B') });
  const stage = stageOf('platformer', 40, 10);
  expect(messagesOf(withOwnElement(stage, tower(12)))).toMatch(
    /"Tower" can never be placed: it measures 1 × 12/,
  );
  expect(messagesOf(withOwnElement(stage, tower(8)))).toMatch(
    /"Tower" can never be placed: it would wall off the goal/,
  );
  expect(messagesOf(withOwnElement(stage, tower(4)))).toBe('');

  const none = { block: 0, platform: 0, staircase: 0, pipe: 0 };
  const pit = stageOf('platformer', 40, 10, [{ type: 'hole', x: 10, width: 4, pinned: true }], none);
  expect(messagesOf(pit)).toBe('');
  expect(messagesOf({ ...pit, movement: { ...DEFAULT_PROFILE, distance: 3 } })).toMatch(
    /4 up and 3 across, a player cannot jump far enough at 9, 7: see the pinned hole at 10. The rules allow nothing/,
  );
});

test('a rule with no elements chosen asks for some', () => {
  expect(sentenceOf(gameOf(stageOf('platformer', 40, 10)), { rule: 'noOverlap', types: [] })).toBe(
    'Choose the elements that must never overlap',
  );
});

test.each(['txt', 'csv', 'tmx', 'ldtk'])('the longest stage reads back from .%s', async (extension) => {
  const stage = stageOf('platformer', game.size.most.width, 8, [
    { type: 'coin', x: 4000, width: 5, height: 1, rise: 2 },
  ]);
  const [file] = await writeFiles(stage, `long.${extension}`);
  expect(readDocument(file).body).toMatchObject({ rows: plainRows(stage) });
});

test('an adventure joins up a painted element, and houses an entity', async () => {
  const plus = ownElementSchema.parse({ id: 'plus', name: 'Plus', weight: 1, rows: [' . ', '.T.', ' . '] });
  const stage = withOwnElement(withOwnElement(stageOf('adventure', 60, 40), plus), entityElement(bat));
  const { elements, broken } = await filled(stage, { seed: 1, evaluations: 500 });
  expect(broken).toEqual([]);
  expect(elements.map(({ type }) => type)).toEqual(expect.arrayContaining(['plus', 'entity-bat']));
});
