import type { Random } from '../../../base/random.ts';
import { opposite } from '../../kit/space.ts';
import type { CorridorPath, Corridors } from './corridors.ts';
import { foreseenCost, looseness, type PlaceNeeds } from './costs.ts';
import type { Crowd } from './crowd.ts';
import { middleOfPlace } from './guide/guide.ts';
import { isFree } from './loop-costs.ts';
import { doorsFor, otherEnd } from './room-graph.ts';
import type { RoomLayout } from './room-layout.ts';
import { joinedAt, type Placement, type Port, type TemplateOption } from './template.ts';

/** A place for a room, at the end of a path from the room that it hangs on. */
export interface CandidatePlace {
  readonly path: CorridorPath;
  readonly placement: Placement;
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
  /** Whether a tile room may be the same as a neighbour although there are others to choose from. */
  readonly mayRepeat?: boolean;
}

export interface PlaceSearch {
  readonly layout: RoomLayout;
  readonly corridors: Corridors;
  readonly random: Random;
  readonly needs: PlaceNeeds;
  /** The link by which the room is placed. */
  readonly anchor: number;
  /** In the order in which they were drawn. */
  readonly options: readonly TemplateOption[];
  readonly allowance: Allowance;
  /** The room round which the level grows. */
  readonly centre: Placement | null;
  /** Only on one storey. */
  readonly crowd?: Crowd;
  /** With a guide, in place of the crowd: what it costs that the room's middle lies at a point. */
  readonly strayed?: (point: Pick<Port, 'x' | 'z'>) => number;
}

/** What is added to a rating, in corridor pieces. */
const RATING = { fittingDoor: -0.5, laterOption: 0.3, chance: 0.15, chancePerSpacing: 0.1, crowding: 2 };
/** A guide would lead a room that was blamed to the same place again, so each step of spacing adds up to this much. */
const GUIDED_CHANCE = 3;
/** A place that strays from the guide by so much more than the best one costs is not looked into. */
const HOPELESS = 10;
/** Of the places along a wall, about so many are tried, unless a loop is about to close. */
const SHIFTS = 3;
/** The template that the weights drew is kept unless it would cost this much. */
const CHEAP = 0.5;
/** How many further templates are looked at for a cheaper place. */
const FURTHER_OPTIONS = { branch: 3, loop: 7 };

/** Every usable place at the ends of some paths, and how many places were tried. */
export function candidatePlaces(
  { layout, corridors, random, needs, anchor, options, allowance, centre, crowd, strayed }: PlaceSearch,
  paths: readonly CorridorPath[],
): { candidates: CandidatePlace[]; tried: number } {
  const { graph, occupancy } = layout;
  const { pieces, spacing } = allowance;
  const from = layout.placements[otherEnd(graph, anchor, needs.slot)];
  const closes = needs.targets.filter(({ between }) => between === 0).length;
  const mostForeseen = closes > 0 ? closes * pieces + needs.elbowRoom + 1 : Number.MAX_VALUE;
  const isExact =
    layout.tuning.flat?.screen !== undefined || needs.targets.some(({ between }) => between < 2);
  const candidates: CandidatePlace[] = [];
  let tried = 0;
  let least = Infinity;
  if (!from) return { candidates, tried };

  const crowdingAt = (placement: Placement): number => {
    if (strayed) return GUIDED_CHANCE * spacing * random.next();
    return spacing > 1 && needs.later > 0
      ? (spacing - 1) * RATING.crowding * occupancy.contact(placement)
      : 0;
  };
  const consider = (path: CorridorPath, placement: Placement, entry: number, drawnAt: number): void => {
    tried++;
    if (!isFree(layout, placement)) return;
    const astray = strayed?.(middleOfPlace(placement)) ?? 0;
    if (astray > least + HOPELESS) return;
    const foreseen = foreseenCost(layout, corridors, needs, placement, entry);
    if (foreseen > mostForeseen) return;
    // A breakable wall is there to be used. A lock is for a way that has one, or for want of another exit.
    const { type } = from.footprint.template.doors[path.door];
    const isFitting = type === 'breakable' || (type === 'lock' && graph.slots[needs.slot].locked);
    const crowding = astray + crowdingAt(placement);
    const cost = path.pieces.length + foreseen + crowding;
    const rating =
      cost +
      (isFitting ? RATING.fittingDoor : 0) +
      (RATING.chance + RATING.chancePerSpacing * spacing) * random.next() +
      (strayed ? 0 : looseness(layout, placement, centre ?? from)) +
      (crowd?.costOf(placement) ?? 0) +
      RATING.laterOption * Math.min(FURTHER_OPTIONS.branch, drawnAt);
    candidates.push({ path, placement, entry, cost, rating });
    least = Math.min(least, foreseen + crowding);
  };

  for (const [drawnAt, { template }] of options.entries()) {
    const entries = doorsFor(graph, needs.slot, template, anchor);
    for (const path of paths)
      for (let entry = 0; entries >> entry; entry++) {
        if (!((entries >> entry) & 1)) continue;
        for (const footprint of template.facing(entry, opposite(path.port.direction))) {
          const { slide, socket } = footprint.ports[entry];
          if (socket !== path.port.socket) continue;
          const stride = isExact ? 1 : Math.ceil((slide + path.port.slide + 1) / SHIFTS);
          for (
            let shift = stride > 1 ? random.below(stride) - slide : -slide;
            shift <= path.port.slide;
            shift += stride
          )
            consider(path, joinedAt(path.port, footprint, entry, shift), entry, drawnAt);
        }
      }
    const further = closes > 0 ? FURTHER_OPTIONS.loop : FURTHER_OPTIONS.branch;
    if (least < CHEAP || (least < Infinity && drawnAt >= further)) break;
  }
  return { candidates, tried };
}
