import type { Point, Rect } from '../../../../base/grid/grid.ts';
import type { SegmentType } from '../../segment-types.ts';
import type { Axis } from './axis.ts';
import type { Threshold } from './kept.ts';

/** A rectangle of segments that holds one room, or one stretch of corridor. */
export interface RoomSite {
  /** In segments. */
  readonly rect: Rect;
  /** The positions in the overview of its segments, and their types. */
  readonly segments: readonly number[];
  readonly types: readonly SegmentType[];
  readonly isHeld: boolean;
  /** The lock whose key it had before an edit, which should stay there. */
  readonly oldKey?: number;
  /** The dungeon's axis, and the side of it that the site lies on: 0 if it is centred on it. */
  readonly axis?: Axis;
  readonly side: number;
  /** What its chance is tied to. Sites that mirror each other share it. */
  place: Point;
  /** Those that a way could lead to. */
  readonly neighbours: Set<RoomSite>;
  /** Where floor that stays opens between it and each other site. */
  readonly thresholds: Map<RoomSite, Threshold[]>;
}

export function hasRole({ types }: Pick<RoomSite, 'types'>, roles: string): boolean {
  return types.some(({ role }) => roles.includes(role));
}

export function hasExit({ types }: Pick<RoomSite, 'types'>): boolean {
  return types.some(({ exits }) => exits > 0);
}

export function isLandmark({ rect }: RoomSite): boolean {
  return rect.width > 1 && rect.height > 1;
}

/** Whether it holds so little that it could be a corridor. */
export function isPassing(site: RoomSite): boolean {
  return !hasExit(site) && !hasRole(site, 'XCcRr');
}
