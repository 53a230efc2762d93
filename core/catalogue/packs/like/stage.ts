import { UnmetError } from '../../../base/errors.ts';
import type { ElementType } from '../../../kinds/stage/element.ts';
import { gameOf } from '../../../kinds/stage/games.ts';
import { allowedCount } from '../../../kinds/stage/rules/faults.ts';
import type { Rule } from '../../../kinds/stage/rules/schema.ts';
import { resized, type Stage } from '../../../kinds/stage/stage.ts';
import { fillJob } from '../../difficulty/jobs/stages.ts';
import type { Runner } from '../../difficulty/jobs/steering.ts';
import type { Steered } from '../../difficulty/steer.ts';
import { firstOf, laterElements, laterEnemies, type Variation } from './variation.ts';

/** In the order in which they come in. The designer's own elements follow. */
const NOVELTIES = ['pipe', 'spikes', 'ladder', 'water', 'spring'];

/** Keeps out what is still to come, and asks for what came last. The stage's own counts come first. */
function growthRules(model: Stage, { enemies, elements }: Variation): Rule[] {
  const isOptional = ({ id, own }: ElementType): boolean => {
    const [least, most] = allowedCount(model.rules, id);
    return (
      least === 0 && most > 0 && own?.weight !== 0 && (id !== 'ladder' || model.movement?.climb !== 'no')
    );
  };
  const types = gameOf(model).types.filter(isOptional);
  const foes = types
    .filter(({ own, role }) => own && role === 'enemy')
    .map(({ id, own }) => ({ id, combat: own?.entityType?.combat }));
  const novelties = [
    ...NOVELTIES.flatMap((id) => types.filter((type) => type.id === id)),
    ...types.filter(({ own, role }) => own && role !== 'enemy' && role !== 'healing'),
  ];
  const later = [...laterEnemies(foes, enemies), ...laterElements(novelties, elements)];
  const newest = elements === undefined ? undefined : novelties.findLast((type) => !later.includes(type));
  return [
    ...later.map(({ id }): Rule => ({ rule: 'atMost', type: id, count: 0 })),
    ...(newest ? [{ rule: 'atLeast', type: newest.id, count: 1 } as const] : []),
  ];
}

export async function stageLike(
  { recipe, ...model }: Stage,
  variation: Variation,
  runner: Runner,
): Promise<Steered<Stage>> {
  const { seed, scale } = variation;
  const width = Math.min(gameOf(model).size.most.width, Math.round(model.width * scale));
  const blank = resized({ ...model, elements: [] }, { width, height: model.height });
  const stage = { ...blank, rules: [...model.rules, ...growthRules(model, variation)] };
  const { elements, broken, played, advice } = await firstOf(fillJob, { stage, seed, drawn: true }, runner);
  if (broken.length > 0) throw new UnmetError(`No stage was found that meets every rule. ${broken[0]}`);
  return { level: { ...blank, elements }, played, ...(advice && { advice }) };
}
