import { clamp } from '../../element.ts';
import { floorOf, layDeck } from '../motifs/footholds.ts';
import { GAP, stand, type Bay } from '../motifs/motif.ts';
import { prize } from '../piece/coins.ts';
import type { Piece } from '../piece/piece.ts';
import { perilFor, type Idea, type Means } from './idea.ts';
import { layRow } from './rows.ts';

// Routes of decks, one above another.

/** Whether a deck here can be jumped onto from something that lies beside it and no more than a jump lower. */
function isInReach(piece: Piece, x: number, width: number, top: number): boolean {
  const { distance, height } = piece.profile;
  const isTakeOff = (column: number, gap: number): boolean => {
    const rise = top - piece.highest(column);
    return piece.hasFooting(column) && rise <= height && gap <= piece.across(0.8, rise);
  };
  return [...Array(distance).keys()].some(
    (gap) => isTakeOff(x - 1 - gap, gap) || isTakeOff(x + width + gap, gap),
  );
}

interface Deck {
  readonly x: number;
  readonly width: number;
  readonly top: number;
}

/** The last deck of a route pays, and its long ones are guarded. */
function dress(piece: Piece, route: readonly Deck[], stakes: number): void {
  for (const [k, { x, width, top }] of route.entries())
    if (k === route.length - 1) prize(piece, x, width, top, route.length > 2 ? stakes : 0, piece.passage);
    else if (width > 4 && piece.chance(0.3)) piece.guard(x, width, piece.enemiesFor(width / 6), top);
    else if (piece.chance(piece.manner.coins.hints / 2)) prize(piece, x, width, top, 0, piece.passage);
}

/** Routes of at least `least` decks, wherever they fit over what lies between these columns. */
export function addLane(
  piece: Piece,
  from: number,
  to: number,
  widths: readonly number[],
  stakes: number,
  least = 1,
): void {
  const { deck, step } = piece.manner;
  const clearance = Math.max(
    piece.storey,
    Math.min(piece.profile.height, piece.passage + deck.rows),
    piece.passage + 1,
  );
  const isRoofed = (x: number, width: number): boolean =>
    piece.columns.slice(x - 1, x + width + 1).some(({ walls }) => walls[piece.level + piece.ceiling]);
  const nextDeck = (x: number, last?: Deck): Deck | undefined => {
    const width = piece.about(piece.random.pick(widths));
    const lowest = Math.max(
      piece.highest(x - 2, width + 4) + clearance,
      piece.highestCoin(x - 1, width + 2) + deck.rows + 2,
    );
    const top = Math.max(
      lowest,
      Math.min(piece.room, (last?.top ?? lowest) + step * piece.between(-1, Number(last !== undefined))),
    );
    if (x + width > to || top > piece.room || isRoofed(x, width)) return undefined;
    if (!last) return isInReach(piece, x, width, top) ? { x, width, top } : undefined;
    return top - last.top < piece.profile.height &&
      x - last.x - last.width <= piece.across(0.9, top - last.top)
      ? { x, width, top }
      : undefined;
  };
  for (let x = from; x < to; x++) {
    const route: Deck[] = [];
    for (let next = nextDeck(x); next;) {
      route.push(next);
      const end = next.x + next.width;
      next = nextDeck(end + piece.across(0.75), next) ?? nextDeck(end + piece.across(0.5), next);
    }
    if (route.length < least) continue;
    for (const one of route) layDeck(piece, deck, one.x, one.width, one.top);
    dress(
      piece,
      route.map((one) => ({ ...one, ...floorOf(deck, one.x, one.width) })),
      stakes,
    );
    x = route[route.length - 1].x + route[route.length - 1].width + 3;
  }
}

/** A way of decks that wanders up and down, with more such ways above it. */
export function inventCanopy({ random, manner }: Means): Idea {
  const { deck, narrow, broad, step, storey } = manner;
  const widths = random.pick([
    [narrow + 1, narrow + 1, broad],
    [narrow, broad, 2 * broad],
    [narrow + 2, broad - 1],
    [1, narrow + 1, broad, broad + 4],
  ]);
  const moves = random.pick([
    [step, storey],
    [1, step, storey - 1],
    [0, storey - 1, storey],
  ]);
  const lanes = random.pick([1, 1, 2, 3]);
  return {
    motif: [stand(deck, broad, storey)],
    lay(piece, turn) {
      const peril = perilFor(piece, turn, 'hole');
      const from = piece.x;
      if (turn.guest) turn.guest.lay(piece, { ...turn, guest: undefined });
      else if (!peril) {
        piece.walk(turn.columns);
        piece.guard(from + 4, turn.columns - 6, piece.enemiesFor(2 * turn.stakes + 0.5));
      } else {
        const row: Bay[] = [];
        const band = [
          1 - piece.level,
          Math.max(2 - piece.level, piece.room - (lanes - 1) * (storey - 1) - 2),
        ] as const;
        for (
          let left = Math.max(1, turn.columns - 6), top = 0, side = 1;
          left > 0;
          side *= piece.chance(0.4) ? -1 : 1
        ) {
          const move = piece.random.pick(moves);
          if (top + side * move !== clamp(top + side * move, band)) side = top > band[0] + 1 ? -1 : 1;
          const width =
            piece.about(piece.random.pick(widths)) +
            Math.round(Math.max(-1, 4 * (0.5 - piece.setting.demand)));
          row.push(GAP, stand(deck, width, (top = Math.max(band[0], top + side * move))));
          left -= Math.max(1, width) + GAP.width;
        }
        layRow(piece, row.slice(1), turn, peril);
      }
      for (let k = 0; k < Math.min(lanes, 1 + 3 * turn.stakes); k++)
        addLane(piece, from + 2 + 2 * k, piece.x - 2, widths, turn.stakes);
    },
  };
}
