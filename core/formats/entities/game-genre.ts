import { groupBy } from '../../base/group-by.ts';
import { MAX_NAME_LENGTH } from '../../base/limits.ts';
import { freeName } from '../../base/words.ts';
import { ownRoleOf } from '../../model/entity-types.ts';
import { MAX_FIELDS, type Role } from '../../model/entity.ts';
import {
  genreSchema,
  keySymbolsOf,
  MAX_KEY_TYPES,
  MAX_TILE_TYPES,
  type Measure,
  type SpecialTile,
} from '../../model/genre-schema.ts';
import { CUSTOM, genreNamed, type Genre } from '../../model/genre.ts';
import { DEFAULT_PROFILE } from '../../model/movement-profile.ts';
import { groundKindOf } from '../import/guess.ts';
import { looksSideOn } from '../import/side-view.ts';
import type { FileEntityType } from '../shared/file-entity-type.ts';
import { baseNameOf } from '../shared/file-names.ts';
import { countSymbols, type SymbolGrid } from '../shared/symbol-grid.ts';
import { entityTile, groundTile, TIE_COLOURS, type SpriteFinder } from './game-tiles.ts';

const SPARE_SYMBOLS = 'BCFGIJLMNOPQRSUVWYabcdefghijlmnopqrstuvwyz0123456789!$%&?@^<>()[]{}/|:;';
/** Types that no map has used yet leave this much room for those that later maps bring. */
const RESERVED_TILES = 12;
const TEMPLATE = ['#'.repeat(16), ...Array<string>(10).fill(`#${'.'.repeat(14)}#`), '#'.repeat(16)];

/** How many of each type the map holds, by the type's id. */
function typeCounts(grid: SymbolGrid): Map<string, number> {
  const counts = new Map<string, number>();
  for (const [index, count] of countSymbols(grid).entries()) {
    const id = grid.symbols[index].type?.id;
    if (id !== undefined && count > 0) counts.set(id, (counts.get(id) ?? 0) + count);
  }
  return counts;
}

function addTile({ tiles }: Genre, tile: SpecialTile): void {
  const initial = /[a-z]/i.exec(tile.name)?.[0] ?? '';
  const spare = [initial.toUpperCase(), initial.toLowerCase(), ...SPARE_SYMBOLS].filter(
    (one) => one && SPARE_SYMBOLS.includes(one),
  );
  const symbol = [tile.symbol, ...spare].find((one) => tiles.every((other) => other.symbol !== one));
  const isTaken = (wanted: string): boolean => tiles.some((other) => other.name === wanted);
  const name = freeName(isTaken(tile.name) ? `${tile.name} (plain)` : tile.name, isTaken, MAX_NAME_LENGTH);
  if (symbol && tiles.length < MAX_TILE_TYPES) tiles.push({ ...tile, symbol, name });
}

/** Ties doors to their keys, those of this map first. Past the limit on kinds of key, a door stays open. */
function tieDoors(genre: Genre, doors: readonly FileEntityType[], isUsed: (id: string) => boolean): void {
  const tileOf = (id?: string): SpecialTile | undefined => genre.tiles.find((tile) => tile.id === id);
  for (const { id, opener } of doors) {
    const door = tileOf(id);
    const key = tileOf(opener);
    if (!door || !key) continue;
    const isFull = (): boolean =>
      keySymbolsOf(genre).filter((symbol) => symbol !== key.symbol).length >= MAX_KEY_TYPES;
    for (const idle of genre.tiles
      .filter((tile) => tile.passage === 'door' && !isUsed(tile.id ?? ''))
      .reverse())
      if (isUsed(id) && isFull()) Object.assign(idle, { passage: 'open', key: '' });
    if (isFull()) continue;
    if (!keySymbolsOf(genre).includes(key.symbol)) key.colour = TIE_COLOURS[keySymbolsOf(genre).length];
    Object.assign(door, { passage: 'door', key: key.symbol, colour: key.colour });
  }
}

/** The lock-and-key genre's three measures, over whichever of the game's types have those roles. */
function measuresFor({ tiles }: Genre, counts: ReadonlyMap<string, number>): Measure[] {
  const entities = tiles.filter(({ fields }) => fields);
  const withRoles = (...roles: Role[]): SpecialTile[] =>
    entities.filter((tile) => roles.includes(ownRoleOf(tile)));
  const symbols = (some: readonly SpecialTile[]): string => some.map(({ symbol }) => symbol).join('');
  const number = (some: readonly SpecialTile[]): number =>
    some.reduce((sum, { id = '' }) => sum + (counts.get(id) ?? 0), 0);
  const quest = withRoles('start', 'key', 'goal');
  const finds = symbols(withRoles('key', 'treasure', 'healing'));
  const enemies = symbols(withRoles('enemy'));
  const [safety, area, exploration] = genreNamed('adventure').measures;
  return [
    ...(enemies && finds ? [{ ...safety, references: enemies, targets: finds }] : []),
    ...(enemies ? [{ ...area, references: symbols(withRoles('start', 'enemy')) }] : []),
    {
      ...exploration,
      references: symbols(
        number(quest) > 1 ? quest : withRoles('start', 'key', 'goal', 'treasure', 'healing'),
      ),
    },
  ].filter(({ references }) => references !== '');
}

/** Where every door or opener of a type has the same link, it goes by the plain name, and the plain type is left out. */
function withPlainNames(types: readonly FileEntityType[], isUsed: (id: string) => boolean): FileEntityType[] {
  const linked = groupBy(types, ({ unlinked }) => unlinked);
  const isReplaced = (id?: string): boolean =>
    id !== undefined && !isUsed(id) && linked.get(id)?.length === 1;
  const nameOf = (id?: string): string => {
    const type = types.find((one) => one.id === id);
    if (isReplaced(type?.unlinked)) return nameOf(type?.unlinked);
    return type?.link ? `${nameOf(type.unlinked)} (${nameOf(type.opener)})` : (type?.name ?? '');
  };
  return types
    .filter(({ id }) => !isReplaced(id))
    .map((type) => ({ ...type, name: nameOf(type.id) || type.name }));
}

/**
 * A game's genre with the types and fields that this map of the game adds to it. What the designer corrected stays, and
 * a type that they deleted does not come back.
 */
export function extendedGenre(base: Genre, grid: SymbolGrid, findSprite?: SpriteFinder): Genre {
  const genre = structuredClone(base);
  const counts = typeCounts(grid);
  const isUsed = (id: string): boolean => counts.has(id);
  const known = new Set(base.fileTypes);
  const types = withPlainNames(grid.entityTypes ?? [], (id) => isUsed(id) || known.has(id));
  const openers = new Set(types.flatMap(({ id, opener }) => (isUsed(id) ? opener : [])));
  const rank = ({ id, role }: FileEntityType): number =>
    (isUsed(id) || openers.has(id) ? 0 : 2) + Number(role === 'scenery');
  const fresh = types.filter(({ id }) => !known.has(id)).sort((a, b) => rank(a) - rank(b));
  for (const kind of new Set(grid.symbols.flatMap((symbol) => groundKindOf(symbol) ?? []))) {
    const tile = groundTile(kind, genre.jump > 0);
    if (!known.has(tile.id ?? '')) addTile(genre, tile);
  }
  for (const type of fresh)
    if (rank(type) < 2 || genre.tiles.length < MAX_TILE_TYPES - RESERVED_TILES)
      addTile(
        genre,
        entityTile(
          type,
          counts.get(type.id) ?? 0,
          types.some(({ opener }) => opener === type.id),
          findSprite,
        ),
      );
  for (const tile of genre.tiles.slice(0, base.tiles.length)) {
    const have = tile.fields ?? [];
    const more = types
      .find(({ id }) => id === tile.id)
      ?.fields.filter(({ id }) => have.every((field) => field.id !== id));
    if (more?.length) tile.fields = [...have, ...more].slice(0, MAX_FIELDS);
  }
  tieDoors(
    genre,
    fresh.filter(({ opener }) => opener !== undefined),
    isUsed,
  );
  const added = genre.tiles.slice(base.tiles.length);
  for (const end of ['start', 'goal'] as const)
    genre[end] ||= added.find(({ role }) => role === end)?.symbol ?? '';
  genre.fileTypes = [...new Set([...known, ...added.flatMap(({ id }) => id ?? [])])];
  return base.tiles.length === 0 ? { ...genre, measures: measuresFor(genre, counts) } : genre;
}

/** A genre of the game's own entity types and kinds of ground, or nothing if its file has neither. */
export function gameGenre(grid: SymbolGrid, findSprite?: SpriteFinder): Genre | undefined {
  const isSideView = looksSideOn(grid);
  const { jump, style } = genreNamed(isSideView ? 'platformer' : 'adventure');
  const name = baseNameOf(grid.source)
    .replace(/\.\w+$/, '')
    .slice(0, MAX_NAME_LENGTH);
  const empty = genreSchema.parse({
    id: CUSTOM,
    name,
    jump,
    movement: isSideView ? (grid.movement ?? DEFAULT_PROFILE) : undefined,
    style,
    tiles: [],
    measures: [],
    template: TEMPLATE,
  });
  const genre = extendedGenre(empty, grid, findSprite);
  return genre.tiles.length > 0 ? genre : undefined;
}
