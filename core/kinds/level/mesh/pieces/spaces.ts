import type { PieceSlot, PieceUse } from '../../../kit/building/look.ts';
import { OBJECT_WIDTH, type Dimensions } from '../../../kit/building/measurements.ts';
import { shapeOf } from '../../../kit/shape.ts';
import { volumeIdOf, type Volume } from '../../../kit/volume.ts';
import type { PieceSpace } from './fitting.ts';

/** Of an object beside a character two metres tall. */
const OBJECT_HEIGHT = 2;

function centred(x: number, bottom: number, top: number, z: number, fills: readonly number[]): PieceSpace {
  return { min: [-x, bottom, -z], max: [x, top, z], fills };
}

function slotSpaces({
  cell,
  wall,
  door,
  corner,
  pillar,
  height,
  lintel,
  slab,
  rail,
}: Dimensions): Record<PieceSlot, PieceSpace> {
  const side = centred(cell, 0, height, wall, [0, 1]);
  const gate = centred(door, 0, lintel, wall, [0, 1]);
  return {
    floor: { ...centred(cell, -slab / 2, 0, cell, [0, 2]), hangs: true },
    ceiling: centred(cell, 0, slab / 2, cell, [0, 2]),
    stair: { ...centred(cell, 0, height, cell, [0, 1, 2]), rises: true },
    wall: side,
    door: side,
    railing: centred(cell, 0, rail, wall, [0, 1]),
    pillar: centred(pillar, 0, height, pillar, [1]),
    corner: centred(corner, 0, height, corner, [0, 1, 2]),
    lock: gate,
    breakable: gate,
    portcullis: gate,
  };
}

/** What a piece of this use stands in, about its own origin. Collision and the proof go by these spaces. */
export function spaceFor(
  { kind, id }: PieceUse,
  dimensions: Dimensions,
  volumes: readonly Volume[],
): PieceSpace {
  const { cell, wall, height, slab, scale } = dimensions;
  const volume = kind === 'volume' && volumes.find((one) => volumeIdOf(one) === id);
  if (volume) {
    const { plan } = shapeOf(volume);
    return centred(
      plan.width * cell + wall,
      -slab / 2,
      plan.height * height,
      plan.depth * cell + wall,
      [0, 2],
    );
  }
  const slot = kind === 'slot' && Object.entries(slotSpaces(dimensions)).find(([name]) => name === id);
  const half = (OBJECT_WIDTH * scale) / 2;
  return slot ? slot[1] : centred(half, 0, OBJECT_HEIGHT * scale, half, []);
}
