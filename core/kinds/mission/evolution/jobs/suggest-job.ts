import { UnmetError } from '../../../../base/errors.ts';
import { fingerprint } from '../../../../base/fingerprint.ts';
import { inOrder, type Job, type Task } from '../../../../base/job.ts';
import { deriveSeed, Random } from '../../../../base/random.ts';
import { anneal } from '../../../../base/search/anneal.ts';
import { bestOf, type Judged, type SearchContext } from '../../../../base/search/problem.ts';
import { counted, listed } from '../../../../base/words.ts';
import { differenceOf, type Difference } from '../../difference.ts';
import { positioned } from '../../drawing/layout.ts';
import type { Genome } from '../genome.ts';
import { OBJECTIVE_IDS, OBJECTIVES, PAPER_OBJECTIVES, type Objective } from '../objectives.ts';
import { changesIn, resultOf, type Evolved } from '../result.ts';
import { scoresOf } from '../scorer.ts';
import { Searcher } from '../search.ts';
import { wantedOf, type Wishes } from '../wishes.ts';
import { requestSchema, setupOf, type EvolutionRequest } from './request.ts';

const NOVEL_SUGGESTIONS = 3;
const NOVEL_EVALUATIONS = 12_000;
/** A task that is deleted never comes back, so a search near the mission is kept cool, short and repeated. */
const NEAR = { tries: 6, evaluations: 900, startTemperature: 0.006, endTemperature: 0.001 };
/** What changing every task would cost, where the whole of the objective in question is worth 1. */
const PRICE_OF_CHANGE = 0.55;
const OTHERS_WORTH = 0.4;
/** Less than this does not show in two decimals. */
export const LEAST_GAIN = 0.005;

const NOVEL_WORDS = 'A new mission to your wishes, around what must stay';

export interface MissionSuggestion extends Evolved {
  readonly title: string;
  readonly reason: string;
  /** How much it adds to the objective that it was made for. Null for a novel one. */
  readonly gain: number | null;
  /** It keeps only what must stay. */
  readonly isNew: boolean;
}

/** The five objectives and the optional ones that are wanted, then `null` for each novel suggestion. */
export function purposesOf(wishes: Wishes): (Objective | null)[] {
  const objectives = new Set([...PAPER_OBJECTIVES, ...wantedOf(wishes)]);
  return [...objectives, ...Array.from({ length: NOVEL_SUGGESTIONS }, () => null)];
}

function inWords({ added, removed, changed, addedEdges, removedEdges }: Difference): string {
  const parts = [
    added.length > 0 && `adds ${counted(added.length, 'task')}`,
    removed.length > 0 && `removes ${counted(removed.length, 'task')}`,
    changed.length > 0 && `changes ${counted(changed.length, 'task')}`,
    added.length + removed.length === 0 && addedEdges.length + removedEdges.length > 0 && 'reroutes doors',
  ];
  return listed(parts.filter((part) => part !== false));
}

/** The best small change for one objective. */
function nearby(searcher: Searcher, objective: Objective, context: SearchContext): Judged<Genome> {
  const { setup } = searcher;
  const overall = searcher.fitnessFor();
  const price = PRICE_OF_CHANGE / Math.max(12, Math.min(30, setup.first.genes.length));
  const problem = searcher.problem(
    (scores, genome) =>
      1 + scores[objective] + OTHERS_WORTH * overall(scores) - price * changesIn(setup, genome),
  );
  if (setup.method === 'paper') return searcher.search(problem, 0, context)[0];
  const settings = { ...NEAR, evaluations: setup.isPlain ? NEAR.evaluations : NEAR.evaluations / 2 };
  return bestOf(Array.from({ length: NEAR.tries }, () => anneal(problem, settings, context)));
}

/** Gives a suggestion, or says why there is none. */
const suggestTask: Task<EvolutionRequest & { objective: Objective | null }, MissionSuggestion | string> = {
  name: 'mission.suggest',
  run({ objective, ...request }, { checkpoint }) {
    const setup = setupOf(request);
    const searcher = new Searcher(setup, OBJECTIVE_IDS);
    const context = { random: new Random(request.seed), checkpoint };
    const before = scoresOf(setup.source, setup.wishes);
    const offer = (result: Evolved, words?: string): MissionSuggestion => {
      const placed = { ...result, isNew: words === undefined, mission: positioned(result.mission) };
      if (!objective) return { ...placed, title: 'Something new', gain: null, reason: `${NOVEL_WORDS}.` };
      const { name } = OBJECTIVES[objective];
      const from = before[objective];
      const to = result.scores[objective];
      const was = from.toFixed(2);
      const is = to.toFixed(2);
      const effect = was === is ? `stays at ${is}` : `${was} → ${is}`;
      return {
        ...placed,
        title: name,
        gain: to - from,
        reason: `${name} ${effect}. ${words ?? NOVEL_WORDS}.`,
      };
    };

    const near = objective && nearby(searcher, objective, context);
    const small = near?.distance === 0 && resultOf(setup, near.genome, false);
    if (objective && small && small.scores[objective] >= before[objective] + LEAST_GAIN)
      return offer(small, `It ${inWords(differenceOf(setup.source, small.mission))}`);

    // Where no small change helps, a new mission that leans on the objective is more use than none.
    const { weights } = setup.wishes;
    const total = Object.values(weights).reduce((sum, weight) => sum + weight, 0);
    const aim = searcher.fitnessFor(objective ? { ...weights, [objective]: total } : weights);
    const [{ genome, distance }] = searcher.search(
      searcher.problem(aim, searcher.freshStart(context)),
      NOVEL_EVALUATIONS,
      context,
    );
    return distance > 0 ? searcher.failure(genome).message : offer(resultOf(setup, genome, true));
  },
};

export const suggestJob: Job<typeof requestSchema, MissionSuggestion> = {
  input: requestSchema,
  tasks: [suggestTask],
  async run(request, { run, emit, progress }) {
    // Conflicts are named before any search starts.
    setupOf(request);
    const purposes = purposesOf(request.wishes);
    const pending = purposes.map((objective, at) =>
      run(suggestTask, { ...request, objective, seed: deriveSeed(request.seed, at) }),
    );
    const seen = new Set<string>();
    let excuse = '';
    await inOrder(pending, (outcome, at) => {
      progress(at + 1, purposes.length);
      if (typeof outcome === 'string') return void (excuse = outcome);
      const print = fingerprint([outcome.mission.nodes, outcome.mission.edges]);
      if (!seen.has(print)) emit(outcome);
      seen.add(print);
    });
    if (seen.size === 0 && excuse) throw new UnmetError(excuse);
  },
};
