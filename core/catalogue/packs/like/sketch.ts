import { MAX_SIDE } from '../../../base/grid/grid.ts';
import { derivedFrom } from '../../../kinds/sketch/editing/redraw.ts';
import { usualCounts } from '../../../kinds/sketch/generate/usual-counts.ts';
import { isScenery } from '../../../kinds/sketch/problem/count-ranges.ts';
import { genreOf, rulesOf, sizeOf, type Sketch } from '../../../kinds/sketch/sketch.ts';
import { roleOf } from '../../../model/entity-types.ts';
import type { SpecialTile } from '../../../model/genre.ts';
import { generateJob } from '../../difficulty/jobs/sketches.ts';
import type { Runner } from '../../difficulty/jobs/steering.ts';
import type { Steered } from '../../difficulty/steer.ts';
import { firstOf, laterElements, laterEnemies, scaled, type Variation } from './variation.ts';

const FEW = 3;

/** What a map can do without: each hazard, each special ground of a side view, and each door with its key. */
function elementsOf(model: Sketch): SpecialTile[][] {
  const genre = genreOf(model);
  const doors = genre.tiles.filter(({ passage }) => passage === 'door');
  const needed = rulesOf(model).locksMatter
    ? (doors.find(({ count }) => count[0] > 0) ?? doors.at(0))
    : undefined;
  return genre.tiles
    .flatMap((tile) => {
      if (doors.includes(tile)) return [[tile, ...genre.tiles.filter(({ symbol }) => symbol === tile.key)]];
      return roleOf(genre, tile) === 'hazard' || ['ladder', 'water', 'spring'].includes(tile.terrain ?? '')
        ? [[tile]]
        : [];
    })
    .filter((tiles) => tiles[0] !== needed && tiles.every(({ count }) => count[0] === 0 && count[1] > 0));
}

export async function sketchLike(
  model: Sketch,
  variation: Variation,
  runner: Runner,
): Promise<Steered<Sketch>> {
  const { seed, scale } = variation;
  const genre = genreOf(model);
  // A side view gets longer, and no higher.
  const grown = scaled(sizeOf(model), scale, MAX_SIDE);
  const size = genre.jump > 0 ? { ...grown, height: model.rows.length } : grown;
  const examples = model.link ? [model.rows] : undefined;
  const usual = usualCounts(genre, size, examples, true);
  const enemies = genre.tiles.filter((tile) => roleOf(genre, tile) === 'enemy' && tile.count[1] > 0);
  const elements = elementsOf(model);
  const later = [
    ...laterEnemies(enemies, variation.enemies),
    ...laterElements(elements, variation.elements).flat(),
  ];
  const present = elements.filter(([tile]) => variation.elements !== undefined && !later.includes(tile));
  // What has come in must show, although the genre's template may lack it. A side view has room only for the newest.
  const due = [
    ...(variation.enemies === undefined ? [] : enemies),
    ...present.slice(genre.jump > 0 ? -1 : 0).flat(),
  ].filter((tile) => !later.includes(tile) && usual.get(tile.symbol)?.[0] === 0);
  const mostOf = (tile: SpecialTile): number =>
    tile.keepCount ? 1 : genre.jump > 0 && isScenery(tile) ? tile.count[1] : Math.min(FEW, tile.count[1]);
  const counts = [
    ...later.map(({ symbol }) => ({ symbol, count: [0, 0] as [number, number] })),
    ...due.map((tile) => ({ symbol: tile.symbol, count: [1, mostOf(tile)] as [number, number] })),
  ];
  const { rows, played, advice } = await firstOf(
    generateJob,
    { sketch: model, size, counts, seed, drawn: true, examples },
    runner,
  );
  return { level: derivedFrom(model, rows), played, ...(advice && { advice }) };
}
