import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { missionOf } from '../../../../tests/support/missions.ts';
import { Random } from '../../../base/random.ts';
import { categoriesOf, doorsOf, factsOf, hopsFrom } from '../facts.ts';
import type { Mission } from '../mission.ts';
import { explain } from './explain.ts';
import { copyGenome, simplestMission } from './genome.ts';
import { mutateAsPaper } from './mutations.ts';
import { OBJECTIVE_IDS } from './objectives.ts';
import { scoresOf } from './scorer.ts';
import { EvolutionSetup } from './setup.ts';
import { tidied, TIDY_STEPS } from './tidy.ts';
import { wishesSchema } from './wishes.ts';

const wishes = wishesSchema.parse({});
const mean = (values: number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / (values.length || 1);

/** Tasks are named for their symbols, with a number to tell them apart. */
function quest(edges: string): Mission {
  const mission = missionOf(edges);
  return { ...mission, nodes: mission.nodes.map(({ id }) => ({ id, symbol: id.replace(/\d+$/, '') })) };
}

const wildMissions = fc.tuple(fc.nat(), fc.nat(80)).map(([seed, steps]) => {
  const setup = new EvolutionSetup(simplestMission(), wishes, 'paper');
  const genome = copyGenome(setup.first);
  const random = new Random(seed);
  for (let step = 0; step < steps; step++) mutateAsPaper(genome, setup.options, random);
  return setup.missionOf(genome);
});

describe('scores', () => {
  it('equal the formulas, with one flood for each reward', async () => {
    await fc.assert(
      fc.property(wildMissions, (mission) => {
        const doors = doorsOf(mission);
        const kinds = categoriesOf(mission);
        const floods = kinds.flatMap((kind, task) => (kind === 'reward' ? [hopsFrom(doors, task)] : []));
        const isSafe = (own: number[], task: number): boolean =>
          floods.length > 1 &&
          own[task] >= 0 &&
          floods.every(
            (rival) =>
              rival === own ||
              rival[task] < 0 ||
              (rival[task] - own[task]) / (rival[task] + own[task]) > 0.35,
          );
        const areas = floods.map((own) => kinds.filter((_, task) => isSafe(own, task)).length);
        const gaps = areas.flatMap((a, i) => areas.slice(0, i).map((b) => Math.abs(a - b) / Math.max(a, b)));
        const pairs = doors
          .flatMap((next, task) => next.map((other) => [kinds[task], kinds[other]]))
          .filter((pair) => !pair.includes('neutral'));
        const hops = hopsFrom(doors, 0);
        const seen = hops.filter((hop) => hop >= 0 && hop <= hops[1]).length;
        expect(scoresOf(mission, wishes)).toMatchObject({
          exploration: expect.closeTo(
            hops[1] < 0 ? 0 : Math.max(0, 1 - Math.abs(seen / (hops[1] + 1) - 3) / 3),
            9,
          ),
          variation: expect.closeTo(mean(pairs.map(([a, b]) => Number(a !== b))), 9),
          dispersal: expect.closeTo((mean(areas) * areas.length) / kinds.length, 9),
          balance: expect.closeTo(1 - mean(gaps), 9),
        });
        for (const id of OBJECTIVE_IDS) {
          expect(scoresOf(mission, wishes)[id]).toSatisfy((score: number) => score >= 0 && score <= 1);
          expect(explain(mission, wishes, id)!.marks.nodes!.size).toBe(kinds.length);
        }
      }),
    );
  });

  const paced = quest(
    'start-FloorTrap FloorTrap-Enemy1 Enemy1-Altar Altar-Enemy2 Enemy2-DoorPuzzle DoorPuzzle-Treasure Treasure-Boss Boss-goal',
  );

  it('are full for a line that follows the curve to a boss', () => {
    expect(scoresOf(paced, { ...wishes, fightShare: 3 / 7 })).toMatchObject({
      path: expect.closeTo(0.9933, 4),
      pacing: 1,
      boss: 1,
      fights: 1,
      corridors: 1,
    });
    expect(factsOf(paced)).toEqual({
      tasks: 9,
      shortestPath: 9,
      branching: 16 / 9,
      fights: 3 / 7,
      puzzles: 2 / 7,
      rewards: 2 / 7,
    });
  });

  it('fall for a boss that is early, avoidable or missing, for a flat curve, a loop and an empty dead end', () => {
    const score = (edges: string) => scoresOf(quest(edges), wishes);
    expect(score('start-Boss Boss-Enemy Enemy-Treasure Treasure-goal').boss).toBeLessThan(0.34);
    expect(score('start-Boss start-Enemy Enemy-goal Boss-goal')).toMatchObject({
      boss: 0.5,
      corridors: expect.closeTo(0.575),
    });
    expect(score('start-Enemy1 Enemy1-goal Enemy1-Enemy2 Enemy1-Treasure')).toMatchObject({
      boss: 0,
      deadEnds: 0.5,
    });
    expect(scoresOf(paced, { ...wishes, curve: [0, 0] }).pacing).toBe(0);
  });
});

describe('tidied', () => {
  const rough = quest(
    'start-Enemy start-FloorTrap Enemy-FloorTrap Enemy-goal Enemy-DoorPuzzle DoorPuzzle-Treasure',
  );

  it('takes each step by itself', () => {
    const [lobby, unfolded, pruned] = TIDY_STEPS.map((step) => tidied(rough, [step]));
    expect(doorsOf(lobby)[0]).toHaveLength(1);
    expect(
      [lobby, unfolded].map(({ nodes }) => nodes.filter(({ symbol }) => symbol === 'Empty').length),
    ).toEqual([1, 1]);
    expect(pruned.nodes.map(({ id }) => id)).toEqual(['start', 'Enemy', 'FloorTrap', 'goal']);
  });

  it('leaves one door from the start, no triangle and no dead end, and the goal in reach', async () => {
    await fc.assert(
      fc.property(wildMissions, (mission) => {
        const after = tidied(mission);
        const doors = doorsOf(after).map((next) => [...new Set(next)]);
        const kinds = categoriesOf(after);
        expect(doors[0].length).toBeLessThanOrEqual(1);
        expect(
          doors.some((next) => next.some((other) => doors[other].some((third) => next.includes(third)))),
        ).toBe(false);
        expect(doors.some((next, task) => next.length === 1 && kinds[task] !== 'neutral')).toBe(false);
        expect(factsOf(after).shortestPath > 0).toBe(factsOf(mission).shortestPath > 0);
      }),
    );
  });
});
