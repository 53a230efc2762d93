import { expect, it } from 'vitest';
import { create, regrown, SPAWNS } from '../../../../tests/support/dungeons.ts';
import { fromRows } from '../../../base/grid/grid.ts';
import { entityObjects } from '../../../model/follow-entities.ts';
import { evaluate } from '../../../scoring/evaluate.ts';
import { genreOf, sketchSchema } from '../../sketch/sketch.ts';
import { annotated } from '../annotation/annotate.ts';
import { segmentAt, type Dungeon } from '../dungeon.ts';
import { lostByEdit } from '../hand-work.ts';
import { revise, rolledAgain } from '../revise.ts';
import { entitiesOf, withChosenType, withField } from './entities.ts';
import { tileMapOf } from './tile-map.ts';
import { dungeonAsSketch } from './to-sketch.ts';

const grown = await create({ overview: ['XSSSX'] });
const typed = annotated({ ...grown, spawns: SPAWNS });
const inSegment = (role: string, index: number) =>
  entitiesOf(typed).find((entity) => entity.role === role && segmentAt(typed, entity) === index)!;
const guard = inSegment('enemy', 2).id;
const chest = inSegment('treasure', 2).id;
const edited = annotated(
  withField(withField(withChosenType(typed, guard, 'rat'), guard, 'health', 9), guard, 'guards', chest),
);
const exported = (dungeon: Dungeon, id: string) =>
  tileMapOf(dungeon).objects.find((object) => object.id === id);
const GUARD = { type: 'Rat', fields: { health: 9, guards: chest } };

it('draws types by the weights of each tier, and moves nothing', () => {
  const enemies = tileMapOf(typed).objects.filter(({ entityType }) => entityType?.role === 'enemy');
  expect(new Set(enemies.map(({ type, properties }) => `${type} ${properties?.tier}`))).toEqual(
    new Set(['Rat 1', 'Ogre 2', 'Ogre 3']),
  );
  expect(typed.rows).toEqual(grown.rows);
});

it.each([
  ['a roll', rolledAgain(edited, 2)],
  ['a new seed', revise(edited, { seed: 5 })],
  ['a resize', revise(edited, { overview: ['#XSSSX', '#.####'], anchor: { x: 1, y: 0 } })],
  ['larger segments', revise(edited, { segmentSize: { width: 13, height: 11 } })],
])('keeps an entity, its fields and its link through %s', async (_, revision) => {
  const after = await regrown(revision);
  expect(exported(after, guard)).toMatchObject(GUARD);
  expect(exported(after, chest)?.type).toBe('Treasure');
  expect(lostByEdit(edited, after)).toEqual([]);
});

it('names an entity for which no place is left, and gives its id to no other', async () => {
  const emptied = await regrown(revise(edited, { overview: ['XS.SX'] }));
  expect(lostByEdit(edited, emptied).join()).toMatch(/Rat at .*fields that you set/);
  const again = await regrown(revise(emptied, { overview: ['XSSSX'] }));
  expect(again.rows).toEqual(edited.rows);
  expect(exported(again, guard)).toBeUndefined();
});

it('gives the entities of an older dungeon ids that its first edit keeps', () => {
  const older = { ...grown, entities: undefined, generation: undefined };
  expect(annotated(older).entities).toEqual(entitiesOf(older));
});

it('opens as a sketch with its types and fields', () => {
  const sketch = sketchSchema.parse(dungeonAsSketch(edited));
  const objects = entityObjects(genreOf(sketch), sketch);
  expect(objects.find(({ id }) => id === guard)).toMatchObject(GUARD);
  expect(objects.map(({ type }) => type)).toEqual(tileMapOf(edited).objects.map(({ type }) => type));
});

it('opens a dungeon with locks as a sketch that is playable from its entrance', async () => {
  const locked = await create({ drawn: true, spawns: SPAWNS });
  const sketch = sketchSchema.parse(dungeonAsSketch(locked));
  expect(evaluate(genreOf(sketch), fromRows(sketch.rows))).toMatchObject({
    playable: true,
    counts: { A: 1, k: 1, p: 1 },
  });
});
