import { bestBy } from '../../../../base/best.ts';
import { codeOf, FLOOR, indexOf, pointOf, type Point } from '../../../../base/grid/grid.ts';
import { grown, middleOf, tilesInRect } from '../../../../base/grid/shapes.ts';
import { stepsFrom } from '../../../../base/grid/steps.ts';
import { distanceBetween } from '../../../../base/grid/vectors.ts';
import type { Random } from '../../../../base/random.ts';
import { segmentAt, segmentRect, type Dungeon } from '../../dungeon.ts';
import { standingLocks, type EntityPlace } from '../../entities/entities.ts';
import type { Excavation } from '../digging/excavation.ts';
import type { Gate } from '../plan/briefs.ts';
import { randomAt, randomFor, STREAM } from '../plan/chance.ts';
import type { RoutePlan } from '../plan/route-plan.ts';
import { hasRole, type RoomSite } from '../plan/sites.ts';
import { doorIn } from './doors.ts';
import { Encounters, inventSceneHabits } from './encounters.ts';
import { placeOfHonour } from './prizes.ts';
import { Stage } from './stage.ts';

const EXIT = codeOf('X');
/** How many other ways are tried for a door that cannot be hung where it was planned. */
const SPARE_GATES = 10;
/** A reward's room shows off this many of its treasures at least, if it has them. */
const LEAST_HOARD = 3;
const LARGEST_HOARD = 8;

function randomOf(dungeon: Dungeon, stream: number, { rect, segments }: RoomSite): Random {
  return randomAt(dungeon, stream, rect, dungeon.segments[segments[0]].roll);
}

/** A site's spaces, its chief room first. */
function stagesOf(map: Excavation, site: RoomSite, fromEntrance?: Int32Array): Stage[] {
  return map
    .spacesOf(site)
    .toSorted(
      (a, b) => Number(b.use === 'room') - Number(a.use === 'room') || b.tiles.length - a.tiles.length,
    )
    .map((space) => new Stage(map, space, fromEntrance))
    .filter(({ tiles }) => tiles.length > 0);
}

function tilesWith(map: Excavation, site: RoomSite | undefined, code: number): number[] {
  return site
    ? map.spacesOf(site).flatMap(({ tiles }) => tiles.filter((index) => map.cells[index] === code))
    : [];
}

/** Each exit stands in its own segment, at the back of its room. */
export function placeExits(dungeon: Dungeon, map: Excavation, sites: readonly RoomSite[]): void {
  for (const site of sites.filter(({ isHeld }) => !isHeld))
    site.types.forEach(({ exits }, k) => {
      const random = randomOf(dungeon, STREAM.objects, site);
      const isHere = (at: Point): boolean => segmentAt(dungeon, at) === site.segments[k];
      const kept = tilesWith(map, site, EXIT).filter((index) => isHere(pointOf(map, index)));
      for (let left = exits - kept.length; left > 0; left--) {
        const stages = stagesOf(map, site);
        const places = [
          ...stages.map((stage) => placeOfHonour(stage, random, true, stage.tiles.filter(isHere))),
          ...stages.map((stage) => placeOfHonour(stage, random, true)),
        ].flatMap((at) => (at && !map.frozen[indexOf(map, at)] ? indexOf(map, at) : []));
        // A site that got no floor has its exit dug out, and joined up later.
        const ground = segmentRect(dungeon, site.segments[k]);
        const spare = tilesInRect(map, grown(ground, -1)).filter(
          (index) => map.cells[index] === FLOOR || !map.isFloor(index),
        );
        const index =
          places.at(0) ??
          bestBy(
            spare,
            (one) => 9 * Number(map.isFloor(one)) - distanceBetween(pointOf(map, one), middleOf(ground)),
          );
        if (index !== undefined) map.cells[index] = EXIT;
      }
    });
}

export function startOf(map: Excavation, { entrance }: RoutePlan): number | undefined {
  return tilesWith(map, entrance, EXIT).at(0);
}

/** Hangs the doors from the last to the first, and lays their keys. A lock that a player could get round is left out. */
export function placeLocks(
  dungeon: Dungeon,
  map: Excavation,
  plan: RoutePlan,
  doorways: ReadonlyMap<Gate, number[]>,
  start: number,
): EntityPlace[] {
  const standing = standingLocks(dungeon);
  const tilesOf = (role: string): Set<number> =>
    new Set(standing.flatMap((one) => (one.role === role ? indexOf(map, one) : [])));
  const oldKeys = tilesOf('key');
  const old = tilesOf('door');
  const locks: { key: number; doors: number[] }[] = [];
  for (const planned of plan.locks.toReversed()) {
    const site = planned.key;
    const [stage] = stagesOf(map, site);
    const kept = site.isHeld ? tilesWith(map, site, FLOOR).find((index) => oldKeys.has(index)) : undefined;
    const place = stage && placeOfHonour(stage, randomOf(dungeon, STREAM.lock, site));
    const key = kept ?? (place && indexOf(map, place));
    if (key === undefined || locks.some((lock) => lock.key === key || lock.doors.includes(key))) continue;
    const shut = locks.flatMap(({ doors }) => doors);
    const behind = locks.length > 0 ? [locks[0].key] : tilesWith(map, plan.goal, EXIT);
    const candidates = [...doorways].sort(
      ([a], [b]) => Number(b.way.lock === planned) - Number(a.way.lock === planned),
    );
    let doors: number[] = [];
    for (const [gate, doorway] of candidates.slice(0, 1 + SPARE_GATES))
      if (doors.length === 0) doors = doorIn(map, gate, doorway, { start, key, behind, shut, old });
    if (doors.length > 0) locks.unshift({ key, doors });
  }
  return locks.flatMap(({ key, doors }, lock): EntityPlace[] => [
    { ...pointOf(map, key), role: 'key', lock },
    ...doors.map((door) => ({ ...pointOf(map, door), role: 'door' as const, lock })),
  ]);
}

/** Gives each site what the types of its segments ask for between them. The climax gets the most that they allow. */
export function placeEncounters(
  dungeon: Dungeon,
  map: Excavation,
  { plan, sites, locks }: { plan: RoutePlan; sites: readonly RoomSite[]; locks: readonly EntityPlace[] },
  checkpoint: () => void,
): void {
  const start = startOf(map, plan);
  const setting = {
    habits: inventSceneHabits(randomFor(dungeon, STREAM.objects)),
    fromEntrance: stepsFrom(map, start === undefined ? [] : [start], (index) => map.isFloor(index)),
    safeSteps: dungeon.rules?.safeStart ?? 0,
    taken: new Set(locks.map((at) => indexOf(map, at))),
  };
  for (const site of sites.filter(({ isHeld }) => !isHeld)) {
    checkpoint();
    const counts = randomOf(dungeon, STREAM.counts, site);
    // Some may be left in a corner of the room that lies in a locked segment.
    const total = (kind: 'monsters' | 'treasures', symbol: string): number =>
      site.types.reduce(
        (sum, type) => sum + (site === plan.climax ? type[kind][1] : counts.between(...type[kind])),
        0,
      ) - tilesWith(map, site, codeOf(symbol)).length;
    const enemies = site === plan.entrance ? 0 : total('monsters', 'E');
    const treasures = total('treasures', 'T');
    const stages = enemies > 0 || treasures > 0 ? stagesOf(map, site, setting.fromEntrance) : [];
    if (stages.length === 0) continue;
    const key = locks.find((one) => one.role === 'key' && map.spaceAt(indexOf(map, one))?.site === site);
    const hoard =
      hasRole(site, 'R') && treasures >= LEAST_HOARD
        ? counts.between(LEAST_HOARD, Math.max(LEAST_HOARD, Math.min(LARGEST_HOARD, treasures - 1)))
        : 0;
    new Encounters(stages, { enemies, treasures }, setting, randomOf(dungeon, STREAM.objects, site)).stage(
      key,
      hoard,
    );
  }
}
