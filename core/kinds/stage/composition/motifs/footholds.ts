import type { Part } from '../piece/manner.ts';
import type { Piece } from '../piece/piece.ts';

/** The rows of a part that is off the ground. They stop short of whatever lies under it. */
export function layDeck(piece: Piece, part: Part, x: number, width: number, top: number): void {
  if (part.rows === 0) return piece.shelf(x, width, top);
  if (part.rows === 1 && part.material === 'brick' && part.stance === 'floating') piece.slab(x, width, top);
  else {
    const isOverHole = piece.columns.slice(x, x + width).every(({ peril }) => peril === 'hole');
    const below = piece.highest(x, width);
    const lowest = isOverHole && below <= -piece.level ? below : below + piece.passage + 1;
    for (let row = 0; row < part.rows && (row === 0 || top - row >= lowest); row++) {
      const inset = Math.min(row * part.taper, row + ((width - 3) >> 1));
      if (row < width - 1 || row === 0)
        piece.wall(x + inset, width - 2 * inset, top - row, top - row, part.material);
    }
  }
}

/** The stem that holds a deck up. */
export function layStem(piece: Piece, part: Part, x: number, width: number, top: number): void {
  const most = Math.min(part.stem, width - 2);
  const stem = most + ((width - most) % 2) * (most > 1 ? -1 : 1);
  const from = x + ((width - stem) >> 1);
  for (const column of piece.columns.slice(from, from + stem)) column.peril = undefined;
  piece.wall(from, stem, -piece.level, top, part.material);
}

/** Even steps from one height towards another, at the cursor. Neither height is laid itself. */
export function layRamp(piece: Piece, part: Part, from: number, to: number): void {
  const steps = Math.abs(to - from) - 1;
  const foot = Math.min(from, to);
  if (steps < 1 || part.run === 0) return;
  if (part.run === 1 && part.material === 'brick' && piece.setting.allows('staircase'))
    return void piece.stairs(steps, to > from ? 'up' : 'down', foot);
  for (let k = 1; k <= steps; k++) piece.walk(part.run, from + k * Math.sign(to - from));
}

/** Takes a player up a cliff at the cursor that is higher than the jump, from the `room` columns before it. */
export function layAid(piece: Piece, from: number, to: number, room: number): void {
  const { x, profile, manner, setting } = piece;
  const isOnGround = piece.columns[x - 1].ground === piece.level + from && !piece.columns[x - 1].peril;
  if (manner.aid === 'spring' && setting.allows('spring') && to - from < 2 * profile.height) {
    piece.put('spring', x - 2, from);
  } else if (manner.aid !== 'shelf' && isOnGround && setting.allows('ladder')) piece.ladder(x - 1, to);
  else {
    const count = Math.ceil((to - from) / piece.storey);
    for (let k = 1; k < count; k++) {
      const width = Math.min(room - 1, manner.narrow + 1);
      piece.shelf(x - width, width, from + Math.ceil((k * (to - from)) / count));
    }
  }
}
