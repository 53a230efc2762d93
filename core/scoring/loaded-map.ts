import { BitFlood } from '../base/grid/bit-flood.ts';
import { BLOCKED, DistanceFlood, Terrain, UNREACHED } from '../base/grid/floods.ts';
import { codeOf, FLOOR, listDifferences, WALL, type Size } from '../base/grid/grid.ts';
import type { Genre } from '../model/genre.ts';
import { movesAsBody } from '../model/side-view-genre.ts';
import { DirectedFlood } from '../play/directed-flood.ts';
import { movementOf, type Movement } from '../play/movement.ts';
import { LedgeGraph } from '../play/side/graph.ts';
import { missedFrom } from '../play/side/survey.ts';
import { GUARDED, sideMapOf } from '../play/side/terrain.ts';
import { EditLog, FEW_CHANGES } from './edit-log.ts';

/** On a large map, following the changes one by one is quicker up to this share of its tiles. */
const FOLLOWED_SHARE = 0.04;

/** By character code: 1 for each of these symbols. */
export function tableOf(symbols: Iterable<string>): Uint8Array {
  const table = new Uint8Array(128);
  for (const symbol of symbols) if (codeOf(symbol) < table.length) table[codeOf(symbol)] = 1;
  return table;
}

/**
 * One map of a genre, ready to be flooded. Loading the next map costs only its differences, and tells how it differs
 * from the one that was last kept.
 */
export class LoadedMap {
  readonly terrain: Terrain;
  readonly movement: Movement;
  /** Follows the genre's movement. */
  readonly distances: DistanceFlood;
  /** Ignores doors, one-way tiles and gravity. */
  readonly undirected: DistanceFlood;
  /** By slot: the tile there. */
  readonly codes: Uint8Array;
  /** By character code: how many such tiles the map holds. */
  readonly counts = new Int32Array(128);
  /** The first `specials` hold the slots of the special tiles, in reading order. */
  readonly specialSlots: Int32Array;
  specials = 0;
  passable = 0;

  protected readonly chosen: Int32Array;
  readonly #genre: Genre;
  readonly #mustConnect: Uint8Array;
  readonly #starts: Uint8Array;
  /** By character code: equal for tiles that are the same to walk through. */
  readonly #footing: Uint8Array;
  readonly #bits: BitFlood;
  readonly #cells: Uint8Array;
  readonly #changed: Int32Array;
  readonly #edits: EditLog;
  /** Whether the ways may differ from those of the kept map. */
  #waysChanged = true;
  #joined = -1;
  #keptWhole = false;

  constructor(genre: Genre, size: Size) {
    const area = size.width * size.height;
    const movement = (this.movement = movementOf(genre));
    this.#genre = genre;
    this.terrain = new Terrain(size);
    this.codes = new Uint8Array(this.terrain.blank.length).fill(WALL);
    this.#edits = new EditLog(this.codes);
    this.undirected = new DistanceFlood(this.terrain);
    this.distances = movement.directed
      ? new DirectedFlood(this.terrain, movement, this.codes)
      : this.undirected;
    this.specialSlots = new Int32Array(area);
    this.chosen = new Int32Array(area);
    this.#cells = new Uint8Array(area).fill(WALL);
    this.#changed = new Int32Array(Math.max(FEW_CHANGES, Math.floor(FOLLOWED_SHARE * area)) + 1);
    this.counts[WALL] = area;
    this.#bits = new BitFlood(size);
    const wanted = genre.tiles.filter((tile) => tile.mustConnect && tile.passage !== 'solid');
    this.#mustConnect = tableOf(wanted.map(({ symbol }) => symbol)).map(
      (is, code) => is & ~movement.deadly[code],
    );
    this.#starts = tableOf(genre.start).map((is, code) => is & ~movement.solid[code]);
    this.#footing = movement.solid.map((solid, code) =>
      solid ||
      movement.holds[code] ||
      movement.deadly[code] ||
      movement.gives[code] ||
      movement.needs[code] ||
      movement.forbids[code] >= 0
        ? code
        : 0,
    );
  }

  load(cells: Uint8Array): void {
    const changed = this.#changed;
    const changes = listDifferences(cells, this.#cells, changed);
    if (changes === changed.length) this.#loadAfresh(cells);
    else for (let i = 0; i < changes; i++) this.#change(changed[i], cells[changed[i]]);
    this.#waysChanged = this.#edits.touches(this.#footing);
    this.#joined = this.#keptWhole && !this.#waysChanged ? this.passable : -1;
  }

  /** Makes this the map that later ones are compared with. */
  keep(): void {
    this.#keptWhole = this.#joined === this.passable;
    this.#edits.clear();
    this.#waysChanged = false;
  }

  /** How many tiles no wall parts from the first that must connect. It is `passable` if no floor is sealed off. */
  joined(): number {
    if (this.#joined >= 0) return this.#joined;
    const anchor = this.anchor();
    return (this.#joined = anchor < 0 ? 0 : this.#floodBits(anchor));
  }

  /** The slot of the first tile that must connect, or else of the first passable one, or -1. */
  anchor(): number {
    for (let i = 0; i < this.specials; i++)
      if (this.#mustConnect[this.codes[this.specialSlots[i]]]) return this.specialSlots[i];
    return this.codes.findIndex((code) => !this.movement.solid[code]);
  }

  /** Whether all tiles that must connect do. */
  connected(): boolean {
    return this.disconnection() === 0;
  }

  /** The share of pairs of tiles that must connect, and have no way between them: 0 when the map is playable. */
  disconnection(): number {
    if (this.movement.directed) return this.#directedDisconnection();
    if (this.#joined === this.passable) return 0;
    const { stride } = this.terrain;
    const wanted = this.choose(this.#mustConnect);
    const apart = this.chosen;
    let joinedPairs = 0;
    for (let left = wanted; left > 0;) {
      this.#floodBits(apart[0]);
      const before = left;
      left = 0;
      for (let i = 0; i < before; i++)
        if (!this.#bits.has((apart[i] % stride) - 1, Math.floor(apart[i] / stride) - 1))
          apart[left++] = apart[i];
      joinedPairs += (before - left) * (before - left - 1);
    }
    return wanted < 2 ? 0 : 1 - joinedPairs / (wanted * (wanted - 1));
  }

  /** The slots from which everything must be reached in a directed genre: the starts, or else all that must connect. */
  sources(): number[] {
    return Array.from(this.chosen.subarray(0, this.choose(this.#starts) || this.choose(this.#mustConnect)));
  }

  /** Runs `distances` from a slot for a player who holds every key. */
  floodWithKeys(slot: number): void {
    const { distances } = this;
    if (!(distances instanceof DirectedFlood)) return distances.run(slot);
    const { held } = distances;
    distances.held = (1 << this.movement.keys.length) - 1;
    distances.run(slot);
    distances.held = held;
  }

  /** The slots of the tiles with any of these symbols, in reading order. */
  slotsOf(symbols: string): number[] {
    return Array.from(this.chosen.subarray(0, this.choose(tableOf(symbols))));
  }

  /** Lists in `chosen` the slots of the special tiles in a table, and returns their number. */
  protected choose(table: Uint8Array): number {
    const { codes, specialSlots, chosen } = this;
    let count = 0;
    for (let i = 0; i < this.specials; i++)
      if (table[codes[specialSlots[i]]]) chosen[count++] = specialSlots[i];
    return count;
  }

  /** Whether the ways, or any tile in a table, may differ from the kept map. */
  protected differsIn(table: Uint8Array): boolean {
    return this.#waysChanged || this.#edits.touches(table);
  }

  /** For a side view with a moving body: from each source, the cell indices of what must connect and cannot be reached. */
  missedByBody(): number[][] | null {
    if (!movesAsBody(this.#genre, (code) => this.counts[code] > 0)) return null;
    const { terrain, undirected } = this;
    const map = sideMapOf(this.#genre, { width: terrain.width, height: terrain.height, cells: this.#cells });
    const graph = new LedgeGraph(map);
    const wanted = Array.from(this.chosen.subarray(0, this.choose(this.#mustConnect)), (slot) =>
      terrain.indexOf(slot),
    );
    const isEnemy = (at: number): boolean => (map.legend.bits[this.#cells[at]] & GUARDED) !== 0;
    // A body keeps clear of enemies, so for them it is enough not to be walled in.
    const enemies = wanted.filter(isEnemy);
    const others = wanted.filter((at) => !isEnemy(at));
    return this.sources().map((source) => {
      if (isEnemy(terrain.indexOf(source))) return [];
      if (enemies.length > 0) undirected.run(source);
      const walledIn = enemies.filter((at) => undirected.distance[terrain.slotOf(at)] < 0);
      return [...missedFrom(graph, terrain.indexOf(source), others), ...walledIn];
    });
  }

  #directedDisconnection(): number {
    const missed = this.missedByBody();
    if (missed) return missed.flat().length / Math.max(1, missed.length * this.choose(this.#mustConnect));
    const { distances, codes, specialSlots } = this;
    const sources = this.choose(this.#starts) || this.choose(this.#mustConnect);
    let pairs = 0;
    let apart = 0;
    for (let from = 0; from < sources; from++) {
      distances.run(this.chosen[from]);
      for (let i = 0; i < this.specials; i++) {
        if (!this.#mustConnect[codes[specialSlots[i]]]) continue;
        pairs++;
        if (distances.distance[specialSlots[i]] < 0) apart++;
      }
    }
    return apart / Math.max(1, pairs);
  }

  #floodBits(slot: number): number {
    const { stride } = this.terrain;
    return this.#bits.run((slot % stride) - 1, Math.floor(slot / stride) - 1);
  }

  #loadAfresh(cells: Uint8Array): void {
    const { codes, counts, specialSlots } = this;
    const { width, height, stride, blank } = this.terrain;
    const { solid } = this.movement;
    let passable = 0;
    let specials = 0;
    this.#cells.set(cells);
    counts.fill(0);
    for (let y = 0, index = 0; y < height; y++)
      for (let x = 0, slot = (y + 1) * stride + 1; x < width; x += 32) {
        let word = 0;
        for (let bit = 0, bits = Math.min(32, width - x); bit < bits; bit++, slot++) {
          const code = (codes[slot] = cells[index++]);
          const open = solid[code] ^ 1;
          blank[slot] = BLOCKED + open * (UNREACHED - BLOCKED);
          word |= open << bit;
          passable += open;
          // One test that is seldom true, where two would be guessed wrong at every wall.
          if ((code - FLOOR) * (code - WALL) !== 0) specialSlots[specials++] = slot;
        }
        this.#bits.setWord(x, y, word);
      }
    counts[FLOOR] = passable;
    for (let i = 0; i < specials; i++) {
      counts[codes[specialSlots[i]]]++;
      counts[FLOOR] -= solid[codes[specialSlots[i]]] ^ 1;
    }
    counts[WALL] = cells.length - specials - counts[FLOOR];
    this.passable = passable;
    this.specials = specials;
    this.#edits.giveUp();
  }

  #change(index: number, code: number): void {
    const { terrain } = this;
    const { solid } = this.movement;
    const old = this.#cells[index];
    const y = Math.floor(index / terrain.width);
    const slot = index + y + terrain.stride + 1;
    this.#cells[index] = this.codes[slot] = code;
    this.counts[old]--;
    this.counts[code]++;
    this.passable += solid[old] - solid[code];
    terrain.setOpen(slot, solid[code] === 0);
    this.#bits.setOpen(index - y * terrain.width, y, solid[code] === 0);
    this.#edits.note(slot, old);
    const special = code !== FLOOR && code !== WALL;
    if (special !== (old !== FLOOR && old !== WALL)) this.#toggleSpecial(slot, special);
  }

  #toggleSpecial(slot: number, special: boolean): void {
    const slots = this.specialSlots;
    if (special) {
      let at = this.specials++;
      for (; at > 0 && slots[at - 1] > slot; at--) slots[at] = slots[at - 1];
      slots[at] = slot;
    } else {
      this.specials--;
      for (let at = 0; at < this.specials; at++) if (slots[at] >= slot) slots[at] = slots[at + 1];
    }
  }
}
