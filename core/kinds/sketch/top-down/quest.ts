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

const TRIES = 40;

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

/** Doors in a random order. Each key lies just before its first door, so that the keys are found one by one. */
function randomQuest({ doors, keys }: TileStock, isChain: boolean, random: Random): QuestZone[] {
  const zones: QuestZone[] = [{ parent: -1, door: null, keys: [], hasGoal: false }];
  const laid = new Set<number>();
  for (const door of random.shuffle([...doors])) {
    if (!laid.has(door.key)) zones[zones.length - 1].keys.push(...keys.filter((key) => key === door.key));
    laid.add(door.key);
    zones.push({
      parent: isChain ? zones.length - 1 : random.below(zones.length),
      door,
      keys: [],
      hasGoal: false,
    });
  }
  for (const key of keys.filter((one) => !laid.has(one))) random.pick(zones).keys.push(key);
  (isChain || doors.length < 2 ? zones[zones.length - 1] : random.pick(zones.slice(1))).hasGoal = true;
  return zones;
}

/** The order of the locks, before there is any space: the mission analysis must find it sound, and every key needed. */
export function planQuest(stock: TileStock, random: Random): QuestZone[] {
  for (let attempt = 0; attempt < TRIES && stock.doors.length > 1; attempt++) {
    const zones = randomQuest(stock, false, random);
    const vaults = zones.filter((_, zone) => isVault(zones, zone)).length;
    const needsEveryKey = (): boolean =>
      stock.doors.every(({ key }) => analyse(missionOf(zones, key)).completable === false);
    if (vaults <= stock.prizes.length && analyse(missionOf(zones)).sound && needsEveryKey()) return zones;
  }
  return randomQuest(stock, true, random);
}
