import { DEFAULT_PROFILE, type MovementProfile } from '../../../model/movement-profile.ts';
import { groundOf } from '../platformer/ground.ts';
import { review } from '../review.ts';
import { shifted, type FillRequest } from '../search/request.ts';
import type { Stage } from '../stage.ts';
import type { Piece } from './piece/piece.ts';
import { plainColumns, terrainOf } from './piece/terrain.ts';

/** The plain columns on each side of a piece while it is proven. */
const MARGIN = 3;
/** A piece does without these if they break a rule. */
export const TRIMMINGS = ['coin', 'enemy', 'flier'];

const MOVES = ['doubleJump', 'dash', 'wallJump'] as const;
const plainProfiles = new WeakMap<MovementProfile, MovementProfile>();

/** Most pieces must hold for a player who has passed a pickup by, and are proven much sooner by the plain jump alone. */
function plainJumpOf(profile: MovementProfile): MovementProfile {
  const plain = plainProfiles.get(profile) ?? {
    ...profile,
    ...Object.fromEntries(MOVES.filter((move) => profile[move] === 'yes').map((move) => [move, 'pickup'])),
  };
  plainProfiles.set(profile, plain);
  return plain;
}

/** Reviews a piece and its neighbours as a small stage of their own, and drops its trimmings that are at fault. */
export function isSound({ game, stage }: FillRequest, piece: Piece, before?: Piece, after?: Piece): boolean {
  const pieces = [before, piece, after]
    .filter((one) => one !== undefined)
    .filter((one) => one === piece || !one.needsAbilities);
  const columns = [
    ...plainColumns(MARGIN, pieces[0].firstLevel),
    ...pieces.flatMap((one) => one.columns),
    ...plainColumns(MARGIN, (pieces.at(-1) ?? piece).level),
  ];
  const offsetOf = (one: Piece): number =>
    pieces.slice(0, pieces.indexOf(one)).reduce((x, other) => x + other.x, MARGIN);
  // A neighbour's coins may be reached from beyond it, so they are left out.
  const others = pieces
    .flatMap((one) => (one === piece ? [] : shifted(one.things, offsetOf(one))))
    .filter(({ type }) => type !== 'coin');
  const foot = groundOf(stage) - 1;
  const alone: Stage = {
    ...stage,
    width: columns.length,
    start: { x: 0, y: foot },
    goal: { x: columns.length - 1, y: foot },
    movement: piece.needsAbilities ? piece.profile : plainJumpOf(stage.movement ?? DEFAULT_PROFILE),
    curve: undefined,
    rules: [
      ...stage.rules.filter(({ rule }) => rule === 'noOverlap' || rule === 'overlap'),
      { rule: game.passage },
    ],
  };
  const fixed = [...others, ...terrainOf(columns)];
  for (let round = 0; round < 2; round++) {
    const { faults } = review(
      { ...alone, elements: [...shifted(piece.things, offsetOf(piece)), ...fixed] },
      game,
    );
    if (faults.length === 0) return true;
    const blamed = new Set(faults.flatMap(({ elements }) => elements));
    const dropped = piece.things.filter(({ type }, k) => blamed.has(k) && TRIMMINGS.includes(type));
    if (dropped.length === 0 || dropped.some((element) => piece.prizes.has(element))) return false;
    piece.things = piece.things.filter((element) => !dropped.includes(element));
  }
  return false;
}
