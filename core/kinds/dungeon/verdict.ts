import { cutOffTiles } from '../../base/grid/connect.ts';
import { codeOf, findCells, indexOf, pointOf, WALL, type Grid } from '../../base/grid/grid.ts';
import { labelRegions } from '../../base/grid/shapes.ts';
import { stepsFrom } from '../../base/grid/steps.ts';
import { counted } from '../../base/words.ts';
import { isComposed, segmentAt, type Dungeon } from './dungeon.ts';
import { placesIn, standingLocks } from './entities/entities.ts';
import { brokenDungeonRules } from './rules.ts';

export interface DungeonVerdict {
  readonly tone: 'good' | 'warn' | 'bad';
  readonly text: string;
  /** The tiles of the map that are at fault. */
  readonly tiles: readonly number[];
}

/** The keys that lie behind their own door, or behind one whose key cannot be had. */
function keysOutOfReach(dungeon: Dungeon, map: Grid, start: number): number[] {
  for (let shut = standingLocks(dungeon); shut.length > 0;) {
    const doors = new Set(shut.filter(({ role }) => role === 'door').map((door) => indexOf(map, door)));
    const steps = stepsFrom(map, [start], (index) => map.cells[index] !== WALL && !doors.has(index));
    const keys = shut.filter(({ role }) => role === 'key');
    const found = keys.filter((key) => steps[indexOf(map, key)] >= 0);
    if (found.length === 0) return keys.map((key) => indexOf(map, key));
    shut = shut.filter(({ lock }) => !found.some((key) => key.lock === lock));
  }
  return [];
}

/** The prizes in segments with monsters that can be reached from another segment without passing one. A safe start needs no guards. */
function unguardedPrizes(dungeon: Dungeon, map: Grid): number[] {
  const { labels, sizes } = labelRegions(
    map,
    (index) => map.cells[index] !== WALL && map.cells[index] !== codeOf('E'),
  );
  const SEVERAL = -1;
  const segmentOf = new Array<number | undefined>(sizes.length);
  labels.forEach((label, index) => {
    if (label < 0 || segmentOf[label] === SEVERAL) return;
    const segment = segmentAt(dungeon, pointOf(map, index));
    segmentOf[label] = (segmentOf[label] ?? segment) === segment ? segment : SEVERAL;
  });
  const places = placesIn(dungeon.rows);
  const guarded = new Set(places.filter(({ role }) => role === 'enemy').map((at) => segmentAt(dungeon, at)));
  const { entrance, rules: { safeStart } = {} } = dungeon;
  const starts = entrance && safeStart ? [indexOf(map, entrance)] : [];
  stepsFrom(map, starts, (index) => map.cells[index] !== WALL, safeStart).forEach((steps, index) => {
    if (steps >= 0) guarded.delete(segmentAt(dungeon, pointOf(map, index)));
  });
  return places
    .filter((at) => at.role !== 'enemy' && guarded.has(segmentAt(dungeon, at)))
    .map((at) => indexOf(map, at))
    .filter((index) => segmentOf[labels[index]] === SEVERAL);
}

/** Judges the stitched map itself, and takes nothing on trust from how its segments came to be. */
export function dungeonVerdict(
  dungeon: Dungeon,
  map: Grid,
  broken = brokenDungeonRules(dungeon),
): DungeonVerdict {
  const sealed = findCells(cutOffTiles(map), (apart) => apart === 1);
  if (sealed.length > 0)
    return {
      tone: 'bad',
      text: `${counted(sealed.length, 'tile is', 'tiles are')} cut off from the rest`,
      tiles: sealed,
    };
  if (!dungeon.entrance)
    return { tone: 'warn', text: 'There is no way in yet. Paint an exit segment in the overview', tiles: [] };
  const keys = keysOutOfReach(dungeon, map, indexOf(map, dungeon.entrance));
  if (keys.length > 0)
    return {
      tone: 'bad',
      text: `Not playable: ${counted(keys.length, 'key lies', 'keys lie')} behind a door that cannot be opened`,
      tiles: keys,
    };
  if (map.cells.indexOf(codeOf('X')) === map.cells.lastIndexOf(codeOf('X')))
    return {
      tone: 'warn',
      text: 'There is no exit to head for yet. Paint a second exit segment in the overview',
      tiles: [],
    };
  if (broken.length > 0)
    return {
      tone: 'warn',
      text: `Playable, but it breaks a design rule: ${broken[0].sentence}`,
      tiles: broken.flatMap(({ tiles }) => tiles),
    };
  // One monster cannot block a wide passage, and a composed dungeon has its fights in the open.
  if (isComposed(dungeon) || (dungeon.rules?.width ?? 1) > 1 || (dungeon.rules?.thickness ?? 1) > 1) {
    const locks = standingLocks(dungeon).filter(({ role }) => role === 'key').length;
    const wanted = isComposed(dungeon) ? (dungeon.lockCount ?? 0) : 0;
    const keys = locks > 0 ? ', and each key comes before its door' : '';
    const short =
      locks < wanted
        ? `. It has ${locks} of the ${counted(wanted, 'lock')} asked for: each needs a side room for its key, and no way round its door`
        : '';
    return { tone: 'good', text: `Playable: all floor is connected${keys}${short}`, tiles: [] };
  }
  const open = unguardedPrizes(dungeon, map);
  if (open.length > 0)
    return {
      tone: 'warn',
      text: `Playable, but ${counted(open.length, 'prize')} can be taken without passing a monster of its segment`,
      tiles: open,
    };
  const where = dungeon.rules?.safeStart ? ' beyond the safe start' : '';
  return {
    tone: 'good',
    text: `Playable: all floor is connected, and monsters guard their prizes${where}`,
    tiles: [],
  };
}
