import type { Furnishing } from '../../core/kinds/kit/furnishing.ts';
import { shapeOf } from '../../core/kinds/kit/shape.ts';
import { starterKit } from '../../core/kinds/kit/starter-kit.ts';
import { allows, type Measures, type RoomToFurnish } from '../../core/kinds/level/furnish/measures.ts';

/** A volume of the starter kit with every exit in use. */
export function settingOf(name: string, furnishing?: Furnishing): RoomToFurnish {
  const shape = shapeOf(starterKit().volumes.find((volume) => volume.name === name)!);
  const [entrance, ...exits] = shape.doorways.map(({ cell }) => shape.walkways.numberOf(cell));
  return {
    shape,
    entrance,
    exits,
    free: shape.freeCells(),
    pinned: { enemy: [], treasure: [], trap: [] },
    furnishing: furnishing ?? shape.volume.furnishing,
  };
}

/** The best score of any arrangement, by trying them all. */
export function exhaustiveBest(setting: RoomToFurnish, measures: Measures): number {
  const { enemy, treasure } = setting.furnishing.counts;
  const enemies: number[] = [];
  const treasures: number[] = [];
  let best = -Infinity;
  const extend = (from: number): void => {
    if (allows(setting, enemies.length, treasures.length))
      best = Math.max(best, measures.score(enemies, treasures));
    for (const [list, most] of [
      [enemies, enemy[1]],
      [treasures, treasure[1]],
    ] as const)
      for (let at = from; list.length < most && at < setting.free.length; at++) {
        list.push(setting.free[at]);
        extend(at + 1);
        list.pop();
      }
  };
  extend(0);
  return best;
}
