import type { Piece, Scene } from './piece.ts';

/** The rows that a roof leaves above a player's head, for jumping. */
const HEADROOM = 3;
/** A roof does not come down for fewer columns than this. */
const LEAST_DIP = 5;

/** By column: the lowest row of roof that leaves room for the jumps under it. */
function clearances(piece: Piece): number[] {
  const { profile } = piece;
  const near = Math.ceil(profile.distance / 2) + 1;
  const above = profile.bodyHeight + Math.min(HEADROOM, profile.height) + 1;
  const needed = piece.columns.map((_, x) => piece.highest(x - near, 2 * near + 1) + above);
  return needed.map((own, x) => {
    const left = Math.max(...needed.slice(Math.max(0, x - LEAST_DIP), x + 1));
    return Math.max(own, Math.min(left, Math.max(...needed.slice(x, x + LEAST_DIP + 1))));
  });
}

/** Narrow shafts are left where the roof meets what hangs from it. They lead nowhere, so they are filled. */
function closeShafts(piece: Piece, least: readonly number[]): void {
  const undersides = least.map((_, x) => {
    let row = piece.ceiling;
    while (row > 1 && piece.isSolid(x, row - 1)) row--;
    return row;
  });
  for (const x of least.keys())
    for (const width of [1, 2, 3]) {
      const sides = [undersides[x - 1] ?? least[x], undersides[x + width] ?? least[x]];
      const lowest = Math.max(...sides, piece.highest(x, width) + piece.passage + 2);
      piece.wall(x, width, lowest, piece.ceiling);
    }
}

/** Closes a piece from above: a vault of rock with spurs over its pits, or a flat ceiling of brick on corbels. */
export function roofOver(piece: Piece): void {
  const { ceiling, columns } = piece;
  const least = clearances(piece);
  const loft = piece.between(0, 3);
  const run = piece.between(1, 3);
  const highest = Math.max(...least);
  for (let x = 0; x < piece.x; x++) {
    const fromEnd = Math.min(x, piece.x - 1 - x);
    const sloped = Math.max(...least.map((row, k) => row - Math.ceil(Math.abs(k - x) / run)));
    const vault = sloped + Math.min(loft, Math.floor(fromEnd / run));
    const flat =
      fromEnd < 2 ? Math.max(least[x], Math.min(ceiling, highest + loft) - 2 + fromEnd) : highest + loft;
    piece.wall(x, 1, Math.min(ceiling, piece.material === 'rock' ? vault : flat), ceiling);
  }
  closeShafts(piece, least);
  const pits = [...columns.keys()].filter(
    (x) => columns[x].peril && columns[x - 1]?.peril && columns[x + 1]?.peril,
  );
  if (pits.length === 0 || piece.chance(0.4)) return;
  const x = piece.random.pick(pits);
  piece.wall(x, 1, least[x] - 1, ceiling);
  piece.wall(x - 1, 3, least[x] + 1, ceiling);
}

/** Where a roof begins or ends. It thins out to the top of the stage, and the ground dips under it. */
export function mouth(leadsIn: boolean): Scene {
  return (piece) => {
    const width = piece.between(5, 8);
    const dip = piece.between(0, 2);
    const throat = piece.passage + piece.between(2, 4);
    for (let k = 0; k < width; k++) {
      if (k % 2 === 1 && k < 2 * dip) piece.rise(leadsIn ? -1 : 1);
      const outwards = (leadsIn ? width - 1 - k : k) / width;
      const share = piece.material === 'rock' ? outwards ** 1.6 : Math.floor(3 * outwards) / 3;
      piece.wall(piece.walk(1), 1, Math.round(throat + share * (piece.ceiling + 1 - throat)), piece.ceiling);
    }
    piece.walk(Number(!leadsIn));
  };
}
