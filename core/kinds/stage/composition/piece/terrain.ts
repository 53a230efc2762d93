import type { Element } from '../../element.ts';
import type { Material } from '../../platformer/more-elements.ts';

/** The longest that one element can be. */
const LONGEST = 200;
/** A chasm is made of several holes, so that a stretch of it can be filled in again without the rest. */
const WIDEST_HOLE = 14;

/** What lies in a column in place of safe ground. */
export type Peril = 'hole' | 'spikes' | 'water';

export interface Column {
  /** How high the ground is raised. */
  ground: number;
  peril?: Peril;
  /** The rows of roof that may be taken away again to even it out: from the first, up to the second. */
  slack?: readonly [number, number];
  /** By height above the plain ground. */
  readonly walls: (Material | undefined)[];
  /** Likewise, what elements other than walls fill. Nothing is added to the top of one that is fixed, such as a pipe. */
  readonly built: ('slab' | 'fixed' | undefined)[];
  /** The highest that anything but a wall stands in it, and its highest coin. */
  top: number;
  coinTop: number;
  isTwisted?: boolean;
}

/** Runs of neighbouring columns that have the same value, other than 0 or none. */
function runsOf<Value>(values: readonly Value[]): { x: number; width: number; value: NonNullable<Value> }[] {
  const runs = [];
  for (let from = 0, to = 1; from < values.length; from = to++) {
    while (to < values.length && values[to] === values[from] && to - from < LONGEST) to++;
    const value = values[from];
    if (value) runs.push({ x: from, width: to - from, value });
  }
  return runs;
}

/** Each upright stretch of wall, joined with those beside it that begin and end at the same heights. */
function wallsOf(columns: readonly Column[]): Element[] {
  const walls: { x: number; width: number; height: number; rows: number; material: Material }[] = [];
  let open = new Map<string, (typeof walls)[number]>();
  for (const [x, column] of columns.entries()) {
    const next: typeof open = new Map();
    for (const { x: from, width: rows, value: material } of runsOf(column.walls)) {
      const key = `${from} ${rows} ${material}`;
      const last = open.get(key);
      const wall =
        last && last.width < LONGEST ? last : { x, width: 0, height: from + rows - 1, rows, material };
      if (wall.width++ === 0) walls.push(wall);
      next.set(key, wall);
    }
    open = next;
  }
  return walls.map(({ rows, material, ...row }) =>
    rows === 1 && material === 'brick' && row.height > 0
      ? { type: 'block', ...row }
      : { type: 'wall', ...row, rows, material },
  );
}

/** The high ground, perils and walls that these columns hold. */
export function terrainOf(columns: readonly Column[]): Element[] {
  return [
    ...runsOf(columns.map(({ ground }) => ground)).map(({ value, ...run }) => ({
      type: 'ground',
      ...run,
      height: value,
    })),
    ...runsOf(columns.map(({ peril }) => peril)).flatMap(({ value, x, width }) => {
      const count = value === 'hole' ? Math.ceil(width / WIDEST_HOLE) : 1;
      const edge = (k: number): number => x + Math.round((k * width) / count);
      return Array.from({ length: count }, (_, k) => ({
        type: value,
        x: edge(k),
        width: edge(k + 1) - edge(k),
      }));
    }),
    ...wallsOf(columns),
  ];
}

export function plainColumns(count: number, ground: number): Column[] {
  return Array.from({ length: count }, () => ({ ground, walls: [], built: [], top: 0, coinTop: 0 }));
}
