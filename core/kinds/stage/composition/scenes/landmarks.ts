import { island } from '../ideas/footholds.ts';
import { slope } from '../ideas/land.ts';
import { EARNEST, perilFor, VARIED } from '../ideas/turn.ts';
import { warren } from '../ideas/warren.ts';
import type { Piece, Scene } from '../piece/piece.ts';

// Set pieces in the open air. A stage has each at most once.

/** Something to jump from, that takes a player to about this height. */
function stepUp(piece: Piece, height: number): void {
  const width = piece.between(1, 3);
  const way = piece.between(0, 2);
  if (way === 0 && piece.setting.allows('pipe')) piece.pipe(Math.min(height, piece.storey));
  else if (way === 1) piece.slab(piece.walk(width), width, piece.storey);
  else piece.wall(piece.walk(width), width, 1, Math.min(height, piece.storey));
  piece.walk(piece.between(1, 2));
}

export const keep: Scene = (piece) => warren(piece, { step: EARNEST });

/** A trunk that bars the way, with boughs on both sides. The coins lie on its crown, or on the way down. */
export const greatTree: Scene = (piece) => {
  const { storey } = piece;
  const reach = piece.between(4, 5);
  const trunk = piece.between(1, 3);
  const x = piece.walk(2 * reach + trunk + 2) + reach + 1;
  const top = piece.between(Math.max(storey + 2, piece.room - 4), piece.room - 1);
  const isCrowned = piece.chance(0.5);
  piece.wall(x, trunk, 1, top, 'rock');
  for (const root of [x - 1, x + trunk]) piece.wall(root, 1, 1, 1, 'rock');
  for (const side of [-1, 1])
    for (
      let height = side < 0 ? storey : storey + 1;
      height < top - 1;
      height += piece.between(storey - 1, storey) || 1
    ) {
      const length = Math.max(2, reach - Math.floor(height / storey) + piece.between(0, 1));
      piece.shelf(side < 0 ? x - length : x + trunk, length, height);
      if (side > 0 && !isCrowned) piece.coins(x + trunk, length - 1, height);
    }
  piece.shelf(x - 2, 2, top);
  piece.shelf(x + trunk, 2, top);
  if (isCrowned) piece.prize(x - 1, trunk + 2, top, 2);
  else piece.put('enemy', x + trunk - 1, top);
  piece.guard(x + trunk + 1, reach, 1);
};

/** A stepped mound with a chamber in it, whose door is on the far side or in its top. */
export const barrow: Scene = (piece) => {
  const { passage } = piece;
  const height = Math.min(piece.room - 1, passage + piece.between(2, 4));
  const [near, far] = piece.random.pick([
    [1, 1],
    [2, 1],
    [1, 0],
    [2, 0],
  ]);
  const crest = piece.between(4, 7);
  const x = piece.walk((near + far) * (height - 1) + crest);
  for (let row = 0; row < height; row++)
    piece.wall(x + near * row, piece.x - x - (near + far) * row, row + 1, row + 1);
  const left = x + near * (height - 1);
  const inside = Math.min(height - 2, passage + 1);
  piece.carve(left - 1, crest, 1, Math.max(passage, inside));
  piece.prize(left - 1, piece.between(2, 3), 0, 2);
  if (height <= piece.profile.height && piece.chance(0.5)) piece.carve(left + crest - 3, 2, 1, height);
  else piece.carve(left, piece.x - left, 1, passage);
  piece.guard(left, crest, 1, height);
};

/** Columns that once held a roof. Some stand, some have their lintel, and some are stumps. */
export const ruin: Scene = (piece) => {
  const { passage } = piece;
  const height = Math.min(piece.room - 1, piece.profile.height + piece.between(1, 3));
  const bay = piece.between(2, 4);
  const count = piece.between(4, 5);
  const whole = piece.between(1, count - 3) + Number(height > 2 * piece.profile.height - 2);
  for (let k = 0; k < count; k++) {
    const x = piece.walk(1 + bay);
    const isWhole = k === whole || k === whole + 1;
    const stump =
      k < whole ? Math.min(piece.profile.height, height - 2 * (whole - k)) : piece.between(1, piece.up(0.75));
    piece.wall(x, 1, isWhole ? passage + 1 : 1, isWhole ? height : Math.max(1, stump), 'brick');
    if (k !== whole + 1) continue;
    piece.wall(x - bay - 2, bay + 4, height, height, 'brick');
    piece.wall(x - bay, piece.between(1, bay), height + 1, height + 1, 'brick');
    piece.prize(x - bay + ((bay - 1) >> 1), 2 - (bay % 2), passage, 2);
    piece.guard(x - bay - 1, bay + 3, 1);
  }
};

/** A figure of blocks that is the same on both sides, with coins in its hollows. */
export const emblem: Scene = (piece) => {
  const half = piece.between(3, 6);
  const width = 2 * half + piece.between(0, 1);
  const foot = Math.max(piece.storey, piece.passage + 1);
  const x = piece.walk(width + 4) + 2;
  const both = (from: number, length: number, draw: (x: number, length: number) => void): void => {
    for (const left of [x + from, x + width - from - length]) draw(left, length);
  };
  const block = (from: number, length: number, low: number, high = low): void =>
    both(from, length, (left) => piece.wall(left, length, foot + low, foot + high, 'brick'));
  const middle = Math.ceil(width / 2);
  const arm = piece.between(2, half - 1);
  const stem = piece.between(0, arm);
  const tall = piece.between(2, Math.max(2, Math.min(4, piece.room - foot - 1)));
  block(0, piece.chance(0.5) ? arm + 1 : middle, 0);
  block(stem, 1, 0, tall - 1);
  const top = piece.between(0, 2);
  if (top === 0) block(stem, Math.max(1, half - 1 - stem), tall);
  if (top === 1) block(Math.max(0, stem - 2), Math.min(3, stem + 1), tall);
  if (top === 2 && half - stem > 3) block(half - 1, middle - half + 1, tall + 1);
  both(stem + 1, Math.min(2, half - stem - 1), (left, length) =>
    piece.prize(left, length, foot, tall > 2 ? 2 : 1),
  );
  piece.guard(x, width, 1.5);
};

/** An island high above the road, which takes a spring or a chain of stones. */
export const eyrie: Scene = (piece) => {
  const top = Math.min(piece.room - 1, 2 * piece.profile.height - 1);
  if (piece.setting.allows('spring') && piece.chance(0.5)) piece.put('spring', piece.walk(4) + 1);
  else stepUp(piece, top - piece.storey);
  const width = piece.between(6, 9);
  const { x } = piece;
  island.lay(piece, width, top, (columns) => piece.walk(columns));
  piece.carve(x, width, 1, piece.passage + 1);
  piece.wall(x + width - 1, 1, top, top + 1, 'rock');
  piece.prize(x + width - 3, 2, top, 2);
  piece.guard(x, width - 3, 0.8, top);
  piece.walk(1);
};

/** A hull with a mast, moored in a gulf. */
export const ship: Scene = (piece) => {
  const peril = perilFor(piece, { step: VARIED, peril: piece.chance(0.5) ? 'water' : 'hole' });
  const below = (width: number): number => (peril ? piece.pit(width, peril) : piece.walk(width));
  const deck = Math.min(piece.up(0.75), 3);
  const length = piece.between(11, 16);
  below(piece.across(0.6, deck));
  const x = below(length);
  for (let row = 0; row < deck; row++)
    piece.wall(x + 2 * row, length - 3 * row, deck - row, deck - row, 'brick');
  const castle = piece.between(2, 4);
  piece.wall(x + length - castle, castle, deck, deck + piece.between(1, 2), 'brick');
  const mast = x + piece.between(4, length - castle - 3);
  const yard = deck + piece.storey;
  const top = Math.min(piece.room, yard + piece.between(2, piece.storey));
  piece.wall(mast, 1, yard, top, 'brick');
  piece.shelf(mast - 3, 3, yard);
  piece.shelf(mast + 1, 3, yard);
  piece.prize(mast, 1, top, 2);
  piece.guard(x + 1, length - castle - 2, 2, deck);
  below(piece.across(0.6));
  piece.walk(2);
};

/** A watchtower that bars the road. A ladder or ledges lead to its top, and it may have a room that opens behind. */
export const tower: Scene = (piece) => {
  const { passage, storey } = piece;
  const width = piece.between(3, 6);
  const top = piece.between(Math.max(passage + 3, piece.room - 4), piece.room - 2);
  const x = piece.walk(width + 9) + 6;
  piece.wall(x, width, 1, top, 'brick');
  piece.wall(x + width, 1, top, top, 'brick');
  if (piece.canClimb && piece.chance(0.5)) piece.ladder(x - 1, top);
  else
    for (let height = storey; height <= top; height += storey - 1 || 1)
      piece.shelf(x - (height + storey > top ? 4 : 2), 2, height);
  const hasRoom = width > 3 && top > 2 * passage + 2 && piece.chance(0.6);
  if (hasRoom) piece.carve(x + 1, width - 1, top - passage, top - 1);
  if (hasRoom) piece.shelf(x + width, 3, top - passage - 1);
  piece.prize(x + 1, width - 2, hasRoom ? top - passage - 1 : top, 2);
  piece.guard(x - 6, 5, 1);
};

/** A natural arch. The way over it is slower, and pays. */
export const arch: Scene = (piece) => {
  const height = Math.min(piece.room - 1, piece.passage + piece.between(4, 6));
  stepUp(piece, height - piece.storey);
  const width = piece.between(9, 14);
  const x = piece.walk(width);
  const lean = 0.7 + 0.6 * piece.random.next();
  for (let k = 0; k < width; k++) {
    const swell = Math.sin(Math.PI * ((k + 0.5) / width) ** lean);
    const top = height - Math.round(3 * (1 - swell));
    piece.wall(x + k, 1, Math.max(piece.passage + 1, top - 1 - Math.round(2 * (1 - swell))), top, 'rock');
  }
  piece.prize(x + (width >> 1) - 1, 3, height);
  piece.guard(x + 1, width - 2, 2);
};

/** Water between two banks, with a rock in it and coins on its bed. */
export const lake: Scene = (piece) => {
  slope(piece, Math.max(0, piece.between(2, 3) - piece.level));
  piece.walk(2);
  const width = piece.between(8, 13);
  const x = piece.pit(width, 'water');
  const rock = piece.between(2, 4);
  const at = piece.between(2, Math.min(piece.profile.distance, width - rock - 2));
  piece.wall(x + at, rock, 0, piece.between(1, 2), 'rock');
  piece.wall(x + at + 1, rock - 2, 1, 3, 'rock');
  if (width - at - rock > piece.profile.distance) piece.shelf(x + at + rock + 2, width - at - rock - 4, 2);
  piece.coins(x + at + rock, 2, 0);
  piece.walk(2);
};
