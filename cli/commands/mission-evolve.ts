import { InvalidArgumentError, Option, type Command } from 'commander';
import { messageOf } from '../../core/base/errors.ts';
import { counted } from '../../core/base/words.ts';
import { reportOn } from '../../core/kinds/mission/analysis/report.ts';
import { setupOf } from '../../core/kinds/mission/evolution/jobs/request.ts';
import {
  OBJECTIVE_IDS,
  objectiveNamed,
  OBJECTIVES,
  PAPER_OBJECTIVES,
} from '../../core/kinds/mission/evolution/objectives.ts';
import { scoresOf } from '../../core/kinds/mission/evolution/scorer.ts';
import { tidied } from '../../core/kinds/mission/evolution/tidy.ts';
import {
  MAX_EVOLVED_TASKS,
  MAX_LOOPS,
  MAX_OBJECTIVE_WEIGHT,
  PRESETS,
  wantedOf,
  wishesSchema,
  type Wishes,
} from '../../core/kinds/mission/evolution/wishes.ts';
import { factsOf } from '../../core/kinds/mission/facts.ts';
import { requireEnds, type Mission } from '../../core/kinds/mission/mission.ts';
import { generate, withGenerator, type GeneratorOptions } from '../generator.ts';
import { withExamples } from '../options.ts';
import { table, warn } from '../output.ts';
import { readFileOf } from '../reading.ts';
import { missionText } from './mission-text.ts';

type Range = [least: number, most: number];

interface EvolveOptions
  extends GeneratorOptions, Partial<Pick<Wishes, 'explorationRatio' | 'fightShare' | 'curve'>> {
  readonly objectives?: Wishes['weights'];
  readonly preset?: string;
  readonly size?: Range;
  readonly loops?: Range;
  readonly from?: string;
  readonly tidy?: boolean;
}

function numberFrom(least: number, most: number): (text: string) => number {
  return (text) => {
    if (text.trim() !== '' && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a number from ${least} to ${most}.`);
  };
}

function rangeWithin(least: number, most: number): (text: string) => Range {
  return (text) => {
    const [, low, high = low] = /^(\d+)(?:-(\d+))?$/.exec(text.trim()) ?? [];
    if (Number(low) >= least && Number(low) <= Number(high) && Number(high) <= most)
      return [Number(low), Number(high)];
    throw new InvalidArgumentError(
      `Give a number or a range such as ${least + 1}-${least + 9}, within ${least} to ${most}.`,
    );
  };
}

function parseObjectives(text: string, earlier?: Wishes['weights']): Wishes['weights'] {
  const entries = text.split(',').map((part) => {
    const [id, weight = '1'] = part.split(/=(.*)/s);
    try {
      return [objectiveNamed(id.trim()), numberFrom(0, MAX_OBJECTIVE_WEIGHT)(weight)] as const;
    } catch (error) {
      throw new InvalidArgumentError(messageOf(error));
    }
  });
  return { ...earlier, ...Object.fromEntries(entries) };
}

function parseCurve(text: string): number[] {
  const curve = text.split(',').map(numberFrom(0, 1));
  if (!wishesSchema.shape.curve.safeParse(curve).success)
    throw new InvalidArgumentError('Give 2 to 32 numbers, such as 0.5,0.75,0,1.');
  return curve;
}

function wishesFrom(options: EvolveOptions, from?: Mission): Wishes {
  const base = wishesSchema.parse(
    PRESETS.find(({ id }) => id === options.preset)?.wishes ?? from?.wishes ?? {},
  );
  const { objectives: weights = base.weights, curve = base.curve } = options;
  const { explorationRatio = base.explorationRatio, fightShare = base.fightShare } = options;
  const [minTasks, maxTasks] = options.size ?? [base.minTasks, base.maxTasks];
  const [minLoops, maxLoops] = options.loops ?? [base.minLoops, base.maxLoops];
  return { weights, minTasks, maxTasks, minLoops, maxLoops, explorationRatio, fightShare, curve };
}

async function evolve(options: EvolveOptions): Promise<void> {
  const from = options.from === undefined ? undefined : readFileOf('mission', options.from);
  if (from) requireEnds(from, options.from ?? '');
  const request = {
    from,
    afresh: false,
    wishes: wishesFrom(options, from),
    method: options.method,
    seed: options.seed,
  };
  // Conflicts are named before any worker starts.
  setupOf(request);
  await generate(options, async (seed, run) => {
    const [evolved] = await run('mission.evolve', { ...request, seed });
    const mission = options.tidy ? tidied(evolved.mission) : evolved.mission;
    const scores = scoresOf(mission, request.wishes);
    const facts = factsOf(mission);
    const { sound, headline } = reportOn(mission);
    if (!sound) warn(`seed ${seed}: ${headline}`);
    const shown = [...new Set([...PAPER_OBJECTIVES, ...wantedOf(request.wishes)])];
    const text = (): string =>
      [
        `Seed ${seed}: ${counted(facts.tasks, 'task')}, ${facts.shortestPath} on the shortest way`,
        missionText(mission),
        table(shown.map((id) => [OBJECTIVES[id].name, scores[id].toFixed(2)])),
      ].join('\n');
    return [{ document: mission, fields: { ...mission, scores, facts }, text }];
  });
}

export function addEvolveCommand(mission: Command): void {
  const evolving = mission
    .command('evolve')
    .description('evolve a mission toward objectives')
    .option(
      '--objectives <list>',
      `any of ${OBJECTIVE_IDS.join(', ')}, each with an optional =weight (default: the first five)`,
      parseObjectives,
    )
    .addOption(new Option('--preset <name>', 'wishes to begin with').choices(PRESETS.map(({ id }) => id)))
    .option('--size <range>', 'how many tasks (default: 2-40)', rangeWithin(2, MAX_EVOLVED_TASKS))
    .option('--loops <range>', 'how many loops (default: 0-3)', rangeWithin(0, MAX_LOOPS))
    .option(
      '--exploration-ratio <n>',
      'rooms seen for each on the shortest way (default: 3)',
      numberFrom(1, 10),
    )
    .option(
      '--fight-share <n>',
      'the share that the fights objective asks for (default: 0.4)',
      numberFrom(0, 1),
    )
    .option('--curve <list>', 'the tension that the pacing objective asks for, from 0 to 1', parseCurve)
    .option('--from <mission>', 'begin with this mission, and keep its pins, alphabet and wishes')
    .option('--tidy', 'leave one door from the start, no loops of three and no dead ends');
  withExamples(
    withGenerator(evolving),
    'mission evolve --preset adventure --seed 7 --out quest.json',
    'mission evolve --objectives path=2,variation,boss --size 12-18 --runs 20 --json',
  ).action(evolve);
}
