import { HABITS, PERSONAS, type Habits } from '../../../play/playtest/personas.ts';
import { routeDifferenceOf } from '../../../play/playtest/routes.ts';
import type { Testbed } from '../../../play/playtest/testbed.ts';
import { POTION_DETOUR, POTION_REACH } from '../../../play/playtest/walker.ts';
import type { Figures } from '../miss.ts';
import { isPotion, meanDamageOf, type Piece, type PieceType } from './arena.ts';
import { WayFinder, type Ground } from './ground.ts';
import { shareLost, type SparePotion } from './losses.ts';
import { surveyOf, type Survey } from './survey.ts';

/** About how many times longer a way is than it would be with no walls. */
const WINDING = 1.3;

const healingOf = ({ combat }: PieceType): number => combat?.healing ?? 0;

/** What is expected of one persona. */
export interface Outlook {
  readonly route: readonly number[];
  readonly fights: readonly Piece[];
  readonly lost: number;
  /** The damage on its way less the healing, in lives. It moves while no run is lost yet, or all are. */
  readonly strain: number;
}

export interface Forecast extends Figures {
  /** In the order of `PERSONAS`. */
  readonly outlooks: readonly Outlook[];
}

interface Walk extends Pick<Outlook, 'route' | 'fights'> {
  /** By the spot of each piece that was met and each gate that was opened: how many fights were over by then. */
  readonly cleared: ReadonlyMap<number, number>;
}

/**
 * Tells about a hundred times sooner than a playtest what one would find, so that a search can try many edits. It keeps
 * the stops of the real personas, and finds only the ways between them anew. It never gives a figure that is shown.
 */
export class Forecaster {
  readonly survey: Survey;
  readonly ground: Ground;
  readonly #finder: WayFinder;
  readonly #tolls: Float64Array;
  readonly #losses = new Map<string, number>();

  constructor(bare: Testbed, ground: Ground, checkpoint: () => void) {
    this.ground = ground;
    this.#finder = new WayFinder(ground);
    this.#tolls = new Float64Array(ground.next.length / 4);
    this.survey = surveyOf(bare, ground, this.#finder, checkpoint);
  }

  /** How many spots it has looked at so far. */
  get work(): number {
    return this.#finder.work;
  }

  /** The route difference is left at 0 unless it is asked for. */
  forecast(pieces: readonly Piece[], withRoutes = false): Forecast {
    const { fixed, health, start } = this.survey;
    const all = [...fixed, ...pieces];
    const potions = all.filter(({ type }) => isPotion(type));
    const sum = (some: readonly Piece[], worth: (type: PieceType) => number): number =>
      some.reduce((total, { type }) => total + worth(type), 0);
    const guards = this.#guardsOf(potions, all);
    const outlooks = PERSONAS.map((persona): Outlook => {
      const habits = HABITS[persona];
      const { route, fights, cleared } = this.#walk(habits, all, health + sum(potions, healingOf));
      const spare = potions
        .map(({ spot, type }, at) => ({
          healing: healingOf(type),
          after: habits.drinks
            ? Math.max(0, ...guards[at].map((guard) => cleared.get(guard) ?? Infinity))
            : Infinity,
          until: cleared.get(spot) ?? Infinity,
          isNear: fights.map(
            (_, fight) => this.#stepsBetween(spot, fights[fight - 1]?.spot ?? start) <= POTION_REACH,
          ),
        }))
        .filter(({ after, until }) => Math.min(after, until) < fights.length);
      const damage = sum(habits.seeks === 'enemy' ? all : fights, meanDamageOf);
      const healed = spare.reduce((total, { healing }) => total + healing, 0);
      return { route, fights, lost: this.#lost(fights, spare), strain: (damage - healed) / health };
    });
    const ways = withRoutes && outlooks.map(({ route }) => route.map((spot) => this.ground.placeOf(spot)));
    return {
      outlooks,
      difficulty: outlooks.reduce((total, { lost }) => total + lost, 0) / outlooks.length,
      routeDifference: ways ? routeDifferenceOf(ways) : 0,
    };
  }

  /** A guess, since finding the way from each fight to each potion would cost more than all the rest. */
  #stepsBetween(one: number, other: number): number {
    const { depth } = this.survey;
    const [a, b] = [one, other].map((spot) => this.ground.placeOf(spot));
    return Math.max(
      Math.abs(depth[one] - depth[other]),
      WINDING * (Math.abs(a.x - b.x) + Math.abs(a.y - b.y)),
    );
  }

  /** Sets the tolls of the pieces and the gates for as long as `work` takes. */
  #withTolls<Value>(
    pieces: readonly Piece[],
    tollOf: (type: PieceType) => number,
    gateToll: number,
    work: () => Value,
  ): Value {
    for (const { spot, type } of pieces) this.#tolls[spot] = tollOf(type);
    for (const gate of this.ground.gates.keys()) this.#tolls[gate] = gateToll;
    const value = work();
    for (const { spot } of pieces) this.#tolls[spot] = 0;
    return value;
  }

  /** For each potion: the spots of the foes and gates on the way to it that has the fewest. */
  #guardsOf(potions: readonly Piece[], all: readonly Piece[]): number[][] {
    const { start } = this.survey;
    const left = new Set(potions.map(({ spot }) => spot));
    const toll = this.#tolls.length;
    return this.#withTolls(
      all,
      (type) => toll * Math.sign(meanDamageOf(type)),
      toll,
      () => {
        this.#finder.wayTo(start, (spot) => (left.delete(spot), left.size === 0), this.#tolls);
        return potions.map(
          ({ spot }) => this.#finder.wayFound(start, spot)?.filter((one) => this.#tolls[one] > 0) ?? [-1],
        );
      },
    );
  }

  /** It ends where the player has surely died. */
  #walk({ seeks, caution, drinks }: Habits, all: readonly Piece[], life: number): Walk {
    const tolls = this.#tolls;
    const stops = this.survey.stops[seeks === 'treasure' ? 'collecting' : 'direct'];
    const standing = new Map(all.map((piece) => [piece.spot, piece]));
    const route = [this.survey.start];
    const fights: Piece[] = [];
    const cleared = new Map<number, number>();
    let left = life;
    const clear = (spot: number): void => {
      tolls[spot] = 0;
      if (!cleared.has(spot)) cleared.set(spot, fights.length);
    };
    const follow = (way: readonly number[] = []): boolean => {
      for (const spot of way) {
        route.push(spot);
        const piece = standing.get(spot);
        if (!piece) continue;
        if (meanDamageOf(piece.type) > 0) fights.push(piece);
        left -= piece.type.combat?.damage?.[0] ?? 0;
        standing.delete(spot);
        clear(spot);
      }
      return way.length > 0;
    };
    const find = (isSought: (spot: number) => boolean) =>
      this.#finder.wayTo(route[route.length - 1], isSought, tolls);
    const tollOf = (type: PieceType): number =>
      drinks && isPotion(type) ? POTION_DETOUR : caution * meanDamageOf(type);
    this.#withTolls(all, tollOf, Infinity, () => {
      for (const [at, stop] of stops.entries()) {
        const isLastChance = seeks === 'enemy' && at === stops.length - 1;
        for (const gate of isLastChance ? this.ground.gates.keys() : stop.gates) clear(gate);
        const steps = route.length;
        while (
          seeks === 'enemy' &&
          left > 0 &&
          follow(find((spot) => standing.get(spot)?.type.role === 'enemy'))
        );
        if (left <= 0) break;
        const isClear = route.length === steps && stop.way.every((spot) => tolls[spot] === 0);
        follow(isClear ? stop.way : find((spot) => spot === stop.spot));
      }
    });
    return { route, fights, cleared };
  }

  #lost(fights: readonly Piece[], potions: readonly SparePotion[]): number {
    const combats = fights.map(({ type }) => type.combat ?? {});
    const key = `${combats.map(({ damage }) => damage).join()} ${potions.map((one) => Object.values(one)).join()}`;
    const lost = this.#losses.get(key) ?? shareLost(combats, potions, this.survey.health);
    this.#losses.set(key, lost);
    return lost;
  }
}
