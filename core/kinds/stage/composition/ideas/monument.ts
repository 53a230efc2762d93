import { clamp } from '../../element.ts';
import { shareFor } from '../motifs/challenge.ts';
import { stand } from '../motifs/motif.ts';
import { hoard } from '../piece/coins.ts';
import type { Piece } from '../piece/piece.ts';
import { perilFor, type Idea, type Means, type Turn } from './idea.ts';

// One large thing of several blocks that stand wall to wall, to be climbed over and looked into: a keep, a hill, a ship.

interface Design {
  /** Blocks are tall and narrow, or low and broad, by turns. Each is a `climb` above the last, or a `dip` below it. */
  readonly widths: readonly [tall: number, low: number];
  readonly climb: number;
  readonly dip: number;
  /** The width of its battlements, how far the top of a tall block juts out, and the run of the roof on the highest. */
  readonly merlon: number;
  readonly corbel: number;
  readonly gable: number;
  /** Over a pit: the columns to a row of its keel, or else the width of the arches on which it stands. */
  readonly keel: number;
  readonly arch: number;
  /** Whether its coins lie in a well on top, when it is too low for a vault. */
  readonly hasWells: boolean;
}

interface Block {
  readonly x: number;
  readonly width: number;
  readonly top: number;
}

/** They rise to a peak, which is the middle or the far end, or else there is one at each end with a court between. */
function blocksOf(piece: Piece, design: Design, columns: number, variant: number): Block[] {
  const { widths, climb, dip } = design;
  const highest = Math.max(2, piece.room - 1);
  const isMirrored = variant % 2 === 0;
  const half: { width: number; top: number }[] = [];
  for (let left = columns / (isMirrored ? 2 : 1), top = 0, k = 0; left > 2 || k < 2; k++) {
    const isTall = k % 2 === 1;
    const width = widths[Number(!isTall)] + piece.between(0, 1) * piece.between(-1, 3);
    const rise = isTall || k === 0 ? climb : variant % 3 === 0 ? -climb : -dip;
    top = clamp(top + rise, [2, highest]);
    if (top === half.at(-1)?.top) top = Math.max(1, top - climb);
    half.push({ width, top });
    left -= width;
  }
  const middle = half[half.length - 1];
  middle.width += 3;
  let { x } = piece;
  return [...half, ...(isMirrored ? half.slice(0, -1).toReversed() : [])].map((one) => ({
    ...one,
    x: (x += one.width) - one.width,
  }));
}

function layFoundation(
  piece: Piece,
  { keel, arch }: Design,
  blocks: readonly Block[],
  isOverHole: boolean,
): void {
  const whole = blocks.reduce((sum, { width }) => sum + width, 0);
  const isAloft = isOverHole && keel > 0 && piece.level > 1;
  const from = isAloft ? piece.pit(whole, 'hole') : piece.walk(whole, isOverHole ? -piece.level : 0);
  for (const { x, width, top } of blocks) {
    for (let column = x; column < x + width; column++) {
      const fromEnd = Math.min(column - from, from + whole - 1 - column);
      const depth = Math.min(piece.level - 1, Math.floor(fromEnd / keel) - 1, 2);
      piece.wall(column, 1, isAloft ? Math.min(top, -depth) : -piece.level, top);
    }
    const rows = Math.min(arch + 2, piece.level + Math.min(top - 2, 2));
    if (isAloft || !isOverHole || arch === 0 || width < arch + 2 || rows < 3) continue;
    const count = Math.floor(width / (arch + 2));
    for (let k = 0, at = x + ((width - count * (arch + 2) + 2) >> 1); k < count; k++, at += arch + 2)
      for (const [inside, column] of piece.columns.slice(at, at + arch).entries()) {
        column.peril = 'hole';
        column.walls.fill(undefined, 0, rows + Number(arch < 3 || inside % (arch - 1) > 0));
      }
  }
}

function layCrowns(
  piece: Piece,
  { merlon, corbel, gable }: Design,
  blocks: readonly Block[],
  open: Block | undefined,
): void {
  const highest = Math.max(...blocks.map(({ top }) => top));
  for (const [k, block] of blocks.entries()) {
    const isPeak = [blocks[k - 1], blocks[k + 1]].every((other) => !other || other.top < block.top);
    const jut = isPeak && block.top > 3 ? corbel : 0;
    const x = block.x - jut;
    const width = block.width + 2 * jut;
    piece.wall(x, width, block.top, block.top);
    if (gable > 0 && block.top === highest && block !== open)
      for (let row = 1; block.top + row <= piece.room + 1; row++)
        piece.wall(x + gable * row, width - 2 * gable * row, block.top + row, block.top + row);
    else if (merlon > 0 && isPeak && block.top < piece.room)
      for (let at = 0; at < (block === open ? 1 : (width - merlon) / 2); at += 2 * merlon)
        for (const side of [x + at, x + width - at - merlon])
          piece.wall(side, merlon, block.top + 1, block.top + 1);
  }
}

/** A passage that leads in from a lower block, to a vault under the farthest block that covers it. False if none does. */
function cutVault(piece: Piece, blocks: readonly Block[], { stakes }: Turn): boolean {
  const { passage } = piece;
  const ways = blocks.flatMap((_, k) =>
    [-1, 1].map((side) => {
      const floor = blocks[k - side]?.top ?? 0;
      const ahead = side > 0 ? blocks.slice(k) : blocks.slice(0, k + 1).toReversed();
      const stop = ahead.findIndex(({ top }) => top <= floor + passage);
      const isOuter = !blocks[k - side];
      return { side, floor, through: isOuter ? [] : ahead.slice(0, Math.min(3, stop < 0 ? Infinity : stop)) };
    }),
  );
  const lengthOf = ({ through }: (typeof ways)[number]): number =>
    through.reduce((sum, { width }) => sum + width, 0);
  const { side, floor, through } = piece.random.pick(
    ways.sort((a, b) => lengthOf(b) - lengthOf(a)).slice(0, 2),
  );
  const vault = through.at(-1);
  if (!vault || vault.width < 4) return false;
  const from = side > 0 ? through[0].x : vault.x + 1;
  const to = side > 0 ? vault.x + vault.width - 1 : through[0].x + through[0].width;
  const rows = Math.min(piece.profile.height, vault.top - floor - 1);
  piece.carve(from, to - from, floor + 1, floor + passage);
  piece.carve(vault.x + 1, vault.width - 2, floor + 1, floor + rows);
  hoard(piece, vault.x + 1, vault.width - 2, floor, rows);
  if (through.length > 1)
    piece.guard(
      side > 0 ? from : vault.x + vault.width,
      to - from - vault.width,
      piece.enemiesFor(stakes),
      floor,
    );
  return true;
}

function layMonument(piece: Piece, design: Design, turn: Turn): void {
  const peril = perilFor(piece, turn, design.keel + design.arch > 0 ? 'hole' : undefined);
  const moat = (): unknown => peril && piece.pit(piece.across(shareFor(piece, turn), design.climb), peril);
  piece.walk(2);
  moat();
  const blocks = blocksOf(
    piece,
    design,
    turn.columns - (peril ? 10 : 4),
    turn.variant + Math.round(3 * turn.stakes),
  );
  layFoundation(piece, design, blocks, peril === 'hole');
  moat();
  piece.walk(3);
  const [well] = blocks.filter(({ width, top }) => width > 5 && top > 2).sort((a, b) => b.top - a.top);
  const open = cutVault(piece, blocks, turn) || !design.hasWells ? undefined : (well as Block | undefined);
  layCrowns(piece, design, blocks, open);
  if (open) {
    piece.carve(open.x + 2, open.width - 4, open.top - 1, open.top);
    hoard(piece, open.x + 2, open.width - 4, open.top - 2, 2);
  }
  // Its guards hold the courts.
  for (const [k, { x, width, top }] of blocks.entries())
    if (blocks[k + 1]?.top > top && k > 0 && !piece.isSolid(x + 2, top + 1))
      piece.guard(x, width, piece.enemiesFor(width / 4), top);
}

export function inventMonument({ random, manner, profile }: Means): Idea {
  const isBuilt = manner.material === 'brick' || random.chance(0.4);
  const climb = Math.min(profile.height, random.pick(isBuilt ? [3, 3, 3, 4] : [2, 3]));
  const merlon = isBuilt && climb < profile.height ? random.between(1, 2) : 0;
  const crown = {
    hasWells: random.chance(0.3),
    climb,
    merlon,
    corbel: Number(isBuilt && random.chance(0.5)),
    gable: merlon > 0 || !isBuilt ? 0 : random.between(1, 2),
  };
  // Each is built to a plan of its own, and only its crown tells that it is of the same hand.
  const designOf = (piece: Piece): Design => ({
    ...crown,
    widths: [piece.between(4, 6), piece.between(3, 7)],
    dip: piece.random.pick([1, 2, isBuilt ? climb : -1]),
    keel: piece.random.pick([0, 0, 1, 2, 3]),
    arch: isBuilt ? piece.random.pick([0, 2, 3, 4]) : 0,
  });
  return {
    motif: [stand({ ...manner.ground, material: manner.material, run: 0 }, manner.narrow + 2, climb)],
    lay(piece, turn) {
      const { guest, columns } = turn;
      const share = Math.round(0.2 * columns);
      guest?.lay(piece, { ...turn, guest: undefined, columns: share });
      layMonument(piece, designOf(piece), guest ? { ...turn, columns: columns - share } : turn);
    },
  };
}
