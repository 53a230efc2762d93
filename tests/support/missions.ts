import * as fc from 'fast-check';
import { grammarSchema, type Grammar } from '../../core/kinds/grammar/grammar.ts';
import type { Graph, Mission, MissionEdge, MissionNode } from '../../core/kinds/mission/mission.ts';

const LINKS = {
  '>': { kind: 'weak' },
  '-': { kind: 'weak', twoWay: true },
  '=': { kind: 'strong' },
  '|': { kind: 'inhibit' },
} as const;

/** Edges written as "a>b b-c c=d d|e": weak, two-way, strong and inhibiting. */
export function edgesOf(text: string): MissionEdge[] {
  return [...text.matchAll(/(\w+)([>=|-])(\w+)/g)].map(([, from, link, to]) => ({
    from,
    to,
    ...LINKS[link as keyof typeof LINKS],
  }));
}

/** A mission from `start` to `goal`, whose tasks have their ids as symbols. */
export function missionOf(text: string, details: Record<string, Partial<MissionNode>> = {}): Mission {
  const edges = edgesOf(text);
  const ids = new Set([...edges.flatMap(({ from, to }) => [from, to]), ...Object.keys(details)]);
  const nodes = [...ids].map((id) => ({ id, symbol: id, ...details[id] }));
  return { kind: 'mission', start: 'start', goal: 'goal', nodes, edges };
}

const items = fc.oneof(
  { weight: 3, arbitrary: fc.constant([]) },
  { weight: 2, arbitrary: fc.array(fc.constantFrom('key', 'key', 'bomb'), { maxLength: 2 }) },
);
const task = fc.record({
  gives: items,
  use: items,
  kept: fc.boolean(),
  parent: fc.nat(),
  twoWay: fc.boolean(),
});
const link = fc.tuple(fc.nat(), fc.nat(), fc.constantFrom('weak', 'strong', 'inhibit'), fc.nat(4));

/** A tree of up to nine tasks with items, and a few more edges of any kind. */
export const smallMissions: fc.Arbitrary<Mission> = fc
  .tuple(fc.array(task, { minLength: 2, maxLength: 9, size: 'max' }), fc.array(link, { maxLength: 4 }))
  .map(([tasks, links]) => ({
    kind: 'mission',
    start: 'n0',
    goal: `n${tasks.length - 1}`,
    nodes: tasks.map(({ gives, use, kept }, i) => ({
      id: `n${i}`,
      symbol: 'normal',
      gives: [...gives],
      [kept ? 'needs' : 'spends']: i > 0 ? [...use] : [],
    })),
    edges: [
      ...tasks.slice(1).map(({ parent, twoWay }, i) => ({
        from: `n${parent % (i + 1)}`,
        to: `n${i + 1}`,
        kind: 'weak' as const,
        twoWay,
      })),
      ...links.map(([from, to, kind, roll]) => ({
        from: `n${from % tasks.length}`,
        to: `n${to % tasks.length}`,
        kind,
        twoWay: roll === 4,
      })),
    ],
  }));

/** The rules of play, read straight from the document. */
export function isOpen({ nodes, edges }: Mission, done: readonly string[], id: string): boolean {
  const node = nodes.find((one) => one.id === id)!;
  const sources = (kind: string): boolean[] =>
    edges
      .filter((edge) => edge.kind === kind)
      .flatMap(({ from, to, twoWay }) => (to === id ? [from] : twoWay && from === id ? [to] : []))
      .map((source) => done.includes(source));
  const count = (list: string[] | undefined, item: string): number =>
    list?.filter((x) => x === item).length ?? 0;
  const held = (item: string): number =>
    nodes.reduce(
      (sum, one) => sum + (done.includes(one.id) ? count(one.gives, item) - count(one.spends, item) : 0),
      0,
    );
  const weak = sources('weak');
  const strong = sources('strong');
  return (
    !done.includes(id) &&
    (weak.length > 0 ? weak.includes(true) : strong.length > 0) &&
    !strong.includes(false) &&
    !sources('inhibit').includes(true) &&
    [node.needs, node.spends].every((list) => (list ?? []).every((item) => held(item) >= count(list, item)))
  );
}

/** Plays every order. Returns each set of tasks that can be done, and whether the goal can be reached from it. */
export function everyOrder(mission: Mission): Map<string, boolean> {
  const fates = new Map<string, boolean>();
  const visit = (done: string[]): boolean => {
    const key = done.toSorted().join();
    if (!fates.has(key)) {
      const won = done.includes(mission.goal);
      const open = mission.nodes.filter(({ id }) => !won && isOpen(mission, done, id));
      fates.set(key, open.map(({ id }) => visit([...done, id])).includes(true) || won);
    }
    return fates.get(key)!;
  };
  visit([mission.start]);
  return fates;
}

/** A side of a rule, such as `sideOf('T a', '1>2')`. Ids count from 1. */
export function sideOf(symbols: string, edges = ''): Graph {
  const nodes = symbols
    .split(' ')
    .filter(Boolean)
    .map((symbol, at) => ({ id: `${at + 1}`, symbol }));
  return { nodes, edges: edgesOf(edges) };
}

/** A grammar that makes `entrance → T → goal` and turns T into `a`, with some more rules. Capitals are non-terminals. */
export function grammarWith(rules: object[], more: object = {}, placeholders = ''): Grammar {
  return grammarSchema.parse({
    kind: 'grammar',
    start: 'S',
    symbols: [
      ...[...`STab${placeholders}`].map((name) => ({ name, terminal: name > 'Z' })),
      { name: 'key', gives: ['key'] },
      { name: 'lock', spends: ['key'] },
    ],
    rules: [
      { name: 'open', left: sideOf('S'), right: sideOf('entrance T goal', '1>2 2>3') },
      { name: 'end', left: sideOf('T'), right: sideOf('a') },
      ...rules,
    ],
    ...more,
  });
}
