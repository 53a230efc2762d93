import { fingerprint } from '../../base/fingerprint.ts';
import { capitalised } from '../../base/words.ts';
import { hasFields } from '../../model/entity.ts';
import type { HandWork } from '../../model/hand-work.ts';
import { gameOf } from './games.ts';
import { namedElements } from './rules/words.ts';
import type { Stage } from './stage.ts';

/** Pinned elements, fields, the drawn curve and the designer's own elements. */
export function handWorkOf(stage: Stage): HandWork[] {
  const game = gameOf(stage);
  const curve = stage.curve ?? stage.keptCurve;
  return [
    ...stage.elements.flatMap((element, k) => {
      const { id, fields, ...shape } = element;
      const label = capitalised(namedElements(game, stage, [k]));
      return [
        ...(element.pinned ? [{ key: fingerprint([id, Object.entries(shape).sort()]), label }] : []),
        ...(hasFields(element)
          ? [{ key: fingerprint([id, fields]), label: `${label}, with its fields` }]
          : []),
      ];
    }),
    ...(curve ? [{ key: fingerprint(curve), label: 'Your own curve' }] : []),
    ...(stage.ownElements ?? []).map(({ id, name }) => ({
      key: `own ${id}`,
      label: `Your element "${name}"`,
    })),
  ];
}
