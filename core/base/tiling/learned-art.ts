import { filledGrid, FLOOR, WALL, withCells, type Grid } from '../grid/grid.ts';
import { contextAt } from './contexts.ts';
import { Decorations } from './decorations.ts';
import { entryOf, type LayerPainter, type TileExample } from './example.ts';
import { layerRolesOf, type LayerRole } from './layer-roles.ts';
import { LearnedPainter } from './learned-painter.ts';
import { CROSS_BITS, MIDDLE_BIT, SHAPES } from './shapes.ts';
import { fitTerrains, type TerrainTiles } from './terrain-fit.ts';
import { TerrainPainter } from './terrain-painter.ts';
import { sceneryOf, type Scenery, type Thing } from './things.ts';

/** All that one example teaches. It is immutable, so any number of `Retiler`s can share it. */
export class LearnedArt {
  readonly example: TileExample;
  readonly roles: readonly LayerRole[];
  readonly scenery: Scenery;
  readonly decorations: Decorations;
  /** For the layers that follow from the walls. */
  readonly painters: readonly LayerPainter[];
  readonly backdrop: LayerPainter;
  /** By the example's cell. */
  readonly thingsAt = new Map<number, Thing[]>();
  readonly #learned: LearnedPainter;
  readonly #terrains: TerrainPainter[] = [];
  readonly #hasArt = new Map<number, boolean>();
  readonly #drawable = new Map<number, boolean>();

  /** A layer whose walls follow from one of the `terrainSets` is drawn with that set. */
  constructor(example: TileExample, terrainSets: readonly TerrainTiles[] = []) {
    this.example = example;
    const { ground, layers } = example;
    const roles = layerRolesOf(example);
    const fitOf = (tiles: Uint32Array, bare: Grid) =>
      terrainSets
        .flatMap((set) => {
          const fit = tiles.some((tile) => tile > 0 && set.pointsOf(tile))
            ? fitTerrains(set, tiles, bare)
            : undefined;
          return fit ? [{ set, fit }] : [];
        })
        .at(0);
    const fits = layers.map((tiles) => fitOf(tiles, ground));
    for (const [layer, fit] of fits.entries()) if (fit) roles[layer] = 'structure';
    const { bare, things } = sceneryOf(example, roles);
    const byTerrain = new Set<number>();
    for (const [layer, tiles] of layers.entries()) {
      const found = roles[layer] === 'structure' ? (fits[layer] ?? fitOf(tiles, bare)) : undefined;
      if (!found) continue;
      byTerrain.add(layer);
      this.#terrains.push(new TerrainPainter(found.set, found.fit, layer, tiles, bare));
    }
    // Terrain tiles that happen to lie as they do in their image are not a thing.
    this.scenery = {
      bare,
      things: things.filter(({ parts }) => !parts.every(({ layer }) => byTerrain.has(layer))),
    };
    const withRole = (role: LayerRole): number[] =>
      [...layers.keys()].filter((layer) => roles[layer] === role && !byTerrain.has(layer));
    this.roles = roles;
    this.#learned = new LearnedPainter(example, withRole('structure'), bare, this.scenery.things);
    this.painters = [...this.#terrains, this.#learned];
    this.backdrop = new LearnedPainter(example, withRole('backdrop'), filledGrid(ground, FLOOR));
    this.decorations = new Decorations(example, roles, this.scenery);
    for (const thing of this.scenery.things)
      for (const cell of new Set(thing.parts.map((part) => part.cell)))
        entryOf(this.thingsAt, cell, () => []).push(thing);
  }

  /** Whether a cell is best drawn as a prop on other ground: there is no other art for it, or none for so thin a wall. */
  wantsProp(meaning: number, shape: number): boolean {
    if (meaning === FLOOR || !this.decorations.hasPropFor(meaning)) return false;
    const BLOCKS = [0b000011011, 0b000110110, 0b011011000, 0b110110000];
    const isThin = meaning === WALL && BLOCKS.every((block) => (shape & block) !== block);
    return !this.#hasArtFor(meaning) || (isThin && !this.#canDraw(shape));
  }

  /** The shapes of walls that neither the terrains nor the example have a tile for. */
  undrawableShapes(): number[] {
    if (!this.example.layers.some((tiles) => tiles.some(Boolean))) return [];
    return Array.from({ length: SHAPES }, (_, shape) => shape).filter(
      (shape) => !this.#canDraw(shape) && !this.wantsProp(shape & MIDDLE_BIT ? WALL : FLOOR, shape),
    );
  }

  #hasArtFor(meaning: number): boolean {
    return entryOf(
      this.#hasArt,
      meaning,
      () => (meaning === WALL && this.#terrains.length > 0) || this.#learned.contexts.hasArtFor(meaning),
    );
  }

  #canDraw(shape: number): boolean {
    if (this.#terrains.length > 0)
      return entryOf(this.#drawable, shape, () => this.#terrains.every((painter) => painter.canDraw(shape)));
    return entryOf(this.#drawable, shape & CROSS_BITS, () => {
      const cells = Uint8Array.from({ length: 9 }, (_, bit) => ((shape >> bit) & 1 ? WALL : FLOOR));
      return this.#learned.contexts.canDraw(
        cells[4],
        contextAt(withCells({ width: 3, height: 3 }, cells), 1, 1),
      );
    });
  }
}
