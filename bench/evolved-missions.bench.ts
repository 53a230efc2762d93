import type { Method } from '../core/base/job.ts';
import { starterKit } from '../core/kinds/kit/starter-kit.ts';
import { buildLevel } from '../core/kinds/level/build.ts';
import { evolve, type Evolution } from '../core/kinds/mission/evolution/jobs/evolve-job.ts';
import { requestSchema } from '../core/kinds/mission/evolution/jobs/request.ts';
import { OBJECTIVES, PAPER_OBJECTIVES, type Objective } from '../core/kinds/mission/evolution/objectives.ts';
import { PRESETS } from '../core/kinds/mission/evolution/wishes.ts';
import type { Facts } from '../core/kinds/mission/facts.ts';
import { duration, mean, printTable, timed } from './measure.ts';

const RUNS = 20;
const FACTS = [
  'tasks',
  'shortestPath',
  'branching',
  'fights',
  'puzzles',
  'rewards',
] satisfies (keyof Facts)[];
const [path, exploration, variation, dispersal, balance] = PAPER_OBJECTIVES;

/** The means that Karavolos, Liapis and Yannakakis print in their Tables III and IV. */
const PUBLISHED: [objectives: Objective[], scores: number[], facts: number[]][] = [
  [[path], [0.99], [9.25, 9, 1.85, 0.14, 0.39, 0.47]],
  [[exploration], [0.67], [8.6, 2.75, 2.75, 0.2, 0.45, 0.35]],
  [[variation], [1], [4.1, 2.9, 1.99, 0.23, 0.38, 0.39]],
  [[dispersal], [0.68], [12.15, 6.55, 2.24, 0.05, 0.21, 0.69]],
  [[balance], [0.99], [5.9, 3.1, 2.38, 0.09, 0.32, 0.59]],
  [
    [path, exploration],
    [0.9, 0.84],
    [22.35, 6.36, 2.68, 0.14, 0.5, 0.36],
  ],
  [
    [exploration, variation],
    [0.7, 0.99],
    [8.75, 2.55, 2.87, 0.21, 0.37, 0.42],
  ],
  [
    [variation, dispersal],
    [1, 0.67],
    [12.76, 6.03, 2.35, 0.19, 0.35, 0.45],
  ],
  [
    [path, exploration, variation],
    [0.87, 0.64, 0.98],
    [17.85, 6.15, 2.57, 0.21, 0.4, 0.39],
  ],
  [
    [path, exploration, dispersal],
    [0.91, 0.83, 0.73],
    [22.75, 6.55, 2.58, 0.1, 0.35, 0.55],
  ],
  [PAPER_OBJECTIVES, [0.89, 0.67, 0.95, 0.67, 0.71], [19, 6.35, 2.56, 0.18, 0.39, 0.43]],
];

const scoreRows = [
  ['Objectives', 'Search', ...PAPER_OBJECTIVES.map((id) => OBJECTIVES[id].name), 'Sum', 'Time a mission'],
];
const factRows = [
  ['Objectives', 'Search', 'Tasks', 'Shortest path', 'Doors per task', 'Fights', 'Puzzles', 'Rewards'],
];

function runs(count: number, wishes: object, method: Method = 'default'): Evolution[] {
  return Array.from({ length: count }, (_, seed) => evolve(requestSchema.parse({ seed, wishes, method })));
}

for (const [objectives, scores, facts] of PUBLISHED) {
  const name = objectives.length === PAPER_OBJECTIVES.length ? 'all five' : objectives.join(' + ');
  const add = (search: string, itsScores: number[], itsFacts: number[], time = ''): void => {
    const cells = PAPER_OBJECTIVES.map((id) => itsScores[objectives.indexOf(id)]?.toFixed(2) ?? '');
    scoreRows.push([name, search, ...cells, (mean(itsScores) * itsScores.length).toFixed(2), time]);
    factRows.push([name, search, ...itsFacts.map((value) => value.toFixed(2))]);
  };
  add('As published', scores, facts);
  const wishes = { weights: Object.fromEntries(objectives.map((id) => [id, 1])), explorationRatio: 4 };
  for (const method of ['paper', 'default'] as const) {
    const { ms, result } = await timed(() => runs(RUNS, wishes, method));
    add(
      `\`${method}\``,
      objectives.map((id) => mean(result.map((one) => one.scores[id]))),
      FACTS.map((id) => mean(result.map((one) => one.facts[id]))),
      duration(ms / RUNS),
    );
  }
}
printTable(
  'Evolved missions: scores',
  `The paper's Table III: means of ${RUNS} runs on one thread, at the exploration ratio of 4 that its tables fit.`,
  scoreRows,
);
printTable('Evolved missions: facts', "The paper's Table IV, for the same runs.", factRows);

const BUILDS = 4;
const kit = starterKit();
printTable(
  'Evolved missions: corridors',
  `Corridor pieces per task as the objective estimates them, and in the built level. Means of ${BUILDS} missions.`,
  [
    ['Preset', 'Estimated', 'Built'],
    ...PRESETS.map(({ name, wishes }) => {
      const results = runs(BUILDS, wishes);
      const built = results.map(
        ({ mission }) =>
          buildLevel({ mission, kit, seed: 1 }).level.rooms.filter(({ node }) => node === null).length /
          mission.nodes.length,
      );
      return [
        name,
        mean(results.map(({ scores }) => 1 - scores.corridors)).toFixed(2),
        mean(built).toFixed(2),
      ];
    }),
  ],
);
