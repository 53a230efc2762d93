import { Random } from '../../../base/random.ts';
import { USUAL_HEALTH } from '../../../model/combat.ts';
import { HABITS, type Persona } from '../../../play/playtest/personas.ts';
import type { Testbed } from '../../../play/playtest/testbed.ts';
import { bearsOnPlay, type Piece } from './arena.ts';
import { spotsBeside, type Ground, type WayFinder } from './ground.ts';

/** A spot that a player heads for, such as a key, a task, a treasure or the goal. */
export interface Stop {
  readonly spot: number;
  /** A shortest way to it from the stop before, and the gates on that way, which are open from then on. */
  readonly way: readonly number[];
  readonly gates: readonly number[];
}

/** What holds of a level however its pieces are set. */
export interface Survey {
  readonly start: number;
  readonly health: number;
  /** The enemies, hazards and potions that the search cannot touch. */
  readonly fixed: readonly Piece[];
  /** Of those who head for the goal, and of the collector. */
  readonly stops: Readonly<Record<'direct' | 'collecting', readonly Stop[]>>;
  /** The spots that can be reached, the nearest to the start first. */
  readonly spots: readonly number[];
  /** By spot: its steps from the start. */
  readonly depth: Int32Array;
}

/** The real persona's route, as a player who is never hurt walks it, and where it picks something up. */
function walkOf(testbed: Testbed, ground: Ground, persona: Persona, health: number, checkpoint: () => void) {
  const { simulation } = testbed;
  const random = new Random(0);
  const route = [ground.spotAt(simulation.placeOf(simulation.start))];
  const finds = new Set<number>();
  const player = testbed.playerFor(HABITS[persona], 1, checkpoint);
  for (let leg = player(health, random); leg; leg = leg.next(health, random)) {
    for (const place of leg.places) route.push(ground.spotAt(place));
    for (const event of leg.events) {
      const entity = event.type === 'met' ? simulation.entities[event.entity] : undefined;
      if (entity && (entity.role === 'key' || entity.role === HABITS[persona].seeks))
        finds.add(ground.spotAt(entity.place));
    }
  }
  return { route, finds };
}

/** The finds, and wherever else the route stops being a shortest way, as it does at a lever. */
function stopsOf({ route, finds }: ReturnType<typeof walkOf>, ground: Ground, finder: WayFinder): Stop[] {
  const tolls = new Float64Array(ground.next.length / 4);
  const passed = [...ground.gates].map(([gate, door]) => [
    gate,
    route.findIndex((spot) => ground.gates.get(spot) === door),
  ]);
  const tollsUpTo = (step: number): Float64Array => {
    for (const [gate, first] of passed) tolls[gate] = first >= 0 && first <= step ? 0 : Infinity;
    return tolls;
  };
  const isShortest = (from: number, to: number): boolean =>
    (finder.wayTo(route[from], (spot) => spot === route[to], tollsUpTo(to))?.length ?? Infinity) >= to - from;
  const stops: Stop[] = [];
  let from = 0;
  for (let to = 1; to < route.length; to++) {
    if (!finds.delete(route[to]) && to < route.length - 1) continue;
    while (from < to) {
      let [good, bad] = isShortest(from, to) ? [to, to] : [from + 1, to];
      while (bad - good > 1) {
        const middle = (good + bad) >> 1;
        if (isShortest(from, middle)) good = middle;
        else bad = middle;
      }
      const way = route.slice(from + 1, good + 1);
      stops.push({
        spot: route[good],
        way,
        gates: passed.filter(([, first]) => first > from && first <= good).map(([gate]) => gate),
      });
      from = good;
    }
  }
  return stops;
}

/** `bare` is the level without the pieces that may change. */
export function surveyOf(bare: Testbed, ground: Ground, finder: WayFinder, checkpoint: () => void): Survey {
  const { entities, health = USUAL_HEALTH } = bare.simulation;
  const direct = walkOf(bare, ground, 'runner', health, checkpoint);
  const collecting = walkOf(bare, ground, 'collector', health, checkpoint);
  const [start] = direct.route;
  const depth = new Int32Array(ground.next.length / 4).fill(-1);
  const spots = [start];
  depth[start] = 0;
  for (const spot of spots)
    for (const next of spotsBeside(ground, spot)) {
      if (depth[next] >= 0) continue;
      depth[next] = depth[spot] + 1;
      spots.push(next);
    }
  const fixed = entities
    .filter(bearsOnPlay)
    .map(({ place, type: id, role, combat }) => ({ spot: ground.spotAt(place), type: { id, role, combat } }));
  const stops = { direct: stopsOf(direct, ground, finder), collecting: stopsOf(collecting, ground, finder) };
  return { start, health, fixed, stops, spots, depth };
}
