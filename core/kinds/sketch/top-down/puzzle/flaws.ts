import { DEAREST_DOORWAY } from '../plans/doorways.ts';
import { isOnlyAWay } from '../plans/site.ts';
import type { Puzzle } from './brief.ts';
import { roomsTo, type Route } from './route.ts';
import type { Errand, Tour } from './tour.ts';

/** 0 if a route keeps the principle, and up to about 1 for each time that it breaks it. */
type Principle = (route: Route, tour: Tour, puzzle: Puzzle) => number;

/** Shares: of the floor for each of two stages, of the plan's floor and sides that remain, and of the largest room for the goal's. */
const LEAST = { stage: 0.18, used: 0.75, span: 0.8, finale: 0.5 };
/** A fault of taste, which is no reason to give up a kind of plan. */
const SLIGHT = 0.3;

function shortfall(value: number, wanted: number): number {
  return value >= wanted ? 0 : 0.4 + (0.6 * (wanted - value)) / wanted;
}

function overErrands({ errands }: Tour, flaw: (errand: Errand) => number): number {
  return errands.reduce((sum, errand) => sum + flaw(errand), 0);
}

const PRINCIPLES: Readonly<Record<string, Principle>> = {
  doorBeforeKey: (_, tour, { far }) => overErrands(tour, ({ lead }) => Number(lead <= 0.45 * far)),
  keyFarFromDoor: (_, tour, { far }) => overErrands(tour, ({ keyToDoor }) => shortfall(keyToDoor, far)),
  doorsApart: (_, tour, { far }) => overErrands(tour, ({ doorToDoor }) => shortfall(doorToDoor, far / 3) / 2),
  realStages: (route, tour) =>
    overErrands(tour, ({ zone, rooms }) => {
      const share = route.areaOf(({ id }) => route.zoneOf[id] === zone) / route.areaOf();
      return (
        shortfall(share, (2 * LEAST.stage) / Math.max(2, tour.errands.length)) +
        (zone > 0 ? shortfall(rooms, 2) : 0)
      );
    }),
  keysInRooms: ({ keys }) => keys.filter(({ room }) => isOnlyAWay(room)).length,
  /** Keys in mirrored rooms are the same errand twice. */
  errandsDiffer: ({ keys: [a, b] }) =>
    b && a.room.tiles.length === b.room.tiles.length && a.room.middle.y === b.room.middle.y
      ? 0.6 * SLIGHT
      : 0,
  shortCut: ({ shortCuts }, _, { wantsShortCut }) => (wantsShortCut && shortCuts.length === 0 ? SLIGHT : 0),
  littleRetraced: (_, { retraced }, { wantsShortCut, far }) =>
    wantsShortCut && retraced > 2 * far ? SLIGHT / 3 : 0,
  doorsInWalls: ({ gates }) =>
    SLIGHT * gates.filter(({ doorway }) => doorway.cost > 2 * DEAREST_DOORWAY).length,
  farGoal: (_, { errands, walk }, { far }) => (errands.length === 0 ? shortfall(walk, 1.6 * far) : 0),
  safeAndRichWay: (_, { errands, fork }) =>
    errands.length === 0 && !fork?.rich.some(({ kind }) => kind !== 'passage') ? 2 * SLIGHT : 0,
  nothingBehindGoal({ rooms, goal, ways, zoneOf }, { fromStart }) {
    const finale =
      ways[goal.id].length > 1
        ? rooms.filter((room) => room !== goal && zoneOf[room.id] === zoneOf[goal.id])
        : [];
    return Math.min(1, 0.4 * finale.filter((room) => roomsTo(fromStart, room).includes(goal)).length);
  },
  grandFinale: ({ goal }, _, { heart }) => shortfall(goal.tiles.length / heart.tiles.length, LEAST.finale),
  heartUsed(route, { visits }, { heart }) {
    const { start, ways } = route;
    const isHub = ways[heart.id].length >= 3;
    return Number(!(heart !== start && route.isVital(heart)) && !(visits[heart.id] > 0 && isHub));
  },
  planUsed(route, _, { floor, bounds }) {
    const boxes = route.rooms.filter(({ id }) => route.zoneOf[id] >= 0).map(({ box }) => box);
    const span = (along: 'x' | 'y', length: 'width' | 'height'): number => {
      const end = boxes.reduce((most, box) => Math.max(most, box[along] + box[length]), 0);
      return (end - boxes.reduce((least, box) => Math.min(least, box[along]), end)) / bounds[length];
    };
    return (
      shortfall(route.areaOf() / floor, LEAST.used) +
      shortfall(Math.min(span('x', 'width'), span('y', 'height')), LEAST.span)
    );
  },
};

export function flawsOf(route: Route, tour: Tour, puzzle: Puzzle): number {
  return Object.values(PRINCIPLES).reduce((sum, principle) => sum + principle(route, tour, puzzle), 0);
}
