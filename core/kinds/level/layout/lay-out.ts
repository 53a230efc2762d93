import type { SearchContext } from '../../../base/search/problem.ts';
import { counted } from '../../../base/words.ts';
import { taskNames } from '../../mission/mission.ts';
import { RefusalError } from '../refusal.ts';
import { Corridors } from './corridors.ts';
import { Draft } from './draft.ts';
import { orderOf, type Order } from './order.ts';
import { Placer } from './placer.ts';
import { otherEnd, programmeFor, volumesPhrase, type Programme, type ProgrammeInput } from './programme.ts';
import { shorten } from './shorten.ts';

export interface LayoutInput extends ProgrammeInput {
  /** Puts in the rooms that are there already, and gives those that must not move. Only the first attempt keeps others. */
  readonly prepare: (draft: Draft, isFirst: boolean) => number[];
}

/** Each attempt starts afresh, with more space and longer corridors than the last. */
const ATTEMPTS = [
  { ways: 6, spacing: 0, pieces: 1 },
  { ways: 5, spacing: 0, pieces: 2 },
  { ways: 4, spacing: 1, pieces: 4 },
  { ways: 4, spacing: 2, pieces: 8 },
  { ways: 4, spacing: 3, pieces: 16 },
  { ways: 3, spacing: 4, pieces: 24 },
];
const LONGEST_CORRIDOR = 40;
/** The budget of one attempt, in pieces tried. */
const STEPS = { base: 40_000, perRoom: 2_000, perLoop: 25_000, most: 6_000_000 };
/** An attempt that has not placed more rooms than ever for this many steps is given up. */
const PATIENCE = 120_000;

/** Takes away a room, and the rooms placed after it that lean on it. */
function ripUp(draft: Draft, { rank }: Order, fixed: ReadonlySet<number>, first: number): void {
  const doomed = new Set([first]);
  for (const slot of doomed) {
    for (const link of draft.programme.slots[slot].links) {
      const next = otherEnd(draft.programme, link, slot);
      if (draft.blocks[next] && rank[next] > rank[slot] && !fixed.has(next)) doomed.add(next);
    }
    if (!fixed.has(slot)) draft.remove(slot);
  }
}

/** One attempt. It gives how often each room failed, or null once all are placed. */
function attempt(
  draft: Draft,
  fixed: ReadonlySet<number>,
  corridors: Corridors,
  settings: (typeof ATTEMPTS)[number],
  { random, checkpoint }: SearchContext,
): Int32Array | null {
  const { programme } = draft;
  const { slots, links } = programme;
  const order = orderOf(programme, fixed.size > 0 ? [...fixed] : [programme.start]);
  const placer = new Placer(draft, order, corridors, random);
  const failures = new Int32Array(slots.length);
  const blame = new Int32Array(slots.length);
  const loops = links.length - slots.length + Math.max(1, fixed.size);
  const budget =
    corridors.steps + Math.min(STEPS.most, STEPS.base + STEPS.perRoom * slots.length + STEPS.perLoop * loops);
  const placedNeighbours = (slot: number): number[] =>
    slots[slot].links.map((link) => otherEnd(programme, link, slot)).filter((other) => draft.blocks[other]);
  const earlier = (slot: number): number[] =>
    placedNeighbours(slot).filter((other) => order.rank[other] < order.rank[slot]);
  const latest = (some: number[]): number => some.reduce((a, b) => (order.rank[a] > order.rank[b] ? a : b));

  for (const [link, ends] of random.shuffle(
    [...links.entries()].filter(
      ([link, ends]) => !draft.joints[link] && ends.every((end) => draft.blocks[end]),
    ),
  ))
    if (![2, 6, LONGEST_CORRIDOR].some((pieces) => placer.connect(link, pieces)))
      return failures.fill(1, ends[0], ends[0] + 1);

  const record = { place: 0, steps: corridors.steps };
  while (
    placer.steps + corridors.steps <
    Math.min(budget, record.steps + PATIENCE * (1 + settings.spacing))
  ) {
    checkpoint();
    const slot = order.sequence.find((one) => !draft.blocks[one]);
    if (slot === undefined) return null;
    if (order.rank[slot] > record.place)
      Object.assign(record, { place: order.rank[slot], steps: placer.steps + corridors.steps });
    const pieces = Math.min(LONGEST_CORRIDOR, settings.pieces + Math.floor(failures[slot] ** 1.3 / 3));
    if (placer.place(slot, { pieces, spacing: settings.spacing + Math.min(3, Math.floor(blame[slot] / 2)) }))
      continue;
    failures[slot]++;
    placer.steps += 100;

    // Rooms that were kept from an earlier layout give way before any other.
    const kept = placedNeighbours(slot).filter(
      (other) => order.rank[other] > order.rank[slot] && !fixed.has(other),
    );
    if (kept.length > 0 && failures[slot] > 2) ripUp(draft, order, fixed, latest(kept));
    if (kept.length > 0 || earlier(slot).length === 0) continue;

    const closes = earlier(slot).length > 1;
    let culprit = failures[slot] % 4 === 0 ? random.pick(earlier(slot)) : latest(earlier(slot));
    for (
      let back = closes ? random.below(Math.min(order.inLoop[culprit], failures[slot])) : 0;
      back > 0 && earlier(culprit).length > 0;
      back--
    )
      culprit = latest(earlier(culprit));
    if (!closes || failures[slot] % 4 === 0)
      while (++blame[culprit] % 4 === 0 && earlier(culprit).length > 0) culprit = latest(earlier(culprit));
    ripUp(draft, order, fixed, culprit);
  }
  return failures;
}

function refusal(
  input: LayoutInput,
  programme: Programme,
  failures: Int32Array,
  corridors: Corridors,
  pinned: boolean,
): RefusalError {
  const { task, options } = programme.slots[failures.indexOf(Math.max(...failures))];
  const ways = programme.links.filter(
    (ends) => ends.filter((end) => programme.slots[end].task === task).length === 1,
  ).length;
  const remedy = pinned
    ? 'Unpin the rooms near it'
    : corridors.isEmpty
      ? 'Add corridor pieces to the kit, straight and bent'
      : corridors.climbs
        ? 'Give it a smaller volume or one with more exits, add corridor pieces of other lengths, or take a way out of the mission'
        : 'Add stairs to the kit’s corridors, so that ways can cross';
  return new RefusalError(
    `No place was found for ${taskNames(input.mission)[task]}. It has ${counted(ways, 'way')}; ${volumesPhrase(options)}. ${remedy}.`,
    [input.mission.nodes[task].id],
    options[0].shape.volume.name,
  );
}

/** Places every room and builds every link, or says which task would not fit. */
export function layOut(input: LayoutInput, context: SearchContext): Draft {
  const corridors = new Corridors(input.catalogue.corridors);
  for (let round = 0; ; round++) {
    const draft = new Draft(programmeFor(input, ATTEMPTS[round].ways));
    const fixed = new Set(input.prepare(draft, round === 0));
    const held = new Set([
      draft.programme.start,
      ...draft.blocks.flatMap((block, slot) => (block ? slot : [])),
    ]);
    const failures = attempt(draft, fixed, corridors, ATTEMPTS[round], context);
    if (!failures) {
      shorten(draft, input.mission.nodes.length, held, corridors, context);
      return draft;
    }
    if (round === ATTEMPTS.length - 1)
      throw refusal(input, draft.programme, failures, corridors, fixed.size > 0);
  }
}
