import { z } from 'zod';
import { InputError, UnmetError } from '../../../base/errors.ts';
import { fromRows, withCells } from '../../../base/grid/grid.ts';
import { inOrder, seedSchema, type Job, type Task } from '../../../base/job.ts';
import { deriveSeed, Random } from '../../../base/random.ts';
import { mapElites, offer, type Elites } from '../../../base/search/map-elites.ts';
import type { Judged, Problem } from '../../../base/search/problem.ts';
import { meritOf } from '../../../scoring/goals.ts';
import { mannerOf, type Manner } from '../../../scoring/likeness.ts';
import { roughness } from '../../../scoring/roughness.ts';
import { composeOne, composersFor } from '../compose/compose.ts';
import { candidateMakerFor, copyCandidate, type SketchCandidate } from '../problem/candidates.ts';
import { SketchConstraints } from '../problem/constraints.ts';
import { emphasisOf, likenessMerit, ODD_COST, UNTIDY_COST } from '../problem/polish.ts';
import { foundMap, meritShareOf, type FoundMap } from '../problem/results.ts';
import { designShape, setupTask, withinSchema } from '../problem/setup-task.ts';
import { affordable, isComposed, isLarge, type SketchSetup } from '../problem/setup.ts';
import { broadWallMoves } from '../search/broad-moves.ts';
import { slideCluster } from '../search/group-moves.ts';
import { makeMove, moveSpecial, nudgeSpecial, WALL_MOVES } from '../search/moves.ts';
import { sketchSchema } from '../sketch.ts';
import { bandOf, traitsOf } from './traits.ts';

export const ATLAS_COLUMNS = 6;
export const ATLAS_ROWS = 5;
/** Each round is this many tasks, whatever the number of threads. */
const TASKS = 4;
const EVALUATIONS = 2_000;
/** On a large map: the tile visits that one task may take. */
const WORK = 8_000_000;
/** How many edits follow each other from one map: of single tiles, and broad ones. */
const LINE_LENGTH = 60;
const BROAD_LINE_LENGTH = 10;
/** After this many rounds without a map that keeps the rules, the nearest maps are sought instead. */
const STRICT_ROUNDS = 3;
/** One tile less at fault is worth more than any score. */
const FAULT_COST = 1_000;
const COMPOSED_SHARE = 0.6;
/** By tile. Maps gain nothing by being smoother than this, or every cell would fill with the same plain shapes. */
const USUAL_ROUGHNESS = 0.08;
const MOVES = [
  ...WALL_MOVES,
  nudgeSpecial,
  nudgeSpecial,
  nudgeSpecial,
  nudgeSpecial,
  moveSpecial,
  moveSpecial,
];

const inputSchema = z.object({
  sketch: sketchSchema,
  /** The ids of the traits that run across and up. */
  traits: z.tuple([z.string(), z.string()]),
  within: withinSchema,
  /** The budget. Each round starts from the best maps of the one before. */
  rounds: z.int().min(1).max(1_000).default(10),
  seed: seedSchema,
  ...designShape,
});

export interface AtlasCell extends FoundMap {
  /** Row by row from the lowest values. */
  readonly cell: number;
  /** How well it meets the goals, from 0 to 1. */
  readonly merit: number;
  readonly traits: [number, number];
}

interface AtlasRound {
  readonly setup: SketchSetup;
  readonly traits: readonly string[];
  readonly manner?: Manner;
  /** Whether maps that break design rules count too, because none was found that keeps them. */
  readonly isLenient: boolean;
  readonly known: Elites<SketchCandidate>;
  readonly round: number;
  readonly seed: number;
}

const exploreTask: Task<AtlasRound, { elite: Judged<SketchCandidate>; shown: AtlasCell }[]> = {
  name: 'sketch.atlas',
  run({ setup, traits: ids, manner, isLenient, known, round, seed }, { checkpoint }) {
    const { genre, goals, start } = setup;
    const all = traitsOf(genre, setup, manner);
    const [across, up] = ids.map((id) => {
      const trait = all.find((one) => one.id === id);
      if (trait) return trait;
      throw new InputError(`The ${genre.name} genre has no trait "${id}".`);
    });
    const constraints = new SketchConstraints(setup, { watched: ids, checkpoint });
    const { scorer, placement } = constraints;
    const maker = candidateMakerFor(setup);
    const emphasis = emphasisOf(setup);
    const random = new Random(seed);
    const context = { random, checkpoint };
    const composers = isComposed(setup) || isLarge(setup) ? composersFor(setup) : [];
    const moves = setup.scale
      ? [...broadWallMoves(setup.scale, setup.rules), slideCluster, slideCluster]
      : MOVES;
    const draw = (): SketchCandidate => {
      const wallShare = 0.06 + 0.6 * random.next();
      // On a small map, plain layouts reach the corners of the atlas that no composer goes to.
      const composes = composers.length > 0 && (setup.scale !== null || random.chance(COMPOSED_SHARE));
      const cells = composes && composeOne(setup, random.pick(composers), context, wallShare);
      return cells ? { cells, symmetry: setup.symmetry } : maker.draw(wallShare, context);
    };
    let created = 0;
    const problem: Problem<SketchCandidate> = {
      create: () => (round === 0 && created++ === 0 ? { cells: start, symmetry: setup.symmetry } : draw()),
      copy: copyCandidate,
      mutate: ({ cells, symmetry }) => makeMove(moves, maker.limitsFor(symmetry), cells, random),
      adopt: () => scorer.keep(),
      judge({ cells }) {
        const distance = constraints.distance(cells);
        if (isLenient ? !constraints.isShowable(distance) : distance > 0) return { distance, fitness: 0 };
        const rough = setup.scale ? 0 : Math.max(0, roughness(setup, cells) - USUAL_ROUGHNESS * cells.length);
        const untidiness = (setup.tidiness * UNTIDY_COST * (rough + placement.crowding())) / cells.length;
        const merit = emphasis * meritOf(goals, scorer.score()) + likenessMerit(setup, cells);
        const cost = untidiness + ODD_COST * placement.oddness() + FAULT_COST * distance;
        return { distance: 0, fitness: merit - cost };
      },
    };
    const valuesOf = ({ cells }: SketchCandidate): [number, number] => {
      const grid = withCells(setup, cells);
      return [across.measure(grid, scorer), up.measure(grid, scorer)];
    };
    const cellOf = (candidate: SketchCandidate): number => {
      const [x, y] = valuesOf(candidate);
      return bandOf(up, y, ATLAS_ROWS) * ATLAS_COLUMNS + bandOf(across, x, ATLAS_COLUMNS);
    };
    const settings = {
      evaluations: affordable(setup, EVALUATIONS * setup.effort, WORK, 1),
      freshRate: round < 3 ? 0.8 : 0.2,
      lineLength: setup.scale ? BROAD_LINE_LENGTH : LINE_LENGTH,
      tolerance: 0.01,
      cellOf,
    };
    return [...mapElites(problem, known, settings, context)].flatMap(([cell, elite]) => {
      const { cells } = elite.genome;
      const breaks = constraints.breaks(cells);
      if (!breaks) return [];
      const found = foundMap(setup, cells, breaks, checkpoint);
      scorer.load(cells);
      return [
        {
          elite,
          shown: { ...found, cell, merit: meritShareOf(setup, found), traits: valuesOf(elite.genome) },
        },
      ];
    });
  },
};

/** Each result holds the cells that one round filled or bettered. */
export const atlasJob: Job<typeof inputSchema, AtlasCell[]> = {
  input: inputSchema,
  tasks: [setupTask, exploreTask],
  async run({ sketch, traits, rounds, seed, ...options }, context) {
    const setup = await context.run(setupTask, { sketch, ...options });
    const manner = options.examples?.length ? mannerOf(options.examples.map(fromRows)) : undefined;
    const elites: Elites<SketchCandidate> = new Map();
    let fewestBreaks = Infinity;
    const explore = async (round: number, isLenient: boolean): Promise<void> => {
      const request = { setup, traits, manner, isLenient, known: new Map(elites), round };
      const tasks = Array.from({ length: TASKS }, (_, task) =>
        context.run(exploreTask, { ...request, seed: deriveSeed(seed, round, task) }),
      );
      await inOrder(tasks, (found, task) => {
        fewestBreaks = Math.min(fewestBreaks, ...found.map(({ shown }) => shown.breaks.length));
        const better = found.filter(
          ({ elite, shown }) => shown.breaks.length === fewestBreaks && offer(elites, shown.cell, elite),
        );
        if (better.length > 0) context.emit(better.map(({ shown }) => shown));
        context.progress(round * TASKS + task + 1, rounds * TASKS);
      });
    };
    let isLenient = false;
    for (let round = 0; round < rounds; round++) {
      await explore(round, isLenient);
      if (elites.size === 0 && round + 1 === Math.min(rounds, STRICT_ROUNDS))
        await explore(round, (isLenient = true));
    }
    if (elites.size === 0)
      throw new UnmetError('No playable map was found. Unlock some tiles, or mend the sketch first.');
  },
};
