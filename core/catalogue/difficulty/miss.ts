import type { Playtest } from '../../documents/playtest.ts';
import { hundredthsOf } from '../../model/play-goals.ts';

/** A search stops this near the wanted difficulty, and once the routes differ this many times as much as they must. */
const NEAR = 0.02;
const ROUTE_MARGIN = 1.25;
/** A playtest this near is not worth another try. */
const GOOD_ENOUGH = 0.035;
/** Where the two goals pull apart, the difficulty counts for more. */
const ROUTE_WEIGHT = 0.3;

export interface Figures {
  readonly difficulty: number;
  readonly routeDifference: number;
}

/** A level's play goals in figures: the difficulty to be near, and the least route difference. */
export type Targets = Partial<Figures>;

export interface Tested<Level> {
  readonly level: Level;
  readonly played: Playtest;
}

/** What a search lowers. It is 0 once there is nothing left to gain. */
export function missOf(targets: Targets, { difficulty, routeDifference }: Figures): number {
  const off = Math.abs(difficulty - (targets.difficulty ?? difficulty));
  const lacking = ROUTE_MARGIN * (targets.routeDifference ?? 0) - routeDifference;
  return Math.max(0, off - NEAR) + ROUTE_WEIGHT * Math.max(0, lacking);
}

/** 1 if the level should get harder, -1 if easier, and 0 if neither. */
export function directionOf({ difficulty: wanted }: Targets, { difficulty }: Figures): number {
  return wanted === undefined || Math.abs(wanted - difficulty) <= NEAR ? 0 : Math.sign(wanted - difficulty);
}

export function missesRoutes({ routeDifference: least = 0 }: Targets, routeDifference: number): boolean {
  return hundredthsOf(routeDifference) < hundredthsOf(least);
}

export function isNearEnough(targets: Targets, { difficulty, routeDifference }: Figures): boolean {
  const off = Math.abs(difficulty - (targets.difficulty ?? difficulty));
  return off <= GOOD_ENOUGH && !missesRoutes(targets, routeDifference);
}
