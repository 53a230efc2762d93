import { describe, expect, test } from 'vitest';
import { fileOf } from '../../tests/support/formats.ts';
import { sideSketch, stageOf } from '../../tests/support/stages.ts';
import { fromRows } from '../base/grid/grid.ts';
import type { DocumentBody } from '../documents/documents.ts';
import { genreOf, sketchSchema, withRealArc, type Sketch } from '../kinds/sketch/sketch.ts';
import type { Element } from '../kinds/stage/element.ts';
import { elementsOfGenre } from '../kinds/stage/own-schema.ts';
import { plainRows, review } from '../kinds/stage/review.ts';
import type { Stage } from '../kinds/stage/stage.ts';
import { genreNamed } from '../model/genre.ts';
import { DEFAULT_PROFILE, type MovementProfile } from '../model/movement-profile.ts';
import { evaluate } from '../scoring/evaluate.ts';
import { readDocument, writeDocument } from './formats.ts';
import { openGameMap } from './game-maps.ts';

const ownElements = elementsOfGenre(genreNamed('adventure'), true)
  .filter(({ name }) => /Gold/.test(name))
  .map((own, k) => ({
    ...own,
    entityType: own.entityType && { ...own.entityType, name: ['Lever', 'Portcullis'][k] },
  }));
const hole = (width: number): Element => ({ type: 'hole', x: 12, width });
const pickup = (x: number): Element => ({ type: 'pickup', x, height: 0, ability: 'dash' });
const lock = (x: number): Element[] => [
  { type: 'wall', x: 15, width: 1, height: 8, rows: 6, material: 'rock' },
  { type: ownElements[1].id, x: 15, lift: 0, height: 2 },
  { type: ownElements[0].id, x, lift: 0 },
];

const CASES: [string, Element[], Partial<MovementProfile> | undefined, boolean][] = [
  ['the usual jump, at its limit', [hole(4)], undefined, true],
  ['the usual jump, past its limit', [hole(5)], undefined, false],
  ['a long jump', [hole(8)], { distance: 8 }, true],
  ['a pickup before the gap', [hole(7), pickup(6)], { dash: 'pickup' }, true],
  ['a pickup behind the gap', [hole(7), pickup(22)], { dash: 'pickup' }, false],
  ['a key before its door', lock(6), undefined, true],
  ['a key behind its door', lock(22), undefined, false],
];

describe.each(['tmx', 'tmj', 'ldtk'])('.%s', (ending) => {
  const bytesOf = (body: DocumentBody): Uint8Array => writeDocument(body, `a.${ending}`);
  const read = (bytes: Uint8Array) => readDocument(fileOf(`a.${ending}`, bytes));

  test.each(CASES)('a stage with %s reads back with its verdict', (_, elements, changes, isCrossed) => {
    const movement = changes && { ...DEFAULT_PROFILE, ...changes };
    const stage: Stage = { ...stageOf('platformer', 30, 10, elements), movement, ownElements };
    const sketch: Sketch = sketchSchema.parse(read(bytesOf(stage)).body);
    expect(sketch.rows).toEqual(plainRows(stage));
    const { playable } = evaluate(genreOf(sketch), fromRows(sketch.rows));
    expect([review(stage).distance === 0, playable]).toEqual([isCrossed, isCrossed]);
  });

  test('a sketch keeps its movement and pickups, and a spoilt profile is named and left out', () => {
    const sketch = sideSketch(['.A.1.Z', '######'], { height: 2, doubleJump: 'pickup' });
    expect(read(bytesOf(sketch))).toEqual({ body: sketch, notes: [] });
    const spoilt = new TextDecoder().decode(bytesOf(sketch)).replaceAll('optional', 'maybe');
    const { body, notes } = read(new TextEncoder().encode(spoilt));
    expect(body).not.toHaveProperty('movement');
    expect(notes.join()).toContain("does not describe a player's movement");
  });
});

test('a linked side view starts with the usual jump, and not with steps from tile to tile', () => {
  const old = { ...sideSketch(['..H.Z', '..H##', 'A.H..', '#####']), movement: undefined };
  const foreign = new TextDecoder().decode(writeDocument(old, 'a.tmj')).replace('"platformer"', '"custom"');
  const { sketch } = openGameMap(fileOf('a.tmj', new TextEncoder().encode(foreign)));
  expect(genreOf(sketch).movement).toEqual(DEFAULT_PROFILE);
});

test('a side view that is new to a project gets a real arc, and keeps one that it has', () => {
  const own = sideSketch(['A.Z', '###'], { height: 2 });
  expect(withRealArc({ ...own, movement: undefined }).movement).toEqual(DEFAULT_PROFILE);
  expect(withRealArc(own)).toBe(own);
  expect(withRealArc({ ...own, genre: 'adventure', movement: undefined }).movement).toBeUndefined();
});
