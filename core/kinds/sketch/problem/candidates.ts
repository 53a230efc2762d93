import { cutOffTiles } from '../../../base/grid/connect.ts';
import {
  codeOf,
  countCells,
  filledGrid,
  findCells,
  FLOOR,
  pointOf,
  WALL,
  withCells,
  type Grid,
  type Rect,
} from '../../../base/grid/grid.ts';
import { forEachInRect, rectBetween } from '../../../base/grid/shapes.ts';
import {
  makeSymmetric,
  mirrorEightWays,
  symmetryFits,
  twinLinks,
  type Symmetry,
} from '../../../base/grid/symmetry.ts';
import type { Random } from '../../../base/random.ts';
import type { SearchContext } from '../../../base/search/problem.ts';
import { groundOf } from '../../../scoring/playability.ts';
import { planCounts } from '../search/count-plan.ts';
import { layoutsFor } from '../search/layouts.ts';
import { repairCounts, type CountRange, type Limits } from '../search/limits.ts';
import { repairRules } from '../search/repair-rules.ts';
import { digThrough } from '../search/repair.ts';
import { isScenery } from './count-ranges.ts';
import type { SketchSetup } from './setup.ts';

/** A new map, and the symmetry that it was drawn with and that changes to it keep. */
export interface SketchCandidate {
  readonly cells: Uint8Array;
  readonly symmetry: Symmetry;
}

export function copyCandidate({ cells, symmetry }: SketchCandidate): SketchCandidate {
  return { cells: cells.slice(), symmetry };
}

/** Layouts are drawn no finer than this many tiles a side, and scaled up on larger maps. */
const LAYOUT_SIDE = 28;
/** Rivals need fair maps, and a symmetric one is fair by construction. */
const FAIR: readonly Symmetry[] = [
  'halfTurn',
  'halfTurn',
  'halfTurn',
  'leftRight',
  'topBottom',
  'bothWays',
  'quarterTurn',
];

/** The smallest rectangle round the tiles that may change. */
function freeRect(limits: Limits): Rect {
  const near = { x: limits.width, y: limits.height };
  const far = { x: 0, y: 0 };
  limits.frozen.forEach((held, index) => {
    if (held) return;
    const { x, y } = pointOf(limits, index);
    [near.x, near.y, far.x, far.y] = [
      Math.min(near.x, x),
      Math.min(near.y, y),
      Math.max(far.x, x),
      Math.max(far.y, y),
    ];
  });
  return rectBetween(near, far);
}

/** Draws new maps round a setup's frozen tiles, joined up and with the wanted counts. */
export class CandidateMaker {
  /** Those that suit the counts and the frozen tiles, each as often as it should be drawn. */
  readonly symmetries: readonly Symmetry[];
  /** Of the tiles that may change, in the sketch. */
  readonly wallShare: number;
  readonly #setup: SketchSetup;
  readonly #rect: Rect;
  /** Ground that locked walls close off, however much is dug. */
  readonly #beyond: Uint8Array;
  readonly #plans = new Map<Symmetry, { limits: Limits; counts: CountRange[] } | null>();
  readonly #wanted: (range: CountRange) => number;

  /** `fair` asks for symmetric candidates where the designer has set no symmetry. */
  constructor(setup: SketchSetup, fair: boolean, wanted?: (range: CountRange) => number) {
    const { genre, frozen, start } = setup;
    const scenery = new Set(genre.tiles.filter(isScenery).map(({ symbol }) => codeOf(symbol)));
    this.#setup = setup;
    this.#rect = freeRect(setup);
    this.#wanted = wanted ?? (({ code, least }) => (scenery.has(code) ? least : countCells(start, code)));
    const diggable = start.map((code, index) => (frozen[index] ? code : FLOOR));
    this.#beyond = frozen.includes(1) ? cutOffTiles(groundOf(genre, withCells(setup, diggable))) : frozen;
    const free = findCells(frozen, (held) => held === 0);
    this.wallShare = free.filter((index) => start[index] === WALL).length / Math.max(1, free.length);
    // Four arms that turn one way come too near to a hooked cross, so in the window only a designer chooses a quarter turn.
    const isOffered = (symmetry: Symmetry): boolean => !setup.isDrawn || symmetry !== 'quarterTurn';
    const suitable =
      fair && !setup.twins ? FAIR.filter((symmetry) => isOffered(symmetry) && this.#planFor(symmetry)) : [];
    this.symmetries = suitable.length > 0 ? suitable : [setup.symmetry];
  }

  /** The setup's limits, under a candidate's symmetry. */
  limitsFor(symmetry: Symmetry): Limits {
    return this.#planFor(symmetry)?.limits ?? this.#setup;
  }

  draw(
    wallShare: number,
    context: SearchContext,
    symmetry = context.random.pick(this.symmetries),
  ): SketchCandidate {
    const { random } = context;
    const { genre, rules, frozen, start, sealed } = this.#setup;
    const limits = this.limitsFor(symmetry);
    const beyond = this.#beyond;
    const grid = this.#walls(wallShare, symmetry, random);
    const { cells } = grid;
    if (symmetry === 'quarterTurn' && this.#setup.isDrawn) mirrorEightWays(grid);
    if (limits.twins) makeSymmetric(cells, limits.twins);
    frozen.forEach((held, index) => (held || beyond[index]) && (cells[index] = start[index]));
    const ground = groundOf(genre, grid);
    const walledIn = new Set(sealed.filter((index) => frozen[index]));
    digThrough(ground, limits, (index) => !beyond[index] && !walledIn.has(index));
    ground.cells.forEach((code, index) => code === FLOOR && cells[index] === WALL && (cells[index] = FLOOR));

    const counts = this.#planFor(symmetry)?.counts ?? limits.counts;
    const taken = frozen.map((held, index) => held | beyond[index]);
    if (genre.jump > 0) {
      const airborne = taken.map((held, index) => held | Number(cells[index + grid.width] !== WALL));
      repairCounts({ ...limits, frozen: airborne, counts }, cells, random);
    }
    repairCounts({ ...limits, frozen: taken, counts }, cells, random);
    repairRules({ ...limits, genre, rules }, cells, context);
    return { cells, symmetry };
  }

  #planFor(symmetry: Symmetry): { limits: Limits; counts: CountRange[] } | null {
    const known = this.#plans.get(symmetry);
    if (known !== undefined) return known;
    const { width, height, frozen, counts, standing, start, turn } = this.#setup;
    const own = symmetry === this.#setup.symmetry;
    const twins = own ? this.#setup.twins : twinLinks(this.#setup, symmetry);
    const limits = { width, height, frozen, counts, twins, turn, standing };
    const matches = (twin: number, index: number): boolean =>
      frozen[index] === frozen[twin] && (!frozen[index] || start[index] === start[twin]);
    const fits = own || (symmetryFits(limits, symmetry) && twins?.every(matches));
    const plan = fits ? planCounts(limits, start, this.#wanted) : null;
    this.#plans.set(symmetry, plan && 'counts' in plan ? { limits, counts: plan.counts } : null);
    return this.#plans.get(symmetry) ?? null;
  }

  #walls(wallShare: number, symmetry: Symmetry, random: Random): Grid {
    const { genre, counts } = this.#setup;
    const rect = this.#rect;
    const grid = filledGrid(this.#setup, FLOOR);
    const area = rect.width * rect.height;
    // Walls would leave too little room for this many special tiles.
    if (counts.reduce((sum, { least }) => sum + least, 0) > 0.35 * grid.cells.length) return grid;
    const scale = genre.jump > 0 ? 1 : Math.ceil(Math.sqrt(area) / LAYOUT_SIDE);
    const size = { width: Math.ceil(rect.width / scale), height: Math.ceil(rect.height / scale) };
    const coarse = random.pick(layoutsFor(genre, wallShare))(
      { ...size, wallShare, symmetry, jump: genre.jump },
      random,
    );
    forEachInRect(grid, rect, (index, x, y) => {
      grid.cells[index] =
        coarse.cells[Math.floor((y - rect.y) / scale) * size.width + Math.floor((x - rect.x) / scale)];
    });
    return grid;
  }
}

/** Open maps are drawn symmetric. Dungeons and side views are not. */
export function candidateMakerFor(setup: SketchSetup): CandidateMaker {
  return new CandidateMaker(setup, setup.genre.style !== 'rooms' && setup.genre.jump === 0);
}
