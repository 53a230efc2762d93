import { indexOf } from '../../../base/grid/grid.ts';
import { DOWN, LEFT, RIGHT, UP } from '../../buttons.ts';
import type { MapSimulation, MapState } from '../../map-simulation.ts';
import { isStanding, movementOf } from '../../movement.ts';
import { costsNoLife, type Action } from '../../simulation.ts';
import type { Move } from '../legs.ts';
import { MOST_SHIFT, type Jump } from '../mistiming.ts';
import type { Jumping } from '../walker.ts';

/** As in play. */
const TICKS_PER_STEP = 8;
/** In points of damage: what it is worth to a player not to be above a pit with all of a jump spent. */
const DREAD = 10;

/** The jumps of a side view that has no movement profile, and so is played tile by tile. They are mistimed by whole tiles. */
export function tileJumping(simulation: MapSimulation): Jumping<MapState> {
  const { genre, grid } = simulation.course;
  const movement = movementOf(genre);
  const isSteady = (state: MapState): boolean => !simulation.isFalling(state) || simulation.isWon(state);

  const isAbovePeril = new Uint8Array(grid.cells.length);
  for (let y = grid.height - 1; y >= 0; y--)
    for (let x = 0, at = y * grid.width; x < grid.width; x++, at++) {
      const isHeld = isStanding(movement, grid, { x, y, keys: 0, rise: 0, drift: 0 });
      const falls = !isHeld && (y === grid.height - 1 || isAbovePeril[at + grid.width] === 1);
      isAbovePeril[at] = Number(movement.deadly[grid.cells[at]] === 1 || falls);
    }

  /** Walks some steps, rises, heads for a column and falls. Nothing if the player comes down alive. */
  function leap(from: MapState, side: Action, steps: number, rise: number, column: number) {
    const moves: Move<MapState>[] = [];
    let state = from;
    const press = (action: Action): boolean => {
      const outcome = simulation.step(state, action);
      if (outcome.state === state) return false;
      moves.push({ ...outcome, action });
      ({ state } = outcome);
      return true;
    };
    const isDead = (): boolean => moves.length > 0 && !costsNoLife(moves[moves.length - 1]);
    for (let step = 0; step < steps && isSteady(state) && !isDead(); step++) press(side);
    for (let step = 0; step < rise && !isDead(); step++) press(UP);
    const isShort = (): boolean => (side === RIGHT ? state.walker.x < column : state.walker.x > column);
    while (!isDead() && !isSteady(state) && ((isShort() && press(side)) || press(DOWN)));
    return isDead() ? moves : undefined;
  }

  function jumpsOf(start: MapState, way: readonly Move<MapState>[]): Jump<MapState>[] {
    const stateAt = (at: number): MapState => (at > 0 ? way[at - 1].state : start);
    return way.flatMap(({ action, state }, takeOff) => {
      if (action !== UP || !isSteady(stateAt(takeOff)) || isSteady(state)) return [];
      let end = takeOff;
      while (end < way.length - 1 && !isSteady(way[end].state)) end++;
      const first = state.walker;
      const last = way[end].state.walker;
      if (first.x === last.x) return [];
      const side = last.x > first.x ? RIGHT : LEFT;
      const isRunUp = (at: number): boolean => at >= 0 && way[at].action === side && isSteady(stateAt(at));
      let room = 0;
      while (room < MOST_SHIFT / TICKS_PER_STEP && isRunUp(takeOff - room - 1)) room++;
      function fatal(shift: number): Move<MapState>[] | undefined {
        // The player jumps as high as serves them best.
        const tries = Array.from({ length: movement.jump }, (_, less) =>
          leap(stateAt(takeOff - room), side, room + shift, movement.jump - less, last.x),
        );
        return tries.every(Boolean) ? tries[0] : undefined;
      }
      const over = { x: (first.x + last.x + 1) / 2, y: Math.max(first.y + 1, last.y) + 1.5, z: 0 };
      return [{ from: takeOff - room, room, ticksPerMove: TICKS_PER_STEP, over, fatal }];
    });
  }

  const dangerOf = ({ walker }: MapState): number =>
    isAbovePeril[indexOf(grid, walker)] ? DREAD * (1 - walker.drift / movement.drift) ** 4 : 0;
  return { isSteady, jumpsOf, dangerOf };
}
