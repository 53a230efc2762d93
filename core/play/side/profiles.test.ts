import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { profiles, sideSketch } from '../../../tests/support/stages.ts';
import { fromRows, pointOf } from '../../base/grid/grid.ts';
import { simulationOf, solve } from '../../documents/playable.ts';
import { genreOf, type Sketch } from '../../kinds/sketch/sketch.ts';
import { DEFAULT_PROFILE, type MovementProfile } from '../../model/movement-profile.ts';
import { evaluate, scorerFor } from '../../scoring/evaluate.ts';
import { JUMP, RIGHT } from '../buttons.ts';
import { replay } from '../simulation.ts';
import { withSpeeds } from './measure.ts';
import { reachFrom } from './reach.ts';
import { surveyMovement } from './survey.ts';
import { sideMapOf } from './terrain.ts';

const sky = (width: number, height: number): string[] => Array(height).fill('.'.repeat(width));
const gap = (n: number) => [...sky(n + 8, 12), `.A${'.'.repeat(n + 4)}Z.`, `####${'.'.repeat(n)}####`];
const cliff = (n: number, way = '.') => [
  ...sky(10, 4),
  '........Z.',
  ...Array.from({ length: n }, (_, k) => `.${k === n - 1 ? 'A' : '.'}..${way}#####`),
  '##########',
];

/** The verdict, after checking that the proof's buttons agree with it and cost no life. */
function crosses(sketch: Sketch): boolean {
  const { playable } = evaluate(genreOf(sketch), fromRows(sketch.rows));
  const simulation = simulationOf(sketch);
  const { state, events } = replay(simulation, solve(sketch));
  const map = sketch.rows.join('\n');
  expect(
    events.filter(({ type }) => type === 'died'),
    map,
  ).toEqual([]);
  if (playable) expect(simulation.isWon(state), map).toBe(true);
  return playable;
}
const makes = (rows: string[], changes: Partial<MovementProfile> = {}) => crosses(sideSketch(rows, changes));

function surveyOf(rows: string[], changes: Partial<MovementProfile> = {}) {
  const grid = fromRows(rows);
  const [start, goal] = [...'AZ'].map((symbol) => pointOf(grid, rows.join('').indexOf(symbol)));
  return surveyMovement(sideMapOf(genreOf(sideSketch(rows, changes)), grid), start, [goal]);
}

describe('the widest gap and the highest cliff are exactly as stated', () => {
  function expectExact(profile: MovementProfile): void {
    const { height, distance } = profile;
    const verdicts = [gap(distance), gap(distance + 1), cliff(height), cliff(height + 1)].map((rows) =>
      makes(rows, profile),
    );
    expect([profile, verdicts]).toEqual([profile, [true, false, true, false]]);
    for (const rows of [gap(distance + 1), cliff(height + 1)]) {
      const simulation = simulationOf(sideSketch(rows, profile));
      for (let takeOff = 0; takeOff < 60; takeOff += 6) {
        const rush = Array.from({ length: 260 }, (_, tick) => RIGHT | (tick >= takeOff ? JUMP : 0));
        expect(simulation.isWon(replay(simulation, rush).state)).toBe(false);
      }
    }
  }

  test('for any jump in tiles', async () => {
    await fc.assert(
      fc.property(profiles, ({ height, distance, bodyHeight }) =>
        expectExact({ ...DEFAULT_PROFILE, height, distance, bodyHeight }),
      ),
      { numRuns: 8, endOnFailure: true },
    );
  });

  test("for a game's own gravity and speeds", async () => {
    const between = (min: number, max: number) => fc.integer({ min, max });
    const speeds = fc.record({
      tile: fc.constant(16),
      gravity: between(600, 1500),
      jumpSpeed: between(250, 400),
      runSpeed: between(70, 160),
    });
    await fc.assert(
      fc.property(speeds, (numbers) => {
        const profile = withSpeeds(DEFAULT_PROFILE, numbers);
        fc.pre(typeof profile !== 'string');
        const rise = numbers.jumpSpeed ** 2 / (2 * numbers.gravity * numbers.tile);
        expect(Math.abs(rise - 0.6 - profile.height)).toBeLessThan(0.8);
        expectExact(profile);
      }),
      { numRuns: 5, endOnFailure: true },
    );
    expect(withSpeeds(DEFAULT_PROFILE, { tile: 16, gravity: 980, jumpSpeed: 100, runSpeed: 90 })).toMatch(
      /0.3 tiles high/,
    );
  });
});

test("with any profile, on any jumble of tiles, the proof's buttons win without a life lost", async () => {
  const piece = fc.record({
    tile: fc.constantFrom(...'####..==HH~~x^E'),
    x: fc.nat(19),
    y: fc.nat(11),
    long: fc.nat(4),
    short: fc.nat(1),
  });
  const jumble = fc.record({
    pieces: fc.array(piece, { minLength: 8, maxLength: 24, size: 'max' }),
    ledge: fc.nat(8),
  });
  let proven = 0;
  await fc.assert(
    fc.property(profiles, fc.array(jumble, { minLength: 10, maxLength: 10 }), (profile, jumbles) => {
      const pickups = genreOf(sideSketch(['.'], profile)).tiles.filter(({ ability }) => ability);
      for (const { pieces, ledge } of jumbles) {
        const cells = [...sky(20, 10), '#####....####...####', '#####....####...####'].map((row) => [...row]);
        for (const { tile, x, y, long, short } of pieces) {
          const [width, height] = 'E^'.includes(tile)
            ? [0, 0]
            : tile === 'H'
              ? [0, long + 2]
              : [long, '=x'.includes(tile) ? 0 : short];
          for (const row of cells.slice(y, y + height + 1)) row.fill(tile, x, x + width + 1);
        }
        cells[9][0] = 'A';
        cells[ledge + 1][19] = 'Z';
        cells[ledge + 2][19] = '#';
        for (const [k, { symbol }] of pickups.entries())
          cells[9 - (pieces[k].short && pieces[k].long)][1 + (k % 4)] = symbol;
        const sketch = sideSketch(
          cells.map((row) => row.join('')),
          profile,
        );
        if (scorerFor(genreOf(sketch), fromRows(sketch.rows)).connected()) proven += Number(crosses(sketch));
      }
    }),
    // The example is sure to be crossed.
    { numRuns: 6, endOnFailure: true, examples: [[DEFAULT_PROFILE, [{ pieces: [], ledge: 8 }]]] },
  );
  expect(proven).toBeGreaterThan(0);
});

const chimney = ['.......Z', '###..###', ...Array(8).fill('###..###'), 'A....###', '########'];
const flooded = [
  ...sky(12, 2),
  '....####....',
  '....####....',
  '.A..####..Z.',
  '##~~####~~##',
  '##~~~~~~~~##',
  '############',
].map((row, y) => (y < 2 ? '....####....' : row));
const guarded = [
  '......######',
  '......######',
  '......######',
  '......######',
  'A....E.....Z',
  '############',
];

test.each<[string, string[], Partial<MovementProfile>, Partial<MovementProfile>]>([
  ['a double jump', cliff(8), { doubleJump: 'yes' }, {}],
  ['a dash', gap(7), { dash: 'yes' }, {}],
  ['a wall jump between two walls', chimney, { wallJump: 'yes' }, {}],
  ['a ladder', cliff(12, 'H'), {}, { climb: 'no' }],
  ['swimming', flooded, { height: 2 }, { height: 2, swim: 'no' }],
  ['stomping', guarded, { stomp: 'yes' }, { stomp: 'optional' }],
  ['a one-way ledge', ['#.Z#', '#..#', '#==#', '#..#', '#A.#', '####'], {}, { ledges: false }],
  ['a low body', ['..##..', '..##..', 'A....Z', '######'], { height: 1 }, { height: 1, bodyHeight: 2 }],
])('%s gets a player where they could not go without', (_, rows, able, unable) => {
  expect([makes(rows, able), makes(rows, unable)]).toEqual([true, false]);
});

test('one wall alone is not climbed, a spring throws twice as high, and spikes kill in a tunnel', () => {
  expect(makes(cliff(12), { wallJump: 'yes' })).toBe(false);
  const sprung = (n: number) => cliff(n).map((row) => row.replace('A..', 'A.^'));
  expect([makes(sprung(8)), makes(sprung(9))]).toEqual([true, false]);
  const spikes = (roof: string) => [...Array(6).fill(`..${roof.repeat(6)}..`), 'A...xx...Z', '##########'];
  expect([makes(spikes('.')), makes(spikes('#'))]).toEqual([true, false]);
  const simulation = simulationOf(sideSketch(spikes('#')));
  expect(replay(simulation, Array(40).fill(RIGHT)).events).toMatchObject([{ type: 'died', cause: 'hazard' }]);
});

test('the proof fetches a pickup, and says what it opens and what comes too early', () => {
  const rows = cliff(7).map((row) => row.replace('.A..', '1.A3'));
  const profile = { doubleJump: 'pickup', dash: 'pickup', swim: 'pickup' } as const;
  expect([makes(rows, profile), makes(cliff(7), profile)]).toEqual([true, false]);
  expect(surveyOf(rows, profile).findings.map(({ text }) => text)).toEqual([
    'The pickup for swimming is not on the map.',
    'Dash opens nothing new.',
    'The pickup for double jump and the goal can be reached without dash.',
    'Double jump opens 5 tiles, and the way to the goal.',
  ]);
});

test('a pit is a trap until the player has what gets them out', () => {
  const pit = (first: string) => [
    ...sky(9, 3),
    `${first}.......Z`.replace(/^(.)\./, 'A$1'),
    ...Array(6).fill('####.####'),
    '#########',
  ];
  const traps = (rows: string[], doubleJump: 'yes' | 'pickup') =>
    surveyOf(rows, { doubleJump }).findings.filter(({ kind }) => kind === 'trap');
  expect(traps(pit('.'), 'pickup')).toMatchObject([{ tiles: [9 * 9 + 4] }]);
  expect(traps(pit('.'), 'yes')).toEqual([]);
});

test('a jump at the limit is not marked if there is an easy way beside it', () => {
  expect(surveyOf(cliff(6, 'H')).tightJumps).toEqual([]);
  const stone = gap(4).with(-1, `${gap(4).at(-1)}`.replace('....', '.#..'));
  expect(surveyOf(stone).tightJumps).toEqual([]);
});

test('only a jump at the limit is marked, and reach runs one way down a cliff', () => {
  expect([gap(3), gap(4), cliff(3), cliff(4)].map((rows) => surveyOf(rows).tightJumps.length)).toEqual([
    0, 1, 0, 1,
  ]);
  const grid = fromRows(cliff(6));
  const map = sideMapOf(genreOf(sideSketch(cliff(6))), grid);
  const [top, foot] = [...'ZA'].map((symbol) => cliff(6).join('').indexOf(symbol));
  expect([reachFrom(map, pointOf(grid, top))[foot], reachFrom(map, pointOf(grid, foot))[top]]).toEqual([
    2, 0,
  ]);
});

test('no leap counts on the limit of the reach to stop a dash', () => {
  const profile = { height: 7, distance: 5, doubleJump: 'yes', dash: 'yes', dashDistance: 6 } as const;
  const perch = (symbol: string): string => `${'.'.repeat(20)}${symbol}...`;
  const rows = (up: number) => [
    ...sky(24, 14 - up),
    perch('Z'),
    perch('#'),
    ...sky(24, up - 2),
    `A${'.'.repeat(23)}`,
    `####${'.'.repeat(20)}`,
  ];
  for (let up = 2; up < 10; up++) crosses(sideSketch(rows(up), profile));
});

test('a wall under a low roof is no trap, since the player can let go', () => {
  const rows = ['#######', '##.####', '##.####', '.......', 'A.....Z', '#######'];
  expect(surveyOf(rows, { wallJump: 'yes' }).findings).toEqual([]);
});
