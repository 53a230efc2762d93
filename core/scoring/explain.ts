import type { Grid } from '../base/grid/grid.ts';
import type { Genre, Measure } from '../model/genre.ts';
import { scorerFor } from './evaluate.ts';
import { SAFE_ABOVE, type Scorer } from './scorer.ts';
import { toShades, type Shades } from './views/shades.ts';

/** Owners repeat their colours after this many, and a flood is drawn in this many bands. */
export const SHADES = 8;

/** Where a score comes from. Tiles are cell indices, and an owner is a position in `references`. */
export type Explanation = SafetyExplanation | AreaExplanation | ExplorationExplanation | SightExplanation;

export interface SafetyExplanation {
  readonly kind: 'safety';
  readonly references: number[];
  /** The owner is -1 for a target that is safe for no one. */
  readonly targets: { readonly tile: number; readonly owner: number; readonly safety: number }[];
}

export interface AreaExplanation {
  readonly kind: 'area';
  readonly references: number[];
  /** 0, or one more than the colour of the owner in whose safe area a tile is. */
  readonly owners: Shades;
  /** By reference: the size of its safe area. */
  readonly areas: number[];
}

export interface ExplorationExplanation {
  readonly kind: 'exploration';
  readonly references: number[];
  /** The owner that the flood starts from. */
  readonly from: number;
  /** From 1 up with the distance from there, or 0 beyond the nearest other reference. */
  readonly bands: Shades;
  /** A shortest way to that reference, or none if it cannot be reached. */
  readonly route: number[];
  /** The share of passable tiles that the flood covers. */
  readonly covered: number;
}

export interface SightExplanation {
  readonly kind: 'sight';
  readonly references: number[];
  /** 0, or one more than the colour of the one reference in sight, or `SHADES + 1` if there are several. */
  readonly seen: Shades;
  /** By reference: the share of passable tiles that it sees. */
  readonly shares: number[];
}

function explainFlood(
  scorer: Scorer,
  slots: readonly number[],
  from: number,
): Pick<ExplorationExplanation, 'bands' | 'route' | 'covered'> {
  const { terrain, distances } = scorer;
  const area = terrain.width * terrain.height;
  if (slots.length < 2) return { bands: toShades(area, () => 0), route: [], covered: 0 };
  distances.run(slots[from]);
  const { distance, order } = distances;
  const goal = slots
    .filter((slot) => distance[slot] > 0)
    .sort((a, b) => distance[a] - distance[b])
    .at(0);
  const covered = goal === undefined ? distances.reached : distances.coverage(goal);
  const farthest = distance[order[covered - 1]];
  const bands = toShades(area, (index) => {
    const steps = distance[terrain.slotOf(index)];
    return steps < 0 || steps > farthest ? 0 : 1 + Math.floor((steps * SHADES) / (farthest + 1));
  });
  const route = goal === undefined ? [] : distances.routeTo(goal).map((slot) => terrain.indexOf(slot));
  return { bands, route, covered: covered / scorer.passable };
}

/** What can be seen from these cell indices. */
export function explainSight(genre: Genre, grid: Grid, references: number[]): SightExplanation {
  const { terrain, sight, passable } = scorerFor(genre, grid);
  const seen = new Uint8Array(grid.cells.length);
  const shares = references.map((from, owner) => {
    sight.run(terrain.slotOf(from));
    for (let i = 0; i < sight.count; i++) {
      const index = terrain.indexOf(sight.seen[i]);
      seen[index] = seen[index] ? SHADES + 1 : 1 + (owner % SHADES);
    }
    return sight.count / passable;
  });
  return { kind: 'sight', references, seen: toShades(seen.length, (index) => seen[index]), shares };
}

/** `from` picks the reference that an exploration flood starts at, and wraps round. */
export function explain(genre: Genre, grid: Grid, measure: Measure, from = 0): Explanation {
  const scorer = scorerFor(genre, grid);
  const { terrain } = scorer;
  const slots = scorer.referencesOf(measure.references);
  const references = slots.map((slot) => terrain.indexOf(slot));
  if (measure.kind === 'sight') return explainSight(genre, grid, references);
  if (measure.kind === 'exploration') {
    const start = from % Math.max(1, slots.length);
    return { kind: 'exploration', references, from: start, ...explainFlood(scorer, slots, start) };
  }

  const { ownership } = scorer;
  const contested = scorer.own(measure.references) >= 2;
  const safetyAt = (slot: number): number =>
    contested && ownership.owner[slot] >= 0 ? ownership.safety(slot) : 0;
  if (measure.kind === 'safety') {
    const targets = scorer.slotsOf(measure.targets).map((slot) => {
      const safety = safetyAt(slot);
      return { tile: terrain.indexOf(slot), owner: safety > 0 ? ownership.owner[slot] : -1, safety };
    });
    return { kind: 'safety', references, targets };
  }

  const areas = references.map(() => 0);
  const owners = toShades(grid.cells.length, (index) => {
    const slot = terrain.slotOf(index);
    if (safetyAt(slot) <= SAFE_ABOVE) return 0;
    areas[ownership.owner[slot]]++;
    return 1 + (ownership.owner[slot] % SHADES);
  });
  return { kind: 'area', references, owners, areas };
}
