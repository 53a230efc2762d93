import { deriveSeed, Random } from '../../base/random.ts';
import { counted } from '../../base/words.ts';
import { kitSettingsOf } from '../kit/settings.ts';
import { sameCell } from '../kit/space.ts';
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
import { floorplanOf } from './floorplan-of.ts';
import { furnish, type FurnishOptions } from './furnish/furnish.ts';
import { layOut } from './layout/lay-out.ts';
import { RoomLayout } from './layout/room-layout.ts';
import { MAX_LEVEL_TASKS, MAX_LEVEL_WAYS, type Level, type Room } from './level.ts';
import { prove } from './prove.ts';
import { RefusalError } from './refusal.ts';

export interface BuiltLevel {
  readonly level: Level;
  /** What the designer should know, in sentences. */
  readonly notes: readonly string[];
}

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
  const { kitRooms, tuning, corridors, jumps } = maker;
  const input = { mission, rules: rulesOf(mission), kitRooms, jumps, kept: earlier?.kept.bind(earlier) };
  const result = layOut(
    { tuning, corridors, graphFor: (ways) => graphFor(input, ways), prepare: earlier?.prepare.bind(earlier) },
    { random: new Random(deriveSeed(seed, 0)), checkpoint },
  );
  if (result instanceof RoomLayout) return result;
  const { task, options } = result.slot;
  throw new RefusalError(
    `No place was found for ${taskNames(mission)[task]}. It has ${counted(result.ways, 'way')}; ${doorsPhrase(options, kitRooms.material.noun)}. ${maker.remedyFor(result)}.`,
    [mission.nodes[task].id],
    options[0].template.name,
  );
}

/** The level with some rooms furnished afresh, round the designer's own objects. */
export function furnishLevel(level: Level, options: FurnishOptions, checkpoint: () => void): Level {
  return { ...level, objects: withObjectIds(furnish(level, options, checkpoint), options.seed) };
}

function buildWith<Source extends KitRoom>(
  maker: LevelMaker<Source>,
  request: BuildRequest,
  checkpoint: () => void,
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
  const layout = laidOut(request, maker, earlier, checkpoint);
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
    throw new RefusalError(`The level did not pass its walk. ${fault.message}`, [
      ...new Set(fault.rooms.flatMap((room) => level.rooms[room].node ?? [])),
    ]);
  const pieces = swap || maker.tuning.flat ? [] : corridorNotes(layout.pieces, mission);
  return { level, notes: [...maker.kitRooms.notes, ...populated.notes, ...pieces] };
}

/** Lays out, furnishes and proves a level, or throws a `RefusalError`. */
export function buildLevel(request: BuildRequest, checkpoint: () => void = () => undefined): BuiltLevel {
  const doubts = checkMission(request.mission);
  const { level, notes } = buildWith(volumeMaker(request), request, checkpoint);
  return { level, notes: [...doubts, ...notes] };
}
