import type { Random } from '../../../base/random.ts';
import { candidatePlaces, type Allowance, type CandidatePlace, type PlaceSearch } from './candidates.ts';
import type { CorridorPath, Corridors } from './corridors.ts';
import { loopTargetsOf } from './costs.ts';
import { Crowd } from './crowd.ts';
import { FreeSpace } from './free-space.ts';
import type { Guide } from './guide/guide.ts';
import { drawn, optionsLeft } from './options.ts';
import type { PlacingOrder } from './order.ts';
import { otherEnd, pendingParts } from './room-graph.ts';
import type { Connection, RoomLayout } from './room-layout.ts';

/** How many corridors of each length are followed. On one storey they are steered out of the crowd, so fewer do. */
const MOST_PATHS = { free: 28, steered: 8 };
/** A hard branch is first led about this many pieces out, for each step of spacing and the root of its rooms. */
const LEAD = 0.5;
/** How many of the best places are built on trial. */
const TRIES = 5;
const STEPS_PER_TRY = 20;
/** The wish for open space grows with the rooms that hang on a room, unless a guide has left space for them. */
const ELBOW_ROOM = { least: 0.4, most: 4, roomsPerStep: 8, guided: 1 };
/** A search for a corridor looks at this many paths. */
const ROUTE_PATIENCE = { base: 10, perPiece: 25 };

/** Finds a place for one room at a time. */
export class Placer {
  /** Places tried so far, for the budget. */
  steps = 0;
  /** The room that the best place for the last room would have shut in, or -1. */
  shutIn = -1;
  readonly #layout: RoomLayout;
  readonly #order: PlacingOrder;
  readonly #corridors: Corridors;
  readonly #random: Random;
  readonly #guide?: Guide;

  constructor(layout: RoomLayout, order: PlacingOrder, corridors: Corridors, random: Random, guide?: Guide) {
    this.#guide = guide;
    this.#layout = layout;
    this.#order = order;
    this.#corridors = corridors;
    this.#random = random;
  }

  /** Places a room and joins it to each neighbour that is placed. If it cannot, it changes nothing. */
  place(slot: number, allowance: Allowance): boolean {
    const layout = this.#layout;
    const { rank, load, inLoop, sequence } = this.#order;
    const { graph } = layout;
    const options = drawn(optionsLeft(layout, slot, allowance.mayRepeat), this.#random);
    const [anchor, ...others] = layout
      .readyLinks(slot)
      .sort((a, b) => rank[otherEnd(graph, b, slot)] - rank[otherEnd(graph, a, slot)]);
    this.shutIn = -1;
    if (options.length === 0) return false;
    if (anchor === undefined) {
      const placement = { footprint: options[0].template.first(), x: 0, y: 0, z: 0 };
      if (!layout.occupancy.fits(placement)) return false;
      layout.put(slot, placement);
      layout.keepFrontDoor();
      return true;
    }

    const wish = ELBOW_ROOM.least + (load[slot] - 1) / ELBOW_ROOM.roomsPerStep;
    const needs = {
      slot,
      targets: loopTargetsOf(layout, slot, anchor),
      later: graph.slots[slot].links.length - 1 - others.length,
      elbowRoom: (this.#guide ? ELBOW_ROOM.guided : Math.min(ELBOW_ROOM.most, wish)) + allowance.spacing,
    };
    const corridors = this.#corridors;
    const centre = layout.placements[sequence[0]];
    const strayed = centre ? this.#guide?.(slot, [sequence[0], centre]) : undefined;
    const crowd =
      layout.tuning.flat && !strayed
        ? new Crowd(layout, this.#order, slot, allowance.spacing, this.#random)
        : undefined;
    const steering = strayed ?? crowd?.at.bind(crowd);
    const search = {
      layout,
      corridors,
      random: this.#random,
      needs,
      anchor,
      options,
      allowance,
      centre,
      crowd,
      strayed,
    };
    const shutsNothingIn = this.#guardFor(slot);
    const builds = (candidate: CandidatePlace): boolean =>
      this.#build(search, others, candidate, shutsNothingIn);
    const extended = (paths: readonly CorridorPath[]): CorridorPath[] =>
      corridors.extend(
        paths,
        layout.occupancy,
        steering ? MOST_PATHS.steered : MOST_PATHS.free,
        this.#random,
        steering,
      );
    const closes = others.length > 0;
    const isSteered = (strayed !== undefined || (crowd !== undefined && !closes)) && !corridors.isEmpty;
    const earned = Math.min(2, allowance.spacing) + (isSteered ? allowance.pieces >> 1 : 0);
    const longest = (closes ? 0 : inLoop[slot] > 0 ? 1 : 2) + earned;
    let paths = layout.exits(otherEnd(graph, anchor, slot), anchor);
    const lead =
      isSteered && !strayed && needs.targets.length === 0
        ? 2 * this.#random.next() * LEAD * allowance.spacing * Math.sqrt(load[slot] - 1)
        : 0;
    for (let piece = 0; piece < Math.round(lead); piece++) {
      const longer = extended(paths);
      if (longer.length > 0) paths = longer;
    }
    let candidates: CandidatePlace[] = [];
    for (let pieces = 0; pieces <= longest && paths.length > 0; pieces++) {
      const found = candidatePlaces(search, paths);
      this.steps += found.tried;
      candidates = [...candidates, ...found.candidates].sort((a, b) => a.rating - b.rating);
      // A longer path is looked at only if it could be the cheaper.
      const isLast = pieces === longest || corridors.isEmpty;
      const worthTrying = candidates
        .filter(({ cost }) => isLast || cost < paths[0].pieces.length + 1)
        .slice(0, TRIES);
      if (worthTrying.some(builds)) return true;
      candidates = candidates.filter((candidate) => !worthTrying.includes(candidate));
      paths = isLast ? [] : extended(paths);
    }
    return candidates.slice(0, TRIES).some(builds);
  }

  /** Joins two placed rooms by at most `pieces` corridor pieces. */
  connect(link: number, pieces: number): boolean {
    const layout = this.#layout;
    const [from, to] = layout.graph.links[link];
    const targets = layout.exits(to, link);
    const found = this.#corridors.route(
      layout.exits(from, link),
      targets.map(({ port }) => port),
      layout.occupancy,
      pieces,
      ROUTE_PATIENCE.base + ROUTE_PATIENCE.perPiece * pieces,
    );
    if (!found) return false;
    const { path, target } = found;
    return this.#join(link, {
      slots: [from, to],
      doors: [path.door, targets[target].door],
      pieces: path.pieces,
    });
  }

  /** Gives a test that the room just put in for a slot has left the others what they need to go on. */
  #guardFor(slot: number): () => boolean {
    const layout = this.#layout;
    const { flat } = layout.tuning;
    const before = new Set(layout.boxedIn());
    const pending = flat
      ? pendingParts(layout.graph, (other) => other === slot || layout.placements[other] !== null)
      : [];
    return () => {
      const space = flat && new FreeSpace(layout, flat);
      const boxedIn = layout.boxedIn().find((other) => !before.has(other));
      const shutIn = boxedIn ?? pending.find((part) => !space?.hasRoomFor(part))?.anchors[0][0];
      if (shutIn !== undefined && this.shutIn < 0) this.shutIn = shutIn;
      return shutIn === undefined;
    };
  }

  #join(link: number, connection: Connection): boolean {
    if (!this.#layout.canPass(connection)) return false;
    this.#layout.join(link, connection);
    return true;
  }

  #build(
    { needs: { slot }, anchor, allowance }: PlaceSearch,
    others: readonly number[],
    { path, placement, entry }: CandidatePlace,
    shutsNothingIn: () => boolean,
  ): boolean {
    const layout = this.#layout;
    const from = otherEnd(layout.graph, anchor, slot);
    this.steps += STEPS_PER_TRY;
    layout.put(slot, placement);
    const holds =
      path.pieces.every((piece) => layout.occupancy.fits(piece)) &&
      this.#join(anchor, { slots: [from, slot], doors: [path.door, entry], pieces: path.pieces }) &&
      others.every((link) => this.connect(link, allowance.pieces)) &&
      shutsNothingIn();
    if (!holds) layout.remove(slot);
    return holds;
  }
}
