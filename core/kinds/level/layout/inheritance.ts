import { shapeOf, type VolumeShape } from '../../kit/shape.ts';
import { taskNames, type Mission } from '../../mission/mission.ts';
import { unfitness, type Catalogue } from '../catalogue.ts';
import type { Level } from '../level.ts';
import { RefusalError } from '../refusal.ts';
import { markerBetween, siteOf } from '../site.ts';
import type { Stretch } from './corridors.ts';
import type { Draft } from './draft.ts';
import { mouldOf, type Block } from './ground.ts';

/** One room, by its id, is to have another volume. */
export interface Swap {
  readonly room: string;
  readonly volume: string;
}

/** What a new layout takes over from an earlier level: its pinned rooms, and for a swap all that can stay. */
export class Inheritance {
  readonly #previous: Level;
  readonly #mission: Mission;
  readonly #catalogue: Catalogue;
  readonly #swap: Swap | undefined;
  /** By a task's id: the indices of its earlier rooms. */
  readonly #roomsOf = new Map<string, number[]>();

  constructor(previous: Level, mission: Mission, catalogue: Catalogue, swap?: Swap) {
    this.#previous = previous;
    this.#mission = mission;
    this.#catalogue = catalogue;
    this.#swap = swap;
    previous.rooms.forEach(
      ({ node }, room) =>
        node !== null && this.#roomsOf.set(node, [...(this.#roomsOf.get(node) ?? []), room]),
    );
  }

  /** The index of the earlier room that was this part of this task. */
  roomOf(task: number, part: number): number | undefined {
    return this.#roomsOf.get(this.#mission.nodes[task].id)?.[part];
  }

  /** In a swap every room keeps its volume, even if it has to move. */
  settled(task: number, part: number): VolumeShape | undefined {
    const index = this.roomOf(task, part) ?? -1;
    const room = this.#previous.rooms[index];
    if (!room || !(room.pinned || this.#swap)) return undefined;
    const name = room.id === this.#swap?.room ? this.#swap.volume : room.volume;
    const volume = this.#catalogue.volume(name);
    const unfit = volume ? unfitness(volume, 'room') : 'The kit has no such volume.';
    if (volume && !unfit) return shapeOf(volume);
    if (name === room.volume) return siteOf(this.#previous).rooms[index].pose.shape;
    throw new RefusalError(`"${name}" cannot be a room. ${unfit}`, [this.#mission.nodes[task].id], name);
  }

  /** Puts the pinned rooms and the corridors between them into a draft, and if `withOthers`, the others of a swap. Gives the slots of the pinned. */
  prepare(draft: Draft, withOthers: boolean): number[] {
    const { rooms } = this.#previous;
    const earlier = draft.programme.slots.map(({ task, part }) => this.roomOf(task, part) ?? -1);
    const pinned: number[] = [];
    draft.programme.slots.forEach(({ task, options }, slot) => {
      const room = rooms[earlier[slot]];
      if (!room || room.id === this.#swap?.room || !(room.pinned || (this.#swap && withOthers))) return;
      const [x, y, z] = room.at;
      const block = { mould: mouldOf(options[0].shape.pose(room.turns)), x, y, z };
      if (!draft.ground.fits(block))
        throw new RefusalError(
          `${taskNames(this.#mission)[task]} is pinned where another pinned room now stands. Unpin one of them.`,
          [room.node ?? ''],
          room.volume,
        );
      draft.put(slot, block);
      if (room.pinned) pinned.push(slot);
    });
    draft.programme.links.forEach((ends, link) => {
      if (ends.every((end) => draft.blocks[end]))
        this.#keepJoint(draft, link, earlier[ends[0]], earlier[ends[1]]);
    });
    draft.keepFrontDoor();
    return pinned;
  }

  /** Joins two rooms as they were joined, if the kit still has the same pieces and they still meet. */
  #keepJoint(draft: Draft, link: number, from: number, to: number): void {
    const site = siteOf(this.#previous);
    const slots = draft.programme.links[link];
    const blockOf = (room: number): Block | null => {
      const {
        volume: name,
        turns,
        at: [x, y, z],
      } = this.#previous.rooms[room];
      const volume = this.#catalogue.volume(name);
      return volume && !unfitness(volume, 'corridor')
        ? { mould: mouldOf(shapeOf(volume).pose(turns)), x, y, z }
        : null;
    };
    const markerOf = (block: Block | null, door: number, room: number): number => {
      const { rooms, cells } = site.doors[door];
      const end = rooms.indexOf(room);
      return block
        ? markerBetween(
            { pose: block.mould.pose, at: [block.x, block.y, block.z] },
            cells[end],
            cells[1 - end],
          )
        : -1;
    };
    const beyond = (door: number, room: number): number =>
      site.doors[door].rooms[1 - site.doors[door].rooms.indexOf(room)];

    for (const first of site.doorsOf[from]) {
      const chain: Stretch[] = [];
      let door = first;
      let room = beyond(first, from);
      while (site.tasks[room] < 0) {
        const block = blockOf(room);
        const onward = site.doorsOf[room].find((other) => other !== door);
        const entry = markerOf(block, door, room);
        if (
          !block ||
          onward === undefined ||
          entry < 0 ||
          markerOf(block, onward, room) < 0 ||
          !draft.ground.fits(block) ||
          chain.length > site.doors.length
        )
          break;
        chain.push({ ...block, entry });
        [door, room] = [onward, beyond(onward, room)];
      }
      const markers = [
        markerOf(draft.blocks[slots[0]], first, from),
        markerOf(draft.blocks[slots[1]], door, room),
      ] as const;
      if (
        room === to &&
        slots.every((slot, end) => draft.leads(slot, link).some(({ marker }) => marker === markers[end]))
      )
        return draft.join(link, { slots, markers, chain });
    }
  }
}
