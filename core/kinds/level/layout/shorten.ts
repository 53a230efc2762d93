import type { SearchContext } from '../../../base/search/problem.ts';
import type { Corridors } from './corridors.ts';
import type { Draft } from './draft.ts';
import { orderOf } from './order.ts';
import { Placer } from './placer.ts';
import { otherEnd } from './programme.ts';

/** The budget, in pieces tried. */
const STEPS = { perRoom: 150_000, most: 8_000_000 };
const MOST_LIFTED = 5;
const LONGEST_CORRIDOR = 8;

/** A few joined rooms from `first` on, with the dead ends that hang on them. */
function patchAround(
  { programme }: Draft,
  first: number,
  held: ReadonlySet<number>,
  { random }: SearchContext,
): number[] {
  const around = (slots: readonly number[]): number[] =>
    slots
      .flatMap((slot) => programme.slots[slot].links.map((link) => otherEnd(programme, link, slot)))
      .filter((slot) => !held.has(slot) && !slots.includes(slot));
  const patch = [first];
  for (let more = random.below(MOST_LIFTED); more > 0 && around(patch).length > 0; more--)
    patch.push(random.pick(around(patch)));
  return [...patch, ...around(patch).filter((slot) => programme.slots[slot].links.length === 1)];
}

/**
 * Brings a finished draft down to `wanted` corridor pieces, or as near as the budget allows. It lifts a few rooms at an
 * end of a long corridor and places them again, and keeps the change unless it takes more pieces.
 */
export function shorten(
  draft: Draft,
  wanted: number,
  held: ReadonlySet<number>,
  corridors: Corridors,
  context: SearchContext,
): void {
  if (draft.pieces <= wanted) return;
  const { random, checkpoint } = context;
  const { slots, links, start } = draft.programme;
  const order = orderOf(draft.programme, [start]);
  const placer = new Placer(draft, order, corridors, random);
  const budget = corridors.steps + Math.min(STEPS.most, STEPS.perRoom * slots.length);

  while (draft.pieces > wanted && placer.steps + corridors.steps < budget) {
    checkpoint();
    placer.steps += 100;
    const first = random.pick(links[random.weighted(draft.joints.map((joint) => joint?.chain.length ?? 0))]);
    if (held.has(first)) continue;
    const patch = patchAround(draft, first, held, context);
    const blocks = [...draft.blocks];
    const joints = [...draft.joints];
    const before = draft.pieces;
    for (const slot of patch) draft.remove(slot);
    // The ranks decide which neighbour a room is set against.
    order.rank.set(random.shuffle([...slots.keys()]));

    const waiting = random.shuffle([...patch]);
    while (waiting.length > 0) {
      const slot = waiting.reduce((a, b) =>
        draft.readyLinks(b).length > draft.readyLinks(a).length ? b : a,
      );
      const pieces = Math.min(LONGEST_CORRIDOR, before - draft.pieces);
      if (!placer.place(slot, { pieces, spacing: random.below(2) }) || draft.pieces > before) break;
      waiting.splice(waiting.indexOf(slot), 1);
    }
    if (waiting.length === 0) continue;

    for (const slot of patch) draft.remove(slot);
    blocks.forEach((block, slot) => block && !draft.blocks[slot] && draft.put(slot, block));
    joints.forEach((joint, link) => joint && !draft.joints[link] && draft.join(link, joint));
  }
}
