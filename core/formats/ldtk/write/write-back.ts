import { countCells } from '../../../base/grid/grid.ts';
import { isRecord } from '../../../base/is-record.ts';
import { counted, listed } from '../../../base/words.ts';
import type { FieldValue } from '../../../model/entity.ts';
import { diffEntities } from '../../entities/diff.ts';
import { quoted } from '../../shared/decode.ts';
import type { EditedMap, WriteBack } from '../../shared/game-map.ts';
import { EditedLevel } from '../art/edited-level.ts';
import type { LevelArt } from '../art/level-art.ts';
import { editedEntities, withoutLinksTo, type Obstacle } from '../edit/edited-entities.ts';
import { CHANGED } from '../edit/edited-ground.ts';
import { withPointsMoved } from '../edit/entity-json.ts';
import type { EntityRef } from '../field-values.ts';
import { idOfIid } from '../naming.ts';
import { frameOf, isSameFrame, ownFrameOf, pixelFrameOf, type Frame } from '../open/frame.ts';
import { listIn, numberIn, sameOr, textIn, withKnown, type Json } from '../open/json.ts';
import type { OpenedLevel } from '../open/opened-level.ts';
import { contentsEdits } from './contents.ts';
import { FreshIids, ProjectEdits, refsToNew } from './edits.ts';
import { editedLayers } from './layers.ts';
import { groundObstacles, linkObstacles, resizeObstacles, versionObstacles } from './obstacles.ts';
import { boundsOf, hasPlaces, withNeighbours } from './world.ts';

/** The level, or its entry in the project, in a new frame. What it held stays where it was in the world. */
function resizedHead(opened: OpenedLevel, head: Json, frame: Frame): Json {
  const { width, height, origin } = pixelFrameOf(frame, opened);
  const sized = withPointsMoved(withKnown(head, { pxWid: width, pxHei: height }), frame.origin);
  if (!hasPlaces(opened.world)) return sized;
  const placed = withKnown(sized, {
    worldX: numberIn(head, 'worldX') - origin.x,
    worldY: numberIn(head, 'worldY') - origin.y,
  });
  return withNeighbours(
    placed,
    opened.world.levels.map((other) => other.head),
  );
}

/** Links to the level's own entities, and those that it already has to other levels. */
function refsToOld({ entities, json, world }: OpenedLevel): [FieldValue, EntityRef][] {
  const isRef = (value: unknown): value is EntityRef =>
    isRecord(value) && typeof value.entityIid === 'string';
  const held = entities.flatMap(({ entity }) =>
    entity.fieldInstances.flatMap(({ __value }) => [__value].flat().filter(isRef)),
  );
  return [
    ...held.map((ref): [string, EntityRef] => [idOfIid(ref.entityIid), ref]),
    ...entities.map(({ id, entity, layer }): [string, EntityRef] => [
      id,
      {
        entityIid: entity.iid ?? id,
        layerIid: layer.iid,
        levelIid: textIn(json, 'iid'),
        worldIid: world.iid,
      },
    ]),
  ];
}

function layerSentences(before: readonly Json[], after: readonly Json[]): string[] {
  const redrawn = after.filter(
    (layer, k) =>
      layer.autoLayerTiles !== before[k].autoLayerTiles || layer.gridTiles !== before[k].gridTiles,
  );
  return redrawn.length > 0
    ? [`Redraw the art of ${listed(redrawn.map((layer) => quoted(textIn(layer, '__identifier'))))}.`]
    : [];
}

export function writeBack(art: LevelArt, map: EditedMap): WriteBack {
  const { opened } = art;
  const { project, world, entry, content, json, main, reading, symbols } = opened;
  const frame = frameOf(map);
  const isResized = !isSameFrame(frame, ownFrameOf(main));
  const level = new EditedLevel(art, frame);
  level.update(map.rows);
  const changes = diffEntities(reading, symbols, map);
  const cells = countCells(level.ground.states, CHANGED);
  const obstacles: Obstacle[] = [
    ...groundObstacles(opened, level.ground),
    ...changes.obstacles,
    ...linkObstacles(opened, changes),
  ];
  if (!isResized && cells === 0 && changes.sentences.length === 0)
    return { files: [], changes: [], obstacles };

  const removed = new Set<FieldValue>(changes.removed.map(({ entity }) => entity.id));
  const gone = new Set(opened.entities.filter(({ id }) => removed.has(id)).map(({ entity }) => entity.iid));
  const headOf = (own: Json): Json => withoutLinksTo(isResized ? resizedHead(opened, own, frame) : own, gone);
  const head = headOf(json);
  const refs = new Map([
    ...refsToOld(opened).filter(([id]) => !removed.has(id)),
    ...refsToNew(opened, changes.added, new FreshIids(project), textIn(json, 'iid'), ({ iid }) => iid),
  ]);
  const site = {
    ground: level.ground.meanings,
    world: hasPlaces(world) ? boundsOf(head) : undefined,
    refTo: (id: FieldValue) => refs.get(id) ?? null,
    obstacles,
  };
  const before = listIn(json, 'layerInstances');
  const layers = editedLayers(
    opened,
    level,
    editedEntities(opened, site, changes, pixelFrameOf(frame, opened).origin),
  );
  const edited = withKnown(head, { layerInstances: sameOr(before, layers) });
  obstacles.push(
    ...versionObstacles(opened),
    ...(isResized ? resizeObstacles(opened, level.ground, head) : []),
  );

  const edits = new ProjectEdits(project);
  edits.patch(content, json, edited);
  if (content.file !== entry.file) edits.patch(entry, entry.head, headOf(entry.head));
  if (isResized && hasPlaces(world))
    for (const other of world.levels)
      if (other !== entry) edits.patchHead(other, withNeighbours(other.head, [head]));
  edits.add(project.main, contentsEdits(opened, [json], [edited]));
  return {
    files: obstacles.length > 0 ? [] : edits.files,
    changes: [
      ...(isResized
        ? [`Resize the level from ${main.__cWid} × ${main.__cHei} to ${frame.width} × ${frame.height} tiles.`]
        : []),
      ...(cells > 0 ? [`Change ${counted(cells, 'tile')} of ${quoted(textIn(json, 'identifier'))}.`] : []),
      ...layerSentences(before, layers),
      ...changes.sentences,
    ],
    obstacles,
  };
}
