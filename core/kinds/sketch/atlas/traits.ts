import type { Grid, Size } from '../../../base/grid/grid.ts';
import { scoresOf, type Genre } from '../../../model/genre.ts';
import { likenessOf, type Manner } from '../../../scoring/likeness.ts';
import { groundOf } from '../../../scoring/playability.ts';
import type { Scorer } from '../../../scoring/scorer.ts';
import { chokePoints, mainRouteLength } from '../../../scoring/views/structure.ts';
import { LIKENESS_SCORE } from '../steering.ts';

/** Something that tells maps apart without making one better. */
export interface Trait {
  readonly id: string;
  readonly name: string;
  /** Where the atlas's axis begins and ends. Maps beyond it fall in its first or last cell. */
  readonly range: readonly [number, number];
  label(value: number): string;
  /** `scorer` has the map loaded. */
  measure(grid: Grid, scorer: Scorer): number;
}

function likenessTrait(manner: Manner): Trait {
  const { id, name } = LIKENESS_SCORE;
  // Even unrelated maps have much in common.
  return {
    id,
    name,
    range: [0.4, 1],
    label: (value) => value.toFixed(2),
    measure: (grid) => likenessOf(manner, grid),
  };
}

/** The traits of a layout, and then each score. Likeness is one where there is a `manner` to compare with. */
export function traitsOf(genre: Genre, { width, height }: Size, manner?: Manner): Trait[] {
  const span = width + height;
  const walled = genre.style === 'rooms';
  const whole = (value: number): string => `${Math.round(value)}`;
  return [
    {
      id: 'layout-openness',
      name: 'Openness',
      range:
        genre.jump > 0
          ? [0.62, 0.92]
          : walled
            ? [0.28, 0.7]
            : genre.style === 'arena'
              ? [0.42, 0.78]
              : [0.5, 0.92],
      label: (value) => `${Math.round(100 * value)}%`,
      measure: ({ cells }, { passable }) => passable / cells.length,
    },
    {
      id: 'layout-route',
      name: 'Route length',
      range: [0.35 * span, (genre.jump > 0 ? 1.2 : walled ? 1.7 : 1.45) * span],
      label: whole,
      measure: (_, scorer) => mainRouteLength(genre, scorer) ?? 0,
    },
    {
      id: 'layout-chokes',
      name: 'Choke points',
      range: [0, Math.max(6, Math.round((width * height) / 18))],
      label: whole,
      measure: (grid) => chokePoints(groundOf(genre, grid)).count,
    },
    ...scoresOf(genre).map(({ id, name }, position): Trait => ({
      id,
      name,
      range: [0, 1],
      label: (value) => value.toFixed(2),
      measure: (_, scorer) => scorer.score()[position],
    })),
    ...(manner ? [likenessTrait(manner)] : []),
  ];
}

export function bandOf({ range: [low, high] }: Trait, value: number, bands: number): number {
  return Math.max(0, Math.min(bands - 1, Math.floor((bands * (value - low)) / (high - low))));
}

export function bandMiddle({ range: [low, high] }: Trait, band: number, bands: number): number {
  return low + ((band + 0.5) * (high - low)) / bands;
}
