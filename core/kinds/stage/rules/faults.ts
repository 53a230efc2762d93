import type { Point, Rect } from '../../../base/grid/grid.ts';
import { overlaps } from '../../../base/grid/shapes.ts';
import { encloses, type Range } from '../element.ts';
import { typeOf, type BuiltStage, type Crossing, type Game, type StagePlan } from '../game.ts';
import type { CountRule, Rule } from './schema.ts';

/** A broken rule. */
export interface Fault {
  /** Its place in the list, or null for the standing rule that elements lie within the stage. */
  readonly rule: number | null;
  readonly distance: number;
  readonly elements: readonly number[];
  readonly at?: Point;
}

function allowedBy({ rule, count }: CountRule): Range {
  return [rule === 'atMost' ? 0 : count, rule === 'atLeast' ? Infinity : count];
}

/** What all count rules together allow of a type. The least is above the most if they contradict each other. */
export function allowedCount(rules: readonly Rule[], type: string): Range {
  const ranges = rules.flatMap((rule) => ('count' in rule && rule.type === type ? [allowedBy(rule)] : []));
  return [Math.max(0, ...ranges.map(([least]) => least)), Math.min(...ranges.map(([, most]) => most))];
}

export function countRules(type: string, [least, most]: Range): CountRule[] {
  if (least === most) return [{ rule: 'exactly', type, count: least }];
  const upper: CountRule = { rule: 'atMost', type, count: most };
  return least > 0 ? [{ rule: 'atLeast', type, count: least }, upper] : [upper];
}

/** Those of `members` that overlap another of them. */
export function overlapping(members: readonly number[], extents: readonly Rect[]): number[] {
  const sorted = members.toSorted((a, b) => extents[a].x - extents[b].x);
  const found = new Set<number>();
  for (let i = 0; i < sorted.length; i++) {
    const extent = extents[sorted[i]];
    for (let j = i + 1; j < sorted.length && extents[sorted[j]].x < extent.x + extent.width; j++)
      if (overlaps(extent, extents[sorted[j]])) found.add(sorted[i]).add(sorted[j]);
  }
  return [...found];
}

export function extentsOf(game: Game, plan: StagePlan, { boxes }: BuiltStage): Rect[] {
  return plan.elements.map((element, k) => typeOf(game, element.type).extent?.(element, plan) ?? boxes[k]);
}

/** Every broken rule, with its distance from being met and the elements at fault. */
export function faultsOf(
  game: Game,
  plan: StagePlan,
  rules: readonly Rule[],
  layout: BuiltStage,
  { blockages }: Pick<Crossing, 'blockages'>,
): Fault[] {
  const extents = extentsOf(game, plan, layout);
  const those = (matches: (k: number) => boolean): number[] => {
    const found: number[] = [];
    for (let k = 0; k < extents.length; k++) if (matches(k)) found.push(k);
    return found;
  };
  const ofType = (type: string): number[] => those((k) => plan.elements[k].type === type);
  const ofTypes = (types: readonly string[]): number[] => those((k) => types.includes(plan.elements[k].type));
  const faults: Fault[] = [];
  const blame = (rule: number | null, elements: number[]): void => {
    if (elements.length > 0) faults.push({ rule, distance: elements.length, elements });
  };

  const whole = { x: 0, y: 0, width: plan.width, height: plan.height };
  blame(
    null,
    those((k) => !encloses(whole, layout.boxes[k]) || layout.misplaced.includes(k)),
  );
  for (const [position, rule] of rules.entries())
    if ('count' in rule) {
      const members = ofType(rule.type);
      const [least, most] = allowedBy(rule);
      const distance = Math.max(least - members.length, members.length - most);
      if (distance > 0)
        faults.push({ rule: position, distance, elements: members.length > most ? members : [] });
    } else if (rule.rule === 'noOverlap') blame(position, overlapping(ofTypes(rule.types), extents));
    else if (rule.rule === 'overlap') {
      const hosts = ofTypes(rule.types);
      const isHosted = (k: number): boolean =>
        hosts.some((host) => host !== k && overlaps(extents[k], extents[host]));
      blame(
        position,
        ofType(rule.type).filter((k) => !isHosted(k)),
      );
    } else
      for (const { at, obstacle, distance } of blockages)
        faults.push({ rule: position, distance, at, elements: those((k) => overlaps(extents[k], obstacle)) });
  return faults;
}
