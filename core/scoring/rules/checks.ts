import { BitFlood } from '../../base/grid/bit-flood.ts';
import { codeOf, WALL } from '../../base/grid/grid.ts';
import { regionAt } from '../../base/grid/shapes.ts';
import { SquareFit } from '../../base/grid/squares.ts';
import { stepsFrom } from '../../base/grid/steps.ts';
import type { DesignRules, RuleName } from '../../model/design-rules.ts';
import { symbolsWithRole } from '../../model/entity-types.ts';
import type { Genre } from '../../model/genre.ts';
import { movementOf } from '../../play/movement.ts';
import { tableOf } from '../loaded-map.ts';
import { homeSymbolsOf } from '../missing-tiles.ts';
import { SAFE_ABOVE, type Scorer } from '../scorer.ts';
import { dangerSymbolsOf, doorSymbolsOf } from './rule-tiles.ts';

export interface RuleContext {
  /** The cell index at which play begins, where no symbol tells: a dungeon's entrance. */
  readonly start?: number;
  /** The map that `keep` compares with. Without it that rule holds. */
  readonly before?: Uint8Array;
  /** It throws once the search is cancelled. A huge map takes a flood for each door. */
  readonly checkpoint?: () => void;
}

export interface RuleSubject extends RuleContext {
  readonly genre: Genre;
  readonly rules: DesignRules;
  readonly scorer: Scorer;
}

/** The cell indices at fault in the map that the scorer has loaded. There are none if the rule holds. */
export type RuleCheck = (cells: Uint8Array) => number[];

/** Finds the cell indices of some special tiles, without a look at the others. */
function finder({ scorer }: RuleSubject, symbols: Iterable<string>): () => number[] {
  const table = tableOf(symbols);
  return () => {
    const found: number[] = [];
    for (let i = 0; i < scorer.specials; i++) {
      const slot = scorer.specialSlots[i];
      if (table[scorer.codes[slot]]) found.push(scorer.terrain.indexOf(slot));
    }
    return found;
  };
}

function startsOf(subject: RuleSubject): () => number[] {
  const { start, genre } = subject;
  return start === undefined ? finder(subject, homeSymbolsOf(genre)) : () => [start];
}

/** Tiles of one kind of door that touch are one wide door. Every key counts as held. */
function locksMatter(subject: RuleSubject): RuleCheck {
  const { genre, scorer } = subject;
  const { terrain, codes, distances } = scorer;
  const starts = startsOf(subject);
  const doors = finder(subject, doorSymbolsOf(genre));
  const goals = finder(subject, symbolsWithRole(genre, 'goal'));
  const prizes = finder(subject, symbolsWithRole(genre, 'goal', 'key', 'treasure'));
  return (cells) => {
    const start = starts().at(0);
    if (start === undefined) return doors();
    const isReached = (index: number): boolean => distances.distance[terrain.slotOf(index)] >= 0;
    const floodWithout = (shut: readonly number[]): void => {
      subject.checkpoint?.();
      for (const door of shut) codes[terrain.slotOf(door)] = WALL;
      scorer.floodWithKeys(terrain.slotOf(start));
      for (const door of shut) codes[terrain.slotOf(door)] = cells[door];
    };
    const all = doors();
    floodWithout(all);
    const ends = goals().filter((goal) => goal !== start);
    const faults = ends.every(isReached) ? ends : [];
    floodWithout([]);
    const wanted = prizes().filter(isReached);
    const seen = new Set<number>();
    for (const door of all) {
      if (seen.has(door)) continue;
      const isWide = all.some((other) => other === door + 1 || other === door + terrain.width);
      const tiles = isWide ? regionAt(terrain, door, (index) => cells[index] === cells[door]) : [door];
      for (const tile of tiles) seen.add(tile);
      floodWithout(tiles);
      if (wanted.every(isReached)) faults.push(...tiles);
    }
    return faults;
  };
}

function safeStart(subject: RuleSubject): RuleCheck {
  const { terrain, movement } = subject.scorer;
  const reach = subject.rules.safeStart ?? 0;
  const starts = startsOf(subject);
  const dangers = finder(subject, dangerSymbolsOf(subject.genre));
  const gap = (a: number, b: number): number =>
    Math.abs((a % terrain.width) - (b % terrain.width)) +
    Math.abs(Math.floor(a / terrain.width) - Math.floor(b / terrain.width));
  return (cells) => {
    const sources = starts();
    const near = dangers().filter((danger) => sources.some((start) => gap(start, danger) <= reach));
    if (near.length === 0) return near;
    const steps = stepsFrom(terrain, sources, (index) => !movement.solid[cells[index]], reach);
    return near.filter((danger) => steps[danger] >= 0);
  };
}

/** By character code: 1 for a tile that can be walked on. */
export function passableTable(genre: Genre): Uint8Array {
  return movementOf(genre).solid.map((solid) => 1 - solid);
}

export function connectedSymbolsOf({ tiles }: Genre): string[] {
  return tiles.filter((tile) => tile.mustConnect && tile.passage !== 'solid').map(({ symbol }) => symbol);
}

/** Tells which of some tiles a square cannot slide to from the most of the others. Each must lie in one that fits. */
export function slideChecker(squares: SquareFit): (tiles: readonly number[]) => number[] {
  const { places } = squares;
  const flood = new BitFlood(places);
  const isReached = (place: number): boolean =>
    flood.has(place % places.width, Math.floor(place / places.width));
  return (tiles) => {
    if (tiles.length < 2) return [];
    for (let y = 0; y < places.height; y++)
      for (let x = 0; x < places.width; x += 32) flood.setWord(x, y, squares.fitsFrom(x, y));
    const missedFrom = (tile: number): number[] => {
      const place = squares.placesOver(tile).find((one) => squares.fitsAt(one)) ?? 0;
      flood.run(place % places.width, Math.floor(place / places.width));
      return tiles.filter((other) => !squares.placesOver(other).some(isReached));
    };
    const missed = missedFrom(tiles[0]);
    if (2 * missed.length <= tiles.length) return missed;
    const others = missedFrom(missed[0]);
    return others.length < missed.length && others.length > 0 ? others : missed;
  };
}

function width(subject: RuleSubject): RuleCheck {
  const squares = new SquareFit(subject.scorer.terrain, subject.rules.width ?? 1);
  const passable = passableTable(subject.genre);
  const specials = finder(subject, connectedSymbolsOf(subject.genre));
  const unreached = slideChecker(squares);
  return (cells) => {
    squares.run(cells, passable, 0);
    return unreached(specials().filter((index) => squares.covers(index))).concat(squares.slivers());
  };
}

function thickness({ scorer, rules }: RuleSubject): RuleCheck {
  const squares = new SquareFit(scorer.terrain, rules.thickness ?? 1);
  return (cells) =>
    squares
      .run(cells, scorer.movement.solid, 1)
      .slivers()
      .filter((index) => cells[index] === WALL);
}

function contested(subject: RuleSubject): RuleCheck {
  const { scorer } = subject;
  const homes = homeSymbolsOf(subject.genre);
  const prizes = finder(subject, subject.rules.contested ?? '');
  return () => {
    const tiles = prizes();
    const ownership = tiles.length > 0 ? scorer.ownershipBy(homes) : null;
    return tiles.filter((index) => {
      const slot = scorer.terrain.slotOf(index);
      return ownership !== null && ownership.owner[slot] >= 0 && ownership.safety(slot) > SAFE_ABOVE;
    });
  };
}

function keep(subject: RuleSubject): RuleCheck {
  const { before, rules } = subject;
  if (!before) return () => [];
  const codes = [...(rules.keep ?? '')].map(codeOf);
  const kept: number[] = [];
  for (const code of codes)
    for (let at = before.indexOf(code); at >= 0; at = before.indexOf(code, at + 1)) kept.push(at);
  const present = finder(subject, rules.keep ?? '');
  return (cells) => [...new Set([...kept, ...present()].filter((index) => cells[index] !== before[index]))];
}

/** Each makes the check of one rule, with the buffers that it needs. */
export const RULE_CHECKS: Readonly<Record<RuleName, (subject: RuleSubject) => RuleCheck>> = {
  locksMatter,
  safeStart,
  width,
  thickness,
  contested,
  keep,
};
