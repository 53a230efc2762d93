import type { CorridorPath, CorridorPiece } from './corridors.ts';
import { Occupancy } from './occupancy.ts';
import { doorsFor, otherEnd, type RoomGraph } from './room-graph.ts';
import { countBits, portOf, type Placement, type Port } from './template.ts';
import type { DoorOf, LayoutTuning } from './tuning.ts';

/** How a link is built: corridor pieces that lead from a door of one room to a door of the other. */
export interface Connection {
  readonly slots: readonly [from: number, to: number];
  readonly doors: readonly [from: number, to: number];
  readonly pieces: readonly CorridorPiece[];
}

/** The rooms and connections placed so far. */
export class RoomLayout {
  readonly graph: RoomGraph;
  readonly tuning: LayoutTuning;
  readonly occupancy: Occupancy;
  /** By slot. */
  readonly placements: (Placement | null)[];
  /** By link. */
  readonly connections: (Connection | null)[];
  /** By slot: the doors in use, as bits. */
  readonly #used: Int32Array;
  /** The placed rooms that still have links to build. */
  readonly #waiting = new Set<number>();
  #frontDoor: Port | null = null;

  constructor(graph: RoomGraph, tuning: LayoutTuning) {
    this.graph = graph;
    this.tuning = tuning;
    this.occupancy = new Occupancy(tuning);
    this.placements = graph.slots.map(() => null);
    this.connections = graph.links.map(() => null);
    this.#used = new Int32Array(graph.slots.length);
  }

  /** The corridor pieces in all connections. */
  get pieces(): number {
    return this.connections.reduce((sum, connection) => sum + (connection?.pieces.length ?? 0), 0);
  }

  put(slot: number, placement: Placement): void {
    this.placements[slot] = placement;
    this.occupancy.mark(placement, 1);
    this.#waiting.add(slot);
  }

  /** Keeps the way to the start's unused entrance free of rooms. */
  keepFrontDoor(): void {
    const { slots, start } = this.graph;
    const placement = this.placements[start];
    if (!placement || this.tuning.flat) return;
    const { doors } = placement.footprint.template;
    const entrance = doors.findIndex(({ type }) => type === 'entrance');
    if (entrance < 0 || doors.length - countBits(slots[start].blocked) === slots[start].links.length) return;
    this.#frontDoor = portOf(placement, entrance);
    this.occupancy.markForecourt(this.#frontDoor, 1);
  }

  freeFrontDoor(): void {
    if (this.#frontDoor) this.occupancy.markForecourt(this.#frontDoor, -1);
    this.#frontDoor = null;
  }

  /** Takes a room away, with its connections. */
  remove(slot: number): void {
    const placement = this.placements[slot];
    if (!placement) return;
    for (const link of this.graph.slots[slot].links) this.#disconnect(link);
    this.occupancy.mark(placement, -1);
    this.placements[slot] = null;
    this.#waiting.delete(slot);
    if (slot === this.graph.start) this.freeFrontDoor();
  }

  join(link: number, connection: Connection): void {
    this.connections[link] = connection;
    for (const piece of connection.pieces) this.occupancy.mark(piece, 1);
    connection.slots.forEach((slot, end) => {
      this.#used[slot] |= 1 << connection.doors[end];
      if (this.openLinks(slot).length === 0) this.#waiting.delete(slot);
    });
  }

  /** The pairs of doors that meet along a connection, in order. */
  meetings({ slots, doors, pieces }: Connection): [from: DoorOf, to: DoorOf][] {
    const [first, last] = slots.map((slot) => this.placements[slot]);
    if (!first || !last) return [];
    const exits: DoorOf[] = [[first, doors[0]], ...pieces.map((piece): DoorOf => [piece, 1 - piece.entry])];
    const entries: DoorOf[] = [...pieces.map((piece): DoorOf => [piece, piece.entry]), [last, doors[1]]];
    return exits.map((exit, at) => [exit, entries[at]]);
  }

  canPass(connection: Connection): boolean {
    const canPass = this.tuning.flat?.canPass;
    return !canPass || this.meetings(connection).every(([from, to]) => canPass(from, to));
  }

  openLinks(slot: number): number[] {
    return this.graph.slots[slot].links.filter((link) => !this.connections[link]);
  }

  /** The links of a room that are not built yet, and whose other ends are placed. */
  readyLinks(slot: number): number[] {
    return this.openLinks(slot).filter((link) => this.placements[otherEnd(this.graph, link, slot)]);
  }

  /** The unused doors of a placed room that may serve a link, each as a path with no pieces yet. */
  exits(slot: number, link: number): CorridorPath[] {
    const placement = this.placements[slot];
    if (!placement) return [];
    const free = doorsFor(this.graph, slot, placement.footprint.template, link) & ~this.#used[slot];
    const exits: CorridorPath[] = [];
    for (let door = 0; free >> door; door++)
      if ((free >> door) & 1) exits.push({ door, port: portOf(placement, door), pieces: [] });
    return exits;
  }

  /** The rooms that lack a clear door for some link that they still have to build. */
  boxedIn(): number[] {
    return [...this.#waiting].filter((slot) => {
      const open = this.openLinks(slot);
      const clear = new Set<number>();
      // The way in and the other links each have their own doors, so one of each kind tells.
      const { wayIn } = this.graph.slots[slot];
      for (const link of [open.find((one) => one === wayIn), open.find((one) => one !== wayIn)]) {
        if (link === undefined) continue;
        const exits = this.exits(slot, link).filter(({ port }) => this.occupancy.isClear(port));
        if (exits.length === 0) return true;
        for (const { door } of exits) clear.add(door);
      }
      return clear.size < open.length;
    });
  }

  #disconnect(link: number): void {
    const connection = this.connections[link];
    if (!connection) return;
    this.connections[link] = null;
    for (const piece of connection.pieces) this.occupancy.mark(piece, -1);
    connection.slots.forEach((slot, end) => {
      this.#used[slot] &= ~(1 << connection.doors[end]);
      this.#waiting.add(slot);
    });
  }
}
