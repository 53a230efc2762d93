import { fromRows, type Point } from '../../../base/grid/grid.ts';
import { counted } from '../../../base/words.ts';
import { diffEntities } from '../../entities/diff.ts';
import { quoted } from '../../shared/decode.ts';
import { baseNameOf } from '../../shared/file-names.ts';
import type { EditedMap, WriteBack } from '../../shared/game-map.ts';
import { isStaggered } from '../file/layers.ts';
import { patchedBytes } from '../patch/apply.ts';
import { keepPointsInPlace } from './entity-boxes.ts';
import { EntityEditor } from './entity-edits.ts';
import type { TiledGame } from './game.ts';
import { layerChanges } from './layer-edits.ts';
import { Placement } from './placement.ts';
import { editShapes } from './shape-edits.ts';
import { TileEditor } from './tile-editor.ts';

/** Puts the editor's tiles into the patch, and says for each layer how many change. */
export function patchTiles(
  { level, planes }: TiledGame,
  editor: TileEditor,
  placement: Placement,
  keepsTiles: boolean,
): string[] {
  const { ground, origin } = editor;
  const isResized =
    ground.width !== level.area.width ||
    ground.height !== level.area.height ||
    origin.x !== 0 ||
    origin.y !== 0;
  return level.layers.flatMap((layer) => {
    const plane = planes.find((one) => one.layer === layer);
    const tiles = plane && editor.tiles.get(plane);
    if (layer.type !== 'tilelayer' || !(isResized || tiles?.some((gid, cell) => gid !== plane?.gids[cell])))
      return [];
    const { changes, count } = layerChanges(level, placement, layer, tiles, keepsTiles);
    placement.patch.of(layer).tiles = changes;
    return count > 0 ? `Change ${counted(count, 'tile')} in the layer ${quoted(layer.path)}.` : [];
  });
}

function shapeSentences({ tiled }: TiledGame, { patch }: Placement): string[] {
  const layers = [...patch.layers.values()];
  const added = layers.reduce((sum, layer) => sum + layer.added.length, 0);
  const changes = tiled.groundObjects.map(({ layer, position }) =>
    patch.layers.get(layer)?.objects.get(position),
  );
  return (
    [
      ['Add', added],
      ['Cut', changes.filter((change) => change?.values?.width !== undefined).length],
      ['Remove', changes.filter((change) => change === null).length],
    ] as const
  ).flatMap(([verb, count]) => (count > 0 ? `${verb} ${counted(count, 'collision shape')}.` : []));
}

function staggerObstacles({ level: { map } }: TiledGame, shift: Point): WriteBack['obstacles'] {
  const [lines, by] =
    map.staggeraxis === 'x' ? ['columns at the left', shift.x] : ['rows at the top', shift.y];
  return isStaggered(map) && by % 2 !== 0
    ? [
        {
          sentence: `Every other line of this map is shifted, so only an even number of ${lines} can be added or taken away.`,
          cells: [],
        },
      ]
    : [];
}

export function writeBack(game: TiledGame, map: EditedMap): WriteBack {
  const { level, reading, symbols } = game;
  const { origin = { x: 0, y: 0 } } = map;
  const grid = fromRows(map.rows);
  const editor = new TileEditor(game);
  const placement = new Placement(level, grid, origin);
  editor.update(grid, origin);
  placement.shiftAll();
  const tiles = patchTiles(game, editor, placement, true);
  const shapeObstacles = editShapes(game, editor, placement, true);
  const shapes = shapeSentences(game, placement);
  const entities = diffEntities(reading, symbols, map);
  new EntityEditor(game, placement).apply(entities);
  keepPointsInPlace(game, placement, entities, editor.ground, origin);

  const { width, height } = level.area;
  const isResized = grid.width !== width || grid.height !== height;
  const obstacles = [...staggerObstacles(game, placement.shift), ...shapeObstacles, ...entities.obstacles];
  const bytes = obstacles.length > 0 ? level.file.bytes : patchedBytes(level.file, placement.patch);
  return {
    files: bytes === level.file.bytes ? [] : [{ path: baseNameOf(level.file.name), bytes }],
    changes: [
      ...(isResized ? [`Resize the map from ${width} × ${height} to ${grid.width} × ${grid.height}.`] : []),
      ...tiles,
      ...shapes,
      ...entities.sentences,
    ],
    obstacles,
  };
}
