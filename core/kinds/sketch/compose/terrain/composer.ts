import { makeSymmetric, twinLinks } from '../../../../base/grid/symmetry.ts';
import type { Random } from '../../../../base/random.ts';
import { shapeWalls } from '../../../../scoring/rules/shape-walls.ts';
import type { Composer, CompositionRequest } from '../../search/composer.ts';
import { tilesWith } from '../../search/group-moves.ts';
import { hasGates, tilesToPlace } from '../../search/placed-tiles.ts';
import { draftOf, inventManner, type Draft } from './draft.ts';
import { evenOut } from './fairness.ts';
import { unitOf } from './ground/frame.ts';
import { chooseIdea } from './ideas/choice.ts';
import { settle } from './resources.ts';
import { isPassableBy } from './routes.ts';
import { surfaceOf } from './surface.ts';

const LEAST_SIDE = 15;
/** In tiles: the least stretch of the map's edge for each base. */
const EDGE_PER_BASE = 17;
/** Drafts stop early at one that has fewer faults than this. */
const FEW_FAULTS = 0.1;
/** Past its usual attempts, a map gets as many again while its best draft has more faults than this. */
const MANY_FAULTS = 0.45;
/** A map gets as many attempts as paint this many tiles, within these bounds. */
const ATTEMPTS = { tiles: 50_000, least: 3, most: 6 };
const ATLAS_ATTEMPTS = 2;
const FAILURES_PER_MANNER = 2;
const EVENING_PASSES = 3;

/** The best of a few drafts. They share one idea and one manner, or the plainest would always win. */
function bestDraft(request: CompositionRequest, bases: number, random: Random): Draft | null {
  const { tiles, least, most } = ATTEMPTS;
  const attempts = Math.max(least, Math.min(most, Math.round(tiles / request.start.length)));
  const idea = chooseIdea(unitOf(request), bases, random);
  let manner = inventManner(request, idea, random);
  let best: Draft | null = null;
  let failures = 0;
  for (let attempt = 0; attempt < 2 * attempts; attempt++) {
    // The atlas asks for hundreds of maps, and chooses among them itself.
    if (request.wallShare !== undefined && (best || attempt === ATLAS_ATTEMPTS)) break;
    if (best && best.faults < (attempt < attempts ? FEW_FAULTS : MANY_FAULTS)) break;
    const draft = manner && draftOf(request, idea, manner, random);
    if (!draft && ++failures % FAILURES_PER_MANNER === 0) manner = inventManner(request, idea, random);
    if (draft && draft.faults < (best?.faults ?? Infinity)) best = draft;
  }
  return best;
}

/** The tiles of a draft at the size of the map, with its bases and resources. Null if a way between bases is pinched. */
function finish(request: CompositionRequest, { land, homes }: Draft): Uint8Array | null {
  const { genre, rules, checkpoint } = request;
  const { sides, style } = land;
  const codes = [...new Set(tilesToPlace(request).homes)];
  const grid = surfaceOf(land, request);
  const { cells } = grid;
  const isExact = sides.symmetry !== 'none' && land.isCopied;
  const twins = request.twins ?? (isExact ? twinLinks(request, sides.symmetry, checkpoint) : undefined);
  if (twins) makeSymmetric(cells, twins);
  checkpoint();
  const even = evenOut(land, homes, EVENING_PASSES);
  settle({ ...request, twins: codes.length === 1 ? twins : request.twins }, cells, land, even.homes);
  checkpoint();
  const scale = request.width / land.width;
  const bases = codes.flatMap((code) => tilesWith(cells, code));
  if (scale > 1 && !isPassableBy(grid, Math.floor(0.38 * style.ramp * scale), bases)) return null;
  const shapes = { width: Math.max(2, rules.width ?? 1), thickness: Math.max(2, rules.thickness ?? 1) };
  shapeWalls(genre, grid, shapes, { twins, checkpoint });
  return cells;
}

/** Strategy maps: each base in a pocket with one way in, an expansion outside it, and one idea for the whole land. */
export const terrainComposer: Composer = {
  suits: ({ style, jump }) => style === 'terrain' && jump === 0,
  draw(request, random) {
    const { width, height } = request;
    const bases = tilesToPlace(request).homes.length;
    const isCrowded = bases * EDGE_PER_BASE > 2 * (width + height);
    if (Math.min(width, height) < LEAST_SIDE || isCrowded || hasGates(request)) return null;
    const draft = bestDraft(request, bases, random);
    return draft && finish(request, draft);
  },
  // It chooses among drafts itself, and the scores would favour a blocked middle over all other ideas.
  mostMaps: 1,
};
