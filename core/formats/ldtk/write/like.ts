import { InputError } from '../../../base/errors.ts';
import { fingerprint } from '../../../base/fingerprint.ts';
import { ELSEWHERE } from '../../../base/tiling/retiler.ts';
import type { FieldValue } from '../../../model/entity.ts';
import type { TileMap } from '../../../model/tile-map.ts';
import { standIns, type GameTerms } from '../../entities/stand-ins.ts';
import { encodeText, quoted } from '../../shared/decode.ts';
import { pathFrom, stemOf } from '../../shared/file-names.ts';
import type { GameMap } from '../../shared/game-map.ts';
import { leftOut } from '../../shared/layer-choice.ts';
import { applyEdits } from '../../syntax/text-edits.ts';
import { EditedLevel } from '../art/edited-level.ts';
import type { LevelArt } from '../art/level-art.ts';
import { addedEntities, withoutLinksTo, type Obstacle } from '../edit/edited-entities.ts';
import type { EntityRef } from '../field-values.ts';
import { iidOf } from '../naming.ts';
import { listIn, numberIn, textIn, withKnown, type Json } from '../open/json.ts';
import type { OpenedLevel } from '../open/opened-level.ts';
import type { LdtkLayer } from '../schema.ts';
import { contentsEdits } from './contents.ts';
import { FreshIids, refsToNew } from './edits.ts';
import { editedLayers } from './layers.ts';
import { newHeads } from './new-levels.ts';
import { groundObstacles, versionObstacles } from './obstacles.ts';
import { boundsOf, hasPlaces, worldGridOf } from './world.ts';

/** LDtk's own seeds are below this. */
const SEEDS = 9_999_999;
const PATHS = /("(?:relPath|__tilesetRelPath|bgRelPath|externalRelPath)"\s*:\s*)("(?:[^"\\]|\\.)*")/g;

const layerIidOf = (head: Json, layer: LdtkLayer): string => iidOf(textIn(head, 'iid'), layer.__identifier);

/** The project's paths, as seen from another folder. */
function withPathsFrom(text: string, modelFolder: string): string {
  if (pathFrom('', modelFolder) === '') return text;
  return text.replace(
    PATHS,
    (_, key: string, path: string) =>
      key + JSON.stringify(pathFrom(`${modelFolder}/project`, String(JSON.parse(path)))),
  );
}

function filledLevel(
  art: LevelArt,
  head: Json,
  { rows, entities }: GameTerms,
  refs: ReadonlyMap<FieldValue, EntityRef>,
  obstacles: Obstacle[],
): Json {
  const { opened } = art;
  const seedOf = (layer: LdtkLayer): number =>
    Number.parseInt(fingerprint(layerIidOf(head, layer)).slice(-8), 16) % SEEDS;
  const level = new EditedLevel(
    art,
    { width: rows[0].length, height: rows.length, origin: ELSEWHERE },
    seedOf,
  );
  level.update(rows);
  const [fault] = groundObstacles(opened, level.ground);
  if (fault) throw new InputError(`${opened.place}: ${fault.sentence}`);
  const world = hasPlaces(opened.world) ? boundsOf(head) : undefined;
  const added = addedEntities(
    opened,
    { ground: level.ground.meanings, world, refTo: (id) => refs.get(id) ?? null, obstacles },
    entities,
  );
  const { layerInstances } = opened.level;
  const instances = new Map(
    layerInstances.map((layer) => [
      layer,
      added.filter((one) => one.layer === layer).map(({ json }) => json),
    ]),
  );
  const layers = editedLayers(opened, level, instances).map((json, k) =>
    withKnown(json, {
      iid: layerIidOf(head, layerInstances[k]),
      levelId: head.uid,
      seed: seedOf(layerInstances[k]),
      pxOffsetX: 0,
      pxOffsetY: 0,
      __pxTotalOffsetX: numberIn(json, '__pxTotalOffsetX') - numberIn(json, 'pxOffsetX'),
      __pxTotalOffsetY: numberIn(json, '__pxTotalOffsetY') - numberIn(json, 'pxOffsetY'),
    }),
  );
  return {
    ...withoutLinksTo(head, new Set(opened.entities.map(({ entity }) => entity.iid))),
    layerInstances: layers,
  };
}

function notesOn({ defs, world, main }: OpenedLevel, levels: readonly Json[]): string[] {
  const step = worldGridOf(world);
  const isOffGrid = levels
    .map(boundsOf)
    .some(({ x, y, width, height }) => x % step.x || y % step.y || width % step.x || height % step.y);
  const used = new Set(
    levels
      .flatMap((level) => listIn(level, 'layerInstances'))
      .flatMap((layer) => listIn(layer, 'entityInstances').map(({ defUid }) => defUid)),
  );
  const limited = defs.entities.filter(
    ({ uid, maxCount, limitScope }) => used.has(uid) && maxCount > 0 && limitScope === 'PerWorld',
  );
  return [
    ...(isOffGrid
      ? [
          `The world has a grid of ${step.x / main.__gridSize} × ${step.y / main.__gridSize} tiles, which a new level does not fill evenly.`,
        ]
      : []),
    ...leftOut(
      'The project limits these to a few in each world, which may now have more',
      limited.map(({ identifier }) => identifier),
    ),
  ];
}

/** The model's project with a new level for each map, at the end of the model's world. */
export function levelsLike(
  art: LevelArt,
  maps: readonly TileMap[],
  name: string,
  modelFolder: string,
): ReturnType<GameMap['like']> {
  const { opened } = art;
  const { project, world, content, reading, symbols } = opened;
  const { main } = project;
  const [tooOld] = versionObstacles(opened);
  if (tooOld) throw new InputError(`${main.file.name}: ${tooOld.sentence}`);
  if (!world.list)
    throw new InputError(
      `${main.file.name}: this is one level's own file. A new level needs the project, so name its .ldtk file.`,
    );
  const { maps: terms, notes } = standIns(reading, symbols, maps);
  const fresh = new FreshIids(project);
  const firstUid = Math.max(
    numberIn(project.head, 'nextUid'),
    ...project.levels.map(({ head }) => numberIn(head, 'uid') + 1),
  );
  const heads = newHeads(opened, maps, name, fresh, firstUid);
  const refs = new Map(
    heads.flatMap((head, k) =>
      refsToNew(opened, terms[k].entities, fresh, textIn(head, 'iid'), (layer) => layerIidOf(head, layer)),
    ),
  );
  const obstacles: Obstacle[] = [];
  const levels = heads.map((head, k) => filledLevel(art, head, terms[k], refs, obstacles));

  // A level's own file goes beside the project, until LDtk next saves it into the project's folder.
  const hasOwnFiles = content.file !== main;
  const fileNameOf = (level: Json): string => `${stemOf(name)}-${textIn(level, 'identifier')}.ldtkl`;
  const entries = hasOwnFiles
    ? levels.map((level) => ({ ...level, externalRelPath: fileNameOf(level), layerInstances: null }))
    : levels;
  const edits = [
    ...main.patcher.append(world.list, entries),
    ...contentsEdits(opened, [], levels),
    ...(main.root.get('nextUid')?.replace(firstUid + levels.length) ?? []),
  ];
  let text = withPathsFrom(applyEdits(main.text, edits), modelFolder);
  for (const own of hasOwnFiles ? levels.map(fileNameOf) : [])
    text = text.replace(JSON.stringify(pathFrom(`${modelFolder || '.'}/project`, own)), () =>
      JSON.stringify(own),
    );
  const ownFiles = (hasOwnFiles ? levels : []).map((level) => ({
    name: fileNameOf(level),
    bytes: encodeText(
      withPathsFrom(
        content.file.patcher.printed({ __header__: opened.json.__header__, ...level }),
        modelFolder,
      ),
    ),
  }));
  const added = levels.map((level) => quoted(textIn(level, 'identifier')));
  return {
    files: [{ name, bytes: main.edited([{ from: 0, to: main.text.length, text }]) }, ...ownFiles],
    notes: [
      added.length === 1
        ? `Added the level ${added[0]}.`
        : `Added the levels ${added[0]} to ${added.at(-1)}.`,
      ...notes,
      ...new Set(obstacles.map(({ sentence }) => sentence)),
      ...notesOn(opened, levels),
    ],
  };
}
