import { bestBy } from '../../base/best.ts';
import { connect, cutOffTiles } from '../../base/grid/connect.ts';
import { terrainOf } from '../../base/grid/floods.ts';
import {
  codeOf,
  findCells,
  FLOOR,
  fromRows,
  indexOf,
  pointOf,
  toRows,
  WALL,
  type Grid,
} from '../../base/grid/grid.ts';
import { OwnershipFlood } from '../../base/grid/ownership.ts';
import { forEachInRect } from '../../base/grid/shapes.ts';
import { stepsFrom } from '../../base/grid/steps.ts';
import { rulesInForce } from '../../model/design-rules.ts';
import { genreNamed, type Genre } from '../../model/genre.ts';
import { brokenRules, type BrokenRule } from '../../scoring/rules/broken-rules.ts';
import { shapeWalls } from '../../scoring/rules/shape-walls.ts';
import { ruleSentence } from '../../scoring/rules/words.ts';
import { SAFE_ABOVE } from '../../scoring/scorer.ts';
import { entranceOf } from './annotation/annotate.ts';
import { wallsAround } from './carved/carving.ts';
import { isComposed, segmentAt, segmentRect, type Dungeon } from './dungeon.ts';
import { standingLocks, type EntityPlace } from './entities/entities.ts';
import { LOCKED_DUNGEON_GENRE, logicOf } from './entities/logic.ts';
import { slotsOf } from './overview/overview.ts';
import { frameOf } from './segment/frame.ts';

const SHAPING_ROUNDS = 3;

export interface ObeyingOptions {
  /** The rows that `keep` compares with. */
  readonly before?: readonly string[];
  /** Whether held segments may change too. */
  readonly changesHeld?: boolean;
  readonly locks?: readonly EntityPlace[];
  readonly checkpoint?: () => void;
}

/** For the sentences of rules alone. It has a start, so that they speak of the entrance and not of every exit. */
export function wordingGenreOf(dungeon: Dungeon): Genre {
  return { ...(isComposed(dungeon) ? LOCKED_DUNGEON_GENRE : genreNamed('dungeon')), start: 'X' };
}

export function brokenDungeonRules(dungeon: Dungeon): BrokenRule[] {
  const { rules = {}, entrance } = dungeon;
  if (rulesInForce(rules).length === 0) return [];
  const { genre, grid } = logicOf(dungeon);
  if (!entrance) return [];
  return brokenRules(genre, grid, rules, { start: indexOf(grid, entrance) }).map((broken) => ({
    ...broken,
    sentence: ruleSentence(wordingGenreOf(dungeon), rules, broken.rule),
  }));
}

/** By tile: 1 where the overview, a hold, a key or a door dictates what it is. */
export function frozenTiles(
  dungeon: Dungeon,
  map: Grid,
  { changesHeld, locks = standingLocks(dungeon) }: ObeyingOptions,
): Uint8Array {
  const frozen = new Uint8Array(map.cells.length).fill(1);
  slotsOf(dungeon).forEach((slot, segment) => {
    if (!slot || (dungeon.segments[segment].hold !== 'free' && !changesHeld)) return;
    const frame = frameOf(slot);
    const rect = segmentRect(dungeon, segment);
    forEachInRect(
      map,
      rect,
      (index, x, y) => (frozen[index] = frame.frozen[indexOf(frame, { x: x - rect.x, y: y - rect.y })]),
    );
  });
  for (const part of locks) frozen[indexOf(map, part)] = 1;
  return frozen;
}

function restoreKept(map: Grid, before: Grid, symbols: string, frozen: Uint8Array): void {
  const kept = [...symbols].map(codeOf);
  before.cells.forEach((code, index) => {
    if (frozen[index]) return;
    if (kept.includes(code)) map.cells[index] = code;
    else if (kept.includes(map.cells[index])) map.cells[index] = FLOOR;
  });
  connect(map, frozen, () => true);
}

/** By tile and symbol: whether the rules on the start and on contested tiles let such an object stand there. */
function placementTest(dungeon: Dungeon, map: Grid): (index: number, symbol: string) => boolean {
  const { safeStart, contested = '' } = dungeon.rules ?? {};
  const isOpen = (index: number): boolean => map.cells[index] !== WALL;
  const entrance = entranceOf(dungeon, map);
  const near = stepsFrom(map, entrance && safeStart ? [indexOf(map, entrance)] : [], isOpen, safeStart);
  const terrain = terrainOf(map, isOpen);
  const ownership = new OwnershipFlood(terrain);
  const exits = findCells(map.cells, (code) => code === codeOf('X')).map((index) => terrain.slotOf(index));
  if (contested) ownership.run(exits, exits.length);
  const isOwned = (slot: number): boolean =>
    ownership.owner[slot] >= 0 && ownership.safety(slot) > SAFE_ABOVE;
  return (index, symbol) =>
    !(symbol === 'E' && near[index] >= 0) && !(contested.includes(symbol) && isOwned(terrain.slotOf(index)));
}

/** An object that may not stand where it does moves within its segment, to open floor if it can, or else goes. */
function moveObjects(dungeon: Dungeon, map: Grid, frozen: Uint8Array): void {
  const mayStand = placementTest(dungeon, map);
  for (const symbol of [...'ET'].filter((one) => !dungeon.rules?.keep?.includes(one)))
    for (const from of findCells(
      map.cells,
      (code, index) => code === codeOf(symbol) && !frozen[index] && !mayStand(index, symbol),
    )) {
      const origin = pointOf(map, from);
      const free: number[] = [];
      forEachInRect(map, segmentRect(dungeon, segmentAt(dungeon, origin)), (index) => {
        if (map.cells[index] === FLOOR && !frozen[index] && mayStand(index, symbol)) free.push(index);
      });
      const to = bestBy(free, (index) => {
        const { x, y } = pointOf(map, index);
        return -Math.abs(x - origin.x) - Math.abs(y - origin.y) - wallsAround(map, index);
      });
      map.cells[from] = FLOOR;
      if (to !== undefined) map.cells[to] = codeOf(symbol);
    }
}

/** The dungeon changed as little as its design rules ask. What frozen tiles stand in the way of stays broken. */
export function obeyingRules(dungeon: Dungeon, options: ObeyingOptions = {}): Dungeon {
  const { rules = {} } = dungeon;
  if (rulesInForce(rules).length === 0) return dungeon;
  const map = fromRows(dungeon.rows);
  const frozen = frozenTiles(dungeon, map, options);
  if (rules.keep && options.before) restoreKept(map, fromRows(options.before), rules.keep, frozen);
  // A wall that is thickened can shut in a frozen connection, and the way that frees it can be too narrow.
  for (let round = 0; round < SHAPING_ROUNDS && (rules.width ?? 1) * (rules.thickness ?? 1) > 1; round++) {
    shapeWalls(genreNamed('dungeon'), map, rules, {
      frozen,
      checkpoint: options.checkpoint,
      approach: round > 0 ? 'remove' : 'grow',
    });
    if (!cutOffTiles(map).includes(1)) break;
    connect(map, frozen, () => true);
  }
  moveObjects(dungeon, map, frozen);
  if (rules.contested) {
    // Doors change who is nearer to what, so the rule's own check has the last word.
    const { genre, grid } = logicOf({ ...dungeon, rows: toRows(map) }, options.locks);
    for (const index of brokenRules(genre, grid, { contested: rules.contested }).flatMap(
      ({ tiles }) => tiles,
    ))
      if (!frozen[index] && map.cells[index] !== codeOf('X')) map.cells[index] = FLOOR;
  }
  return { ...dungeon, rows: toRows(map) };
}
