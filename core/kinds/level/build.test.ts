import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { loopedMission, planarMission } from '../../../tests/support/level-missions.ts';
import { missionOf, smallMissions } from '../../../tests/support/missions.ts';
import { CancelledError } from '../../base/errors.ts';
import { Random } from '../../base/random.ts';
import { STARTER_GRAMMARS } from '../grammar/starters.ts';
import { drawRoom, editableOf, emptyVolume, finished, setMarker } from '../kit/edit.ts';
import type { Kit } from '../kit/kit.ts';
import { directionBetween } from '../kit/space.ts';
import { starterKit } from '../kit/starter-kit.ts';
import type { Volume } from '../kit/volume.ts';
import { analyse } from '../mission/analysis/analyse.ts';
import { PAPER_TYPES } from '../mission/evolution/genome.ts';
import type { Mission } from '../mission/mission.ts';
import { categoryOf } from '../mission/symbols.ts';
import { buildLevel } from './build.ts';
import type { BuildRequest } from './building/level-maker.ts';
import { countsHold } from './counts.ts';
import { isPinned, withPin } from './edits.ts';
import { furnishingOf, objectsByRoom } from './floorplan-of.ts';
import { levelSchema, type Level, type Room } from './level.ts';
import { prove } from './prove.ts';
import { RefusalError } from './refusal.ts';
import { cellsOf, siteOf } from './site.ts';
import { Walk } from './walk.ts';

const seeds = fc.nat(1e6);
const build = (mission: Mission, more: Partial<BuildRequest> = {}) =>
  buildLevel({ mission, kit: starterKit(), seed: 1, ...more }).level;
const corridors = (level: Level) => level.rooms.filter(({ node }) => node === null).length;
const pair = (a: string, b: string) => [a, b].sort().join(' ');

function refusalOf(work: () => unknown) {
  try {
    work();
  } catch (error) {
    if (error instanceof RefusalError) return error.refusal;
    throw error;
  }
  throw new Error('It was built.');
}

/** Judges a level from its lists of rooms and doors, apart from the proof that the builder runs. */
function expectToBe(level: Level, mission: Mission) {
  const site = siteOf(levelSchema.parse(level));
  const cells = site.rooms.flatMap(cellsOf).map(String);
  expect(new Set(cells).size).toBe(cells.length);
  for (const {
    cells: [from, to],
  } of level.doors)
    expect(
      site.walkways.cells[site.walkways.next[4 * site.walkways.numberOf(from) + directionBetween(from, to)]],
    ).toEqual(to);

  const nodeOf = new Map(level.rooms.map(({ id, node }) => [id, node]));
  const beyond = (id: string) =>
    level.doors
      .filter(({ rooms }) => rooms.includes(id))
      .map(({ rooms }) => rooms.find((other) => other !== id)!);
  const end = (from: string, to: string): string =>
    nodeOf.get(to) ??
    end(
      to,
      beyond(to).find((other) => other !== from)!,
    );
  const built = new Set(
    level.rooms.flatMap(({ id, node }) =>
      node
        ? beyond(id)
            .map((next) => end(id, next))
            .filter((other) => other !== node)
            .map((other) => pair(node, other))
        : [],
    ),
  );
  const ways = new Set(
    mission.edges
      .filter(({ kind, from, to }) => kind === 'weak' && from !== to)
      .map(({ from, to }) => pair(from, to)),
  );
  const strong = new Set(
    mission.edges.filter(({ kind }) => kind === 'strong').map(({ from, to }) => pair(from, to)),
  );
  expect([...ways].filter((way) => !built.has(way))).toEqual([]);
  expect([...built].filter((way) => !ways.has(way) && !strong.has(way))).toEqual([]);

  expect(objectsByRoom(level).every((objects, room) => countsHold(furnishingOf(level, room), objects))).toBe(
    true,
  );
  const walk = new Walk(level);
  const { route } = prove(level);
  for (const cell of route.slice(1)) walk.step(directionBetween(walk.cell, cell));
  expect(walk.won).toBe(true);
}

/** A room of any size with exits anywhere along its walls, so that nothing lies on the starter kit's grid of three. */
function randomRoom(name: string, random: Random): Volume {
  const width = random.between(2, 7);
  const depth = random.between(2, 7);
  const piece = editableOf(emptyVolume(name));
  drawRoom(piece, { x: 0, y: 0, width, height: depth }, 0);
  for (let exit = random.between(4, 7); exit > 0; exit--) {
    const side = exit % 4;
    const x = random.below(width);
    const z = random.below(depth);
    setMarker(piece, 'exit', [[x, width - 1, x, 0][side], 0, [0, z, depth - 1, z][side]], side);
  }
  return finished(emptyVolume(name), piece);
}

function randomKit(random: Random): Kit {
  const rooms = Array.from({ length: random.between(1, 5) }, (_, i) => randomRoom(`Room ${i}`, random));
  const { volumes, corridors: all, replacements } = starterKit();
  const kept = all.filter(
    ({ volume }) => ['Corridor 1', 'Corner', 'Stairs'].includes(volume) || random.chance(0.6),
  );
  return {
    kind: 'kit',
    volumes: [...rooms, ...volumes],
    instructions: [],
    plainRooms: rooms.map(({ name }) => ({ volume: name, weight: 1 })),
    corridors: kept,
    replacements,
  };
}

function withRow(symbol: string, volume: string, kit = starterKit()): Kit {
  return { ...kit, instructions: [{ symbol, volumes: [{ volume, weight: 1 }] }] };
}

describe('building a level', () => {
  it('gives exactly the mission, with locks, strong and closing edges', async () => {
    const sound = smallMissions.filter((mission) => analyse(mission).sound);
    await fc.assert(
      fc.property(sound, seeds, (mission, seed) => expectToBe(build(mission, { seed }), mission)),
      { numRuns: 40 },
    );
  });

  it('closes loops with kits of any sizes', async () => {
    await fc.assert(
      fc.property(seeds, (seed) => {
        const random = new Random(seed);
        const mission = loopedMission(16, 2, random);
        expectToBe(build(mission, { kit: randomKit(random), seed }), mission);
      }),
      { numRuns: 15, endOnFailure: true },
    );
  });

  it('builds planar missions with many loops and busy tasks, on at most one corridor piece a task', async () => {
    await fc.assert(
      fc.property(seeds, fc.integer({ min: 8, max: 40 }), (seed, size) => {
        const mission = planarMission(size, size >> 2, new Random(seed));
        const level = build(mission, { seed });
        expectToBe(level, mission);
        expect(corridors(level)).toBeLessThanOrEqual(size);
      }),
      { numRuns: 10, endOnFailure: true },
    );
  });

  it('shortens the corridors of a mission with a loop for every two tasks, and says so where it cannot', () => {
    for (const seed of [1, 2]) {
      const mission = planarMission(40, 20, new Random(seed));
      const { level, notes } = buildLevel({ mission, kit: starterKit(), seed });
      expectToBe(level, mission);
      expect([corridors(level) <= 40, notes]).toEqual([true, []]);
    }

    const first = build(missionOf('start>goal'));
    const rooms = first.rooms.map((room, at): Room => ({ ...room, at: [60 * at, 0, 0], pinned: true }));
    const previous = { ...first, rooms, doors: [], plugs: [], objects: [] };
    const { notes } = buildLevel({ mission: first.mission, kit: starterKit(), seed: 1, previous });
    expect(notes).toEqual([expect.stringMatching(/^This level takes \d+ corridor pieces for 2 tasks/)]);
  });

  it('lets ways cross on stairs, and needs few corridors for a tree', () => {
    const tangle = missionOf('start>a start>b start>c a>x a>y a>z b>x b>y b>z c>x c>y c>z z>goal');
    expectToBe(build(tangle), tangle);
    expect(corridors(build(loopedMission(100, 0, new Random(1))))).toBeLessThan(15);
  });

  it('makes several joined rooms of a task with many ways', () => {
    const mission = missionOf(
      `start>hub hub>goal ${Array.from({ length: 14 }, (_, i) => `hub>leaf${i}`).join(' ')}`,
    );
    const level = build(mission);
    expectToBe(level, mission);
    expect(level.rooms.filter(({ node }) => node === 'hub').length).toBeGreaterThan(1);
  });

  it('gives a fight enemies, a reward its item, and a puzzle its trap or door', () => {
    const chain = ['start', ...PAPER_TYPES, 'goal'];
    const drawn = missionOf(
      chain
        .slice(1)
        .map((id, i) => `${chain[i]}>${id}`)
        .join(' '),
    );
    const mission = { ...drawn, nodes: drawn.nodes.map((node) => ({ ...node, symbol: node.id })) };
    const wanted = {
      fight: /enemy/,
      reward: /item|potion|card|treasure|altar/,
      puzzle: /trap|portcullis/,
      neutral: /start|goal/,
    };
    for (const seed of [1, 2, 3]) {
      const level = build(mission, { seed });
      const { doors, doorsOf } = siteOf(level);
      objectsByRoom(level).forEach((objects, room) => {
        const { node } = level.rooms[room];
        const found = [...objects.map(({ type }) => type), ...doorsOf[room].map((door) => doors[door].gate)];
        if (node) expect(found.join(), node).toMatch(wanted[categoryOf([], node)]);
      });
    }
  });

  it('has volumes in the starter kit for every task of the starter grammars', () => {
    const served = starterKit().instructions.map(({ symbol }) => symbol);
    const tasks = STARTER_GRAMMARS.flatMap(({ grammar }) =>
      grammar().symbols.filter(({ terminal }) => terminal),
    );
    expect(tasks.map(({ name }) => name).filter((name) => !served.includes(name))).toEqual([]);
  });

  it('gives one level for one seed', () => {
    const mission = loopedMission(20, 2, new Random(3));
    expect(build(mission, { kit: structuredClone(starterKit()) })).toEqual(build(mission));
    expect(build(mission, { seed: 2 }).rooms).not.toEqual(build(mission).rooms);
  });
});

describe('building again', () => {
  it('leaves pinned rooms and their objects where they are', async () => {
    await fc.assert(
      fc.property(seeds, (seed) => {
        const random = new Random(seed);
        const mission = loopedMission(16, 2, random);
        const first = build(mission, { seed });
        const previous = {
          ...first,
          rooms: first.rooms.map((room) =>
            room.node && random.chance(0.3) ? { ...room, pinned: true } : room,
          ),
        };
        const level = build(mission, { seed: seed + 1, previous });
        expectToBe(level, mission);
        expect(level.rooms.filter(({ pinned }) => pinned)).toEqual(
          previous.rooms.filter(({ pinned }) => pinned),
        );
        expect(level.rooms).not.toEqual(previous.rooms);
      }),
      { numRuns: 12, endOnFailure: true },
    );
  });

  it('pins a corridor by the rooms at its ends, and keeps it', () => {
    const first = build(planarMission(20, 5, new Random(2)));
    const piece = first.rooms.findIndex(({ node }) => node === null);
    const previous = withPin(first, piece, true);
    expect([isPinned(first, piece), isPinned(previous, piece)]).toEqual([false, true]);
    expect(previous.rooms.filter(({ pinned, node }) => pinned && node)).toHaveLength(2);
    const { id: _, ...kept } = first.rooms[piece];
    for (const seed of [2, 3, 4])
      expect(build(first.mission, { seed, previous }).rooms).toContainEqual(expect.objectContaining(kept));
    expect(withPin(previous, piece, false)).toEqual(first);
  });

  it('changes nothing when every room is pinned', () => {
    const first = build(loopedMission(20, 3, new Random(4)));
    const previous = {
      ...first,
      rooms: first.rooms.map((room) => (room.node ? { ...room, pinned: true } : room)),
    };
    const level = build(first.mission, { seed: 9, previous });
    expect([level.rooms.filter(({ node }) => node), level.objects]).toEqual([
      previous.rooms.filter(({ node }) => node),
      previous.objects,
    ]);
  });

  it('swaps the volume of any room, and keeps the volumes of the others', () => {
    const previous = build(loopedMission(12, 1, new Random(5)));
    const volumesOf = (level: Level) => level.rooms.filter(({ node }) => node).map(({ volume }) => volume);
    volumesOf(previous).forEach((_, at) => {
      const level = build(previous.mission, {
        previous,
        swap: { room: previous.rooms[at].id, volume: 'Arena' },
      });
      expectToBe(level, previous.mission);
      expect(volumesOf(level)).toEqual(volumesOf(previous).with(at, 'Arena'));
    });
  });

  it('moves no other room for a swap that fits', () => {
    const previous = build(missionOf('start>a a>b b>goal'));
    const level = build(previous.mission, { previous, swap: { room: 'goal', volume: 'Chamber' } });
    const others = ({ rooms, objects }: Level) => [
      rooms.filter(({ id }) => id !== 'goal'),
      objects.filter(({ room }) => room === 'start'),
    ];
    expect(others(level)).toEqual(others(previous));
  });
});

describe('refusals', () => {
  const forked = missionOf('start>boss boss>goal boss>vault', { boss: { symbol: 'Boss' } });

  it('names the task, the volume and what would help', () => {
    expect(refusalOf(() => build(forked, { kit: withRow('Boss', 'Treasure') }))).toEqual({
      message:
        'Boss has 3 ways; its only volume, "Treasure", has 1 door. Give it a second door, and further rooms are joined on.',
      tasks: ['boss'],
      volume: 'Treasure',
    });
  });

  it('marks the cause of an unsound mission', () => {
    const refusal = refusalOf(() =>
      build(
        missionOf('start>lock lock>vault vault>goal', {
          lock: { needs: ['key'] },
          vault: { gives: ['key'] },
        }),
      ),
    );
    expect(refusal.message).toMatch(/^The mission is not sound.*key/);
    expect(refusal.tasks).toContain('lock');
  });

  it('marks a kit with no usable volume, and counts that do not fit', () => {
    const empty: Kit = {
      kind: 'kit',
      volumes: [emptyVolume('Blank')],
      instructions: [],
      plainRooms: [],
      corridors: [],
      replacements: [],
    };
    expect(refusalOf(() => build(forked, { kit: empty })).message).toContain('The kit has no volume for');
    expect(
      refusalOf(() => build(forked, { kit: { ...empty, plainRooms: [{ volume: 'Blank', weight: 1 }] } })),
    ).toMatchObject({ volume: 'Blank', message: expect.stringContaining('no connection') });
    const kit = structuredClone(withRow('Boss', 'Chamber'));
    Object.assign(kit.volumes.find(({ name }) => name === 'Chamber')!.furnishing.counts, {
      enemy: [12, 20],
      total: [0, 20],
    });
    expect(refusalOf(() => build(forked, { kit }))).toMatchObject({
      volume: 'Chamber',
      message: expect.stringContaining('at least 12 objects, but has room for 5'),
    });
  });

  it('ends within its budget when no layout exists, and can be cancelled', () => {
    const kit = {
      ...starterKit(),
      instructions: [],
      plainRooms: [{ volume: 'Chamber', weight: 1 }],
      corridors: [],
    };
    const triangle = missionOf('start>a start>b a>b b>goal');
    expect(refusalOf(() => build(triangle, { kit })).message).toMatch(
      /^No place was found for .* Add corridor pieces/,
    );
    const cancel = () => {
      throw new CancelledError();
    };
    expect(() => buildLevel({ mission: triangle, kit, seed: 1 }, cancel)).toThrow(CancelledError);
  });
});
