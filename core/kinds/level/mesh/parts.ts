import { hasCorner } from '../../kit/building/fit.ts';
import type { PieceSlot } from '../../kit/building/look.ts';
import { isStair, SLOT, STAIR } from '../../kit/plan.ts';
import { opposite, STEP_X, STEP_Z, stepped, type Cell } from '../../kit/space.ts';
import { MASS, type Massing } from './massing.ts';
import { ROOF_POINTS } from './pieces/solids.ts';

export type PartSlot =
  PieceSlot | 'upperWall' | 'foundation' | 'top' | 'roof' | 'pool' | 'battlement' | 'turret' | 'shutDoor';

/** One place in a building that a piece fills. `u` and `v` count half cells, as in `VoxelPlan`. */
export interface BuildingPart {
  readonly slot: PartSlot;
  readonly u: number;
  /** The storey on whose floor it stands. A ceiling hangs from that floor. */
  readonly y: number;
  readonly v: number;
  /** In which its -z points. */
  readonly direction: number;
  readonly room: number;
  /** Of a roof: past which of the `ROOF_POINTS` it goes on. */
  readonly ridge?: number;
}

const isBuilt = (mass: number): boolean => mass === MASS.masonry || mass === MASS.wing;
const isInside = (mass: number): boolean => mass === MASS.room || mass === MASS.pool;
const above = ([x, y, z]: Cell): Cell => [x, y + 1, z];
const below = ([x, y, z]: Cell): Cell => [x, y - 1, z];

/** Visits each voxel, side and corner of a building once. */
class PartFinder {
  readonly parts: BuildingPart[] = [];
  readonly #massing: Massing;
  readonly #top: number;
  readonly #isClosed: boolean;

  constructor(massing: Massing, top: number, isClosed: boolean) {
    this.#massing = massing;
    this.#top = top;
    this.#isClosed = isClosed;
  }

  voxel(cell: Cell): void {
    const mass = this.#massAt(cell);
    if (mass === MASS.outside) return;
    const { plan } = this.#massing;
    const [x, y, z] = cell;
    const add = (slot: PartSlot, storey: number, direction = 0, ridge?: number): number =>
      this.parts.push({
        slot,
        u: 2 * x + 1,
        y: storey,
        v: 2 * z + 1,
        direction,
        room: this.#ownerOf([cell]),
        ridge,
      });
    const centre = plan.centre(cell);
    const over = this.#massAt(above(cell));
    if (isStair(centre)) add('stair', y, centre - STAIR);
    else if (centre === SLOT.floor) add('floor', y);
    else if (mass === MASS.pool) add('pool', y);
    else if (mass === MASS.masonry && over === MASS.outside) add('top', y + 1);
    else if (mass === MASS.wing && over === MASS.outside) add('roof', y + 1, 0, this.#ridgeOf(cell));
    const isAirAbove = over === MASS.room && plan.centre(above(cell)) === SLOT.empty;
    if (isInside(mass) && !isAirAbove && (over !== MASS.outside || this.#isClosed)) add('ceiling', y + 1);
  }

  /** The side that lies in `direction` from `cell`. */
  side(cell: Cell, direction: number): void {
    const { plan } = this.#massing;
    const pair = [cell, stepped(cell, direction)];
    const masses = pair.map((one) => this.#massAt(one));
    const drawn = plan.side(cell, direction);
    if (drawn === SLOT.empty && masses.every((mass) => mass === MASS.outside)) return;
    const u = 2 * cell[0] + 1 + STEP_X[direction];
    const v = 2 * cell[2] + 1 + STEP_Z[direction];
    // A piece's front, its +z, faces the room.
    const facing = isInside(masses[1]) && !isInside(masses[0]) ? opposite(direction) : direction;
    const add = (slot: PartSlot, y = cell[1]): number =>
      this.parts.push({ slot, u, y, v, direction: facing, room: this.#ownerOf(pair) });
    const centres = pair.map((one) => plan.centre(one));
    const towards = (end: number): number => STAIR + (end === 0 ? direction : opposite(direction));
    // A stair's own back closes the side under its head, where a wall would stand out of the ramp.
    if (centres.some((centre, end) => centre === towards(end))) return;
    const isUnderfoot = centres.map(
      (centre, end) => centre !== SLOT.empty || plan.centre(below(pair[end])) === towards(end),
    );
    const isParted = masses.every(isInside)
      ? !this.#massing.isOneSpace && this.#ownerOf([pair[0]]) !== this.#ownerOf([pair[1]])
      : masses.some(isInside);
    const wall =
      isUnderfoot.includes(true) || !masses.some(isInside) || masses.includes(MASS.pool)
        ? 'wall'
        : 'upperWall';

    if (drawn === SLOT.door) {
      add('door');
      if (isUnderfoot.includes(false)) add('shutDoor');
    } else if (drawn === SLOT.wall) {
      add(wall);
      if (masses.includes(MASS.outside) && pair.every((one) => this.#massAt(above(one)) === MASS.outside))
        add('battlement', cell[1] + 1);
    } else if (isBuilt(masses[0]) !== isBuilt(masses[1])) add(masses.some(isInside) ? wall : 'foundation');
    else if (isParted && this.#isClosed) add(wall);
    else if (isUnderfoot[0] !== isUnderfoot[1] && centres.some((centre) => centre !== SLOT.empty))
      add(centres.some(isStair) ? 'wall' : 'railing');
  }

  /** The north-west corner of `cell`. */
  corner([x, y, z]: Cell): void {
    const { plan } = this.#massing;
    const isPillar = plan.get(2 * x, y, 2 * z) === SLOT.pillar;
    const round: Cell[] = [
      [x, y, z],
      [x - 1, y, z],
      [x - 1, y, z - 1],
      [x, y, z - 1],
    ];
    const masses = round.map((one) => this.#massAt(one));
    const count = (holds: (mass: number) => boolean): number => masses.filter(holds).length;
    const isTurn = count(isBuilt) % 2 === 1 || (this.#isClosed && count(isInside) % 2 === 1);
    if (!isPillar && !isTurn && !hasCorner(plan, 2 * x, y, 2 * z)) return;
    const add = (slot: PartSlot, storey: number): number =>
      this.parts.push({ slot, u: 2 * x, y: storey, v: 2 * z, direction: 0, room: this.#ownerOf(round) });
    add(isPillar ? 'pillar' : 'corner', y);
    if (!isPillar) return;
    const over = round.map(above);
    const isAir = (one: Cell): boolean => this.#massAt(one) === MASS.room && plan.centre(one) === SLOT.empty;
    if (over.every((one) => this.#massAt(one) === MASS.outside)) {
      if (count((mass) => mass === MASS.outside) >= 2) add('turret', y + 1);
    } else if (this.#isClosed && over.every(isAir) && plan.get(2 * x, y + 1, 2 * z) === SLOT.empty)
      add('pillar', y + 1);
  }

  #massAt(cell: Cell): number {
    const { masses, plan } = this.#massing;
    return cell[1] > this.#top ? MASS.outside : (masses[plan.voxelIndex(cell)] ?? MASS.outside);
  }

  #ridgeOf([x, y, z]: Cell): number {
    const goesOn = (across: number, down: number): boolean =>
      this.#massAt([x + across, y, z + down]) === MASS.wing ||
      this.#massAt([x + across, y + 1, z + down]) > MASS.room;
    return ROOF_POINTS.reduce(
      (ridge, [across, down], at) =>
        goesOn(across, 0) && goesOn(0, down) && goesOn(across, down) ? ridge | (1 << at) : ridge,
      0,
    );
  }

  /** A room of these voxels, before the room that any masonry among them carries. */
  #ownerOf(cells: readonly Cell[]): number {
    const { owners, masses, plan } = this.#massing;
    const indices = cells.map((cell) => plan.voxelIndex(cell)).filter((index) => owners[index] >= 0);
    return owners[indices.find((index) => isInside(masses[index])) ?? indices[0]] ?? 0;
  }
}

/** Floors, walls and all that carries and crowns them, up to the storey `top`. A closed building has no opening. */
export function partsOf(massing: Massing, top: number, isClosed: boolean): BuildingPart[] {
  const { plan, masses } = massing;
  const finder = new PartFinder(massing, top, isClosed);
  // Most of a level's box is empty, so only what touches a voxel or a slot in use is looked at.
  const stride = plan.width + 1;
  const isNear = new Uint8Array(stride * (plan.depth + 1) * plan.height);
  const indexOf = (x: number, y: number, z: number): number => (y * (plan.depth + 1) + z) * stride + x;
  plan.forEachSlot((_, u, y, v) => {
    for (const x of [u >> 1, (u + 1) >> 1])
      for (const z of [v >> 1, (v + 1) >> 1]) isNear[indexOf(x, y, z)] = 1;
  });
  for (let y = 0, voxel = 0; y <= Math.min(top, plan.height - 1); y++)
    for (let z = 0; z <= plan.depth; z++)
      for (let x = 0; x <= plan.width; x++) {
        const index = indexOf(x, y, z);
        if (x < plan.width && z < plan.depth && masses[voxel++] !== MASS.outside)
          isNear[index] = isNear[index + 1] = isNear[index + stride] = isNear[index + stride + 1] = 1;
        if (!isNear[index]) continue;
        const cell: Cell = [x, y, z];
        finder.voxel(cell);
        finder.side(cell, 0);
        finder.side(cell, 3);
        finder.corner(cell);
      }
  return finder.parts;
}
