import { OUTSIDE, tileRoomOf, type TileRoom } from '../../kit/tiles/tile-room.ts';

/** In tiles. Any length can be made of a few of these. */
const STRAIGHTS = [1, 2, 3, 5, 8];

/** The width and type of the doors that a corridor is to join. */
export interface DoorKind {
  readonly width: number;
  readonly type?: string;
}

/** One row across a corridor that runs from north to south, `breadth` wide with its walls. */
function across(floor: number, breadth: number): string {
  const before = (breadth - floor) >> 1;
  return '#'.repeat(before) + '.'.repeat(floor) + '#'.repeat(breadth - floor - before);
}

function piece(name: string, rows: string[], type: string | undefined): TileRoom {
  const edge = (x: number, y: number): boolean =>
    x === rows[0].length - 1 || y === 0 || y === rows.length - 1;
  const doors = rows.flatMap((row, y) =>
    [...row].flatMap((tile, x) => (type && tile === '.' && edge(x, y) ? [{ x, y, type }] : [])),
  );
  return {
    ...tileRoomOf(['Dug', type, name].filter(Boolean).join(' '), rows),
    ...(type && { doors }),
    mayTurn: true,
    isDug: true,
  };
}

/** Straight pieces and a bend, and where the doors are of another width, the mouths that lead into them. */
export function dugPieces(
  doors: readonly DoorKind[],
  corridorWidth: number | undefined,
  isSideView: boolean,
): TileRoom[] {
  const pieces = doors.flatMap(({ width: door, type }) => {
    const width = corridorWidth ?? door;
    const row = across(width, width + 2);
    const breadth = Math.max(door, width) + 2;
    const straights = STRAIGHTS.map((length) =>
      piece(`${width} × ${length}`, Array<string>(length).fill(row), type),
    );
    const bend = ['#'.repeat(width + 2), ...Array<string>(width).fill(`#${'.'.repeat(width + 1)}`), row];
    const mouth = piece(`${door} to ${width}`, [across(door, breadth), across(width, breadth)], type);
    return [
      ...straights,
      ...(isSideView ? [] : [piece(`${width} bend`, bend, type)]),
      ...(door === width ? [] : [mouth]),
    ];
  });
  const distinct = [...new Map(pieces.map((one) => [one.name, one])).values()];
  // A side view's rooms are never turned, and nobody could climb a bare shaft.
  return isSideView ? distinct.map(lyingDown) : distinct;
}

function lyingDown(room: TileRoom): TileRoom {
  const rows = [...room.rows[0]].map((_, x) => room.rows.map((row) => row[x] ?? OUTSIDE).join(''));
  return {
    ...room,
    rows,
    ...(room.doors && { doors: room.doors.map((door) => ({ ...door, x: door.y, y: door.x })) }),
  };
}
