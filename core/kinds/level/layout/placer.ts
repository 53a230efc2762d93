import type { Random } from '../../../base/random.ts';
import type { Option } from '../catalogue.ts';
import { aimsOf, foreseenCost, looseness, type Brief } from './appraise.ts';
import type { Corridors, Lead } from './corridors.ts';
import type { Draft } from './draft.ts';
import { joinedAt, mouldOf, type Block } from './ground.ts';
import type { Order } from './order.ts';
import { markersFor, otherEnd } from './programme.ts';

interface Candidate {
  readonly lead: Lead;
  readonly block: Block;
  readonly entry: number;
  /** Corridor pieces, now and foreseen. */
  readonly cost: number;
  /** The cost, with looks, weights and chance added. */
  readonly rating: number;
}

/** How hard a room has proved, which buys it corridors and space. */
export interface Allowance {
  /** The most pieces for a link that closes a loop. */
  readonly pieces: number;
  /** 0 packs tightly. Each step up keeps farther from other rooms. */
  readonly spacing: number;
}

const MOST_LEADS = 28;
const TRIES = 5;

/** The options in an order drawn by their weights. */
export function drawn(options: readonly Option[], random: Random): Option[] {
  const left = [...options];
  return options.map(() => left.splice(random.weighted(left.map(({ weight }) => weight)), 1)[0]);
}

/** Finds a place for one room at a time. */
export class Placer {
  /** Places tried so far, for the budget. */
  steps = 0;
  readonly #draft: Draft;
  readonly #order: Order;
  readonly #corridors: Corridors;
  readonly #random: Random;

  constructor(draft: Draft, order: Order, corridors: Corridors, random: Random) {
    this.#draft = draft;
    this.#order = order;
    this.#corridors = corridors;
    this.#random = random;
  }

  /** Places a room and joins it to each neighbour that is placed. If it cannot, it changes nothing. */
  place(slot: number, allowance: Allowance): boolean {
    const draft = this.#draft;
    const { rank, load, inLoop } = this.#order;
    const { programme } = draft;
    const options = drawn(programme.slots[slot].options, this.#random);
    const [anchor, ...others] = draft
      .readyLinks(slot)
      .sort((a, b) => rank[otherEnd(programme, b, slot)] - rank[otherEnd(programme, a, slot)]);
    if (anchor === undefined) {
      // The first room's entrance faces south, towards whoever looks at the plan.
      const { shape } = options[0];
      const front = shape.doorways.find(({ type }) => type === 'entrance')?.direction ?? 2;
      draft.put(slot, { mould: mouldOf(shape.pose((2 - front) & 3)), x: 0, y: 0, z: 0 });
      draft.keepFrontDoor();
      return true;
    }

    const brief: Brief = {
      slot,
      aims: aimsOf(draft, slot, anchor),
      later: programme.slots[slot].links.length - 1 - others.length,
      elbowRoom: Math.min(4, 0.4 + (load[slot] - 1) / 8) + allowance.spacing,
    };
    const boxedIn = new Set(draft.boxedIn());
    const longest = (others.length > 0 ? 0 : inLoop[slot] > 0 ? 1 : 2) + Math.min(2, allowance.spacing);
    let leads = draft.leads(otherEnd(programme, anchor, slot), anchor);
    let candidates: Candidate[] = [];
    for (let pieces = 0; pieces <= longest && leads.length > 0; pieces++) {
      candidates.push(...this.#candidates(brief, anchor, leads, options, allowance));
      candidates.sort((a, b) => a.rating - b.rating);
      // A longer lead is looked at only if it could be the cheaper.
      const isLast = pieces === longest || this.#corridors.isEmpty;
      const worthTrying = candidates.filter(({ cost }) => isLast || cost < pieces + 1).slice(0, TRIES);
      if (worthTrying.some((candidate) => this.#build(slot, anchor, others, candidate, allowance, boxedIn)))
        return true;
      candidates = candidates.filter((candidate) => !worthTrying.includes(candidate));
      leads = isLast ? [] : this.#corridors.extend(leads, draft.ground, MOST_LEADS, this.#random);
    }
    return candidates
      .slice(0, TRIES)
      .some((candidate) => this.#build(slot, anchor, others, candidate, allowance, boxedIn));
  }

  /** Joins two placed rooms by at most `pieces` corridor pieces. */
  connect(link: number, pieces: number): boolean {
    const draft = this.#draft;
    const [from, to] = draft.programme.links[link];
    const targets = draft.leads(to, link);
    const ports = targets.map(({ port }) => port);
    const found = this.#corridors.route(
      draft.leads(from, link),
      ports,
      draft.ground,
      pieces,
      10 + 25 * pieces,
    );
    if (found)
      draft.join(link, {
        slots: [from, to],
        markers: [found.lead.marker, targets[found.target].marker],
        chain: found.lead.chain,
      });
    return found !== null;
  }

  #candidates(
    brief: Brief,
    anchor: number,
    leads: readonly Lead[],
    options: readonly Option[],
    { pieces, spacing }: Allowance,
  ): Candidate[] {
    const draft = this.#draft;
    const { slots } = draft.programme;
    const from = draft.blocks[otherEnd(draft.programme, anchor, brief.slot)];
    const centre = draft.blocks[this.#order.sequence[0]] ?? from;
    const closes = brief.aims.filter(({ between }) => between === 0).length;
    const candidates: Candidate[] = [];
    if (!from || !centre) return candidates;

    let least = Infinity;
    for (const [place, { shape }] of options.entries()) {
      const entries = markersFor(slots[brief.slot], shape, anchor);
      for (const lead of leads) {
        // A breakable wall is there to be used. A lock is for a way that has one, or for want of another exit.
        const { type } = from.mould.pose.doorways[lead.marker];
        const liking = type === 'breakable' || (type === 'lock' && slots[brief.slot].locked) ? -0.5 : 0;
        for (let entry = 0; entries >> entry; entry++) {
          if (!((entries >> entry) & 1)) continue;
          const block = joinedAt(lead.port, shape, entry);
          this.steps++;
          if (!draft.ground.fits(block)) continue;
          const foreseen = foreseenCost(draft, this.#corridors, brief, block, entry);
          if (foreseen === Infinity || (closes > 0 && foreseen > closes * pieces + brief.elbowRoom + 1))
            continue;
          const crowding =
            spacing > 1 && brief.later > 0 ? (spacing - 1) * 2 * draft.ground.contact(block) : 0;
          const cost = lead.chain.length + foreseen + crowding;
          const chance = (0.15 + 0.1 * spacing) * this.#random.next();
          candidates.push({
            lead,
            block,
            entry,
            cost,
            rating: cost + liking + chance + looseness(draft, block, centre) + 0.3 * Math.min(3, place),
          });
          least = Math.min(least, foreseen + crowding);
        }
      }
      // The volume that the weights drew is kept unless it would cost corridors.
      if (least < 0.5 || (least < Infinity && place >= (closes > 0 ? 7 : 3))) break;
    }
    return candidates;
  }

  #build(
    slot: number,
    anchor: number,
    others: readonly number[],
    { lead, block, entry }: Candidate,
    { pieces }: Allowance,
    boxedIn: ReadonlySet<number>,
  ): boolean {
    const draft = this.#draft;
    this.steps += 20;
    draft.put(slot, block);
    const clear = lead.chain.every((stretch) => draft.ground.fits(stretch));
    if (clear)
      draft.join(anchor, {
        slots: [otherEnd(draft.programme, anchor, slot), slot],
        markers: [lead.marker, entry],
        chain: lead.chain,
      });
    if (
      clear &&
      others.every((link) => this.connect(link, pieces)) &&
      draft.boxedIn().every((other) => boxedIn.has(other))
    )
      return true;
    draft.remove(slot);
    return false;
  }
}
