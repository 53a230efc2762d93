import { groupBy } from '../../../base/group-by.ts';
import { directionBetween, type Cell } from '../../kit/space.ts';
import { taskNames, type Mission } from '../../mission/mission.ts';
import { symbolNamed } from '../../mission/symbols.ts';
import type { Floorplan } from '../floorplan.ts';
import { isHandMade } from '../hand-work.ts';
import type { CorridorPiece } from '../layout/corridors.ts';
import { middleOfPlace, type Pins } from '../layout/guide/guide.ts';
import type { RoomGraph } from '../layout/room-graph.ts';
import type { RoomLayout } from '../layout/room-layout.ts';
import { portOf, type Placement, type RoomTemplate } from '../layout/template.ts';
import type { Level, Room } from '../level.ts';
import { RefusalError } from '../refusal.ts';
import type { KeptTemplate } from './graph-for.ts';
import type { KitRoom, KitRooms } from './kit-rooms.ts';

/** One room, by its id, is to have another volume or tile room. */
export interface RoomSwap {
  readonly room: string;
  readonly volume: string;
}

export interface EarlierLevel<Source extends KitRoom> {
  readonly level: Level;
  readonly floorplan: Floorplan;
  /** The level's copies of the kit's rooms. */
  readonly copies: readonly Source[];
  readonly swap?: RoomSwap;
  /** Whether the new mission came from a grammar, whose task ids are only numbers. */
  readonly isDerived?: boolean;
  /** The doors of `source`, as bits, in which the designer's objects would stand in a room. */
  readonly blockedDoors?: (room: number, source: Source) => number;
}

function placementOf(template: RoomTemplate, { turns, mirrored, at: [x, y, z] }: Room): Placement {
  return { footprint: template.footprint(turns, mirrored), x, y, z };
}

/** The door of a placement that leads from one cell to the next, or -1. */
function doorBetween(placement: Placement, from: Cell, to: Cell): number {
  return placement.footprint.ports.findIndex((_, door) => {
    const { x, y, z, direction, slide } = portOf(placement, door);
    const along = direction & 1 ? to[2] - z : to[0] - x;
    const isInLine = to[1] === y && (direction & 1 ? to[0] === x : to[2] === z);
    return isInLine && direction === directionBetween(from, to) && along >= 0 && along <= slide;
  });
}

/** What a new layout takes over from an earlier level: the rooms that hold hand work, and for a swap all that can stay. */
export class EarlierRooms<Source extends KitRoom> {
  readonly #earlier: EarlierLevel<Source>;
  readonly #mission: Mission;
  readonly #kitRooms: KitRooms<Source>;
  /** By a task's id: the indices of its earlier rooms. */
  readonly #roomsOf: ReadonlyMap<string | null, number[]>;
  /** The ids of the rooms in which the designer has placed or set something. */
  readonly #furnishedByHand: ReadonlySet<string>;

  constructor(earlier: EarlierLevel<Source>, mission: Mission, kitRooms: KitRooms<Source>) {
    const { rooms, objects } = earlier.level;
    this.#earlier = earlier;
    this.#mission = mission;
    this.#kitRooms = kitRooms;
    this.#roomsOf = groupBy([...rooms.keys()], (room) => rooms[room].node);
    this.#furnishedByHand = new Set(objects.filter(isHandMade).map(({ room }) => room));
  }

  /** The index of the earlier room that was this part of this task, or -1. */
  roomOf(task: number, part: number): number {
    const { id, symbol } = this.#mission.nodes[task];
    const { level, floorplan, isDerived } = this.#earlier;
    const room = this.#roomsOf.get(id)?.at(part) ?? -1;
    if (room < 0 || !isDerived) return room;
    const { formerNames = [] } = symbolNamed(this.#mission.symbols ?? [], symbol);
    return [symbol, ...formerNames].includes(level.mission.nodes[floorplan.tasks[room]].symbol) ? room : -1;
  }

  /** In a swap every room keeps its template, even if it has to move. */
  kept(task: number, part: number): KeptTemplate | undefined {
    const { level, swap, blockedDoors } = this.#earlier;
    const index = this.roomOf(task, part);
    if (index < 0) return undefined;
    const room = level.rooms[index];
    const isChosen = Boolean(room.pinned || room.swapped || swap);
    if (!isChosen && !room.furnishing && !this.#furnishedByHand.has(room.id)) return undefined;
    const isSwapped = room.id === swap?.room && room.volume !== swap.volume;
    const source = isSwapped ? this.#wanted(swap.volume, task) : this.#sourceOf(room);
    return {
      template: this.#kitRooms.material.templateOf(source, 'room'),
      blocked: isSwapped ? 0 : (blockedDoors?.(index, source) ?? 0),
      isChosen,
    };
  }

  /** Puts the pinned rooms and the corridors between them into a layout, and if `withOthers`, the others of a swap. Gives the slots of the pinned. */
  prepare(layout: RoomLayout, withOthers: boolean): number[] {
    const { level, swap } = this.#earlier;
    const earlier = layout.graph.slots.map(({ task, part }) => this.roomOf(task, part));
    const pinned: number[] = [];
    layout.graph.slots.forEach(({ task, options }, slot) => {
      const room = earlier[slot] < 0 ? undefined : level.rooms[earlier[slot]];
      if (!room || room.id === swap?.room || !(room.pinned || (swap && withOthers))) return;
      const placement = placementOf(options[0].template, room);
      if (!layout.occupancy.fits(placement))
        throw new RefusalError(
          `${taskNames(this.#mission)[task]} is pinned where another pinned room now stands. Unpin one of them.`,
          [room.node ?? ''],
          options[0].template.name,
        );
      layout.put(slot, placement);
      if (room.pinned) pinned.push(slot);
    });
    layout.graph.links.forEach(([from, to], link) => {
      if (layout.placements[from] && layout.placements[to])
        this.#keepConnection(layout, link, earlier[from], earlier[to]);
    });
    layout.keepFrontDoor();
    return pinned;
  }

  middles({ slots }: RoomGraph): Pins['middles'] {
    return slots.map(({ task, part }) => {
      const index = this.roomOf(task, part);
      if (index < 0) return undefined;
      const room = this.#earlier.level.rooms[index];
      return middleOfPlace(placementOf(this.#kitRooms.material.templateOf(this.#copyOf(room), 'room'), room));
    });
  }

  #copyOf({ volume }: Room): Source {
    const { copies } = this.#earlier;
    return copies.find(({ name }) => name === volume) ?? copies[0];
  }

  #sourceOf(room: Room): Source {
    const copy = this.#copyOf(room);
    return this.#kitRooms.successorOf(copy, 'room') ?? this.#kitRooms.adopt(copy);
  }

  #wanted(name: string, task: number): Source {
    const { material } = this.#kitRooms;
    const source = this.#kitRooms.named(name);
    const unfit = source ? material.unfitness(source, 'room') : `The kit has no such ${material.noun}.`;
    if (source && !unfit) return source;
    throw new RefusalError(`"${name}" cannot be a room. ${unfit}`, [this.#mission.nodes[task].id], name);
  }

  /** Joins two rooms as they were joined, if the kit still has the same pieces and they still meet. */
  #keepConnection(layout: RoomLayout, link: number, from: number, to: number): void {
    const { level, floorplan, swap } = this.#earlier;
    const kitRooms = this.#kitRooms;
    const slots = layout.graph.links[link];
    const doorOf = (placement: Placement | null, door: number, room: number): number => {
      const { rooms, cells } = floorplan.doors[door];
      const end = rooms.indexOf(room);
      return placement ? doorBetween(placement, cells[end], cells[1 - end]) : -1;
    };
    const pieceAt = (room: number, doorIn: number, doorOut: number): CorridorPiece | null => {
      const copy = this.#copyOf(level.rooms[room]);
      const source = kitRooms.successorOf(copy, 'corridor') ?? (swap && kitRooms.adopt(copy));
      if (!source) return null;
      const placement = placementOf(kitRooms.material.templateOf(source, 'corridor'), level.rooms[room]);
      const entry = doorOf(placement, doorIn, room);
      const holds = entry >= 0 && doorOf(placement, doorOut, room) >= 0 && layout.occupancy.fits(placement);
      return holds ? { ...placement, entry } : null;
    };

    for (const first of floorplan.doorsOf[from]) {
      const { rooms, doors: passed } = floorplan.corridorFrom(from, first);
      if (rooms.at(-1) !== to || floorplan.doors[first].jump) continue;
      const pieces = rooms.slice(0, -1).map((room, at) => pieceAt(room, passed[at], passed[at + 1]));
      const doors = [
        doorOf(layout.placements[slots[0]], first, from),
        doorOf(layout.placements[slots[1]], passed[passed.length - 1], to),
      ] as const;
      const areFree = slots.every((slot, end) =>
        layout.exits(slot, link).some(({ door }) => door === doors[end]),
      );
      if (areFree && pieces.every((piece) => piece !== null))
        return layout.join(link, { slots, doors, pieces });
    }
  }
}
