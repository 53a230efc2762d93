import { UnmetError } from '../../../base/errors.ts';
import { codeOf, copyGrid, countCells, fromRows, WALL, type Grid } from '../../../base/grid/grid.ts';
import { makeSymmetric, symmetryFits, twinLinks } from '../../../base/grid/symmetry.ts';
import { turnOf } from '../../../base/grid/turning.ts';
import { Random } from '../../../base/random.ts';
import type { Genre } from '../../../model/genre.ts';
import { headingsOf } from '../../../play/movement.ts';
import { costWithCounts, evaluate, scorerFor, tileCounts } from '../../../scoring/evaluate.ts';
import { goalsFor, isMeasureSteered, isSteered } from '../../../scoring/goals.ts';
import { likenessOf, mannerOf } from '../../../scoring/likeness.ts';
import { tableOf, type LoadedMap } from '../../../scoring/loaded-map.ts';
import { PlacementCosts } from '../../../scoring/placement-costs.ts';
import { roughness } from '../../../scoring/roughness.ts';
import { brokenRules } from '../../../scoring/rules/broken-rules.ts';
import { ruleConflict } from '../../../scoring/rules/conflicts.ts';
import { checkCounts, inFamilies, planCounts } from '../search/count-plan.ts';
import { tilesWith } from '../search/group-moves.ts';
import { repairCounts } from '../search/limits.ts';
import { mapScaleOf } from '../search/map-scale.ts';
import { repairRules } from '../search/repair-rules.ts';
import type { RuledLimits } from '../search/repair-steps.ts';
import { dugOut } from '../search/repair.ts';
import { genreOf, steeringOf, type Sketch } from '../sketch.ts';
import { likenessGoalOf } from '../steering.ts';
import { topDownComposer } from '../top-down/composer.ts';
import { countRanges, type AskedCounts } from './count-ranges.ts';
import {
  doorwaysOf,
  hasLockedCross,
  heldTiles,
  outerWallOf,
  outsideOf,
  sealedFloorOf,
  withTwins,
} from './held-tiles.ts';
import { leaningOf, weightFactor } from './leaning.ts';
import { isLarge, rulesFor, type DesignOptions, type SetupOptions, type SketchSetup } from './setup.ts';
import { refuseShutAway } from './shut-away.ts';

/** Up to this evaluation cost a search gets its full budget. Beyond it, the budget shrinks. */
const FULL_EFFORT_COST = 8_000;
const LEAST_EFFORT = 0.01;
const MAX_SEARCH_COST = 2 ** 26;
/** A map that is laid out room by room is only scored, and not searched. */
const MAX_LAYOUT_COST = 2 ** 28;
/** From this area up, a drawn map has shapes of its own for edits to match. */
const SHAPED_AREA = 30 * 30;

function refuseUnfit(sketch: Sketch, grid: Grid, cost: number, most: number): void {
  if (!symmetryFits(grid, steeringOf(sketch).symmetry))
    throw new UnmetError(
      `A quarter turn needs a square map, and this one is ${grid.width} × ${grid.height}.`,
    );
  if (cost > most)
    throw new UnmetError(
      'This map is too large, for its number of special tiles, to search. Try a smaller map.',
    );
}

function costOf(genre: Genre, grid: Grid, asked: AskedCounts | undefined): number {
  const counts = tileCounts(genre, grid);
  return Math.max(
    costWithCounts(genre, grid.cells.length, (symbol) => counts[symbol] ?? 0),
    costWithCounts(genre, grid.cells.length, (symbol) => asked?.get(symbol)?.[0] ?? 0),
  );
}

/** What may change, and the sketch with its symmetry. */
function limitsOf(
  sketch: Sketch,
  original: Grid,
  options: SetupOptions,
  checkpoint: () => void,
): { limits: RuledLimits; start: Grid } {
  const genre = genreOf(sketch);
  const { symmetry } = steeringOf(sketch);
  const rules = rulesFor(sketch, options);
  const twins = symmetry === 'none' ? undefined : twinLinks(original, symmetry, checkpoint);
  const held = heldTiles(sketch, options.within, twins);
  for (const symbol of rules.keep ?? '')
    for (const index of tilesWith(original.cells, codeOf(symbol))) held[index] = 1;
  const turn = turnOf(original, symmetry, headingsOf(genre));
  const start = copyGrid(original);
  if (twins) makeSymmetric(start.cells, twins, held, turn);
  checkpoint();
  /** A tile that turns has its counterparts once the sketch is symmetric. */
  const countOf = (code: number): number => {
    const family = turn?.counterparts.get(code);
    return family
      ? Math.max(...family.map((kin) => countCells(start.cells, kin)))
      : tilesWith(original.cells, code).length;
  };
  const ranges = countRanges(sketch, { asked: options.counts, rules, twinned: twins !== undefined }, countOf);
  const counts = turn ? inFamilies(genre, ranges, turn) : ranges;
  const conflict = ruleConflict(genre, rules, original, (symbol) => {
    const { least = 0, most = 0 } = counts.find(({ code }) => code === codeOf(symbol)) ?? {};
    return [least, most];
  });
  if (conflict) throw new UnmetError(conflict);
  const standing =
    genre.jump > 0 ? tableOf(genre.tiles.flatMap((tile) => (tile.stands ? [tile.symbol] : []))) : undefined;
  const { width, height } = original;
  const limits = {
    genre,
    rules,
    width,
    height,
    frozen: withTwins(held, twins),
    counts,
    twins,
    turn,
    standing,
  };
  checkpoint();
  refuseShutAway(genre, original, limits.frozen);

  if (twins || options.counts) checkCounts(genre, limits, start.cells, symmetry);
  checkpoint();
  if (twins && !options.counts) {
    const plan = planCounts(limits, start.cells, ({ code }) => countOf(code));
    if ('counts' in plan) repairCounts({ ...limits, ...plan }, start.cells, new Random(0));
  }
  return { limits, start };
}

function modelOf(sketch: Sketch, original: Grid, { examples = [] }: DesignOptions): SketchSetup['model'] {
  const goal = likenessGoalOf(steeringOf(sketch));
  const grids = examples.map(fromRows);
  if (grids.length === 0 || !isSteered(goal)) return null;
  const manner = mannerOf(grids);
  return { examples: grids, manner, goal, likeness: likenessOf(manner, original) };
}

/** Throws an `UnmetError` that names whatever no search could get round. */
export function setupFor(
  sketch: Sketch,
  options: SetupOptions = {},
  checkpoint = (): void => undefined,
): SketchSetup {
  const genre = genreOf(sketch);
  const original = fromRows(sketch.rows);
  const { closeness, tidiness, symmetry, goals } = steeringOf(sketch);
  const isDrawn = options.drawn ?? false;
  const isBlank = options.counts !== undefined;
  checkpoint();
  const cost = costOf(genre, original, options.counts);
  const isLaidOut = isDrawn && isBlank && topDownComposer.suits(genre);
  refuseUnfit(sketch, original, cost, isLaidOut ? MAX_LAYOUT_COST : MAX_SEARCH_COST);
  checkpoint();
  const { limits, start } = limitsOf(sketch, original, options, checkpoint);
  const freeze = (tiles: readonly number[]): void => {
    for (const index of tiles) limits.frozen[index] = 1;
  };

  checkpoint();
  const evaluation = evaluate(genre, original, checkpoint, (at) =>
    isMeasureSteered(goalsFor(genre, goals), at),
  );
  // On a huge map the first search goes on from these floods, if it runs on this thread.
  if (isLarge(original)) scorerFor(genre, original).keep();
  checkpoint();
  const broken = isBlank ? [] : brokenRules(genre, original, limits.rules).map(({ rule }) => rule);
  checkpoint();
  const isWhole = (map: LoadedMap): boolean => map.joined() === map.passable;
  if (!evaluation.playable || (limits.twins && !isWhole(scorerFor(genre, start))))
    start.cells.set(dugOut(genre, start, limits));
  freeze(outerWallOf(start));
  checkpoint();
  let sealed = sealedFloorOf(genre, start);
  const isShaped =
    isLarge(start) || sketch.link !== undefined || (isDrawn && start.cells.length >= SHAPED_AREA);
  if (!isBlank && (isDrawn || isShaped)) freeze(outsideOf(start, sealed));
  if (sketch.link && evaluation.playable && !broken.includes('locksMatter')) freeze(doorwaysOf(genre, start));
  limits.frozen.set(withTwins(limits.frozen, limits.twins));
  if (broken.length > 0 || (limits.twins && !isBlank)) {
    repairRules(limits, start.cells, { random: new Random(0), checkpoint });
    sealed = sealedFloorOf(genre, start);
  }
  checkpoint();

  if (limits.frozen.includes(1) && hasLockedCross(start, limits.frozen))
    throw new UnmetError(
      'The locked tiles draw a hooked cross round the middle of the map. Unlock some of them.',
    );

  const leaning = leaningOf(sketch);
  const scale = isShaped && genre.jump === 0 ? mapScaleOf(start) : null;
  return {
    ...limits,
    goals: goalsFor(genre, goals).map((goal) => ({
      ...goal,
      weight: goal.weight * weightFactor(leaning.get(goal.score)),
    })),
    hasOwnGoals: goals.length > 0,
    demand: sketch.playGoals?.difficulty,
    closeness,
    tidiness,
    symmetry,
    isDrawn,
    scale,
    model: modelOf(sketch, original, options),
    undrawable: sketch.link?.undrawable,
    original: original.cells,
    evaluation,
    broken,
    start: start.cells,
    sealed: Int32Array.from(sealed),
    roughness: scale ? 0 : roughness(start, start.cells),
    crowding: new PlacementCosts(genre, scorerFor(genre, start)).crowding(),
    walls: scorerFor(genre, start).counts[WALL],
    cost,
    effort: Math.max(LEAST_EFFORT, Math.min(1, (FULL_EFFORT_COST / cost) ** 0.75)),
  };
}
