import { VOXEL } from '../../kit/space.ts';
import { paint, shaded, type Mesher, type Paint } from './mesher.ts';

// The parts that buildings are made of. Each is drawn in the mesher's frame, with its floor at y = 0.

export const HALF = VOXEL.width / 2;
/** How far below the lowest floor the ground lies. */
export const PLINTH = 0.7;
const WALL = 0.26;
/** Walls stop just short of the floor above, so that no two faces share a plane. */
const WALL_TOP = VOXEL.height - 0.03;

export const STONE = paint('Wall', '#cfc6b4');
export const FOOTING = paint('Footing', '#a39c8f');
export const TIMBER = paint('Timber', '#7b5233');
const COPING = paint('Wall', '#ece5d5');
const CORE = paint('Footing', '#5d5a57');
const TILES = paint('Roof', '#b5583c');
const SLATE = paint('Roof', '#4b6488');
const WATER = paint('Water', '#3f8fb5');
const DARK = paint('Window', '#252a36');

/** Four flagstones. `shadow` gives the darkening at a point, where -1, 0 and 1 are a voxel's edges and middle. */
export function floor(
  mesher: Mesher,
  look: Paint,
  tone: (stone: number) => number,
  shadow: (x: number, z: number) => number,
): void {
  for (let stone = 0; stone < 4; stone++) {
    const x = (stone & 1) - 1;
    const z = (stone >> 1) - 1;
    const light = [shadow(x, z), shadow(x, z + 1), shadow(x + 1, z + 1), shadow(x + 1, z)];
    mesher.top(shaded(look, tone(stone)), [x * HALF, (x + 1) * HALF], 0, [z * HALF, (z + 1) * HALF], light);
  }
}

export function ceiling(mesher: Mesher): void {
  mesher.face(FOOTING, [
    [-HALF, -0.1, -HALF],
    [HALF, -0.1, -HALF],
    [HALF, -0.1, HALF],
    [-HALF, -0.1, HALF],
  ]);
}

/** A flight that rises towards -z. */
export function stair(mesher: Mesher, look: Paint): void {
  const steps = 6;
  for (let step = 0; step < steps; step++) {
    const zs = [HALF - ((step + 1) * VOXEL.width) / steps, HALF - (step * VOXEL.width) / steps];
    mesher.box(shaded(look, 0.6), [-HALF, HALF], [0, ((step + 1) * VOXEL.height) / steps - 0.01], zs, {
      lid: shaded(look, 0.9 + 0.03 * step),
    });
  }
}

export function pool(mesher: Mesher, tone: number): void {
  mesher.top(shaded(WATER, tone), [-HALF, HALF], 0, [-HALF, HALF]);
}

/** The top of masonry that a cut-away lays bare. */
export function section(mesher: Mesher): void {
  mesher.top(CORE, [-HALF, HALF], WALL_TOP - 0.02, [-HALF, HALF]);
}

/** A hipped roof over one voxel. `isHigh` tells whether the roof goes on past a point of its outline. */
export function roof(mesher: Mesher, tone: number, isHigh: (x: number, z: number) => boolean): void {
  const ring = [
    [-1, -1],
    [-1, 0],
    [-1, 1],
    [0, 1],
    [1, 1],
    [1, 0],
    [1, -1],
    [0, -1],
  ].map(([x, z]) => [x * HALF, WALL_TOP + (isHigh(x, z) ? 1.1 : 0), z * HALF] as const);
  ring.forEach((point, at) =>
    mesher.face(shaded(TILES, tone), [[0, WALL_TOP + 1.1, 0], point, ring[(at + 1) % ring.length]]),
  );
}

// What stands on a side runs along x, with the frame on the side's middle.

export function wall(mesher: Mesher, look: Paint, bottom: number): void {
  mesher.box(look, [-HALF, HALF], [bottom, WALL_TOP], [-WALL, WALL], {
    lid: look.material === STONE.material ? COPING : look,
    foot: 0.72,
    ends: false,
  });
}

export function battlements(mesher: Mesher): void {
  for (const x of [-0.5, 0.5])
    mesher.box(STONE, [x - 0.27, x + 0.27], [WALL_TOP, WALL_TOP + 0.42], [-WALL, WALL], {
      lid: COPING,
      foot: 1,
    });
}

/** An arched light on the face towards -z. */
export function loophole(mesher: Mesher): void {
  const z = -WALL - 0.02;
  mesher.upright(DARK, 0.24, z, -0.24, z, [0.6, 1.3]);
  mesher.face(DARK, [
    [0.24, 1.3, z],
    [-0.24, 1.3, z],
    [0, 1.62, z],
  ]);
}

export function doorway(mesher: Mesher): void {
  for (const sign of [-1, 1]) {
    mesher.box(STONE, [sign * 1.25 - 0.25, sign * 1.25 + 0.25], [0, WALL_TOP], [-WALL, WALL], {
      lid: COPING,
      foot: 0.72,
      ends: false,
    });
    mesher.box(
      TIMBER,
      [sign * 0.95 - 0.1, sign * 0.95 + 0.1],
      [0, WALL_TOP - 0.2],
      [-WALL - 0.05, WALL + 0.05],
    );
  }
  mesher.box(TIMBER, [-1.1, 1.1], [WALL_TOP - 0.2, WALL_TOP - 0.01], [-0.14, 0.14]);
  mesher.top(shaded(TIMBER, 1.6), [-0.85, 0.85], 0.02, [-0.4, 0.4]);
}

/** A low wall where a floor ends in a drop. */
export function parapet(mesher: Mesher, height: number): void {
  mesher.box(STONE, [-HALF - 0.12, HALF + 0.12], [-0.1, height], [-0.13, 0.13], { lid: COPING });
}

// What stands on a corner.

export function pier(mesher: Mesher, look: Paint, bottom: number, rise: number): void {
  const span = [-WALL - 0.07, WALL + 0.07];
  mesher.box(shaded(look, 0.92), span, [bottom, WALL_TOP + 0.01 + rise], span, {
    lid: look.material === STONE.material ? COPING : look,
    foot: 0.72,
  });
}

export function column(mesher: Mesher, rise: number): void {
  mesher.lathe(COPING, [
    [0.55, 0],
    [0.55, 0.2],
    [0.36, 0.34],
    [0.32, 1.65 + rise],
    [0.54, 1.85 + rise],
    [0.54, WALL_TOP + 0.02 + rise],
    [0, WALL_TOP + 0.02 + rise],
  ]);
}

export function turret(mesher: Mesher, bottom: number): void {
  mesher.lathe(FOOTING, [
    [1.15, bottom],
    [0.9, bottom + 1.1],
  ]);
  mesher.lathe(STONE, [
    [0.9, bottom + 1.1],
    [0.9, 2.6],
    [1.1, 2.85],
    [1.1, 3.2],
  ]);
  mesher.lathe(SLATE, [
    [0, 3.2],
    [1.3, 3.2],
    [0.5, 4.3],
    [0, 5.5],
  ]);
}
