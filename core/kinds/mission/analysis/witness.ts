import { Play, type Rules } from '../play.ts';
import type { Exploration, Situation } from './explore.ts';
import { ShortestOrder } from './shortest-order.ts';

/** The choices that lead to each situation that `isEnd` picks, fewest first. It looks no further past one. */
function choicesLeadingTo(first: Situation, isEnd: (situation: Situation) => boolean): number[][] {
  const paths = new Map<Situation, number[]>([[first, []]]);
  const found: number[][] = [];
  for (const [situation, path] of paths) {
    if (isEnd(situation)) found.push(path);
    else
      for (const { choice, situation: after } of situation.next)
        if (!paths.has(after)) paths.set(after, [...path, choice]);
  }
  return found;
}

function shortestOf(rules: Rules, { choices }: Exploration, paths: number[][]): ShortestOrder {
  const play = new Play(rules);
  let from = 0;
  for (const choice of paths[0]) {
    choices.takeTheRest(play, from);
    from = play.order.length;
    play.take(choice);
  }
  const search = new ShortestOrder(rules, choices, play.order);
  for (const path of paths) if (search.exact) search.consider(path);
  return search;
}

/** A short order that reaches the goal, for a mission that is completable. */
export function winningOrder(rules: Rules, exploration: Exploration): number[] {
  if (rules.start === rules.goal) return [rules.start];
  const paths = choicesLeadingTo(exploration.first, (situation) => situation.wins);
  return shortestOf(
    rules,
    exploration,
    paths.map((path) => [...path, rules.goal]),
  ).best;
}

/** The shortest order after which the goal is out of reach, for a mission that is completable but strandable. */
export function strandingOrder(
  rules: Rules,
  exploration: Exploration,
): { order: number[]; shortest: boolean } {
  const paths = choicesLeadingTo(exploration.first, (situation) => situation.alive === false);
  const { best, exact } = shortestOf(rules, exploration, paths);
  // Tasks that are no choice change no outcome, so the order is lost with its last choice.
  const order = best.slice(0, best.findLastIndex((task) => exploration.choices.has(task)) + 1);
  return { order, shortest: exact && exploration.complete };
}
