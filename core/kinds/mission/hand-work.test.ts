import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { missionOf } from '../../../tests/support/missions.ts';
import { newId } from '../../base/ids.ts';
import { Random } from '../../base/random.ts';
import { lostWork } from '../../model/hand-work.ts';
import { renamedSymbol, withSymbolsAdded } from './alphabet.ts';
import { refined, withAlphabet, withFreshIds } from './edits.ts';
import { alphabetFor, copyGenome, simplestMission } from './evolution/genome.ts';
import { mutate } from './evolution/mutations.ts';
import { resultOf, wishesFor } from './evolution/result.ts';
import { EvolutionSetup } from './evolution/setup.ts';
import { tidied } from './evolution/tidy.ts';
import { missionHandWork } from './hand-work.ts';
import type { Mission, MissionNode } from './mission.ts';

function evolved(mission: Mission, seed: number): Mission {
  const setup = new EvolutionSetup(mission, { ...wishesFor(mission), maxTasks: 60 });
  const genome = copyGenome(setup.first);
  const random = new Random(seed);
  for (let step = 0; step < 12; step++) mutate(genome, setup.options, random);
  return resultOf(setup, genome, seed % 2 === 0).mission;
}

const changed = (mission: Mission, at: number, fields: Partial<MissionNode>): Mission => ({
  ...mission,
  nodes: mission.nodes.map((node, i) => (i === at % mission.nodes.length ? { ...node, ...fields } : node)),
});
const BY_HAND = {
  pin: (mission: Mission, n: number) => changed(mission, n, { pinned: true }),
  label: (mission: Mission, n: number) => changed(mission, n, { label: `Hall ${n}` }),
  give: (mission: Mission, n: number) => changed(mission, n, { gives: [`gem ${n}`] }),
  add(mission: Mission): Mission {
    const id = newId();
    const edge = { from: mission.start, to: id, kind: 'weak', twoWay: true } as const;
    return {
      ...mission,
      nodes: [...mission.nodes, { id, symbol: 'normal' }],
      edges: [...mission.edges, edge],
    };
  },
};
const GENERATORS = {
  evolve: evolved,
  tidy: (mission: Mission) => tidied(mission),
  refine: (mission: Mission) =>
    refined(mission, { ...mission, symbols: [{ name: 'normal', terminal: false }] }),
};
const ACTIONS = { ...BY_HAND, ...GENERATORS };

test('whatever a generator takes away was named, pins always stay, and no id comes back', async () => {
  const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(ACTIONS)), fc.nat(99)), { minLength: 4 });
  let asked = 0;
  await fc.assert(
    fc.property(steps, (actions) => {
      const symbols = [{ name: 'normal', terminal: true, fill: '#123456' }];
      let mission: Mission = { ...missionOf('start-a a-b b-c a-d d-e c-goal'), symbols };
      const everUsed = new Set(mission.nodes.map(({ id }) => id));
      for (const [name, n] of actions) {
        const before = mission;
        mission = withFreshIds(before, ACTIONS[name as keyof typeof ACTIONS](before, n));
        const added = mission.nodes.filter(({ id }) => !before.nodes.some((node) => node.id === id));
        expect(added.filter(({ id }) => everUsed.has(id))).toEqual([]);
        for (const { id } of added) everUsed.add(id);
        if (name in BY_HAND) continue;
        const question = lostWork(missionHandWork(before), missionHandWork(mission)).join('\n');
        asked += Number(question !== '');
        expect(mission.symbols).toEqual(symbols);
        for (const { id, label, pinned, gives } of before.nodes) {
          const now = mission.nodes.find((node) => node.id === id);
          expect([now?.pinned, now?.gives]).toEqual([pinned, gives]);
          if (label && now?.label !== label) expect(question).toContain(`"${label}"`);
        }
      }
    }),
    { numRuns: 150 },
  );
  expect(asked).toBeGreaterThan(0);
});

test("added symbols leave the mission's own alone", () => {
  const own = { name: 'boss', terminal: true, fill: '#000000' };
  const others = ['boss', 'shop'].map((name) => ({ name, terminal: true }));
  expect(withSymbolsAdded([own], others)).toEqual([own, others[1]]);
});

test("a symbol of an evolved mission's alphabet is gone once it is deleted or renamed", () => {
  const names = (mission: Mission): string[] => alphabetFor(mission).map(({ name }) => name);
  const mission = evolved(simplestMission(), 1);
  const deleted = withAlphabet(mission, { symbols: [], removed: 'Altar' });
  expect(names(deleted)).toEqual(names(mission).filter((name) => name !== 'Altar'));
  const symbols = deleted.symbols!.map((one) =>
    one.name === 'Enemy' ? renamedSymbol(one, 'Orc', true) : one,
  );
  const renamed = withAlphabet(deleted, { symbols, renamed: ['Enemy', 'Orc'] });
  expect(names(renamed).sort()).toEqual(
    names(deleted)
      .map((name) => name.replace('Enemy', 'Orc'))
      .sort(),
  );
  expect(evolved(renamed, 3).nodes.filter(({ symbol }) => /Enemy|Altar/.test(symbol))).toEqual([]);
});
