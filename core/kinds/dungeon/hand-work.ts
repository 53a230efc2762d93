import { fingerprint } from '../../base/fingerprint.ts';
import { pointOf, type Grid } from '../../base/grid/grid.ts';
import { lostWork, type HandWork } from '../../model/hand-work.ts';
import { isDesignersName, nameIdOf } from './annotation/names.ts';
import { overviewSize, roomSegments, segmentRect, type Dungeon } from './dungeon.ts';
import { editedEntities, entitiesOf } from './entities/entities.ts';
import { entityLabel } from './entities/types.ts';
import { stitched } from './stitch.ts';

function heldSegments(dungeon: Dungeon, isCounted: (index: number) => boolean): HandWork[] {
  return dungeon.segments.flatMap(({ hold }, index) => {
    if (hold === 'free' || !isCounted(index)) return [];
    const { x, y, width, height } = segmentRect(dungeon, index);
    const tiles = dungeon.rows.slice(y, y + height).map((row) => row.slice(x, x + width));
    const at = pointOf(overviewSize(dungeon), index);
    return [
      { key: `${hold} ${index} ${fingerprint(tiles)}`, label: `The ${hold} segment at ${at.x}, ${at.y}` },
    ];
  });
}

function entityWork(dungeon: Dungeon): HandWork[] {
  return editedEntities(entitiesOf(dungeon)).map((entity) => {
    const { id, entityType, isTypeChosen, fields } = entity;
    const label = entityLabel(dungeon, entity);
    if (!isTypeChosen && !fields)
      return { key: `entity ${id}`, label: `${label}, which another entity links to` };
    return {
      key: `entity ${id} ${fingerprint([entityType ?? null, fields ?? null])}`,
      label: `${label}, with the ${fields ? 'fields' : 'type'} that you set`,
    };
  });
}

function otherWork(dungeon: Dungeon): HandWork[] {
  const names = (['themes', 'areas'] as const).flatMap((list) =>
    dungeon[list].filter(isDesignersName).map((entry) => ({
      key: `${list} ${nameIdOf(entry)} ${entry.name}`,
      label: `The ${list === 'themes' ? 'theme' : 'area'} that you named "${entry.name}"`,
    })),
  );
  const entrance = dungeon.isEntranceChosen
    ? [{ key: 'entrance', label: 'The entrance that you chose' }]
    : [];
  return [...entityWork(dungeon), ...names, ...entrance];
}

export function dungeonHandWork(dungeon: Dungeon): HandWork[] {
  return [...heldSegments(dungeon, () => true), ...otherWork(dungeon)];
}

/** What an edit would take away. Segments that the designer is working on, or was asked about, are `excused`. */
export function lostByEdit(
  before: Dungeon,
  after: Dungeon,
  excused: (index: number) => boolean = () => false,
): string[] {
  const counted = heldSegments(before, (index) => !excused(index));
  return lostWork([...counted, ...otherWork(before)], dungeonHandWork(after));
}

/** Locks or frees segments, each with the rest of its room. A painted segment that is to be held stays painted. */
export function withHolds(dungeon: Dungeon, isHeld: (index: number) => boolean | undefined): Dungeon {
  const changes = new Map<number, boolean>();
  dungeon.segments.forEach(({ hold }, index) => {
    const held = isHeld(index);
    if (held === (hold === 'free')) for (const one of roomSegments(dungeon, index)) changes.set(one, held);
  });
  const segments = dungeon.segments.map((segment, index) => {
    const held = changes.get(index);
    if (held === undefined || segment.style === null || held === (segment.hold !== 'free')) return segment;
    return { ...segment, hold: held ? ('locked' as const) : ('free' as const) };
  });
  return { ...dungeon, segments };
}

/** The dungeon with a segment as the designer painted it. The rest of its room is locked, so that the room stays whole. */
export function withPainting(dungeon: Dungeon, index: number, grid: Grid): Dungeon {
  return stitched(
    withHolds(dungeon, (one) => one === index || undefined),
    [{ index, grid, hold: 'painted' }],
  );
}
