import { counted } from '../../base/words.ts';
import { analyse } from '../mission/analysis/analyse.ts';
import type { Mission } from '../mission/mission.ts';
import type { Requirements } from './grammar.ts';

/** Each derivation is proven within this many tries of a task, or else counts as unsound. */
const PROOF_BUDGET = 2_000_000;

/** Why a derivation was thrown away. */
export interface Cause {
  /** The same for all failures of one kind. It completes "The grammar's missions …" */
  readonly title: string;
  /** The ids of the tasks at fault. Left out where only the full analysis can tell. */
  readonly nodes?: readonly string[];
  /** A symbol of which there are too few. */
  readonly lacking?: string;
  /** The position of the rule at fault, where that is plain. */
  readonly rule?: number;
}

function rangeWords(min: number, max: number | null): string {
  if (max === null) return `at least ${min}`;
  return min === max ? `exactly ${min}` : min === 0 ? `at most ${max}` : `${min} to ${max}`;
}

/** The ids of tasks that every way from the start reaches only through the goal. */
function behindGoal({ edges, start, goal }: Mission): string[] {
  if (!edges.some(({ from, to, twoWay }) => from === goal || (twoWay && to === goal))) return [];
  const onward = new Map<string, string[]>();
  const add = (from: string, to: string): unknown => onward.get(from)?.push(to) ?? onward.set(from, [to]);
  for (const { from, to, kind, twoWay } of edges) {
    if (kind !== 'inhibit') add(from, to);
    if (kind !== 'inhibit' && twoWay) add(to, from);
  }
  const before = new Set([start]);
  for (const id of before) if (id !== goal) for (const next of onward.get(id) ?? []) before.add(next);
  const behind = new Set([goal]);
  for (const id of behind) for (const next of onward.get(id) ?? []) if (!before.has(next)) behind.add(next);
  return [...behind].slice(1);
}

/** The first requirement that a finished mission misses. */
export function unmetRequirement(
  mission: Mission,
  { sound, nothingBehindGoal, counts }: Requirements,
): Cause | null {
  for (const { symbol, min, max } of counts) {
    const nodes = mission.nodes.filter((node) => node.symbol === symbol).map(({ id }) => id);
    const requirement = `the requirement of ${rangeWords(min, max)} "${symbol}"`;
    if (nodes.length < min) return { title: `fall short of ${requirement}`, nodes, lacking: symbol };
    if (max !== null && nodes.length > max) return { title: `go past ${requirement}`, nodes };
  }
  const behind = nothingBehindGoal ? behindGoal(mission) : [];
  if (behind.length > 0) return { title: 'break the requirement of nothing behind the goal', nodes: behind };
  if (!sound) return null;
  const analysis = analyse(mission, PROOF_BUDGET);
  if (analysis.sound) return null;
  const how =
    analysis.completable === false
      ? 'the goal cannot be reached'
      : analysis.strandable
        ? 'the player can be stranded'
        : analysis.unreachable.length > 0
          ? 'a task can never be done'
          : `no proof came within ${counted(PROOF_BUDGET, 'step')}`;
  return { title: `break the requirement to be sound, as ${how}` };
}
