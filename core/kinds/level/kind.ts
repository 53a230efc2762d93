import { counted } from '../../base/words.ts';
import type { DocumentKind } from '../../model/document-kind.ts';
import { boxOf } from '../kit/shape.ts';
import { planThumbnail } from '../kit/thumbnail.ts';
import { flatMapOf, flatThumbnail } from './flat/flat-map.ts';
import { levelHandWork } from './hand-work.ts';
import { isFlat, levelSchema, placer, type Level } from './level.ts';
import { levelTileMaps } from './tile-maps.ts';

function roomCount({ rooms }: Level): number {
  return rooms.filter(({ node }) => node !== null).length;
}

export const levelKind: DocumentKind<Level> = {
  schema: levelSchema,
  summary(level) {
    const rooms = counted(roomCount(level), 'room');
    if (isFlat(level)) return `Flat level · ${rooms}`;
    return `Level · ${rooms} · ${counted(boxOf(level.rooms.map(placer(level.volumes))).height, 'storey')}`;
  },
  thumbnail: (level) =>
    isFlat(level) ? flatThumbnail(level) : planThumbnail(level.rooms.map(placer(level.volumes))),
  size: roomCount,
  score: () => null,
  essence: ({ recipe: _, ...level }) => level,
  handWork: levelHandWork,
  tileMaps: (level) => (isFlat(level) ? [flatMapOf(level)] : levelTileMaps(level)),
};
