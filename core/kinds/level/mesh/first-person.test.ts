import { expect, test } from 'vitest';
import { missionOf } from '../../../../tests/support/missions.ts';
import { RECTANGLES, tileKit } from '../../../../tests/support/tile-rooms.ts';
import { UP } from '../../../play/buttons.ts';
import { GREYBOX } from '../../kit/building/look.ts';
import { HUMAN_MEASUREMENTS, type Measurements } from '../../kit/building/measurements.ts';
import { starterKit } from '../../kit/starter-kit.ts';
import { buildLevel } from '../build.ts';
import { prove } from '../prove.ts';
import { LevelRun } from '../run.ts';
import { BUTTONS, LevelSimulation } from '../simulation.ts';
import { FirstPerson } from './first-person.ts';
import { insideOf, styleInside } from './inside.ts';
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

test('a flat level is walked raised, through its teleporters too', () => {
  const tangle = missionOf('start>a start>b start>c a>x a>y b>x b>y c>x c>y y>goal');
  const { level } = buildLevel({ mission: tangle, kit: tileKit(RECTANGLES), seed: 1, jumps: 'teleporter' });
  const { look, measurements } = styleInside(level);
  const run = new LevelRun(new LevelSimulation(level));
  const person = new FirstPerson(
    run,
    insideOf(level, new PieceSet(look, measurements, () => expect.unreachable())).scenery,
    0,
  );
  run.steerBy(person);
  const { route, actions } = prove(level);
  const pads = level.doors.flatMap(({ jump, cells }) => (jump ? cells.map(String) : []));
  expect(route.some((cell) => pads.includes(String(cell)))).toBe(true);
  for (const [step, action] of actions.entries()) {
    person.heading = (BUTTONS.indexOf(action) * Math.PI) / 2;
    const isThere = (): boolean =>
      Math.hypot(person.place.x - route[step + 1][0] - 0.5, person.place.y - route[step + 1][2] - 0.5) < 0.06;
    for (let tick = 0; tick < MOST_TICKS_A_CELL && !isThere(); tick++) run.tick(UP);
  }
  expect(run.won).toBe(true);
});
