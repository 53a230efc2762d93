import { bestBy } from '../../../base/best.ts';
import type { Point } from '../../../base/grid/grid.ts';
import type { Random } from '../../../base/random.ts';
import { encloses, type Element } from '../../../kinds/stage/element.ts';
import { withIds } from '../../../kinds/stage/entities.ts';
import { typeOf } from '../../../kinds/stage/game.ts';
import { gameOf } from '../../../kinds/stage/games.ts';
import { groundOf } from '../../../kinds/stage/platformer/ground.ts';
import { review } from '../../../kinds/stage/review.ts';
import { areaOf, type Stretch } from '../../../kinds/stage/search/request.ts';
import type { Stage } from '../../../kinds/stage/stage.ts';
import { looseElements } from '../arenas/stage.ts';
import type { JumpEdits } from './steer.ts';

/** In columns: how far from a place an element may lie and still be what makes it hard or easy. */
const REACH = { harder: 12, easier: 4 };
/** In columns, between an added enemy and any other. */
const ENEMY_SPACING = 4;
/** By element: 1 if a wider one is harder and -1 if it is easier, and the least width that still looks meant. */
const WIDTHS: Readonly<Record<string, { sense: number; least: number } | undefined>> = {
  hole: { sense: 1, least: 2 },
  spikes: { sense: 1, least: 1 },
  platform: { sense: -1, least: 2 },
  ledge: { sense: -1, least: 2 },
};

/** For a platformer. */
export function stageJumpEdits(first: Stage, seed: number, stretch?: Stretch): JumpEdits<Stage> {
  const game = gameOf(first);
  const area = areaOf(first, stretch);
  const isEnemy = ({ type }: Element): boolean => typeOf(game, type).role === 'enemy';
  const standing = (stage: Stage): [distance: number, untidiness: number] => {
    const { distance, layout, crossing } = review(stage, game);
    return [distance + crossing.blockages.length, game.untidiness?.(stage, layout) ?? 0];
  };
  const [distance, untidiness] = standing(first);

  function replaced(stage: Stage, old: Element | undefined, ...added: Element[]): Stage | undefined {
    if (!added.every((one) => encloses(area, typeOf(game, one.type).box(one, stage)))) return undefined;
    const elements = old
      ? stage.elements.flatMap((one) => (one === old ? added : one))
      : [...stage.elements, ...added];
    const next = { ...stage, elements: withIds(elements, seed) };
    const [nextDistance, nextUntidiness] = standing(next);
    return nextDistance <= distance && (nextUntidiness <= untidiness + 1e-9 || added.length === 0)
      ? next
      : undefined;
  }

  /** The element a step harder (1) or easier (-1). An empty list takes it away. */
  function stepped(element: Element, direction: number, random: Random): Element[] | undefined {
    const widths = WIDTHS[element.type];
    if (element.type === 'pipe')
      return element.plant === direction > 0 ? undefined : [{ ...element, plant: direction > 0 }];
    if (!widths)
      return direction < 0 && (isEnemy(element) || typeOf(game, element.type).role === 'hazard')
        ? []
        : undefined;
    const change = direction * widths.sense;
    const width = Number(element.width) + change;
    if (width < widths.least) return element.type === 'spikes' ? [] : undefined;
    return [{ ...element, width, x: element.x - (random.chance(0.5) ? change : 0) }];
  }

  function nudged(stage: Stage, at: Point, direction: number, random: Random): Stage | undefined {
    const away = ({ x, width = 1 }: Element): number => Math.max(0, x - at.x, at.x - x - Number(width));
    const options = looseElements(stage, stretch)
      .filter((element) => away(element) <= (direction > 0 ? REACH.harder : REACH.easier))
      .flatMap((element) => {
        const next = stepped(element, direction, random);
        return next ? [{ element, next }] : [];
      });
    const chosen = bestBy(options, ({ element }) => REACH.easier * random.next() - away(element));
    return chosen && replaced(stage, chosen.element, ...chosen.next);
  }

  const heightAt = (stage: Stage, { y }: Point): number => Math.max(0, groundOf(stage) - Math.floor(y) - 1);
  return {
    easier: (stage, at, random) => nudged(stage, at, -1, random),
    harder(stage, at, random) {
      const x = Math.floor(at.x);
      const isCrowded = stage.elements.some((one) => isEnemy(one) && Math.abs(one.x - x) < ENEMY_SPACING);
      if (isCrowded || random.chance(0.65)) return nudged(stage, at, 1, random);
      return replaced(stage, undefined, { type: 'enemy', x, height: heightAt(stage, at) });
    },
    lure(stage, walked, random) {
      const { layout } = review(stage, game);
      const perches = layout.boxes.filter(
        (box, k) =>
          ['platform', 'ledge', 'block'].includes(stage.elements[k].type) &&
          walked.every(
            ({ x, y }) => x < box.x - 1 || x > box.x + box.width + 1 || Math.abs(y - box.y + 0.5) > 1.5,
          ),
      );
      if (perches.length === 0) return undefined;
      const { x, y, width } = random.pick(perches);
      return replaced(stage, undefined, {
        type: 'coin',
        x,
        width,
        height: heightAt(stage, { x, y: y - 1 }),
        rise: 0,
      });
    },
  };
}
