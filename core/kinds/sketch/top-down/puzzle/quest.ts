import type { Random } from '../../../../base/random.ts';
import { analyse } from '../../../mission/analysis/analyse.ts';
import type { Mission } from '../../../mission/mission.ts';
import type { DoorTile, TileStock } from '../stock.ts';

/** A part of the map that no door divides. The first has the start, and the last has the goal. */
export interface QuestZone {
  /** The zone that its door opens from, as a position in the quest. */
  readonly parent: number;
  readonly door: DoorTile | null;
  readonly keys: readonly number[];
}

export interface Quest {
  /** In the order in which they open. */
  readonly zones: readonly QuestZone[];
  /** Further doors, each of which shuts a side room with treasure. */
  readonly vaults: readonly DoorTile[];
}

/** In a chain each door stands in the zone that holds its key. Round a hub, they all stand in the first. */
export const LOCK_ORDERS = ['chain', 'hub'] as const;
export type LockOrder = (typeof LOCK_ORDERS)[number];

/** Each zone is a task that needs its door's key, and gives the keys that lie in it. */
function missionOf(zones: readonly QuestZone[], withheld?: number): Mission {
  const item = (code: number): string => String.fromCharCode(code);
  const nodes = zones.map(({ door, keys }, zone) => ({
    id: `${zone}`,
    symbol: 'zone',
    needs: door ? [item(door.key)] : [],
    gives: keys.filter((key) => key !== withheld).map(item),
  }));
  const edges = zones
    .slice(1)
    .map(({ parent }, k) => ({ from: `${parent}`, to: `${k + 1}`, kind: 'weak' as const }));
  return { kind: 'mission', start: '0', goal: `${zones.length - 1}`, nodes, edges };
}

/**
 * The order of the locks, before there is any space. Each key lies behind the door before its own, so no two doors act
 * as one. Null unless the mission analysis finds it sound, and impossible without any one kind of key.
 */
export function planQuest(stock: TileStock, order: LockOrder, random: Random): Quest | null {
  const doors = random.shuffle([...stock.doors]);
  const needed = doors.filter((door, k) => doors.findIndex(({ key }) => key === door.key) === k);
  const idle = stock.keys.filter((code) => needed.every(({ key }) => key !== code));
  const zones = [null, ...needed].map((door, zone) => ({
    parent: order === 'hub' ? Math.min(0, zone - 1) : zone - 1,
    door,
    keys: [...stock.keys.filter((code) => code === needed[zone]?.key), ...(zone === 0 ? idle : [])],
  }));
  const isSound =
    needed.length === 0 ||
    (analyse(missionOf(zones)).sound &&
      needed.every(({ key }) => analyse(missionOf(zones, key)).completable === false));
  return isSound ? { zones, vaults: doors.filter((door) => !needed.includes(door)) } : null;
}
