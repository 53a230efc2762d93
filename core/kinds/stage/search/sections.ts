import type { Random } from '../../../base/random.ts';
import { clamp, type ElementType, type Range } from '../element.ts';
import { resampled } from '../fun.ts';
import { typeOf } from '../game.ts';
import { countRules } from '../rules/faults.ts';
import type { Stage } from '../stage.ts';
import { shifted, type FillRequest } from './request.ts';

/** A part of a long stage, as a stage of its own. */
export interface Section {
  readonly offset: number;
  readonly stage: Stage;
}

/** No pinned element comes this near to a cut. */
const MARGIN = 6;
const CURVE_SAMPLES = 100;

function cutsOf({ game, stage }: FillRequest): number[] {
  const count = Math.round(stage.width / game.size.usual.width);
  const boxes = stage.elements.map((element) => typeOf(game, element.type).box(element, stage));
  const isFree = (cut: number): boolean =>
    cut > stage.start.x + MARGIN &&
    cut < stage.goal.x - MARGIN &&
    boxes.every(({ x, width }) => cut < x - MARGIN || cut > x + width + MARGIN);
  const inner = Array.from({ length: Math.max(0, count - 1) }, (_, k) =>
    Math.round(((k + 1) * stage.width) / count),
  );
  return [0, ...inner.filter(isFree), stage.width];
}

/**
 * Cuts a long stage into sections of about the usual length, each with its share of the counts and a goal beside the
 * next one's start. Searching them apart keeps the time in step with the length, where it would grow with its square.
 */
export function sectionsOf(request: FillRequest, random: Random): Section[] {
  const { game, stage } = request;
  const cuts = cutsOf(request);
  const rows = cuts.map(() => clamp(random.between(stage.goal.y, stage.start.y), [0, stage.height - 1]));
  return cuts.slice(1).map((end, k) => {
    const offset = cuts[k];
    const elements = shifted(
      stage.elements.filter(({ x }) => x >= offset && x < end),
      -offset,
    );
    const shareOf = (total: number): number =>
      Math.round((total * end) / stage.width) - Math.round((total * offset) / stage.width);
    const isCounted = ({ id, isExtra, own }: ElementType): boolean =>
      !isExtra || own !== undefined || stage.rules.some((rule) => 'count' in rule && rule.type === id);
    const counts = game.types.filter(isCounted).flatMap(({ id }) => {
      const kept = elements.filter(({ type }) => type === id).length;
      const [least, most]: Range = request.wanted.get(id) ?? [0, 0];
      return countRules(id, [kept + shareOf(least), kept + shareOf(least) + shareOf(most - least)]);
    });
    const section: Stage = {
      ...stage,
      width: end - offset,
      start: offset === 0 ? stage.start : { x: 0, y: rows[k] },
      goal:
        end === stage.width
          ? { ...stage.goal, x: stage.goal.x - offset }
          : { x: end - offset - 1, y: rows[k + 1] },
      elements,
      rules: [...counts, ...stage.rules.filter((rule) => !('count' in rule))],
      curve: stage.curve && resampled(stage.curve, CURVE_SAMPLES, offset / stage.width, end / stage.width),
    };
    return { offset, stage: section };
  });
}
