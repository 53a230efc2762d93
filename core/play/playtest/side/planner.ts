import type { Point } from '../../../base/grid/grid.ts';
import type { Role } from '../../../model/entity.ts';
import { rowOf } from '../../side/body.ts';
import type { LedgeGraph } from '../../side/graph.ts';
import type { Ledge, Link } from '../../side/ledges.ts';
import { isTight } from '../../side/links.ts';
import { tileOf } from '../../side/physics.ts';
import { approachFrom, type Route } from '../../side/reach.ts';
import type { SideSimulation, SideState } from '../../side/simulation.ts';
import { follow } from '../../side/solve.ts';
import { movesOf, type Move } from '../legs.ts';
import type { Perils } from './perils.ts';
import { cheapestTrip, fetchFrom, leadingTo, type Finish, type Stand } from './trips.ts';

/** In tiles of walking: what a wary player gives to avoid a jump over danger that is as long as a jump can be. */
const DREAD = 1000;

export interface Wishes {
  /** What the player goes for on the way. */
  readonly seeks?: Role;
  /** Whether they go round danger. Otherwise they take the quickest way. */
  readonly isWary?: boolean;
  /** An enemy that they never stomp on. */
  readonly shuns?: number;
  /** The ground under jumps that have turned out to be riskier than they looked. */
  readonly dreaded?: readonly Point[];
}

interface Errand extends Finish {
  readonly entity: number;
}

/** Plans a way through a side view by its ledges, and plays each part on the simulation to be sure of it. */
export class Planner {
  readonly moves: Move<SideState>[] = [];
  readonly #simulation: SideSimulation;
  readonly #perils: Perils;
  readonly #wishes: Wishes;
  readonly #checkpoint: () => void;
  /** The entities that are sought, and have been neither met nor given up. */
  readonly #wanted: Set<number>;

  constructor(simulation: SideSimulation, perils: Perils, wishes: Wishes, checkpoint: () => void) {
    const { entities } = simulation;
    this.#simulation = simulation;
    this.#perils = perils;
    this.#wishes = wishes;
    this.#checkpoint = checkpoint;
    this.#wanted = new Set([...entities.keys()].filter((entity) => entities[entity].role === wishes.seeks));
  }

  get state(): SideState {
    return this.moves.at(-1)?.state ?? this.#simulation.start;
  }

  /** Goes to the nearest of the aims, after all that is sought and leaves the way there open. False if there is no way. */
  goTo(graph: LedgeGraph, aims: readonly Point[]): boolean {
    const { body } = this.state;
    let stand = graph.footingAt({ x: tileOf(body.x), y: rowOf(body) });
    if (!stand) return false;
    const ledges = [...graph.explore(stand.ledge, stand.x).keys()];
    const ends = new Map(
      ledges.map((ledge) => [ledge, aims.flatMap((aim) => approachFrom(ledge, aim) ?? [])]),
    );
    if (this.#wanted.size > 0) {
      const last = ledges.filter((ledge) => ends.get(ledge)?.length);
      stand = this.#runErrands(stand, leadingTo(ledges, last));
    }
    const route = cheapestTrip(stand, {
      finishesFrom: (ledge) => ends.get(ledge) ?? [],
      costOf: (leap) => this.#costOf(leap),
    });
    if (route) this.#take(this.#try(route));
    return route !== undefined;
  }

  #runErrands(first: Stand, safe: ReadonlySet<Ledge>): Stand {
    const known = new Map<Ledge, Errand[]>();
    const finishesFrom = (ledge: Ledge): Errand[] => {
      const errands = known.get(ledge) ?? this.#errandsFrom(ledge, safe);
      known.set(ledge, errands);
      return errands.filter(({ entity }) => this.#wanted.has(entity));
    };
    for (let stand = first; ;) {
      const route = cheapestTrip(stand, { finishesFrom, costOf: (leap) => this.#costOf(leap) });
      if (!route) return stand;
      const { entity, ledge, to, rest = ledge } = route.end;
      const moves = this.#try(route);
      const { body, won } = moves.at(-1)?.state ?? this.state;
      const isMet = moves.some(({ events }) =>
        events.some((one) => one.type === 'met' && one.entity === entity),
      );
      this.#wanted.delete(entity);
      if (!isMet || won || tileOf(body.x) !== to || rowOf(body) !== rest.y) continue;
      this.#take(moves);
      stand = { ledge: rest, x: to };
    }
  }

  #errandsFrom(ledge: Ledge, safe: ReadonlySet<Ledge>): Errand[] {
    if (!safe.has(ledge)) return [];
    return [...this.#wanted].flatMap((entity): Errand[] => {
      const { role, place } = this.#simulation.entities[entity];
      const tile = { x: Math.floor(place.x), y: Math.floor(place.y) };
      // An enemy's ledge is only reached by stomping on it.
      if (role === 'enemy')
        return ledge.guard === tile.x && ledge.y === tile.y
          ? [{ ledge, from: tile.x, to: tile.x, entity }]
          : [];
      const finish = fetchFrom(ledge, tile, (rest) => safe.has(rest));
      return finish ? [{ ...finish, entity }] : [];
    });
  }

  #costOf(way: Link | Finish): number {
    const { from, to, leap } = way;
    if (!leap) return 0;
    const { ticksPerTile, profile } = this.#simulation.physics;
    // A leap that saves no time is not made.
    const time = leap.buttons.length / ticksPerTile + 0.01;
    if (!this.#wishes.isWary || !('target' in way)) return time;
    const { entities } = this.#simulation;
    const shunned = this.#wishes.shuns === undefined ? undefined : entities[this.#wishes.shuns].place;
    if (shunned?.x === (way.target.guard ?? NaN) + 0.5 && shunned.y === way.target.y + 0.5) return Infinity;
    const over = { x: (from + to + 1) / 2, y: Math.max(way.source.y, way.target.y) + 1.5 };
    if (this.#wishes.dreaded?.some(({ x, y }) => Math.abs(x - over.x) < 1 && Math.abs(y - over.y) < 1))
      return time + 2 * DREAD;
    const y = Math.min(way.source.y, way.target.y);
    let columns = Number(way.target.guard !== undefined);
    for (let x = Math.min(from, to) + 1; x < Math.max(from, to); x++)
      columns += Number(this.#perils.isBelow({ x, y }));
    return columns === 0 ? time : time + DREAD * (isTight(way) ? 1 : (columns / profile.distance) ** 3);
  }

  #try(route: Route): Move<SideState>[] {
    this.#checkpoint();
    return movesOf(this.#simulation, this.state, follow(this.#simulation, route, this.state));
  }

  #take(moves: readonly Move<SideState>[]): void {
    for (const move of moves) {
      this.moves.push(move);
      for (const event of move.events) if (event.type === 'met') this.#wanted.delete(event.entity);
    }
  }
}
