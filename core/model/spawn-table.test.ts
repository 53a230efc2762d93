import { expect, test } from 'vitest';
import { Random } from '../base/random.ts';
import { entityTypeSchema } from './entity.ts';
import { pickType, spawnWeight, withSpawnWeight } from './spawn-table.ts';

const enemy = (id: string) =>
  entityTypeSchema.parse({
    id,
    name: id,
    role: 'enemy',
    size: { width: 1, height: 1 },
    icon: 'skull',
    colour: '#aa0000',
  });
const table = { types: [enemy('rat'), enemy('ogre')], weights: { rat: [3, 0], ogre: [1] } };

test('types are picked by their weight in the tier, and the last weight serves higher tiers', () => {
  const random = new Random(1);
  const shareOfRats = (tier: number) =>
    Array.from({ length: 2000 }, () => pickType(table, 'enemy', tier, random)).filter(
      (type) => type?.id === 'rat',
    ).length / 2000;
  expect(shareOfRats(1)).toBeCloseTo(0.75, 1);
  expect(shareOfRats(5)).toBe(0);
  expect(pickType(table, 'treasure', 1, random)).toBeUndefined();
});

test("setting one tier's weight leaves the others", () => {
  const changed = withSpawnWeight(table, 'ogre', 1, 3, 9);
  expect([1, 2, 3].map((tier) => spawnWeight(changed, 'ogre', tier))).toEqual([9, 1, 1]);
});
