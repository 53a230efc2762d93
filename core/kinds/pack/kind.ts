import { fingerprint } from '../../base/fingerprint.ts';
import { counted } from '../../base/words.ts';
import type { DocumentKind } from '../../model/document-kind.ts';
import { kindOfLevel } from './level-kinds.ts';
import { isFilled, isHeld, packSchema, type Pack } from './pack.ts';
import { packTileMaps } from './tile-maps.ts';

const BAR = { step: 10, width: 8, least: 0.08, filled: '#2563c4', empty: '#9aa3af' };

/** A bar for each place, as high as it is hard. */
function thumbnail({ places }: Pack): string {
  const width = places.length * BAR.step;
  const height = Math.max(BAR.step, Math.round(0.75 * width));
  const bars = places.map(({ level, measured, wanted }, position) => {
    const tall = Math.round(height * Math.max(BAR.least, measured?.difficulty ?? wanted));
    return `<rect x="${position * BAR.step + 1}" y="${height - tall}" width="${BAR.width}" height="${tall}" fill="${level ? BAR.filled : BAR.empty}"/>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}">${bars.join('')}</svg>`;
}

export const packKind: DocumentKind<Pack> = {
  schema: packSchema,
  summary({ places }) {
    const empty = places.filter((place) => !isFilled(place)).length;
    return counted(places.length - empty, 'level') + (empty > 0 ? ` · ${empty} to fill` : '');
  },
  thumbnail,
  size: ({ places }) => places.length,
  score: () => null,
  essence: ({ places }) => places.filter(isFilled).map(({ level }) => kindOfLevel(level).essence(level)),
  handWork: ({ places }) =>
    places.flatMap((place, position) =>
      isHeld(place)
        ? {
            key: `${place.id} ${fingerprint(place.level)}`,
            label: place.source ? `The level "${place.source.name}"` : `The pinned level ${position + 1}`,
          }
        : [],
    ),
  tileMaps: packTileMaps,
};
