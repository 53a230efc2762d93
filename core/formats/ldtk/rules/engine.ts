import type { Point } from '../../../base/grid/grid.ts';
import { cellHash, noiseAt } from './chance.ts';
import { demandsOf, isOnStep, meets, patternMatches, type ValueGrid, type ValueGroups } from './pattern.ts';
import type { AutoRule } from './schema.ts';

/** A tile of a layer, at a place in the layer's pixels. */
export interface LayerTile extends Point {
  readonly id: number;
  /** Bit 0 mirrors it in x, and bit 1 in y. */
  readonly flips: number;
  readonly alpha: number;
  /** The uid of the rule that drew it, or -1 if it was placed by hand. */
  readonly rule: number;
}

/** All that the rules of one layer in one level depend on, besides the IntGrid. */
export interface RuleSettings {
  readonly rules: readonly AutoRule[];
  readonly seed: number;
  readonly gridSize: number;
  readonly tilePivot: Point;
  readonly groups: ValueGroups;
  /** The tileset's width in tiles. */
  readonly columns: number;
  /** A 1 for each tile of the tileset that hides what is under it. */
  readonly opaque: string;
}

/** Says whether a noise rule's noise allows it at the cell, or nothing to leave that to our own noise. */
export type KnownNoise = (rule: AutoRule) => boolean | undefined;

type Stamp = readonly (Point & { readonly id: number })[];

interface PreparedRule {
  readonly rule: AutoRule;
  readonly demands: Int32Array;
  readonly flips: readonly number[];
  readonly stamps: readonly Stamp[];
  readonly outside: number | null;
  readonly isEverywhere: boolean;
  /** Whether an opaque tile of it closes the cell to later rules. */
  readonly covers: boolean;
}

const PERCENT = 100;

function stampOf(
  ids: readonly number[],
  rule: AutoRule,
  { columns, gridSize, tilePivot }: RuleSettings,
): Stamp {
  if (rule.tileMode === 'Single') return ids.map((id) => ({ id, x: 0, y: 0 }));
  const offsets = (places: number[], pivot: number, shift: number): number[] => {
    const first = Math.min(...places);
    const span = Math.max(...places) - first;
    return places.map((place) => Math.trunc((place - first - pivot * span + shift) * gridSize));
  };
  const xs = offsets(
    ids.map((id) => id % columns),
    rule.pivotX,
    tilePivot.x,
  );
  const ys = offsets(
    ids.map((id) => Math.floor(id / columns)),
    rule.pivotY,
    tilePivot.y,
  );
  return ids.map((id, k) => ({ id, x: xs[k], y: ys[k] }));
}

function shiftsOf(rule: AutoRule): number[] {
  return [
    rule.tileXOffset,
    rule.tileYOffset,
    rule.tileRandomXMin,
    rule.tileRandomXMax,
    rule.tileRandomYMin,
    rule.tileRandomYMax,
  ];
}

function prepared(rule: AutoRule, settings: RuleSettings): PreparedRule {
  const old = rule.tileIds ?? [];
  const choices = rule.tileRectsIds ?? (rule.tileMode === 'Single' ? old.map((id) => [id]) : [old]);
  return {
    rule,
    demands: demandsOf(rule),
    flips: [0, 1, 2, 3].filter((bits) => (rule.flipX || !(bits & 1)) && (rule.flipY || !(bits & 2))),
    stamps: choices.map((ids) => stampOf(ids, rule, settings)),
    outside: rule.outOfBoundsValue ?? null,
    isEverywhere: rule.xModulo === 1 && rule.yModulo === 1,
    covers: rule.alpha >= 1 && shiftsOf(rule).every((shift) => shift === 0),
  };
}

function jitter(seed: number, x: number, y: number, least: number, most: number): number {
  return least + (most > least ? cellHash(seed, x, y, most - least + 1) : 0);
}

/** Draws cells by a layer's auto-layer rules, as LDtk does. A cell's tiles depend only on the values round it. */
export class RuleEngine {
  /** How many cells away a value can change a cell's tiles. */
  readonly radius: number;
  /** How many cells away from its own cell a tile can land. */
  readonly reach: number;
  readonly usesNoise: boolean;
  readonly #settings: RuleSettings;
  readonly #rules: readonly PreparedRule[];
  /** By value: the rules whose middle cell allows it. */
  readonly #candidates: (readonly PreparedRule[] | undefined)[] = [];

  constructor(settings: RuleSettings) {
    this.#settings = settings;
    this.#rules = settings.rules
      .map((rule) => prepared(rule, settings))
      .filter(({ rule, stamps }) => stamps.length > 0 && rule.chance > 0);
    this.radius = Math.max(0, ...settings.rules.map(({ size }) => size >> 1));
    this.usesNoise = settings.rules.some(({ perlinActive }) => perlinActive);
    const farthest = this.#rules.map(({ rule, stamps }) => {
      const shift = shiftsOf(rule).reduce((sum, one) => sum + Math.abs(one), 0);
      return shift + stamps.flat().reduce((most, { x, y }) => Math.max(most, Math.abs(x), Math.abs(y)), 0);
    });
    this.reach = Math.ceil(Math.max(0, ...farthest) / settings.gridSize);
  }

  /** The tiles that the rules draw for a cell, in the order of the rules, so the top one first. */
  tilesAt(grid: ValueGrid, x: number, y: number, knownNoise?: KnownNoise): LayerTile[] {
    const { seed, groups, opaque } = this.#settings;
    const tiles: LayerTile[] = [];
    for (const one of this.#candidatesFor(grid.values[y * grid.width + x])) {
      const { rule } = one;
      if (!one.isEverywhere && !isOnStep(rule, x, y)) continue;
      const before = tiles.length;
      for (const flips of one.flips) {
        if (!patternMatches(one.demands, grid, x, y, flips, one.outside, groups)) continue;
        if (rule.chance < 1 && cellHash(seed + rule.uid, x, y, PERCENT) >= rule.chance * PERCENT) break;
        if (rule.perlinActive && !(knownNoise?.(rule) ?? this.#noiseAllows(rule, x, y))) break;
        this.#draw(tiles, one, x, y, flips);
        if (rule.breakOnMatch) return tiles;
      }
      if (one.covers)
        for (let k = before; k < tiles.length; k++) if (opaque[tiles[k].id] === '1') return tiles;
    }
    return tiles;
  }

  #noiseAllows({ perlinSeed, perlinScale }: AutoRule, x: number, y: number): boolean {
    return noiseAt(this.#settings.seed + perlinSeed, x * perlinScale, y * perlinScale) >= 0;
  }

  #candidatesFor(value: number): readonly PreparedRule[] {
    return (this.#candidates[value] ??= this.#rules.filter(({ rule: { pattern } }) =>
      meets(pattern[pattern.length >> 1], value, this.#settings.groups),
    ));
  }

  #draw(tiles: LayerTile[], { rule, stamps }: PreparedRule, x: number, y: number, flips: number): void {
    const { gridSize } = this.#settings;
    const seed = this.#settings.seed + rule.uid;
    const signX = flips & 1 ? -1 : 1;
    const signY = flips & 2 ? -1 : 1;
    const shiftX = rule.tileXOffset + jitter(seed + flips, x, y, rule.tileRandomXMin, rule.tileRandomXMax);
    const shiftY = rule.tileYOffset + jitter(seed + 1, x, y, rule.tileRandomYMin, rule.tileRandomYMax);
    for (const part of stamps[stamps.length > 1 ? cellHash(seed + flips, x, y, stamps.length) : 0])
      tiles.push({
        id: part.id,
        x: x * gridSize + signX * (part.x + shiftX),
        y: y * gridSize + signY * (part.y + shiftY),
        flips,
        alpha: rule.alpha,
        rule: rule.uid,
      });
  }
}
