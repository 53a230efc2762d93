import { moved, type FloorPlan } from '../../../../base/building/floor-plan.ts';
import { furnishRoom } from '../../../../base/building/interiors.ts';
import { INTERIORS, type InteriorName, type Motifs } from '../../../../base/building/motifs.ts';
import { neighboursOf, pointOf, WALL } from '../../../../base/grid/grid.ts';
import { labelRegions } from '../../../../base/grid/shapes.ts';
import type { Random } from '../../../../base/random.ts';
import type { Excavation, Space } from './excavation.ts';
import { planOf } from './lining.ts';

/** In tiles. A small room is left clear, or gets no more than piers. A large one takes any cover before none. */
const LEAST_TILES = { piers: 80, walls: 170, anyCover: 260 };
/** Fewer piers than this are a token, and two of them look like eyes. A lone block makes one more ring of a room. */
const LEAST_SOLIDS: Partial<Record<InteriorName, number>> = { piers: 5, islands: 2 };

/** The motifs to try in turn: the map's own, then any inner walls, and then a close colonnade. */
function triesFor(motifs: Motifs, isSmall: boolean): Motifs[] {
  const only = (test: (name: InteriorName) => boolean): number[] =>
    INTERIORS.map((name) => Number(test(name)));
  const pier = { ...motifs.pier, width: Math.min(2, motifs.pier.width), height: 1, gap: 2 };
  const colonnade = { ...motifs, pier, interiors: only((name) => name === 'piers') };
  if (isSmall) return [colonnade];
  return [
    motifs,
    motifs,
    { ...motifs, interiors: only((name) => !['piers', 'core', 'shell'].includes(name)) },
    colonnade,
    { ...colonnade, pier: { ...pier, width: 2, height: 2 } },
  ];
}

/** Piers, inner walls or islands, in the manner of the map and clear of the room's doors. */
export function furnish(map: Excavation, space: Space, random: Random): void {
  const { manner } = space.look;
  const isFormal = space.order === 'formal';
  const isSmall = space.tiles.length < LEAST_TILES.walls;
  if (isSmall && (!isFormal || space.tiles.length < LEAST_TILES.piers)) return;
  const { plan: bare, middle } = planOf(map, space);
  const doors = space.tiles
    .filter((index) => neighboursOf(map, index).some((next) => (map.spaceAt(next) ?? space) !== space))
    .map((index) => moved(pointOf(map, index), middle, -1));
  let plan: FloorPlan | undefined;
  for (const motifs of triesFor(manner.motifs, isSmall)) {
    const tried = bare.copy();
    const interior = furnishRoom(tried, { ...manner, barest: 0, motifs }, doors, random, isFormal);
    const { length: solids } = labelRegions(tried, (index) => tried.cells[index] !== bare.cells[index]).sizes;
    const isGood = solids >= (LEAST_SOLIDS[interior] ?? 1);
    if (isGood || (!plan && solids > (space.tiles.length < LEAST_TILES.anyCover ? 2 : 0))) plan = tried;
    if (isGood) break;
  }
  if (!plan) return;
  space.name = plan.name;
  for (const index of space.tiles) {
    const { x, y } = moved(pointOf(map, index), middle, -1);
    if (!plan.isFloor(x, y) && !map.frozen[index]) map.cells[index] = WALL;
  }
}
