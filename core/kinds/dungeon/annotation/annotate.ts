import {
  codeOf,
  findCells,
  fromRows,
  indexOf,
  pointOf,
  WALL,
  type Grid,
  type Point,
} from '../../../base/grid/grid.ts';
import { stepsFrom } from '../../../base/grid/steps.ts';
import { deriveSeed, Random } from '../../../base/random.ts';
import { SAFE_ABOVE } from '../../../scoring/scorer.ts';
import { overviewSize, segmentAt, type Dungeon } from '../dungeon.ts';
import { standingLocks, type EntityPlace } from '../entities/entities.ts';
import { followedEntities } from '../entities/follow.ts';
import { withSpawnedType } from '../entities/types.ts';
import { areasOf, themesOf } from './names.ts';

const THEMING_SEED = 5;

export function exitsOf(map: Grid): Point[] {
  return findCells(map.cells, (code) => code === codeOf('X')).map((index) => pointOf(map, index));
}

/** The entrance's exit, or else one of the same segment, since regrowing moves it. */
function followedEntrance(dungeon: Dungeon, exits: readonly Point[]): Point | undefined {
  const { entrance } = dungeon;
  const near = exits.filter((exit) => entrance && segmentAt(dungeon, exit) === segmentAt(dungeon, entrance));
  return near.find(({ x, y }) => x === entrance?.x && y === entrance.y) ?? near.at(0);
}

export function entranceOf(dungeon: Dungeon, map: Grid): Point | null {
  const exits = exitsOf(map);
  return followedEntrance(dungeon, exits) ?? exits.at(0) ?? null;
}

/** By tile: its tier, in equal bands of walking distance from the entrance. 0 where that does not lead. */
export function tierMap(map: Grid, entrance: Point | null, tierCount: number): Uint8Array {
  if (!entrance) return new Uint8Array(map.cells.length);
  const steps = stepsFrom(map, [indexOf(map, entrance)], (index) => map.cells[index] !== WALL);
  const farthest = steps.reduce((most, count) => Math.max(most, count));
  return map.cells.map((_, index) =>
    steps[index] < 0 ? 0 : 1 + Math.floor((tierCount * steps[index]) / (farthest + 1)),
  );
}

function objectsOf(dungeon: Dungeon, map: Grid, tiers: Uint8Array): Dungeon['objects'] {
  const spread = new Map(
    dungeon.themes.flatMap(({ reach }, theme) =>
      reach.map((at) => [indexOf(overviewSize(dungeon), at), { theme, safety: at.safety }]),
    ),
  );
  return findCells(map.cells, (code) => code === codeOf('E') || code === codeOf('T')).map((index) => {
    const at = pointOf(map, index);
    const { theme = null, safety = 0 } = spread.get(segmentAt(dungeon, at)) ?? {};
    // Certain in the source's safe area, and ever less likely beyond it.
    const themed = new Random(deriveSeed(dungeon.seed, THEMING_SEED, at.x, at.y)).chance(safety / SAFE_ABOVE);
    return { ...at, tier: Math.max(1, tiers[index]), theme: themed ? theme : null };
  });
}

/** Brings the entrance, entities, tiers, themes and areas up to date with the map, and with these keys and doors. */
export function annotated(dungeon: Dungeon, locks: readonly EntityPlace[] = standingLocks(dungeon)): Dungeon {
  const { isEntranceChosen, ...rest } = dungeon;
  const map = fromRows(dungeon.rows);
  const entrance = entranceOf(dungeon, map);
  const tiers = tierMap(map, entrance, dungeon.tierCount);
  const named: Dungeon = {
    ...rest,
    ...(isEntranceChosen && followedEntrance(dungeon, exitsOf(map)) && { isEntranceChosen }),
    entrance,
    themes: themesOf(dungeon),
    areas: areasOf(dungeon),
  };
  const entities = followedEntities(dungeon, locks).map((entity) =>
    withSpawnedType(named, entity, Math.max(1, tiers[indexOf(map, entity)])),
  );
  const known = new Set(
    [...(dungeon.entities ?? []), ...dungeon.themes, ...dungeon.areas].map(({ id }) => id),
  );
  const hasNewIds = [...entities, ...named.themes, ...named.areas].some(({ id }) => !known.has(id));
  const generation = (dungeon.generation ?? 0) + Number(hasNewIds);
  return { ...named, objects: objectsOf(named, map, tiers), entities, generation };
}
