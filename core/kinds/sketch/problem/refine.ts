import { countDifferences, withCells } from '../../../base/grid/grid.ts';
import type { Problem } from '../../../base/search/problem.ts';
import { meritOf } from '../../../scoring/goals.ts';
import { roughness } from '../../../scoring/roughness.ts';
import { broadWallMoves } from '../search/broad-moves.ts';
import { slideCluster } from '../search/group-moves.ts';
import { mapScaleOf } from '../search/map-scale.ts';
import {
  flipTile,
  moveSpecial,
  nudgeSpecial,
  pushFace,
  SPECIAL_MOVES,
  WALL_MOVES,
  type Move,
} from '../search/moves.ts';
import type { SketchConstraints } from './constraints.ts';
import { emphasisOf, likenessMerit, ODD_COST, pilingCost, REPEAT_COST, UNTIDY_COST } from './polish.ts';
import type { SketchSetup } from './setup.ts';

/** Per unit of the map's area, at full tidiness: the cost of departing from what the composer drew. */
const DEPARTURE_COST = 5;
/** In a side view, a coin that is moved breaks its row. */
const SIDE_DEPARTURE_COST = 150;

/** How good a composed map is, once it is loaded in the scorer. */
export function composedFitness(
  setup: SketchSetup,
  constraints: SketchConstraints,
): (cells: Uint8Array) => number {
  const { placement } = constraints;
  const emphasis = emphasisOf(setup);
  // Terrain at a few tiles a side can fall apart into lumps, which the scores do not mind.
  const mindsLumps =
    setup.genre.style === 'terrain' && setup.genre.jump === 0 && !setup.scale && !setup.model;
  return (cells) =>
    emphasis * meritOf(setup.goals, constraints.scores()) +
    likenessMerit(setup, cells) -
    (mindsLumps ? (setup.tidiness * UNTIDY_COST * roughness(setup, cells)) / cells.length / 2 : 0) -
    ODD_COST * placement.oddness() -
    (constraints.isNew(cells) ? 0 : REPEAT_COST);
}

/** The edits that suit a composed map. */
export function refiningMoves(setup: SketchSetup, composed: Uint8Array): Move[] {
  const placing = setup.model ? [nudgeSpecial, moveSpecial] : [slideCluster, slideCluster];
  if (setup.scale)
    return [...broadWallMoves(mapScaleOf(withCells(setup, composed)), setup.rules), ...placing, ...placing];
  if (!setup.isDrawn) return [...WALL_MOVES, flipTile, flipTile, ...SPECIAL_MOVES];
  if (setup.model) return [flipTile, flipTile, pushFace, ...placing];
  return setup.genre.jump > 0 ? [nudgeSpecial] : [pushFace, nudgeSpecial, moveSpecial, ...placing];
}

/** Bringing a composed map nearer to the goals and the rules, while it keeps its looks. */
export function refineProblem(
  setup: SketchSetup,
  constraints: SketchConstraints,
  composed: Uint8Array,
): Problem<Uint8Array> {
  const { tidiness, scale, model } = setup;
  const fitnessOf = composedFitness(setup, constraints);
  // Examples say for themselves how rough a map may be, and broad edits leave no speckles.
  const roughnessOf = (cells: Uint8Array): number =>
    scale || model || tidiness === 0 ? 0 : roughness(setup, cells);
  const departure = model ? 1 : setup.genre.jump > 0 ? SIDE_DEPARTURE_COST : DEPARTURE_COST;
  const usual = roughnessOf(composed);
  constraints.scorer.load(composed);
  const piling = pilingCost(setup, constraints.placement);
  const fitness = (cells: Uint8Array): number => {
    const drawing =
      UNTIDY_COST * Math.max(0, roughnessOf(cells) - usual) + departure * countDifferences(cells, composed);
    return fitnessOf(cells) - (tidiness * drawing) / cells.length - piling();
  };
  const copying = (cells: Uint8Array): number => Number(constraints.isCopy(cells));
  return constraints.problem(composed, refiningMoves(setup, composed), setup, fitness, copying);
}
