import type { Ref } from 'vue';
import { codeOf, fromRows } from '../../../../core/base/grid/grid.ts';
import { ROOM_LOOKS } from '../../../../core/kinds/kit/tiles/room-genre.ts';
import type { TileKit } from '../../../../core/kinds/kit/tiles/tile-kit.ts';
import { DOOR_WALL, OUTSIDE, type TileRoom } from '../../../../core/kinds/kit/tiles/tile-room.ts';
import type { TileShape } from '../../../../core/kinds/kit/tiles/tile-shape.ts';
import { entityObjects } from '../../../../core/model/follow-entities.ts';
import type { Genre } from '../../../../core/model/genre.ts';
import type { ArtCache } from '../../../canvas/art/art-cache.ts';
import { useStillArt } from '../../../canvas/art/use-still-art.ts';
import { drawEntity } from '../../../canvas/tiles/draw-entity.ts';
import type { Drawing } from '../../../canvas/tiles/pen.ts';

export const DOOR_COLOUR = ROOM_LOOKS[0].colour;
const OUTSIDE_COLOUR = ROOM_LOOKS[1].colour;

export function useRoomArt(
  shape: () => TileShape | undefined,
  kit: () => TileKit,
): Readonly<Ref<ArtCache | null>> {
  return useStillArt(shape, kit, ({ roomArtOf }, now, assets) => roomArtOf(now, assets));
}

/** What goes over the plain tiles of a linked room: its art, once that is there, and its entities. */
export function roomDrawing(room: TileRoom, genre: Genre, art: ArtCache | null): Drawing {
  const { cells } = fromRows(room.rows);
  const entities = entityObjects(genre, room);
  return (pen) => {
    if (art) {
      art.draw(pen);
      pen.tint((index) => (cells[index] === codeOf(DOOR_WALL) ? DOOR_COLOUR : null), 0.45);
      pen.tint((index) => (cells[index] === codeOf(OUTSIDE) ? OUTSIDE_COLOUR : null));
    }
    for (const entity of entities)
      if (entity.entityType) drawEntity(pen, entity, entity.entityType, art !== null);
  };
}
