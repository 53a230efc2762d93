import { FLOOR, fromRows, toRows, WALL } from '../core/base/grid/grid.ts';
import { fillRect } from '../core/base/grid/shapes.ts';
import { noiseAt } from '../core/base/tiling/example.ts';
import { readDocument } from '../core/formats/formats.ts';
import { openGameMap } from '../core/formats/game-maps.ts';
import type { SourceFile } from '../core/formats/shared/format.ts';
import { cornerTileAt, gidsOf, tmxOf, wallTileAt } from '../tests/support/tiled-maps.ts';
import { duration, median, printTable } from './measure.ts';

const STROKE = 200;
const BRUSH = 3;

/** Blobs of rock a few tiles across, on two fifths of the map. */
function caveOf(side: number, seed: number): string[] {
  const isRock = (x: number, y: number): boolean =>
    noiseAt(x >> 2, y >> 2, seed) < 0.3 || noiseAt((x + 1) >> 1, (y + 1) >> 1, seed + 1) < 0.12;
  return Array.from({ length: side }, (_, y) =>
    Array.from({ length: side }, (__, x) => (isRock(x, y) ? '#' : '.')).join(''),
  );
}

function fileOf(side: number, hasTerrains: boolean): SourceFile {
  const rows = caveOf(side, 1);
  const wallAt = hasTerrains ? cornerTileAt : wallTileAt;
  const strewn = (first: number, share: number): number[] =>
    gidsOf(rows, (symbol, x, y) =>
      symbol === '.' && noiseAt(x, y, first) < share ? first + 2 * ((x + y) % 3) : 0,
    );
  const layers = [
    { name: 'Ground', gids: gidsOf(rows, (_, x, y) => 40 + Math.floor(4 * noiseAt(x, y, 0))) },
    {
      name: 'Rocks',
      gids: gidsOf(rows, (symbol, x, y) => (symbol === '#' || hasTerrains ? wallAt(rows, x, y) : 0)),
    },
    { name: 'Plants', gids: strewn(50, 0.1) },
    { name: 'Leaves', gids: strewn(57, 0.03) },
  ];
  const solid = hasTerrains ? [] : Array.from({ length: 16 }, (_, i) => 16 + i);
  return {
    name: 'cave.tmx',
    bytes: new TextEncoder().encode(tmxOf({ width: side, layers, solid, hasTerrains })),
  };
}

/** Processor time, which other work on the machine does not lengthen. */
function cpuMs(work: () => unknown): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

const typicalMs = (work: (turn: number) => unknown): number =>
  median([0, 1, 2, 3, 4].map((turn) => cpuMs(() => work(turn))));

function redrawing(label: string, hasTerrains: boolean): string[] {
  const side = 256;
  const file = fileOf(side, hasTerrains);
  const game = openGameMap(file);
  const learning = cpuMs(() => game.undrawableShapes?.());
  const art = game.art();
  const grid = fromRows(game.sketch.rows);
  const stroke = cpuMs(() => {
    for (let step = 0; step < STROKE; step++) {
      const at = { x: 20 + step, y: 120 + Math.round(40 * Math.sin(step / 15)) };
      fillRect(grid, { ...at, width: BRUSH, height: BRUSH }, step % 100 < 50 ? WALL : FLOOR);
      const changed = art.update({ rows: toRows(grid) });
      if (changed) for (const layer of art.layers) layer.tilesIn(changed);
    }
  });
  const others = [2, 4, 6, 8, 10].map((seed) => caveOf(side, seed));
  const whole = typicalMs((turn) => art.update({ rows: others[turn] }));
  return [label, ...[typicalMs(() => readDocument(file)), learning, stroke / STROKE, whole].map(duration)];
}

function writingBack(side: number): string[] {
  const file = fileOf(side, false);
  const grid = fromRows(openGameMap(file).sketch.rows);
  fillRect(grid, { x: 10, y: 10, width: 12, height: 9 }, FLOOR);
  const rows = toRows(grid);
  const open = openGameMap(file);
  const times = [
    typicalMs(() => readDocument(file)),
    typicalMs(() => open.writeBack({ rows })),
    typicalMs(() => openGameMap(file).writeBack({ rows })),
  ];
  return [`${side} × ${side}`, ...times.map(duration)];
}

printTable(
  'Redrawing a Tiled map',
  `Processor time for a map of 256 × 256 with four layers. A brush step paints ${BRUSH} × ${BRUSH} tiles and lists the tiles to draw again. A frame at 60 a second has 16.7 ms. Reading the file is the baseline.`,
  [
    ['Art', 'Reading', 'Learning, once', 'A brush step', 'A wholly new map'],
    redrawing('Learned from the map', false),
    redrawing('A corner set', true),
  ],
);
printTable(
  'Writing back to Tiled',
  'Processor time to write a new room of 12 × 9 into a TMX file with four layers. Reading the file is the baseline.',
  [['Map', 'Reading', 'From an open map', 'With reading and learning'], ...[100, 316, 1000].map(writingBack)],
);
