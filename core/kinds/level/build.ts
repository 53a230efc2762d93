import { deriveSeed, Random } from '../../base/random.ts';
import { counted } from '../../base/words.ts';
import { kitSettingsOf } from '../kit/settings.ts';
import { sameCell } from '../kit/space.ts';
import type { TileRoomSet } from '../kit/tiles/tile-room.ts';
import { reportOn } from '../mission/analysis/report.ts';
import { taskNames, type Mission } from '../mission/mission.ts';
import { rulesOf } from '../mission/play.ts';
import { EarlierRooms } from './building/earlier-rooms.ts';
import { doorsPhrase, graphFor } from './building/graph-for.ts';
import type { KitRoom } from './building/kit-rooms.ts';
import type { BuildRequest, LevelMaker } from './building/level-maker.ts';
import { populate } from './building/populate.ts';
import { volumeMaker } from './building/volume-maker.ts';
import { movedToOrigin } from './building/write-up.ts';
import { withObjectIds, withTypesInUse } from './entities.ts';
import { MissionLoops } from './flat/crossings.ts';
import { flatMaker, jumpOf } from './flat/flat-maker.ts';
import { furnishFlat } from './flat/furnish-flat.ts';
import { floorplanOf } from './floorplan-of.ts';
import { furnish, type FurnishOptions } from './furnish/furnish.ts';
import { layOut } from './layout/lay-out.ts';
import { RoomLayout } from './layout/room-layout.ts';
import { isFlat, MAX_LEVEL_TASKS, MAX_LEVEL_WAYS, type Level, type Room } from './level.ts';
import { prove } from './prove.ts';
import { RefusalError } from './refusal.ts';
import type { Way } from './ways.ts';

export interface BuiltLevel {
  readonly level: Level;
  /** What the designer should know, in sentences. */
  readonly notes: readonly string[];
}

/** A side view whose walk fails is laid out again this often. */
const SIDE_VIEW_TRIES = 6;
/** How many more ways may become stairs because no place was found for a room. */
const MOST_EXTRA_JUMPS = 6;

class NoPlaceError extends RefusalError {}
class FailedWalkError extends RefusalError {}

/** Refuses a mission that no level should be built of, and gives what is left in doubt. */
function checkMission(mission: Mission): string[] {
  const ways = mission.edges.filter(({ kind }) => kind === 'weak').length;
  if (mission.nodes.length > MAX_LEVEL_TASKS || ways > MAX_LEVEL_WAYS)
    throw new RefusalError(
      `A level holds at most ${MAX_LEVEL_TASKS} tasks and ${MAX_LEVEL_WAYS} ways. This mission has ${mission.nodes.length} and ${ways}.`,
    );
  const { sound, completable, strandable, unreachable, headline, faults } = reportOn(mission);
  if (sound) return [];
  if (completable && !strandable && unreachable.length === 0) return [headline];
  throw new RefusalError(
    ['The mission is not sound.', headline, faults.at(0)?.message].filter(Boolean).join(' '),
    faults.at(0)?.nodes,
  );
}

function corridorNotes(pieces: number, { nodes }: Mission): string[] {
  if (pieces <= nodes.length) return [];
  return [
    `This level takes ${pieces} corridor pieces for ${nodes.length} tasks, as no layout with fewer was found. Fewer loops or pins, or longer corridor pieces in the kit, would help.`,
  ];
}

function laidOut<Source extends KitRoom>(
  { mission, seed }: BuildRequest,
  maker: LevelMaker<Source>,
  earlier: EarlierRooms<Source> | undefined,
  checkpoint: () => void,
): RoomLayout {
  const { kitRooms, tuning, corridors, jumps, refine = (graph) => graph } = maker;
  const random = new Random(deriveSeed(seed, 0));
  const input = {
    mission,
    rules: rulesOf(mission),
    kitRooms,
    jumps,
    kept: earlier?.kept.bind(earlier),
    random: tuning.flat && random,
  };
  const result = layOut(
    {
      tuning,
      corridors,
      graphFor: (ways) => refine(graphFor(input, ways)),
      prepare: earlier?.prepare.bind(earlier),
      earlierMiddles: earlier?.middles.bind(earlier),
    },
    { random, checkpoint },
  );
  if (result instanceof RoomLayout) return result;
  const { task, options } = result.slot;
  throw new NoPlaceError(
    `No place was found for ${taskNames(mission)[task]}. It has ${counted(result.ways, 'way')}; ${doorsPhrase(options, kitRooms.material.noun)}. ${maker.remedyFor(result)}.`,
    [mission.nodes[task].id],
    options[0].template.name,
  );
}

/** The level with some rooms furnished afresh, round the designer's own objects. */
export function furnishLevel(level: Level, options: FurnishOptions, checkpoint: () => void): Level {
  const objects = isFlat(level)
    ? furnishFlat(level, options.seed, options.rooms)
    : furnish(level, options, checkpoint);
  return { ...level, objects: withObjectIds(objects, options.seed) };
}

function buildWith<Source extends KitRoom>(
  maker: LevelMaker<Source>,
  request: BuildRequest,
  checkpoint: () => void,
  round = 0,
): BuiltLevel {
  const { mission, kit, seed, method = 'default', swap, isDerived } = request;
  const previous = maker.earlier?.level;
  const earlier =
    maker.earlier &&
    new EarlierRooms(
      { ...maker.earlier, floorplan: floorplanOf(maker.earlier.level), swap, isDerived },
      mission,
      maker.kitRooms,
    );
  const layout = laidOut(
    { ...request, seed: round > 0 ? deriveSeed(seed, 3, round) : seed },
    maker,
    earlier,
    checkpoint,
  );
  const { level: bare, box } = maker.assemble(layout);
  const forerunners = bare.rooms.map((room, slot) => {
    if (room.node !== null)
      return earlier?.roomOf(layout.graph.slots[slot].task, layout.graph.slots[slot].part) ?? -1;
    return previous?.rooms.findIndex((old) => old.node === null && sameCell(old.at, room.at)) ?? -1;
  });
  const staysPut = swap || forerunners.some((room) => previous?.rooms[room]?.pinned);
  const placed = {
    ...(staysPut ? bare : movedToOrigin(bare, box.at)),
    // A level that was resized stays so, if its kit states no size.
    ...kitSettingsOf({ measurements: previous?.measurements }),
    ...kitSettingsOf((swap && previous) ?? kit),
  };
  const populated = populate(placed, kit, previous, forerunners);
  const options = { seed: deriveSeed(seed, 1), method, rooms: populated.unfurnished };
  const furnished = furnishLevel(withTypesInUse(populated.level, previous), options, checkpoint);
  const level = {
    ...furnished,
    rooms: furnished.rooms.map((room): Room => (room.id === swap?.room ? { ...room, swapped: true } : room)),
    recipe: (swap && previous?.recipe) ?? {
      generator: 'Build level',
      seed,
      settings: { method },
      sources: [],
    },
  };

  const [fault] = prove(level).faults;
  if (fault)
    throw new FailedWalkError(`The level did not pass its walk. ${fault.message}`, [
      ...new Set(fault.rooms.flatMap((room) => level.rooms[room].node ?? [])),
    ]);
  const pieces = swap || maker.tuning.flat ? [] : corridorNotes(layout.pieces, mission);
  return { level, notes: [...maker.kitRooms.notes, ...populated.notes, ...pieces] };
}

/** Where stairs or teleporters are allowed, a loop that finds no place gets a pair of them, and building starts again. */
function buildFlat(request: BuildRequest, tiles: TileRoomSet, checkpoint: () => void): BuiltLevel {
  const { mission } = request;
  const extraJumps: Way[] = [];
  for (let round = 0; ; round++) {
    const maker = flatMaker(request, tiles, extraJumps, checkpoint);
    try {
      return buildWith(maker, request, checkpoint, round);
    } catch (error) {
      if (error instanceof FailedWalkError && tiles.genre.jump > 0 && round < SIDE_VIEW_TRIES) continue;
      if (!(error instanceof NoPlaceError)) throw error;
      const task = mission.nodes.findIndex(({ id }) => id === error.refusal.tasks[0]);
      const way = new MissionLoops(mission).nearestTo(task, maker.jumps ?? new Set());
      if (!way || extraJumps.length === MOST_EXTRA_JUMPS) throw error;
      if (!jumpOf(request))
        throw new RefusalError(error.message, error.refusal.tasks, error.refusal.volume, {
          offersJumps: true,
        });
      extraJumps.push(way);
    }
  }
}

/** Lays out, furnishes and proves a level, or throws a `RefusalError`. */
export function buildLevel(request: BuildRequest, checkpoint: () => void = () => undefined): BuiltLevel {
  const { tiles } = request.kit;
  const doubts = checkMission(request.mission);
  const { level, notes } = tiles
    ? buildFlat(request, tiles, checkpoint)
    : buildWith(volumeMaker(request), request, checkpoint);
  return { level, notes: [...doubts, ...notes] };
}
