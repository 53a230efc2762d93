import { tileMapsOf } from '../core/documents/documents.ts';
import { sketchOf } from '../core/kinds/sketch/sketch.ts';
import { genreNamed } from '../core/model/genre.ts';
import type { MapArt } from '../core/model/map-art.ts';
import { textOf } from '../tests/support/formats.ts';
import { ldtkGame, openGame, painted, rule, SAVED_AS } from '../tests/support/ldtk.ts';
import { duration, megabytes, printTable, quickMs } from './measure.ts';

/** A rule for each way in which a wall can lack some of its four neighbours and corners, and two that fill the rest. */
function wallRules(): object[] {
  const edges = Array.from({ length: 15 }, (_, k) => {
    const [up, left, right, down] = [1, 2, 4, 8].map((bit) => ((k + 1) & bit ? -1 : 1));
    return rule(k, [0, up, 0, left, 1, right, 0, down, 0], [k, k + 16], { outOfBoundsValue: 1 });
  });
  const corner = rule(20, [-1, 1, 0, 1, 1, 0, 0, 0, 0], [40], {
    flipX: true,
    flipY: true,
    breakOnMatch: false,
  });
  const details = Array.from({ length: 30 }, (_, k) =>
    rule(30 + k, [0, -1, 0, 0, 1, 0, 0, 0, 0], [k % 8], { chance: 0.02, breakOnMatch: false }),
  );
  return [
    ...details,
    ...edges,
    corner,
    rule(21, [1], [41], { perlinActive: true }),
    rule(22, [1], [42, 43]),
    rule(23, [-1], [44, 45, 46]),
  ];
}

/** Rooms of 8 × 8 with gaps in their walls and an enemy in one of eight, with the art that the rules draw. */
function gameOf(side: number): Record<string, string> {
  const tileAt = (x: number, y: number): string =>
    (x % 8 < 2 || y % 8 < 2) && x % 8 !== 4 && y % 8 !== 4 ? '#' : x % 32 === 4 && y % 16 === 4 ? 'E' : '.';
  const rows = Array.from({ length: side }, (_, y) =>
    Array.from({ length: side }, (__, x) => tileAt(x, y)).join(''),
  );
  const tops = [rule(90, [0, -1, 0, 0, 1, 0, 0, 0, 0], [5], { tileYOffset: -8 })];
  const model = openGame(SAVED_AS['one file'](ldtkGame(undefined, { walls: wallRules(), tops })));
  return {
    'game.ldtk': textOf(
      model.like(tileMapsOf(sketchOf(genreNamed('dungeon'), rows)), 'game.ldtk', '').files[0].bytes,
    ),
  };
}

function measure(side: number): string[] {
  const files = gameOf(side);
  const map = openGame(files, { level: 'Game' });
  const { sketch } = map;
  const draw = (art: MapArt, rows: readonly string[]): unknown => {
    const cells = art.update({ ...sketch, rows });
    return cells && art.layers.map((layer) => layer.tilesIn(cells));
  };
  const dabbed = painted(sketch.rows, 13, 13, '#');
  const shifted = sketch.rows.map((row) => row.replace(/[#.]/g, (symbol) => (symbol === '#' ? '.' : '#')));
  const alternating = (other: readonly string[]): (() => unknown) => {
    const art = map.art();
    let turn = 0;
    draw(art, sketch.rows);
    // Going back to the file's own rows would only look its tiles up.
    return () => draw(art, turn++ % 2 ? other : painted(other, 14, 13, other[13][14] === '#' ? '.' : '#'));
  };
  const redrawn = (): unknown => draw(map.art(), shifted);
  const times = [
    () => openGame(files, { level: 'Game' }).art(),
    alternating(dabbed),
    redrawn,
    () => map.writeBack({ ...sketch, rows: dabbed }),
    () => JSON.stringify(JSON.parse(files['game.ldtk']), null, '\t'),
  ].map((work) => duration(quickMs(work)));
  return [`${side} × ${side}`, megabytes(files['game.ldtk'].length), ...times];
}

printTable(
  'An LDtk level in its own art',
  'Median times, without a canvas, for a level of four layers and 50 rules. A dab works out the tiles round one new wall, and a redraw those of a level in which every wall and floor has changed. The baseline parses and prints the same JSON, which keeps none of its layout.',
  [['Level', 'File', 'Open', 'Dab', 'Redraw', 'Write back', 'Baseline'], ...[32, 102, 256].map(measure)],
);
