import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { missionOf } from '../../../../tests/support/missions.ts';
import { runInline } from '../../../base/job.ts';
import { Random } from '../../../base/random.ts';
import { dominates } from '../../../base/search/nsga2.ts';
import { derive } from '../../grammar/derive.ts';
import { REFINING_GRAMMAR, STARTER_GRAMMARS } from '../../grammar/starters.ts';
import { starterKit } from '../../kit/starter-kit.ts';
import { buildLevel } from '../../level/build.ts';
import { analyse } from '../analysis/analyse.ts';
import { differenceOf } from '../difference.ts';
import { laidOut } from '../drawing/layout.ts';
import { indexById, missionSchema, type Mission } from '../mission.ts';
import { hasItems } from '../symbols.ts';
import { copyGenome, GOAL, START } from './genome.ts';
import { evolveJob } from './jobs/evolve-job.ts';
import { frontJob } from './jobs/front-job.ts';
import { rangeJob } from './jobs/range-job.ts';
import { suggestJob } from './jobs/suggest-job.ts';
import { MUTATIONS } from './mutations.ts';
import { OBJECTIVE_IDS, PAPER_OBJECTIVES } from './objectives.ts';
import { isPlanar } from './planarity.ts';
import { wishesFor } from './result.ts';
import { scoresOf } from './scorer.ts';
import { EvolutionSetup } from './setup.ts';
import { PRESETS, wishesSchema, type Wishes } from './wishes.ts';

const kit = starterKit();
const pinned = { pinned: true };

function drawn(): Mission {
  const mission = missionOf(
    'start-Enemy Enemy-Boss Boss-Treasure Treasure-FloorTrap FloorTrap-goal Enemy-Altar',
    { Altar: pinned },
  );
  mission.edges[2].pinned = true;
  return laidOut(mission);
}

function expectWithinLimits(mission: Mission, { minTasks, maxTasks }: Wishes): void {
  const { nodes, edges } = missionSchema.parse(mission);
  const index = indexById(mission);
  const ways = edges
    .filter(({ kind }) => kind === 'weak')
    .map(({ from, to }) => ({ from: index.get(from)!, to: index.get(to)! }));
  expect(analyse(mission).sound).toBe(true);
  expect(isPlanar(nodes.length, ways)).toBe(true);
  expect(new Set(ways.map(({ from, to }) => [from, to].sort().join())).size).toBe(ways.length);
  expect(nodes.length).toSatisfy((size: number) => size >= minTasks && size <= maxTasks);
  for (const unique of [/^boss$/i, /^altar$/i])
    expect(nodes.filter(({ symbol }) => unique.test(symbol)).length).toBeLessThan(2);
}

function expectToBuild(mission: Mission): void {
  const { level } = buildLevel({ mission, kit, seed: 1 });
  expect(new Set(level.rooms.flatMap(({ node }) => node ?? []))).toEqual(
    new Set(mission.nodes.map(({ id }) => id)),
  );
}

describe('mutations', () => {
  it('each keep the ends, the pins and the limits of one boss and one altar, and leave no stray edge or task', async () => {
    const names = Object.keys(MUTATIONS) as (keyof typeof MUTATIONS)[];
    const applied = new Set<string>();
    await fc.assert(
      fc.property(
        fc.nat(),
        fc.constantFrom('default', 'paper'),
        fc.array(fc.constantFrom(...names), { maxLength: 120, size: 'max' }),
        (seed, method, steps) => {
          const setup = new EvolutionSetup(drawn(), wishesSchema.parse({ maxTasks: 14 }), method);
          const genome = copyGenome(setup.first);
          const random = new Random(seed);
          for (const name of steps) {
            const before = JSON.stringify(genome);
            if (MUTATIONS[name](genome, setup.options, random)) applied.add(name);
            else expect(JSON.stringify(genome)).toBe(before);
            const { genes, doors } = genome;
            const pairs = doors.map(({ from, to }) => [from, to].sort().join());
            const keptDoors = doors
              .filter(({ kept }) => kept)
              .map(({ from, to }) => [from, to].map((end) => genes[end].type.symbol.name));
            expect({
              ends: genes[START] === setup.first.genes[START] && genes[GOAL] === setup.first.genes[GOAL],
              kept: setup.first.genes.every((gene) => !gene.kept || genes.includes(gene)),
              keptDoors,
              uniques: genes.flatMap(({ type }) => type.unique ?? []).sort(),
              linked: genes.every((_, task) => doors.some(({ from, to }) => from === task || to === task)),
              stray: doors.some(({ from, to }) => from === to || !genes[from] || !genes[to]),
              within: method === 'paper' || (genes.length <= 14 && new Set(pairs).size === pairs.length),
            }).toEqual({
              ends: true,
              kept: true,
              keptDoors: [['Boss', 'Treasure']],
              uniques: ['altar', 'boss'],
              linked: true,
              stray: false,
              within: true,
            });
          }
        },
      ),
      { numRuns: 60 },
    );
    expect(applied).toEqual(new Set(names));
  });
});

describe('evolve', () => {
  it('gives missions within the limits that build as levels, whatever the wishes', async () => {
    const weights = fc
      .subarray(OBJECTIVE_IDS, { minLength: 1 })
      .map((ids) => Object.fromEntries(ids.map((id) => [id, 1])));
    await fc.assert(
      fc.asyncProperty(
        fc.nat(),
        weights,
        fc.integer({ min: 12, max: 36 }),
        fc.nat(4),
        async (seed, weights, minTasks, minLoops) => {
          const wishes = wishesSchema.parse({ weights, minTasks, minLoops, maxLoops: minLoops + 1 });
          const [{ mission }] = await runInline(evolveJob, { seed, wishes });
          expectWithinLimits(mission, wishes);
          expectToBuild(mission);
        },
      ),
      { numRuns: 4 },
    );
  });

  it("beats the paper's method, and its progress ends at the result", async () => {
    const [[ours], [theirs]] = await Promise.all(
      (['default', 'paper'] as const).map((method) => runInline(evolveJob, { method })),
    );
    const total = ({ scores }: typeof ours): number =>
      PAPER_OBJECTIVES.reduce((sum, id) => sum + scores[id], 0);
    expect(total(ours)).toBeGreaterThan(Math.max(4.6, total(theirs)));
    for (const { progress, scores } of [ours, theirs])
      for (const line of progress.lines) expect(line.scores.at(-1)).toBeCloseTo(scores[line.objective], 9);
  });

  it('makes an adventure with a late boss, which a grammar can refine', async () => {
    const [{ mission, scores, facts }] = await runInline(evolveJob, { wishes: PRESETS[0].wishes });
    expect(Math.min(scores.boss, scores.pacing, scores.deadEnds)).toBeGreaterThan(0.9);
    expect(Math.min(facts.fights, facts.puzzles, facts.rewards)).toBeGreaterThan(0.1);
    const refined = derive(REFINING_GRAMMAR.grammar(), 1, { from: mission, rounds: 1 });
    expect(differenceOf(mission, refined)).toMatchObject({
      removed: [],
      added: expect.arrayContaining([expect.any(String)]),
    });
    expectToBuild(refined);
  });

  it("works on a designer's own symbols", async () => {
    const categories = { wolf: 'fight', riddle: 'puzzle', berry: 'reward' } as const;
    const symbols = Object.entries(categories).map(([name, category]) => ({
      name,
      terminal: true,
      category,
    }));
    const [{ mission, scores }] = await runInline(evolveJob, {
      from: { ...missionOf('start-goal'), symbols },
      wishes: { maxTasks: 12 },
    });
    expect(new Set(mission.nodes.map(({ symbol }) => symbol))).toEqual(
      new Set(['start', 'goal', ...Object.keys(categories)]),
    );
    expect(scores.variation).toBe(1);
  });

  it.each([
    [{ weights: { path: 0 } }, {}, /Every weight is zero/],
    [{ maxTasks: 4 }, {}, /5 tasks must stay \(start, goal, Boss, Treasure and Altar\).*ends at 4/],
    [{ minTasks: 9, maxTasks: 8 }, {}, /size range is empty/],
    [{}, { Enemy: { symbol: 'Boss', ...pinned } }, /Boss A and Boss B.*one boss/],
  ])('names a conflict before it searches (%#)', (wishes, details: Record<string, object>, message) => {
    const source = drawn();
    source.nodes = source.nodes.map((node) => ({ ...node, ...details[node.id] }));
    expect(() => new EvolutionSetup(source, wishesSchema.parse(wishes))).toThrow(message);
  });

  it('names pinned loops past the limit, and a range that no search can meet', async () => {
    const ring = missionOf('start-Enemy Enemy-goal goal-Treasure Treasure-start');
    ring.edges.forEach((edge) => (edge.pinned = true));
    expect(() => new EvolutionSetup(ring, wishesSchema.parse({ maxLoops: 0 }))).toThrow(
      'pinned edges make 1 loop',
    );
    await expect(runInline(evolveJob, { wishes: { maxTasks: 3, minLoops: 2 } })).rejects.toThrow(
      /fits the range of loops/,
    );
  });
});

describe('choices for a mission', () => {
  const from = drawn();
  const wishes = { ...wishesFor(from), maxTasks: 12 };

  function expectPinsAndPlacesKept(mission: Mission): void {
    expect(mission.nodes).toContainEqual(from.nodes.find(({ id }) => id === 'Altar'));
    expect(mission.edges).toContainEqual(from.edges[2]);
    for (const { id, x, y } of mission.nodes)
      expect([undefined, expect.objectContaining({ x, y })]).toContainEqual(
        from.nodes.find((node) => node.id === id),
      );
  }

  it('suggests a gain for each weak objective and some new missions, with pins and places kept', async () => {
    const suggestions = await runInline(suggestJob, { from, wishes });
    const own = scoresOf(from, wishes);
    expect(suggestions.filter(({ gain }) => gain === null)).toHaveLength(3);
    expect(suggestions.filter(({ gain }) => gain! > 0.01).length).toBeGreaterThanOrEqual(
      OBJECTIVE_IDS.filter((id) => own[id] < 0.8).length,
    );
    for (const { mission } of suggestions) {
      expectWithinLimits(mission, wishes);
      expectPinsAndPlacesKept(mission);
      expectToBuild(mission);
    }
  });

  it('keeps locks, keys, levers and what lies behind them', async () => {
    const locked = laidOut(
      derive(STARTER_GRAMMARS.find(({ name }) => name === 'Keys and levers')!.grammar(), 2),
    );
    const [{ mission }] = await runInline(evolveJob, {
      from: locked,
      wishes: wishesFor(locked),
      afresh: true,
    });
    const special = ({ edges }: Mission) => edges.filter(({ kind }) => kind !== 'weak');
    expectWithinLimits(mission, wishesFor(locked));
    expect([mission.nodes.filter(hasItems), special(mission)].map((list) => new Set<object>(list))).toEqual([
      new Set(locked.nodes.filter(hasItems)),
      new Set(special(locked)),
    ]);
    const keyless = { ...mission, nodes: mission.nodes.map(({ gives, ...node }) => node) };
    expect(analyse(keyless).completable).toBe(false);
    expectToBuild(mission);
  });

  it('finds a front on which nothing is beaten on every count, and a range of sizes', async () => {
    const [front] = await runInline(frontJob, { from, wishes, axes: ['fights', 'dispersal'] });
    const points = front.map(({ scores, others }) =>
      [scores.fights, scores.dispersal, others].map((value) => Math.round(100 * value)),
    );
    expect(points.length).toBeGreaterThan(1);
    expect(points.some((point) => points.some((other) => dominates(other, point)))).toBe(false);
    const range = (await runInline(rangeJob, { from, wishes })).flat();
    expect(new Set(range.map(({ facts }) => facts.tasks)).size).toBeGreaterThan(1);
    for (const { mission } of [...front, ...range.slice(0, 20)]) {
      expectWithinLimits(mission, wishes);
      expectPinsAndPlacesKept(mission);
    }
  });
});
