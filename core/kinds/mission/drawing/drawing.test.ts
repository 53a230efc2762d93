import * as fc from 'fast-check';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { describe, expect, it } from 'vitest';
import { loopedMission } from '../../../../tests/support/level-missions.ts';
import { missionOf } from '../../../../tests/support/missions.ts';
import { Random } from '../../../base/random.ts';
import { EDGE_KINDS, type Graph } from '../mission.ts';
import { CHIPS } from './chips.ts';
import { edgeShapes, PAPER_INKS } from './figure.ts';
import { boundsOf, overlaps } from './geometry.ts';
import { laidOut, positioned } from './layout.ts';
import { TOKENS } from './notation.ts';
import { routesOf, trimmed } from './routes.ts';
import { missionSvg } from './svg.ts';
import { graphThumbnail } from './thumbnail.ts';

const task = fc.record({
  symbol: fc.constantFrom('a', 'BridgePuzzle', 'W'.repeat(60), '宝物庫の番人'),
  gives: fc.constantFrom([], ['key', 'a very long item indeed']),
  spends: fc.constantFrom([], ['key']),
});
const graphs = fc
  .tuple(
    fc.array(task, { minLength: 1, maxLength: 30, size: 'max' }),
    fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 45, size: 'max' }),
    fc.boolean(),
  )
  .map(([tasks, pairs, twoWay]): Graph => ({
    nodes: tasks.map(({ symbol, gives, spends }, at) => ({
      id: `${at}`,
      symbol,
      gives: [...gives],
      spends: [...spends],
    })),
    edges: pairs.map(([from, to]) => ({
      from: `${from % tasks.length}`,
      to: `${to % tasks.length}`,
      kind: 'weak',
      twoWay,
    })),
  }));

function overlapsIn({ nodes }: Graph, notation = TOKENS): number {
  const boxes = nodes.map((node) => notation.boxOf(node));
  return boxes.filter((box, at) => boxes.slice(0, at).some((other) => overlaps(box, other))).length;
}

describe('layout', () => {
  it('never lets nodes or labels overlap, and places newcomers without moving the rest', async () => {
    await fc.assert(
      fc.property(graphs, (graph) => {
        const first = laidOut(graph);
        const half = { ...first, nodes: first.nodes.map((node, at) => (at % 2 ? graph.nodes[at] : node)) };
        const second = positioned(half);
        expect([overlapsIn(first), overlapsIn(second)]).toEqual([0, 0]);
        expect(second.nodes.filter((_, at) => at % 2 === 0)).toEqual(
          first.nodes.filter((_, at) => at % 2 === 0),
        );
        expect(
          routesOf(second)
            .flat()
            .every(({ x, y }) => Number.isFinite(x + y)),
        ).toBe(true);
      }),
      { numRuns: 40 },
    );
  });

  it('lays out 1,000 tasks without overlap', () => {
    const edges = Array.from({ length: 999 }, (_, at) => `n${Math.floor(at / 3)}>n${at + 1}`);
    expect(overlapsIn(laidOut(missionOf(edges.join(' '))))).toBe(0);
  });
});

describe('chips', () => {
  it('never overlap', async () => {
    await fc.assert(fc.property(graphs, (graph) => overlapsIn(CHIPS.placed(graph), CHIPS) === 0));
  });

  it('fit 20 tasks into a low strip at a readable size', () => {
    for (let seed = 1; seed <= 20; seed++) {
      const drawing = CHIPS.placed(loopedMission(20, 2, new Random(seed)));
      const { width, height } = boundsOf(drawing, 0, CHIPS.boxOf);
      expect(Math.min(740 / width, 140 / height)).toBeGreaterThan(0.7);
    }
  });
});

describe('pictures', () => {
  it('keeps the head of an edge out from under the words of its node', () => {
    for (let degrees = 0; degrees < 360; degrees += 5) {
      const [x, y] = [Math.cos, Math.sin].map((part) => 110 * part((degrees * Math.PI) / 180));
      const graph = missionOf('start>goal', { start: { x, y }, goal: { x: 0, y: 0, label: 'HealthPotion' } });
      const [route] = routesOf(graph);
      const head = { ...trimmed(route.toReversed(), 5)[0], width: 0, height: 0 };
      const label = { x: -36, y: 28, width: 72, height: 12 };
      const flag = { x: -13, y: -37, width: 26, height: 9 };
      expect([degrees, overlaps(head, label), overlaps(head, flag)]).toEqual([degrees, false, false]);
    }
  });

  it('gives each kind of edge a shape of its own', () => {
    const route = [
      { x: 0, y: 0 },
      { x: 100, y: 0 },
    ];
    const styles = EDGE_KINDS.flatMap((kind) => [{ kind }, { kind, twoWay: true }]);
    expect(
      new Set(styles.map((style) => JSON.stringify(edgeShapes(style, route, PAPER_INKS).at(-1)))).size,
    ).toBe(6);
  });

  it('keeps names as text', () => {
    const mission = missionOf('start>goal', { start: { symbol: '<b>&"' }, goal: { label: '\u0001\ud800' } });
    const svg = missionSvg(mission);
    expect([XMLValidator.validate(svg), XMLValidator.validate(graphThumbnail(mission))]).toEqual([
      true,
      true,
    ]);
    expect(new XMLParser({ htmlEntities: true }).parse(svg).svg.text).toContain('<b>&"');
  });
});
