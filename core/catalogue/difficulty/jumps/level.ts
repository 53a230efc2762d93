import { bestBy } from '../../../base/best.ts';
import type { Point } from '../../../base/grid/grid.ts';
import { countsHold } from '../../../kinds/level/counts.ts';
import { withObjectIds } from '../../../kinds/level/entities.ts';
import { flatSiteOf } from '../../../kinds/level/flat/flat-site.ts';
import { possibleObjects } from '../../../kinds/level/flat/furnish-flat.ts';
import { furnishingOf } from '../../../kinds/level/floorplan-of.ts';
import { roomTiers, withSpawnedTypes } from '../../../kinds/level/furnish/spawn.ts';
import { isHandMade } from '../../../kinds/level/hand-work.ts';
import type { FlatLevel, LevelObject } from '../../../kinds/level/level.ts';
import { prove } from '../../../kinds/level/prove.ts';
import type { JumpEdits } from './steer.ts';

/** In tiles: objects this much farther from a place may still be chosen, so that a try that failed is not repeated. */
const SPREAD = 6;

/** For a flat level that is seen from the side. Its rooms are drawn, so only enemies and traps come and go. */
export function levelJumpEdits(
  first: FlatLevel,
  seed: number,
  ids?: readonly string[],
): JumpEdits<FlatLevel> {
  const { area, roomIndex } = flatSiteOf(first);
  const isDanger = ({ type, room }: LevelObject): boolean =>
    (type === 'enemy' || type === 'trap') && (ids?.includes(room) ?? true);
  const away = ({ cell: [x, , z] }: LevelObject, at: Point): number =>
    Math.hypot(x - area.x - at.x, z - area.y - at.y);

  function checked(level: FlatLevel, objects: LevelObject[], room: string): FlatLevel | undefined {
    const own = objects.filter((object) => object.room === room);
    if (!level.playGoals?.beyondCounts && !countsHold(furnishingOf(level, roomIndex.get(room) ?? 0), own))
      return undefined;
    const next = { ...level, objects: withObjectIds(objects, seed) };
    return prove(next).faults.length === 0 ? next : undefined;
  }

  return {
    easier(level, at, random) {
      const loose = level.objects.filter((object) => isDanger(object) && !isHandMade(object));
      const nearest = bestBy(loose, (object) => SPREAD * random.next() - away(object, at));
      return (
        nearest &&
        checked(
          level,
          level.objects.filter((object) => object !== nearest),
          nearest.room,
        )
      );
    },
    harder(level, at, random) {
      const possible = level.rooms
        .flatMap((_, room) => possibleObjects(level, room, level.objects))
        .filter(isDanger);
      const nearest = bestBy(possible, (object) => SPREAD * random.next() - away(object, at));
      if (!nearest) return undefined;
      const added = withSpawnedTypes(level, [nearest], roomTiers(level).get(nearest.room) ?? 1, random);
      return checked(level, [...level.objects, ...added], nearest.room);
    },
  };
}
