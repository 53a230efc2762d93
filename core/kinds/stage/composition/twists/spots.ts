import type { Piece } from '../piece/piece.ts';

/** In columns: a longer floor has several spots, and none lies this near the ends of its piece. */
const LONGEST = 15;
const MARGIN = 2;

/** What lies past one end of a spot: more floor, a wall, lower ground or a pit. */
export interface Edge {
  readonly kind: 'floor' | 'wall' | 'drop' | 'pit';
  /** The spot's last column on this side, and which way is out. */
  readonly x: number;
  readonly side: number;
  /** The height of the wall, or the depth of the drop. */
  readonly size: number;
}

/** Floor that nothing has been put on yet. */
export interface Spot {
  readonly x: number;
  readonly width: number;
  readonly height: number;
  /** The least rows of air above it, and of rock or brick under it. */
  readonly air: number;
  readonly depth: number;
  /** Whether it is the ground itself. */
  readonly isGround: boolean;
  /** Whether all its columns look alike. */
  readonly isPlain: boolean;
  readonly edges: readonly [Edge, Edge];
}

/** How many rows from this one on are solid, or are not. */
export function rowsOf(piece: Piece, x: number, from: number, step: number, isSolid: boolean): number {
  let rows = 0;
  for (
    let row = from;
    row >= -piece.level && row <= piece.ceiling && piece.isSolid(x, row) === isSolid;
    row += step
  )
    rows++;
  return rows;
}

/** Whether a box has nothing in it, neither solid nor an enemy or a coin. */
export function isClear(piece: Piece, x: number, width: number, from: number, to: number): boolean {
  if (x < 1 || x + width >= piece.x || from < -piece.level || to > piece.ceiling) return false;
  for (let row = from; row <= to; row++)
    if (
      piece.has(undefined, x, width, row - 1) ||
      piece.columns.slice(x, x + width).some((_, k) => piece.isSolid(x + k, row))
    )
      return false;
  return true;
}

function edgeOf(piece: Piece, x: number, side: number, height: number): Edge {
  const wall = rowsOf(piece, x + side, height + 1, 1, true);
  const drop = rowsOf(piece, x + side, height, -1, false);
  const isPit =
    piece.columns[x + side].peril && height - drop <= piece.columns[x + side].ground - piece.level;
  return {
    x,
    side,
    size: wall || drop,
    kind: wall > 0 ? 'wall' : isPit ? 'pit' : drop > 0 ? 'drop' : 'floor',
  };
}

export function spotsOf(piece: Piece): Spot[] {
  const { columns, level } = piece;
  const spots: Spot[] = [];
  const end = Math.min(piece.runOut, piece.x - MARGIN);
  for (let height = -level; height < piece.ceiling - piece.passage; height++) {
    const isFree = (x: number): boolean =>
      piece.isSolid(x, height) &&
      !piece.isSolid(x, height + 1) &&
      !(columns[x].peril && columns[x].ground === level + height) &&
      columns[x].built[level + height] !== 'fixed' &&
      !columns[x].isTwisted &&
      [0, 1, 2].every((up) => !piece.has(undefined, x - 1, 3, height + up));
    for (let x = MARGIN; x < end; x++) {
      let width = 0;
      while (x + width < end && width < LONGEST && isFree(x + width)) width++;
      if (width === 0) continue;
      const own = Array.from({ length: width }, (_, k) => x + k);
      const airs = own.map((at) => rowsOf(piece, at, height + 1, 1, false));
      spots.push({
        x,
        width,
        height,
        air: Math.min(...airs),
        isPlain: new Set(airs).size === 1,
        depth: Math.min(
          ...own.map((at) => (columns[at].built[level + height] ? 0 : rowsOf(piece, at, height, -1, true))),
        ),
        isGround: own.every((at) => columns[at].ground === level + height && !columns[at].peril),
        edges: [edgeOf(piece, x, -1, height), edgeOf(piece, x + width - 1, 1, height)],
      });
      x += width - 1;
    }
  }
  return spots;
}

/** The first column of `width` that lie inside an edge, and of those that lie outside it, `apart` from it. */
export const inside = ({ x, side }: Edge, width: number, apart = 0): number =>
  side > 0 ? x - apart - width + 1 : x + apart;
export const outside = ({ x, side }: Edge, width: number, apart = 0): number =>
  side > 0 ? x + apart + 1 : x - apart - width;
