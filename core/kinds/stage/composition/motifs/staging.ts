import { markJump, prize } from '../piece/coins.ts';
import type { Piece } from '../piece/piece.ts';
import { layDeck } from './footholds.ts';
import { isRooted, type Bay } from './motif.ts';

// What threatens and what pays, placed for the terrain once that is laid.

/** A bay, and the columns of its level top. */
export interface Laid {
  readonly bay: Bay;
  readonly x: number;
  readonly width: number;
  /** The height of the safe ground under a gap or a deck. */
  readonly floor?: number;
}

/** A deck a storey above a foothold, and for high stakes a smaller one above that. The upper one pays. */
function addLoft(piece: Piece, { bay, x, width }: Laid, stakes: number): void {
  const { deck } = piece.manner;
  let perch = { x, width, top: bay.top };
  for (let tiers = perch.width > 7 && piece.chance(stakes) ? 2 : 1; tiers > 0; tiers--) {
    const top = perch.top + piece.storey;
    if (top > piece.room || piece.storey <= piece.passage) break;
    const length = Math.max(3, perch.width - piece.between(2, 5));
    perch = { x: perch.x + piece.between(1, perch.width - length + 1), width: length, top };
    layDeck(piece, deck, perch.x, perch.width, top);
  }
  prize(piece, perch.x, perch.width, perch.top, stakes);
}

/** A hollow in a mass, which opens away from the player, or a low ledge under a deck. */
function addCellar(piece: Piece, { bay, x, width, floor }: Laid, after: Laid, stakes: number): void {
  const { passage } = piece;
  if (isRooted(bay)) {
    const low = after.bay.part && isRooted(after.bay) ? after.bay.top : (after.floor ?? bay.top);
    const rows = Math.min(passage + 1, bay.top - low - 1 - Number(bay.top - low > passage + 1));
    if (rows < passage) return;
    piece.carve(x + 1, width - 1, low + 1, low + rows);
    prize(piece, x + 1, width - 2, low, stakes, rows);
  } else if (floor === undefined && piece.columns[x].peril === 'hole') {
    const top = bay.top - Math.max(piece.storey, passage + (bay.part?.rows ?? 1));
    if (top < -piece.level) return;
    const length = Math.min(width, piece.between(3, 5));
    piece.slab(x + width - length + 2, length, top);
    prize(piece, x + width - length + 2, length, top, stakes, passage);
  }
}

export function addAccents(piece: Piece, laid: readonly Laid[], stakes: number): void {
  for (const [k, one] of laid.entries()) {
    const { bay, x, width } = one;
    if (bay.accent === 'loft') addLoft(piece, one, stakes);
    else if (bay.accent === 'cellar') addCellar(piece, one, laid[k + 1], stakes);
    else if (bay.accent === 'lintel' && piece.setting.isIndoors)
      piece.wall(x + 1, width - 2, bay.top + piece.passage + 2, piece.ceiling);
  }
}

/** Where the terrain makes an enemy awkward, and how well: in a pen, under a deck, in a pipe, past a landing. */
function postsOf(piece: Piece, laid: readonly Laid[], size: number): { merit: number; man: () => void }[] {
  return laid.slice(1, -1).flatMap(({ bay, x, width, floor }, k) => {
    const before = laid[k].bay;
    const after = laid[k + 2].bay;
    const pack = (merit: number, height: number, count = size) => [
      { merit, man: () => piece.guard(x, width, count, height) },
    ];
    const pipe = piece.things.findIndex((thing) => thing.type === 'pipe' && thing.x === x);
    if (pipe >= 0)
      return [{ merit: 2, man: () => (piece.things[pipe] = { ...piece.things[pipe], plant: true }) }];
    if (!bay.part) return floor !== undefined && width > 2 && isRooted(after) ? pack(2, floor, 1) : [];
    if (width < (isRooted(bay) ? 4 : 5)) return [];
    if (floor !== undefined && bay.part.stance === 'floating' && !bay.accent && k % 4 < 2)
      return pack(2, floor);
    const walls = [before, after].filter((one) => one.part && one.top > bay.top).length;
    return pack(
      1 + walls + Number(bay.accent !== undefined),
      bay.top,
      walls > 0 ? size : Math.min(size, Math.floor(width / 3)),
    );
  });
}

/** Mans the best posts, and of equal ones the last, so that the threat grows along a row. */
export function addGuards(piece: Piece, laid: readonly Laid[], count: number, stakes: number): void {
  const size = Math.max(1, piece.enemiesFor(piece.manner.pack.size * (0.7 + 0.3 * stakes)));
  const posts = postsOf(piece, laid, size).toReversed();
  for (const { man } of posts.sort((a, b) => b.merit - a.merit).slice(0, piece.enemiesFor(count))) man();
}

/** Decks that could be walked past pay at the top. A way that must be taken may have coins on its summit, or over a jump. */
export function addPay(piece: Piece, laid: readonly Laid[], stakes: number): void {
  const isOptional = ({ bay, floor }: Laid): boolean =>
    bay.part?.stance === 'floating' && floor !== undefined;
  const highest = (ones: readonly Laid[]): Laid[] =>
    ones.filter(({ bay }) => bay.top === Math.max(...ones.map((one) => one.bay.top)));
  const pay = ({ bay, x, width }: Laid): void => {
    if (!bay.accent) prize(piece, x, width, bay.top, stakes);
  };
  const optional = laid.filter(isOptional);
  if (optional.length > 0) return highest(optional).slice(-2).forEach(pay);
  if (piece.prizes.size > 0 || !piece.chance(piece.manner.coins.hints * (1 + stakes))) return;
  const gaps = [...laid.keys()].filter((k) => !laid[k].bay.part && laid[k].floor === undefined);
  const summits = highest(laid.slice(1, -1).filter(({ bay }) => bay.part && bay.part.stance !== 'pipe'));
  if (gaps.length === 0 || !piece.manner.coins.marksJumps) return summits.slice(-1).forEach(pay);
  // The jump that changes height the most is the one to show.
  const changeAt = (k: number): number => Math.abs(laid[k + 1].bay.top - laid[k - 1].bay.top) + laid[k].width;
  const [k] = gaps.sort((a, b) => changeAt(b) - changeAt(a));
  markJump(piece, laid[k].x, laid[k].width, laid[k - 1].bay.top, laid[k + 1].bay.top);
}
