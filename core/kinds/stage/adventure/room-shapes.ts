import { contains, FLOOR, indexOf, WALL, type Grid, type Rect, type Size } from '../../../base/grid/grid.ts';
import { forEachInRect } from '../../../base/grid/shapes.ts';

export const SHAPES = ['square', 'bevelled', 'round', 'cross'] as const;
export const INTERIORS = ['empty', 'pillars', 'colonnade', 'core'] as const;

export interface RoomLook {
  readonly shape?: (typeof SHAPES)[number];
  readonly interior?: (typeof INTERIORS)[number];
}

/** A room's quarters mirror each other, so a tile is known by its distances from the nearer sides. */
function isInOutline({ shape }: RoomLook, { width, height }: Size, across: number, down: number): boolean {
  const corner = Math.floor(Math.min(width, height) / 4);
  if (shape === 'bevelled') return across + down >= corner;
  if (shape === 'cross') return across >= corner || down >= corner;
  if (shape !== 'round') return true;
  const radius = Math.min(width, height) / 2;
  return Math.hypot(Math.max(0, radius - across - 0.5), Math.max(0, radius - down - 0.5)) <= radius;
}

function isInInterior(
  { interior }: RoomLook,
  { width, height }: Size,
  across: number,
  down: number,
): boolean {
  const [length, breadth] = width >= height ? [width, height] : [height, width];
  const [along, aside] = width >= height ? [across, down] : [down, across];
  const inset = (side: number): number => Math.max(1, Math.floor(side / 4));
  if (breadth < 5) return false;
  if (interior === 'core') return Math.min(along, aside) >= Math.max(2, Math.round(breadth / 3));
  if (interior === 'colonnade') {
    const fromMiddle = ((length - 1) >> 1) - along;
    const isColumn = length % 2 === 1 ? fromMiddle % 2 === 0 : fromMiddle % 3 === 1;
    return aside === inset(breadth) && isColumn;
  }
  const thickness = breadth >= 12 ? 2 : 1;
  const isWithin = (at: number, side: number): boolean => at >= inset(side) && at < inset(side) + thickness;
  return interior === 'pillars' && isWithin(along, length) && isWithin(aside, breadth);
}

/** Whether a tile of a room's box is floor. Nothing inside the room touches its walls. */
export function isRoomFloor(look: RoomLook, box: Rect, x: number, y: number): boolean {
  const across = Math.min(x - box.x, box.x + box.width - 1 - x);
  const down = Math.min(y - box.y, box.y + box.height - 1 - y);
  if (Math.min(across, down) < 0 || !isInOutline(look, box, across, down)) return false;
  const isClearOfWalls = Math.min(across, down) > 0 && isInOutline(look, box, across - 1, down - 1);
  return !(isClearOfWalls && isInInterior(look, box, across, down));
}

export function digRoom(tiles: Grid, look: RoomLook, box: Rect): void {
  forEachInRect(tiles, box, (index, x, y) => isRoomFloor(look, box, x, y) && (tiles.cells[index] = FLOOR));
}

/** A tile on a room's edge that has floor outside it, and the step that leads into the room. */
export interface Opening {
  readonly x: number;
  readonly y: number;
  readonly dx: number;
  readonly dy: number;
}

export function openingsOf(tiles: Grid, { x, y, width, height }: Rect): Opening[] {
  const edges: Opening[] = [];
  for (let at = x; at < x + width; at++)
    edges.push({ x: at, y, dx: 0, dy: 1 }, { x: at, y: y + height - 1, dx: 0, dy: -1 });
  for (let at = y; at < y + height; at++)
    edges.push({ x, y: at, dx: 1, dy: 0 }, { x: x + width - 1, y: at, dx: -1, dy: 0 });
  return edges.filter((edge) => {
    const outside = { x: edge.x - edge.dx, y: edge.y - edge.dy };
    return contains(tiles, outside) && tiles.cells[indexOf(tiles, outside)] !== WALL;
  });
}

/** Carries each hallway on through a cut corner, so that whatever touches a room's box leads into the room. */
export function digOpenings(tiles: Grid, look: RoomLook, box: Rect): void {
  for (const { x, y, dx, dy } of openingsOf(tiles, box)) {
    const depth = (dx === 0 ? box.height : box.width) / 2;
    for (let step = 0; step < depth; step++) {
      const point = { x: x + step * dx, y: y + step * dy };
      if (!contains(tiles, point) || isRoomFloor(look, box, point.x, point.y)) break;
      tiles.cells[indexOf(tiles, point)] = FLOOR;
    }
  }
}
