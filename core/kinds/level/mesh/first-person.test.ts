import { expect, test } from 'vitest';
import { missionOf } from '../../../../tests/support/missions.ts';
import { UP } from '../../../play/buttons.ts';
import { GREYBOX } from '../../kit/building/look.ts';
import { HUMAN_MEASUREMENTS, type Measurements } from '../../kit/building/measurements.ts';
import { starterKit } from '../../kit/starter-kit.ts';
import { buildLevel } from '../build.ts';
import { LevelRun } from '../run.ts';
import { LevelSimulation } from '../simulation.ts';
import { FirstPerson } from './first-person.ts';
import { levelScenery, routeOf } from './level-scenery.ts';
import { PieceSet } from './pieces/piece-set.ts';

const instructions = [{ symbol: 'vault', volumes: [{ volume: 'Treasure', weight: 1 }] }];
// The key lies at the top of the Treasure room's two flights of stairs.
const mission = missionOf('start>vault start>gate gate>goal', {
  vault: { symbol: 'vault', gives: ['key'] },
  gate: { spends: ['key'] },
});
const starter = buildLevel({ mission, kit: { ...starterKit(), instructions }, seed: 1 }).level;
const MOST_TICKS_A_CELL = 120;

function begun(measurements: Measurements) {
  const level = { ...starter, measurements };
  const run = new LevelRun(new LevelSimulation(level));
  const person = new FirstPerson(
    run,
    levelScenery(level, new PieceSet(GREYBOX, measurements, () => expect.unreachable())),
    0,
  );
  run.steerBy(person);
  return { level, run, person };
}

test.each([
  [{}, true],
  [{ characterHeight: 2.7 }, false],
  [{ characterRadius: 1.1 }, false],
  [{ cellHeight: 4.1 }, false],
])('a character with %j who heads along the route of the proof wins: %s', (change, wins) => {
  const { level, run, person } = begun({ ...HUMAN_MEASUREMENTS, ...change });
  for (const [x, , z] of routeOf(level))
    for (
      let tick = 0;
      tick < MOST_TICKS_A_CELL && Math.hypot(x - person.feet[0], z - person.feet[2]) > 0.3;
      tick++
    ) {
      person.heading = Math.atan2(x - person.feet[0], person.feet[2] - z);
      run.tick(UP);
    }
  expect(run.won).toBe(wins);
});

test('a character who blunders about stays in the cell that the rules know, and never jumps', () => {
  const { run, person } = begun(HUMAN_MEASUREMENTS);
  for (let tick = 0; tick < 6000; tick++) {
    if (tick % 90 === 0) person.heading += 2.4;
    const before = person.feet;
    run.tick(UP);
    const [x, y, z] = person.feet;
    if (
      Math.hypot(x - before[0], y - before[1], z - before[2]) > 0.6 ||
      `${[x, z].map((value) => Math.floor(value / 4))}` !== `${[run.walk.cell[0], run.walk.cell[2]]}`
    )
      expect.unreachable(`At tick ${tick} it went from ${before} to ${person.feet}.`);
  }
  expect(run.cells.length).toBeGreaterThan(50);
});
