import * as fc from 'fast-check';
import { findCells, fromRows, pointOf, toRows, WALL } from '../../core/base/grid/grid.ts';
import { labelRegions, regionAt } from '../../core/base/grid/shapes.ts';
import { crop } from '../../core/base/grid/transform.ts';
import { runInline } from '../../core/base/job.ts';
import type { JobInput } from '../../core/catalogue/registry.ts';
import { segmentAt, segmentRect, type Dungeon } from '../../core/kinds/dungeon/dungeon.ts';
import { createJob, regrowJob } from '../../core/kinds/dungeon/jobs.ts';
import type { DungeonRevision } from '../../core/kinds/dungeon/revise.ts';
import type { EntityType, Role } from '../../core/model/entity.ts';
import type { SpawnTable } from '../../core/model/spawn-table.ts';

export async function create(input: JobInput<'dungeon.create'>): Promise<Dungeon> {
  return (await runInline(createJob, input))[0];
}

export async function regrown({ dungeon, regrow }: DungeonRevision): Promise<Dungeon> {
  return (await runInline(regrowJob, { dungeon, regrow: [...regrow] }))[0];
}

export function segmentRows(dungeon: Dungeon, index: number): string[] {
  return toRows(crop(fromRows(dungeon.rows), segmentRect(dungeon, index), WALL));
}

/** The positions of the segments whose tiles differ. */
export function changedSegments(a: Dungeon, b: Dungeon): number[] {
  return [...a.segments.keys()].filter(
    (index) => segmentRows(a, index).join() !== segmentRows(b, index).join(),
  );
}

/** Overviews in one piece: all but the part that holds the first tile is walled up. */
export const overviews = fc
  .tuple(
    fc.integer({ min: 1, max: 4 }),
    fc.integer({ min: 1, max: 4 }),
    fc.array(fc.constantFrom(...'.SXCcRr##'), { minLength: 16, maxLength: 16 }),
  )
  .map(([width, height, letters]) => {
    const kept = regionAt({ width, height }, 0, (index) => letters[index] !== '#');
    const text = letters
      .map((letter, index) => (!kept.includes(index) ? '#' : letter === '#' ? 'X' : letter))
      .join('');
    return Array.from({ length: height }, (_, y) => text.slice(y * width, (y + 1) * width));
  });

/** The rules that the stitched map breaks, found without the generator's own judge. */
export function brokenRules(dungeon: Dungeon): string[] {
  const map = fromRows(dungeon.rows);
  const tiles = dungeon.rows.join('');
  const broken =
    labelRegions(map, (index) => tiles[index] !== '#').sizes.length === 1 ? [] : ['not connected'];
  [...dungeon.overview.join('')].forEach((symbol, index) => {
    const own = segmentRows(dungeon, index).join('');
    const type = dungeon.types.find((one) => one.symbol === symbol);
    if (!type) return /^#+$/.test(own) || broken.push(`wall ${index} is open`);
    const count = (letter: string) => own.split(letter).length - 1;
    const within = (letter: string, [least, most]: number[]) =>
      count(letter) >= least && count(letter) <= most;
    if (!within('E', type.monsters) || !within('T', type.treasures) || count('X') !== type.exits)
      broken.push(`counts in ${index}`);
    const isOwn = (tile: number) => segmentAt(dungeon, pointOf(map, tile)) === index;
    for (const prize of findCells(map.cells, (_, tile) => 'TX'.includes(tiles[tile]) && isOwn(tile)))
      if (count('E') > 0 && !regionAt(map, prize, (tile) => !'#E'.includes(tiles[tile])).every(isOwn))
        broken.push(`unguarded in ${index}`);
  });
  return broken;
}

const typeNamed = (name: string, role: Role, icon: string, colour: string): EntityType => ({
  id: name.toLowerCase(),
  name,
  role,
  icon,
  colour,
  size: { width: 1, height: 1 },
  fields: [
    { id: 'health', name: 'Health', type: 'number' },
    { id: 'guards', name: 'Guards', type: 'link' },
  ],
});

/** Rats in the first tier, and ogres beyond it. */
export const SPAWNS: SpawnTable = {
  types: [typeNamed('Rat', 'enemy', 'fang', '#8a5a2b'), typeNamed('Ogre', 'enemy', 'skull', '#5b1a73')],
  weights: { rat: [1, 0], ogre: [0, 1] },
};
