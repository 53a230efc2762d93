import type { Size } from '../../../base/grid/grid.ts';
import type { TemplateOption } from '../layout/template.ts';
import type { AttemptSettings, GuideSettings, LayoutTuning, Probe } from '../layout/tuning.ts';
import { FLAT_STRIDES } from './tile-template.ts';

const ATTEMPTS = 400;
const MOST_WAYS = 30;
/** Where busy tasks may have several rooms, one room takes fewer ways as attempts fail. */
const JOINED_WAYS = { most: 6, least: 3, attemptsPerStep: 2 };
const PIECES = { first: 4, perAttempt: 2, most: 24 };
const MOST_SPACING = 3;
const DEAD_ENDS_FIRST_EVERY = 3;
/** A mission of more tasks than this starts with some spacing. */
const SMALL_MISSION = 60;
/** In steps. It grows with each attempt. */
const PATIENCE = { perTask: 400, doublesAfter: 4 };
/** The budget of all attempts, in steps. */
const TOTAL = { base: 150_000, perTask: 25_000, most: 6_000_000 };
/** A step along a corridor is quick, so a large mission with corridors gets so many times the budget. */
const LARGE_WITH_CORRIDORS = 4;
/** A room is trusted to carry a loop over this share of its mean side. */
const TRUSTED_SPAN = 0.65;
/** What a room that is still to come needs of an enclosed space, in rooms. Screens pack with no waste. */
const PACKING = { screens: 0.9, free: 2 };
/** The pitch at which free space is looked at: a corridor's width, or this share of the narrowest room. */
const PITCH = { corridors: 3, share: 0.6 };

/** A large mission follows a drawing in all attempts but every so many, and a small one in every other. */
const UNGUIDED_EVERY = 12;
/** How far apart a drawing puts joined rooms. The attempts go through several scales. */
const GUIDE_SCALE = { doorToDoor: [1.05, 1, 1.15, 1.1], corridors: [1.1, 1.25, 1.4, 1.55, 1.7] };
const GUIDED_PATIENCE = { base: 6_000, perTask: 10, doublesAfter: 4 };

function guideSettings(round: number, tasks: number, hasCorridors: boolean): GuideSettings {
  const scales = hasCorridors ? GUIDE_SCALE.corridors : GUIDE_SCALE.doorToDoor;
  const { base, perTask, doublesAfter } = GUIDED_PATIENCE;
  return {
    scale: scales[round % scales.length],
    isLoose: hasCorridors && round > 0,
    patience: (base + perTask * tasks) * (1 + round / doublesAfter),
  };
}

/** How tile rooms of these sizes are laid out. */
export function flatTuning(
  rooms: readonly TemplateOption[],
  {
    tasks,
    hasCorridors,
    screen,
    joinsRooms,
  }: { tasks: number; hasCorridors: boolean; screen?: Size; joinsRooms: boolean },
  canPass?: NonNullable<LayoutTuning['flat']>['canPass'],
): LayoutTuning {
  const sizes = rooms.map(({ template }) => template.first());
  const side =
    sizes.reduce((sum, { width, depth }) => sum + width + depth, 0) / Math.max(1, 2 * sizes.length);
  const narrowest = Math.min(side, ...sizes.map(({ width, depth }) => Math.min(width, depth)));
  const scaled = (ahead: number, right: number): Probe => [
    Math.round(ahead * side),
    Math.round(right * side),
  ];
  const depth = hasCorridors ? 2 : Math.max(1, Math.round(narrowest) - 1);
  const pitch = hasCorridors ? PITCH.corridors : Math.max(2, Math.round(narrowest * PITCH.share));
  // A drawing does not know that screens lie on a grid, or which doors the player can climb to.
  const isGuided = (round: number): boolean =>
    tasks > SMALL_MISSION && !screen && !canPass ? (round + 1) % UNGUIDED_EVERY > 0 : round % 2 === 1;
  const attempts = Array.from({ length: ATTEMPTS }, (_, round): AttemptSettings => ({
    ways: joinsRooms
      ? Math.max(JOINED_WAYS.least, JOINED_WAYS.most - Math.floor(round / JOINED_WAYS.attemptsPerStep))
      : MOST_WAYS,
    spacing: (round + Number(tasks > SMALL_MISSION)) % (MOST_SPACING + Number(hasCorridors)),
    pieces: hasCorridors ? Math.min(PIECES.most, PIECES.first + PIECES.perAttempt * round) : 0,
    startsAnywhere: round > 0 && (tasks <= SMALL_MISSION || round % 2 === 0),
    goesFirst: round % DEAD_ENDS_FIRST_EVERY === 1 ? 'dead ends' : 'lightest',
    guide: isGuided(round) ? guideSettings(round, tasks, hasCorridors) : undefined,
    patience: PATIENCE.perTask * tasks * (1 + round / PATIENCE.doublesAfter),
  }));
  return {
    strides: FLAT_STRIDES,
    attempts,
    steps: {
      base: 200_000,
      perRoom: 10_000,
      perLoop: 50_000,
      most: 6_000_000,
      total:
        Math.min(TOTAL.most, TOTAL.base + TOTAL.perTask * tasks) *
        (hasCorridors && tasks > SMALL_MISSION ? LARGE_WITH_CORRIDORS : 1),
    },
    roomSpan: TRUSTED_SPAN * side,
    threshold: [0, depth >> 1, depth].flatMap((ahead) =>
      [-1, 0, 1].map((right): Probe => [ahead, screen ? 0 : right]),
    ),
    beyond: [
      ...[-0.9, -0.4, 0.4, 0.9].map((right) => scaled(0.4, right)),
      ...[-0.9, 0, 0.9].map((right) => scaled(1.3, right)),
      ...[-1.6, 0, 1.6].map((right) => scaled(2.2, right)),
      scaled(3.2, 0),
      scaled(4.5, 0),
    ],
    flat: {
      longestSpan: Math.max(1, ...sizes.map(({ width, depth: height }) => width + height)),
      roomArea: side ** 2 * (screen ? PACKING.screens : PACKING.free),
      stride: screen ? { x: screen.width, z: screen.height } : { x: pitch, z: pitch },
      clearance: screen ? 0 : pitch >> 1,
      screen: screen && { width: screen.width, depth: screen.height },
      canPass,
    },
  };
}
