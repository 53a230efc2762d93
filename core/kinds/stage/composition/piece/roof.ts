import type { Piece } from './piece.ts';

/** The rows that a roof leaves above a player's head, for jumping. */
const HEADROOM = 3;

/** Closes a piece from above. The roof follows what lies under it: rock in swells and spurs, and brick in bays. */
export function roofOver(piece: Piece): void {
  const { profile, ceiling, material } = piece;
  const isRock = material === 'rock';
  const near = Math.ceil(profile.distance / 2) + 1;
  const needed = (x: number, width: number): number =>
    piece.highest(x - near, width + 2 * near) + profile.bodyHeight + Math.min(HEADROOM, profile.height) + 1;
  const swell = { length: piece.between(9, 22), height: piece.between(1, 4), start: 6 * piece.random.next() };
  for (let x = 0; x < piece.x;) {
    const width = isRock ? piece.random.pick([1, 2, 2, 3, 4, 6]) : piece.between(4, 9);
    const bulge = swell.height * Math.max(0, Math.sin(swell.start + (2 * Math.PI * x) / swell.length));
    const least = needed(x, width);
    const underside = Math.min(ceiling, least + Math.round(bulge));
    piece.wall(x, width, underside, ceiling);
    // A spur hangs where the roof is high enough to spare it.
    if (underside > least && width > 2 && piece.chance(0.5))
      piece.wall(
        isRock ? x + piece.between(1, width - 2) : x,
        1,
        Math.max(least - 1, underside - 3),
        ceiling,
      );
    x += width;
  }
}
