import { deflateSync, gzipSync, zstdCompressSync } from 'node:zlib';

/** Small Tiled maps of our own making, written without any of the product's code. */
export interface TestLayer {
  readonly name: string;
  readonly gids: readonly number[];
  readonly isHidden?: boolean;
}

export interface TestObject {
  readonly type?: string;
  readonly gid?: number;
  readonly x: number;
  readonly y: number;
  readonly width?: number;
  readonly height?: number;
  readonly properties?: readonly { name: string; type: string; value: string | number | boolean }[];
}

export interface TestMap {
  readonly width: number;
  readonly layers: readonly TestLayer[];
  readonly objects?: Readonly<Record<string, readonly TestObject[]>>;
  /** The local ids of the tiles that collide. */
  readonly solid?: readonly number[];
  /** Whether tiles 0 to 15 are a corner set of Sand and Rock, with a bit for each corner that is rock. */
  readonly hasTerrains?: boolean;
}

export const ENCODINGS = ['csv', 'xml', 'base64', 'zlib', 'gzip', 'zstd'] as const;

export interface Saving {
  readonly encoding?: (typeof ENCODINGS)[number];
  readonly isInfinite?: boolean;
}

const CHUNK = 4;
const PACKERS = { base64: Buffer.from, zlib: deflateSync, gzip: gzipSync, zstd: zstdCompressSync };
const TILESET = { firstgid: 1, name: 'art', tilewidth: 16, tileheight: 16, tilecount: 64, columns: 8 };
const cornersOf = (bits: number): number[] => [0, 1, 2, 3].flatMap((bit) => [0, 1 + ((bits >> bit) & 1)]);

export function gidsOf(
  rows: readonly string[],
  gidAt: (symbol: string, x: number, y: number) => number,
): number[] {
  return rows.flatMap((row, y) => [...row].map((symbol, x) => gidAt(symbol, x, y)));
}

function blocksOf({ width }: TestMap, { gids }: TestLayer, isInfinite = false) {
  const height = gids.length / width;
  if (!isInfinite) return [{ x: 0, y: 0, width, height, gids }];
  // The map's corner lies at -1,-1.
  const starts = (side: number) =>
    Array.from({ length: Math.ceil((side - 1) / CHUNK) + 1 }, (_, i) => CHUNK * (i - 1));
  return starts(height).flatMap((y) =>
    starts(width).map((x) => {
      const cells = Array.from({ length: CHUNK ** 2 }, (_, i) => [
        x + 1 + (i % CHUNK),
        y + 1 + Math.floor(i / CHUNK),
      ]);
      const own = cells.map(
        ([column, row]) => (column >= 0 && column < width && gids[row * width + column]) || 0,
      );
      return { x, y, width: CHUNK, height: CHUNK, gids: own };
    }),
  );
}

function packed(gids: readonly number[], encoding: keyof typeof PACKERS): string {
  return PACKERS[encoding](Buffer.from(Uint32Array.from(gids).buffer)).toString('base64');
}

function objectLayers({ objects = {} }: TestMap, isInfinite = false) {
  let id = 0;
  const shift = isInfinite ? 16 : 0;
  return Object.entries(objects).map(([name, list]) => ({
    name,
    objects: list.map((object) => ({ id: ++id, ...object, x: object.x - shift, y: object.y - shift })),
  }));
}

export function tmxOf(map: TestMap, { encoding = 'csv', isInfinite }: Saving = {}): string {
  const tag = (name: string, attributes: object, lines: readonly string[] = []): string[] => {
    const start =
      name +
      Object.entries(attributes)
        .map(([key, value]) => (value === undefined ? '' : ` ${key}="${value}"`))
        .join('');
    return lines.length > 0
      ? [`<${start}>`, ...lines.map((line) => ` ${line}`), `</${name}>`]
      : [`<${start}/>`];
  };
  const properties = (list: readonly object[] = []) =>
    list.length > 0
      ? tag(
          'properties',
          {},
          list.flatMap((one) => tag('property', one)),
        )
      : [];
  const content = (gids: readonly number[]): string[] => {
    if (encoding === 'xml') return gids.flatMap((gid) => tag('tile', { gid: gid || undefined }));
    return [encoding === 'csv' ? gids.join() : packed(gids, encoding)];
  };
  const isPacked = encoding !== 'csv' && encoding !== 'xml';
  const how = {
    encoding: isPacked ? 'base64' : encoding === 'csv' ? encoding : undefined,
    compression: isPacked && encoding !== 'base64' ? encoding : undefined,
  };
  const size = { width: map.width, height: map.layers[0].gids.length / map.width };
  const terrains = tag('wangset', { name: 'Land', type: 'corner' }, [
    ...['Sand', 'Rock'].flatMap((name) => tag('wangcolor', { name })),
    ...Array.from({ length: 16 }, (_, tileid) =>
      tag('wangtile', { tileid, wangid: cornersOf(tileid) }),
    ).flat(),
  ]);
  const lines = tag(
    'map',
    {
      version: '1.8',
      orientation: 'orthogonal',
      ...size,
      tilewidth: 16,
      tileheight: 16,
      infinite: Number(isInfinite ?? 0),
      unknown: 'kept',
    },
    [
      '<!-- 7 remarks, é -->',
      ...tag('tileset', TILESET, [
        ...tag('image', { source: 'art/tiles.png', width: 128, height: 128 }),
        ...(map.solid ?? []).flatMap((id) =>
          tag('tile', { id }, properties([{ name: 'collides', type: 'bool', value: true }])),
        ),
        ...(map.hasTerrains ? tag('wangsets', {}, terrains) : []),
      ]),
      ...map.layers.flatMap((layer) => {
        const data = blocksOf(map, layer, isInfinite).flatMap(({ gids, ...rect }) =>
          isInfinite ? tag('chunk', rect, content(gids)) : content(gids),
        );
        return tag(
          'layer',
          { name: layer.name, ...size, visible: layer.isHidden ? 0 : undefined },
          tag('data', how, data),
        );
      }),
      ...objectLayers(map, isInfinite).flatMap(({ name, objects }) =>
        tag(
          'objectgroup',
          { name },
          objects.flatMap(({ properties: own, ...object }) => tag('object', object, properties(own))),
        ),
      ),
    ],
  );
  return `<?xml version="1.0"?>\n${lines.join('\n')}\n`;
}

export function tmjOf(map: TestMap, { encoding = 'csv', isInfinite = false }: Saving = {}): string {
  const isPacked = encoding !== 'csv' && encoding !== 'xml';
  const size = { width: map.width, height: map.layers[0].gids.length / map.width };
  const wangtiles = Array.from({ length: 16 }, (_, tileid) => ({ tileid, wangid: cornersOf(tileid) }));
  const tileset = {
    ...TILESET,
    image: 'art/tiles.png',
    imagewidth: 128,
    imageheight: 128,
    tiles: map.solid?.map((id) => ({ id, properties: [{ name: 'collides', type: 'bool', value: true }] })),
    wangsets: map.hasTerrains
      ? [{ name: 'Land', type: 'corner', colors: [{ name: 'Sand' }, { name: 'Rock' }], wangtiles }]
      : undefined,
  };
  const layers = map.layers.map((layer) => {
    const blocks = blocksOf(map, layer, isInfinite).map(({ gids, ...rect }) => ({
      ...rect,
      data: isPacked ? packed(gids, encoding) : gids,
    }));
    const how = isPacked && { encoding: 'base64', compression: encoding === 'base64' ? '' : encoding };
    return {
      type: 'tilelayer',
      name: layer.name,
      visible: !layer.isHidden,
      opacity: 1,
      ...how,
      ...(isInfinite ? { ...size, chunks: blocks } : blocks[0]),
    };
  });
  const groups = objectLayers(map, isInfinite).map((layer) => ({
    type: 'objectgroup',
    visible: true,
    opacity: 1,
    ...layer,
  }));
  const header = {
    type: 'map',
    orientation: 'orthogonal',
    ...size,
    tilewidth: 16,
    tileheight: 16,
    infinite: isInfinite,
    unknown: 'kept, é',
  };
  return JSON.stringify({ ...header, tilesets: [tileset], layers: [...layers, ...groups] }, null, 1);
}

/** The corner set's tile for a cell: a corner is rock where all four cells round it are wall. */
export function cornerTileAt(rows: readonly string[], x: number, y: number): number {
  const isRock = (right: number, below: number): boolean =>
    [below - 1, below].every((row) =>
      [right - 1, right].every((column) => (rows[row]?.[column] ?? '#') === '#'),
    );
  return (
    1 +
    [isRock(x + 1, y), isRock(x + 1, y + 1), isRock(x, y + 1), isRock(x, y)].reduce(
      (bits, is, bit) => bits + (Number(is) << bit),
      0,
    )
  );
}

/** One of sixteen tiles from 17 on, by which of a wall's four neighbours are walls. */
export function wallTileAt(rows: readonly string[], x: number, y: number): number {
  const beside = [rows[y - 1]?.[x], rows[y][x + 1], rows[y + 1]?.[x], rows[y][x - 1]];
  return 17 + beside.reduce((bits, symbol = '#', bit) => bits + (Number(symbol === '#') << bit), 0);
}
