import type { Lead, Stretch } from './corridors.ts';
import { Ground, portOf, type Block, type Port } from './ground.ts';
import { markersFor, otherEnd, type Programme } from './programme.ts';

/** How a link is built: corridor pieces that lead from a marker of one room to a marker of the other. */
export interface Joint {
  readonly slots: readonly [from: number, to: number];
  readonly markers: readonly [from: number, to: number];
  readonly chain: readonly Stretch[];
}

/** The rooms and joints placed so far. */
export class Draft {
  readonly programme: Programme;
  readonly ground = new Ground();
  readonly blocks: (Block | null)[];
  readonly joints: (Joint | null)[];
  /** By slot: the markers in use, as bits. */
  readonly #used: Int32Array;
  /** The placed rooms that still have links to build. */
  readonly #waiting = new Set<number>();
  #frontDoor: Port | null = null;

  constructor(programme: Programme) {
    this.programme = programme;
    this.blocks = programme.slots.map(() => null);
    this.joints = programme.links.map(() => null);
    this.#used = new Int32Array(programme.slots.length);
  }

  /** The corridor pieces in all joints. */
  get pieces(): number {
    return this.joints.reduce((sum, joint) => sum + (joint?.chain.length ?? 0), 0);
  }

  put(slot: number, block: Block): void {
    this.blocks[slot] = block;
    this.ground.mark(block, 1);
    this.#waiting.add(slot);
  }

  /** Keeps the way to the start's unused entrance free of rooms. */
  keepFrontDoor(): void {
    const { slots, start } = this.programme;
    const block = this.blocks[start];
    const entrance = block?.mould.pose.doorways.findIndex(({ type }) => type === 'entrance') ?? -1;
    if (!block || entrance < 0 || block.mould.ports.length === slots[start].links.length) return;
    this.#frontDoor = portOf(block, entrance);
    this.ground.markForecourt(this.#frontDoor, 1);
  }

  /** Takes a room away, with its joints. */
  remove(slot: number): void {
    const block = this.blocks[slot];
    if (!block) return;
    for (const link of this.programme.slots[slot].links) this.#part(link);
    this.ground.mark(block, -1);
    this.blocks[slot] = null;
    this.#waiting.delete(slot);
    if (slot === this.programme.start) this.freeFrontDoor();
  }

  freeFrontDoor(): void {
    if (this.#frontDoor) this.ground.markForecourt(this.#frontDoor, -1);
    this.#frontDoor = null;
  }

  join(link: number, joint: Joint): void {
    this.joints[link] = joint;
    for (const stretch of joint.chain) this.ground.mark(stretch, 1);
    joint.slots.forEach((slot, end) => {
      this.#used[slot] |= 1 << joint.markers[end];
      if (this.openLinks(slot).length === 0) this.#waiting.delete(slot);
    });
  }

  openLinks(slot: number): number[] {
    return this.programme.slots[slot].links.filter((link) => !this.joints[link]);
  }

  /** The links of a room whose other ends are placed. */
  readyLinks(slot: number): number[] {
    return this.openLinks(slot).filter((link) => this.blocks[otherEnd(this.programme, link, slot)]);
  }

  /** The unused markers of a placed room that may serve a link. */
  leads(slot: number, link: number): Lead[] {
    const block = this.blocks[slot];
    if (!block) return [];
    const free = markersFor(this.programme.slots[slot], block.mould.pose.shape, link) & ~this.#used[slot];
    const leads: Lead[] = [];
    for (let marker = 0; free >> marker; marker++)
      if ((free >> marker) & 1) leads.push({ marker, port: portOf(block, marker), chain: [] });
    return leads;
  }

  /** The rooms that lack a clear doorway for some link that they still have to build. */
  boxedIn(): number[] {
    return [...this.#waiting].filter((slot) => {
      const open = this.openLinks(slot);
      const clear = new Set<number>();
      // The way in and the other links each have their own markers, so one of each kind tells.
      const { wayIn } = this.programme.slots[slot];
      for (const link of [open.find((one) => one === wayIn), open.find((one) => one !== wayIn)]) {
        const leads =
          link === undefined ? null : this.leads(slot, link).filter(({ port }) => this.ground.isClear(port));
        if (leads?.length === 0) return true;
        for (const { marker } of leads ?? []) clear.add(marker);
      }
      return clear.size < open.length;
    });
  }

  #part(link: number): void {
    const joint = this.joints[link];
    if (!joint) return;
    this.joints[link] = null;
    for (const stretch of joint.chain) this.ground.mark(stretch, -1);
    joint.slots.forEach((slot, end) => {
      this.#used[slot] &= ~(1 << joint.markers[end]);
      this.#waiting.add(slot);
    });
  }
}
