import type { Rect } from '../../../base/grid/grid.ts';
import { grown, joinedRect } from '../../../base/tiling/example.ts';
import { EditedGround } from '../edit/edited-ground.ts';
import type { Frame } from '../open/frame.ts';
import type { LdtkLayer } from '../schema.ts';
import { SpreadCoverings } from './coverings.ts';
import { HandLayer } from './hand-layer.ts';
import { LearnedTiles } from './learned-tiles.ts';
import type { LevelArt } from './level-art.ts';
import { RuleLayer, rulesOf } from './rule-layer.ts';
import type { DrawnLayer } from './stored-tiles.ts';

/** A level's values and tiles for edited maps of one frame. It depends on the last map given, and on no earlier one. */
export class EditedLevel {
  readonly ground: EditedGround;
  /** Each layer that can hold tiles. */
  readonly layers = new Map<LdtkLayer, DrawnLayer>();
  readonly #byHand: LearnedTiles | SpreadCoverings | undefined;

  /** A new level has seeds of its own. */
  constructor(art: LevelArt, frame: Frame, seedOf?: (layer: LdtkLayer) => number) {
    const { opened } = art;
    this.ground = new EditedGround(opened, frame);
    if (art.example) this.#byHand = new LearnedTiles(opened, art.example, this.ground);
    else if (art.coverings.size > 0)
      this.#byHand = new SpreadCoverings(art.coverings, art.stored, this.ground);
    for (const [layer, stored] of art.stored)
      if (!art.rules.has(layer))
        this.layers.set(layer, new HandLayer(opened, layer, stored, this.ground, this.#byHand?.redrawing));
    for (const [layer, stored] of art.stored) {
      const rules = seedOf ? rulesOf(opened, layer, seedOf(layer)) : art.rules.get(layer);
      const blocker = rules?.blocker && this.layers.get(rules.blocker);
      if (rules) this.layers.set(layer, new RuleLayer(opened, layer, rules, stored, this.ground, blocker));
    }
  }

  /** Gives the cells that may look different. */
  update(rows: readonly string[]): Rect | null {
    const edited = this.ground.update(rows);
    if (!edited) return null;
    const touched = joinedRect(this.#byHand?.update() ?? null, edited);
    const reaches = [...this.layers.values()].map((drawn) => {
      const { __pxTotalOffsetX: x, __pxTotalOffsetY: y, __gridSize: side } = drawn.layer;
      return (
        (drawn instanceof RuleLayer ? drawn.forget(touched) : 0) +
        Math.ceil(Math.max(Math.abs(x), Math.abs(y)) / side)
      );
    });
    // One more, for a tileset whose tiles are larger than the grid.
    return grown(touched, Math.max(0, ...reaches) + 1, this.ground.frame);
  }
}
