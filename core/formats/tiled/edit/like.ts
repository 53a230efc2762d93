import { InputError, UnmetError } from '../../../base/errors.ts';
import { copyGrid, fromRows, indexOf } from '../../../base/grid/grid.ts';
import { ELSEWHERE } from '../../../base/tiling/retiler.ts';
import { ShapeFinder } from '../../../base/tiling/shapes.ts';
import { counted } from '../../../base/words.ts';
import type { TileMap } from '../../../model/tile-map.ts';
import { standIns, type GameTerms } from '../../entities/stand-ins.ts';
import { startOf } from '../../shared/decode.ts';
import { baseNameOf, extensionOf, pathFrom } from '../../shared/file-names.ts';
import { fileNamesOf } from '../../shared/flat.ts';
import type { OutputFile } from '../../shared/format.ts';
import { linkedByFile } from '../../shared/world.ts';
import { mapNamesInWorld, worldFile } from '../file/world.ts';
import { patchedBytes } from '../patch/apply.ts';
import { EntityEditor } from './entity-edits.ts';
import type { TiledGame } from './game.ts';
import { Placement } from './placement.ts';
import { editShapes } from './shape-edits.ts';
import { TileEditor } from './tile-editor.ts';
import { patchTiles } from './write-back.ts';

/** The model's own text with other content, so that it keeps its tilesets, layers, properties and encodings. */
function mapLike(
  game: TiledGame,
  { rows, entities }: GameTerms,
  rebase?: (path: string) => string,
): Uint8Array {
  const { level } = game;
  const grid = fromRows(rows);
  const editor = new TileEditor(game);
  const placement = new Placement(level, grid);
  const shown = copyGrid(grid);
  for (const { cell } of entities) shown.cells[indexOf(grid, cell)] = 0;
  editor.update(grid, ELSEWHERE, shown);
  for (const layer of level.layers)
    for (const position of layer.objects.keys()) placement.change({ layer, position }, null);
  patchTiles(game, editor, placement, false);
  const [obstacle] = editShapes(game, editor, placement, false);
  if (obstacle) throw new UnmetError(`${level.file.name}: ${obstacle.sentence}`);
  new EntityEditor(game, placement).apply({ added: entities, removed: [], changed: [] });
  placement.patch.rebase = rebase;
  for (const { added } of placement.patch.layers.values())
    for (const [i, object] of added.entries())
      if (object.template && rebase) added[i] = { ...object, template: rebase(object.template) };
  return patchedBytes(level.file, placement.patch);
}

export function mapsLike(
  game: TiledGame,
  maps: readonly TileMap[],
  name: string,
  modelFolder: string,
): { files: OutputFile[]; notes: string[] } {
  const { file } = game.level;
  const endings = /^\s*</.test(startOf(file.bytes)) ? ['tmx', 'xml'] : ['tmj', 'json'];
  const isWorld = extensionOf(name) === 'world';
  if (!isWorld && !endings.includes(extensionOf(name)))
    throw new InputError(
      `${name}: a map like ${baseNameOf(file.name)} is written in the same format, so end its name in .${endings[0]}.`,
    );
  const isBeside = pathFrom('', modelFolder) === '';
  const rebase = (path: string): string => pathFrom(`${modelFolder.replaceAll('\\', '/')}/`, path);
  const names = isWorld ? mapNamesInWorld(maps, name, endings[0]) : fileNamesOf(maps, name);
  const { tilewidth: width, tileheight: height } = game.level.map;
  const { maps: terms, notes } = standIns(game.reading, game.symbols, linkedByFile(maps, names), {
    addsTypes: true,
  });
  const finder = new ShapeFinder(game.undrawableShapes);
  const rough = terms.reduce((sum, { rows }) => sum + finder.count(fromRows(rows)), 0);
  return {
    files: [
      ...names.map((own, at) => ({
        name: own,
        bytes: mapLike(game, terms[at], isBeside ? undefined : rebase),
      })),
      ...(isWorld ? [worldFile(name, maps, names, { width, height })] : []),
    ],
    notes: [
      ...notes,
      ...(rough > 0
        ? [
            `The art has no tile for the shape of the walls at ${counted(rough, 'place')}, so the nearest was used.`,
          ]
        : []),
    ],
  };
}
