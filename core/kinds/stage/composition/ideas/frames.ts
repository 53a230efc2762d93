import { shareFor } from '../motifs/challenge.ts';
import { stand } from '../motifs/motif.ts';
import { hoard } from '../piece/coins.ts';
import type { Piece } from '../piece/piece.ts';
import { isClear } from '../twists/spots.ts';
import { perilFor, type Idea, type Means, type Turn } from './idea.ts';

// Figures of floors and walls, drawn stroke by stroke on a lattice. Their nooks hold the coins.

const PATIENCE = 4;

interface Design {
  /** The thickness of a wall, and the widths between walls. */
  readonly wall: number;
  readonly widths: readonly number[];
  /** The chances that a stroke is upright, that an upright one stops short, and that a nook is filled in. */
  readonly uprights: number;
  readonly stubs: number;
  readonly mass: number;
}

/** A point of the lattice. Storey 0 is the ground. */
interface Joint {
  readonly bay: number;
  readonly storey: number;
}

/** A floor between two walls of the lattice, and how well it is hidden. */
interface Nook {
  readonly x: number;
  readonly width: number;
  readonly floor: number;
  readonly shelter: number;
}

type Stroke = readonly [Joint, Joint];

const isAt = (one: Joint, other: Joint): boolean => one.bay === other.bay && one.storey === other.storey;

/** A spine that can be walked from end to end, and branches off it. They never close a ring, so nothing is sealed. */
function strokesOf(piece: Piece, { uprights }: Design, bays: number, storeys: number): Stroke[] {
  const joints: Joint[] = [{ bay: 0, storey: 1 }];
  const strokes: Stroke[] = [];
  for (let [from] = joints; from.bay < bays; from = joints[joints.length - 1]) {
    const mayTurn = from.bay > 0 && joints.at(-2)?.bay !== from.bay && storeys > 1 && piece.chance(uprights);
    joints.push(mayTurn ? { ...from, storey: from.storey === 1 ? 2 : 1 } : { ...from, bay: from.bay + 1 });
    strokes.push([from, joints[joints.length - 1]]);
  }
  for (let tries = 0; tries < 12 * bays && strokes.length < bays * (1.3 + storeys / 3); tries++) {
    const from = piece.random.pick(piece.chance(0.5) ? joints.slice(-1) : joints);
    const side = piece.random.pick([-1, 1]);
    const isUpright = piece.chance(uprights);
    const to = { bay: from.bay + (isUpright ? 0 : side), storey: from.storey + (isUpright ? side : 0) };
    const isInside = to.bay >= 0 && to.bay <= bays && to.storey >= 1 && to.storey <= storeys;
    if (!isInside || joints.some((joint) => isAt(joint, to))) continue;
    joints.push(to);
    strokes.push([from, to]);
  }
  return strokes;
}

/** Lays one figure over the level ground between `xs`, which are the columns of its walls. */
function layFrame(piece: Piece, design: Design, xs: readonly number[], turn: Turn): Nook[] {
  const { wall, stubs, mass } = design;
  const { storey: pitch } = piece;
  const storeys = Math.min(turn.stakes > 0.2 ? 4 : 2, Math.floor((piece.room + 1) / pitch));
  const strokes = strokesOf(piece, design, xs.length - 1, storeys);
  const heightOf = ({ storey }: Joint): number => storey * pitch;
  for (const [from, to] of strokes) {
    const isLoose = strokes.every(([other]) => !isAt(other, to));
    const reach = isLoose && piece.chance(stubs) ? piece.between(1, 2) : pitch;
    const rows = [heightOf(from), heightOf(from) + reach * (to.storey - from.storey)];
    const x = xs[Math.min(from.bay, to.bay)];
    piece.wall(x, xs[Math.max(from.bay, to.bay)] - x + wall, Math.min(...rows), Math.max(...rows));
  }
  // One wall goes on to the roof or to the ground, so that the figure cannot simply be passed by.
  const [anchor] = piece.random.pick(strokes);
  const isHung =
    piece.setting.isIndoors &&
    piece.chance(0.4) &&
    strokes.flat().every(({ bay, storey }) => bay !== anchor.bay || storey <= anchor.storey);
  if (isHung || (anchor.storey === 1 && anchor.bay > 0))
    piece.wall(xs[anchor.bay], wall, isHung ? heightOf(anchor) : 1, isHung ? piece.ceiling : pitch);
  const nooks = strokes
    .filter(([from, to]) => from.storey === to.storey)
    .map(([from, to]) => {
      const bay = Math.min(from.bay, to.bay);
      const nook = { x: xs[bay] + wall, width: xs[bay + 1] - xs[bay] - wall, floor: heightOf(from) };
      const walls = [nook.x - 1, nook.x + nook.width].filter((x) => piece.isSolid(x, nook.floor + 1)).length;
      return {
        ...nook,
        shelter: 2 * walls + Number(piece.isSolid(nook.x, nook.floor + pitch)) + from.storey,
      };
    })
    .sort((a, b) => b.shelter - a.shelter);
  for (const { x, width, floor, shelter } of nooks.slice(1))
    if (shelter > 2 && floor < piece.room - 2 && piece.chance(mass))
      piece.wall(x - wall, width + 2 * wall, floor, floor + piece.between(1, 2));
    else if (piece.chance(0.3)) piece.guard(x, width + 1, piece.enemiesFor(width / 5), floor);
  return nooks;
}

/** Under a figure there is a pack or a pit. Where the pit is too wide to jump, the figure is the only way. */
function layBelow(piece: Piece, x: number, width: number, turn: Turn): void {
  const peril = perilFor(piece, { isDeadly: turn.stakes > 0.3 }, 'hole');
  if (!peril) return piece.guard(x, width, piece.enemiesFor(piece.manner.pack.size));
  const gap =
    turn.stakes > 0.4 && piece.chance(0.75)
      ? width - piece.between(3, 6)
      : piece.across(shareFor(piece, turn));
  piece.openHole(x + ((width - gap + 1) >> 1), gap, 0);
}

export function inventFrames({ random, manner }: Means): Idea {
  const design: Design = {
    wall: random.pick([1, 1, 2]),
    widths: [3, manner.narrow + 2, Math.min(9, manner.broad)],
    uprights: random.pick([0.3, 0.45, 0.6]),
    stubs: random.pick([0.2, 0.7]),
    mass: random.pick([0, 0.6]),
  };
  return {
    motif: [stand({ ...manner.deck, rows: 1 }, manner.broad, manner.storey)],
    lay(piece, turn) {
      const { guest, columns } = turn;
      const share = Math.round(0.3 * columns);
      guest?.lay(piece, { ...turn, guest: undefined, columns: share });
      const end = piece.x + columns - (guest ? share : 0);
      do {
        const xs = [piece.x + piece.between(2, 3)];
        for (
          let bays = piece.between(3, Math.round(4 + 3 * turn.stakes));
          bays > 0 && (xs.length < 3 || xs[xs.length - 1] + 7 < end);
          bays--
        )
          xs.push(xs[xs.length - 1] + design.wall + piece.random.pick(design.widths));
        const width = xs[xs.length - 1] + design.wall - xs[0];
        piece.walk(xs[0] + width + 1 - piece.x);
        let nooks: Nook[] = [];
        let failures = 0;
        piece.addOnTrial((trial) => {
          // One that keeps failing is built lower and plainer.
          const eased = failures++ < PATIENCE ? turn : { ...turn, stakes: 0 };
          nooks = layFrame(trial, design, xs, eased);
          layBelow(trial, xs[0], width, failures < 2 * PATIENCE ? turn : eased);
          return piece.storey > piece.passage;
        });
        // The coins go into the best hidden nook that can be reached.
        piece.addOnTrial((trial) => {
          const nook = nooks.shift();
          if (
            !nook ||
            !trial.isSolid(nook.x, nook.floor) ||
            !isClear(trial, nook.x, nook.width, nook.floor + 1, nook.floor + 2)
          )
            return false;
          hoard(trial, nook.x, nook.width, nook.floor, Math.min(trial.storey - 2, manner.coins.rows));
          return true;
        });
      } while (piece.x + 15 < end);
      piece.walk(2);
    },
  };
}
