import type { Rect } from '../../../base/grid/grid.ts';
import { forEachInRect } from '../../../base/grid/shapes.ts';
import { validated } from '../../../base/validate.ts';
import { quoted } from '../../shared/decode.ts';
import type { EditedGround } from '../edit/edited-ground.ts';
import { isSameFrame, layerFrameOf, ownFrameOf, sourceCell, type Frame } from '../open/frame.ts';
import type { OpenedLevel } from '../open/opened-level.ts';
import { RuleEngine, type KnownNoise, type LayerTile } from '../rules/engine.ts';
import type { ValueGrid } from '../rules/pattern.ts';
import { activeRules, ruleGroupsSchema } from '../rules/schema.ts';
import type { LdtkLayer } from '../schema.ts';
import { columnsOf, tilesetWith } from '../tilesets.ts';
import { isSameTile, NO_TILES, type DrawnLayer, type FileTile } from './stored-tiles.ts';

/** A layer's rules, ready to draw. */
export interface LayerRules {
  readonly engine: RuleEngine;
  /** The IntGrid layer that they look at. */
  readonly source: LdtkLayer;
  /** A tile layer whose tiles keep the rules off their cells. */
  readonly blocker?: LdtkLayer;
  /** By a rule's uid: the later it is tried, the lower its tiles lie. */
  readonly depths: ReadonlyMap<number, number>;
}

/** Gives nothing for a layer that no rule draws. */
export function rulesOf(
  { defs, level, place }: OpenedLevel,
  layer: LdtkLayer,
  seed = layer.seed,
): LayerRules | undefined {
  const definitionOf = (one?: LdtkLayer) => defs.layers.find(({ uid }) => uid === one?.layerDefUid);
  const layerWith = (uid?: number | null): LdtkLayer | undefined =>
    level.layerInstances.find(({ layerDefUid }) => typeof uid === 'number' && layerDefUid === uid);
  const definition = definitionOf(layer);
  const tileset = tilesetWith(defs, layer.__tilesetDefUid);
  const source = layer.__type === 'AutoLayer' ? layerWith(definition?.autoSourceLayerDefUid) : layer;
  if (!definition || !tileset || source?.__type !== 'IntGrid') return undefined;
  const groups = validated(
    ruleGroupsSchema,
    definition.autoRuleGroups ?? [],
    `${place}, the rules of layer ${quoted(layer.__identifier)}`,
  );
  const biome = level.fieldInstances.find(
    ({ defUid }) => defUid !== undefined && defUid === definition.biomeFieldUid,
  );
  const rules = activeRules(groups, layer.optionalRules, biome && [biome.__value].flat());
  if (rules.length === 0) return undefined;
  const engine = new RuleEngine({
    rules,
    seed,
    gridSize: layer.__gridSize,
    tilePivot: { x: definition.tilePivotX, y: definition.tilePivotY },
    groups: new Map(
      definitionOf(source)?.intGridValues.map(({ value, groupUid }, k) => [value ?? k + 1, groupUid]),
    ),
    columns: columnsOf(tileset),
    opaque: tileset.cachedPixelData?.opaqueTiles ?? '',
  });
  return {
    engine,
    source,
    blocker: layerWith(definition.autoTilesKilledByOtherLayerUid),
    depths: new Map(rules.map(({ uid }, k) => [uid, -k])),
  };
}

/** A layer that rules draw. Cells out of the rules' sight of any edit keep the tiles that the file has. */
export class RuleLayer implements DrawnLayer {
  readonly layer: LdtkLayer;
  readonly reach: number;
  readonly #rules: LayerRules;
  readonly #stored: ReadonlyMap<number, readonly FileTile[]>;
  readonly #frame: Frame;
  readonly #isResized: boolean;
  readonly #now: ValueGrid;
  readonly #original: ValueGrid;
  readonly #isBlocked: (x: number, y: number) => boolean;
  /** Cells are drawn when they are first asked for. */
  readonly #drawn: (readonly FileTile[] | undefined)[];

  constructor(
    opened: OpenedLevel,
    layer: LdtkLayer,
    rules: LayerRules,
    stored: ReadonlyMap<number, readonly FileTile[]>,
    ground: EditedGround,
    blocker?: DrawnLayer,
  ) {
    this.layer = layer;
    this.reach = rules.engine.reach;
    this.#rules = rules;
    this.#stored = stored;
    this.#frame = layerFrameOf(ground.frame, rules.source, opened);
    // Chance goes by a cell's place, and tiles by their cell's number, so a resize redraws all.
    this.#isResized = !isSameFrame(this.#frame, ownFrameOf(layer));
    this.#now = ground.gridOf(rules.source);
    this.#original = ground.originalOf(rules.source);
    this.#isBlocked = (x, y) => blocker !== undefined && blocker.tilesAt(x, y).length > 0;
    this.#drawn = new Array<undefined>(this.#now.values.length);
  }

  /** Forgets what was drawn round some cells, and gives how many cells away that can show. */
  forget({ x, y, width, height }: Rect): number {
    const { radius } = this.#rules.engine;
    const around = { x: x - radius, y: y - radius, width: width + 2 * radius, height: height + 2 * radius };
    forEachInRect(this.#frame, around, (cell) => (this.#drawn[cell] = undefined));
    return radius + this.reach;
  }

  tilesAt(x: number, y: number): readonly FileTile[] {
    return (this.#drawn[y * this.#frame.width + x] ??= this.#draw(x, y));
  }

  depthOf({ rule }: LayerTile): number {
    return this.#rules.depths.get(rule) ?? 0;
  }

  #draw(x: number, y: number): readonly FileTile[] {
    const source = sourceCell(this.#frame, this.layer, x, y);
    const stored = this.#stored.get(source) ?? NO_TILES;
    if (!this.#isResized && !this.#isNearEdit(x, y)) return stored;
    if (this.#isBlocked(x, y)) return NO_TILES;
    const { engine } = this.#rules;
    const tiles = engine.tilesAt(
      this.#now,
      x,
      y,
      engine.usesNoise && source >= 0 ? this.#noiseAt(source, stored) : undefined,
    );
    if (this.#isResized || !tiles.some((tile) => stored.some((old) => isSameTile(old, tile)))) return tiles;
    const unused = [...stored];
    return tiles.map((tile) => {
      const position = unused.findIndex((old) => isSameTile(old, tile));
      return position < 0 ? tile : unused.splice(position, 1)[0];
    });
  }

  #isNearEdit(atX: number, atY: number): boolean {
    const { radius } = this.#rules.engine;
    const { width, height, values } = this.#now;
    const original = this.#original.values;
    if (values[atY * width + atX] !== original[atY * width + atX]) return true;
    for (let y = Math.max(0, atY - radius); y <= atY + radius && y < height; y++)
      for (let x = Math.max(0, atX - radius); x <= atX + radius && x < width; x++)
        if (values[y * width + x] !== original[y * width + x]) return true;
    return false;
  }

  /** Wherever a noise rule fitted the file's own cell, the stored tiles tell what LDtk's noise said there. */
  #noiseAt(cell: number, stored: readonly FileTile[]): KnownNoise {
    let known: Map<number, boolean> | undefined;
    const learn = (): Map<number, boolean> => {
      const said = new Map<number, boolean>();
      const { width } = this.#original;
      this.#rules.engine.tilesAt(this.#original, cell % width, Math.floor(cell / width), ({ uid }) => {
        said.set(
          uid,
          stored.some(({ rule }) => rule === uid),
        );
        return said.get(uid);
      });
      return said;
    };
    return ({ uid }) => (known ??= learn()).get(uid);
  }
}
