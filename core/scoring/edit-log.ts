/** Past this many changed tiles, starting afresh is quicker than following each. */
export const FEW_CHANGES = 48;

/** How a loaded map differs from the one that was last kept, as long as the differences are few. */
export class EditLog {
  /** By slot: the tile that is there now. */
  readonly #codes: Uint8Array;
  /** Pairs of a slot and the tile that the kept map has there. The count is -1 when there are too many. */
  readonly #edits = new Int32Array(2 * FEW_CHANGES);
  #count = -1;

  constructor(codes: Uint8Array) {
    this.#codes = codes;
  }

  /** The loaded map is now the kept one. */
  clear(): void {
    this.#count = 0;
  }

  /** From now until `clear`, anything may differ. */
  giveUp(): void {
    this.#count = -1;
  }

  /** Notes that a slot has changed from the tile `old`. A change that is taken back drops out. */
  note(slot: number, old: number): void {
    const edits = this.#edits;
    for (let i = 0; i < this.#count; i += 2) {
      if (edits[i] !== slot) continue;
      if (edits[i + 1] !== this.#codes[slot]) return;
      edits[i + 1] = edits[--this.#count];
      edits[i] = edits[--this.#count];
      return;
    }
    if (this.#count === edits.length) this.giveUp();
    if (this.#count < 0) return;
    edits[this.#count++] = slot;
    edits[this.#count++] = old;
  }

  /** Whether some tile may have another value than before in a table by character code. */
  touches(table: Uint8Array): boolean {
    const edits = this.#edits;
    for (let i = 0; i < this.#count; i += 2)
      if (table[edits[i + 1]] !== table[this.#codes[edits[i]]]) return true;
    return this.#count < 0;
  }
}
