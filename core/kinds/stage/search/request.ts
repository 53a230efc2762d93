import type { Rect } from '../../../base/grid/grid.ts';
import type { Random } from '../../../base/random.ts';
import { clamp, encloses, randomElement, type Element, type ElementType, type Range } from '../element.ts';
import { typeOf, type Game, type StageCandidate } from '../game.ts';
import { allowedCount } from '../rules/faults.ts';
import { MAX_ELEMENTS } from '../rules/schema.ts';
import type { Stage } from '../stage.ts';

/** Columns, both included. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
}

/** What a search is asked for. */
export interface FillRequest {
  readonly game: Game;
  /** With only the elements that must stay. */
  readonly stage: Stage;
  /** The elements that make way. */
  readonly replaced: readonly Element[];
  readonly area: Rect;
  /** The types that the search may add: the paper's, and any other that is asked for. */
  readonly types: readonly ElementType[];
  /** By type: how many loose elements the rules allow, and within that, how many would be usual. */
  readonly wanted: ReadonlyMap<string, Range>;
  readonly usual: ReadonlyMap<string, Range>;
  /** From 0 to 1: how much a composed platformer asks of the player, in gaps, landings, hazards and enemies. */
  readonly demand?: number;
  /** Composed platformers with successive turns lie in different countries, so that no two alternatives are alike. */
  readonly turn?: number;
}

export function areaOf({ width, height }: Stage, stretch?: Stretch): Rect {
  const { from, to } = stretch ?? { from: 0, to: width - 1 };
  return { x: from, y: 0, width: Math.min(to, width - 1) - from + 1, height };
}

/** Pinned elements stay, and so do all that are not wholly within the stretch. */
export function fillRequestOf(game: Game, stage: Stage, stretch?: Stretch): FillRequest {
  const area = areaOf(stage, stretch);
  const elements = stage.elements.filter(
    (element) =>
      element.pinned || (stretch && !encloses(area, typeOf(game, element.type).box(element, stage))),
  );
  const wanted = new Map<string, Range>();
  const usual = new Map<string, Range>();
  for (const type of game.types) {
    const kept = elements.filter((element) => element.type === type.id);
    const within = kept.filter(({ x }) => x >= area.x && x < area.x + area.width).length;
    const [least, most] = allowedCount(stage.rules, type.id).map((count) => Math.max(0, count - kept.length));
    const [few, many] = type.usualCount(area).map((count) => clamp(count - within, [least, most]));
    wanted.set(type.id, [least, Number.isFinite(most) ? most : many]);
    usual.set(type.id, [few, many]);
  }
  const types = game.types.filter(({ id, isExtra }) => !isExtra || (wanted.get(id)?.[1] ?? 0) > 0);
  const staying = new Set(elements);
  const replaced = stage.elements.filter((element) => !staying.has(element));
  return { game, stage: { ...stage, elements }, replaced, area, types, wanted, usual };
}

export function stageWith({ stage }: FillRequest, loose: readonly Element[]): Stage {
  return { ...stage, elements: [...stage.elements, ...loose].slice(0, MAX_ELEMENTS) };
}

export function candidateOf({ stage, area, wanted }: FillRequest, loose: Element[]): StageCandidate {
  return { plan: stage, area, wanted, loose };
}

/** Elements at random, as many of each type as `counts` allows. */
export function scatter(
  { types, stage, area }: FillRequest,
  counts: ReadonlyMap<string, Range>,
  random: Random,
): Element[] {
  return types.flatMap((type) =>
    Array.from({ length: random.between(...(counts.get(type.id) ?? [0, 0])) }, () =>
      randomElement(type, stage, area, random),
    ),
  );
}

/** How many loose elements stray from where the search may put them. */
export function straying({ game, stage, area }: FillRequest, loose: readonly Element[]): number {
  if (area.width === stage.width) return 0;
  return loose.filter((element) => !encloses(area, typeOf(game, element.type).box(element, stage))).length;
}

export function shifted(elements: readonly Element[], by: number): Element[] {
  return elements.map((element) => ({ ...element, x: element.x + by }));
}
