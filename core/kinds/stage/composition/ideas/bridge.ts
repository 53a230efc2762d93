import { clamp } from '../../element.ts';
import { shareFor } from '../motifs/challenge.ts';
import { stand } from '../motifs/motif.ts';
import { coinRow, markJump } from '../piece/coins.ts';
import { grade } from '../scenes/rests.ts';
import { perilFor, type Idea, type Means } from './idea.ts';
import { layRow } from './rows.ts';

/** A long deck from bank to bank. It is whole at first, and then ever more of its spans are broken. */
export function inventBridge({ random, manner, profile }: Means): Idea {
  const { material } = manner;
  const span = manner.broad + random.between(3, 9);
  const pier = random.between(1, 4);
  const rows = random.pick([1, 1, 2]);
  /** How far a pier stands above the deck, how far its haunches reach, and whether it goes down to the ground. */
  const post = Math.min(profile.height, random.pick([0, 0, 1, 2, 3]));
  const haunch = random.pick([0, 1, 2, 3]);
  const isRooted = random.chance(0.7);
  const camber = random.pick([0, 0, 1, 2]);
  return {
    motif: [stand({ ...manner.ground, material, run: 0 }, pier + 1, Math.max(1, post))],
    lay(piece, turn) {
      // A first meeting lies too near the start for a hole, so it is one span over the ground.
      if (turn.stakes === 0)
        return layRow(piece, [stand({ ...manner.deck, material, rows: 1 }, span, manner.storey)], turn);
      const hasBreaks = perilFor(piece, turn, 'hole') !== undefined;
      const count = clamp(Math.round((turn.columns - 6) / (span + pier)), [1, 6]);
      // A deck needs air under it.
      grade(piece, Math.max(0, 2 + rows + Math.min(2, haunch) - piece.level));
      const deckOf = (k: number): number => Math.min(piece.room - post, camber * Math.min(k, count - 1 - k));
      for (let k = 0; k < count; k++) {
        const top = deckOf(k);
        const x = piece.pit(span, 'hole');
        const isBroken =
          hasBreaks && (k > 0 || count === 1) && (count - 1 - k) % (turn.stakes > 0.6 ? 1 : 2) === 0;
        const gap = isBroken ? Math.min(span - 4, piece.across(shareFor(piece, turn))) : 0;
        const side = piece.between(2, span - gap - 2);
        for (let column = 0; column < span; column++) {
          const fromPier = Math.min(column, span - 1 - column);
          if (column < side || column >= side + gap)
            piece.wall(x + column, 1, top - (rows - 1) - Math.max(0, haunch - fromPier), top, material);
        }
        if (!isBroken && k === 1) coinRow(piece, x + 2, span - 4, top + 1);
        else if (!isBroken) piece.guard(x, span, piece.enemiesFor(manner.pack.size), top);
        else if (manner.coins.marksJumps && k === count - 1) markJump(piece, x + side, gap, top);
        if (isBroken && turn.stakes > 0.2)
          piece.guard(x + side + gap, span - side - gap, piece.enemiesFor(0.8), top);
        if (k === count - 1) break;
        if (turn.guest && k === (count - 1) >> 1) {
          turn.guest.lay(piece, { ...turn, guest: undefined, columns: span + pier });
          continue;
        }
        const crown = Math.max(top, deckOf(k + 1)) + post;
        const at = isRooted ? piece.walk(pier, -piece.level) : piece.pit(pier, 'hole');
        piece.wall(at, pier, isRooted ? -piece.level : top - rows + 1 - haunch, crown, material);
      }
      piece.walk(2);
    },
  };
}
