import type { Column } from './terrain.ts';

/** What is left under the land of an act that is built in the air. */
export interface Underside {
  readonly rows: number;
  /** The columns to a row of rock at each end. With 0 they are square. */
  readonly taper: number;
  /** Whether the land at its two ends juts out, too. */
  readonly hasPiers: boolean;
}

/** The columns that stay rooted at each end. */
const ABUTMENT = 5;

function hollow(mass: readonly Column[], { rows, taper }: Underside, isRooted: readonly boolean[]): void {
  const grounds = mass.map(({ ground }) => ground);
  for (const [x, column] of mass.entries()) {
    const fromEnd = Math.min(...[x, mass.length - 1 - x].filter((_, end) => !isRooted[end]));
    const depth = taper ? Math.min(rows, 1 + Math.floor(fromEnd / taper)) : rows;
    const lowest = Math.min(...grounds.slice(Math.max(0, x - 1), x + 2)) - depth + 1;
    for (let row = Math.max(0, lowest); row <= column.ground; row++) column.walls[row] = 'rock';
    Object.assign(column, { ground: 0, peril: 'hole' });
  }
}

/** Takes the rock from under each stretch of land between two holes, which leaves islands. */
export function undercut(
  columns: readonly Column[],
  underside: Underside,
  needsGround: (x: number) => boolean,
): void {
  const holes = [-1, ...[...columns.keys()].filter((x) => columns[x].peril === 'hole'), columns.length];
  for (let k = 1; k < holes.length; k++) {
    const isEnd = [k === 1, k === holes.length - 1];
    if (isEnd.includes(true) && (!underside.hasPiers || holes.length === 2)) continue;
    const from = holes[k - 1] + 1 + Number(isEnd[0]) * ABUTMENT;
    const mass = columns.slice(from, Math.max(from, holes[k] - Number(isEnd[1]) * ABUTMENT));
    if (mass.every(({ peril }, x) => !peril && !needsGround(from + x))) hollow(mass, underside, isEnd);
  }
}
