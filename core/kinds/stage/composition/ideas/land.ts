import { clamp } from '../../element.ts';
import { shareFor } from '../motifs/challenge.ts';
import { layAid } from '../motifs/footholds.ts';
import { stand } from '../motifs/motif.ts';
import { markJump, prize } from '../piece/coins.ts';
import type { Piece } from '../piece/piece.ts';
import { perilFor, type Idea, type Means, type Turn } from './idea.ts';

// Long forms of the ground itself: hills in the open, or a tunnel whose roof answers its floor.

interface Land {
  /** The rows of air in a tunnel. Hills have no roof. */
  readonly headroom?: number;
  readonly run: number;
  /** The columns of a level stretch. */
  readonly length: number;
  /** A small shape that comes several times: how far its floor and its roof rise, and whether its corners are cut. */
  readonly ripple: { width: number; between: number; floor: number; roof: number; isCut: boolean };
}

type Stretch = (piece: Piece, land: Land, turn: Turn) => void;

/** In a tunnel: the rock over the columns from `x` to the cursor, which is `roof` higher than usual. */
function roofOver(piece: Piece, { headroom }: Land, x: number, roof: number): number {
  if (headroom) piece.wall(x, piece.x - x, Math.min(piece.ceiling, roof + headroom + 1), piece.ceiling);
  return x;
}

const lay = (piece: Piece, land: Land, columns: number, floor = 0, roof = floor): number =>
  roofOver(piece, land, piece.walk(columns, floor), roof);

/** The rise to the far end of the room that there is, up or down. */
function swing(piece: Piece, { headroom, ripple }: Land, { stakes }: Turn): number {
  const above = (headroom ? piece.ceiling - headroom - 3 : piece.room - 1) - Math.max(0, ripple.floor);
  const wanted = piece.between(4, Math.round(7 + 6 * stakes));
  return piece.level > above || above < 2 || (piece.level > 2 && piece.level >= piece.setting.aim + 2)
    ? -Math.min(piece.level, wanted)
    : Math.min(above, wanted);
}

/** Enemies walk down a slope towards the player, and coins lead the player down one. */
const slope: Stretch = (piece, land, turn) => {
  const rise = swing(piece, land, turn);
  const isMarked = piece.manner.coins.spacing > 1;
  let guards = rise > 4 && piece.chance(0.2 + turn.stakes / 2) ? piece.enemiesFor(2 + 2 * turn.stakes) : 0;
  const isLevel = piece.chance(0.5);
  lay(piece, land, 2, 0, isLevel ? 1 + Math.max(0, rise) : Number(rise > 0));
  for (let left = Math.abs(rise); left > 0; left--) {
    piece.level += Math.sign(rise);
    // A roof follows a slope, or stays level over all of it.
    const x = lay(piece, land, land.run, 0, isLevel ? 1 + (rise > 0 ? left - 1 : -rise - left + 1) : 1);
    if (left % (land.run > 1 ? 2 : 3) === 0 && left < rise && guards-- > 0)
      piece.put('enemy', x + land.run - 1);
    else if (rise < 0 && isMarked && (land.run > 1 || left % 2 === 0))
      piece.coins(x, Math.max(1, land.run - 1), 1);
  }
  lay(piece, land, 2, 0, isLevel ? 1 - Math.min(0, rise) : Number(rise < 0));
};

const cliff: Stretch = (piece, land, turn) => {
  const rise = clamp(swing(piece, land, turn), [-piece.level, 2 * piece.storey - 1]);
  lay(piece, land, 4, 0, Math.max(0, rise));
  if (rise > piece.profile.height) layAid(piece, 0, rise, 4);
  piece.level += rise;
  const x = lay(piece, land, 4, 0, Math.max(0, -rise));
  if (rise < -3 && piece.manner.coins.marksJumps) markJump(piece, x, 3, -rise, 0);
  lay(piece, land, 2);
};

/** A level stretch. In a tunnel it is a hall with room for decks, or a low passage with a pack in it. */
const reach: Stretch = (piece, land) => {
  const width = piece.about(land.length);
  const roof = piece.random.pick([0, 5]);
  const x = lay(piece, land, width, 0, roof);
  if (land.headroom && roof === 0) piece.guard(x, width, piece.enemiesFor(piece.manner.pack.size));
};

/** The same bump or hollow a few times, each larger than the last. Over pits, only the bumps are left to land on. */
const ripples: Stretch = (piece, land, turn) => {
  const { between, isCut } = land.ripple;
  // Over each bump the roof has a dome, or over each hollow a tooth.
  const roof = land.ripple.roof * piece.between(0, 1) + 1;
  const peril = perilFor(piece, turn);
  const count = clamp(Math.round(turn.columns / 2 / (land.ripple.width + between)), [2, 4]);
  const most = Math.max(
    1,
    Math.min(piece.profile.height, land.ripple.floor > 0 || piece.level < 2 ? piece.room - 1 : piece.level),
  );
  const side = land.ripple.floor > 0 || piece.level < 2 ? 1 : -1;
  const growth = piece.between(-1, 2);
  const above =
    Number(peril !== undefined) + (side > 0 ? Math.min(most, Math.abs(land.ripple.floor)) - 1 : 0);
  const pit = (k: number): number =>
    roofOver(
      piece,
      land,
      piece.pit(piece.across(shareFor(piece, turn) + 0.15 * (k - 1)), peril ?? 'hole'),
      above + roof,
    );
  lay(piece, land, 2, 0, above);
  for (let k = 0; k < count; k++) {
    const width = Math.max(2, land.ripple.width + growth * k);
    const floor = side * Math.min(most, Math.abs(land.ripple.floor) + (growth === 0 ? k : k >> 1));
    if (peril && side < 0 && k > 0) pit(k);
    else
      for (let column = 0; column < width; column++) {
        const cut = Number(isCut && width > 3 && Math.abs(floor) > 1 && column % (width - 1) === 0);
        lay(
          piece,
          land,
          1,
          floor - side * cut,
          side > 0
            ? Math.max(above, floor) + roof - Number(isCut && column % (width - 1) === 0)
            : floor + 1 + Number(column % (width - 1) === 0),
        );
      }
    // Each but the first has a guard. The last one pays, and in a tunnel so do the others.
    const isFloor = !(peril && side < 0 && k > 0);
    if (isFloor && k > 0)
      piece.guard(piece.x - width - 1, width, piece.enemiesFor(1.2) && Math.ceil(width / 6), floor);
    if (isFloor && (k === count - 1 || (land.headroom && k > 0)))
      prize(piece, piece.x - width, width, floor, turn.stakes, 2);
    if (peril && side > 0 && k < count - 1 && (k > 0 || count < 3)) pit(k);
    else lay(piece, land, piece.about(between), 0, above);
  }
};

/** Ground of no set pattern: long and short terraces, each a step or a storey from the last, and now and then a leap. */
const terraces: Stretch = (piece, land, turn) => {
  const { narrow, broad, step, ground } = piece.manner;
  for (const width of piece.random
    .shuffle([narrow + 1, broad, land.length, broad])
    .slice(0, piece.between(2, 4))) {
    const far = swing(piece, land, turn);
    const size = Math.min(piece.profile.height, piece.random.pick([step, step + 1, piece.storey]));
    const rise = piece.chance(0.3) && piece.level >= size ? -size : clamp(far, [-size, size]);
    const peril = piece.chance(0.5) ? perilFor(piece, turn, 'hole') : undefined;
    const roof = Math.max(0, rise) + piece.between(1, 3);
    lay(piece, land, 2, 0, roof);
    if (peril)
      roofOver(
        piece,
        land,
        piece.pit(piece.across(shareFor(piece, turn) + 0.2 * piece.between(-1, 1), rise), peril),
        roof,
      );
    else
      for (let k = 1; k < Math.abs(rise) && ground.run > 0 && width > narrow + 1; k++)
        lay(piece, land, ground.run, k * Math.sign(rise), roof);
    piece.level += rise;
    lay(piece, land, 1, 0, roof - rise);
    lay(
      piece,
      land,
      Math.max(0, piece.about(width) - 3),
      0,
      piece.random.pick([0, roof - rise, roof - rise]),
    );
  }
};

export function inventLand({ random, manner, profile }: Means, hasRoof: boolean): Idea {
  const height = Math.min(profile.height, random.between(hasRoof ? 1 : 2, 3));
  const land: Land = {
    headroom: hasRoof ? profile.bodyHeight + random.between(2, 4) : undefined,
    run: random.pick([1, 2, 2, 3, 4]),
    length: random.between(hasRoof ? 9 : 13, 20),
    ripple: {
      width: random.pick([Math.max(3, manner.narrow + 1), manner.broad]),
      between: random.pick([Math.max(3, manner.narrow + 1), manner.broad]),
      floor: random.pick([height, -Math.max(2, height)]),
      roof: random.pick([0, 1, 2]),
      isCut: hasRoof && random.chance(0.6),
    },
  };
  const moves = random.pick([[slope], [slope], [slope, cliff]]);
  const stays = random.shuffle([ripples, reach, ...(hasRoof ? [] : [terraces, reach])]);
  return {
    motif: [stand(manner.ground, land.ripple.width, height)],
    lay(piece, turn) {
      const end = piece.x + turn.columns;
      let { guest } = turn;
      // In a tunnel, the ripples are what has pits, so they come first once it is in earnest.
      for (
        let k = hasRoof && turn.isDeadly ? 2 * stays.indexOf(ripples) : turn.variant;
        piece.x < end - 6;
        k++
      ) {
        if (guest && piece.x > end - 0.8 * turn.columns) {
          guest.lay(piece, { ...turn, guest: undefined, columns: turn.columns >> 1 });
          guest = undefined;
        } else {
          const stretch = k % 2 === 0 ? stays[(k >> 1) % stays.length] : piece.random.pick(moves);
          stretch(piece, land, { ...turn, columns: Math.min(turn.columns, 2 * (end - piece.x)) });
        }
      }
      // Land with no pit of its own ends in a leap.
      const peril = piece.columns.some((column) => column.peril) ? undefined : perilFor(piece, turn, 'hole');
      if (peril) {
        lay(piece, land, 2, 0, 2);
        roofOver(piece, land, piece.pit(piece.across(shareFor(piece, turn)), peril), 2);
      }
      lay(piece, land, 2, 0, peril ? 2 : 1);
    },
  };
}
