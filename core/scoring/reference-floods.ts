import type { OwnershipFlood } from '../base/grid/ownership.ts';
import type { Measure } from '../model/genre.ts';

/** What the floods from one set of references found. Each pair is a score and its balance. */
export class FloodResults {
  references = 0;
  ownership: OwnershipFlood | null = null;
  readonly area = new Float64Array(2);
  readonly exploration = new Float64Array(2);
  readonly sight = new Float64Array(2);
}

/** The floods from one set of references, which all measures over that set share. */
export class ReferenceFloods {
  /** By character code: 1 for a reference. */
  readonly table: Uint8Array;
  readonly needs: Record<Measure['kind'], boolean> = {
    safety: false,
    area: false,
    exploration: false,
    sight: false,
  };
  /** Of the kept map, if `isKept`, and of the loaded one where it differs. */
  kept = new FloodResults();
  trial = new FloodResults();
  isKept = false;
  /** Whichever of the two holds for the loaded map, once that is known. */
  current: FloodResults | null = null;
  /** For the trial: the slots of the references, a number for each, and which is next to have a flood of its own. */
  slots = new Int32Array(16);
  shares = new Float64Array(16);
  next = 0;
  /** Whether a half turn swaps the references in pairs and keeps the ways, so that one flood serves each pair. */
  isPaired = false;

  constructor(table: Uint8Array) {
    this.table = table;
  }

  /** Begins a trial with the first `count` of these references. */
  begin(slots: Int32Array, count: number): void {
    if (count > this.slots.length) {
      this.slots = new Int32Array(2 * count);
      this.shares = new Float64Array(2 * count);
    }
    for (let i = 0; i < count; i++) this.slots[i] = slots[i];
    this.trial.references = count;
  }

  /** Whether each reference has another, whose slot adds up with its own to `sum`. */
  pairsUp(sum: number): boolean {
    const count = this.trial.references;
    for (let i = 0; i < count; i++) if (this.slots[i] + this.slots[count - 1 - i] !== sum) return false;
    return count % 2 === 0;
  }

  /** Whether the trial waits for a flood from this slot. Slots must be asked about in reading order. */
  awaits(slot: number): boolean {
    return (
      this.current === null &&
      this.next < this.trial.references / (this.isPaired ? 2 : 1) &&
      this.slots[this.next] === slot
    );
  }
}
