import { bestBy } from '../../../base/best.ts';
import { cavern, tunnel } from '../../../base/building/caves.ts';
import { chamber, gallery, suite } from '../../../base/building/chambers.ts';
import { corridor } from '../../../base/building/corridors.ts';
import { digEntry, entryFlaw } from '../../../base/building/entries.ts';
import { keepLargest, type Brief, type FloorPlan, type RoomKind } from '../../../base/building/floor-plan.ts';
import { court, hall, rotunda } from '../../../base/building/halls.ts';
import { catacombs, labyrinth, quarters } from '../../../base/building/quarters.ts';
import { connect } from '../../../base/grid/connect.ts';
import { FLOOR } from '../../../base/grid/grid.ts';
import { hasHookedCross } from '../../../base/grid/hooked-cross.ts';
import type { Random } from '../../../base/random.ts';
import type { CarvedStyle } from '../style-names.ts';

/** What a room is for. A stately one lies on the axis or holds a great fight, and so needs open floor. */
export type RoomUse = 'corridor' | 'stately' | 'plain';

/** In tiles: the shorter side of a large plot, and the longer side of a long one. */
const LEAST = { large: 12, long: 12, parted: 7 };
const KINDS = {
  large: {
    stately: [hall, rotunda, hall, rotunda, hall],
    plain: [court, quarters, hall, catacombs, hall, rotunda, quarters],
  },
  long: {
    stately: [suite, chamber, suite, gallery, chamber],
    plain: [suite, quarters, chamber, suite, gallery, chamber, quarters],
  },
};
const TRIES = 14;
/** A design whose gates have no more flaws than this each is taken at once. */
const GOOD_ENOUGH = 0.9;
const FLAW = { lostTile: 0.5, hookedCross: 1_000 };

export function kindFor({ width, height, manner, turn }: Brief, style: CarvedStyle, use: RoomUse): RoomKind {
  if (style === 'maze') return labyrinth;
  if (style === 'caves') return use === 'corridor' ? tunnel : cavern;
  if (use === 'corridor') return corridor;
  const shorter = Math.min(width, height);
  if (shorter < LEAST.parted || (shorter < LEAST.large && width < LEAST.long)) return chamber;
  const needsOpenFloor =
    use === 'stately' || style === 'halls' || manner.leastWidth * manner.leastThickness > 1;
  const kinds = KINDS[shorter >= LEAST.large ? 'large' : 'long'][needsOpenFloor ? 'stately' : 'plain'];
  return kinds[turn % kinds.length];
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
  connect(plan, new Uint8Array(plan.cells.length), () => true);
  return plan;
}
