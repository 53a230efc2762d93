import { UnmetError } from '../../../base/errors.ts';
import { findCells, FLOOR, neighboursOf, WALL, type Size } from '../../../base/grid/grid.ts';
import { Random } from '../../../base/random.ts';
import type { SearchContext } from '../../../base/search/problem.ts';
import { counted, listed } from '../../../base/words.ts';
import { MAX_SEGMENT_SIDE } from '../dungeon.ts';
import { SegmentEvaluator } from './evaluator.ts';
import { EXIT, MONSTER, TREASURE, type SegmentFrame, type SegmentSlot } from './frame.ts';

const FREE_TRIES = 200;
const SPLIT_VAULT_CHANCE = 0.5;
const TIGHT_VAULT_CHANCE = 0.7;
/** The last resort lays out this many tiles in all before a slot is called too small. */
const LAST_RESORT_TILES = 400_000;

/** Inner tiles that touch no connection, mostly in one lump. Null if there are too few. */
function chooseVault(frame: SegmentFrame, tiles: number, random: Random): number[] | null {
  const besideGates = frame.gates.flatMap((gate) => neighboursOf(frame, gate));
  const free = new Set(findCells(frame.border, (border, index) => !border && !besideGates.includes(index)));
  const vault: number[] = [];
  let beside: number[] = [];
  while (vault.length < tiles) {
    if (free.size === 0) return null;
    beside = beside.filter((index) => free.has(index));
    const index = random.pick(
      beside.length > 0 && !random.chance(SPLIT_VAULT_CHANCE / tiles) ? beside : [...free],
    );
    free.delete(index);
    vault.push(index);
    beside.push(...neighboursOf(frame, index));
  }
  return vault;
}

/** An open segment whose prizes are walled in, with monsters in the gaps. It may or may not be feasible. */
function scatter(
  frame: SegmentFrame,
  monsters: number,
  prizes: readonly number[],
  random: Random,
): Uint8Array | null {
  const cells = frame.cells.slice();
  const freeTiles = (tiles: number[]): number[] =>
    random.shuffle(tiles.filter((index) => cells[index] === FLOOR && !frame.frozen[index]));
  const waiting = new Array<number>(monsters).fill(MONSTER);
  if (monsters === 0 || prizes.length === 0) waiting.push(...prizes);
  else {
    const vault = chooseVault(
      frame,
      prizes.length + (random.chance(TIGHT_VAULT_CHANCE) ? 0 : random.between(1, 3)),
      random,
    );
    if (!vault) return null;
    const around = new Set(vault.flatMap((index) => neighboursOf(frame, index)));
    const ring = freeTiles([...around].filter((index) => !vault.includes(index)));
    const doors = random.between(1, monsters);
    ring.forEach((index, k) => (cells[index] = (k < doors && waiting.pop()) || WALL));
    prizes.forEach((code, k) => (cells[vault[k]] = code));
  }
  const floor = freeTiles([...cells.keys()]);
  if (floor.length < waiting.length) return null;
  waiting.forEach((code, k) => (cells[floor[k]] = code));
  return cells;
}

export function prizesOf(exits: number, treasures: number): number[] {
  return [...new Array<number>(exits).fill(EXIT), ...new Array<number>(treasures).fill(TREASURE)];
}

function tryScattering(
  evaluator: SegmentEvaluator,
  tries: number,
  sparing: boolean,
  context: SearchContext,
): Uint8Array | null {
  const { random, checkpoint } = context;
  const { monsters, treasures, exits } = evaluator.slot.type;
  for (let attempt = 0; attempt < tries; attempt++) {
    checkpoint();
    const prizes = prizesOf(exits, sparing ? treasures[0] : random.between(...treasures));
    const cells = scatter(evaluator.frame, random.between(...monsters), prizes, random);
    if (cells && evaluator.distance(cells) === 0) return cells;
  }
  return null;
}

/** Its seed is fixed, so whether a slot is too small never depends on the designer's. */
function lastResort(evaluator: SegmentEvaluator, checkpoint: () => void): Uint8Array | null {
  const { monsters, treasures, exits } = evaluator.slot.type;
  const { frozen } = evaluator.frame;
  if (monsters[0] + treasures[0] + exits > findCells(frozen, (isFrozen) => !isFrozen).length) return null;
  const tries = Math.ceil(LAST_RESORT_TILES / frozen.length);
  return tryScattering(evaluator, tries, true, { random: new Random(0), checkpoint });
}

/** A feasible map to start a search from. */
export function feasibleStart(evaluator: SegmentEvaluator, context: SearchContext): Uint8Array {
  const cells =
    tryScattering(evaluator, FREE_TRIES, false, context) ?? lastResort(evaluator, context.checkpoint);
  if (cells) return cells;
  throw tooSmall(evaluator.slot, [evaluator.slot], context.checkpoint);
}

export function fits(slot: SegmentSlot, checkpoint: () => void): boolean {
  return lastResort(new SegmentEvaluator(slot), checkpoint) !== null;
}

/** The next size that holds all of the slots, growing the shorter side first. */
function sizeThatFits(slots: readonly SegmentSlot[], checkpoint: () => void): Size | null {
  for (let { size } = slots[0]; Math.min(size.width, size.height) < MAX_SEGMENT_SIDE;) {
    const shorter = Math.min(size.width, size.height) + 1;
    size = { width: Math.max(size.width, shorter), height: Math.max(size.height, shorter) };
    if (slots.every((slot) => fits({ ...slot, size }, checkpoint))) return size;
  }
  return null;
}

function tooSmall(
  { size, type, connections }: SegmentSlot,
  all: readonly SegmentSlot[],
  checkpoint: () => void,
): UnmetError {
  const needs = [
    [type.monsters[0], 'monster'],
    [type.treasures[0], 'treasure'],
    [type.exits, 'exit'],
    [connections.length, 'connection'],
  ] as const;
  const enough = sizeThatFits(all, checkpoint);
  return new UnmetError(
    `A ${size.width} × ${size.height} segment is too small for the type "${type.name}" with its ` +
      `${listed(needs.filter(([count]) => count > 0).map(([count, name]) => counted(count, name)))}. ` +
      (enough ? `${enough.width} × ${enough.height} would do.` : 'No size would do, so lower its counts.'),
  );
}

/** Throws if any slot is too small, and names a size that would do for all of them. */
export function expectRoom(slots: readonly SegmentSlot[], checkpoint: () => void): void {
  const distinct = [
    ...new Map(slots.map((slot) => [`${slot.type.symbol}${slot.connections}`, slot])).values(),
  ];
  const tight = distinct.find((slot) => !fits(slot, checkpoint));
  if (tight) throw tooSmall(tight, distinct, checkpoint);
}
