import { clamp } from '../../element.ts';
import { GAP, stand, widthOf, type Bay } from '../motifs/motif.ts';
import { inventPart, type Part } from '../piece/manner.ts';
import type { Piece } from '../piece/piece.ts';
import { poolOrPerilFor, type Idea, type Means, type Turn } from './idea.ts';
import { layRow } from './rows.ts';

// Footholds along a line that is drawn freehand: it climbs for a while, runs level, and falls again.

interface Design {
  readonly part: Part;
  /** The usual widths, and that of the broad one at which a run of them ends. */
  readonly widths: readonly number[];
  readonly landing: Bay;
  /** The heights from one to the next, and the most in a run. */
  readonly moves: readonly number[];
  readonly run: number;
  /** The most by which a gap is less than the usual share of the jump. */
  readonly closeness: number;
  readonly hasSprings: boolean;
}

function trailOf(piece: Piece, design: Design, turn: Turn, isOverPit: boolean): Bay[] {
  const { random, room, storey, profile } = piece;
  const lowest = isOverPit ? design.part.rows + 1 - piece.level : storey;
  const highest = Math.max(lowest, Math.min(room - 1, Math.round(storey * (2 + 3 * turn.stakes))));
  const bays: Bay[] = [];
  const hasRoom = (): boolean => bays.length === 0 || widthOf(bays) < turn.columns - 6;
  let top = isOverPit ? Math.max(lowest, piece.between(turn.columns < 26 ? 1 : -2, 2)) : storey;
  while (hasRoom()) {
    const side = top < (lowest + highest) / 2 ? 1 : -1;
    const moves = random.shuffle([...design.moves]).slice(0, 2);
    const spring = bays.at(-1);
    if (spring && side > 0 && design.hasSprings && top + profile.height < highest) {
      bays[bays.length - 1] = { ...spring, hasSpring: true };
      top = Math.min(highest, top + 2 * profile.height - 2);
    } else
      for (let left = piece.between(design.run - 2, design.run); left > 0 && hasRoom(); left--) {
        // It mostly keeps to one slope, but now and then steps back.
        const move = piece.chance(0.15) ? -moves[1] : moves[Number(piece.chance(0.35))];
        if (bays.length > 0) top = clamp(top + side * move, [lowest, highest]);
        const width = piece.about(random.pick(design.widths));
        bays.push({ ...GAP, easing: design.closeness * random.next() }, stand(design.part, width, top));
        if (top === (side > 0 ? highest : lowest)) break;
      }
    if (!bays.at(-1)?.hasSpring && !(hasRoom() && piece.chance(0.5))) continue;
    const part =
      (isOverPit && (turn.guest?.motif.findLast((bay) => bay.part) ?? design.landing).part) || design.part;
    top = clamp(top + piece.between(-1, 1), [lowest, highest]);
    bays.push(GAP, {
      ...stand(part, piece.about(design.landing.width), top),
      accent: side > 0 && part.stance === 'floating' && piece.chance(0.35) ? 'cellar' : undefined,
    });
  }
  return bays.slice(1);
}

function ideaOf(design: Design, storey: number): Idea {
  return {
    motif: [stand(design.part, design.widths[0], storey)],
    lay(piece, turn) {
      // Once it has been met, footholds over a floor would be of no use.
      const peril = poolOrPerilFor(
        piece,
        { ...turn, isDeadly: turn.isDeadly || (turn.stakes > 0 && !piece.manner.hasPools) },
        'hole',
      );
      layRow(piece, trailOf(piece, design, turn, peril !== undefined), turn, peril);
    },
  };
}

/** Nothing but the widest jumps, with room on each foothold for a guard. */
export const leapsOn = (part: Part): Idea =>
  ideaOf(
    {
      part,
      widths: [2, 3, 4],
      landing: stand(part, 6, 0),
      moves: [0, 1, 2],
      run: 5,
      closeness: 0,
      hasSprings: false,
    },
    1,
  );

export function inventTrail({ random, manner, allows }: Means, part: Part, isOfStones: boolean): Idea {
  const { narrow, broad, step, storey } = manner;
  const stone = random.between(1, 2);
  const design: Design = {
    part: isOfStones ? { ...part, rows: random.between(1, stone), taper: 0 } : part,
    widths: isOfStones ? [stone, stone, stone, stone + 1] : [narrow, narrow + 1, narrow + 2, broad],
    landing: random.chance(0.65)
      ? stand(part, broad + random.between(0, 7), 0)
      : stand(inventPart(random, 'rooted', manner.material), broad, 0),
    moves: isOfStones ? [0, 1, 2, step + 1] : [step + 1, storey - 1, storey],
    run: isOfStones ? random.between(5, 8) : 3,
    closeness: isOfStones ? 0.55 : 0.3,
    hasSprings: manner.aid === 'spring' && allows('spring'),
  };
  return ideaOf(design, storey);
}
