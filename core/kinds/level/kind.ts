import { counted } from '../../base/words.ts';
import type { DocumentKind } from '../../model/document-kind.ts';
import { boxOf } from '../kit/shape.ts';
import { planThumbnail } from '../kit/thumbnail.ts';
import { levelHandWork } from './hand-work.ts';
import { levelSchema, placer, type Level } from './level.ts';
import { levelTileMaps } from './tile-maps.ts';

function roomCount({ rooms }: Level): number {
  return rooms.filter(({ node }) => node !== null).length;
}

export const levelKind: DocumentKind<Level> = {
  schema: levelSchema,
  summary: (level) =>
    `Level · ${counted(roomCount(level), 'room')} · ${counted(boxOf(level.rooms.map(placer(level.volumes))).height, 'storey')}`,
  thumbnail: ({ rooms, volumes }) => planThumbnail(rooms.map(placer(volumes))),
  size: roomCount,
  score: () => null,
  essence: ({ recipe: _, ...level }) => level,
  handWork: levelHandWork,
  tileMaps: levelTileMaps,
};
