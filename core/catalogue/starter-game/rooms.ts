import map from '../../../assets/starter/game-map.json' with { type: 'json' };
import drawings from '../../../assets/starter/tile-rooms.json' with { type: 'json' };
import { expectKind, parseDocument, sourceOf, type DocumentBody } from '../../documents/documents.ts';
import { fileAmong, openGameMap } from '../../formats/game-maps.ts';
import { readRooms } from '../../formats/rooms/read-rooms.ts';
import type { OutputFile, SourceFile } from '../../formats/shared/format.ts';
import { derive } from '../../kinds/grammar/derive.ts';
import { assign } from '../../kinds/kit/kit-edits.ts';
import { DEFAULT_WEIGHT } from '../../kinds/kit/kit.ts';
import { starterKit } from '../../kinds/kit/starter-kit.ts';
import { tileKitOf, type TileKit } from '../../kinds/kit/tiles/tile-kit.ts';
import { ROOM_SYMBOLS } from '../../kinds/kit/tiles/tile-room.ts';
import { buildLevel } from '../../kinds/level/build.ts';
import { missionExamples } from '../../kinds/mission/examples.ts';
import { genreOf } from '../../kinds/sketch/sketch.ts';
import type { Assets } from '../../model/asset.ts';
import type { Example } from '../../model/example.ts';
import { withCombat } from './combat.ts';
import { starterMapFile } from './map-file.ts';
import { starterTileset } from './tileset.ts';

export const STARTER_ROOMS_NAME = 'Keep rooms';
const LEVEL_SEED = 3;
/** The other types weigh 1, but for spare variants of a key or a door. */
const WEIGHTS_BY_TIER: Readonly<Record<string, number[] | undefined>> = {
  Slime: [4, 2, 0],
  Skeleton: [1, 2, 4],
};
/** The symbols of evolved missions that share a room with those of the grammars. */
const SHARED_ROOMS = { Start: 'entrance', End: 'goal', Boss: 'boss', Treasure: 'treasure' };

/** Rooms in our own tileset, read from Tiled maps as a designer's would be, with their doors and spawn points then marked. */
export function starterRooms(): { kit: TileKit; assets: Assets } {
  const tileset = starterTileset();
  const opened = (file: OutputFile): SourceFile =>
    fileAmong([file, ...tileset].map(({ name, bytes }) => ({ path: name, bytes })));
  const types = genreOf(openGameMap(opened(starterMapFile('old-keep.tmx', map.rows))).sketch);
  const drawn = Object.entries(drawings);
  const { rooms, genre, assets } = readRooms(
    drawn.map(([name, rows]) => opened(starterMapFile(`${name}.tmx`, rows))),
    types,
  );
  const marked = rooms.map((room, at) => {
    const markAt = (x: number, y: number): string | undefined =>
      ROOM_SYMBOLS.find((symbol) => symbol === drawn[at][1][y][x]);
    return {
      ...room,
      rows: room.rows.map((row, y) => [...row].map((symbol, x) => markAt(x, y) ?? symbol).join('')),
    };
  });
  const kit = tileKitOf(withCombat(genre), marked, [
    'entrance',
    'goal',
    'boss',
    'treasure',
    'shop',
    'secret',
  ]);
  for (const [symbol, room] of Object.entries(SHARED_ROOMS))
    assign(kit, { table: 'instructions', symbol }, room, DEFAULT_WEIGHT);
  // The tileset has no merchant.
  for (const { symbol, centrepiece } of starterKit().instructions.filter(
    (row) => row.centrepiece !== 'merchant',
  )) {
    const row = kit.instructions.find((one) => one.symbol === symbol);
    if (centrepiece && row) row.centrepiece = centrepiece;
    else if (centrepiece) kit.instructions.push({ symbol, volumes: [], centrepiece });
  }
  kit.tiles.joinsRooms = true;
  for (const { id, name } of kit.spawns?.types ?? [])
    if (kit.spawns) kit.spawns.weights[id] = WEIGHTS_BY_TIER[name] ?? [Number(!name.includes('('))];
  return { kit, assets };
}

/** The starter rooms as a kit, and a dungeon that the first of the starter grammars makes of them. */
export function starterRoomDocuments(): { documents: Example<DocumentBody>[]; assets: Assets } {
  const { kit, assets } = starterRooms();
  const rooms = { id: 'starter-rooms', name: STARTER_ROOMS_NAME, body: kit };
  const [example] = missionExamples;
  const grammar = {
    ...example,
    body: expectKind(parseDocument(example.body, example.name), 'grammar', example.name),
  };
  const { level } = buildLevel({ mission: derive(grammar.body, LEVEL_SEED), kit, seed: LEVEL_SEED });
  const recipe = {
    generator: 'Build level',
    seed: LEVEL_SEED,
    settings: { method: 'default', missionSeed: LEVEL_SEED },
    sources: [sourceOf(grammar), sourceOf(rooms)],
  };
  return {
    documents: [rooms, { id: 'starter-flat-level', name: 'Flat keep', body: { ...level, recipe } }],
    assets,
  };
}
