import type { SearchContext } from '../../../../base/search/problem.ts';
import { neighboursOf, type RoomGraph } from '../room-graph.ts';
import type { Placement, Port } from '../template.ts';
import type { GuideSettings } from '../tuning.ts';
import { earlierDrawing, firstDrawing } from './drawing.ts';
import { facesOf, roomsOnLoops } from './faces.ts';
import { spread } from './spread.ts';

/** What it costs to lie one room from the aim, in corridor pieces. It grows with the square. */
const PULL = { loop: 20, branch: 8, deadEnd: 2 };

const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value) / values.length;

/** The middle of a placed room. */
export const middleOfPlace = ({ x, z, footprint }: Placement): Pick<Port, 'x' | 'z'> => ({
  x: x + footprint.width / 2,
  z: z + footprint.depth / 2,
});

/** A new drawing would not meet several pinned rooms, so it starts from the level in which they were pinned. */
export interface Pins {
  readonly slots: ReadonlySet<number>;
  /** By slot: where the middle of its room lay, if it had one. */
  readonly middles: readonly (Pick<Port, 'x' | 'z'> | undefined)[];
}

/** For a room, given where the first room lies: what it costs that its middle lies at a point of the level. */
export type Guide = (
  slot: number,
  first: readonly [slot: number, placement: Placement],
) => (point: Pick<Port, 'x' | 'z'>) => number;

/**
 * Rooms are placed one by one, which cannot foresee which side of a loop a branch must take, or how much space to
 * leave. A drawing of the whole graph can.
 */
export function guideFor(
  graph: RoomGraph,
  { scale, isLoose }: GuideSettings,
  { random, checkpoint }: SearchContext,
  pins?: Pins,
): Guide | undefined {
  const neighbours = graph.slots.map((_, slot) => neighboursOf(graph, slot));
  const faces = facesOf(neighbours, random);
  if (!faces) return undefined;
  const [widths, depths] = (['width', 'depth'] as const).map((side) =>
    graph.slots.map(({ options }) => mean(options.map(({ template }) => template.first()[side]))),
  );
  const width = mean(widths);
  const depth = mean(depths);
  const places = pins?.middles.map(
    (middle) => middle && { x: middle.x / width / scale, z: middle.z / depth / scale },
  );
  const drawing = places ? earlierDrawing(neighbours, places, random) : firstDrawing(neighbours, faces);
  const sizes = widths.map((own, slot) => (own / width + depths[slot] / depth) / 2);
  const onLoops = roomsOnLoops(faces);
  spread(drawing, { neighbours, sizes, onLoops, isLoose, pinned: pins?.slots }, checkpoint);
  return (slot, [first, placement]) => {
    const origin = middleOfPlace(placement);
    const aimX = origin.x / width + scale * (drawing.x[slot] - drawing.x[first]);
    const aimZ = origin.z / depth + scale * (drawing.z[slot] - drawing.z[first]);
    const pull = onLoops.has(slot) ? PULL.loop : neighbours[slot].length > 1 ? PULL.branch : PULL.deadEnd;
    return ({ x, z }) => pull * ((x / width - aimX) ** 2 + (z / depth - aimZ) ** 2);
  };
}
