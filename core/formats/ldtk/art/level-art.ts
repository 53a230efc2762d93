import { layerJsonOf } from '../edit/edited-entities.ts';
import type { OpenedLevel } from '../open/opened-level.ts';
import type { LdtkLayer } from '../schema.ts';
import { coveringsIn } from './coverings.ts';
import { rulesOf, type LayerRules } from './rule-layer.ts';
import { storedTiles, type FileTile } from './stored-tiles.ts';
import { HandPaintedExample } from './tile-example.ts';

/** What a level's file holds of art: its tiles, and the ways to draw more of them. */
export class LevelArt {
  readonly opened: OpenedLevel;
  /** By layer, the lowest first, and then by cell. */
  readonly stored = new Map<LdtkLayer, ReadonlyMap<number, readonly FileTile[]>>();
  readonly rules = new Map<LdtkLayer, LayerRules>();
  /** Where rules draw the walls, and no layers were chosen: the floors that were painted over theirs by hand. */
  readonly coverings = new Map<LdtkLayer, ReadonlyMap<number, FileTile>>();
  /** Where no rule draws the walls. */
  readonly example: HandPaintedExample | undefined;

  constructor(opened: OpenedLevel) {
    const { level, main } = opened;
    this.opened = opened;
    for (const layer of level.layerInstances.toReversed().filter(({ __type }) => __type !== 'Entities')) {
      const rules = rulesOf(opened, layer);
      this.stored.set(
        layer,
        storedTiles(
          layer,
          layerJsonOf(opened, layer),
          layer.__type === 'Tiles' ? 'gridTiles' : 'autoLayerTiles',
        ),
      );
      if (rules) this.rules.set(layer, rules);
    }
    const isByRules = [...this.rules.values()].some(({ source }) => source === main);
    const painted = [...this.stored].filter(
      ([layer, tiles]) =>
        layer.__type === 'Tiles' &&
        tiles.size > 0 &&
        layer.__gridSize === main.__gridSize &&
        layer.__cWid === main.__cWid &&
        layer.__cHei === main.__cHei,
    );
    for (const [layer, stacks] of isByRules && !opened.options.layers?.length ? painted : [])
      this.coverings.set(layer, coveringsIn(opened, layer, stacks));
    this.example = !isByRules && painted.length > 0 ? new HandPaintedExample(opened, painted) : undefined;
  }
}
