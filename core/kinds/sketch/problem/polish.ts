import { codeOf, countCells, WALL, withCells } from '../../../base/grid/grid.ts';
import type { Problem } from '../../../base/search/problem.ts';
import { attainment, fullMerit, meritOf } from '../../../scoring/goals.ts';
import { likenessOf } from '../../../scoring/likeness.ts';
import type { PlacementCosts } from '../../../scoring/placement-costs.ts';
import { roughness } from '../../../scoring/roughness.ts';
import type { Limits } from '../search/limits.ts';
import { moveSpecial, nudgeSpecial, pushFace, runLine, SPECIAL_MOVES } from '../search/moves.ts';
import type { SketchConstraints } from './constraints.ts';
import type { SketchSetup } from './setup.ts';

const PLACING = [...SPECIAL_MOVES, nudgeSpecial, moveSpecial];
/** At full tidiness. The first three are per unit of the map's area, so that they weigh alike at any size. */
export const UNTIDY_COST = 24;
const REDRAW_COST = 14;
const WALL_SHIFT_COST = 5;
export const ODD_COST = 0.06;
const SHORTFALL_COST = 5;
const RECOUNT_COST = 2.5;
export const REPEAT_COST = 10;
/** Likeness varies far less than the sum of six scores does, so it counts this many times. */
const LIKENESS_WORTH = 12;
/** A gap of this share of the map's shorter side, or this many tiles, is never piling. */
const AMPLE_GAP_SHARE = 0.1;
const LEAST_AMPLE_GAP = 3;

/** Costs are set against six goals of weight 1. This scales the merit of any other goals to match. */
export function emphasisOf({ goals }: SketchSetup): number {
  return 6 / (fullMerit(goals) || 6);
}

/** What meeting the goal of likeness in full would add to a map's fitness. */
export function likenessWorthOf({ model }: SketchSetup): number {
  return LIKENESS_WORTH * (model?.goal.weight ?? 0);
}

/** What likeness to the examples adds to a map's fitness. */
export function likenessMerit(setup: SketchSetup, cells: Uint8Array): number {
  if (!setup.model) return 0;
  const { goal, manner } = setup.model;
  return likenessWorthOf(setup) * attainment(goal, likenessOf(manner, withCells(setup, cells)));
}

/**
 * The cost of placing tiles nearer to a base or start than the loaded map does now. Scores reward that without limit,
 * and would pile everything on the bases.
 */
export function pilingCost(setup: SketchSetup, placement: PlacementCosts): () => number {
  if (!setup.isDrawn && (!setup.scale || setup.tidiness === 0)) return () => 0;
  const ample = Math.max(LEAST_AMPLE_GAP, AMPLE_GAP_SHARE * Math.min(setup.width, setup.height));
  const allowed = Math.min(ample, placement.homeGap());
  return () => (placement.homeGap() < allowed ? REPEAT_COST / 2 : 0);
}

/** The cost of holding other numbers of special tiles than `model`. Fewer tiles score more easily, but play worse. */
export function recountCost({ counts: ranges }: Limits, model: Uint8Array): (counts: Int32Array) => number {
  const wanted = ranges.map(({ code }) => countCells(model, code));
  return (counts) => {
    let cost = 0;
    for (let i = 0; i < wanted.length; i++)
      cost += Math.abs(counts[ranges[i].code] - wanted[i]) / (wanted[i] + 2);
    return RECOUNT_COST * cost;
  };
}

/** A new side view runs from left to right: this is the cost of the width that its start and goal leave unused. */
function shortfall({ genre, width }: SketchSetup, cells: Uint8Array): number {
  if (genre.jump === 0) return 0;
  const start = cells.indexOf(codeOf(genre.start));
  const goal = cells.indexOf(codeOf(genre.goal));
  return start < 0 || goal < 0
    ? 0
    : SHORTFALL_COST * Math.max(0, 0.85 - ((goal % width) - (start % width)) / width);
}

/** Making a candidate play well: its special tiles find good places, and its walls change only where it pays. */
export function polishProblem(
  setup: SketchSetup,
  constraints: SketchConstraints,
  candidate: Uint8Array,
  limits: Limits,
): Problem<Uint8Array> {
  const { scorer, placement } = constraints;
  const walls = countCells(candidate, WALL);
  const recount = recountCost(setup, candidate);
  const emphasis = emphasisOf(setup);
  const drawn = roughness(setup, candidate);
  const { style, jump } = setup.genre;
  // Moving the walls of rooms and platforms only blurs them.
  const moves = style === 'rooms' || jump > 0 ? PLACING : [...PLACING, pushFace, runLine];
  return constraints.problem(candidate, moves, limits, (cells) => {
    let redrawn = 0;
    for (let i = 0; i < cells.length; i++) if ((cells[i] === WALL) !== (candidate[i] === WALL)) redrawn++;
    const rougher = Math.max(0, roughness(setup, cells) - drawn);
    const drawing =
      UNTIDY_COST * (rougher + placement.crowding()) +
      REDRAW_COST * redrawn +
      WALL_SHIFT_COST * Math.abs(scorer.counts[WALL] - walls);
    const cost =
      (setup.tidiness * drawing) / cells.length + ODD_COST * placement.oddness() + recount(scorer.counts);
    return (
      emphasis * meritOf(setup.goals, constraints.scores()) +
      likenessMerit(setup, cells) -
      cost -
      shortfall(setup, cells) -
      (constraints.isNew(cells) ? 0 : REPEAT_COST)
    );
  });
}
