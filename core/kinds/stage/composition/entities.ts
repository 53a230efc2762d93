import type { Random } from '../../../base/random.ts';
import { fitted, type Element } from '../element.ts';
import { typeOf } from '../game.ts';
import { allowedCount } from '../rules/faults.ts';
import { stageWith, type FillRequest } from '../search/request.ts';

/** Turns plain enemies and treasure into the designer's own types of the same role, as many as their weights say. */
export function withOwnEntities(request: FillRequest, loose: readonly Element[], random: Random): Element[] {
  const { game, usual } = request;
  const elements = [...loose];
  const stage = stageWith(request, loose);
  const { boxes } = game.build(stage);
  for (const type of game.types.filter(({ own, role }) => own?.entityType && role !== 'key')) {
    const role = type.role === 'healing' ? 'treasure' : type.role;
    const plain = [...elements.keys()].filter((k) => {
      const other = typeOf(game, elements[k].type);
      return other.role === role && !other.own && other.id !== 'flier';
    });
    const spare =
      plain.length - (plain.length > 0 ? allowedCount(stage.rules, elements[plain[0]].type)[0] : 0);
    for (const k of random
      .shuffle(plain)
      .slice(0, Math.max(0, Math.min(spare, usual.get(type.id)?.[0] ?? 0)))) {
      const { x, y, height } = boxes[request.stage.elements.length + k];
      const own = type.box(type.sample, stage);
      elements[k] = fitted(type, type.sample, { ...own, x, y: y + height - own.height }, stage);
    }
  }
  return elements;
}
