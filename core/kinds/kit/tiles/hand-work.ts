import { fingerprint } from '../../../base/fingerprint.ts';
import { fromRows, pointOf } from '../../../base/grid/grid.ts';
import type { HandWork } from '../../../model/hand-work.ts';
import { volumeIdOf } from '../volume.ts';
import type { TileRoom } from './tile-room.ts';

/** The tiles in which a linked room differs from its file. */
export function correctionsOf({ rows, file }: TileRoom): { x: number; y: number; symbol: string }[] {
  const grid = fromRows(rows);
  const read = fromRows(file?.rows ?? rows);
  return [...grid.cells.entries()].flatMap(([tile, code]) =>
    code === read.cells[tile] ? [] : [{ ...pointOf(grid, tile), symbol: String.fromCharCode(code) }],
  );
}

/** All of a painted room, and of a linked one what was corrected or set here. */
export function tileRoomWork(room: TileRoom): HandWork[] {
  const { name, file, doors = [], spawnTypes = [] } = room;
  const piece = (what: unknown, label: string): HandWork => ({
    key: fingerprint([volumeIdOf(room), what]),
    label,
  });
  if (!file) return [piece([room.rows, room.entities, doors, spawnTypes], `The room "${name}"`)];
  return [
    piece('linked', `The room "${name}"`),
    ...[...doors, ...spawnTypes]
      .filter(({ isOwn }) => isOwn)
      .map((one) => piece(one, `A door or spawn point that you set in "${name}"`)),
    ...correctionsOf(room).map((tile) => piece(tile, `A tile that you corrected in "${name}"`)),
  ];
}
