import { codeOf, countDifferences, WALL, withCells } from '../../../base/grid/grid.ts';
import { forEachInRect } from '../../../base/grid/shapes.ts';
import type { Method } from '../../../base/job.ts';
import { anneal } from '../../../base/search/anneal.ts';
import type { Problem, SearchContext } from '../../../base/search/problem.ts';
import { twoPopulationGa } from '../../../base/search/two-population.ts';
import { attainment } from '../../../scoring/goals.ts';
import { roughness } from '../../../scoring/roughness.ts';
import { SketchConstraints } from '../problem/constraints.ts';
import { isScenery } from '../problem/count-ranges.ts';
import { doorwaysOf, withTwins } from '../problem/held-tiles.ts';
import {
  likenessMerit,
  likenessWorthOf,
  ODD_COST,
  pilingCost,
  recountCost,
  REPEAT_COST,
  UNTIDY_COST,
} from '../problem/polish.ts';
import { affordable, type SketchSetup } from '../problem/setup.ts';
import { broadWallMoves } from '../search/broad-moves.ts';
import { slideCluster, tilesWith } from '../search/group-moves.ts';
import { put } from '../search/limits.ts';
import { flipTile, makeMove, rectAround, SPECIAL_MOVES, WALL_MOVES, type Move } from '../search/moves.ts';
import { PAPER_SETTINGS, paperOperators } from '../search/paper-operators.ts';
import { faultsOf, placesOf } from '../search/repair-steps.ts';
import { searchBroadly } from './broad-search.ts';
import { NOTICEABLE, type Intent } from './intents.ts';
import { shrunkOf, type Shrunk } from './shrunk.ts';

const EVALUATIONS = 3_000;
/** On a large map: the tile visits that one suggestion may take, and the fewest evaluations. The first must come soon. */
const BUDGETS = { first: { work: 25_000_000, least: 2 }, later: { work: 70_000_000, least: 5 } };
/** Making and shrinking an edit of a huge map takes about as long as this many visits to each of its tiles. */
const SHRINKING_COST = 0.4;
const TEMPERATURES = { startTemperature: 0.05, endTemperature: 0.002 };

const TARGET_WEIGHT = 3.5;
const OTHER_WEIGHT = 0.8;
/** Losing some of another score costs this much more than gaining it earns. */
const LOSS_WEIGHT = 0.8;
const MISSED_TARGET = 1;
/** A close suggestion is the designer's own map already, so likeness counts for less than in a new one. */
const LIKENESS_SHARE = 0.25;
/** Per unit of the map's area, at full closeness. */
const CHANGE_COST = 4;
const REDRAW_COST = 16;
const WALL_SHIFT_COST = 3;
/** On a map with shapes of its own, the cost of moving every special tile. By their area they would move for nothing. */
const RESHUFFLE_COST = 0.3;
/** However many there are, a tile that moves must earn this much. */
const LEAST_MOVE_COST = 0.02;

/** Takes back the changes in a small patch, so that edits that no longer earn their place go away. */
function revertPatch({ start }: SketchSetup): Move {
  return (limits, cells, random) => {
    let index = random.below(cells.length);
    for (let left = cells.length; cells[index] === start[index]; index = (index + 1) % cells.length)
      if (--left === 0) return false;
    forEachInRect(
      limits,
      rectAround(limits, index, random),
      (at) => limits.frozen[at] || put(limits, cells, at, start[at]),
    );
    return true;
  };
}

/**
 * Scenery is drawn in runs that moving single tiles would break up, so close suggestions leave it alone. On a drawn
 * map that works, so are its doors, and a side view's start and goal, which set the way that it is played.
 */
function withFixturesFrozen(setup: SketchSetup): SketchSetup {
  const { genre, start, evaluation, broken } = setup;
  const frozen = setup.frozen.slice();
  for (const { symbol } of genre.tiles.filter(isScenery))
    for (const index of tilesWith(start, codeOf(symbol))) frozen[index] = 1;
  const isUnmended =
    broken.includes('locksMatter') && faultsOf(setup, start, { locksMatter: true }).length > 0;
  if (!(setup.isDrawn || setup.scale) || !evaluation.playable || isUnmended) return { ...setup, frozen };
  for (const index of doorwaysOf(genre, withCells(setup, start))) frozen[index] = 1;
  if (genre.jump > 0) for (const index of placesOf(start, genre.start + genre.goal)) frozen[index] = 1;
  return { ...setup, frozen: withTwins(frozen, setup.twins) };
}

function movesFor(setup: SketchSetup, intent: Intent): Move[] {
  const { scale, rules, evaluation } = setup;
  const walls = scale ? broadWallMoves(scale, rules) : [...WALL_MOVES, flipTile];
  const specials = scale && evaluation.playable ? [slideCluster, slideCluster, slideCluster] : SPECIAL_MOVES;
  return [
    ...(intent === 'Same walls' ? [] : walls),
    ...(intent === 'Only walls' ? [] : specials),
    // Half of a broad edit would be a scratch.
    ...(scale ? [] : [revertPatch(setup), revertPatch(setup)]),
  ];
}

/** Meeting an intent while keeping the other scores, the look and most of the sketch. */
function improvementProblem(
  setup: SketchSetup,
  constraints: SketchConstraints,
  intent: Intent,
  mayRest: boolean,
): Problem<Uint8Array> {
  const { goals, start, closeness, tidiness } = setup;
  const { scorer, placement } = constraints;
  const before = goals.map((goal) => attainment(goal, setup.evaluation.scores[goal.score]));
  const area = start.length;
  // Three quarters stay unless the designer asks to roam. A repair may itself need more than that.
  const allowed = Math.floor(area * Math.max(0.25, 0.5 - closeness / 2));
  const mostChanged = Math.max(
    2,
    allowed,
    countDifferences(start, setup.original) + (setup.twins ? allowed >> 1 : 0),
  );
  const caution = closeness ** 2 * (intent === 'Light touch' ? 4 : intent === 'Bold step' ? 0.25 : 1);
  const recount = recountCost(setup, start);
  scorer.load(start);
  const moveCost = setup.scale
    ? (caution * Math.max(LEAST_MOVE_COST, RESHUFFLE_COST / Math.max(1, scorer.specials))) / 2
    : 0;
  const piling = pilingCost(setup, placement);
  const alike = likenessMerit(setup, start);

  let changed = 0;
  let redrawn = 0;
  const excess = (cells: Uint8Array): number => {
    changed = redrawn = 0;
    for (let i = 0; i < area; i++)
      if (cells[i] !== setup.original[i]) {
        changed++;
        if (cells[i] === WALL || setup.original[i] === WALL) redrawn++;
      }
    return changed > mostChanged ? changed / area : 0;
  };
  const fitness = (cells: Uint8Array): number => {
    const scores = constraints.scores();
    let merit = 0;
    for (let i = 0; i < goals.length; i++) {
      const gain = attainment(goals[i], scores[i]) - before[i];
      const worth = i === intent ? TARGET_WEIGHT : typeof intent === 'number' ? OTHER_WEIGHT : 1.5;
      merit += goals[i].weight * (worth * gain + LOSS_WEIGHT * Math.min(0, gain));
      if (i === intent && gain < NOTICEABLE) merit -= MISSED_TARGET;
    }
    const rougher = redrawn > 0 && !setup.scale ? roughness(setup, cells) - setup.roughness : 0;
    const crowded = placement.crowding() - setup.crowding;
    const wallShift = Math.abs(scorer.counts[WALL] - setup.walls);
    // Tidying earns only a little, or every suggestion would redraw a sketch that is rugged on purpose.
    const drawing =
      caution * (CHANGE_COST * changed + REDRAW_COST * redrawn + WALL_SHIFT_COST * wallShift) +
      tidiness * UNTIDY_COST * (Math.max(rougher, rougher / 16) + Math.max(crowded, crowded / 8));
    const cost = drawing / area + ODD_COST * placement.oddness() + recount(scorer.counts) + piling();
    merit -= moveCost * (changed - redrawn);
    const nearer = likenessMerit(setup, cells) - alike;
    if (intent !== goals.length) merit += nearer * LIKENESS_SHARE;
    else merit += nearer - (nearer < NOTICEABLE * likenessWorthOf(setup) ? MISSED_TARGET : 0);
    return merit - cost - (mayRest || (changed > 0 && constraints.isNew(cells)) ? 0 : REPEAT_COST);
  };
  return constraints.problem(start, movesFor(setup, intent), setup, fitness, excess);
}

/** Edits are made on the huge map itself, at its own scale, and judged on a small copy of it. */
function searchShrunk(
  setup: SketchSetup,
  { setup: small, shrink }: Shrunk,
  { intent, work, isNew }: { intent: Intent; work: number; isNew: (cells: Uint8Array) => boolean },
  context: SearchContext,
): Uint8Array {
  const onCopy = improvementProblem(small, new SketchConstraints(small), intent, true);
  const moves = movesFor(setup, intent);
  const problem: Problem<Uint8Array> = {
    ...onCopy,
    create: () => setup.start.slice(),
    mutate: (cells, random) => makeMove(moves, setup, cells, random),
    judge: (cells) => onCopy.judge(shrink(cells)),
  };
  const evaluations = Math.ceil(work / (small.cost + SHRINKING_COST * setup.start.length));
  return searchBroadly(problem, { evaluations, isNew }, context);
}

export function searchImprovement(
  given: SketchSetup,
  constraints: SketchConstraints,
  { intent, method, isFirst }: { intent: Intent; method: Method; isFirst: boolean },
  context: SearchContext,
): Uint8Array {
  const setup = withFixturesFrozen(given);
  const { work, least } = isFirst ? BUDGETS.first : BUDGETS.later;
  // A small copy says nothing of likeness.
  const shrunk = method === 'default' && intent !== setup.goals.length ? shrunkOf(setup) : null;
  context.checkpoint();
  const isNew = (cells: Uint8Array): boolean => constraints.isNew(cells);
  if (shrunk) return searchShrunk(setup, shrunk, { intent, work, isNew }, context);
  const isBroad = method === 'default' && setup.scale !== null;
  const problem = improvementProblem(setup, constraints, intent, isBroad);
  if (method === 'default') {
    const evaluations = affordable(setup, EVALUATIONS * setup.effort, work, least);
    return isBroad
      ? searchBroadly(problem, { evaluations, isNew }, context)
      : anneal(problem, { evaluations, ...TEMPERATURES }, context).genome;
  }

  const operators = paperOperators(setup);
  let created = 0;
  // The first population is the sketch and mutants of it, so that it holds one feasible map from the start.
  const create: Problem<Uint8Array>['create'] = (random) => {
    const cells = problem.create(random);
    if (created++ > 0) operators.mutate(cells, random);
    return cells;
  };
  const generations = Math.ceil(PAPER_SETTINGS.generations * setup.effort);
  return twoPopulationGa({ ...problem, ...operators, create }, { ...PAPER_SETTINGS, generations }, context)
    .genome;
}
