import { clamp } from '../../element.ts';
import { shareFor } from '../motifs/challenge.ts';
import { stand } from '../motifs/motif.ts';
import { emblem, hoard, prize } from '../piece/coins.ts';
import type { Piece } from '../piece/piece.ts';
import { perilFor, type Idea, type Means, type Turn } from './idea.ts';

// One large thing, built the same on both sides of its middle: a hill, a castle, a gate, a hull.

interface Design {
  /** The widths and the rises of its terraces, from the outside in. They come round again on a large one. */
  readonly terraces: readonly { width: number; rise: number }[];
  readonly middle: number;
  /** What its middle holds: a well, a hall with a way through, a roof on nothing, or only its summit. */
  readonly heart: 'well' | 'hall' | 'canopy' | 'summit';
  /** Over a pit: the columns to a row of its keel. With 0 it stands on the bottom. */
  readonly keel: number;
}

interface Terrace {
  readonly x: number;
  readonly width: number;
  readonly top: number;
}

function terracesOf(piece: Piece, design: Design, columns: number): Terrace[] {
  const highest = piece.room - (design.heart === 'canopy' ? piece.passage + 2 : 0);
  const half: { width: number; top: number }[] = [];
  let top = 0;
  for (let left = (columns - design.middle) / 2, k = 0; left > 0 || k < 1; k++) {
    const { width, rise } = design.terraces[k % design.terraces.length];
    const next = top + (k === 0 ? Math.max(2, rise) : rise);
    top = clamp(next > highest ? top - Math.abs(rise) : next, [
      1,
      Math.min(top + piece.profile.height, Math.max(1, highest)),
    ]);
    half.push({ width, top });
    left -= width;
  }
  const crown = clamp(top + design.terraces[0].rise, [
    1,
    Math.max(1, Math.min(highest, top + piece.profile.height)),
  ]);
  let { x } = piece;
  return [...half, { width: design.middle, top: crown }, ...half.toReversed()].map((one) => ({
    ...one,
    x: (x += one.width) - one.width,
  }));
}

/** A way in at each side, at one height, to a hall in the middle. False if the mass is too low for one. */
function cutHall(piece: Piece, terraces: readonly Terrace[], { stakes }: Turn): boolean {
  const { passage, storey } = piece;
  const half = terraces.length >> 1;
  const middle = terraces[half];
  const isBuried = (k: number, floor: number): boolean =>
    terraces.slice(k, half + 1).every(({ top }) => top > floor + passage + 1) &&
    (k > 0 || terraces[0].top > passage + 2);
  const door = terraces.findIndex((_, k) => k <= half && isBuried(k, terraces[k - 1]?.top ?? 0));
  if (door < 0) return false;
  const floor = terraces[door - 1]?.top ?? 0;
  const { x } = terraces[door];
  const width = 2 * (middle.x - x) + middle.width;
  piece.carve(x, width, floor + 1, floor + passage + 1);
  const rows = Math.min(2 * storey, middle.top - floor - 1);
  piece.carve(middle.x + 1, middle.width - 2, floor + 1, floor + rows);
  const hasShelf = rows > storey + 1 && middle.width > 6;
  if (hasShelf) piece.shelf(middle.x + 3, middle.width - 6, floor + storey);
  if (hasShelf) hoard(piece, middle.x + 3, middle.width - 6, floor + storey, rows - storey - 1);
  else hoard(piece, middle.x + 2, middle.width - 4, floor + 1, rows - 2);
  for (const from of [x, middle.x + middle.width])
    piece.guard(from, middle.x - x, piece.enemiesFor(0.7 + stakes), floor);
  return true;
}

function furnish(piece: Piece, { heart }: Design, terraces: readonly Terrace[], turn: Turn): void {
  const { x, width, top } = terraces[terraces.length >> 1];
  if (heart === 'hall' && cutHall(piece, terraces, turn)) return;
  if (heart === 'well') {
    const depth = Math.min(top, piece.storey, 2 + Math.round(2 * turn.stakes));
    piece.carve(x + 2, width - 4, top - depth + 1, top);
    // A lip hides a broad well, and leaves a way in at its middle.
    if (width > 8 && depth > piece.passage)
      for (const lip of [x + 2, x + ((width + 3) >> 1)]) piece.wall(lip, ((width - 2) >> 1) - 2, top, top);
    hoard(piece, x + 2, width - 4, top - depth, depth - 1);
  } else if (heart === 'canopy' && top + piece.passage + 1 < piece.room) {
    const eaves = top + piece.passage + 2;
    for (let row = 0; row < 3; row++) {
      const inset = row * piece.manner.deck.taper - 1;
      if (eaves + row <= piece.room + 1)
        piece.wall(
          x + inset,
          width - 2 * inset,
          eaves + row,
          piece.setting.isIndoors ? piece.ceiling : eaves + row,
        );
    }
    hoard(piece, x + 1, width - 2, top, turn.stakes > 0.5 ? piece.passage : 1);
  } else if (width % 2 === 1 && top + 4 <= piece.room) emblem(piece, x + (width >> 1), top);
  else prize(piece, x, width, top, turn.stakes);
}

function layMonument(piece: Piece, design: Design, turn: Turn): void {
  const peril = perilFor(piece, turn, design.keel > 0 ? 'hole' : undefined);
  const moat = (): number =>
    piece.pit(piece.across(shareFor(piece, turn), Math.min(2, piece.profile.height)), peril ?? 'hole');
  piece.walk(2);
  if (peril) moat();
  const terraces = terracesOf(piece, design, turn.columns - (peril ? 14 : 8));
  const whole = terraces.reduce((sum, { width }) => sum + width, 0);
  const isAloft = peril === 'hole' && design.keel > 0;
  const from = isAloft ? piece.pit(whole, 'hole') : piece.walk(whole, peril ? -piece.level : 0);
  for (const { x, width, top } of terraces)
    for (let column = x; column < x + width; column++) {
      const fromEnd = Math.min(column - from, from + whole - 1 - column);
      const depth = Math.min(piece.level - 1, Math.floor(fromEnd / design.keel) - 1, 2);
      piece.wall(column, 1, isAloft ? Math.min(top, -depth) : -piece.level, top);
    }
  furnish(piece, design, terraces, turn);
  // Guards stand in pairs, one on each side.
  const half = terraces.length >> 1;
  const posts = terraces
    .slice(1, half)
    .filter(
      ({ x, width, top }, k) =>
        width > 2 && (width > 3 || top < terraces[k].top) && !piece.isSolid(x, top + 1),
    );
  for (const { x, width, top } of posts.slice(0, piece.enemiesFor(0.6 + 2 * turn.stakes)))
    for (const at of [x + (width >> 1), 2 * from + whole - 1 - x - (width >> 1)]) piece.put('enemy', at, top);
  if (peril) moat();
  piece.walk(3);
}

export function inventMonument({ random, manner, profile }: Means): Idea {
  const { narrow, broad, step, storey } = manner;
  const climb = Math.min(profile.height, random.pick([step + 1, storey]));
  const rises = random.pick([
    [climb],
    [climb, step],
    [climb, -step],
    [climb, 1 - climb],
    [climb, -step, step],
    [1, 1, climb],
  ]);
  const design: Design = {
    terraces: rises.map((rise) => ({
      rise,
      width: rise === 1 ? random.between(1, 3) : random.pick([narrow + 1, narrow + 2, broad]),
    })),
    middle: random.between(6, 11),
    heart: random.pick(['well', 'hall', 'hall', 'canopy', 'summit'] as const),
    keel: random.pick([0, 0, 1, 2, 3]),
  };
  return {
    motif: [stand({ ...manner.ground, material: manner.material, run: 0 }, design.terraces[0].width, climb)],
    lay(piece, turn) {
      const { guest, columns } = turn;
      layMonument(piece, design, guest ? { ...turn, columns: columns >> 1 } : turn);
      guest?.lay(piece, { ...turn, guest: undefined, columns: columns >> 1 });
    },
  };
}
