import { z } from 'zod';
import { InputError, UnmetError } from '../../../base/errors.ts';
import { toRows, withCells } from '../../../base/grid/grid.ts';
import { inOrder, seedSchema, type Job, type Task } from '../../../base/job.ts';
import { deriveSeed, Random } from '../../../base/random.ts';
import { mapElites, offer, type Elites } from '../../../base/search/map-elites.ts';
import type { Judged, Problem } from '../../../base/search/problem.ts';
import { evaluate, type Scores } from '../../../scoring/evaluate.ts';
import { meritOf, shareMet } from '../../../scoring/goals.ts';
import { roughness } from '../../../scoring/roughness.ts';
import { briefTask, withinSchema } from '../search/brief-task.ts';
import type { Brief } from '../search/brief.ts';
import { copyDraft, drafterFor, type Draft } from '../search/drafts.ts';
import { makeMove, moveSpecial, nudgeSpecial, WALL_MOVES } from '../search/moves.ts';
import { emphasisOf, ODD_COST, UNTIDY_COST } from '../search/polish.ts';
import { Referee } from '../search/referee.ts';
import { sketchSchema } from '../sketch.ts';
import { bandOf, traitsOf } from './traits.ts';

export const ATLAS_COLUMNS = 6;
export const ATLAS_ROWS = 5;
/** Each round is this many tasks, whatever the number of threads. */
const TASKS = 4;
const EVALUATIONS = 2_000;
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
});

export interface AtlasCell {
  /** Row by row from the lowest values. */
  readonly cell: number;
  readonly rows: string[];
  readonly scores: Scores;
  /** How well it meets the goals, from 0 to 1. */
  readonly merit: number;
  readonly traits: [number, number];
}

interface Order {
  readonly brief: Brief;
  readonly traits: readonly string[];
  readonly known: Elites<Draft>;
  readonly round: number;
  readonly seed: number;
}

const exploreTask: Task<Order, { elite: Judged<Draft>; shown: AtlasCell }[]> = {
  name: 'sketch.atlas',
  run({ brief, traits: ids, known, round, seed }, { checkpoint }) {
    const { genre, goals, start } = brief;
    const all = traitsOf(genre, brief);
    const [across, up] = ids.map((id) => {
      const trait = all.find((one) => one.id === id);
      if (trait) return trait;
      throw new InputError(`The ${genre.name} genre has no trait "${id}".`);
    });
    const referee = new Referee(brief, [], ids);
    const { scorer, looks } = referee;
    const drafter = drafterFor(brief);
    const emphasis = emphasisOf(brief);
    const random = new Random(seed);
    let created = 0;
    const problem: Problem<Draft> = {
      create: () =>
        round === 0 && created++ === 0
          ? { cells: start, symmetry: brief.symmetry }
          : drafter.draw(0.06 + 0.6 * random.next(), random),
      copy: copyDraft,
      mutate: ({ cells, symmetry }) => makeMove(MOVES, drafter.limitsFor(symmetry), cells, random),
      adopt: () => scorer.keep(),
      judge({ cells }) {
        const distance = referee.distance(cells);
        if (distance > 0) return { distance, fitness: 0 };
        const untidiness =
          (brief.tidiness *
            UNTIDY_COST *
            (Math.max(0, roughness(brief, cells) - USUAL_ROUGHNESS * cells.length) + looks.crowding())) /
          cells.length;
        return {
          distance,
          fitness: emphasis * meritOf(goals, scorer.score()) - untidiness - ODD_COST * looks.oddness(),
        };
      },
    };
    const valuesOf = ({ cells }: Draft): [number, number] => {
      const grid = withCells(brief, cells);
      return [across.measure(grid, scorer), up.measure(grid, scorer)];
    };
    const cellOf = (draft: Draft): number => {
      const [x, y] = valuesOf(draft);
      return bandOf(up, y, ATLAS_ROWS) * ATLAS_COLUMNS + bandOf(across, x, ATLAS_COLUMNS);
    };
    const settings = {
      evaluations: Math.ceil(EVALUATIONS * brief.effort),
      freshRate: round < 3 ? 0.8 : 0.2,
      lineLength: 60,
      tolerance: 0.01,
      cellOf,
    };
    return [...mapElites(problem, known, settings, { random, checkpoint })].map(([cell, elite]) => {
      const grid = withCells(brief, elite.genome.cells);
      const { scores } = evaluate(genre, grid);
      scorer.load(grid.cells);
      const merit = shareMet(goals, scores);
      return { elite, shown: { cell, rows: toRows(grid), scores, merit, traits: valuesOf(elite.genome) } };
    });
  },
};

/** Each result holds the cells that one round filled or bettered. */
export const atlasJob: Job<typeof inputSchema, AtlasCell[]> = {
  input: inputSchema,
  tasks: [briefTask, exploreTask],
  async run({ sketch, traits, within, rounds, seed }, context) {
    const brief = await context.run(briefTask, { sketch, within });
    const elites: Elites<Draft> = new Map();
    for (let round = 0; round < rounds; round++) {
      const known = new Map(elites);
      const tasks = Array.from({ length: TASKS }, (_, task) =>
        context.run(exploreTask, { brief, traits, known, round, seed: deriveSeed(seed, round, task) }),
      );
      await inOrder(tasks, (found, task) => {
        const better = found.filter(({ elite, shown }) => offer(elites, shown.cell, elite));
        if (better.length > 0) context.emit(better.map(({ shown }) => shown));
        context.progress(round * TASKS + task + 1, rounds * TASKS);
      });
    }
    if (elites.size === 0)
      throw new UnmetError('No playable map was found. Unlock some tiles, or mend the sketch first.');
  },
};
