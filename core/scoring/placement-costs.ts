import { codeOf, FLOOR, WALL } from '../base/grid/grid.ts';
import type { Genre } from '../model/genre.ts';
import { tableOf, type LoadedMap } from './loaded-map.ts';
import { homeSymbolsOf } from './missing-tiles.ts';

/** These are in the units of `roughness`, in which a lone wall tile costs about 3. */
const SIDE_BY_SIDE = 2.25;
const NEAR = 0.75;
const CLUMPED = 4;
const CORNERED = 0.5;
const MID_AIR = 8;
const IDLE_DOOR = 12;
const OPEN_GOAL = 12;
/** Tiles of one kind clump when they are nearer than this share of their spacing on an even lattice. */
const EVEN_SHARE = 0.9;
const MOST_SPACING = 12;

/** Judges how carelessly the special tiles of the loaded map are placed. */
export class PlacementCosts {
  readonly #map: LoadedMap;
  readonly #genre: Genre;
  readonly #placed: Uint8Array;
  readonly #standing: Uint8Array;
  readonly #homes: Uint8Array;

  constructor(genre: Genre, map: LoadedMap) {
    this.#map = map;
    this.#genre = genre;
    const symbols = (wanted: (tile: Genre['tiles'][number]) => boolean): Uint8Array =>
      tableOf(genre.tiles.filter(wanted).map(({ symbol }) => symbol));
    this.#placed = symbols((tile) => tile.mustConnect && tile.passage !== 'solid');
    this.#homes = tableOf(homeSymbolsOf(genre));
    this.#standing = symbols((tile) => tile.stands && genre.jump > 0);
  }

  /** What no designer means: tiles in mid-air, doors that one can walk round, and a goal behind no door. */
  oddness(): number {
    const { codes, specialSlots, specials, terrain, movement } = this.#map;
    let cost = 0;
    for (let i = 0; movement.jump > 0 && i < specials; i++) {
      const below = specialSlots[i] + terrain.stride;
      const held =
        below <= (terrain.height + 1) * terrain.stride &&
        codes[below] !== FLOOR &&
        !this.#placed[codes[below]];
      if (this.#standing[codes[specialSlots[i]]] && !held) cost += MID_AIR;
    }
    return movement.keys.length > 0 ? cost + this.#idleDoors() : cost;
  }

  /** Special tiles that huddle together, or against the walls of open ground. */
  crowding(): number {
    const { codes, specialSlots, specials, counts, passable } = this.#map;
    const { stride } = this.#map.terrain;
    const { solid, jump } = this.#map.movement;
    const cornered = jump > 0 ? 0 : this.#genre.style === 'rooms' ? CORNERED / 4 : CORNERED;
    let cost = 0;
    for (let i = 0; i < specials; i++) {
      const slot = specialSlots[i];
      const code = codes[slot];
      if (!this.#placed[code]) continue;
      const walls =
        solid[codes[slot - 1]] +
        solid[codes[slot + 1]] +
        solid[codes[slot - stride]] +
        solid[codes[slot + stride]];
      cost += cornered * walls;
      const spacing = Math.min(MOST_SPACING, EVEN_SHARE * Math.sqrt(passable / counts[code]));
      const x = (slot - 1) % stride;
      const beyond = slot + Math.max(3, spacing) * stride;
      for (let j = i + 1; j < specials && specialSlots[j] < beyond; j++) {
        const other = specialSlots[j];
        const across = ((other - 1) % stride) - x;
        const gap = Math.abs(across) + (other - slot - across) / stride;
        if (gap <= 2 && this.#placed[codes[other]]) cost += gap === 1 ? SIDE_BY_SIDE : NEAR;
        if (gap < spacing && codes[other] === code) cost += CLUMPED * (1 - gap / spacing);
      }
    }
    return cost;
  }

  /** The fewest steps, walls aside, from a start or base to any tile that is placed round it. */
  homeGap(): number {
    const { codes, specialSlots, specials, terrain } = this.#map;
    const { stride } = terrain;
    let least = Infinity;
    for (let i = 0; i < specials; i++)
      for (let j = 0; this.#homes[codes[specialSlots[i]]] && j < specials; j++) {
        if (i === j || !this.#placed[codes[specialSlots[j]]]) continue;
        const from = specialSlots[i] - 1;
        const to = specialSlots[j] - 1;
        const down = Math.abs(Math.floor(from / stride) - Math.floor(to / stride));
        least = Math.min(least, down + Math.abs((from % stride) - (to % stride)));
      }
    return least;
  }

  /** Floods with every door shut, and opens them again. */
  #idleDoors(): number {
    const map = this.#map;
    const { codes, specialSlots, specials, terrain, undirected } = map;
    const { needs } = map.movement;
    const setDoors = (open: boolean): void => {
      for (let i = 0; i < specials; i++)
        if (needs[codes[specialSlots[i]]]) terrain.setOpen(specialSlots[i], open);
    };
    let cost = 0;
    let doors = 0;
    setDoors(false);
    for (let i = 0; i < specials; i++) {
      const slot = specialSlots[i];
      if (!needs[codes[slot]]) continue;
      doors++;
      const step = codes[slot - 1] === WALL && codes[slot + 1] === WALL ? terrain.stride : 1;
      const aside = step === 1 ? terrain.stride : 1;
      const framed = codes[slot - aside] === WALL && codes[slot + aside] === WALL;
      const through = framed && codes[slot - step] === FLOOR && codes[slot + step] === FLOOR;
      if (through) undirected.run(slot - step);
      if (!through) cost += IDLE_DOOR;
      else if (undirected.distance[slot + step] >= 0) cost += IDLE_DOOR / 2;
    }
    const start = codes.indexOf(codeOf(this.#genre.start));
    const goal = codes.indexOf(codeOf(this.#genre.goal));
    if (doors > 0 && start >= 0 && goal >= 0) {
      undirected.run(start);
      if (undirected.distance[goal] >= 0) cost += OPEN_GOAL;
    }
    setDoors(true);
    return cost;
  }
}
