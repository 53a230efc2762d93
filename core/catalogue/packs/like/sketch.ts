import { MAX_SIDE } from '../../../base/grid/grid.ts';
import { derivedFrom } from '../../../kinds/sketch/editing/redraw.ts';
import { usualCounts } from '../../../kinds/sketch/generate/usual-counts.ts';
import { genreOf, sizeOf, type Sketch } from '../../../kinds/sketch/sketch.ts';
import { roleOf } from '../../../model/entity-types.ts';
import type { Genre, SpecialTile } from '../../../model/genre.ts';
import { generateJob } from '../../difficulty/jobs/sketches.ts';
import type { Runner } from '../../difficulty/jobs/steering.ts';
import type { Steered } from '../../difficulty/steer.ts';
import { firstOf, laterElements, laterEnemies, scaled, type Variation } from './variation.ts';

/** What a map can do without: each hazard, each special ground of a side view, and each door with its key. */
function elementsOf(genre: Genre): SpecialTile[][] {
  return genre.tiles.flatMap((tile) => {
    if (tile.passage === 'door') return [[tile, ...genre.tiles.filter(({ symbol }) => symbol === tile.key)]];
    return roleOf(genre, tile) === 'hazard' || ['ladder', 'water', 'spring'].includes(tile.terrain ?? '')
      ? [[tile]]
      : [];
  });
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
  const elements = elementsOf(genre);
  const later = [
    ...laterEnemies(enemies, variation.enemies),
    ...laterElements(elements, variation.elements).flat(),
  ];
  const isUnused = ({ symbol }: SpecialTile): boolean => usual.get(symbol)?.[0] === 0;
  // A type that has come in must show, although the genre's template may lack it.
  const due = [
    ...(variation.enemies === undefined ? [] : enemies),
    ...(variation.elements === undefined || genre.jump > 0
      ? []
      : elements.flat().filter((tile) => roleOf(genre, tile) === 'hazard')),
  ].filter((tile) => !later.includes(tile) && isUnused(tile));
  const counts = [
    ...later.map(({ symbol }) => ({ symbol, count: [0, 0] as [number, number] })),
    ...due.map(({ symbol, count }) => ({
      symbol,
      count: [1, Math.max(1, Math.min(3, count[1]))] as [number, number],
    })),
  ];
  const { rows, played, advice } = await firstOf(
    generateJob,
    { sketch: model, size, counts, seed, drawn: true, examples },
    runner,
  );
  return { level: derivedFrom(model, rows), played, ...(advice && { advice }) };
}
