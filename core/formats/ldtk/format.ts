import { InputError } from '../../base/errors.ts';
import { validated } from '../../base/validate.ts';
import { tilesetImages } from '../png/write.ts';
import { quoted } from '../shared/decode.ts';
import { liesFlat, mapsToWrite } from '../shared/flat.ts';
import type { FileLevel, Format, SourceFile } from '../shared/format.ts';
import { DEFAULT_TILE_SIZE } from '../shared/layout.ts';
import { MissingFileError, References } from '../shared/references.ts';
import { linkedByField } from '../shared/world.ts';
import { parseJson } from '../syntax/parse-json.ts';
import { jsonBytes } from '../syntax/write-json.ts';
import { ldtkProject } from './export/project.ts';
import { ldtkGameMap } from './game-map.ts';
import { openedProject, type OpenedProject } from './open/opened-level.ts';
import { readLevel } from './read/level.ts';
import { levelSchema, projectSchema, TILE_LISTS } from './schema.ts';

function openProject(json: object, file: SourceFile): FileLevel[] {
  const { defs, levels, worlds } = validated(projectSchema, json, file.name);
  const references = new References();
  const all = [{ identifier: '', levels }, ...(worlds ?? [])].filter((world) => world.levels?.length);
  if (all.length === 0) throw new InputError(`${file.name}: at levels: the project has no levels.`);
  let opened: OpenedProject | undefined;
  const positions = new Map(
    all.flatMap((world) => world.levels ?? []).map((stub, position) => [stub, position]),
  );
  return all.flatMap((world) =>
    (world.levels ?? []).map((stub): FileLevel => {
      const place = `${file.name}: level ${quoted(stub.identifier)}`;
      const content = (): unknown => {
        if (stub.layerInstances || !stub.externalRelPath) return stub;
        try {
          return parseJson(references.open(file, stub.externalRelPath, ['ldtkl']), { deferred: TILE_LISTS });
        } catch (error) {
          throw error instanceof MissingFileError
            ? new InputError(`${place}: its file ${error.message}.`)
            : error;
        }
      };
      const path = `${world.identifier}/${stub.identifier}`;
      return {
        name: all.length > 1 ? path : stub.identifier,
        aliases: [stub.identifier, path, stub.iid ?? path],
        gameMap: (options) =>
          ldtkGameMap((opened ??= openedProject(file, defs)), positions.get(stub) ?? 0, options),
        read(choice) {
          const { grid } = readLevel(file.name, validated(levelSchema, content(), place), defs, choice);
          return {
            ...grid,
            references: [...(grid.references ?? []), ...(stub.externalRelPath ? [stub.externalRelPath] : [])],
          };
        },
      };
    }),
  );
}

export const ldtkFormat: Format = {
  name: 'LDtk project',
  extensions: ['ldtk', 'ldtkl'],
  openJson(json, file) {
    // A level's own file opens without its project, which only names its values.
    if ('layerInstances' in json) return openProject({ levels: [json] }, file);
    return ('defs' in json || 'jsonVersion' in json) && ('levels' in json || 'worlds' in json)
      ? openProject(json, file)
      : undefined;
  },
  writer: {
    purpose: 'For LDtk, and its importers',
    tileSizeFor: () => DEFAULT_TILE_SIZE,
    accepts: liesFlat,
    write(body, name, { tileSize = DEFAULT_TILE_SIZE }) {
      const maps = mapsToWrite(body, name);
      const { project, tiles } = ldtkProject(linkedByField(maps), tileSize);
      return [{ name, bytes: jsonBytes(project) }, ...tilesetImages([{ tiles }], tileSize)];
    },
  },
};
