import { CLOCKWISE_STEPS } from '../../core/base/grid/directions.ts';
import type { Random } from '../../core/base/random.ts';
import { roomGenreOf } from '../../core/kinds/kit/tiles/room-genre.ts';
import { tileKitOf, type TileKit } from '../../core/kinds/kit/tiles/tile-kit.ts';
import { tileRoomOf, type TileRoomSet } from '../../core/kinds/kit/tiles/tile-room.ts';
import type { Mission } from '../../core/kinds/mission/mission.ts';
import { genreNamed } from '../../core/model/genre.ts';
import { missionFrom } from './level-missions.ts';

/** A rectangle with doors anywhere along its walls, or with `isFixed` only in the middle of each. */
export function boxRows(width: number, height: number, isFixed = false): string[] {
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (__, x) => {
      const edges = Number(x === 0 || x === width - 1) + Number(y === 0 || y === height - 1);
      const isMarked = edges === 1 && (!isFixed || x === width >> 1 || y === height >> 1);
      return edges === 0 ? '.' : isMarked ? 'D' : '#';
    }).join(''),
  );
}

export const RECTANGLES = {
  small: boxRows(8, 8),
  wide: boxRows(12, 8),
  tall: boxRows(8, 12),
  large: boxRows(11, 11),
};
export const SCREENS = {
  one: boxRows(15, 11, true),
  two: boxRows(15, 11, true),
  three: boxRows(15, 11, true),
};

export function tileKit(
  rooms: Record<string, string[]>,
  settings: Partial<TileRoomSet> = {},
  genre = 'adventure',
): TileKit {
  const list = Object.entries(rooms).map(([name, rows]) => tileRoomOf(name, rows));
  const kit = tileKitOf(roomGenreOf(genreNamed(genre)), list, ['entrance', 'goal', 'boss']);
  return { ...kit, tiles: { ...kit.tiles, ...settings } };
}

function plainMission(size: number, pairs: readonly (readonly number[])[]): Mission {
  return missionFrom(['entrance', ...Array<string>(size - 2).fill('normal'), 'goal'], pairs);
}

/** Rooms that were grown side by side on a grid, so that a layout as screens exists. `reach` below 1 grows longer arms. */
export function gridMission(size: number, loops: number, random: Random, reach = 1): Mission {
  const places = [{ x: 0, y: 0 }];
  const pairs: number[][] = [];
  const at = (x: number, y: number): number => places.findIndex((place) => place.x === x && place.y === y);
  for (let misses = 0; places.length < size;) {
    const from =
      places.length - 1 - random.below(Math.min(places.length, Math.ceil(reach * places.length) + misses));
    const step = random.pick(CLOCKWISE_STEPS);
    const next = { x: places[from].x + step.x, y: places[from].y + step.y };
    misses = at(next.x, next.y) < 0 ? 0 : misses + 1;
    if (misses === 0) pairs.push([from, places.push(next) - 1]);
  }
  const spare = places
    .flatMap(({ x, y }, room) => CLOCKWISE_STEPS.map((step) => [room, at(x + step.x, y + step.y)]))
    .filter(([a, b]) => a < b && b < size - 1 && !pairs.some(([from, to]) => from === a && to === b));
  return plainMission(size, [...pairs, ...random.shuffle(spare).slice(0, loops)]);
}

/** Loops of `length` rooms, each joined to the rooms before it by one way, with side rooms up to `size`. */
export function longLoopMission(size: number, loops: number, length: number, random: Random): Mission {
  const pairs: number[][] = [];
  let count = 1;
  const branch = (): void => {
    const roomy = [...Array(count).keys()].filter(
      (task) => pairs.filter((pair) => pair.includes(task)).length < 3,
    );
    pairs.push([random.pick(roomy), count++]);
  };
  for (let loop = 0; loop < loops; loop++) {
    branch();
    for (let more = 1; more < length; more++) pairs.push([count - 1, count++]);
    pairs.push([count - 1, count - length]);
  }
  do branch();
  while (count < size);
  return plainMission(count, pairs);
}
