import type { Piece } from './piece.ts';

export type IdeaName =
  'pipes' | 'stairs' | 'gaps' | 'hops' | 'terraces' | 'spikes' | 'bricks' | 'ladders' | 'springs';

/** An idea is first met where failing costs nothing, then in earnest, then varied, and last at its hardest. */
export const SAFE = 0;
export const EARNEST = 1;
export const VARIED = 2;
export const HARDEST = 3;

/** Lays one challenge. With a partner, the two ideas join in it. */
export type Idea = (piece: Piece, stage: number, partner?: IdeaName) => void;

/** By stage: how much of the jump a challenge asks for. */
export const DEMAND = [0.5, 0.7, 0.85, 1];

/** What has to be jumped over: nothing at first, and then a hole, or spikes where they are the partner. */
export function danger(
  piece: Piece,
  stage: number,
  partner: IdeaName | undefined,
  width = piece.across(DEMAND[stage]),
): number {
  if (stage === SAFE) return piece.walk(width);
  return partner === 'spikes'
    ? piece.spikes(Math.max(1, Math.min(width, piece.profile.distance - 1)))
    : piece.hole(width);
}

/** What a challenge is jumped at from, where that is the partner's part. Gives its height. */
export function takeOff(piece: Piece, partner?: IdeaName): number {
  const height = Math.min(piece.between(3, 4), piece.room - 2);
  if (partner === 'stairs' && height > 1) piece.stairs(height, 'up');
  else if (partner === 'pipes') piece.pipe(piece.up(0.5));
  else if (partner === 'terraces') {
    piece.rise(piece.up(0.5));
    piece.walk(piece.between(3, 5));
  }
  return partner === 'stairs' && height > 1 ? height : partner === 'pipes' ? piece.up(0.5) : 0;
}

/** Safe ground after a challenge, which is guarded once the idea is known. */
export function landing(piece: Piece, stage: number): void {
  const guards = stage < VARIED ? 0 : piece.between(1, stage - 1);
  piece.pack(piece.walk(guards > 0 ? 4 + 2 * guards : 2) + 3, guards);
}

/** Platforms at changing heights, from a take-off this high. */
export function hopsOver(piece: Piece, stage: number, first: number, partner?: IdeaName): void {
  const { x: start, random } = piece;
  const type = stage === SAFE ? (piece.profile.ledges ? 'ledge' : 'block') : 'platform';
  let x = start;
  let height = first;
  let isClimbing = true;
  for (let left = stage === SAFE ? 2 : piece.between(3, 4) + stage; left > 0; left--) {
    const step = piece.between(piece.up(0.5), piece.up(0.9));
    isClimbing =
      height + step <= piece.room - 2 && (height < 3 || (left > 1 && random.chance(isClimbing ? 0.55 : 0.7)));
    height = isClimbing ? height + step : Math.max(stage === SAFE ? 2 : 0, height - piece.between(2, 6));
    x += piece.between(isClimbing ? 1 : 2, piece.across(DEMAND[stage] - (isClimbing ? 0.2 : 0)));
    const isGuarded = stage > SAFE && random.chance(0.15 * stage + 0.15);
    const width = isGuarded ? piece.between(6, 8) : piece.between(3, stage === HARDEST ? 4 : 5);
    piece.float(type, x, width, height);
    if (isGuarded) piece.put('enemy', x + piece.between(3, width - 3), height);
    else if (random.chance(0.35)) piece.coins(x + ((width - 1) >> 2), width - 2 * ((width - 1) >> 2), height);
    const above = height + piece.tier;
    // A shelf above pays whoever climbs to it.
    if (isGuarded && above <= piece.room && (partner === 'bricks' || random.chance(0.5))) {
      piece.float(type, x + 2, width - 3, above);
      piece.coins(x + 3, Math.max(1, width - 5), above);
    }
    // A low perch pays too, if one dares to drop to it.
    if (stage > SAFE && height > piece.tier && height <= 2 * piece.tier && random.chance(0.4)) {
      piece.float(type, x + width - 1, 3, height - piece.tier);
      piece.coins(x + width, 1, height - piece.tier);
    } else if (!isGuarded && random.chance(0.2)) piece.coins(x + width + 1, 2, height + 2);
    x += width;
  }
  const width = x - start + piece.across(0.6);
  if (stage === SAFE) piece.walk(width);
  else piece.hole(width);
  landing(piece, stage);
}
