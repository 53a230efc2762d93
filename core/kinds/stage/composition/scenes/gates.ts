import type { Ability } from '../../../../model/movement-profile.ts';
import { measureJump } from '../../../../play/side/measure.ts';
import { ABILITY_BITS } from '../../../../play/side/physics.ts';
import type { Piece, Scene } from '../piece/piece.ts';

/** What cannot be passed without an ability. */
export function gateFor(ability: Ability): Scene {
  const wall = (piece: Piece, height: number): void => {
    const risen = piece.rise(height);
    piece.coins(piece.walk(5) + 1, 3, 0);
    piece.rise(-risen);
  };
  return (piece) => {
    const { profile } = piece;
    piece.needsAbilities = true;
    const tooHigh = Math.min(piece.room - 1, profile.height + 2);
    if (ability === 'doubleJump' && tooHigh > profile.height && piece.random.chance(0.5))
      wall(piece, tooHigh);
    else if (ability === 'doubleJump' || ability === 'dash') {
      const width = Math.max(profile.distance + 1, measureJump(profile, ABILITY_BITS[ability]).distance - 1);
      piece.coins(piece.pit(width, 'hole') + (width >> 1) - 1, 2 + (width % 2), profile.height - 1);
    } else if (ability === 'wallJump') {
      const x = piece.walk(4);
      piece.wall(x, 1, profile.bodyHeight + 2, tooHigh + 1);
      wall(piece, tooHigh);
    } else if (ability === 'climb') {
      piece.ladder(piece.walk(1), tooHigh);
      wall(piece, tooHigh);
    } else if (ability === 'swim') {
      const width = profile.distance + piece.between(3, 5);
      piece.walk(1);
      piece.pit(width, 'water');
    } else {
      const x = piece.walk(9);
      piece.wall(x + 4, 3, profile.bodyHeight + 1, piece.room + 1);
      piece.put('enemy', x + 3);
    }
    piece.walk(2);
  };
}
