import { bestBy } from '../../../base/best.ts';
import { FLOOR, pointOf } from '../../../base/grid/grid.ts';
import { stepsFrom } from '../../../base/grid/steps.ts';
import type { Random } from '../../../base/random.ts';
import { stepped } from './attach.ts';
import type { RoomScale } from './footprints.ts';
import { tunnelFrom } from './loops.ts';
import type { QuestZone } from './quest.ts';
import type { PlanRoom, RoomPlan } from './room-plan.ts';
import type { TileStock } from './stock.ts';

const TRIES = 160;
/** In steps, beside half the side of the largest room. */
const LEAST_SAVING = 3;
const BEND_CHANCE = 0.3;

/**
 * Digs a way back from a key's room to near its door, if one would shorten the walk. A one-way tile keeps it from being
 * a way in, and it leads only to zones that the player has come through. That tile is taken from `oneWays`.
 */
export function digShortCut(
  plan: RoomPlan,
  zones: readonly QuestZone[],
  { room, door }: { room: PlanRoom; door: number },
  oneWays: TileStock['oneWays'],
  scale: RoomScale,
  random: Random,
): boolean {
  if (oneWays.length === 0 || room.links.length > 1) return false;
  const passed = new Set<number>();
  for (let { zone } = room; zone >= 0; zone = zones[zone].parent) passed.add(zone);
  const isTwoWay = (code: number): boolean =>
    code === FLOOR || zones.some((zone) => zone.door?.code === code);
  const steps = stepsFrom(plan, [door], (index) => isTwoWay(plan.cells[index]));
  const winding = { ...scale, bend: BEND_CHANCE, longestPassage: 2 * scale.longestPassage };
  const options = Array.from({ length: TRIES }, () => {
    const tunnel = tunnelFrom(plan, room, winding, random, (zone) => passed.has(zone));
    if (!tunnel) return [];
    const { tiles, ends } = tunnel;
    // It stands at the far end, so that a player who comes from there sees at once that this is no way in.
    const last = tiles[tiles.length - 1];
    const { x, y } = stepped(pointOf(plan, ends[1]), pointOf(plan, last), -1);
    const tile = oneWays.find(({ step }) => step.x === x && step.y === y);
    const saving = steps[ends[0]] - steps[ends[1]] - tiles.length;
    return tile && saving >= LEAST_SAVING + scale.most / 2 ? [{ ...tunnel, last, tile, saving }] : [];
  }).flat();
  const best = bestBy(options, ({ saving, tiles }) => saving - tiles.length);
  if (!best) return false;
  plan.dig(best.tiles);
  plan.cells[best.last] = best.tile.code;
  oneWays.splice(oneWays.indexOf(best.tile), 1);
  return true;
}
