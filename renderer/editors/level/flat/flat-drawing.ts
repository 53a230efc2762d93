import { computed, type Ref } from 'vue';
import palette from '../../../../assets/tiles/palette.json' with { type: 'json' };
import { codeOf, WALL } from '../../../../core/base/grid/grid.ts';
import { OUTSIDE } from '../../../../core/kinds/kit/tiles/tile-room.ts';
import type { FlatEntity } from '../../../../core/kinds/level/flat/flat-entities.ts';
import { flatSiteOf } from '../../../../core/kinds/level/flat/flat-site.ts';
import { isFlat, type FlatLevel, type Level } from '../../../../core/kinds/level/level.ts';
import { tilesOf } from '../../../../core/model/genre.ts';
import type { ArtCache } from '../../../canvas/art/art-cache.ts';
import { useStillArt } from '../../../canvas/art/use-still-art.ts';
import { drawEntity } from '../../../canvas/tiles/draw-entity.ts';
import type { Pen } from '../../../canvas/tiles/pen.ts';

/** The art of a flat level. An edit of its objects or pins leaves it as it is. */
export function useLevelArt(level: () => Level): Readonly<Ref<ArtCache | null>> {
  const building = computed<FlatLevel | undefined>((last) => {
    const now = level();
    if (!isFlat(now)) return undefined;
    return last && flatSiteOf(last) === flatSiteOf(now) ? last : now;
  });
  return useStillArt(
    () => building.value,
    level,
    ({ levelArtOf }, flat, assets) => levelArtOf(flat, assets),
  );
}

/** The rooms in their art, or else as plain floor and walls, and these entities on them. */
export function drawFlatLevel(
  pen: Pen,
  level: FlatLevel,
  art: ArtCache | null,
  entities: readonly FlatEntity[],
): void {
  const { cells } = flatSiteOf(level).grid;
  const looks = tilesOf(level.tiles.genre);
  const colours = new Map(
    looks.map(({ symbol, colour, icon }) => [codeOf(symbol), icon ? looks[0].colour : colour]),
  );
  colours.set(WALL, palette.wall);
  pen.tint((index) => (cells[index] === codeOf(OUTSIDE) ? null : colours.get(cells[index])));
  art?.draw(pen);
  for (const entity of entities) drawEntity(pen, entity, entity.entityType, art !== null);
}
