import type { Foothold } from './turn.ts';

/** A pipe or a staircase that has to be higher stands on a plinth. */
const TALLEST = 4;

export const stack: Foothold = {
  widths: [2, 7],
  lay: (piece, width, top) => piece.walk(width, top),
};

export const pipe: Foothold = {
  widths: [2, 2],
  lay: (piece, _, top) =>
    piece.pipe(
      top,
      piece.chance(0.6 * piece.setting.demand),
      Math.min(top - 2, Math.max(0, top - TALLEST - 1)),
    ),
};

export const post: Foothold = {
  widths: [1, 2],
  lay: (piece, width, top) => piece.wall(piece.walk(width, Math.min(0, top)), width, 1, top, 'brick'),
};

/** A crown on a trunk. */
export const tree: Foothold = {
  widths: [3, 8],
  lay(piece, width, top, below) {
    const trunk = width % 2 === 0 ? 2 : 1;
    const x = below((width - trunk) / 2);
    piece.walk(trunk, top - 1);
    below((width - trunk) / 2);
    piece.slab(x, width, top);
  },
};

export const slab: Foothold = {
  widths: [2, 7],
  floats: true,
  lay: (piece, width, top, below) => piece.slab(below(width), width, top),
};

export const stone: Foothold = {
  widths: [1, 2],
  floats: true,
  lay: (piece, width, top, below) =>
    piece.wall(below(width), width, piece.level + top > 4 ? top - width + 1 : top, top, 'brick'),
};

/** Rock that floats, and tapers beneath. */
export const island: Foothold = {
  widths: [3, 8],
  floats: true,
  lay(piece, width, top, below) {
    let x = below(width);
    for (let row = top, left = width; left > 0 && (row === top || row > 2); row--) {
      piece.wall(x, left, row, row, 'rock');
      const inset = piece.between(1, left > 5 ? 2 : 1);
      x += inset;
      left -= inset + piece.between(1, 2);
    }
  },
};

/** Steps up to a sheer drop. */
export const ramp: Foothold = {
  widths: [2, TALLEST],
  lay(piece, width, top) {
    const height = Math.max(1, Math.min(width, piece.level + top));
    piece.stairs(height, 'up', top - height);
    if (width > 2 && piece.chance(0.5))
      piece.wall(piece.walk(1, top - height), 1, top - height, top, 'brick');
  },
};

/** A floor with a rim at each end. */
export const tray: Foothold = {
  widths: [4, 8],
  floats: true,
  lay(piece, width, top, below) {
    const x = below(width);
    piece.wall(x, width, top - 1, top, 'brick');
    piece.carve(x + 1, width - 2, top, top);
  },
};

/** A ladder to catch in the air. */
export const mast: Foothold = {
  widths: [1, 1],
  lay(piece, width, top, below) {
    if (piece.canClimb) piece.ladder(piece.walk(1, Math.min(0, top - 2)), top);
    else post.lay(piece, width, top, below);
  },
};

/** A wall with an opening, whose sill has to be hit. */
export const sill: Foothold = {
  widths: [1, 3],
  lay(piece, width, top) {
    const x = piece.walk(width, Math.min(0, top));
    piece.wall(x, width, 1, top);
    piece.wall(x, width, top + piece.passage + 3, piece.ceiling);
  },
};

/** A floor that hangs by a rod from the top of the stage. The rod is too short to bar the way. */
export const lamp: Foothold = {
  widths: [3, 7],
  floats: true,
  lay(piece, width, top, below) {
    const x = below(width);
    const shade = top + piece.passage + 3;
    piece.slab(x, width, top);
    piece.wall(x + 1, width - 2, shade, shade);
    piece.wall(x + ((width - 1) >> 1), 2 - (width % 2), shade, piece.ceiling);
  },
};

/** A floor with a wall across it, which has to be hopped. */
export const hurdle: Foothold = {
  widths: [4, 8],
  floats: true,
  lay(piece, width, top, below) {
    const x = below(width);
    piece.wall(x, width, top, top, 'brick');
    piece.wall(x + width - 2, 1, top, top + Math.min(2, piece.profile.height), 'brick');
  },
};

/** A spire that narrows to its top. */
export const spire: Foothold = {
  widths: [1, 2],
  lay(piece, width, top) {
    const shoulder = Math.max(Math.min(0, top - 1), top - piece.between(2, 3));
    piece.walk(1, shoulder);
    piece.walk(width, top);
    if (shoulder > 1) piece.walk(1, shoulder - 2);
  },
};
