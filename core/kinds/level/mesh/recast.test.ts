import { init, NavMeshQuery } from 'recast-navigation';
import { generateSoloNavMesh } from 'recast-navigation/generators';
import { expect, test } from 'vitest';
import { missionOf } from '../../../../tests/support/missions.ts';
import { Random } from '../../../base/random.ts';
import { BASE_LOOKS, GREYBOX } from '../../kit/building/look.ts';
import { HUMAN_MEASUREMENTS, positionOf, type Measurements } from '../../kit/building/measurements.ts';
import { starterKit } from '../../kit/starter-kit.ts';
import { volumeSchema } from '../../kit/volume.ts';
import { buildLevel } from '../build.ts';
import type { Level } from '../level.ts';
import { prove } from '../prove.ts';
import { siteOf } from '../site.ts';
import { collisionGeometry } from './collision.ts';
import { levelRooms } from './level-scenery.ts';
import { PieceSet } from './pieces/piece-set.ts';

/** Recast rounds to voxels, so a case counts only if the proof says the same of a character this much larger and smaller. */
const MARGIN = { height: 0.15, radius: 0.12 };
const VOXEL = { side: 0.1, height: 0.05 };

/** Whether Recast finds a way from the first floor of the level's rooms to all the others, over its collision. */
function recastReachesAll(level: Level, measurements: Measurements): boolean {
  const pieces = new PieceSet(level.look ?? GREYBOX, measurements, () => expect.unreachable());
  const { positions, indices } = collisionGeometry(
    levelRooms(level, pieces).flatMap((room) => room.colliders()),
  );
  const { navMesh } = generateSoloNavMesh(positions, indices, {
    cs: VOXEL.side,
    ch: VOXEL.height,
    walkableHeight: Math.round(measurements.characterHeight / VOXEL.height),
    walkableClimb: Math.round(measurements.stepHeight / VOXEL.height),
    walkableRadius: Math.round(measurements.characterRadius / VOXEL.side - 0.5),
    walkableSlopeAngle: 45,
    minRegionArea: 0,
  });
  if (!navMesh) return false;
  const site = siteOf(level);
  const places = level.rooms
    .flatMap((_, room) => site.freeCellsOf(room))
    .map((cell) => positionOf(cell, measurements))
    .map(([x, y, z]) => ({ x, y, z }));
  const query = new NavMeshQuery(navMesh, { maxNodes: 8000 });
  const reachesAll = places.every((place) => {
    const end = query.computePath(places[0], place, { halfExtents: { x: 0.5, y: 0.5, z: 0.5 } }).path?.at(-1);
    return end !== undefined && Math.hypot(end.x - place.x, end.y - place.y, end.z - place.z) < 0.7;
  });
  query.destroy();
  navMesh.destroy();
  return reachesAll;
}

/** A room with pillars and walls at random. Its two halves may be joined only between two pillars. */
function randomVolume(random: Random, name: string) {
  const corner = (): string => (random.chance(0.5) ? 'o' : ' ');
  const storeys = [
    [
      ' # D # ',
      '#. . .#',
      ` ${random.pick(' #')}${corner()} ${corner()}${random.pick(' #')} `,
      '#. . .#',
      ' # D # ',
    ],
  ];
  const markers = [
    { type: 'exit', cell: [1, 0, 0], side: 'north' },
    { type: 'exit', cell: [1, 0, 1], side: 'south' },
  ];
  return volumeSchema.parse({ name, storeys, markers });
}

test('Recast agrees with the proof on random kits and measurements', { timeout: 120_000 }, async () => {
  await init();
  const random = new Random(Number(process.env.SEED ?? 1));
  const between = (least: number, most: number): number => least + (most - least) * random.next();
  const verdicts: boolean[] = [];
  while (verdicts.length < Number(process.env.RECAST_CASES ?? 10)) {
    const starter = starterKit();
    const names = ['Own', random.pick(['Stair hall', 'Terrace', 'Shrine', 'Well court', 'Bridge', 'Shop'])];
    const plainRooms = names.map((volume) => ({ volume, weight: 1 }));
    const kit = {
      ...starter,
      volumes: [...starter.volumes, randomVolume(random, 'Own')],
      instructions: [],
      plainRooms,
    };
    const built = buildLevel({ mission: missionOf('start>a a>goal'), kit, seed: random.below(1000) }).level;
    const measurements: Measurements = {
      cellWidth: between(1.8, 3.4),
      cellHeight: between(1.8, 2.6),
      wallThickness: between(0.15, 0.8),
      doorWidth: between(0.8, 2.2),
      doorHeight: between(1.6, 2.6),
      stepHeight: between(0.25, 0.4),
      characterHeight: between(1.2, 2),
      characterRadius: between(0.25, 0.55),
    };
    const level: Level = {
      ...built,
      objects: built.objects.filter(({ type }) => type === 'start' || type === 'goal'),
      look: { base: random.pick(BASE_LOOKS), pieces: [] },
    };
    const [larger, smaller] = [1, -1].map((sign) => {
      const characterHeight = measurements.characterHeight + sign * MARGIN.height;
      const characterRadius = measurements.characterRadius + sign * MARGIN.radius;
      return prove({ ...level, measurements: { ...measurements, characterHeight, characterRadius } }).faults;
    });
    const isProven = larger.length === 0;
    // The proof is stricter there: it allows for a capsule's lift, and Recast's character is a column.
    const isAtStairFoot = smaller.every(({ message }) => message.includes('foot of a stair'));
    if ((!isProven && isAtStairFoot) || (verdicts.length > 0 && verdicts.at(-1) === isProven)) continue;
    expect(recastReachesAll(level, measurements), JSON.stringify([names, measurements, smaller])).toBe(
      isProven,
    );
    verdicts.push(isProven);
  }
});

test('an object is in the way where the character cannot get round it, and furnishing puts none there', () => {
  const kit = { ...starterKit(), measurements: { ...HUMAN_MEASUREMENTS, cellWidth: 3, cellHeight: 2.9 } };
  const { level } = buildLevel({
    mission: missionOf('start>a a>goal', { a: { symbol: 'BridgePuzzle' } }),
    kit,
    seed: 1,
  });
  const site = siteOf(level);
  const room = level.rooms.findIndex(({ node }) => node === 'a');
  const cell = site.markSpot(room, 'lever', () => true)!;
  const objects = level.objects
    .filter(({ type }) => type !== 'trap')
    .map((one) => (one.type === 'lever' ? { ...one, cell } : one));
  expect(prove({ ...level, objects }).faults.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^The lever at .* is in the way/),
  ]);
});

test.each([
  [{ doorHeight: 1.9 }, 'Doorways are 1.9 m high, and the character is 2 m tall.'],
  [{ doorWidth: 0.9 }, 'Doorways are 0.9 m wide, and the character is 1 m wide.'],
  [{ cellHeight: 4.2 }, 'Stairs rise at 46°, and must stay under 45°. Make cells wider or lower.'],
  [{ cellHeight: 2.05 }, 'There is 1.95 m of headroom, and the character is 2 m tall.'],
  [{ wallThickness: 1.6 }, 'A pillar is in the way: it leaves 0.8 m, and the character is 1 m wide.'],
])('the proof names what %j does to the character', (change, message) => {
  const starter = starterKit();
  const gate = volumeSchema.parse({
    ...randomVolume(new Random(1), 'Gate'),
    storeys: [[' # D # ', '#. . .#', ' #o o# ', '#. . .#', ' # D # ']],
  });
  const instructions = [{ symbol: 'gate', volumes: [{ volume: 'Gate', weight: 1 }] }];
  const kit = {
    ...starter,
    volumes: [...starter.volumes, gate],
    instructions,
    plainRooms: [{ volume: 'Stair hall', weight: 1 }],
  };
  const { level } = buildLevel({
    mission: missionOf('start>a a>goal', { a: { symbol: 'gate' } }),
    kit,
    seed: 1,
  });
  const { faults } = prove({
    ...level,
    look: { base: 'interior', pieces: [] },
    measurements: { ...HUMAN_MEASUREMENTS, ...change },
  });
  expect(faults.map((fault) => fault.message)).toContain(message);
});
