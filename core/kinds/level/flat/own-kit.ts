import { assign, type VolumeRole } from '../../kit/kit-edits.ts';
import { CENTREPIECES, DEFAULT_WEIGHT } from '../../kit/kit.ts';
import { tileKitOf, type TileKit } from '../../kit/tiles/tile-kit.ts';
import type { FlatLevel } from '../level.ts';

/** A kit of the rooms that a flat level has, each for the symbols that it serves there. It stands in for one that is gone. */
export function kitOfLevel({ tiles, rooms, mission, objects, spawns }: FlatLevel): TileKit {
  const own = tiles.rooms.filter(({ isDug }) => !isDug);
  const kit = { ...tileKitOf(tiles.genre, [], []), spawns, tiles: { ...tiles, rooms: own } };
  for (const { id, node, volume } of rooms.filter((room) => own.some(({ name }) => name === room.volume))) {
    const symbol = mission.nodes.find((task) => task.id === node)?.symbol;
    const roles: VolumeRole[] =
      symbol === undefined
        ? [{ table: 'corridors' }]
        : [{ table: 'instructions', symbol }, { table: 'plainRooms' }];
    for (const role of roles) assign(kit, role, volume, DEFAULT_WEIGHT);
    const centrepiece = CENTREPIECES.find((type) =>
      objects.some((object) => object.room === id && object.type === type),
    );
    for (const row of kit.instructions)
      if (centrepiece && row.symbol === symbol) row.centrepiece = centrepiece;
  }
  return kit;
}
