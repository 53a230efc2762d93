import type { Playtest } from '../../documents/playtest.ts';
import { DIFFERENT_ROUTES, missesRoutes, type PlayGoals } from '../../model/play-goals.ts';

/** A search stops this near the wanted difficulty, and this far above the least route difference. */
const NEAR = 0.02;
const ROUTE_MARGIN = 0.1;
/** A playtest this near is not worth another try. */
const GOOD_ENOUGH = 0.035;
/** Where the two goals pull apart, the difficulty counts for more. */
const ROUTE_WEIGHT = 0.3;

export interface Figures {
  readonly difficulty: number;
  readonly routeDifference: number;
}

/** What a search lowers. It is 0 once there is nothing left to gain. */
export function missOf(goals: PlayGoals, { difficulty, routeDifference }: Figures): number {
  const off = Math.abs(difficulty - (goals.difficulty ?? difficulty));
  const lacking = goals.routesDiffer ? DIFFERENT_ROUTES + ROUTE_MARGIN - routeDifference : 0;
  return Math.max(0, off - NEAR) + ROUTE_WEIGHT * Math.max(0, lacking);
}

/** 1 if the level should get harder, -1 if easier, and 0 if neither. */
export function directionOf({ difficulty: wanted }: PlayGoals, { difficulty }: Figures): number {
  return wanted === undefined || Math.abs(wanted - difficulty) <= NEAR ? 0 : Math.sign(wanted - difficulty);
}

export interface Tested<Level> {
  readonly level: Level;
  readonly played: Playtest;
}

export function isNearEnough(goals: PlayGoals, { difficulty, routeDifference }: Figures): boolean {
  const off = Math.abs(difficulty - (goals.difficulty ?? difficulty));
  return off <= GOOD_ENOUGH && !missesRoutes(goals, routeDifference);
}
