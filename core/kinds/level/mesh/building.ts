import { isStair, SLOT, STAIR, type VoxelPlan } from '../../kit/plan.ts';
import {
  DIRECTIONS,
  opposite,
  plus,
  STEP_X,
  STEP_Z,
  stepped,
  VOXEL,
  worldOf,
  type Cell,
} from '../../kit/space.ts';
import type { Building } from '../site.ts';
import * as fabric from './fabric.ts';
import { MASS, Massing } from './massing.ts';
import { Mesher, noise, paint, shaded, type MeshPart, type Paint } from './mesher.ts';

const isBuilt = (mass: number): boolean => mass === MASS.masonry || mass === MASS.wing;
const above = ([x, y, z]: Cell): Cell => [x, y + 1, z];

/** Draws each voxel, side and corner of a building once, with the room that it belongs to. */
class Builder {
  readonly meshers: Mesher[];
  readonly #building: Building;
  readonly #plan: VoxelPlan;
  readonly #massing: Massing;
  readonly #floors: Paint[];

  constructor(building: Building, massing: Massing) {
    this.#building = building;
    this.#plan = building.plan;
    this.#massing = massing;
    this.meshers = building.rooms.map(() => new Mesher());
    this.#floors = building.rooms.map(({ pose }) => paint('Floor', pose.shape.volume.colour));
  }

  voxel(cell: Cell): void {
    const plan = this.#plan;
    const massing = this.#massing;
    const mass = massing.at(cell);
    const slot = plan.centre(cell);
    const [x, y, z] = cell;
    if (mass === MASS.outside) return;
    const mesher = this.#mesherAt([cell], 0, 0, isStair(slot) ? slot - STAIR : 0);
    const look = this.#floors[this.#ownerOf([cell])];
    const isWall = (direction: number): boolean => plan.side(cell, direction) === SLOT.wall;
    if (isStair(slot)) fabric.stair(mesher, look);
    else if (slot === SLOT.floor)
      fabric.floor(
        mesher,
        look,
        (stone) => (stone % 3 === 0 ? 0.97 : 0.87) + 0.08 * noise(2 * x + stone, y, z),
        (across, down) =>
          (across !== 0 && isWall(2 - across)) || (down !== 0 && isWall(1 + down)) ? 0.68 : 1,
      );
    else if (mass === MASS.pool) fabric.pool(mesher, 0.9 + 0.15 * noise(x, y, z));
    else if (mass === MASS.masonry && massing.at(above(cell)) === MASS.outside) fabric.section(mesher);
    else if (mass === MASS.wing && massing.at(above(cell)) === MASS.outside) {
      const goesOn = (across: number, down: number): boolean =>
        massing.at([x + across, y, z + down]) === MASS.wing ||
        massing.at([x + across, y + 1, z + down]) > MASS.room;
      fabric.roof(
        mesher,
        0.9 + 0.15 * noise(x, y, z),
        (across, down) => goesOn(across, 0) && goesOn(0, down) && goesOn(across, down),
      );
    }
    if ((mass !== MASS.room || slot !== SLOT.empty) && massing.at([x, y - 1, z]) === MASS.room)
      fabric.ceiling(mesher);
  }

  /** The side that lies in `direction` from `cell`. */
  side(cell: Cell, direction: number): void {
    const plan = this.#plan;
    const massing = this.#massing;
    const pair = [cell, stepped(cell, direction)];
    const masses = pair.map((one) => massing.at(one));
    const slot = plan.side(cell, direction);
    if (slot === SLOT.empty && masses.every((mass) => mass === MASS.outside)) return;
    const isOuter = masses.includes(MASS.outside) && masses[0] !== masses[1];
    // An outer side is drawn facing out.
    const facing = masses[0] === MASS.outside ? opposite(direction) : direction;
    const mesher = this.#mesherAt(pair, STEP_X[direction], STEP_Z[direction], facing);
    const chance = noise(2 * cell[0] + direction, cell[1], cell[2]);
    const bottom = cell[1] === 0 ? -fabric.PLINTH : -0.04;

    if (slot === SLOT.wall || (slot === SLOT.empty && isBuilt(masses[0]) !== isBuilt(masses[1]))) {
      const look = slot === SLOT.wall || masses.includes(MASS.wing) ? fabric.STONE : fabric.FOOTING;
      fabric.wall(mesher, shaded(look, 0.93 + 0.1 * chance), bottom);
      if (isOuter && (cell[0] + cell[2]) % 2 === 0 && (look === fabric.STONE || cell[1] > 0))
        fabric.loophole(mesher);
      if (isOuter && slot === SLOT.wall && pair.every((one) => massing.at(above(one)) === MASS.outside))
        fabric.battlements(mesher);
    } else if (slot === SLOT.door) fabric.doorway(mesher);
    else {
      const floors = pair.map((one) => plan.centre(one));
      const end = floors.indexOf(SLOT.empty);
      if (end < 0 || floors[1 - end] !== SLOT.floor) return;
      const [x, y, z] = pair[end];
      const isStairHead =
        plan.centre([x, y - 1, z]) === STAIR + (end === 0 ? direction : opposite(direction));
      if (!isStairHead) fabric.parapet(mesher, (masses[end] === MASS.pool ? 0.25 : 0.6) + 0.004 * direction);
    }
  }

  /** The north-west corner of `cell`. */
  corner(cell: Cell): void {
    const plan = this.#plan;
    const massing = this.#massing;
    const [x, y, z] = cell;
    const round: Cell[] = [cell, [x - 1, y, z], [x - 1, y, z - 1], [x, y, z - 1]];
    const masses = round.map((one) => massing.at(one));
    const isPillar = plan.get(2 * x, y, 2 * z) === SLOT.pillar;
    const walls = DIRECTIONS.filter(
      (direction) => plan.get(2 * x + STEP_X[direction], y, 2 * z + STEP_Z[direction]) !== SLOT.empty,
    ).length;
    const built = masses.filter(isBuilt).length;
    if (!isPillar && walls === 0 && built % 4 === 0) return;
    const mesher = this.#mesherAt(round, -1, -1, 0);
    const outside = masses.filter((mass) => mass === MASS.outside).length;
    const isOpenAbove = round.every((one) => massing.at(above(one)) === MASS.outside);
    if (isPillar && outside >= 2 && walls > 0 && isOpenAbove)
      fabric.turret(mesher, -y * VOXEL.height - fabric.PLINTH);
    else if (isPillar && walls === 0) fabric.column(mesher, isOpenAbove ? 0.2 : 0);
    else {
      const rise = isOpenAbove && walls > 0 && (outside > 0 || isPillar) ? 0.42 : 0;
      fabric.pier(
        mesher,
        walls > 0 || masses.includes(MASS.wing) ? fabric.STONE : fabric.FOOTING,
        y === 0 ? -fabric.PLINTH : -0.03,
        rise,
      );
    }
  }

  /** A room of these voxels, before the room that any masonry among them carries. */
  #ownerOf(cells: readonly Cell[]): number {
    for (const owners of [this.#building.owners, this.#massing.owners])
      for (const cell of cells)
        if (owners[this.#plan.voxelIndex(cell)] >= 0) return owners[this.#plan.voxelIndex(cell)];
    return 0;
  }

  /** The owner's mesher, with its frame so many half voxels from the middle of the first cell's floor. */
  #mesherAt(cells: readonly Cell[], across: number, down: number, direction: number): Mesher {
    const [x, y, z] = worldOf(plus(cells[0], this.#building.box.at));
    return this.meshers[this.#ownerOf(cells)].at(
      [x + across * fabric.HALF, y, z + down * fabric.HALF],
      direction,
    );
  }
}

/** By room: its floors, walls and all that carries and crowns them, up to the storey whose y is `upTo`. */
export function meshBuilding(building: Building, upTo: number): MeshPart[][] {
  const { plan, box } = building;
  const top = Math.min(plan.height - 1, upTo - box.at[1]);
  const builder = new Builder(building, new Massing(building, top, building.rooms.length > 1));
  for (let y = 0; y <= top; y++)
    for (let z = 0; z <= plan.depth; z++)
      for (let x = 0; x <= plan.width; x++) {
        const cell: Cell = [x, y, z];
        builder.voxel(cell);
        builder.side(cell, 0);
        builder.side(cell, 3);
        builder.corner(cell);
      }
  return builder.meshers.map((mesher) => mesher.parts());
}
