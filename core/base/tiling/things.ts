import { copyGrid, pointOf, type Grid, type Rect } from '../grid/grid.ts';
import { entryOf, joinedRect, Tally, type TileExample } from './example.ts';
import type { LayerRole } from './layer-roles.ts';
import { stacksOf } from './stacks.ts';

export interface Part {
  readonly layer: number;
  readonly cell: number;
  readonly tile: number;
}

/** A decoration of one tile, or something of several, such as a tree. It is kept or removed whole. */
export interface Thing {
  readonly parts: readonly Part[];
  readonly box: Rect;
}

export interface Scenery {
  readonly things: readonly Thing[];
  /** The example's ground as it would be without them. */
  readonly bare: Grid;
}

/** Two tiles, and the places where they lie side by side. */
interface Pair {
  readonly tiles: readonly number[];
  readonly nodes: number[][];
}

/** A stack stands for a kind of ground if this share of its undecorated cells have it. */
const TYPICAL = 0.8;

/** Joins the tiles that lie as they do in their image. In the structure they must never be seen apart. */
function groupsOf(
  { ground: { width }, layers, follows }: TileExample,
  roles: readonly LayerRole[],
): Part[][] {
  const cells = layers.at(0)?.length ?? 0;
  const parents = new Map<number, number>();
  const rootOf = (node: number): number => {
    let root = node;
    for (let parent; (parent = parents.get(root) ?? root) !== root;) root = parent;
    parents.set(node, root);
    return root;
  };
  const counts = new Tally<number>();
  const pairs = new Map<string, Pair>();
  const drawn = [...layers.keys()].filter((layer) => roles[layer] !== 'backdrop');
  const decorations = drawn.filter((layer) => roles[layer] === 'decoration');
  for (const layer of drawn) {
    const isDecoration = roles[layer] === 'decoration';
    // The lowest layer is the ground, and no part of what stands on it.
    const others =
      layer === 0 && !isDecoration
        ? [0]
        : isDecoration
          ? drawn.filter((one) => one > 0 || roles[0] === 'decoration')
          : [layer, ...decorations];
    for (let cell = 0; cell < cells; cell++) {
      const tile = layers[layer][cell];
      if (tile === 0) continue;
      if (isDecoration) rootOf(layer * cells + cell);
      else counts.add(tile);
      for (let axis = 0; follows && axis < 2; axis++) {
        const next = axis === 0 ? cell + 1 : cell + width;
        if (next >= cells || (axis === 0 && next % width === 0)) continue;
        for (const other of others) {
          const second = layers[other][next];
          if (second === 0 || second === tile || !follows(tile, second, axis === 1)) continue;
          const nodes = [layer * cells + cell, other * cells + next];
          if (isDecoration || other !== layer) parents.set(rootOf(nodes[0]), rootOf(nodes[1]));
          else
            entryOf(pairs, `${tile} ${second}`, (): Pair => ({
              tiles: [tile, second],
              nodes: [],
            })).nodes.push(nodes);
        }
      }
    }
  }
  for (const { tiles, nodes } of pairs.values())
    if (tiles.every((tile) => counts.get(tile) === nodes.length))
      for (const [first, second] of nodes) parents.set(rootOf(first), rootOf(second));

  const groups = new Map<number, Part[]>();
  for (const node of [...parents.keys()].sort((a, b) => a - b)) {
    const layer = Math.floor(node / cells);
    entryOf(groups, rootOf(node), () => []).push({
      layer,
      cell: node % cells,
      tile: layers[layer][node % cells],
    });
  }
  return [...groups.values()];
}

function bareGroundOf({ ground, layers }: TileExample, roles: readonly LayerRole[]): Grid {
  const bare = copyGrid(ground);
  const decorations = layers.filter((_, layer) => roles[layer] === 'decoration');
  if (decorations.length === 0) return bare;
  const { at } = stacksOf(
    ground,
    layers.filter((_, layer) => roles[layer] === 'structure'),
  );
  const meanings = new Map<number, Tally<number>>();
  const decorated: number[] = [];
  for (let cell = 0; cell < at.length; cell++)
    if (decorations.some((tiles) => tiles[cell] !== 0)) decorated.push(cell);
    else entryOf(meanings, at[cell], () => new Tally()).add(ground.cells[cell]);
  for (const cell of decorated) {
    const tally = meanings.get(at[cell]);
    const usual = tally?.commonest();
    if (tally && usual !== undefined && tally.shareOf(usual) >= TYPICAL) bare.cells[cell] = usual;
  }
  return bare;
}

export function sceneryOf(example: TileExample, roles: readonly LayerRole[]): Scenery {
  const things = groupsOf(example, roles)
    .map((parts) => ({
      parts,
      box: parts
        .map(({ cell }): Rect => ({ ...pointOf(example.ground, cell), width: 1, height: 1 }))
        .reduce(joinedRect),
    }))
    // Two tiles of the structure that always go together are more often the two halves of a shore or of a wall's face.
    .filter(
      ({ parts, box }) =>
        (box.width > 1 && box.height > 1) || parts.some(({ layer }) => roles[layer] === 'decoration'),
    );
  return { things, bare: bareGroundOf(example, roles) };
}
