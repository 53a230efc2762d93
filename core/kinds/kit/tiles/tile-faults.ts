import { codeOf, countCells, findCells, pointOf } from '../../../base/grid/grid.ts';
import { counted } from '../../../base/words.ts';
import { countTrouble, FURNISHING_TYPES } from '../furnishing.ts';
import { unreachableIn } from './side-reach.ts';
import { SPAWN_SYMBOLS } from './tile-room.ts';
import type { TileShape } from './tile-shape.ts';

/** The layout keeps a room's doors as the bits of one number. */
export const MAX_ROOM_DOORS = 30;

export interface TileFault {
  /** Only `room` keeps it out of levels. `counts` stops a build, and `doubt` is only said. */
  readonly effect: 'room' | 'counts' | 'doubt';
  /** A sentence. */
  readonly message: string;
  readonly tiles: readonly number[];
}

function countsFaults({ room, grid }: TileShape): TileFault[] {
  const { counts } = room.furnishing;
  const points = FURNISHING_TYPES.map((type) => countCells(grid.cells, codeOf(SPAWN_SYMBOLS[type])));
  const short = FURNISHING_TYPES.findIndex((type, at) => counts[type][0] > points[at]);
  const trouble =
    short >= 0
      ? `asks for at least ${counted(counts[FURNISHING_TYPES[short]][0], `${FURNISHING_TYPES[short]} object`)}, but it has ${counted(points[short], 'spawn point')} for them`
      : countTrouble(
          counts,
          points.reduce((sum, count) => sum + count),
        );
  return trouble ? [{ effect: 'counts', message: `Its furnishing ${trouble}.`, tiles: [] }] : [];
}

function findFaults(shape: TileShape): TileFault[] {
  const { grid, doors, stretches, barred, floor } = shape;
  const faults: TileFault[] = [];
  const add = (
    effect: TileFault['effect'],
    tiles: readonly number[],
    sentence: (place: string) => string,
  ): void => {
    if (tiles.length === 0) return;
    const { x, y } = pointOf(grid, tiles[0]);
    faults.push({ effect, tiles, message: sentence(`${x}, ${y}`) });
  };
  add(
    'room',
    doors.openEdges,
    (place) =>
      `Its floor at ${place} lies open to the outside. Close it with wall, or leave a gap with wall on both sides.`,
  );
  add(
    stretches.length > 0 ? 'doubt' : 'room',
    barred.flatMap(({ lanes }) => lanes.flat()),
    (place) =>
      `The door at ${place} stays walled up, as a locked door or a one-way tile of the room bars the way to it. Paint floor over that to use it.`,
  );
  if (stretches.length + barred.length === 0)
    faults.push({
      effect: 'room',
      message: 'It has no door. Mark some of its outer wall for doors, or leave a gap in it.',
      tiles: doors.strayMarks,
    });
  if (stretches.length > MAX_ROOM_DOORS)
    faults.push({
      effect: 'room',
      message: `It has ${stretches.length} places for doors, and may have ${MAX_ROOM_DOORS}.`,
      tiles: [],
    });
  const cutOff = stretches.filter((stretch) => shape.insideOf(stretch).every((index) => !floor[index]));
  add(
    'room',
    cutOff.flatMap(({ lanes }) => lanes.flat()),
    (place) => `The door at ${place} cannot be walked to from the others.`,
  );
  if (faults.length === 0) {
    const { traps, doors: lostDoors } = unreachableIn(shape);
    add('room', traps, (place) => `The player can get down to ${place}, and not back up.`);
    add('doubt', lostDoors, (place) => `The player cannot get up to the door at ${place}, so it stays shut.`);
  }

  const marks = [...Object.values(SPAWN_SYMBOLS), ...shape.spotSymbols].map(codeOf);
  const lost =
    stretches.length > 0 ? findCells(grid.cells, (code, index) => marks.includes(code) && !floor[index]) : [];
  if (stretches.length > 0)
    add(
      'doubt',
      doors.strayMarks,
      (place) =>
        `No door can open at ${place}: it needs floor behind it, the outside before it and wall on both sides.`,
    );
  add('doubt', lost, (place) => `The spawn point at ${place} cannot be walked to, and is not used.`);
  if (stretches.length > 0 && shape.lockedAway.length > countCells(floor, 1))
    add(
      'doubt',
      shape.lockedAway,
      () =>
        'Most of its floor lies behind its own locked doors or one-way tiles, so levels put nothing there.',
    );
  if (shape.room.file?.isGuessed)
    faults.push({
      effect: 'doubt',
      message: 'Its file has no collision data, so its walls were guessed.',
      tiles: [],
    });
  return [...faults, ...countsFaults(shape)];
}

const found = new WeakMap<TileShape, readonly TileFault[]>();

export function tileFaultsOf(shape: TileShape): readonly TileFault[] {
  const faults = found.get(shape) ?? findFaults(shape);
  found.set(shape, faults);
  return faults;
}
