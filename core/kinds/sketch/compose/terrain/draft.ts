import { countCells } from '../../../../base/grid/grid.ts';
import type { Random } from '../../../../base/random.ts';
import type { CompositionRequest } from '../../search/composer.ts';
import { tilesToPlace } from '../../search/placed-tiles.ts';
import { addBody } from './body.ts';
import { addCrossings } from './crossings.ts';
import { evenOut } from './fairness.ts';
import { faultsOf } from './faults.ts';
import { openHomes } from './gates.ts';
import { unitOf, type Manner } from './ground/frame.ts';
import { Land } from './ground/land.ts';
import { sidesFor } from './ground/sides.ts';
import { inventStyle, within } from './ground/style.ts';
import { ORNATE_FROM, planPlots, type Home } from './homes.ts';
import type { Idea } from './ideas/idea.ts';
import { fillFields } from './infill.ts';
import { areShutIn, fillUnreached, hasFlank } from './routes.ts';
import { Surveyor } from './surveyor.ts';
import { fillCracks, fillDeadEnds, obeyRules, sweep } from './tidying.ts';

/** A larger map is drawn at this size, and scaled up. */
const LARGEST_LAND = 240;
const WALL_SHARES = { least: 0.14, usual: 0.28, most: 0.57 };
/** In faults: what a whole point of imbalance costs. */
const UNFAIRNESS_COST = 3;

export interface Draft {
  readonly land: Land;
  readonly homes: readonly Home[];
  readonly faults: number;
}

/** The size, the sides and the style of a land. Null if the designer's symmetry cannot give each side as many bases. */
export function inventManner(
  request: CompositionRequest,
  { ruledShare }: Idea,
  random: Random,
): Manner | null {
  const { width, height, symmetry, wallShare } = request;
  const bases = tilesToPlace(request).homes.length;
  const sides = sidesFor(request, symmetry, bases, random);
  if (symmetry !== 'none' && bases % sides.count !== 0) return null;
  const scale = Math.min(1, LARGEST_LAND / Math.sqrt(width * height));
  const size = { width: Math.round(width * scale), height: Math.round(height * scale) };
  // Slivers are no part of any terrain, whatever the rules say.
  const least = (rule = 1): number => Math.max(2, Math.ceil(scale * rule));
  const rules = { width: least(request.rules.width), thickness: least(request.rules.thickness) };
  const heaviness = wallShare ? Math.min(1.7, wallShare / WALL_SHARES.usual) : within(random, 0.7, 1.4);
  const isExact = symmetry !== 'none';
  const style = inventStyle({ unit: unitOf(size), sides, rules, isExact, heaviness, ruledShare }, random);
  return { size, sides, style };
}

/** Paints one idea, fills its widest fields, and cuts the ways across. Null if it cannot be played. */
export function draftOf(
  request: CompositionRequest,
  idea: Idea,
  manner: Manner,
  random: Random,
): Draft | null {
  const land = new Land(manner, random, request.checkpoint);
  const { rock, sides } = land;
  const plots = planPlots(land, Math.max(1, Math.floor(tilesToPlace(request).homes.length / sides.count)));
  idea.draw(land, plots);
  if (idea.mostUnit === undefined) fillFields(land);
  land.even(rock);
  const cracks = fillCracks(land);

  const surveyor = new Surveyor(land);
  const homes = openHomes(land, plots, surveyor);
  if (!homes) return null;
  addCrossings(land, surveyor);
  addBody(land);
  if (land.unit >= ORNATE_FROM && !land.style.isRuled) fillDeadEnds(land);
  sweep(land);
  land.even(rock);
  if (!fillUnreached(land, homes)) return null;
  const share = 1 - countCells(rock, 0) / rock.length;
  if (share < WALL_SHARES.least || share > WALL_SHARES.most) return null;
  obeyRules(land, request.genre);
  if (!fillUnreached(land, homes) || !areShutIn(land, homes) || !hasFlank(land, homes)) return null;

  const even = evenOut(land, homes, 1);

  return {
    land,
    homes: even.homes,
    faults: faultsOf(land, homes, cracks) + UNFAIRNESS_COST * (1 - even.balance),
  };
}
