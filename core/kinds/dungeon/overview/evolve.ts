import { UnmetError } from '../../../base/errors.ts';
import {
  codeOf,
  filledGrid,
  FLOOR,
  fromRows,
  neighboursOf,
  toRows,
  WALL,
  withCells,
  type Size,
} from '../../../base/grid/grid.ts';
import type { Method } from '../../../base/job.ts';
import type { Random } from '../../../base/random.ts';
import { anneal } from '../../../base/search/anneal.ts';
import type { Judgement, SearchContext } from '../../../base/search/problem.ts';
import { genreNamed } from '../../../model/genre.ts';
import { Scorer } from '../../../scoring/scorer.ts';
import { repairCounts, type CountRange, type Limits } from '../../sketch/search/limits.ts';
import { copyCells } from '../../sketch/search/paper-operators.ts';
import type { Dungeon } from '../dungeon.ts';
import { fits } from '../segment/feasible-start.ts';
import { COMPASS_POINTS } from '../segment/frame.ts';
import { paperSearch } from '../segment/paper-search.ts';
import { slotsOf } from './overview.ts';

const REQUIRED: readonly CountRange[] = [...'XCR'].map((symbol) => ({
  code: codeOf(symbol),
  least: 2,
  most: 2,
}));
const REQUIRED_TILES = 6;
const OPTIONAL = 'Scr';
/** Equation 1 favours one long corridor round the edge. These shares of the area, or of the rim, keep it a dungeon. */
const SHARES = {
  walls: [0.23, 0.3],
  rimWalls: [0.3, 0.45],
  openCorners: [0.06, 0.11],
  loops: [0.03, 0.06],
  each: 0.1,
} as const;
/** For each tile, corner or loop outside its share. */
const MISSHAPEN_COST = 0.3;
const CHANCE = { anyTile: 0.8, firstOfTwo: 0.5, farSwap: 0.5, swap: 0.7 };
const ANNEALING = { startTemperature: 0.1, endTemperature: 0.01 };
const EVALUATIONS = { standard: 6_000, least: 1_500, tileVisits: 4_000_000 };

function total(scores: Float64Array): number {
  return scores.reduce((sum, score) => sum + score, 0);
}

/** How far a connected overview is from its shares. An open corner is a block of 2 × 2 passable segments. */
function countMisshapen({ width, height }: Size, cells: Uint8Array): number {
  const area = cells.length;
  let walls = 0;
  let rimWalls = 0;
  let openCorners = 0;
  let cycles = 1;
  for (let index = 0; index < area; index++) {
    const isLastColumn = (index + 1) % width === 0;
    const isLastRow = index + width >= area;
    if (cells[index] === WALL) {
      walls++;
      if (isLastColumn || isLastRow || index < width || index % width === 0) rimWalls++;
      continue;
    }
    const right = !isLastColumn && cells[index + 1] !== WALL;
    const below = !isLastRow && cells[index + width] !== WALL;
    cycles += Number(right) + Number(below) - 1;
    if (right && below && cells[index + width + 1] !== WALL) openCorners++;
  }
  return (
    outside(walls, SHARES.walls, area) +
    outside(rimWalls, SHARES.rimWalls, 2 * (width + height) - 4) +
    outside(openCorners, SHARES.openCorners, area) +
    outside(cycles - openCorners, SHARES.loops, area)
  );
}

function outside(value: number, [least, most]: readonly [number, number], area: number): number {
  return Math.max(0, Math.floor(least * area) - value, value - Math.ceil(most * area));
}

function openStart(limits: Limits, random: Random): Uint8Array {
  const { cells } = filledGrid(limits, FLOOR);
  repairCounts(limits, cells, random);
  return cells;
}

/** Walls up the most open places first, since annealing alone would not bring a large overview to its shares. */
function wallUp(size: Size, cells: Uint8Array, isSound: () => boolean, random: Random): void {
  let walls = 0;
  const openCornersAt = (index: number): number =>
    [-1, 1].flatMap((across) =>
      [-size.width, size.width].filter((down) =>
        [across, down, across + down].every((step) => (cells[index + step] ?? WALL) !== WALL),
      ),
    ).length;
  for (const crowding of [4, 2, 1, 0])
    for (const index of random.shuffle([...cells.keys()])) {
      if (walls >= SHARES.walls[0] * cells.length) return;
      if (cells[index] !== FLOOR || openCornersAt(index) < crowding) continue;
      cells[index] = WALL;
      if (isSound()) walls++;
      else cells[index] = FLOOR;
    }
}

function annealOverview(size: Size, scorer: Scorer, context: SearchContext): Uint8Array {
  const area = size.width * size.height;
  const each = Math.min(Math.round(SHARES.each * area), Math.floor((area - REQUIRED_TILES) / 6));
  const counts = [
    ...REQUIRED,
    ...[...OPTIONAL].map((symbol) => ({ code: codeOf(symbol), least: each, most: each })),
  ];
  const countCutOff = (cells: Uint8Array): number => {
    scorer.load(cells);
    scorer.distances.run(scorer.terrain.slotOf(cells.indexOf(REQUIRED[0].code)));
    return scorer.passable - scorer.distances.reached;
  };
  const evaluations = Math.max(
    EVALUATIONS.least,
    Math.min(EVALUATIONS.standard, Math.round(EVALUATIONS.tileVisits / area)),
  );
  return anneal<Uint8Array>(
    {
      create(random) {
        const cells = openStart({ ...size, frozen: new Uint8Array(area), counts }, random);
        wallUp(size, cells, () => countCutOff(cells) === 0, random);
        return cells;
      },
      copy: copyCells,
      mutate(cells, random) {
        // In a large overview the six tiles that most scores turn on would hardly ever be drawn.
        const { code } = random.pick(REQUIRED);
        const index = random.chance(CHANCE.anyTile)
          ? random.below(area)
          : random.chance(CHANCE.firstOfTwo)
            ? cells.indexOf(code)
            : cells.lastIndexOf(code);
        const other = random.chance(CHANCE.farSwap)
          ? random.below(area)
          : random.pick(neighboursOf(size, index));
        if (random.chance(CHANCE.swap) || (cells[index] !== WALL && cells[index] !== FLOOR))
          [cells[index], cells[other]] = [cells[other], cells[index]];
        else cells[index] = cells[index] === WALL ? FLOOR : WALL;
      },
      judge(cells) {
        const distance = countCutOff(cells);
        if (distance > 0) return { distance, fitness: 0 };
        return { distance, fitness: total(scorer.score()) - MISSHAPEN_COST * countMisshapen(size, cells) };
      },
    },
    { ...ANNEALING, evaluations },
    context,
  ).genome;
}

function paperOverview(size: Size, scorer: Scorer, context: SearchContext): Uint8Array {
  const limits = { ...size, frozen: new Uint8Array(size.width * size.height), counts: REQUIRED };
  const judge = (cells: Uint8Array): Judgement => {
    scorer.load(cells);
    const miscounted = REQUIRED.reduce(
      (sum, { code, most }) => sum + Math.abs(scorer.counts[code] - most),
      0,
    );
    const distance = scorer.disconnection() + miscounted;
    return { distance, fitness: distance === 0 ? total(scorer.score()) : 0 };
  };
  const flips = [
    { codes: [...'CcRr'].map(codeOf), chance: 0.02 },
    { codes: [...'#S'].map(codeOf), chance: 0.1 },
  ];
  return paperSearch({ ...limits, blank: filledGrid(size, FLOOR).cells, flips, judge }, context, () =>
    openStart(limits, context.random),
  );
}

/** A connected overview with two each of X, C and R, evolved for the sum of its genre's six scores. */
export function evolveOverview(size: Size, method: Method, context: SearchContext): string[] {
  if (size.width * size.height < REQUIRED_TILES)
    throw new UnmetError(
      `A ${size.width} × ${size.height} overview is too small for two exits, two high challenges and two high rewards. 3 × 2 would do.`,
    );
  const search = method === 'paper' ? paperOverview : annealOverview;
  return toRows(withCells(size, search(size, new Scorer(genreNamed('overview'), size), context)));
}

/** Empties the optional segments that are open on all sides, where the segment size leaves no room for their counts. */
export function withoutCramped(
  plan: Pick<Dungeon, 'overview' | 'types' | 'segmentSize'>,
  checkpoint: () => void,
): string[] {
  const cramped = plan.types.filter(
    (type) =>
      OPTIONAL.includes(type.symbol) &&
      !fits({ type, size: plan.segmentSize, connections: COMPASS_POINTS }, checkpoint),
  );
  const grid = fromRows(plan.overview);
  slotsOf(plan).forEach((slot, index) => {
    if (slot?.connections.length === COMPASS_POINTS.length && cramped.includes(slot.type))
      grid.cells[index] = FLOOR;
  });
  return toRows(grid);
}
