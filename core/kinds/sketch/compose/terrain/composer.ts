import { countCells } from '../../../../base/grid/grid.ts';
import { makeSymmetric, twinLinks } from '../../../../base/grid/symmetry.ts';
import { MAX_SEED, Random } from '../../../../base/random.ts';
import { shapeWalls } from '../../../../scoring/rules/shape-walls.ts';
import type { Composer, CompositionRequest } from '../../search/composer.ts';
import { tilesWith } from '../../search/group-moves.ts';
import { hasGates, tilesToPlace } from '../../search/placed-tiles.ts';
import { addCrossings } from './crossings.ts';
import { evenOut } from './fairness.ts';
import { openHomes } from './gates.ts';
import { unitOf } from './ground/frame.ts';
import { Land } from './ground/land.ts';
import { sidesFor } from './ground/sides.ts';
import { inventStyle, within } from './ground/style.ts';
import { planPlots, type Home } from './homes.ts';
import { camps } from './ideas/camps.ts';
import { canyons } from './ideas/canyons.ts';
import { highlands } from './ideas/highlands.ts';
import type { Idea } from './ideas/idea.ts';
import { chambers, mesas, provinces } from './ideas/provinces.ts';
import { ranges } from './ideas/ranges.ts';
import { skirmish } from './ideas/skirmish.ts';
import { divide, terraces, uplands } from './ideas/terraces.ts';
import { fillFields } from './infill.ts';
import { addProps } from './props.ts';
import { settle } from './resources.ts';
import { barenessOf, clutterOf, fillCracks, fillUnreached, hasFlank, isPassableBy, sweep } from './routes.ts';
import { surfaceOf } from './surface.ts';
import { Surveyor } from './surveyor.ts';

const IDEAS = [
  terraces,
  divide,
  uplands,
  ranges,
  highlands,
  mesas,
  chambers,
  provinces,
  canyons,
  camps,
  skirmish,
];
const LEAST_SIDE = 15;
/** A larger map is drawn at this size, and scaled up. */
const LARGEST_LAND = 250;
/** In tiles: the least stretch of the map's edge for each base. */
const EDGE_PER_BASE = 17;
const ATTEMPTS = 12;
const USUAL_WALL_SHARE = 0.28;
const WALL_SHARES = { least: 0.14, most: 0.57 };
/** The best of these drafts is kept. While it has more than the most faults, as many again are drawn. */
const DRAFTS = 3;
const QUICK_AREA = 200 * 200;
const MOST_FAULTS = 0.35;
const FAILURES_PER_STYLE = 3;
const UNFAIRNESS_COST = 3;
const EVENING_PASSES = 3;

interface Draft {
  readonly land: Land;
  readonly homes: readonly Home[];
  readonly faults: number;
}

/** A blank land with habits of its own. Null if the designer's symmetry cannot give each side as many bases. */
function landFor(
  request: CompositionRequest,
  idea: Idea,
  bases: number,
  habits: Random,
  random: Random,
): Land | null {
  const { width, height, symmetry } = request;
  const sides = sidesFor(request, symmetry, bases, random);
  if (symmetry !== 'none' && bases % sides.count !== 0) return null;
  const scale = Math.min(1, LARGEST_LAND / Math.sqrt(width * height));
  const size = { width: Math.round(width * scale), height: Math.round(height * scale) };
  const rules = {
    width: scale * (request.rules.width ?? 1),
    thickness: scale * (request.rules.thickness ?? 1),
  };
  const heaviness = request.wallShare
    ? Math.min(1.7, request.wallShare / USUAL_WALL_SHARE)
    : within(habits, 0.7, 1.4);
  const style = inventStyle(
    {
      unit: unitOf(size),
      sides,
      rules,
      isExact: symmetry !== 'none',
      heaviness,
      ruledShare: idea.ruledShare,
    },
    habits,
  );
  return new Land(size, sides, style, random, request.checkpoint);
}

/** Homes, the coast, one idea for the ground between, cover in the gaps, and last the ways across. */
function draft(land: Land, idea: Idea, bases: number): Draft | null {
  const { sides, rock } = land;
  const perSide = Math.max(1, Math.floor(bases / sides.count));
  const plots = planPlots(land, perSide);
  idea.draw(land, plots);
  if (idea !== skirmish) fillFields(land);
  land.even(rock);
  const cracks = fillCracks(land);
  const surveyor = new Surveyor(land);
  const homes = openHomes(land, plots, surveyor);
  if (!homes) return null;
  addCrossings(land, surveyor);
  sweep(land);
  land.even(rock);

  const isSound = fillUnreached(land, homes) && hasFlank(land, homes);
  const share = 1 - countCells(rock, 0) / rock.length;
  if (!isSound || share < WALL_SHARES.least || share > WALL_SHARES.most) return null;
  const even = evenOut(land, homes, 1);
  return {
    land,
    homes: even.homes,
    faults: clutterOf(land, cracks) + barenessOf(land) + UNFAIRNESS_COST * (1 - even.balance),
  };
}

/** The tiles of a draft at the size of the map, with its bases and resources. Null if a way between bases is pinched. */
function finish(request: CompositionRequest, { land, homes }: Draft): Uint8Array | null {
  const { genre, rules, checkpoint } = request;
  const { sides, style } = land;
  const bases = tilesToPlace(request).homes;
  const grid = surfaceOf(land, request);
  const { cells } = grid;
  addProps(land, grid);
  const isExact = sides.symmetry !== 'none' && style.likeness === 'exact';
  const twins = request.twins ?? (isExact ? twinLinks(request, sides.symmetry, checkpoint) : undefined);
  if (twins) makeSymmetric(cells, twins);
  checkpoint();
  settle(
    { ...request, twins: new Set(bases).size === 1 ? twins : request.twins },
    cells,
    land,
    evenOut(land, homes, EVENING_PASSES).homes,
  );
  checkpoint();
  const scale = request.width / land.width;
  const placed = [...new Set(bases)].flatMap((code) => tilesWith(cells, code));
  if (scale > 1 && !isPassableBy(grid, Math.floor(0.38 * style.ramp * scale), placed)) return null;
  // Slivers are no part of any terrain, whatever the rules say.
  const shapes = { width: Math.max(2, rules.width ?? 1), thickness: Math.max(2, rules.thickness ?? 1) };
  shapeWalls(genre, grid, shapes, { twins, checkpoint });
  return cells;
}

/** Strategy maps: each base in a pocket with one way in, an expansion outside it, and one idea for the ground between. */
export const terrainComposer: Composer = {
  suits: ({ style, jump }) => style === 'terrain' && jump === 0,
  draw(request, random) {
    const { width, height } = request;
    const bases = tilesToPlace(request).homes.length;
    const isCrowded = bases * EDGE_PER_BASE > 2 * (width + height);
    if (Math.min(width, height) < LEAST_SIDE || isCrowded || hasGates(request)) return null;
    const unit = unitOf(request);
    // An idea gets several attempts, or the easiest would crowd out the others.
    const idea =
      IDEAS[
        random.weighted(
          IDEAS.map(({ weight, leastUnit, mostUnit = Infinity }) =>
            unit >= leastUnit && unit <= mostUnit ? weight : 0,
          ),
        )
      ];
    // The drafts share their habits too, or the plainest would always win. Habits that keep failing are given up.
    const habits = random.below(MAX_SEED);
    const wanted = width * height > QUICK_AREA ? DRAFTS - 1 : DRAFTS;
    let best: Draft | null = null;
    for (
      let attempt = 0, drafts = 0;
      attempt < ATTEMPTS && drafts < (best && best.faults > MOST_FAULTS ? 2 : 1) * wanted;
      attempt++
    ) {
      const land = landFor(
        request,
        idea,
        bases,
        new Random(habits + Math.floor((attempt - drafts) / FAILURES_PER_STYLE)),
        random,
      );
      const drawn = land && draft(land, idea, bases);
      if (drawn) drafts++;
      if (drawn && drawn.faults < (best?.faults ?? Infinity)) best = drawn;
    }
    return best && finish(request, best);
  },
  // The scores favour a blocked middle, so choosing among maps would leave few other ideas.
  mostMaps: 1,
};
