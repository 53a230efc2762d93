import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { EDGE_KINDS, type Graph, type MissionEdge } from '../mission/mission.ts';
import { HostGraph } from './host.ts';
import { matchesOf, patternOf } from './match.ts';

function graphs(symbols: string[], mostNodes: number, mostEdges: number): fc.Arbitrary<Graph> {
  const edge = fc.tuple(
    fc.nat(),
    fc.nat(),
    fc.constantFrom(...EDGE_KINDS, 'weak', 'weak', 'weak'),
    fc.nat(3),
  );
  return fc
    .tuple(
      fc.array(fc.constantFrom(...symbols), { minLength: 1, maxLength: mostNodes, size: 'max' }),
      fc.array(edge, { maxLength: mostEdges, size: 'max' }),
    )
    .map(([names, edges]) => ({
      nodes: names.map((symbol, at) => ({ id: `${at}`, symbol })),
      edges: edges.map(([from, to, kind, roll]) => ({
        from: `${from % names.length}`,
        to: `${to % names.length}`,
        kind,
        twoWay: roll === 3,
      })),
    }));
}

/** As in a legal rule: no edge from a node to itself, and one at most between two nodes. */
const patterns = graphs(['a', 'b', '?', '?'], 4, 4).map(({ nodes, edges }) => ({
  nodes,
  edges: [
    ...new Map(
      edges.filter(({ from, to }) => from !== to).map((edge) => [[edge.from, edge.to].sort().join(), edge]),
    ).values(),
  ],
}));

function byBruteForce(host: Graph, pattern: Graph): number[][] {
  const places = [...host.nodes.keys()];
  const arrangements = pattern.nodes.reduce<number[][]>(
    (partial) =>
      partial.flatMap((taken) => places.filter((at) => !taken.includes(at)).map((at) => [...taken, at])),
    [[]],
  );
  const isThere = (match: number[], { from, to, kind, twoWay }: MissionEdge): boolean =>
    host.edges.some((edge) => {
      const ends = [+edge.from, +edge.to];
      const wanted = [match[+from], match[+to]];
      return (
        edge.kind === kind &&
        (twoWay ? edge.twoWay && `${ends.sort()}` === `${wanted.sort()}` : `${ends}` === `${wanted}`)
      );
    });
  return arrangements.filter(
    (match) =>
      pattern.nodes.every(({ symbol }, at) => symbol === '?' || symbol === host.nodes[match[at]].symbol) &&
      pattern.edges.every((edge) => isThere(match, edge)),
  );
}

it('finds exactly the matches that brute force finds, wherever it begins', async () => {
  let withEdges = 0;
  await fc.assert(
    fc.property(graphs(['a', 'b'], 6, 14), patterns, fc.nat(99), (host, pattern, offset) => {
      const found = matchesOf(new HostGraph(host), patternOf(pattern), { offset: offset / 100 });
      expect(found.map(String).sort()).toEqual(byBruteForce(host, pattern).map(String).sort());
      withEdges += Number(found.length > 0 && pattern.edges.length > 0);
    }),
    { numRuns: 1500 },
  );
  expect(withEdges).toBeGreaterThan(50);
});
