import palette from '../../../assets/tiles/palette.json' with { type: 'json' };
import { MAX_NAME_LENGTH } from '../../base/limits.ts';
import { capitalised } from '../../base/words.ts';
import { fitsField, type Role, type Sprite } from '../../model/entity.ts';
import { MAX_COUNT, tileSchema, type SpecialTile } from '../../model/genre-schema.ts';
import { genreNamed } from '../../model/genre.ts';
import { groundTileId, passageByWords, plainWords } from '../import/guess.ts';
import type { FileEntityType, ImagePart } from '../shared/file-entity-type.ts';
import type { Passage } from '../shared/symbol-grid.ts';
import { isObstacle } from './roles.ts';

/** Gives nothing if the image cannot be had. */
export type SpriteFinder = (part: ImagePart) => Sprite | undefined;

/** The symbols are those of the genres that ship, so that a text map reads alike in both. */
const LOOKS: Readonly<Record<Role, { symbol: string; icon: string; colour: string }>> = {
  start: { symbol: 'A', icon: 'hero', colour: '#2563c4' },
  goal: { symbol: 'Z', icon: 'flag', colour: '#16934f' },
  enemy: { symbol: 'E', icon: 'skull', colour: '#cf3a3f' },
  treasure: { symbol: 'T', icon: 'chest', colour: '#0f9b8e' },
  healing: { symbol: '+', icon: 'heart', colour: '#e0457b' },
  key: { symbol: 'k', icon: 'key', colour: '#c98410' },
  door: { symbol: 'D', icon: 'arch', colour: '#8a5a2b' },
  hazard: { symbol: 'x', icon: 'bolt', colour: '#e06a1b' },
  scenery: { symbol: '*', icon: 'dot', colour: '#64748b' },
};
const PASSAGE_SYMBOLS: Readonly<Record<Passage, string>> = { ladder: 'H', water: '~', ledge: '=' };
const WATER_COLOUR = '#5aa7dd';
/** A map may hold this many times as many of a type as the first one did, and at least so many, without a warning. */
const COUNT_MARGIN = 8;

/** A door and what opens it share one of these. */
export const TIE_COLOURS = [LOOKS.key.colour, ...palette.owners.toReversed()];

/** `count` is how many the map holds. */
export function entityTile(
  type: FileEntityType,
  count: number,
  isOpener: boolean,
  findSprite?: SpriteFinder,
): SpecialTile {
  const { id, role, size } = type;
  const name = type.name.slice(0, MAX_NAME_LENGTH);
  const isEnd = role === 'start' || role === 'goal';
  const look = LOOKS[isOpener && role !== 'enemy' ? 'key' : role];
  const sprite = type.sprite && findSprite?.(type.sprite);
  return tileSchema.parse({
    ...look,
    ...(type.opener !== undefined && { symbol: 'K', icon: 'door' }),
    ...(role === 'scenery' && !isOpener && type.colour && { colour: type.colour }),
    id,
    role,
    name,
    plural: /^[a-z_ ]+[^s\d\W]$/i.test(name)
      ? `${name.replace(/(?<=[^aeiou])y$/, 'ie')}s`.slice(0, MAX_NAME_LENGTH)
      : name,
    size,
    ...(sprite && { sprite }),
    fields: type.fields.map(({ default: usual, ...field }) =>
      fitsField(field, usual) ? { ...field, default: usual } : field,
    ),
    // Most of a game's maps lack some type, often even the player.
    count: [0, isEnd ? Math.max(1, count) : Math.min(MAX_COUNT, COUNT_MARGIN * Math.max(1, count))],
    keepCount: true,
    passage: role === 'scenery' && !isOpener && isObstacle(type.key) ? 'solid' : 'open',
    // Enemies may fly or shoot from ledges of their own.
    mustConnect: isEnd || ['treasure', 'healing', 'key'].includes(role),
    stands: isEnd || role === 'enemy',
  });
}

/** In a side view it is the platformer's own tile. Seen from above, only water is in the way. */
export function groundTile(kind: Passage | 'hazard', isSideView: boolean): SpecialTile {
  const name = capitalised(kind);
  const shipped = genreNamed('platformer').tiles.find((tile) =>
    kind === 'hazard' ? tile.role === kind : passageByWords(plainWords(tile.name)) === kind,
  );
  const plain = {
    symbol: kind === 'hazard' ? LOOKS.hazard.symbol : PASSAGE_SYMBOLS[kind],
    icon: '',
    colour: {
      water: WATER_COLOUR,
      hazard: LOOKS.hazard.colour,
      ladder: LOOKS.door.colour,
      ledge: LOOKS.scenery.colour,
    }[kind],
    passage: kind === 'water' && !isSideView ? 'solid' : 'open',
    role: kind === 'hazard' ? kind : 'scenery',
  };
  return tileSchema.parse({
    ...plain,
    ...(isSideView && shipped),
    id: groundTileId(kind),
    name,
    plural: kind === 'water' ? name : `${name}s`,
    count: [0, MAX_COUNT],
    keepCount: true,
    mustConnect: false,
  });
}
