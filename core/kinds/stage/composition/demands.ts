import { ABILITIES, type Ability } from '../../../model/movement-profile.ts';
import { randomElement, type ElementType } from '../element.ts';
import { lockOf, type OwnElement } from '../own-schema.ts';
import type { FillRequest } from '../search/request.ts';
import { mast, pipe, ramp, slab } from './ideas/footholds.ts';
import { hopsOn, springs } from './ideas/hops.ts';
import { crossing, EARNEST } from './ideas/turn.ts';
import type { Scene } from './piece/piece.ts';
import type { Peril } from './piece/terrain.ts';
import { blocks, boulders, knoll, pack } from './scenes/breathers.ts';
import { gateFor } from './scenes/gates.ts';
import type { Track } from './track.ts';

// What the designer has asked for, beyond the act's own ideas: pickups, their own elements, and counts.

const gap =
  (peril: Peril): Scene =>
  (piece) => {
    piece.walk(1);
    crossing(piece, { step: EARNEST, peril });
    piece.walk(1);
  };

/** For an element that the rules ask for: a short piece that has it. */
const SOURCES: Readonly<Record<string, Scene>> = {
  block: blocks,
  pipe: (piece) =>
    pipe.lay(piece, 2, piece.between(piece.up(0.5), piece.up(1)), (width) => piece.walk(width)),
  hole: gap('hole'),
  staircase: (piece) => ramp.lay(piece, 4, piece.between(2, 4), (width) => piece.walk(width)),
  platform: (piece) => hopsOn(slab)(piece, { step: EARNEST, peril: 'hole' }),
  enemy: pack,
  ground: knoll,
  wall: boulders,
  ledge: (piece) => piece.ledge(piece.walk(5), piece.between(3, 5), piece.storey),
  ladder: (piece) => crossing(piece, { step: EARNEST, partner: mast }),
  spikes: gap('spikes'),
  water: gap('water'),
  spring: (piece) => springs(piece, { step: EARNEST }),
};

function ownScene({ stage, area }: FillRequest, type: ElementType): Scene {
  return (piece) => {
    const element = { ...randomElement(type, stage, area, piece.random), x: piece.x + 1, lift: 0 };
    const { width, height } = type.box(element, stage);
    piece.add(element, width, height);
    piece.walk(width + 2);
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
    piece.guard(x + 2, 6, 1.5);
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
