import { findCells, FLOOR, neighboursOf, pointOf, type Rect } from '../../../base/grid/grid.ts';
import { joinedRect } from '../../../base/tiling/example.ts';
import { CHANGED, UNCHANGED, type EditedGround } from '../edit/edited-ground.ts';
import { sourceCell } from '../open/frame.ts';
import type { OpenedLevel } from '../open/opened-level.ts';
import { cellHash } from '../rules/chance.ts';
import type { LdtkLayer } from '../schema.ts';
import { tilesetWith } from '../tilesets.ts';
import type { Redrawing } from './hand-layer.ts';
import type { FileTile } from './stored-tiles.ts';

/** An opaque tile that is used this often is a floor, and no single thing. */
const LEAST_USES = 4;

type Stacks = ReadonlyMap<number, readonly FileTile[]>;

/** A layer's floor coverings by their cells: the carpet of one room, or the grass outside. */
export function coveringsIn({ defs }: OpenedLevel, layer: LdtkLayer, stacks: Stacks): Map<number, FileTile> {
  const opaque = tilesetWith(defs, layer.__tilesetDefUid)?.cachedPixelData?.opaqueTiles ?? '';
  const uses = new Map<number, number>();
  for (const [{ id }] of stacks.values()) uses.set(id, (uses.get(id) ?? 0) + 1);
  return new Map(
    [...stacks].flatMap(([cell, [tile]]) =>
      opaque[tile.id] === '1' && (uses.get(tile.id) ?? 0) >= LEAST_USES ? [[cell, tile]] : [],
    ),
  );
}

/** Where rules draw the walls, new floor takes the hand-painted covering of the floor that it joins. Nothing is taken away. */
export class SpreadCoverings {
  readonly #coverings: ReadonlyMap<LdtkLayer, ReadonlyMap<number, FileTile>>;
  readonly #stored: ReadonlyMap<LdtkLayer, Stacks>;
  readonly #ground: EditedGround;
  #spread = new Map<LdtkLayer, Map<number, FileTile>>();

  constructor(
    coverings: ReadonlyMap<LdtkLayer, ReadonlyMap<number, FileTile>>,
    stored: ReadonlyMap<LdtkLayer, Stacks>,
    ground: EditedGround,
  ) {
    this.#coverings = coverings;
    this.#stored = stored;
    this.#ground = ground;
  }

  update(): Rect | null {
    const before = this.#spread;
    const regions = this.#newFloors();
    let box: Rect | null = null;
    this.#spread = new Map(
      [...this.#coverings].map(([layer, coverings]) => [layer, this.#cover(layer, coverings, regions)]),
    );
    for (const [layer, now] of this.#spread)
      for (const cell of [...now.keys(), ...(before.get(layer)?.keys() ?? [])])
        if (now.get(cell) !== before.get(layer)?.get(cell))
          box = joinedRect(box, { ...pointOf(this.#ground.frame, cell), width: 1, height: 1 });
    return box;
  }

  readonly redrawing: Redrawing = (layer, cell) => {
    const tile = this.#spread.get(layer)?.get(cell);
    return tile && [{ id: tile.id, flips: tile.flips }];
  };

  /** Each patch of new floor, with the old floor that touches it. */
  #newFloors(): { cells: number[]; contacts: number[] }[] {
    const { states, meanings, frame } = this.#ground;
    const isFloor = (cell: number, state: number): boolean =>
      states[cell] === state && meanings.cells[cell] === FLOOR;
    const left = new Set(findCells(states, (_, cell) => isFloor(cell, CHANGED)));
    const regions = [];
    for (const first of left) {
      const cells = new Set([first]);
      const contacts: number[] = [];
      for (const cell of cells) {
        left.delete(cell);
        for (const next of neighboursOf(frame, cell)) {
          if (left.has(next)) cells.add(next);
          else if (isFloor(next, UNCHANGED)) contacts.push(next);
        }
      }
      regions.push({ cells: [...cells], contacts });
    }
    return regions;
  }

  #cover(
    layer: LdtkLayer,
    coverings: ReadonlyMap<number, FileTile>,
    regions: readonly { cells: number[]; contacts: number[] }[],
  ): Map<number, FileTile> {
    const { frame } = this.#ground;
    const sourceOf = (cell: number): number =>
      sourceCell(frame, layer, cell % frame.width, Math.floor(cell / frame.width));
    const spread = new Map<number, FileTile>();
    for (const { cells, contacts } of regions) {
      const tiles = contacts.flatMap((cell) => coverings.get(sourceOf(cell)) ?? []);
      if (2 * tiles.length <= contacts.length) continue;
      for (const cell of cells.filter((one) => !this.#stored.get(layer)?.has(sourceOf(one)))) {
        const { x, y } = pointOf(frame, cell);
        spread.set(cell, tiles[cellHash(layer.seed, x, y, tiles.length)]);
      }
    }
    return spread;
  }
}
