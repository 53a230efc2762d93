import { pointOf, type Point, type Size } from '../../base/grid/grid.ts';
import type { Blockage, BuiltStage, Crossing, Game } from '../../kinds/stage/game.ts';
import { gameNamed as ownGameNamed } from '../../kinds/stage/games.ts';
import { traceOf } from '../../play/side/solve.ts';

/** A game as other programs get it, with the members that our own code no longer needs. */
export interface OfferedGame extends Game {
  /** How far one jump goes without a movement profile. */
  readonly reach?: Size;
  /** `snags` is another name for `blockages`. */
  cross(layout: BuiltStage): Crossing & { readonly snags: readonly Blockage[] };
  /** A leg as the line that the player follows, in tiles. */
  trace?(layout: BuiltStage, leg: readonly number[]): Point[];
}

const USUAL_REACH: Size = { width: 5, height: 4 };
const offered = new Map<Game, OfferedGame>();

function offer(game: Game): OfferedGame {
  function cross(layout: BuiltStage): ReturnType<OfferedGame['cross']> {
    const crossing = game.cross(layout);
    return { ...crossing, snags: crossing.blockages };
  }
  function trace(layout: BuiltStage, leg: readonly number[]): Point[] {
    const { legs, routes } = game.cross(layout);
    const route = routes?.[legs.findIndex((one) => one.join() === leg.join())];
    const tiles = leg.map((tile) => pointOf(layout.tiles, tile));
    return route ? traceOf(route) : tiles.map(({ x, y }) => ({ x: x + 0.5, y: y + 0.5 }));
  }
  return { ...game, cross, ...(game.isSideView && { reach: USUAL_REACH, trace }) };
}

export function gameNamed(id: string): OfferedGame {
  const game = ownGameNamed(id);
  const known = offered.get(game) ?? offer(game);
  offered.set(game, known);
  return known;
}
