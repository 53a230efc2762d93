import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkHandWorkSurvives } from '../../../../tests/support/level-hand-work.ts';
import { loopedMission, planarMission } from '../../../../tests/support/level-missions.ts';
import { missionOf, smallMissions } from '../../../../tests/support/missions.ts';
import { boxRows, gridMission, RECTANGLES, SCREENS, tileKit } from '../../../../tests/support/tile-rooms.ts';
import { Random } from '../../../base/random.ts';
import { DOWN } from '../../../play/buttons.ts';
import { replay } from '../../../play/simulation.ts';
import type { TileKit } from '../../kit/tiles/tile-kit.ts';
import type { TileRoom } from '../../kit/tiles/tile-room.ts';
import { analyse } from '../../mission/analysis/analyse.ts';
import type { Mission } from '../../mission/mission.ts';
import { buildLevel } from '../build.ts';
import type { BuildRequest } from '../building/level-maker.ts';
import { levelSchema, type FlatLevel } from '../level.ts';
import { prove } from '../prove.ts';
import type { Refusal } from '../refusal.ts';
import { SideLevelSimulation } from '../side/side-level.ts';
import { flatEntitiesOf } from './flat-entities.ts';
import { flatFieldsOf } from './flat-map.ts';

const seeds = fc.nat(1e6);
const build = (mission: Mission, kit: TileKit, more: Partial<BuildRequest> = {}) =>
  buildLevel({ mission, kit, seed: 1, ...more }).level as FlatLevel;
const pair = (a: string, b: string) => [a, b].sort().join(' ');
const withRooms = (kit: TileKit, change: (room: TileRoom) => Partial<TileRoom>): TileKit => ({
  ...kit,
  tiles: { ...kit.tiles, rooms: kit.tiles.rooms.map((room) => ({ ...room, ...change(room) })) },
});

function refusalOf(...request: Parameters<typeof build>): Refusal {
  try {
    build(...request);
  } catch (error) {
    return error.refusal ?? error;
  }
  throw new Error('It was built.');
}

function oriented(rows: string[], turns: number, mirrored: boolean): string[] {
  if (mirrored)
    return oriented(
      rows.map((row) => [...row].reverse().join('')),
      turns,
      false,
    );
  if (turns === 0) return rows;
  return oriented(
    [...rows[0]].map((_, x) =>
      rows
        .map((row) => row[x])
        .reverse()
        .join(''),
    ),
    turns - 1,
    false,
  );
}

/** Judges a level by its rows alone: rooms unaltered, none on another, and the ways those of the mission. */
function expectToBe(level: FlatLevel, mission: Mission, kit: TileKit): void {
  const { rows, rooms } = flatFieldsOf(levelSchema.parse(level) as FlatLevel);
  const isOpen = (x: number, y: number) => (rows[y]?.[x] ?? '#') !== '#';
  const covered = new Set<string>();
  const owners = new Map<string, string>();
  const altered: string[] = [];
  for (const { node, template, x: left, y: top, turns, mirrored } of rooms.filter(
    (room) => room.node !== null,
  )) {
    const drawn = kit.tiles.rooms.find(({ name }) => name === template)!;
    if ((turns > 0 && !drawn.mayTurn) || (mirrored && !drawn.mayMirror))
      altered.push(`${template} was turned`);
    oriented(drawn.rows, turns, mirrored).forEach((row, y) =>
      [...row].forEach((tile, x) => {
        const place = `${left + x},${top + y}`;
        if (tile === '-') return;
        if (covered.has(place) || (tile !== 'D' && isOpen(left + x, top + y) === (tile === '#')))
          altered.push(place);
        covered.add(place);
        if (tile !== '#' && tile !== 'D') owners.set(place, node!);
      }),
    );
  }
  expect(altered).toEqual([]);

  const seen = new Set(owners.keys());
  const built = level.doors.filter(({ jump }) => jump).map(({ rooms: [a, b] }) => pair(a, b));
  rows.forEach((row, top) =>
    [...row].forEach((_, left) => {
      const passage = isOpen(left, top) && !seen.has(`${left},${top}`) ? [[left, top]] : [];
      const ends = new Set<string>();
      for (const [x, y] of passage)
        for (const next of [
          [x, y],
          [x + 1, y],
          [x - 1, y],
          [x, y + 1],
          [x, y - 1],
        ]) {
          if (owners.has(`${next}`)) ends.add(owners.get(`${next}`)!);
          if (isOpen(next[0], next[1]) && seen.size < seen.add(`${next}`).size) passage.push(next);
        }
      if (ends.size > 1) built.push([...ends].sort().join(' '));
    }),
  );
  const waysOf = (kind: string) =>
    mission.edges
      .filter((edge) => edge.kind === kind && edge.from !== edge.to)
      .map(({ from, to }) => pair(from, to));
  const ways = new Set(waysOf('weak'));
  expect(built.filter((way) => ways.has(way) || !waysOf('strong').includes(way)).sort()).toEqual(
    [...ways].sort(),
  );
}

/** A rectangle or an L with a pillar, whose walls are marked all along or only in places. */
function randomRows(random: Random): string[] {
  const width = random.between(8, 13);
  const height = random.between(8, 12);
  const rows = boxRows(width, height, random.chance(0.3)).map((row) => [...row]);
  if (random.chance(0.4)) ['--#', '--#', '###'].forEach((corner, y) => rows[y].splice(0, 3, ...corner));
  rows[4][random.between(3, width - 4)] = random.pick(['#', '1', 'E']);
  return rows.map((row) => row.join(''));
}

describe('a flat level', () => {
  it('is exactly its mission, with random rooms that turn or not and corridors of any width', async () => {
    await fc.assert(
      fc.property(seeds, (seed) => {
        const random = new Random(seed);
        const rooms = Object.fromEntries(['a', 'b', 'c'].map((name) => [name, randomRows(random)]));
        const settings = { corridorWidth: random.pick([undefined, 1, 2, 3]), joinsRooms: true };
        const kit = withRooms(tileKit(rooms, settings), () => ({
          mayTurn: random.chance(0.4),
          mayMirror: random.chance(0.4),
        }));
        const mission = loopedMission(random.between(12, 20), 2, random);
        expectToBe(build(mission, kit, { seed }), mission, kit);
      }),
      { numRuns: 20, endOnFailure: true },
    );
  });

  it('keeps locks, strong and closing edges, with wide doors', async () => {
    const kit = tileKit(RECTANGLES, { doorWidth: 2, joinsRooms: true });
    await fc.assert(
      fc.property(
        smallMissions.filter((mission) => analyse(mission).sound),
        seeds,
        (mission, seed) => expectToBe(build(mission, kit, { seed, jumps: 'stairs' }), mission, kit),
      ),
      { numRuns: 20, endOnFailure: true },
    );
  });

  it('is a grid of screens without corridors, in which no room lies next to itself', async () => {
    const kit = tileKit({ ...SCREENS, four: boxRows(15, 11) }, { corridors: 'none' });
    await fc.assert(
      fc.property(seeds, (seed) => {
        const mission = gridMission(20, 3, new Random(seed));
        const level = build(mission, kit, { seed });
        expectToBe(level, mission, kit);
        expect(level.rooms.filter(({ node, at }) => node === null || at[0] % 15 || at[2] % 11)).toEqual([]);
        const volumeOf = (id: string) => level.rooms.find((room) => room.id === id)?.volume;
        expect(level.doors.filter(({ rooms: [a, b] }) => volumeOf(a) === volumeOf(b))).toEqual([]);
      }),
      { numRuns: 15, endOnFailure: true },
    );
  });

  it('goes through corridor rooms, and walls up the gaps that it does not use', () => {
    const hall = ['###.###', '#.....#', '#.....#', '.......', '#.....#', '#.....#', '###.###'];
    const corridors = {
      corridor: ['#.#', '#.#'],
      'corridor long': ['#.#', '#.#', '#.#'],
      'corridor bend': ['###', '#..', '#.#'],
    };
    const kit = withRooms(tileKit({ hall, ...corridors }), () => ({ mayTurn: true }));
    const level = build(missionOf('start>a start>b a>b b>goal'), kit);
    expect(level.rooms.filter(({ node }) => node === null).map(({ volume }) => volume.slice(0, 8))).toContain(
      'corridor',
    );
    const { rows, rooms } = flatFieldsOf(level);
    const { x, y } = rooms.find(({ node }) => node === 'goal')!;
    expect([rows[y][x + 3], rows[y + 6][x + 3], rows[y + 3][x], rows[y + 3][x + 6]].sort().join('')).toBe(
      '###.',
    );
  });

  it('joins only doors of one type, and enters a room by its way in', () => {
    const doors = [
      { x: 4, y: 0, type: 'red' },
      { x: 4, y: 8, type: 'red', direction: 'in' as const },
    ];
    const kit = withRooms(tileKit({ plain: boxRows(9, 9, true), goal: boxRows(9, 9, true) }), ({ name }) => ({
      doors: name === 'goal' ? doors : doors.slice(0, 1),
    }));
    const mission = missionOf('start>a a>goal', { goal: { symbol: 'goal' } });
    for (const seed of [1, 2, 3]) {
      const [, before, last] = build(mission, kit, { seed }).rooms;
      expect([last.at[0] - before.at[0], last.at[2] - before.at[2]]).toEqual([0, -9]);
    }
  });

  it('furnishes only spawn points, links a lock to its key, and gives each drawn entity an id of its own', () => {
    const kit = tileKit({ room: ['#DDDDD#', 'D1.E.2D', 'D.....D', 'D..4..D', 'D1...3D', '#DDDDD#'] });
    const mission = missionOf('start>a start>lock lock>goal', {
      a: { gives: ['key'] },
      lock: { spends: ['key'] },
    });
    const level = build(mission, kit);
    const drawnAt = ({ room, cell }) => {
      const { at } = level.rooms.find(({ id }) => id === room)!;
      return kit.tiles.rooms[0].rows[cell[2] - at[2]][cell[0] - at[0]];
    };
    expect([...new Set(level.objects.map((object) => object.type + drawnAt(object)))].sort()).toEqual([
      'enemy1',
      'goal4',
      'key4',
      'start4',
      'trap3',
      'treasure2',
    ]);
    const entities = flatEntitiesOf(level);
    expect(new Set(entities.map(({ id }) => id)).size).toBe(entities.length);
    const locks = entities.filter(({ entityType }) => entityType.role === 'door');
    expect(locks.map(({ fields }) => fields?.key)).toEqual([
      level.objects.find(({ type }) => type === 'key')?.id,
    ]);
  });

  it('is found door to door for a large mission with many loops, also round pinned rooms, and with corridors for a tangled one', () => {
    const large = gridMission(120, 8, new Random(3));
    const touching = tileKit(RECTANGLES, { corridors: 'none' });
    const level = build(large, touching);
    expectToBe(level, large, touching);
    const pins = [10, 60, 110];
    const rooms = level.rooms.map((room, at) => ({ ...room, pinned: pins.includes(at) }));
    const again = build(large, touching, { seed: 2, previous: { ...level, rooms } });
    expect(pins.map((at) => again.rooms[at].at)).toEqual(pins.map((at) => rooms[at].at));
    const tangled = planarMission(30, 8, new Random(3));
    expect(prove(build(tangled, tileKit(RECTANGLES, { joinsRooms: true }))).faults).toEqual([]);
  });

  it('keeps a room’s own locked door, and opens no way behind it', () => {
    const kit = tileKit({ vault: ['##D####', '#...#.#', 'D.k.K.D', '#...#.#', '##D####'] });
    const level = build(missionOf('start>a a>b a>goal'), kit);
    const rooms = level.rooms.filter(({ node }) => node);
    const { rows } = flatFieldsOf(level);
    expect(rooms.map(({ at: [x, , y] }) => rows[y + 2][x + 6])).toEqual(['#', '#', '#', '#']);
    expect(flatEntitiesOf(level).filter(({ entityType }) => entityType.role === 'door')).toHaveLength(4);
  });

  it('uses a single-use room once', () => {
    const kit = withRooms(tileKit(RECTANGLES), ({ name }) => ({ isSingleUse: name !== 'small' }));
    const names = build(gridMission(10, 1, new Random(1)), kit)
      .rooms.filter(({ node }) => node)
      .map(({ volume }) => volume);
    expect(names.filter((name) => name !== 'small').sort()).toEqual(['large', 'tall', 'wide']);
  });

  it('keeps hand work, or names it', async () => {
    await fc.assert(
      fc.property(seeds, (seed) => checkHandWorkSurvives(tileKit(RECTANGLES), ['wide', 'tall'], seed)),
      { numRuns: 4, endOnFailure: true },
    );
  });
});

describe('a flat level seen from the side', () => {
  const hall = ['####D####', '#...H...#', '#...H...#', '#...H...#', 'D...H...D', '####D####'];
  const shaft = ['##D##', '#...#', ...Array<string>(7).fill('#...#'), 'D...D', '#####'];
  const ledges = ['##D##', '#...#', '#===#', '#...#', '#...#', '#===#', '#...#', 'D...D', '##D##'];

  it('is played through with the genre’s physics, and never entered down a shaft', async () => {
    const kit = tileKit({ hall, shaft, ledges }, {}, 'platformer');
    const mission = missionOf('start>a a>b a>c a>lock lock>goal', {
      c: { gives: ['key'] },
      lock: { spends: ['key'] },
    });
    await fc.assert(
      fc.property(seeds, (seed) => {
        const level = build(mission, kit, { seed });
        expectToBe(level, mission, kit);
        const tops = level.rooms
          .filter(({ volume }) => volume === 'shaft')
          .map(({ at }) => [at[0] + 2, 0, at[2]].join());
        expect(
          level.doors.flatMap(({ cells }) => cells.map(String)).filter((cell) => tops.includes(cell)),
        ).toEqual([]);
        const { state, events } = replay(new SideLevelSimulation(level), prove(level).actions);
        expect([state.won, events.filter(({ type }) => type === 'opened' || type === 'died')]).toEqual([
          true,
          [{ type: 'opened', gate: 'lock' }],
        ]);
      }),
      { numRuns: 4, endOnFailure: true },
    );
  });

  it('has a teleporter for a way that must cross, which Down takes both ways', () => {
    const kit = tileKit({ hall }, {}, 'platformer');
    const mission = missionOf('start>a start>b start>c a>x a>y b>x b>y c>x c>y y>goal');
    expect(refusalOf(mission, kit).offersJumps).toBe(true);
    const level = build(mission, kit, { jumps: 'teleporter' });
    const { cells } = level.doors.find(({ jump }) => jump)!;
    const after = (presses: number[]) =>
      replay(new SideLevelSimulation(level, cells[0]), presses).state.walk.cell;
    expect([after([0, 0]), after([DOWN, DOWN, DOWN]), after([DOWN, 0, DOWN])]).toEqual([
      cells[0],
      cells[1],
      cells[0],
    ]);
  });

  it('leaves out a room with a pit that would strand the player', () => {
    const pit = ['#########', 'D.......D', '####.####', ...Array<string>(6).fill('####.####'), '#########'];
    const { notes } = buildLevel({
      mission: missionOf('start>goal'),
      kit: tileKit({ hall, pit }, {}, 'platformer'),
      seed: 1,
    });
    expect(notes).toEqual(['"pit" was left out. The player can get down to 4, 8, and not back up.']);
  });
});

describe('what cannot be built flat', () => {
  const tangle = missionOf('start>a start>b start>c a>x a>y b>x b>y c>x c>y y>goal');
  const screens = tileKit(SCREENS, { corridors: 'none' });

  it('marks the ways that cross, and builds them as stairs or teleporters when asked', () => {
    const kit = tileKit(RECTANGLES);
    expect(refusalOf(tangle, kit)).toMatchObject({
      message: expect.stringMatching(/^The mission cannot lie flat: the way from .* stairs or a teleporter/),
      ways: [['c', 'y']],
      offersJumps: true,
    });
    const level = build(tangle, kit, { jumps: 'teleporter' });
    expectToBe(level, tangle, kit);
    const [one, other] = flatEntitiesOf(level).filter(({ type }) => type === 'Teleporter');
    expect([one.fields, other.fields]).toEqual([{ destination: other.id }, { destination: one.id }]);
    expect(build(tangle, kit, { previous: level, seed: 2 }).doors.filter(({ jump }) => jump)).toHaveLength(1);
  });

  it('names an odd loop, a busy task, too few single-use rooms and mixed tile sizes', () => {
    expect(refusalOf(missionOf('start>a start>b a>b b>goal'), screens).message).toMatch(
      /has 3 rooms.* Add a task to it, allow corridors/,
    );
    const hub = missionOf('start>hub hub>a hub>b hub>c hub>goal');
    expect(refusalOf(hub, screens)).toMatchObject({
      message: expect.stringMatching(/has 5 ways.* 4 doors\. Give it/),
      tasks: ['hub'],
    });
    expect(build(hub, tileKit(SCREENS, { corridors: 'none', joinsRooms: true })).rooms).toHaveLength(7);
    expect(
      refusalOf(
        hub,
        withRooms(tileKit(RECTANGLES), () => ({ isSingleUse: true })),
      ).message,
    ).toContain('may be used once');
    const sized = withRooms(screens, ({ name, rows }) => {
      const side = name === 'two' ? 32 : 16;
      return { file: { files: [], rows, markers: [], tileSize: { width: side, height: side } } };
    });
    expect(refusalOf(hub, sized)).toMatchObject({
      message: expect.stringContaining('32 × 32 pixels in "two"'),
      volume: 'two',
    });
  });

  it('ends within its budget when there is no layout', () => {
    const three = missionOf('start>a start>b start>c a>x b>x c>x x>goal');
    expect(refusalOf(three, screens).message).toMatch(/^No place was found for .* Allow corridors/);
  });
});
