import type { Method } from '../../base/job.ts';
import { deriveSeed, Random } from '../../base/random.ts';
import type { Kit } from '../kit/kit.ts';
import { boxOf } from '../kit/shape.ts';
import { reportOn } from '../mission/analysis/report.ts';
import type { Mission } from '../mission/mission.ts';
import { rulesOf } from '../mission/play.ts';
import { Catalogue } from './catalogue.ts';
import { withObjectIds } from './entities.ts';
import { populate } from './furnish/populate.ts';
import { Inheritance, type Swap } from './layout/inheritance.ts';
import { layOut } from './layout/lay-out.ts';
import { atOrigin, writeUp } from './layout/write-up.ts';
import { MAX_LEVEL_TASKS, MAX_LEVEL_VOXELS, MAX_LEVEL_WAYS, placer, type Level } from './level.ts';
import { prove } from './prove.ts';
import { RefusalError } from './refusal.ts';

export interface BuildRequest {
  readonly mission: Mission;
  readonly kit: Kit;
  readonly seed: number;
  readonly method?: Method;
  /** A level whose pinned rooms and objects are to stay. */
  readonly previous?: Level;
  /** Changes one room of `previous`, and as little else as will do. */
  readonly swap?: Swap;
}

export interface Built {
  readonly level: Level;
  /** What the designer should know, in sentences. */
  readonly notes: readonly string[];
}

/** Refuses a mission that no level should be built of, and gives what is left in doubt. */
function vet(mission: Mission): string[] {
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

/** The kit as a level knew it, so that a swap does not bring other changes in with it. */
function asKnownTo({ volumes }: Level, kit: Kit): Kit {
  return {
    ...kit,
    volumes: [...kit.volumes.filter(({ name }) => !volumes.some((own) => own.name === name)), ...volumes],
  };
}

/** Lays out, furnishes and proves a level, or throws a `RefusalError`. */
export function buildLevel(request: BuildRequest, checkpoint: () => void = () => undefined): Built {
  const { mission, seed, method = 'default', previous, swap } = request;
  const doubts = vet(mission);
  const kit = previous && swap ? asKnownTo(previous, request.kit) : request.kit;
  const catalogue = new Catalogue(kit);
  const inheritance = previous && new Inheritance(previous, mission, catalogue, swap);
  const draft = layOut(
    {
      mission,
      rules: rulesOf(mission),
      catalogue,
      settled: (task, part) => inheritance?.settled(task, part),
      prepare: (empty, isFirst) => inheritance?.prepare(empty, isFirst) ?? [],
    },
    { random: new Random(deriveSeed(seed, 0)), checkpoint },
  );

  const bare = writeUp(draft, mission, catalogue, swap ? (previous?.recipe?.seed ?? seed) : seed);
  const { width, height, depth } = boxOf([...bare.rooms, ...bare.plugs].map(placer(bare.volumes)));
  if (width * height * depth > MAX_LEVEL_VOXELS)
    throw new RefusalError(
      `The level would spread over ${width} × ${height} × ${depth} voxels, and the most is ${MAX_LEVEL_VOXELS.toLocaleString('en')}. Use smaller volumes or fewer tasks.`,
    );
  const forerunners = bare.rooms.map((room, slot) => {
    const { task, part } = draft.programme.slots[slot] ?? {};
    const index =
      room.node === null
        ? previous?.rooms.findIndex((old) => old.node === null && `${old.at}` === `${room.at}`)
        : inheritance?.roomOf(task, part);
    const old = previous?.rooms[index ?? -1];
    if (old?.pinned) room.pinned = true;
    if (old?.volume !== room.volume) return undefined;
    if (old.furnishing) room.furnishing = old.furnishing;
    return index;
  });
  const placed = swap || bare.rooms.some(({ pinned }) => pinned) ? bare : atOrigin(bare);
  const objects = populate(
    placed,
    { kit, seed: deriveSeed(seed, 1), method, previous, forerunners },
    checkpoint,
  );
  const recipe = (swap && previous?.recipe) ?? {
    generator: 'Build level',
    seed,
    settings: { method },
    sources: [],
  };
  const level = { ...placed, objects: withObjectIds(objects, seed), recipe };

  const [fault] = prove(level).faults;
  if (fault)
    throw new RefusalError(`The level did not pass its walk. ${fault.message}`, [
      ...new Set(fault.rooms.flatMap((room) => level.rooms[room].node ?? [])),
    ]);
  return {
    level,
    notes: [...doubts, ...catalogue.notes, ...(swap ? [] : corridorNotes(draft.pieces, mission))],
  };
}
