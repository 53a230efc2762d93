import { InvalidArgumentError, type Command } from 'commander';
import { InputError } from '../core/base/errors.ts';
import { genreOf, type Sketch } from '../core/kinds/sketch/sketch.ts';
import {
  DEFAULT_PROFILE,
  MAX_JUMP_DISTANCE,
  MAX_JUMP_HEIGHT,
  type MovementProfile,
} from '../core/model/movement-profile.ts';

export type Jump = Pick<MovementProfile, 'height' | 'distance'>;

function parseJump(text: string): Jump {
  const [height, distance] = /^(\d+),(\d+)$/.exec(text.replaceAll(' ', ''))?.slice(1).map(Number) ?? [];
  if (height >= 1 && height <= MAX_JUMP_HEIGHT && distance >= 1 && distance <= MAX_JUMP_DISTANCE)
    return { height, distance };
  throw new InvalidArgumentError(
    `Give the tiles up (1 to ${MAX_JUMP_HEIGHT}) and across (1 to ${MAX_JUMP_DISTANCE}), such as 3,6.`,
  );
}

export function withJump(command: Command): Command {
  return command.option(
    '--jump <up,across>',
    'in a side view: the highest cliff and the widest gap, such as 3,6',
    parseJump,
  );
}

/** A jump in tiles takes the place of a game's own speeds. The rest of the profile stays. */
export function jumping(
  jump: Jump,
  { speeds, ...profile }: MovementProfile = DEFAULT_PROFILE,
): MovementProfile {
  return { ...profile, ...jump };
}

export function sketchJumping(sketch: Sketch, jump: Jump | undefined, place: string): Sketch {
  if (!jump) return sketch;
  const genre = genreOf(sketch);
  if (genre.jump === 0)
    throw new InputError(`${place}: --jump is for side views, and ${genre.name} is seen from above.`);
  return { ...sketch, movement: jumping(jump, genre.movement) };
}
