import { makeSymmetric, mirrorEightWays, twinLinks } from '../../../../base/grid/symmetry.ts';
import type { Random } from '../../../../base/random.ts';
import { shapeWalls } from '../../../../scoring/rules/shape-walls.ts';
import type { Composer, CompositionRequest } from '../../search/composer.ts';
import { tilesWith } from '../../search/group-moves.ts';
import { hasGates, tilesToPlace } from '../../search/placed-tiles.ts';
import { addCrossings } from './crossings.ts';
import { drawHome, embedHome, type Home } from './homes.ts';
import { archipelago, drawShore, IDEAS, outcrop, ring, type Idea } from './ideas.ts';
import { addFeatures, addIslands } from './infill.ts';
import { Land } from './land.ts';
import { settle } from './resources.ts';
import { fillUnreached, hasFlank, isPassableBy } from './routes.ts';
import { sidesFor } from './sides.ts';
import { surfaceOf } from './surface.ts';

const LEAST_SIDE = 14;
/** A larger map is drawn at this size, and scaled up. */
const LARGEST_LAND = 256;
/** In tiles: the least units with room for a large idea and for islands, and the least stretch of the map's edge for each base. */
const IDEAS_FROM = 10;
const ISLANDS_FROM = 20;
const EDGE_PER_BASE = 14;
/** From this side up, a few tiles more or less decide nothing, so the sides need only be alike. */
const FREEHAND_FROM = 320;
const ATTEMPTS = 6;
const USUAL_WALL_SHARE = 0.28;

/** Homes, then one large idea between them, then smaller features in the gaps, and last the ways across. */
function drawLand(
  land: Land,
  wanted: Idea,
  basesPerSide: number,
  heaviness: number,
  checkpoint: () => void,
): Home[] {
  const { sides, random, pen } = land;
  const wedge = (2 * Math.PI) / (sides.count * basesPerSide);
  const thickest = Math.max(land.cliff, pen.isStraight ? 0 : land.ridge * random.pick([0.5, 1, 1]));
  const borders = Array.from(
    { length: basesPerSide + Number(!sides.isTurned) },
    (_, at) => sides.firstAngle + at * wedge,
  );
  const homes = borders.slice(0, basesPerSide).map((angle) => drawHome(land, angle, wedge, thickest));
  if (random.chance(0.8)) for (const home of homes) embedHome(land, home, thickest);
  checkpoint();
  const isRoomy = land.unit >= ISLANDS_FROM && wedge >= Math.PI / 2;
  const idea = land.unit < IDEAS_FROM ? outcrop : wanted === archipelago && !isRoomy ? ring : wanted;
  idea(land, borders);
  if (idea === archipelago) addIslands(land, checkpoint);
  else {
    if (land.unit >= ISLANDS_FROM && random.chance(0.4 * heaviness)) drawShore(land);
    addFeatures(land, heaviness, thickest, checkpoint);
  }
  land.fillCracks();
  for (const { from, to, width } of homes.flatMap(({ gates }) => gates)) land.cut(from, to, width, true);
  addCrossings(land, homes[0].base.centre, checkpoint);
  land.sweep();
  return homes;
}

function drawOnce(request: CompositionRequest, idea: Idea, random: Random): Uint8Array | null {
  const { genre, rules, width, height, checkpoint } = request;
  const bases = tilesToPlace(request).homes;
  const isCrowded = bases.length * EDGE_PER_BASE > 2 * (width + height);
  if (Math.min(width, height) < LEAST_SIDE || isCrowded || hasGates(request)) return null;
  const sides = sidesFor(request, request.symmetry, bases.length, random);
  const basesPerSide = Math.max(1, Math.floor(bases.length / sides.count));
  if (request.symmetry !== 'none' && basesPerSide * sides.count !== bases.length) return null;

  const scale = Math.min(1, LARGEST_LAND / Math.sqrt(width * height));
  const size = { width: Math.round(width * scale), height: Math.round(height * scale) };
  const land = new Land(
    size,
    sides,
    { width: scale * (rules.width ?? 1), thickness: scale * (rules.thickness ?? 1) },
    random,
  );
  const heaviness = Math.min(1.7, (request.wallShare ?? USUAL_WALL_SHARE) / USUAL_WALL_SHARE);
  const homes = drawLand(land, idea, basesPerSide, heaviness, checkpoint);
  const centres = homes.map(({ base }) => base.centre);
  if (!fillUnreached(land, centres) || !hasFlank(land, centres[0])) return null;

  const isFreehand = request.symmetry === 'none' && Math.sqrt(width * height) >= FREEHAND_FROM;
  const { grid, placeOf } = surfaceOf(land, request, isFreehand, checkpoint);
  const { cells } = grid;
  const isExact = sides.symmetry !== 'none' && !isFreehand;
  const twins = request.twins ?? (isExact ? twinLinks(request, sides.symmetry, checkpoint) : undefined);
  checkpoint();
  if (sides.symmetry === 'quarterTurn') mirrorEightWays(grid);
  else if (twins) makeSymmetric(cells, twins);
  checkpoint();
  settle(
    { ...request, twins: new Set(bases).size === 1 ? twins : request.twins },
    cells,
    land,
    homes,
    placeOf,
  );
  checkpoint();
  // The details of a large map must not have pinched a way between the bases.
  const placed = [...new Set(bases)].flatMap((code) => tilesWith(cells, code));
  if (scale < 1 && !isPassableBy(grid, Math.floor((0.38 * land.ramp) / scale), placed)) return null;
  // Slivers are no part of any terrain, whatever the rules say.
  const shapes = { width: Math.max(2, rules.width ?? 1), thickness: Math.max(2, rules.thickness ?? 1) };
  shapeWalls(genre, grid, shapes, { twins, checkpoint });
  return cells;
}

/** Strategy maps: each base in a pocket with one way in, an expansion outside it, and one large idea between them. */
export const terrainComposer: Composer = {
  suits: ({ style, jump }) => style === 'terrain' && jump === 0,
  draw(request, random) {
    let cells = null;
    // An idea gets several attempts, or the easiest would crowd out the others.
    const idea = random.pick(IDEAS);
    for (let attempt = 0; attempt < ATTEMPTS && !cells; attempt++) cells = drawOnce(request, idea, random);
    return cells;
  },
  // The scores favour a blocked middle, so choosing among many maps would leave few other ideas.
  mostMaps: 2,
};
