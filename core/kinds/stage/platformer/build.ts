import {
  codeOf,
  contains,
  filledGrid,
  indexOf,
  type Grid,
  type Point,
  type Rect,
} from '../../../base/grid/grid.ts';
import { fillRect, overlaps } from '../../../base/grid/shapes.ts';
import type { Role } from '../../../model/entity.ts';
import { LOCKS, pickupLook } from '../../../model/side-view-genre.ts';
import { restingRow, type SideMap } from '../../../play/side/terrain.ts';
import type { Element, ElementType } from '../element.ts';
import type { BuiltStage, StagePlan } from '../game.ts';
import { stamp } from '../own-elements.ts';
import { lockOf } from '../own-schema.ts';
import { groundOf } from './ground.ts';
import type { Pickup } from './more-elements.ts';
import * as tile from './tiles.ts';
import { typeIn } from './types.ts';

const TILE_OF_ROLE: Partial<Record<Role, number>> = {
  treasure: tile.COIN,
  healing: tile.COIN,
  hazard: tile.SPIKES,
};

/** Turns a stage's elements into tiles: the ground first, then what is built on it, and last what stands on either. */
class Builder {
  readonly tiles: Grid;
  readonly boxes: Rect[];
  readonly misplaced: number[] = [];
  readonly #plan: StagePlan;
  readonly #map: SideMap;
  readonly #types: ElementType[];
  /** By the id of a type: the positions of its elements. */
  readonly #members = new Map<string, number[]>();

  constructor(plan: StagePlan) {
    this.#plan = plan;
    this.tiles = filledGrid(plan, tile.SKY);
    this.#map = tile.stageMapOf({ tiles: this.tiles, movement: plan.movement });
    this.#types = plan.elements.map(({ type }) => typeIn(plan, type));
    this.boxes = plan.elements.map((element, k) => this.#types[k].box(element, plan));
    for (const [k, { id, own }] of this.#types.entries()) {
      const group = own ? (own.entityType ? 'entity' : 'painted') : id;
      const members = this.#members.get(group);
      if (members) members.push(k);
      else this.#members.set(group, [k]);
    }
  }

  layGround(): void {
    const { tiles } = this;
    tiles.cells.fill(tile.GROUND, groundOf(tiles) * tiles.width);
    this.#fill('ground', tile.GROUND);
    this.#each('hole', ({ x, width }) => fillRect(tiles, { x, y: 0, width, height: tiles.height }, tile.SKY));
    this.#each('water', (box) => {
      fillRect(tiles, { ...box, y: 0, height: box.y }, tile.SKY);
      fillRect(tiles, box, tile.WATER);
    });
  }

  buildUp(): void {
    const { tiles } = this;
    this.#each('wall', (box, { material }) =>
      fillRect(tiles, box, material === 'rock' ? tile.GROUND : tile.BLOCK),
    );
    this.#fill('ledge', tile.LEDGE);
    this.#fill('block', tile.BLOCK);
    this.#fill('platform', tile.PLATFORM);
    this.#each('staircase', ({ x, y, width, height }, { direction }) => {
      for (let row = 0; row < height; row++) {
        const left = direction === 'up' ? x + width - row - 1 : x;
        fillRect(tiles, { x: left, y: y + row, width: row + 1, height: 1 }, tile.STEP);
      }
    });
    this.#each('pipe', ({ x, y, height }) => {
      fillRect(tiles, { x, y, width: 1, height }, tile.PIPE_LEFT);
      fillRect(tiles, { x: x + 1, y, width: 1, height }, tile.PIPE_RIGHT);
    });
    this.#each('painted', (box, _, k) => {
      const { own } = this.#types[k];
      if (own) stamp(tiles, own, box);
    });
    this.#fill('ladder', tile.LADDER);
  }

  /** Lets the start or the goal come to rest. */
  settleEnd({ x, y }: Point, code: number): Point {
    const row = restingRow(this.#map, x, y);
    const point = { x, y: row ?? y };
    if (row === null)
      this.#each('hole', (box, _, k) => this.#require(k, x < box.x || x >= box.x + box.width));
    this.tiles.cells[indexOf(this.tiles, point)] = code;
    return point;
  }

  populate(ends: readonly Point[]): void {
    this.#each('pipe', ({ x, y }, { plant }, k) => {
      if (!plant) return;
      const top = { x, y: y - 1, width: 2, height: 1 };
      if (ends.some((end) => overlaps(top, { ...end, width: 1, height: 1 }))) this.misplaced.push(k);
      else this.#put(x, y - 1, tile.PLANT);
    });
    this.#each('spikes', ({ x, y, width }, _, k) => {
      for (let column = x; column < x + width; column++)
        this.#require(k, restingRow(this.#map, column, y) === y && this.#put(column, y, tile.SPIKES));
    });
    this.#each('spring', (_box, _, k) => this.#stand(k, tile.SPRING));
    this.#each('checkpoint', (_box, _, k) => this.#stand(k, tile.CHECKPOINT));
    this.#each('enemy', (_box, _, k) => this.#stand(k, tile.ENEMY));
    this.#each('flier', ({ x, y }, _, k) => this.#require(k, this.#put(x, y, tile.ENEMY)));
    this.#each('entity', (_box, _, k) => this.#placeEntity(k));
    this.#each('pickup', ({ x, y }, element, k) => {
      const code = codeOf(pickupLook((element as Pickup).ability).symbol);
      if (!this.#put(x, y, code)) this.#stand(k, code);
    });
    this.#each('coin', (box, element, k) => {
      const placed =
        this.#types[k].parts?.(element, box).filter(({ x, y }) => this.#put(x, y, tile.COIN)) ?? [];
      this.#require(k, placed.length > 0);
    });
  }

  #each(group: string, paint: (box: Rect, element: Element, k: number) => void): void {
    for (const k of this.#members.get(group) ?? []) paint(this.boxes[k], this.#plan.elements[k], k);
  }

  #fill(group: string, code: number): void {
    this.#each(group, (box) => fillRect(this.tiles, box, code));
  }

  #require(k: number, isPlaced: boolean): void {
    if (!isPlaced) this.misplaced.push(k);
  }

  /** Only onto the sky. */
  #put(x: number, y: number, code: number): boolean {
    const { tiles } = this;
    if (!contains(tiles, { x, y }) || tiles.cells[y * tiles.width + x] !== tile.SKY) return false;
    tiles.cells[y * tiles.width + x] = code;
    return true;
  }

  /** Lets an element fall onto whatever lies below it. */
  #stand(k: number, code: number): void {
    const box = this.boxes[k];
    const y = restingRow(this.#map, box.x, box.y + box.height - 1);
    if (y !== null) this.boxes[k] = { ...box, y: y - box.height + 1 };
    this.#require(k, y !== null && this.#put(box.x, y, code));
  }

  /** A key that opens nothing is only a find, and a door that nothing opens is a wall. */
  #lockTile(k: number, role: 'key' | 'door'): number {
    const { own } = this.#types[k];
    const lock = own && LOCKS[lockOf(this.#plan.ownElements ?? [], own)];
    return lock ? codeOf(lock[role].symbol) : role === 'key' ? tile.COIN : tile.BLOCK;
  }

  #placeEntity(k: number): void {
    const role = this.#types[k].role ?? 'scenery';
    const { x, y, width, height } = this.boxes[k];
    const code = role === 'key' || role === 'door' ? this.#lockTile(k, role) : TILE_OF_ROLE[role];
    if (code === undefined) return this.#stand(k, role === 'enemy' ? tile.ENEMY : tile.SKY);
    if (role !== 'hazard' && role !== 'door') return this.#require(k, this.#put(x, y + height - 1, code));
    for (let at = 0; at < width * height; at++)
      this.#require(k, this.#put(x + (at % width), y + Math.floor(at / width), code));
  }
}

export function build(plan: StagePlan): BuiltStage {
  const builder = new Builder(plan);
  builder.layGround();
  builder.buildUp();
  const start = builder.settleEnd(plan.start, tile.START);
  const goal = builder.settleEnd(plan.goal, tile.GOAL);
  builder.populate([start, goal]);
  const { tiles, boxes, misplaced } = builder;
  return { tiles, boxes, start, goal, misplaced, movement: plan.movement };
}
