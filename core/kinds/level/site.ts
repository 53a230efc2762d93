import { SLOT, VoxelPlan } from '../kit/plan.ts';
import { boxOf, type Doorway, type Placed } from '../kit/shape.ts';
import {
  directionBetween,
  DIRECTIONS,
  minus,
  plus,
  sameCell,
  stepped,
  turnedCell,
  type Box,
  type Cell,
} from '../kit/space.ts';
import type { Volume } from '../kit/volume.ts';
import { Walkways } from '../kit/walkways.ts';
import { Floorplan, nearestToMiddle, perBuilding } from './floorplan.ts';
import { placer, type Level, type ObjectType } from './level.ts';

/** Voxels put together, and whose each is. It is all that drawing needs. */
export interface Building {
  /** The plan's place among the level's cells. */
  readonly box: Box;
  readonly plan: VoxelPlan;
  /** By `plan.voxelIndex`: the index of the room that takes it up, or -1. A plug belongs to its room. */
  readonly owners: Int32Array;
  readonly rooms: readonly Placed[];
}

/** The cell of a level that a cell of a room's shape becomes. */
export function toLevel({ pose, at }: Placed, cell: Cell): Cell {
  return plus(turnedCell(cell, pose.shape.plan, pose.turns), at);
}

export function toShape({ pose, at }: Placed, cell: Cell): Cell {
  return turnedCell(minus(cell, at), pose.plan, -pose.turns & 3);
}

export function cellsOf(room: Placed): Cell[] {
  return room.pose.shape.walkways.cells.map((cell) => toLevel(room, cell));
}

/** The index of the room's marker that leads from `from` to `to`, or -1. */
export function markerBetween({ pose, at }: Placed, from: Cell, to: Cell): number {
  return pose.doorways.findIndex(
    ({ cell, direction }) => sameCell(plus(cell, at), from) && sameCell(stepped(from, direction), to),
  );
}

function assemble(level: Level): Building {
  const place = placer(level.volumes);
  const rooms = level.rooms.map(place);
  const plugs = level.plugs.map(place);
  const indexOf = new Map(level.rooms.map(({ id }, index) => [id, index]));
  const box = boxOf([...rooms, ...plugs]);
  const plan = new VoxelPlan(box);
  const owners = new Int32Array(box.width * box.height * box.depth).fill(-1);
  const local = (cell: Cell): Cell => minus(cell, box.at);
  const setDoorway = (at: Cell, { cell, direction }: Doorway, slot: number): void =>
    plan.setSide(local(plus(cell, at)), direction, slot);
  const pieces = [
    ...rooms.entries(),
    ...plugs.map((plug, i) => [indexOf.get(level.plugs[i].room) ?? 0, plug] as const),
  ];

  for (const [owner, { pose, at }] of pieces) {
    plan.stamp(pose.plan, local(at));
    for (const cell of pose.solid) owners[plan.voxelIndex(local(plus(cell, at)))] = owner;
  }
  // Rooms that touch are walled apart, whatever their volumes hold there. Only doors and plugs open them again.
  for (const [owner, { pose, at }] of pieces) {
    for (const cell of pose.solid.map((own) => local(plus(own, at))))
      for (const direction of DIRECTIONS) {
        const other = owners[plan.voxelIndex(stepped(cell, direction))] ?? -1;
        if (other >= 0 && other !== owner) plan.setSide(cell, direction, SLOT.wall);
      }
    for (const doorway of pose.doorways) setDoorway(at, doorway, SLOT.wall);
  }
  for (const { pose, at } of plugs)
    for (const doorway of pose.doorways)
      if (pose.plan.centre(doorway.cell) === SLOT.floor)
        setDoorway(at, doorway, pose.plan.side(doorway.cell, doorway.direction));
  for (const { cells } of level.doors) plan.setSide(local(cells[0]), directionBetween(...cells), SLOT.door);
  return { box, plan, owners, rooms };
}

/** A level of volumes put together. */
export class Site extends Floorplan implements Building {
  declare readonly walkways: Walkways;
  readonly plan: VoxelPlan;
  readonly rooms: readonly Placed[];

  constructor(level: Level) {
    const { box, plan, owners, rooms } = assemble(level);
    super(level, {
      box,
      owners,
      walkways: new Walkways(plan, box.at),
      markerType: (room, from, to) => rooms[room].pose.doorways[markerBetween(rooms[room], from, to)]?.type,
    });
    this.plan = plan;
    this.rooms = rooms;
  }

  /** The markers of a room that its doors use, in the order of `doorsOf`. */
  markersInUse(room: number): number[] {
    return this.doorsOf[room].flatMap((door) => {
      const { rooms, cells } = this.doors[door];
      const end = rooms.indexOf(room);
      const marker = markerBetween(this.rooms[room], cells[end], cells[1 - end]);
      return marker < 0 ? [] : [marker];
    });
  }

  cellsOf(room: number): Cell[] {
    return cellsOf(this.rooms[room]);
  }

  freeCellsOf(room: number): Cell[] {
    return this.#freeInShape(room).map((cell) => toLevel(this.rooms[room], cell));
  }

  whyNotFree(): string {
    return 'Nothing stands in a doorway.';
  }

  /** The cell nearest to the middle of the room's highest floor. */
  markSpot(room: number, _type: ObjectType, isEmpty: (cell: Cell) => boolean): Cell | undefined {
    const placed = this.rooms[room];
    const free = this.#freeInShape(room).filter((cell) => isEmpty(toLevel(placed, cell)));
    const top = Math.max(...free.map((cell) => cell[1]));
    const floor = placed.pose.shape.walkways.cells.filter((cell) => cell[1] === top);
    const spot = nearestToMiddle(
      free.filter((cell) => cell[1] === top),
      floor,
    );
    return spot && toLevel(placed, spot);
  }

  toDrawn(room: number, cell: Cell): Cell {
    return plus(toShape(this.rooms[room], cell), this.rooms[room].pose.shape.corner);
  }

  sourceOf(room: number): Volume {
    return this.rooms[room].pose.shape.volume;
  }

  /** An alcove that its plug walls off. */
  isScenery(room: number, cell: Cell): boolean {
    return this.rooms[room].pose.shape.walkways.numberOf(toShape(this.rooms[room], cell)) < 0;
  }

  overlaps(): [number, number][] {
    return this.rooms.flatMap(({ pose, at }, room): [number, number][] => {
      const other = pose.solid.map((cell) => this.roomAt(plus(cell, at))).find((owner) => owner !== room);
      return other === undefined ? [] : [[room, other]];
    });
  }

  #freeInShape(room: number): Cell[] {
    const { shape } = this.rooms[room].pose;
    return shape.freeCells(this.markersInUse(room)).map((cell) => shape.walkways.cells[cell]);
  }
}

/** Only for a level of volumes. `floorplanOf` serves flat ones too. */
export const siteOf = perBuilding((level: Level) => new Site(level));
