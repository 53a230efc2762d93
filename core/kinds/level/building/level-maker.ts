import type { Method } from '../../../base/job.ts';
import type { Kit } from '../../kit/kit.ts';
import type { Box } from '../../kit/space.ts';
import type { Mission } from '../../mission/mission.ts';
import type { LayoutFailure } from '../layout/lay-out.ts';
import type { RoomGraph } from '../layout/room-graph.ts';
import type { RoomLayout } from '../layout/room-layout.ts';
import type { TemplateOption } from '../layout/template.ts';
import type { LayoutTuning } from '../layout/tuning.ts';
import type { Jump, Level } from '../level.ts';
import type { EarlierLevel, RoomSwap } from './earlier-rooms.ts';
import type { KitRoom, KitRooms } from './kit-rooms.ts';

export interface BuildRequest {
  readonly mission: Mission;
  readonly kit: Kit;
  readonly seed: number;
  readonly method?: Method;
  /** A level whose hand work is to stay. */
  readonly previous?: Level;
  /** Changes one room of `previous`, and as little else as will do. */
  readonly swap?: RoomSwap;
  /** Whether the mission has just been derived from a grammar, so that a task's id alone does not tell which it is. */
  readonly isDerived?: boolean;
  /** For a flat level: what stands in for the ways that cannot be built as doors. By default, what `previous` has. */
  readonly jumps?: Jump;
}

/** The steps in which building from volumes differs from building from tile rooms. */
export interface LevelMaker<Source extends KitRoom> {
  readonly kitRooms: KitRooms<Source>;
  readonly tuning: LayoutTuning;
  readonly corridors: readonly TemplateOption[];
  /** The ways, by `pairKey`, that are built as stairs or teleporters. */
  readonly jumps?: ReadonlySet<string>;
  /** Left out if there is no earlier level of the same sort of rooms. */
  readonly earlier?: Pick<EarlierLevel<Source>, 'level' | 'copies' | 'blockedDoors'>;
  /** Narrows the rooms' choices before each attempt. */
  readonly refine?: (graph: RoomGraph) => RoomGraph;
  /** What would help, as a sentence without its full stop. */
  remedyFor(failure: LayoutFailure): string;
  /** A finished layout as a level with no objects, and the box round it. */
  assemble(layout: RoomLayout): { level: Level; box: Box };
}
