/** The smallest graphs that cannot be drawn flat have this many independent loops. */
export const FEWEST_TANGLED_LOOPS = 4;

/**
 * Whether a graph can be drawn without crossings, by the left-right criterion: in a depth-first tree, back edges must
 * split into two sides such that, at every fork, those of one branch that overlap the other's lie opposite them.
 */
export function isPlanar(size: number, edges: readonly { from: number; to: number }[]): boolean {
  const neighbours = Array.from({ length: size }, () => new Set<number>());
  for (const { from, to } of edges) {
    neighbours[from].add(to);
    neighbours[to].add(from);
  }
  const height = new Array<number>(size).fill(-1);
  /** For each back edge: the height at which it ends, and a union-find forest that tracks sides. */
  const backs: { ends: number; parent: number; flipped: boolean }[] = [];
  let planar = true;

  const rootOf = (back: number): [root: number, flipped: boolean] => {
    let flipped = false;
    for (; backs[back].parent !== back; back = backs[back].parent) flipped = flipped !== backs[back].flipped;
    return [back, flipped];
  };
  const relate = (a: number, b: number, opposite: boolean): void => {
    const [rootA, sideA] = rootOf(a);
    const [rootB, sideB] = rootOf(b);
    const flipped = (sideA !== sideB) !== opposite;
    if (rootA !== rootB) Object.assign(backs[rootA], { parent: rootB, flipped });
    else if (flipped) planar = false;
  };
  const overlapping = (branch: readonly number[], other: readonly number[]): number[] => {
    const lowest = Math.min(...other.map((back) => backs[back].ends));
    return branch.filter((back) => backs[back].ends > lowest);
  };
  /** Returns the back edges that leave the node's subtree for a node above it. */
  const visit = (node: number, depth: number): number[] => {
    height[node] = depth;
    const branches: number[][] = [];
    for (const next of neighbours[node])
      if (height[next] < 0) branches.push(visit(next, depth + 1).filter((back) => backs[back].ends < depth));
      else if (height[next] < depth - 1)
        branches.push([backs.push({ ends: height[next], parent: backs.length, flipped: false }) - 1]);
    branches.forEach((branch, at) => {
      for (const other of branches.slice(0, at)) {
        const left = overlapping(branch, other);
        const right = overlapping(other, branch);
        for (const side of [left, right]) for (const back of side) relate(back, side[0], false);
        if (left.length > 0 && right.length > 0) relate(left[0], right[0], true);
      }
    });
    return branches.flat();
  };
  for (let node = 0; node < size; node++) if (height[node] < 0) visit(node, 0);
  return planar;
}
