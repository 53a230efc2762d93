import { layDeck } from '../motifs/footholds.ts';
import { prize } from '../piece/coins.ts';
import type { Piece } from '../piece/piece.ts';
import { isClear, type Spot } from './spots.ts';
import type { Twist } from './threats.ts';

/** In columns. */
const SHORTEST = 14;
const LONGEST = 44;

interface Deck {
  readonly x: number;
  readonly width: number;
  readonly top: number;
}

/** What takes a player from a spot up to `top`: a spring, a ladder, or steps that lean forwards. Gives where the route may begin. */
function layWayUp(piece: Piece, spot: Spot, top: number): number | undefined {
  const { aid, narrow, deck } = piece.manner;
  const rise = top - spot.height;
  let x = spot.x + Math.min(1, spot.width - 1);
  if (rise <= piece.profile.height) return x + 2;
  if (aid === 'ladder' && spot.isGround && spot.air > rise && piece.setting.allows('ladder')) {
    piece.ladder(x, top);
    return x + 1;
  }
  if (
    aid === 'spring' &&
    rise < 2 * piece.profile.height &&
    spot.width > 2 &&
    piece.setting.allows('spring')
  ) {
    piece.put('spring', x, spot.height);
    for (let row = 2; row < rise; row += 2) piece.coins(x, 1, spot.height + row + 1);
    return x + 2;
  }
  for (let height = spot.height + piece.storey; height < top; height += Math.max(2, piece.storey - 1)) {
    if (!isClear(piece, x - 1, narrow + 2, height - piece.passage, height + piece.passage)) return undefined;
    layDeck(piece, { ...deck, rows: Math.min(1, deck.rows) }, x, narrow, height);
    x += narrow + 1 + (height % 2);
  }
  return x;
}

/** A second route high above the first, of long galleries or of small stones. It is guarded or tight, and pays at its far end. */
export const skyway: Twist = (piece, spot, size) => {
  const { deck, narrow, broad } = piece.manner;
  const end = Math.min(spot.x + LONGEST, piece.x - 2, piece.runOut);
  const top = Math.max(
    piece.highest(spot.x, end - spot.x) + piece.passage + 2,
    piece.highestCoin(spot.x, end - spot.x) + 2,
    spot.height + piece.storey + 2,
  );
  // Over a way that is itself a chain of footholds, it would only be more of the same.
  if (
    piece.columns.slice(spot.x, end).filter((_, k) => piece.hasFooting(spot.x + k)).length <
    0.7 * (end - spot.x)
  )
    return false;
  // The way up is tried on a copy, and only laid once the route is known to fit.
  const wayUp = (on: Piece): number | undefined => layWayUp(on, spot, top);
  let x = end - spot.x > SHORTEST && top <= piece.room ? wayUp(piece.copy()) : undefined;
  const widths = piece.random.pick([
    [2 * broad, broad + 2],
    [2 * broad, 1, 1],
    [narrow + 1, 2 * broad],
    [2, 2, broad],
  ]);
  const decks: Deck[] = [];
  while (x !== undefined && x + 3 < end) {
    const width = Math.min(end - x, piece.about(widths[decks.length % widths.length]));
    const height = Math.min(piece.room, top + (width > 2 && decks.length > 0 ? piece.between(0, 1) : 0));
    if (!isClear(piece, x, width, height - 1, height + piece.passage)) break;
    decks.push({ x, width, top: height });
    x += width + piece.across(0.55 + 0.15 * size + 0.2 * piece.random.next());
  }
  const last = decks.at(-1);
  if (!last || last.x + last.width - decks[0].x < SHORTEST) return false;
  wayUp(piece);
  for (const one of decks) {
    layDeck(piece, { ...deck, rows: Math.min(1, deck.rows) }, one.x, one.width, one.top);
    if (one.width > 5 && one !== last)
      piece.guard(one.x, one.width, piece.enemiesFor(one.width / 7), one.top);
  }
  prize(piece, last.x, last.width, last.top, size / 2, piece.passage);
  return true;
};
