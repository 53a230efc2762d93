import { MAX_LISTED_PARTS, overLimit } from '../../shared/limits.ts';
import type { EditedLevel } from '../art/edited-level.ts';
import { BY_HAND, type DrawnLayer, type FileTile } from '../art/stored-tiles.ts';
import { layerJsonOf } from '../edit/edited-entities.ts';
import { isSameFrame, layerFrameOf, ownFrameOf, type Frame } from '../open/frame.ts';
import { listIn, sameOr, withKnown, type Json } from '../open/json.ts';
import type { OpenedLevel } from '../open/opened-level.ts';
import type { LdtkLayer } from '../schema.ts';
import { sourceOf, tilesetWith } from '../tilesets.ts';

/** The list that LDtk would write: rule by rule from the lowest, and cell by cell. Tiles that stay keep their order. */
function tileList(
  opened: OpenedLevel,
  drawn: DrawnLayer,
  frame: Frame,
  before: readonly Json[],
): readonly Json[] {
  const tileset = tilesetWith(opened.defs, drawn.layer.__tilesetDefUid);
  const isResized = !isSameFrame(frame, ownFrameOf(drawn.layer));
  const entryOf = ({ id, x, y, flips, alpha, rule, json }: FileTile, cell: number): Json => {
    const place = { px: [x, y], d: rule === BY_HAND ? [cell] : [rule, cell] };
    if (json) return isResized ? { ...json, ...place } : json;
    const source = tileset ? sourceOf(tileset, id) : { x: -1, y: -1 };
    return { px: place.px, src: [source.x, source.y], f: flips, t: id, d: place.d, a: alpha };
  };
  const entries: { json: Json; depth: number; isNew: boolean }[] = [];
  for (let y = 0, cell = 0; y < frame.height; y++) {
    for (let x = 0; x < frame.width; x++, cell++) {
      const tiles = drawn.tilesAt(x, y);
      for (const tile of tiles)
        entries.push({
          json: entryOf(tile, cell),
          depth: drawn.depthOf(tile),
          isNew: isResized || !tile.json,
        });
    }
    if (entries.length > MAX_LISTED_PARTS)
      throw overLimit(opened.place, MAX_LISTED_PARTS, 'tiles in one layer');
  }
  const after = entries.sort((a, b) => a.depth - b.depth).map(({ json }) => json);
  const isUntouched = after.length === before.length && !entries.some(({ isNew }) => isNew);
  return isUntouched ? before : sameOr(before, after);
}

function valuesOf({ ground }: EditedLevel, layer: LdtkLayer, json: Json): Json {
  const { values } = ground.gridOf(layer);
  const before = layer.intGridCsv ?? [];
  if (before.length === values.length && values.every((value, cell) => value === before[cell])) return json;
  const intGridCsv = Array.from(values);
  // LDtk 0.8 and 0.9 also list the filled cells.
  const intGrid = json.intGrid
    ? intGridCsv.flatMap((value, coordId) => (value > 0 ? { coordId, v: value - 1 } : []))
    : undefined;
  return withKnown({ ...json, intGridCsv }, { intGrid });
}

/** A level's layers after an edit. One that has not changed is the same object. */
export function editedLayers(
  opened: OpenedLevel,
  level: EditedLevel,
  entities: ReadonlyMap<LdtkLayer, readonly Json[]>,
): Json[] {
  return opened.level.layerInstances.map((layer) => {
    const frame = layerFrameOf(level.ground.frame, layer, opened);
    const own = layerJsonOf(opened, layer);
    const json = withKnown(layer.__type === 'IntGrid' ? valuesOf(level, layer, own) : own, {
      __cWid: frame.width,
      __cHei: frame.height,
    });
    const drawn = level.layers.get(layer);
    const key =
      layer.__type === 'Entities'
        ? 'entityInstances'
        : layer.__type === 'Tiles'
          ? 'gridTiles'
          : 'autoLayerTiles';
    const before = listIn(json, key);
    const after = drawn ? tileList(opened, drawn, frame, before) : (entities.get(layer) ?? before);
    return after === before || after.length + before.length === 0 ? json : { ...json, [key]: after };
  });
}
