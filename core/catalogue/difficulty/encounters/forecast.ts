import { deriveSeed } from '../../../base/random.ts';
import { HABITS, PERSONAS, type Habits } from '../../../play/playtest/personas.ts';
import { routeDifferenceOf } from '../../../play/playtest/routes.ts';
import type { Testbed } from '../../../play/playtest/testbed.ts';
import type { Figures } from '../miss.ts';
import { isPotion, meanDamageOf, type Piece } from './arena.ts';
import { WayFinder, type Ground } from './ground.ts';
import { surveyOf, type Survey } from './survey.ts';

const RUNS = 300;
/** In steps: more than any way is long, so that a cost counts fights first. */
const FIGHT_TOLL = 1e8;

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

interface Potion {
  readonly healing: number;
  /** How many fights come before it can be fetched. */
  readonly after: number;
}

/**
 * Tells about a hundred times sooner than a playtest what one would find, so that a search can try many edits. It keeps
 * the stops of the real personas, and finds only the ways between them anew. It never gives a figure that is shown.
 */
export class Forecaster {
  readonly survey: Survey;
  readonly ground: Ground;
  readonly #finder: WayFinder;
  readonly #harm: Float64Array;
  readonly #losses = new Map<string, number>();

  constructor(bare: Testbed, ground: Ground, checkpoint: () => void) {
    this.ground = ground;
    this.#finder = new WayFinder(ground);
    this.#harm = new Float64Array(ground.next.length / 4);
    this.survey = surveyOf(bare, ground, this.#finder, checkpoint);
  }

  /** How many spots it has looked at so far. */
  get work(): number {
    return this.#finder.work;
  }

  /** The route difference is left at 0 unless it is asked for. */
  forecast(pieces: readonly Piece[], withRoutes = false): Forecast {
    const { fixed, health } = this.survey;
    const all = [...fixed, ...pieces];
    const foes = all.filter(({ type }) => !isPotion(type));
    const potions = all.filter(({ type }) => isPotion(type));
    const healing = potions.reduce((sum, { type }) => sum + (type.combat?.healing ?? 0), 0);
    const guards = this.#guardsOf(potions, foes);
    const outlooks = PERSONAS.map((persona): Outlook => {
      const habits = HABITS[persona];
      const { route, fights } = this.#walk(habits, foes, health + healing);
      const drunk = habits.drinks ? potions.map((one, at) => this.#potion(one, guards[at], fights)) : [];
      const damage = (habits.seeks === 'enemy' ? foes : fights).reduce(
        (sum, { type }) => sum + meanDamageOf(type),
        0,
      );
      const healed = drunk.reduce((sum, one) => sum + (one.after < fights.length ? one.healing : 0), 0);
      return { route, fights, lost: this.#lost(fights, drunk), strain: (damage - healed) / health };
    });
    this.#arm(foes, 0);
    const ways = withRoutes && outlooks.map(({ route }) => route.map((spot) => this.ground.placeOf(spot)));
    return {
      outlooks,
      difficulty: outlooks.reduce((sum, { lost }) => sum + lost, 0) / outlooks.length,
      routeDifference: ways ? routeDifferenceOf(ways) : 0,
    };
  }

  #arm(foes: readonly Piece[], share: number): void {
    for (const { spot, type } of foes) this.#harm[spot] = share * meanDamageOf(type);
  }

  /** For each potion: the fewest fights on a way to it. */
  #guardsOf(potions: readonly Piece[], foes: readonly Piece[]): number[] {
    const left = new Set(potions.map(({ spot }) => spot));
    for (const { spot, type } of foes) this.#harm[spot] = Math.sign(meanDamageOf(type));
    this.#finder.wayTo(
      this.survey.start,
      (spot) => (left.delete(spot), left.size === 0),
      this.#harm,
      FIGHT_TOLL,
    );
    return potions.map(({ spot }) => Math.floor(this.#finder.costOf(spot) / FIGHT_TOLL));
  }

  /** It ends where the player has surely died. */
  #walk({ seeks, caution }: Habits, foes: readonly Piece[], life: number): Pick<Outlook, 'route' | 'fights'> {
    const { start, stops } = this.survey;
    const alive = new Map(foes.map((piece) => [piece.spot, piece]));
    const route = [start];
    const fights: Piece[] = [];
    let left = life;
    const go = (isSought: (spot: number) => boolean): boolean => {
      const way = left > 0 && this.#finder.wayTo(route[route.length - 1], isSought, this.#harm, caution);
      for (const spot of way || []) {
        route.push(spot);
        const foe = alive.get(spot);
        if (!foe) continue;
        if (this.#harm[spot] > 0) fights.push(foe);
        alive.delete(spot);
        this.#harm[spot] = 0;
        left -= foe.type.combat?.damage?.[0] ?? 0;
      }
      return Boolean(way && way.length > 0);
    };
    this.#arm(foes, 1);
    while (seeks === 'enemy' && go((spot) => alive.get(spot)?.type.role === 'enemy'));
    for (const stop of seeks === 'treasure' ? stops.collecting : stops.direct) go((spot) => spot === stop);
    return { route, fights };
  }

  #potion({ spot, type }: Piece, guards: number, fights: readonly Piece[]): Potion {
    const { depth, gateDepth } = this.survey;
    const opened = fights.findIndex((fight) => depth[fight.spot] >= gateDepth[spot]);
    return { healing: type.combat?.healing ?? 0, after: Math.max(guards, opened < 0 ? Infinity : opened) };
  }

  /** The share of the runs that these fights end. Potions are drunk as the personas drink them. */
  #lost(fights: readonly Piece[], given: readonly Potion[]): number {
    const damages = fights.map(({ type }) => type.combat?.damage ?? [0, 0]);
    const potions = given.filter(({ after }) => after < fights.length).sort((a, b) => a.after - b.after);
    const key = `${damages.join()} ${potions.map(({ healing, after }) => [healing, after]).join()}`;
    const known = this.#losses.get(key);
    if (known !== undefined) return known;
    const full = this.survey.health;
    let lost = 0;
    for (let run = 0; run < RUNS; run++) {
      let health = full;
      for (let fight = 0, next = 0; fight < damages.length && health > 0; fight++) {
        const [least, most] = damages[fight];
        const wants = ({ healing, after }: Potion): boolean =>
          after <= fight && health < full && (health + healing <= full || health <= most);
        while (next < potions.length && wants(potions[next]))
          health = Math.min(full, health + potions[next++].healing);
        health -= least + (deriveSeed(run, fight) % (most - least + 1));
      }
      lost += Number(health <= 0);
    }
    this.#losses.set(key, lost / RUNS);
    return lost / RUNS;
  }
}
