import {
  danger,
  DEMAND,
  EARNEST,
  HARDEST,
  hopsOver,
  landing,
  SAFE,
  takeOff,
  VARIED,
  type Idea,
  type IdeaName,
} from './challenge-parts.ts';
import { cliff, gallery, layWayUp, stacks, type WayUp } from './climbs.ts';

/** As shares of a jump. */
const PIPE_HEIGHTS = [
  [0.5, 0.75, 1, 1],
  [0.75, 1, 0.5, 0.75],
  [0.5, 0.5, 0.75, 0.75],
  [0.75, 0.5, 1, 0.5],
  [0.5, 1, 0.5, 1],
];

const pipes: Idea = (piece, stage, partner) => {
  const count = stage === HARDEST ? 4 : piece.between(2, stage === SAFE ? 3 : 4);
  const shares = piece.random.pick(PIPE_HEIGHTS);
  const spacing = piece.between(4, 7);
  for (let k = 0; k < count; k++) {
    const height = Math.min(piece.up(shares[k]), piece.between(4, 5));
    const hasPlant = stage >= VARIED && k % 2 === 1;
    const x = piece.pipe(height, hasPlant && piece.random.chance(0.6));
    if (hasPlant && !piece.elements.at(-1)?.plant) piece.put('enemy', x + 1, height);
    if (k === count - 1) break;
    if (partner && (partner !== 'bricks' || stage === HARDEST) && stage > SAFE && k % 2 === 0) {
      const width = piece.across(0.7);
      piece.arc(danger(piece, stage, partner, width), width, height);
      continue;
    }
    const width = spacing + piece.between(0, 2);
    const from = piece.walk(width);
    if (stage > SAFE || k > 0)
      piece.pack(from + piece.between(1, width - 4), stage > SAFE && width > 5 ? 2 : 1);
    if (width > 5 && height + 3 < piece.room && (partner === 'bricks' || piece.random.chance(0.3))) {
      piece.float('block', from + 2, width - 4, height + 3);
      if (stage > SAFE) piece.coins(from + 2, width - 4, height + 3);
    }
  }
};

const stairs: Idea = (piece, stage, partner) => {
  const width = piece.across(stage === SAFE ? 0.5 : DEMAND[stage - 1]);
  const tallest = stage === SAFE ? Math.min(4, piece.profile.height) : piece.between(4, 5);
  const height = Math.max(1, Math.min(tallest, piece.room - 1));
  const x = piece.stairs(height, 'up');
  if (stage >= VARIED && piece.random.chance(0.5)) piece.put('enemy', x + height - 2, height);
  // A second column at the top gives a run-up.
  if (stage === EARNEST || piece.random.chance(0.4)) piece.mass(piece.walk(1), 1, 1, height);
  if (partner === 'hops' && stage > SAFE) return hopsOver(piece, stage, height, partner);
  const from = danger(piece, stage, partner, width);
  if (stage >= VARIED) piece.arc(from, width, height);
  if (partner === 'pipes') piece.pipe(height - 1, stage === HARDEST);
  else if (stage < VARIED || piece.random.chance(0.4)) piece.stairs(height, 'down');
  landing(piece, stage);
};

const gaps: Idea = (piece, stage, partner) => {
  const count = stage < VARIED ? 1 : piece.between(2, 3);
  for (let k = 0; k < count; k++) {
    const height = k === 0 || partner === 'pipes' ? takeOff(piece, partner) : 0;
    const width = piece.across(k === count - 1 ? DEMAND[stage] : DEMAND[stage] - 0.3);
    const from = danger(piece, Math.max(EARNEST, stage), partner, width);
    if (k === count - 1 && piece.random.chance(0.6)) piece.arc(from, width, height);
    if (partner === 'bricks' && k === 0)
      piece.float('block', from - 2, width + 4, Math.min(piece.room, piece.tier + 3));
    if (k < count - 1 && partner !== 'pipes') piece.walk(piece.between(2, stage === HARDEST ? 3 : 6));
  }
  landing(piece, stage);
};

const hops: Idea = (piece, stage, partner) => hopsOver(piece, stage, takeOff(piece, partner), partner);

const terraces: Idea = (piece, stage, partner) => {
  const steps =
    piece.level > 2
      ? [-1, 1, -1]
      : piece.random.pick([
          [1, 1, -1],
          [1, -1],
          [1, 1],
          [1, -1, 1],
        ]);
  for (const [k, direction] of steps.entries()) {
    if (stage >= VARIED && k > 0) {
      const height = partner === 'terraces' ? 0 : takeOff(piece, k === 1 ? partner : undefined);
      const width = piece.across(DEMAND[stage] - 0.2);
      const from = danger(piece, stage, partner, width);
      if (k === 1) piece.arc(from, width, height);
    }
    piece.rise(direction * piece.between(piece.up(0.5), piece.up(DEMAND[stage])));
    const isGuarded = stage > SAFE && piece.random.chance(0.6);
    const width = isGuarded ? piece.between(7, 10) : piece.between(3, 6);
    const x = piece.walk(width);
    if (isGuarded) piece.pack(x + 3, width > 8 ? 2 : 1);
    else if (direction > 0 && piece.random.chance(0.4)) piece.coins(x + 1, width - 2, 1);
  }
};

const spikes: Idea = (piece, stage, partner) => {
  if (stage >= VARIED && !partner) {
    // A bed too long to clear, under ledges.
    const ledges = stage - 1;
    const gap = piece.across(0.5);
    const x = piece.spikes(ledges * (gap + 3) + gap);
    for (let k = 0; k < ledges; k++)
      piece.float('ledge', x + gap + k * (gap + 3), 3, Math.max(2, piece.up(0.5 + 0.25 * k)));
    piece.coins(x + gap, 3, Math.max(2, piece.up(0.5)));
    return landing(piece, stage);
  }
  if (partner) return IDEAS[partner](piece, Math.max(EARNEST, stage), 'spikes');
  for (let k = 0; k <= stage; k++) {
    const width = Math.max(1, Math.min(piece.profile.distance - 1, 1 + stage + k));
    piece.arc(piece.spikes(width) - 1, width + 2);
    piece.walk(piece.between(2, 3));
    piece.rise(piece.random.pick([-2, 0, 1, 2]));
    piece.walk(piece.between(2, 3));
  }
};

/** An upper route: a step up to a gallery that has the coins, and a guard or a drop. */
const bricks: Idea = (piece, stage, partner) => {
  const { tier } = piece;
  const top = Math.min(2 * tier, piece.room);
  const step = piece.between(2, 4);
  const start = piece.walk(step + 1);
  piece.float('block', start, step, tier);
  let x = start + step + piece.between(0, 1);
  for (let left = stage < VARIED ? 1 : 2; left > 0; left--) {
    const width = piece.between(5, 9);
    piece.float('block', x, width, top);
    if (stage > SAFE && width > 6) piece.put('enemy', x + 3, top);
    if (left === 1) piece.coins(x + width - 3, 3, top);
    x += width + piece.across(0.7);
  }
  piece.walk(piece.between(2, 4));
  if (stage > SAFE && partner === 'pipes') piece.pipe(piece.up(0.5), stage === HARDEST);
  else if (stage > SAFE && (partner || piece.random.chance(0.6)))
    danger(piece, stage, partner, piece.across(0.7));
  const below = Math.max(5, x - piece.x - 2);
  piece.pack(piece.walk(below) + 3, Math.min(stage === SAFE ? 1 : 2, (below - 3) >> 1));
  if (piece.random.chance(0.6)) piece.float('block', piece.walk(2), piece.between(1, 2), tier);
};

const climb =
  (way: WayUp): Idea =>
  (piece, stage, partner) => {
    if (stage === SAFE) return cliff(piece, way);
    if (stage === EARNEST) return gallery(piece, way);
    if (partner === 'spikes' || partner === 'pipes') IDEAS[partner](piece, EARNEST);
    if (partner === 'hops') hopsOver(piece, stage, layWayUp(piece, way));
    else stacks(piece, way, stage);
  };

export const IDEAS: Readonly<Record<IdeaName, Idea>> = {
  pipes,
  stairs,
  gaps,
  hops,
  terraces,
  spikes,
  bricks,
  ladders: climb('ladder'),
  springs: climb('spring'),
};
