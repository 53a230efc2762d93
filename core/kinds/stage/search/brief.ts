import type { Rect } from '../../../base/grid/grid.ts';
import type { Random } from '../../../base/random.ts';
import { clamp, encloses, randomElement, type Element, type Range } from '../element.ts';
import { typeOf, type Draft, type Game } from '../game.ts';
import { MAX_ELEMENTS } from '../rule-schema.ts';
import { allowedCount } from '../rules.ts';
import type { Stage } from '../stage.ts';

/** Columns, both included. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
}

/** What a search is asked for. */
export interface Brief {
  readonly game: Game;
  /** With only the elements that must stay. */
  readonly stage: Stage;
  readonly area: Rect;
  /** By type: how many loose elements the rules allow, and within that, how many would be usual. */
  readonly wanted: ReadonlyMap<string, Range>;
  readonly usual: ReadonlyMap<string, Range>;
}

export function areaOf({ width, height }: Stage, stretch?: Stretch): Rect {
  const { from, to } = stretch ?? { from: 0, to: width - 1 };
  return { x: from, y: 0, width: Math.min(to, width - 1) - from + 1, height };
}

/** Pinned elements stay, and so do all that are not wholly within the stretch. */
export function briefFor(game: Game, stage: Stage, stretch?: Stretch): Brief {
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
  return { game, stage: { ...stage, elements }, area, wanted, usual };
}

export function stageWith({ stage }: Brief, loose: readonly Element[]): Stage {
  return { ...stage, elements: [...stage.elements, ...loose].slice(0, MAX_ELEMENTS) };
}

export function draftOf({ stage, area, wanted }: Brief, loose: Element[]): Draft {
  return { plan: stage, area, wanted, loose };
}

/** Elements at random, as many of each type as `counts` allows. */
export function scatter(
  { game, stage, area }: Brief,
  counts: ReadonlyMap<string, Range>,
  random: Random,
): Element[] {
  return game.types.flatMap((type) =>
    Array.from({ length: random.between(...(counts.get(type.id) ?? [0, 0])) }, () =>
      randomElement(type, stage, area, random),
    ),
  );
}

/** How many loose elements stray from where the search may put them. */
export function straying({ game, stage, area }: Brief, loose: readonly Element[]): number {
  if (area.width === stage.width) return 0;
  return loose.filter((element) => !encloses(area, typeOf(game, element.type).box(element, stage))).length;
}
