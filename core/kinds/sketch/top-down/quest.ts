import type { Random } from '../../../base/random.ts';
import { analyse } from '../../mission/analysis/analyse.ts';
import type { Mission } from '../../mission/mission.ts';
import type { DoorTile, TileStock } from './stock.ts';

/** A part of the map that no door divides. The first has the start. */
export interface QuestZone {
  /** The zone that its door opens from, as a position in the quest. */
  readonly parent: number;
  readonly door: DoorTile | null;
  readonly keys: number[];
  hasGoal: boolean;
}

/**
 * In a chain each key lies just before its door. With a wing, the goal's door is in the first zone, and its key behind
 * another door there. Together, all keys are open from the start, and their doors stand behind one another.
 */
export const LOCK_ORDERS = ['chain', 'wing', 'together'] as const;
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
  return {
    kind: 'mission',
    start: '0',
    goal: 'goal',
    nodes: [...nodes, { id: 'goal', symbol: 'goal' }],
    edges: [...edges, { from: `${zones.findIndex(({ hasGoal }) => hasGoal)}`, to: 'goal', kind: 'weak' }],
  };
}

/** A zone that holds neither the goal, a key nor another zone is a vault, and needs a treasure. */
export function isVault(zones: readonly QuestZone[], zone: number): boolean {
  return (
    !zones[zone].hasGoal && zones[zone].keys.length === 0 && zones.every(({ parent }) => parent !== zone)
  );
}

/** One door for each kind of key stands on the way to the goal. Any further door shuts a vault, or that way once more. */
function randomQuest(stock: TileStock, order: LockOrder, hasVaults: boolean, random: Random): QuestZone[] {
  const zones: QuestZone[] = [{ parent: -1, door: null, keys: [], hasGoal: false }];
  const add = (parent: number, door: DoorTile): QuestZone =>
    zones[zones.push({ parent, door, keys: [], hasGoal: false }) - 1];
  const doors = random.shuffle([...stock.doors]);
  const spare = hasVaults
    ? doors.filter((door, k) => doors.findIndex(({ key }) => key === door.key) < k)
    : [];
  const needed = doors.filter((door) => !spare.includes(door));
  const laid = new Set<number>();
  const lay = (zone: QuestZone, { key }: DoorTile): void => {
    if (!laid.has(key)) zone.keys.push(...stock.keys.filter((one) => one === key));
    laid.add(key);
  };
  if (order === 'wing' && needed.length > 1) {
    // The goal's zone is dug first, while there is still rock for its hall.
    add(0, needed[needed.length - 1]).hasGoal = true;
    let holder = zones[0];
    for (const door of needed) {
      lay(holder, door);
      if (door !== needed[needed.length - 1]) holder = add(0, door);
    }
  } else {
    for (const door of needed) {
      lay(zones[order === 'together' ? 0 : zones.length - 1], door);
      add(zones.length - 1, door);
    }
    zones[zones.length - 1].hasGoal = true;
  }
  // A vault in the first zone is seen early, and is something to come back for.
  for (const door of spare) add(0, door);
  for (const key of stock.keys.filter((one) => !laid.has(one))) zones[0].keys.push(key);
  return zones;
}

/** The order of the locks, before there is any space: the mission analysis must find it sound, and every key needed. */
export function planQuest(stock: TileStock, order: LockOrder, random: Random): QuestZone[] {
  const zones = randomQuest(stock, order, true, random);
  const vaults = zones.filter((_, zone) => isVault(zones, zone)).length;
  const isSound =
    stock.doors.length < 2 ||
    (vaults <= stock.prizes.length &&
      analyse(missionOf(zones)).sound &&
      stock.doors.every(({ key }) => analyse(missionOf(zones, key)).completable === false));
  return isSound ? zones : randomQuest(stock, 'chain', false, random);
}
