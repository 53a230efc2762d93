import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { entityObjects, followedEntitiesOf, followEntities, pairByDistance } from './follow-entities.ts';
import { genreNamed } from './genre.ts';

const dungeon = genreNamed('dungeon');
const enemy = (id: string, x: number) => ({ id, entityType: 'tile-E', x, y: 0, fields: { level: x } });
const places = fc.uniqueArray(fc.record({ x: fc.nat(6), y: fc.nat(6) }), {
  selector: ({ x, y }) => `${x},${y}`,
});

test('pairing uses each place once, leaves as few as it can, and never moves what stayed', async () => {
  await fc.assert(
    fc.property(places, places, (from, to) => {
      const pairs = pairByDistance(from, to);
      const used = pairs.filter((position) => position >= 0);
      expect(new Set(used).size).toBe(Math.min(from.length, to.length));
      expect(used).toHaveLength(Math.min(from.length, to.length));
      for (const [i, { x, y }] of from.entries()) {
        const stayed = to.findIndex((place) => place.x === x && place.y === y);
        if (stayed >= 0) expect(pairs[i]).toBe(stayed);
      }
    }),
  );
});

test('an entity that moved keeps its id and fields', () => {
  const before = followedEntitiesOf(dungeon, {
    rows: ['E....E..'],
    entities: [enemy('a', 0), enemy('b', 5)],
  });
  expect(followEntities(dungeon, ['.E.....E'], before)).toEqual([
    { ...enemy('a', 0), x: 1 },
    { ...enemy('b', 5), x: 7 },
  ]);
});

test('an erased entity is lost, and does not take over its neighbour', () => {
  const before = followedEntitiesOf(dungeon, { rows: ['EE'], entities: [enemy('a', 0)] });
  expect(followEntities(dungeon, ['.E'], before)).toEqual([before[1]]);
  expect(before[1].fields).toBeUndefined();
});

test('every entity of a map has an id of its own, with or without a record', () => {
  const objects = entityObjects(dungeon, { rows: ['EET'], entities: [enemy('a', 1)] });
  expect(objects.map(({ entityType }) => entityType?.role)).toEqual(['enemy', 'enemy', 'treasure']);
  expect(objects[1]).toMatchObject({ id: 'a', fields: { level: 1 } });
  expect(new Set(objects.map(({ id }) => id)).size).toBe(3);
});
