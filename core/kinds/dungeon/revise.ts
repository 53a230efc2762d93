import { InputError } from '../../base/errors.ts';
import {
  contains,
  filledGrid,
  fromRows,
  indexOf,
  pointOf,
  toRows,
  WALL,
  type Point,
  type Size,
} from '../../base/grid/grid.ts';
import { crop, resizeWindow } from '../../base/grid/transform.ts';
import {
  isComposed,
  lastingPlace,
  MAX_DUNGEON_SIDE,
  MAX_OVERVIEW_SIDE,
  overviewSize,
  roomSegments,
  segmentAt,
  type Dungeon,
  type DungeonEntity,
  type SegmentState,
} from './dungeon.ts';
import { slotsOf } from './overview/overview.ts';
import { frameOf, type SegmentSlot } from './segment/frame.ts';
import { reconnect } from './segment/reconnect.ts';
import { segmentGrid, stitched, type SegmentPatch } from './stitch.ts';

/** All that the segments grow from. */
export type DungeonSettings = Pick<
  Dungeon,
  'overview' | 'segmentSize' | 'types' | 'style' | 'method' | 'seed' | 'layout' | 'lockCount' | 'rules'
>;

export interface DungeonChange extends Partial<DungeonSettings> {
  /** If the overview's size changes: where the old one is kept, from 0 (left, top) to 1 (right, bottom). */
  readonly anchor?: Point;
  /** The exit that the designer chose to come in by. */
  readonly entrance?: Point;
}

/** A dungeon with its new plan, and the segments that must grow before it is whole again. */
export interface DungeonRevision {
  readonly dungeon: Dungeon;
  readonly regrow: readonly number[];
}

/** Held segments of the old dungeon that a change cannot leave as they are. */
export interface SegmentConflicts {
  /** Their connections change. They can be kept, with a way dug to the new ones. */
  readonly reconnected: readonly number[];
  /** They turn to wall, leave the overview or change size. */
  readonly lost: readonly number[];
}

const UNGROWN: SegmentState = { style: null, roll: 0, hold: 'free' };
const TOP_LEFT: Point = { x: 0, y: 0 };

export function expectSizeAllowed(overview: Size, segment: Size): void {
  const width = overview.width * segment.width;
  const height = overview.height * segment.height;
  if (Math.max(overview.width, overview.height) > MAX_OVERVIEW_SIDE)
    throw new InputError(
      `An overview of ${overview.width} × ${overview.height} segments is larger than the limit of ${MAX_OVERVIEW_SIDE} a side.`,
    );
  if (Math.max(width, height) > MAX_DUNGEON_SIDE)
    throw new InputError(
      `That makes a dungeon of ${width} × ${height} tiles, and the limit is ${MAX_DUNGEON_SIDE} a side. Use fewer or smaller segments.`,
    );
}

/** Solid rock, with every segment still to grow. */
export function unbuilt(plan: DungeonSettings): DungeonRevision {
  const { width, height } = overviewSize(plan);
  expectSizeAllowed({ width, height }, plan.segmentSize);
  const rock = filledGrid(
    { width: width * plan.segmentSize.width, height: height * plan.segmentSize.height },
    WALL,
  );
  const segments = Array.from({ length: width * height }, () => UNGROWN);
  const notes = { entrance: null, tierCount: 3, objects: [], themes: [], areas: [] };
  return {
    dungeon: { kind: 'dungeon', ...notes, ...plan, rows: toRows(rock), segments },
    regrow: [...segments.keys()],
  };
}

/** The old segments, entrance and names at their places under the new plan, and for each place its old position or -1. */
function carriedOver(
  before: Dungeon,
  plan: DungeonSettings,
  anchor: Point,
): { dungeon: Dungeon; origins: number[] } {
  const from = overviewSize(before);
  const to = overviewSize(plan);
  const kept = resizeWindow(from, to, anchor);
  const { rows: rock, segments: ungrown } = unbuilt(plan).dungeon;
  const { width, height } = plan.segmentSize;
  const sameSize = width === before.segmentSize.width && height === before.segmentSize.height;
  const moved = ({ x, y }: Point): Point => ({ x: x - kept.x, y: y - kept.y });
  const origins = ungrown.map((_, index) => {
    const { x, y } = pointOf(to, index);
    const old = { x: x + kept.x, y: y + kept.y };
    return sameSize && contains(from, old) ? indexOf(from, old) : -1;
  });
  const tiles = { x: kept.x * width, y: kept.y * height, width: rock[0].length, height: rock.length };
  const way = before.entrance && moved(pointOf(from, segmentAt(before, before.entrance)));
  const within = (tile: Point): Point => (sameSize ? { x: tile.x % width, y: tile.y % height } : TOP_LEFT);
  const movedEntity = (entity: DungeonEntity): DungeonEntity => ({
    ...entity,
    x: Math.floor((entity.x * width) / before.segmentSize.width) - tiles.x,
    y: Math.floor((entity.y * height) / before.segmentSize.height) - tiles.y,
  });
  const dungeon: Dungeon = {
    ...before,
    ...plan,
    rows: sameSize ? toRows(crop(fromRows(before.rows), tiles, WALL)) : rock,
    segments: origins.map((origin) => before.segments[origin] ?? UNGROWN),
    entrance:
      before.entrance && way && contains(to, way)
        ? { x: way.x * width + within(before.entrance).x, y: way.y * height + within(before.entrance).y }
        : null,
    objects: [],
    ...((kept.x !== 0 || kept.y !== 0) && {
      origin: { x: (before.origin?.x ?? 0) + kept.x, y: (before.origin?.y ?? 0) + kept.y },
    }),
    ...(before.entities && {
      entities: before.entities.map(movedEntity).filter((at) => contains(tiles, at)),
    }),
    themes: before.themes
      .map((theme) => ({ ...theme, source: moved(theme.source), reach: [] }))
      .filter(({ source }) => contains(to, source)),
    areas: before.areas
      .map((area) => ({ ...area, segments: area.segments.map(moved).filter((at) => contains(to, at)) }))
      .filter(({ segments }) => segments.length > 0),
  };
  return { dungeon, origins };
}

/** A type's name, letter and look change nothing that grows. */
function demandsOf(slot: SegmentSlot | null, settings: Dungeon): string {
  const { seed, style, method, lockCount, rules, entrance } = settings;
  if (!slot) return '';
  const { monsters, treasures, exits, weights } = slot.type;
  return JSON.stringify([
    monsters,
    treasures,
    exits,
    Object.entries(weights).sort(),
    slot.connections,
    slot.type.style ?? style,
    seed,
    method,
    rules?.width,
    rules?.thickness,
    slot.isUnframed && [
      slot.type.role,
      lockCount,
      rules,
      entrance && lastingPlace(settings, pointOf(overviewSize(settings), segmentAt(settings, entrance))),
    ],
  ]);
}

/**
 * Applies a change of plan. A free segment grows again only if its type's demands or its connections change. A held one
 * stays; if its connections change it is mended, or with `release` it grows again like any other.
 */
export function revise(
  before: Dungeon,
  { anchor = TOP_LEFT, entrance, ...change }: DungeonChange,
  release = false,
): DungeonRevision & SegmentConflicts {
  const chosen = entrance ? { ...before, entrance, isEntranceChosen: true } : before;
  const { dungeon, origins } = carriedOver(chosen, { ...chosen, ...change }, anchor);
  const oldSlots = slotsOf(before);
  const slots = slotsOf(dungeon);
  const map = fromRows(dungeon.rows);
  const regrow: number[] = [];
  const reconnected: number[] = [];
  const pieces: SegmentPatch[] = [];
  slots.forEach((slot, index) => {
    const old = oldSlots[origins[index]] ?? null;
    if (!slot || !old || dungeon.segments[index].hold === 'free') {
      if (demandsOf(old, before) !== demandsOf(slot, dungeon)) regrow.push(index);
    } else if (!slot.isUnframed && (old.isUnframed || old.connections.join() !== slot.connections.join())) {
      reconnected.push(origins[index]);
      if (release) regrow.push(index);
      else
        pieces.push({
          index,
          grid: reconnect(old, slot, segmentGrid(dungeon, map, index, frameOf(old)).cells),
        });
    }
  });
  const surviving = new Set(origins.filter((_, index) => slots[index]));
  const lost = before.segments.flatMap(({ hold }, index) =>
    hold !== 'free' && !surviving.has(index) ? [index] : [],
  );
  // Cropping a composed dungeon can cut through a room, although no segment that is left has changed.
  const isCropped = isComposed(dungeon) && oldSlots.some((slot, index) => slot && !surviving.has(index));
  if (isCropped && regrow.length === 0) regrow.push(...slots.keys());
  return { dungeon: stitched(dungeon, pieces), regrow, reconnected, lost };
}

/** One segment, or its room, with a later seed. */
export function rolledAgain(dungeon: Dungeon, index: number, rolls = 1): DungeonRevision {
  const regrow = roomSegments(dungeon, index);
  const segments = dungeon.segments.map((state, one): SegmentState =>
    regrow.includes(one) ? { ...state, roll: state.roll + rolls, hold: 'free' } : state,
  );
  return { dungeon: { ...dungeon, segments }, regrow };
}
