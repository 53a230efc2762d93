import { openGameMap } from '../../core/formats/game-maps.ts';
import { fieldInstance } from '../../core/formats/ldtk/field-values.ts';
import type { GameMapOptions } from '../../core/formats/shared/format.ts';
import type { EditedMap } from '../../core/formats/shared/game-map.ts';
import { fileOf, textOf } from './formats.ts';

const SIDE = 16;
const VALUES: Record<string, number> = { '#': 1, '%': 2, '~': 3 };
const UID = { things: 1, tops: 2, walls: 3, floor: 4, tileset: 5 };
const picture = (x: number) => ({ tilesetUid: UID.tileset, x: x * SIDE, y: 0, w: SIDE, h: SIDE });

export const rule = (uid: number, pattern: number[], tiles: number[], more: object = {}) => ({
  uid,
  size: Math.sqrt(pattern.length),
  pattern,
  tileRectsIds: tiles.map((tile) => [tile]),
  breakOnMatch: true,
  ...more,
});
const ANY = 1_000_001;
const RULES = {
  walls: [
    rule(11, [0, 0, 0, -ANY, 1, 0, 0, 0, 0], [1], { flipX: true }),
    rule(12, [1], [6], { perlinActive: true }),
    rule(13, [ANY], [2, 3, 4]),
  ],
  tops: [rule(21, [0, -1, 0, 0, 1, 0, 0, 0, 0], [5], { chance: 0.5, tileYOffset: -8 })],
};

const field = (uid: number, identifier: string, __type: string, more = {}) => ({
  uid,
  identifier,
  __type,
  ...more,
});
const FIELDS = {
  life: field(31, 'life', 'Int', { defaultOverride: { id: 'V_Int', params: [3] } }),
  patrol: field(32, 'patrol', 'Array<Point>'),
  type: field(33, 'type', 'LocalEnum.Item', { editorDisplayMode: 'EntityTile' }),
  lockedWith: field(34, 'lockedWith', 'LocalEnum.Item'),
  targets: field(35, 'targets', 'Array<EntityRef>'),
};
const definition = (uid: number, identifier: string, fieldDefs: object[], more = {}) => ({
  ...{
    uid,
    identifier,
    width: SIDE,
    height: SIDE,
    pivotX: 0.5,
    pivotY: 0.5,
    tileRect: picture(uid - 40),
    fieldDefs,
  },
  ...more,
});
const ENTITIES = [
  definition(41, 'Player', [], { exportToToc: true }),
  definition(42, 'Exit', []),
  definition(43, 'Slime', [FIELDS.life, FIELDS.patrol], { pivotY: 1 }),
  definition(44, 'Item', [FIELDS.type]),
  definition(45, 'Door', [FIELDS.lockedWith], { pivotX: 0, pivotY: 0, resizableX: true, resizableY: true }),
  definition(46, 'Button', [FIELDS.targets]),
];

/** In these rows `#` and `%` are two kinds of wall, `~` is water, and each letter is one of the entities in `levelOf`. */
export const CELLAR = ['#########', '#A.#..#Z#', '#..K..L.#', '#k.#B.#.#', '#.E%~~#T#', '###%%####'];

function levelOf(name: string, uid: number, rows: readonly string[], worldX: number) {
  const iidOf = (symbol: string, k = 0) => `${name}-${symbol}${k || ''}`;
  const refTo = (symbol: string) => ({
    entityIid: iidOf(symbol),
    layerIid: `${name}-Things`,
    levelIid: name,
    worldIid: 'world',
  });
  const things: Record<string, [string, Record<string, unknown>]> = {
    A: ['Player', {}],
    Z: ['Exit', {}],
    E: ['Slime', { life: 7, patrol: [{ cx: 1, cy: 4 }] }],
    k: ['Item', { type: 'RedKey' }],
    T: ['Item', { type: 'Gold' }],
    K: ['Door', { lockedWith: 'RedKey' }],
    L: ['Door', { lockedWith: null }],
    B: ['Button', { targets: [refTo('L')] }],
  };
  const seen = new Map<string, number>();
  const entityInstances = rows.flatMap((row, y) =>
    [...row].flatMap((symbol, x) => {
      if (!things[symbol]) return [];
      const [identifier, values] = things[symbol];
      const { uid: defUid, pivotX, pivotY } = ENTITIES.find((one) => one.identifier === identifier)!;
      seen.set(symbol, (seen.get(symbol) ?? -1) + 1);
      const px = [(x + pivotX) * SIDE, (y + pivotY) * SIDE];
      return {
        ...{
          __identifier: identifier,
          __grid: [x, y],
          __pivot: [pivotX, pivotY],
          iid: iidOf(symbol, seen.get(symbol)),
        },
        ...{
          width: SIDE,
          height: SIDE,
          defUid,
          px,
          __worldX: worldX + px[0],
          __worldY: px[1],
          madeBy: 'a plug-in',
        },
        fieldInstances: Object.entries(values).map(([key, value]) => {
          const { __type, uid: fieldUid } = FIELDS[key as keyof typeof FIELDS];
          return fieldInstance(key, __type, fieldUid, value);
        }),
      };
    }),
  );
  const layer = (__identifier: string, __type: string, layerDefUid: number, more: object = {}) => ({
    ...{
      __identifier,
      __type,
      __cWid: rows[0].length,
      __cHei: rows.length,
      __gridSize: SIDE,
      __tilesetDefUid: UID.tileset,
    },
    ...{ iid: `${name}-${__identifier}`, levelId: uid, layerDefUid, seed: 77 },
    ...{ intGridCsv: [], autoLayerTiles: [], gridTiles: [], entityInstances: [] },
    ...more,
  });
  return {
    ...{
      identifier: name,
      iid: name,
      uid,
      worldX,
      worldY: 0,
      pxWid: rows[0].length * SIDE,
      pxHei: rows.length * SIDE,
    },
    fieldInstances: [],
    layerInstances: [
      layer('Things', 'Entities', UID.things, { entityInstances }),
      layer('Tops', 'AutoLayer', UID.tops),
      layer('Walls', 'IntGrid', UID.walls, {
        intGridCsv: [...rows.join('')].map((symbol) => VALUES[symbol] ?? 0),
      }),
      layer('Floor', 'Tiles', UID.floor),
    ],
    __neighbours: [] as object[],
  };
}

/** A game with a level of these rows, and an attic to the east of it. Its rules have drawn nothing yet. */
export function ldtkGame(
  rows: readonly string[] = CELLAR,
  rules: Record<'walls' | 'tops', object[]> = RULES,
) {
  const levels = [
    levelOf('Cellar', 100, rows, 0),
    levelOf('Attic', 101, ['###', '.T#', '###'], rows[0].length * SIDE),
  ];
  levels[0].__neighbours.push({ levelIid: 'Attic', dir: 'e' });
  levels[1].__neighbours.push({ levelIid: 'Cellar', dir: 'w' });
  const groups = (own: object[]) => [{ uid: 10, rules: own }];
  const intGridValues = ['wall', 'brick', 'water'].map((identifier, k) => ({ value: k + 1, identifier }));
  return {
    ...{ jsonVersion: '1.5.3', nextUid: 200, dummyWorldIid: 'world', worldLayout: 'Free' },
    toc: [
      {
        identifier: 'Player',
        instances: [],
        instancesData: [{ iids: { entityIid: 'Cellar-A' }, worldX: 24, worldY: 24 }],
      },
    ],
    defs: {
      layers: [
        { uid: UID.things },
        { uid: UID.tops, autoSourceLayerDefUid: UID.walls, autoRuleGroups: groups(rules.tops) },
        { uid: UID.walls, intGridValues, autoRuleGroups: groups(rules.walls) },
        { uid: UID.floor },
      ],
      tilesets: [
        {
          uid: UID.tileset,
          relPath: 'art/tiles.png',
          pxWid: 8 * SIDE,
          tileGridSize: SIDE,
          cachedPixelData: { opaqueTiles: '00000000'.padEnd(64, '1') },
        },
      ],
      entities: ENTITIES,
      enums: [
        {
          identifier: 'Item',
          values: ['Gold', 'RedKey', 'Potion'].map((id, k) => ({ id, tileRect: picture(k) })),
        },
      ],
    },
    levels,
  };
}

/** A game's files by their paths. The project is `game.ldtk`. */
export type GameFiles = Record<string, string>;
type Game = ReturnType<typeof ldtkGame>;

const tabbed = (json: object): string => JSON.stringify(json, null, '\t');

/** The ways in which LDtk saves a project. */
export const SAVED_AS: Record<string, (game: Game) => GameFiles> = {
  'one file': (game) => ({ 'game.ldtk': tabbed(game) }),
  minified: (game) => ({ 'game.ldtk': JSON.stringify(game) }),
  'CRLF with a mark': (game) => ({
    'game.ldtk': `\ufeff${JSON.stringify(game, null, 2).replaceAll('\n', '\r\n')}`,
  }),
  worlds: ({ levels, worldLayout, ...game }) => ({
    'game.ldtk': tabbed({
      ...game,
      levels: [],
      worlds: [{ identifier: 'Under', iid: 'world', worldLayout, levels }],
    }),
  }),
  'separate levels': ({ levels, ...game }) => ({
    'game.ldtk': tabbed({
      ...game,
      levels: levels.map((level) => ({
        ...level,
        externalRelPath: `game/${level.iid}.ldtkl`,
        layerInstances: null,
      })),
    }),
    ...Object.fromEntries(levels.map((level) => [`game/${level.iid}.ldtkl`, tabbed(level)])),
  }),
};

export function openGame(files: GameFiles, options: GameMapOptions & { level?: string } = {}) {
  return openGameMap(fileOf('game.ldtk', files['game.ldtk'], files), options);
}

/** The files after a write-back, which must meet no obstacle. */
export function writtenBack(files: GameFiles, map: EditedMap, options?: GameMapOptions): GameFiles {
  const { files: written, obstacles } = openGame(files, options).writeBack(map);
  if (obstacles.length > 0) throw new Error(obstacles[0].sentence);
  const keepingMark = new TextDecoder('utf-8', { ignoreBOM: true });
  return {
    ...files,
    ...Object.fromEntries(written.map(({ path, bytes }) => [path, keepingMark.decode(bytes)])),
  };
}

export const jsonOf = (text: string | Uint8Array) =>
  JSON.parse(typeof text === 'string' ? text.trim() : textOf(text));

/** `rows` with `symbols` written from a place on. */
export function painted(rows: readonly string[], x: number, y: number, symbols: string): string[] {
  return rows.with(y, rows[y].slice(0, x) + symbols + rows[y].slice(x + symbols.length));
}
