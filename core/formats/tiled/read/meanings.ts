import { listed } from '../../../base/words.ts';
import { groundByWords, plainWords } from '../../import/guess.ts';
import { ALL_OTHERS, blocksTheWay, BRIDGE, type Legend } from '../../import/legend.ts';
import { quoted, someOf } from '../../shared/decode.ts';
import type { FileSymbol, WallSource } from '../../shared/symbol-grid.ts';
import type { Plane } from '../file/planes.ts';
import { terrainsOn, type Terrain } from '../file/terrain-sets.ts';
import { guessFromArt } from './art-guess.ts';
import { describeCollision, type CollisionData } from './collision-data.ts';
import { collidesBy, roleOfLayer, typeNamesOf, valueOf } from './collision.ts';
import type { TiledLevel } from './level.ts';

/** Of the tiles on one cell, that with the highest rank counts, and of equals the top one. */
export const RANK = { empty: 0, silent: 1, floor: 2, special: 3, solid: 4 } as const;

/** What one tile means in one layer. */
export interface Meaning {
  readonly symbol: FileSymbol;
  readonly rank: number;
  /** Whether it counts over any tile below it. */
  readonly isBridge?: boolean;
}

export interface TileMeanings {
  readonly source: WallSource;
  /** Of a cell with no tile. */
  readonly empty: FileSymbol;
  /** Those to ask about, each with whether it is taken to block the way. */
  readonly terrains: ReadonlyMap<Terrain, boolean>;
  of(plane: Plane, id: number): Meaning;
}

const BLOCKING_TERRAIN =
  /\b(water|sea|ocean|lake|river|pond|deep|lava|rock|wall|cliff|brick|mountain|hill|hole|pit|void|abyss|tree|forest|bush|bushe|hedge|fence|solid|block)\b/;
/** A layer with fewer terrain tiles than this was not drawn with terrains. */
const LEAST_TERRAIN_SHARE = 0.25;

function terrainsInUse({ planes, terrainSets }: TiledLevel): Terrain[] {
  const isDrawnWith = (tiles: ReadonlyMap<number, unknown>, { tally, filled }: Plane): boolean =>
    filled > 0 &&
    [...tally].reduce((sum, [id, count]) => sum + (tiles.has(id) ? count : 0), 0) >=
      LEAST_TERRAIN_SHARE * filled;
  return terrainSets
    .filter(({ tiles }) => planes.some((plane) => isDrawnWith(tiles, plane)))
    .flatMap(({ terrains }) => terrains);
}

function guessTerrains(level: TiledLevel, terrains: readonly Terrain[]): Map<Terrain, boolean> {
  const isNamed = ({ name }: Terrain): boolean =>
    BLOCKING_TERRAIN.test(plainWords(name)) && !/\b(floor|path|road|shallow)/i.test(name);
  const cells = level.area.width * level.area.height;
  const covered = level.planes
    .flatMap(({ tally }) => [...tally])
    .reduce((sum, [id, count]) => sum + (terrainsOn(level.terrainSets, id).length > 0 ? count : 0), 0);
  // Terrain that stands in empty space, with no wall among its names, is the ground of a side view.
  const isGround =
    !terrains.some(isNamed) &&
    covered < 0.6 * cells &&
    terrains.length <= 2 &&
    !terrains.some(({ name }) => /floor|path|road/i.test(name));
  return new Map(
    terrains.map((terrain) => [terrain, collidesBy(terrain.properties) ?? (isGround || isNamed(terrain))]),
  );
}

function describeTerrains(terrains: ReadonlyMap<Terrain, boolean>): string {
  const [walls, floors] = [true, false].map((blocks) =>
    [...terrains].filter(([, own]) => own === blocks).map(([{ name }]) => quoted(name)),
  );
  const parts = [
    walls.length > 0 && `${someOf(walls)} as wall`,
    floors.length > 0 && `${someOf(floors)} as floor`,
  ];
  return `No collision data was found, so walls were guessed from the names of terrains: ${listed(parts.filter((part) => part !== false))}.`;
}

const rankOf = (value: string): number =>
  blocksTheWay(value)
    ? RANK.solid
    : value === '.' || value === BRIDGE || (groundByWords(value) === '.' && !/ladder|door/i.test(value))
      ? RANK.floor
      : RANK.special;

/** Takes the first that a map has: the legend, collision data, terrains, and its art alone. */
export function meaningsOf(
  level: TiledLevel,
  collision: CollisionData,
  legend: Legend = new Map(),
): TileMeanings {
  const { companions, planes, terrainSets } = level;
  const used = terrainsInUse(level);
  const guesses = guessTerrains(level, used);
  const others = legend.get(ALL_OTHERS);
  const namesTerrain = terrainSets.some((set) => set.terrains.some(({ name }) => legend.has(name)));
  const blocks = (terrain: Terrain): boolean => {
    const value = legend.get(terrain.name) ?? others;
    return value === undefined ? (guesses.get(terrain) ?? false) : blocksTheWay(value);
  };
  const keysOf = ({ layer }: Plane, id: number): string[] => [
    `${layer.path}:${id}`,
    `${layer.name}:${id}`,
    String(id),
    ...typeNamesOf(companions.tile(id).tile),
  ];
  const namesTile = planes.some(
    (plane) =>
      legend.has(plane.layer.name) ||
      [...plane.tally.keys()].some((id) => keysOf(plane, id).some((key) => legend.has(key))),
  );
  const hasCollision = collision.sources.length > 0 || level.isOurs;
  const fallback = hasCollision ? 'collision' : used.length > 0 ? 'terrains' : 'art';
  const byArt = fallback === 'art' && others === undefined ? guessFromArt(level) : undefined;

  function unnamed(plane: Plane, id: number, symbol: FileSymbol): Meaning {
    const { layer } = plane;
    const isTyped = (symbol.names ?? []).length > 0 && roleOfLayer(layer) !== 'overhead';
    const quiet = isTyped && !groundByWords(symbol.names?.join(' ') ?? '') ? RANK.special : RANK.silent;
    const verdict = collision.ofTile(plane, id);
    if (
      verdict &&
      verdict !== 'solid' &&
      verdict !== 'open' &&
      !level.isOurs &&
      (hasCollision || verdict !== 'water')
    )
      return {
        symbol: {
          ...symbol,
          likely: verdict === 'water' && collision.solidLayers.has(layer) ? '#' : '.',
          isCertain: true,
          passage: verdict,
        },
        rank: verdict === 'water' && !collision.solidLayers.has(layer) ? RANK.silent : RANK.special,
      };
    if (hasCollision) {
      const isSolid = verdict === 'solid';
      const likely = isSolid || (collision.isInverted && !verdict) ? '#' : '.';
      const asLayer = collision.solidLayers.has(layer) &&
        isSolid &&
        !isTyped && { key: layer.name, aliases: [] };
      const rank = isSolid ? RANK.solid : verdict ? Math.max(quiet, RANK.floor) : quiet;
      return { symbol: { ...symbol, likely, isCertain: !level.isOurs, ...asLayer }, rank };
    }
    const likely = byArt?.(plane, id) ?? '.';
    const isCertain = fallback === 'terrains' && namesTerrain;
    if (likely === BRIDGE) return { symbol: { ...symbol, likely: '.' }, rank: RANK.silent, isBridge: true };
    return {
      symbol: { ...symbol, likely, isCertain },
      rank: likely === '#' && !namesTile ? RANK.solid : quiet,
    };
  }

  function of(plane: Plane, id: number): Meaning {
    const { tile, art } = companions.tile(id);
    const plain = {
      key: String(id),
      names: typeNamesOf(tile),
      art,
      declared: valueOf(tile?.properties, /^symbol$/),
    };
    const named = (key: string): Meaning => {
      const value = legend.get(key) ?? '';
      return { symbol: { ...plain, key }, rank: rankOf(value), isBridge: value === BRIDGE };
    };
    const key = keysOf(plane, id).find((one) => legend.has(one));
    if (key !== undefined) return named(key);

    const terrains = namesTerrain || fallback === 'terrains' ? terrainsOn(terrainSets, id) : [];
    const terrain =
      terrains.find(blocks) ??
      terrains.find(({ name }) => rankOf(legend.get(name) ?? '.') === RANK.special) ??
      terrains.at(0);
    if (terrain && (legend.has(terrain.name) || !hasCollision)) {
      const symbol = {
        key: terrain.name,
        art,
        likely: blocks(terrain) ? '#' : '.',
        isCertain: others === undefined,
      };
      const rank =
        blocks(terrain) && (legend.has(terrain.name) || others === undefined) ? RANK.solid : RANK.floor;
      return { symbol, rank: Math.max(rank, rankOf(legend.get(terrain.name) ?? '.')) };
    }
    if (legend.has(plane.layer.name)) return named(plane.layer.name);
    return others === undefined ? unnamed(plane, id, plain) : { symbol: plain, rank: RANK.floor };
  }

  const sentences = {
    collision: () => describeCollision(collision),
    terrains: () => describeTerrains(guesses),
    art: () => 'No collision data was found, so walls were guessed from the art alone.',
  };
  const kind = others !== undefined || ((namesTile || namesTerrain) && !hasCollision) ? 'legend' : fallback;
  return {
    source: { kind, sentence: kind === 'legend' ? 'Walls were read from the legend.' : sentences[kind]() },
    empty: { key: '0', names: ['empty'], declared: collision.isInverted && kind === 'collision' ? '#' : '.' },
    terrains: new Map(hasCollision ? [] : used.map((terrain) => [terrain, blocks(terrain)])),
    of,
  };
}
