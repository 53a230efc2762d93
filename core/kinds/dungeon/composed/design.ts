import { bestBy } from '../../../base/best.ts';
import { cavern, tunnel } from '../../../base/building/caves.ts';
import { chamber, suite } from '../../../base/building/chambers.ts';
import { corridor } from '../../../base/building/corridors.ts';
import { digEntry, entryFlaw } from '../../../base/building/entries.ts';
import { FloorPlan, keepLargest, type Brief, type RoomKind } from '../../../base/building/floor-plan.ts';
import { hall, rotunda } from '../../../base/building/halls.ts';
import { catacombs, labyrinth, quarters } from '../../../base/building/quarters.ts';
import { yard } from '../../../base/building/yards.ts';
import { connect } from '../../../base/grid/connect.ts';
import { CLOCKWISE_STEPS } from '../../../base/grid/directions.ts';
import { FLOOR } from '../../../base/grid/grid.ts';
import { hasHookedCross } from '../../../base/grid/hooked-cross.ts';
import type { Random } from '../../../base/random.ts';
import type { CarvedStyle } from '../style-names.ts';

export type RoomUse = 'corridor' | 'formal' | 'lopsided' | 'parted';

/** In tiles: the shorter side of a large plot, the longer side of a long one, and the shorter side of any that is parted. */
const LEAST = { large: 12, long: 12, parted: 7 };
/** A room takes the kind whose turn it is. */
const KINDS = {
  large: {
    formal: [hall, rotunda, hall, rotunda, hall],
    lopsided: [yard],
    parted: [catacombs, quarters, catacombs],
  },
  long: {
    formal: [suite, chamber, chamber, chamber, suite],
    lopsided: [yard],
    parted: [quarters],
  },
  small: { formal: [chamber], lopsided: [yard], parted: [yard] },
};
const TRIES = 14;
/** A design whose gates have no more flaws than this each is taken at once. */
const GOOD_ENOUGH = 0.9;
const FLAW = { lostTile: 0.5, hookedCross: 1_000 };

export function kindFor({ width, height, turn }: Brief, style: CarvedStyle, use: RoomUse): RoomKind {
  if (style === 'maze') return labyrinth;
  if (style === 'caves') return use === 'corridor' ? tunnel : cavern;
  if (use === 'corridor') return corridor;
  const shorter = Math.min(width, height);
  const size =
    shorter >= LEAST.large ? 'large' : shorter >= LEAST.parted && width >= LEAST.long ? 'long' : 'small';
  const kinds = KINDS[size][use];
  return kinds[turn % kinds.length];
}

/** Fills single tiles that slants and curves have left in the walls. */
function fillNicks(plan: FloorPlan, { entries }: Brief): void {
  const isNick = (x: number, y: number): boolean =>
    CLOCKWISE_STEPS.filter((step) => plan.isFloor(x + step.x, y + step.y)).length === 1 &&
    entries.every((entry) => Math.abs(entry.x - x) + Math.abs(entry.y - y) > entry.width / 2);
  const nicks = new FloorPlan(plan, '').dig((x, y) => plan.isFloor(x, y) && isNick(x, y));
  plan.wall((x, y) => nicks.isFloor(x, y));
}

/** Designs a room several times over, takes the design that suits its gates, and joins it to them. */
export function buildRoom(kind: RoomKind, brief: Brief, random: Random): FloorPlan {
  const designs: { plan: FloorPlan; flaw: number }[] = [];
  const isSettled = (): boolean =>
    designs.some(({ flaw }) => kind.order === 'corridor' || flaw <= GOOD_ENOUGH * brief.entries.length);
  while (designs.length < TRIES && !isSettled()) {
    // A round room cannot take gates that lie far off its axes.
    const plan = (kind === rotunda && designs.length >= TRIES / 2 ? hall : kind).build(brief, random);
    const flaw =
      FLAW.lostTile * keepLargest(plan) +
      FLAW.hookedCross * Number((kind === labyrinth || kind === catacombs) && hasHookedCross(plan)) +
      brief.entries.reduce((sum, entry) => sum + entryFlaw(plan, entry), 0);
    designs.push({ plan, flaw });
  }
  const { plan } = bestBy(designs, ({ flaw }) => -flaw) ?? designs[0];
  if (!plan.cells.includes(FLOOR)) plan.dig(() => true);
  for (const entry of brief.entries) digEntry(plan, entry);
  if (kind !== labyrinth) fillNicks(plan, brief);
  connect(plan, new Uint8Array(plan.cells.length), () => true);
  return plan;
}
