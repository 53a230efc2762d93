import { Random } from '../core/base/random.ts';
import { Deriver } from '../core/kinds/grammar/derive.ts';
import { STARTER_GRAMMARS } from '../core/kinds/grammar/starters.ts';
import { analyse } from '../core/kinds/mission/analysis/analyse.ts';
import { reportOn } from '../core/kinds/mission/analysis/report.ts';
import type { Mission, MissionEdge, MissionNode } from '../core/kinds/mission/mission.ts';
import { Play, rulesOf } from '../core/kinds/mission/play.ts';
import { duration, printTable, quickMs, timed } from './measure.ts';

const SEEDS = 1000;
/** The baseline gives up once its states fill this many bytes. */
const MOST_BYTES = 4_000_000;

const derivations = [
  ['Grammar', 'Proven', 'Retried', 'Mean tasks', 'Time', 'One attempt each', 'Of which fit to use'],
];
for (const { name, grammar } of STARTER_GRAMMARS.filter((starter) => starter.grammar().start !== '')) {
  const run = (method: 'default' | 'paper') => {
    const deriver = new Deriver(grammar(), { method });
    return Array.from({ length: SEEDS }, (_, seed) => deriver.derive(seed));
  };
  const ours = await timed(() => run('default'));
  const theirs = await timed(() => run('paper'));
  const missions = ours.result.flatMap(({ mission }) => mission ?? []);
  derivations.push([
    name,
    `${missions.filter((mission) => analyse(mission).sound).length}`,
    `${ours.result.filter(({ failures }) => failures.length > 0).length}`,
    (missions.reduce((sum, { nodes }) => sum + nodes.length, 0) / missions.length).toFixed(1),
    duration(ours.ms),
    duration(theirs.ms),
    `${theirs.result.filter(({ failures }) => failures.length === 0).length}`,
  ]);
}
printTable(
  'Mission grammars',
  `${SEEDS} seeds of each starter grammar on one thread, proofs included. The last two columns are the \`paper\` method, which never retries.`,
  derivations,
);

/** Side vaults that all take the same kind of key and each hold one, and a last lock before the goal. */
function vaults(tasks: number, locks: number, emptyVault: boolean): Mission {
  const random = new Random(tasks);
  const nodes: MissionNode[] = [{ id: '0', symbol: 'entrance', gives: ['key'] }];
  const edges: MissionEdge[] = [];
  const add = (parent: number, node: Omit<MissionNode, 'id'>): number => {
    edges.push({ from: `${parent}`, to: `${nodes.length}`, kind: 'weak' });
    return nodes.push({ id: `${nodes.length}`, ...node }) - 1;
  };
  while (nodes.length < tasks / 4) add(random.below(nodes.length), { symbol: 'normal' });
  const halls = nodes.length;
  for (let lock = 1; lock < locks; lock++)
    add(add(random.below(halls), { symbol: 'lock', spends: ['key'] }), {
      symbol: 'secret',
      gives: emptyVault && lock === 1 ? [] : ['key'],
    });
  while (nodes.length < tasks - 2) add(random.below(nodes.length), { symbol: 'normal' });
  const goal = add(add(halls - 1, { symbol: 'lock', spends: ['key'] }), { symbol: 'goal' });
  return { kind: 'mission', start: '0', goal: `${goal}`, nodes, edges };
}

/** The baseline: every set of tasks that can be done. Returns false if it gives up. */
function tryEveryOrder(mission: Mission): boolean {
  const play = new Play(rulesOf(mission));
  const seen = new Set<string>();
  const visit = (): void => {
    const key = String.fromCharCode(...play.done);
    if (seen.has(key) || play.won) return;
    seen.add(key);
    const { length } = play.order;
    for (let task = 0; task < play.done.length && seen.size * play.done.length < MOST_BYTES; task++) {
      if (!play.canDo(task)) continue;
      play.take(task);
      visit();
      play.rewind(length);
    }
  };
  visit();
  return seen.size * play.done.length < MOST_BYTES;
}

const analyses = [['Tasks', 'Locks', 'Verdict', 'Time', 'With the witness', 'Trying every order']];
for (const [tasks, locks] of [
  [20, 4],
  [200, 12],
  [2000, 12],
])
  for (const emptyVault of [false, true]) {
    const mission = vaults(tasks, locks, emptyVault);
    const { proven, sound } = analyse(mission);
    const baseline = await timed(() => tryEveryOrder(mission));
    analyses.push([
      `${tasks}`,
      `${locks}`,
      proven ? (sound ? 'Sound' : 'Strandable') : 'Not proven',
      duration(quickMs(() => analyse(mission))),
      duration(quickMs(() => reportOn(mission))),
      `${baseline.result ? '' : 'Given up after '}${duration(baseline.ms)}`,
    ]);
  }
printTable(
  'The mission analyser',
  'Random trees whose locks all take one kind of key, so that they can be opened in any order. In the strandable ones a vault lacks its key.',
  analyses,
);
