import { fingerprint } from '../../base/fingerprint.ts';
import { fromRows } from '../../base/grid/grid.ts';
import { counted } from '../../base/words.ts';
import type { DocumentKind } from '../../model/document-kind.ts';
import { kitSchema, type Kit } from './kit.ts';
import { shapeOf } from './shape.ts';
import { planThumbnail } from './thumbnail.ts';
import { tileRoomWork } from './tiles/hand-work.ts';
import { TILE_ROOM } from './tiles/tile-room.ts';
import { floorThumbnail } from './tiles/tile-thumbnail.ts';
import { volumeIdOf } from './volume.ts';

export const kitKind: DocumentKind<Kit> = {
  schema: kitSchema,
  summary: ({ volumes, tiles }) =>
    `Kit · ${tiles ? counted(tiles.rooms.length, TILE_ROOM) : counted(volumes.length, 'volume')}`,
  thumbnail({ volumes, tiles }) {
    if (tiles) return floorThumbnail(fromRows(tiles.rooms.at(0)?.rows ?? ['-']));
    const poses = volumes.slice(0, 4).map((volume) => shapeOf(volume).pose(0));
    const pitch = 1 + Math.max(0, ...poses.flatMap(({ plan }) => [plan.width, plan.depth]));
    return planThumbnail(poses.map((pose, i) => ({ pose, at: [(i & 1) * pitch, 0, (i >> 1) * pitch] })));
  },
  size: ({ volumes, tiles }) => (tiles?.rooms ?? volumes).length,
  score: () => null,
  handWork: ({ volumes, look, tiles }) => [
    ...(tiles?.rooms ?? []).flatMap(tileRoomWork),
    ...volumes.map((volume) => ({
      key: fingerprint({ ...volume, id: volumeIdOf(volume), name: '' }),
      label: `The volume "${volume.name}"`,
    })),
    ...(look?.pieces ?? []).map((piece) => ({ key: fingerprint(piece), label: `The piece "${piece.name}"` })),
  ],
  essence: (kit) => kit,
};
