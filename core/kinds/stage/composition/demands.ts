import { ABILITIES, type Ability } from '../../../model/movement-profile.ts';
import { randomElement, type ElementType } from '../element.ts';
import { lockOf, type OwnElement } from '../own-schema.ts';
import type { FillRequest } from '../search/request.ts';
import { layChallenge } from './motifs/challenge.ts';
import { GAP, stand } from './motifs/motif.ts';
import { prize } from './piece/coins.ts';
import type { Part } from './piece/manner.ts';
import type { Piece, Scene } from './piece/piece.ts';
import { gateFor } from './scenes/gates.ts';
import { ditch, knoll, meadow } from './scenes/rests.ts';
import type { Track } from './track.ts';

// What the designer has asked for, beyond the act's own ideas: pickups, their own elements, and counts.

const EASY = { stakes: 0.3, guards: 0 };
const plank = ({ manner }: Piece): Part => ({ ...manner.deck, material: 'brick', rows: 1 });

/** A cliff that is higher than the jump, and what takes a player up it. */
const cliff =
  (aid: (piece: Piece, x: number, top: number) => void): Scene =>
  (piece) => {
    const top = Math.min(piece.room, piece.profile.height + 1);
    aid(piece, piece.walk(3) + 2, top);
    prize(piece, piece.walk(piece.manner.broad, top), piece.manner.broad, top, 0);
  };

/** For an element that the rules ask for: a short piece that has it. */
const SOURCES: Readonly<Record<string, Scene>> = {
  block: (piece) => layChallenge(piece, [stand(plank(piece), piece.manner.narrow + 2, piece.storey)], EASY),
  pipe: (piece) => piece.pipe(piece.between(Math.min(2, piece.storey), piece.storey)),
  hole: ditch('hole'),
  staircase: (piece) => piece.stairs(Math.min(piece.room, piece.between(2, 4)), 'up'),
  platform: (piece) =>
    layChallenge(piece, [GAP, stand(plank(piece), piece.manner.narrow + 1, piece.manner.step), GAP], {
      ...EASY,
      peril: 'hole',
    }),
  enemy: meadow,
  flier: (piece) => piece.put('flier', piece.walk(4) + 2, piece.passage),
  ground: knoll,
  wall: (piece) => piece.wall(piece.walk(3), 2, 1, Math.min(2, piece.storey), 'rock'),
  ledge: (piece) => piece.ledge(piece.walk(5), piece.between(3, 5), piece.storey),
  ladder: cliff((piece, x, top) => piece.ladder(x, top)),
  spikes: ditch('spikes'),
  water: ditch('water'),
  spring: cliff((piece, x) => piece.put('spring', x - 1)),
};

function ownScene({ stage, area }: FillRequest, type: ElementType): Scene {
  return (piece) => {
    const element = { ...randomElement(type, stage, area, piece.random), x: piece.x + 1, lift: 0 };
    const { width, height } = type.box(element, stage);
    piece.runOut = piece.walk(width + 2);
    piece.add(element, width, height);
  };
}

function keyFor({ game, stage }: FillRequest, door: OwnElement): ElementType | undefined {
  return lockOf(stage.ownElements ?? [], door) < 0 ? undefined : game.types.find(({ id }) => id === door.key);
}

/** A door in a wall that cannot be climbed, and before it the key, high up and guarded. */
function lockScene(door: ElementType, key: ElementType): Scene {
  return (piece) => {
    const { storey, passage } = piece;
    const height = piece.between(storey, Math.min(piece.room - 1, 2 * storey - 1));
    const x = piece.walk(piece.between(10, 13));
    const ledge = piece.between(2, 3);
    if (height > storey) piece.slab(x + ledge + 2, piece.between(1, 3), height - storey + 2);
    piece.slab(x, ledge, height);
    piece.add({ ...key.sample, x, lift: height }, 1, height);
    piece.guard(x + 2, 6, piece.enemiesFor(1.5));
    const width = Math.ceil(door.own?.entityType?.size.width ?? 1);
    const doorway = Math.max(passage, Number(door.sample.height));
    const gate = piece.walk(width + 2);
    piece.wall(gate, width + 2, doorway + 1, piece.ceiling);
    piece.add({ ...door.sample, x: gate + 1, height: doorway }, width, doorway);
  };
}

/** A piece for an element that is falling behind, at this share of the way. */
export function wantedScene(request: FillRequest, track: Track, progress: number): Scene | undefined {
  const behind = request.game.types.filter(({ id, own }) => {
    if (own ? own.entityType && !keyFor(request, own) : !(id in SOURCES)) return false;
    const wanted = own ? (request.usual.get(id)?.[0] ?? 0) : track.lacking(id) + track.countOf(id);
    // An act's own pieces bring most of the enemies, and late.
    const due = id === 'enemy' ? progress - 0.3 : Math.min(1, 1.4 * progress);
    return track.countOf(id) < wanted * due - 0.3;
  });
  if (behind.length === 0) return undefined;
  const type = track.random.pick(behind);
  const key = type.own && keyFor(request, type.own);
  if (key) return lockScene(type, key);
  return type.own ? ownScene(request, type) : SOURCES[type.id];
}

/** Lays the next pickup if it is due, unless the designer has placed it, and then something that needs it. */
export function layPickup(
  { stage }: FillRequest,
  track: Track,
  progress: number,
  lay: (scene: Scene) => boolean,
): void {
  const pickups = ABILITIES.filter((ability) => stage.movement?.[ability] === 'pickup');
  const isDue = (ability: Ability, k: number): boolean =>
    track.profile[ability] === 'pickup' && progress > (0.6 * (k + 0.5)) / pickups.length;
  for (const ability of pickups.filter(isDue)) {
    const placed = stage.elements.find((element) => element.ability === ability);
    if (
      placed ? placed.x >= track.x : !lay((piece) => piece.put('pickup', piece.walk(4) + 2, 0, { ability }))
    )
      return;
    track.find(ability);
    lay(gateFor(ability));
  }
}
