import type { Column } from './terrain.ts';

/** What is left under the land of an act that is built in the air. */
export interface Underside {
  readonly rows: number;
  /** The columns to a row of rock at each end. With 0 they are square. */
  readonly taper: number;
}

function hollow(mass: readonly Column[], { rows, taper }: Underside): void {
  const grounds = mass.map(({ ground }) => ground);
  for (const [x, column] of mass.entries()) {
    const fromEnd = Math.min(x, mass.length - 1 - x);
    const depth = taper ? Math.min(rows, 1 + Math.floor(fromEnd / taper)) : rows;
    const lowest = Math.min(...grounds.slice(Math.max(0, x - 1), x + 2)) - depth + 1;
    for (let row = Math.max(0, lowest); row <= column.ground; row++) column.walls[row] = 'rock';
    Object.assign(column, { ground: 0, peril: 'hole', isUndercut: true });
  }
}

/** Takes the rock from under each stretch of land between two holes, which leaves islands. */
export function undercut(
  columns: readonly Column[],
  underside: Underside,
  needsGround: (x: number) => boolean,
): void {
  const holes = [...columns.keys()].filter((x) => columns[x].peril === 'hole');
  for (const [k, to] of holes.entries()) {
    const from = (holes[k - 1] ?? to) + 1;
    const mass = columns.slice(from, to);
    if (mass.every(({ peril }, x) => !peril && !needsGround(from + x))) hollow(mass, underside);
  }
}
