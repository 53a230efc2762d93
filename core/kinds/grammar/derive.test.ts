import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { everyOrder, grammarWith, missionOf, sideOf } from '../../../tests/support/missions.ts';
import { runInline } from '../../base/job.ts';
import { analyse } from '../mission/analysis/analyse.ts';
import { doorsOf, hopsFrom } from '../mission/facts.ts';
import { missionSchema, type Mission } from '../mission/mission.ts';
import { derive, Deriver } from './derive.ts';
import { galleryJob, wholeGallery } from './gallery-job.ts';
import { runJob } from './run-job.ts';
import { STARTER_GRAMMARS, starterGrammar } from './starters.ts';

const seeds = (count: number): number[] => Array.from({ length: count }, (_, seed) => seed);
const countOf = ({ nodes }: Mission, symbol: string): number =>
  nodes.filter((node) => node.symbol === symbol).length;
const grow = { name: 'grow', left: sideOf('T'), right: sideOf('T b', '1>2') };

describe('derive', () => {
  it.each(STARTER_GRAMMARS.slice(0, 3))(
    'gives only missions of "$name" that every order of play confirms',
    async (starter) => {
      const deriver = new Deriver(starter.grammar());
      await fc.assert(
        fc.property(fc.nat(), (seed) => {
          const { mission, steps } = deriver.derive(seed);
          const fates = everyOrder(missionSchema.parse(mission));
          expect([...fates.values()]).not.toContain(false);
          expect(new Set([...fates.keys()].join().split(',')).size).toBe(mission!.nodes.length);
          expect([...deriver.replay(steps)].at(-1)).toEqual({ nodes: mission!.nodes, edges: mission!.edges });
          expect(deriver.derive(seed).mission).toEqual(mission);
        }),
        { numRuns: 12 },
      );
    },
  );

  it('keeps outside edges, replaces named ones, and lets ? keep its symbol', () => {
    const split = {
      name: 'split',
      min: 1,
      max: 1,
      left: sideOf('T ?', '1>2'),
      right: sideOf('key ? lock', '1>3 3=2'),
    };
    expect(derive(grammarWith([split]), 1)).toMatchObject({
      nodes: [
        { symbol: 'entrance' },
        { symbol: 'key', gives: ['key'] },
        { symbol: 'goal' },
        { symbol: 'lock', spends: ['key'] },
      ],
      edges: [
        { from: '1', to: '2' },
        { from: '2', to: '4', kind: 'weak' },
        { from: '4', to: '3', kind: 'strong' },
      ],
    });
  });

  it('chooses by weight', () => {
    const deriver = new Deriver(
      grammarWith([{ name: 'other', weight: 30, left: sideOf('T'), right: sideOf('b') }]),
    );
    const share =
      seeds(2000).filter((seed) => countOf(deriver.derive(seed).mission!, 'b') === 1).length / 2000;
    expect(Math.abs(share - 0.75)).toBeLessThan(0.04);
  });

  it('keeps to use limits, even ones that chance alone would hardly meet', () => {
    const uses = (min: number, max: number): number[] =>
      seeds(60).map((seed) => countOf(derive(grammarWith([{ ...grow, min, max }]), seed), 'b'));
    expect(new Set(uses(2, 4))).toEqual(new Set([2, 3, 4]));
    expect(new Set(uses(30, 30))).toEqual(new Set([30]));
  });

  it('meets a count that chance alone would hardly meet', () => {
    const grammar = grammarWith([grow], { requirements: { counts: [{ symbol: 'b', min: 20, max: 22 }] } });
    for (const seed of seeds(10)) expect([20, 21, 22]).toContain(countOf(derive(grammar, seed), 'b'));
  });

  it.each([
    [
      { left: sideOf('T'), right: sideOf('T lock', '1>2') },
      {},
      /to be sound, as a task can never be done.*"culprit"/,
    ],
    [{ left: sideOf('goal'), right: sideOf('goal b', '1>2') }, {}, /nothing behind the goal.*"culprit"/],
    [{ ...grow, max: 2 }, { counts: [{ symbol: 'b', min: 3 }] }, /at least 3 "b".*"culprit"/],
    [grow, { counts: [{ symbol: 'b', max: 0 }] }, /go past the requirement of exactly 0 "b".*"culprit"/],
    [grow, { counts: [{ symbol: 'key', min: 1 }] }, /No rule makes "key"/],
    [
      { left: sideOf('T'), right: sideOf('T T T', '1>2 1>3'), weight: 1e6 },
      {},
      /limit of 2,000 tasks.*"culprit"/,
    ],
    [{ left: sideOf('T'), right: sideOf('a U', '1>2') }, {}, /stuck with a "U".*"culprit"/],
  ])('names what cannot be met and the rule at fault (%#)', (rule, requirements, message) => {
    const grammar = grammarWith([{ ...rule, name: 'culprit', min: 1 }], { requirements }, 'U');
    expect(() => derive(grammar, 1)).toThrow(message);
  });

  it('stops rules that undo each other for ever', () => {
    const there = { name: 'there', left: sideOf('T'), right: sideOf('U') };
    const back = { name: 'back', left: sideOf('U'), right: sideOf('T') };
    const grammar = grammarWith([there, back], {}, 'U');
    grammar.rules[1].max = 0;
    expect(() => derive(grammar, 1)).toThrow(/limit of 10,000 rewrites.*"(there|back)"/);
  });

  it('stops a search for matches that would take for ever', () => {
    const arms = (hub: string, count: number): string =>
      seeds(count)
        .map((at) => `${hub}>${at + 2}`)
        .join(' ');
    const from = missionOf(`start>b ${arms('b', 40)} start>T T=goal`);
    const edges = `${arms('1', 13)} 14=15`;
    const slow = {
      name: 'slow',
      weight: 1e6,
      left: sideOf(`b ${'? '.repeat(14)}`, edges),
      right: sideOf(`a ${'? '.repeat(14)}`, edges),
    };
    expect(() => derive(grammarWith([slow]), 1, { from })).toThrow(/more searching for matches.*"slow"/);
  });

  it('finishes a half-drawn mission, and leaves the drawn part alone', () => {
    const from = missionOf('start>NM NM>hall hall>goal', { hall: { label: 'Great hall', x: 5, y: 6 } });
    const grammar = {
      ...starterGrammar(),
      requirements: { sound: true, nothingBehindGoal: true, counts: [] },
    };
    const mission = derive(grammar, 1, { from });
    expect(mission.nodes).toEqual(expect.arrayContaining(from.nodes.filter(({ id }) => id !== 'NM')));
    expect([mission.start, countOf(mission, 'NM'), countOf(mission, 'secret')]).toEqual(['start', 0, 1]);
  });

  it('builds each further round on the one before, and rewrites no node twice in a round', () => {
    const deriverFor = (rounds: number): Deriver =>
      new Deriver(grammarWith([{ name: 'bud', left: sideOf('a'), right: sideOf('a a', '1>2') }]), { rounds });
    const results = seeds(4).map((rounds) => deriverFor(rounds).derive(5));
    expect(results.map(({ mission }) => countOf(mission!, 'a'))).toEqual([1, 2, 4, 8]);
    expect(results[3].steps.slice(0, results[2].steps.length)).toEqual(results[2].steps);
  });
});

describe('jobs', () => {
  it("lets the paper's method miss a requirement, but never in silence", async () => {
    const grammar = grammarWith([], { requirements: { counts: [{ symbol: 'b', min: 1 }] } });
    const [{ warnings }] = await runInline(runJob, { grammar, method: 'paper' });
    expect(warnings).toEqual([expect.stringContaining('at least 1 "b"')]);
  });

  it('counts uses and retries in a gallery, with an example of each cause', async () => {
    const grammar = starterGrammar();
    const { samples, uses, retried, causes } = wholeGallery(
      await runInline(galleryJob, { grammar, seeds: seeds(400), pictured: 10 }),
    );
    expect(samples.map(({ seed }) => seed)).toEqual(seeds(400));
    expect(samples.flatMap(({ mission }) => mission ?? [])).toEqual(
      seeds(10).map((seed) => derive(grammar, seed)),
    );
    expect(uses[0]).toEqual({ total: 400, missions: 400 });
    const deriver = new Deriver(grammar);
    expect(retried).toBe(seeds(400).filter((seed) => deriver.derive(seed).failures.length > 0).length);
    const behind = causes.find(({ title }) => title.includes('behind the goal'))!;
    expect(grammar.rules[behind.rule!].name).toBe('Set Secret');
    expect(behind.example.edges).toContainEqual(
      expect.objectContaining({ from: behind.example.goal, to: behind.nodes[0] }),
    );
  });
});

it('the grammar of cycles always gives two ways round, a lock before its key and the goal, and a short cut', () => {
  const deriver = new Deriver(STARTER_GRAMMARS[0].grammar());
  for (let seed = 0; seed < 40; seed++) {
    const { mission, failures } = deriver.derive(seed);
    const { nodes, start } = mission!;
    const doors = doorsOf(mission!);
    const hops = hopsFrom(
      doors,
      nodes.findIndex(({ id }) => id === start),
    );
    const nearest = (wanted: string): number =>
      Math.min(...hops.filter((_, task) => nodes[task].symbol === wanted));
    const keyless = nodes.map(({ gives: _, ...node }) => node);
    expect(failures).toEqual([]);
    expect(doors.flat().length / 2 - nodes.length + 1).toBeGreaterThanOrEqual(2);
    expect(nearest('lock')).toBeLessThan(nearest('key'));
    expect(nearest('shortcut')).toBeLessThan(nearest('lever'));
    expect(analyse({ ...mission!, nodes: keyless }).completable).toBe(false);
  }
});
