import { inPolygon, type Polygon } from '../grid/polygons.ts';
import type { Random } from '../random.ts';
import { FloorPlan, type Brief, type RoomKind } from './floor-plan.ts';
import { Hollow } from './hollow.ts';
import { furnishRoom } from './interiors.ts';
import { drumOutline, growOutline } from './outlines.ts';
import { trimWalls } from './trim.ts';

/** In tiles: the shorter side of a hall, and of the floor that niches must leave. */
const LEAST = { hall: 11, trimmed: 3 };

/** The room of an outline that lies round the plot's middle, with an interior, and with niches if it is to be trimmed. */
function finished(
  brief: Brief,
  outline: Polygon,
  { name, isFormal, isTrimmed }: { name: string; isFormal: boolean; isTrimmed: boolean },
  random: Random,
): FloorPlan {
  const { manner, entries } = brief;
  const plan = new FloorPlan(brief, name).dig(inPolygon(outline));
  plan.focus = new Hollow(plan, []).centre;
  if (isTrimmed) trimWalls(plan, manner, (x, y) => plan.holds(x, y), entries, random);
  furnishRoom(plan, manner, entries, random, isFormal);
  return plan;
}

/** A room whose outline is grown in the map's manner. One with niches leaves room for them beside it. */
function grown(isMirrored: boolean, names: readonly [small: string, large: string], ornament = 1): RoomKind {
  return {
    order: isMirrored ? 'formal' : 'loose',
    build(brief, random) {
      const { motifs } = brief.manner;
      const inner = brief.height - 2 * motifs.niche.depth;
      const isTrimmed = inner >= LEAST.trimmed && random.chance(ornament * motifs.ornament);
      const plot = { width: brief.width, height: isTrimmed ? inner : brief.height, isMirrored };
      const outline = growOutline(
        plot,
        isTrimmed ? { ...motifs, winging: motifs.winging / 2 } : motifs,
        random,
      );
      const name = names[Number(Math.min(brief.width, brief.height) >= LEAST.hall)];
      return finished(brief, outline, { name, isFormal: isMirrored, isTrimmed }, random);
    },
  };
}

/** A room that is its own mirror image across the way in. */
export const hall = grown(true, ['Chamber', 'Hall']);
/** A hall that always has a row of niches in each long wall. */
export const gallery = grown(true, ['Gallery', 'Gallery'], Infinity);
/** A lopsided room. */
export const yard = grown(false, ['Chamber', 'Yard'], 0.5);

/** A circle or an octagon. */
export const rotunda: RoomKind = {
  order: 'formal',
  build(brief, random) {
    const isRound = brief.manner.bend === 'round' || random.chance(0.3);
    const side = Math.min(brief.width, brief.height);
    const size = { width: side + ((brief.width - side) % 2), height: side + ((brief.height - side) % 2) };
    const look = { name: isRound ? 'Rotunda' : 'Octagon', isFormal: true, isTrimmed: false };
    return finished(brief, drumOutline(size, isRound ? 24 : 8), look, random);
  },
};
