import { isRecord } from '../../../base/is-record.ts';
import type { TextEdit } from '../../syntax/text-edits.ts';
import { pairIn } from '../edit/entity-json.ts';
import { listIn, numberIn, sameOr, textIn, withKnown, type Json } from '../open/json.ts';
import type { OpenedLevel } from '../open/opened-level.ts';
import { parsed } from '../open/project-text.ts';
import { hasPlaces } from './world.ts';

interface Listed {
  readonly entity: Json;
  readonly iids: Json;
  readonly worldX: number;
  readonly worldY: number;
}

/** A level's entities, by their iids. */
function listedIn({ world }: OpenedLevel, level: Json): [unknown, Listed][] {
  const corner = (key: string): number => (hasPlaces(world) ? numberIn(level, key) : 0);
  return listIn(level, 'layerInstances').flatMap((layer) =>
    listIn(layer, 'entityInstances').map((entity): [unknown, Listed] => {
      const { x, y } = pairIn(entity, 'px');
      const iids = { worldIid: world.iid, levelIid: level.iid, layerIid: layer.iid, entityIid: entity.iid };
      return [entity.iid, { entity, iids, worldX: corner('worldX') + x, worldY: corner('worldY') + y }];
    }),
  );
}

function dataOf({ defs }: OpenedLevel, { entity, iids, worldX, worldY }: Listed): Json {
  const shown =
    defs.entities
      .find(({ uid }) => uid === entity.defUid)
      ?.fieldDefs.filter(({ exportToToc }) => exportToToc) ?? [];
  const fields = listIn(entity, 'fieldInstances').filter(({ defUid }) =>
    shown.some(({ uid }) => uid === defUid),
  );
  return {
    iids,
    worldX,
    worldY,
    widPx: entity.width,
    heiPx: entity.height,
    fields: Object.fromEntries(fields.map((field) => [field.__identifier, field.__value])),
  };
}

/** Keeps the project's table of contents, in which games look entities up, in step with levels that change or are new. */
export function contentsEdits(
  opened: OpenedLevel,
  before: readonly Json[],
  after: readonly Json[],
): TextEdit[] {
  const { main, head } = opened.project;
  const node = main.root.get('toc');
  if (!node) return [];
  const [old, now] = [before, after].map(
    (levels) => new Map(levels.flatMap((level) => listedIn(opened, level))),
  );
  const stays = (iids: unknown): boolean =>
    !isRecord(iids) || !old.has(iids.entityIid) || now.has(iids.entityIid);
  const updated = (data: Json): Json => {
    const iid = isRecord(data.iids) ? data.iids.entityIid : undefined;
    const from = old.get(iid);
    const to = now.get(iid);
    if (!from || !to || from.entity === to.entity) return data;
    const { widPx, heiPx, fields } = dataOf(opened, to);
    const worldX = numberIn(data, 'worldX') + to.worldX - from.worldX;
    return withKnown(data, {
      worldX,
      worldY: numberIn(data, 'worldY') + to.worldY - from.worldY,
      widPx,
      heiPx,
      fields,
    });
  };
  const toc = listIn({ toc: parsed(node) }, 'toc');
  const next = toc.map((entry) => {
    const added = [...now]
      .filter(([iid, { entity }]) => !old.has(iid) && entity.__identifier === textIn(entry, 'identifier'))
      .map(([, one]) => one);
    const [data, iids] = ['instancesData', 'instances'].map((key) => listIn(entry, key));
    const listsIids =
      !entry.instancesData ||
      (Array.isArray(head.flags) && head.flags.includes('ExportOldTableOfContentData'));
    return withKnown(entry, {
      instancesData: sameOr(data, [
        ...data.filter((one) => stays(one.iids)).map(updated),
        ...added.map((one) => dataOf(opened, one)),
      ]),
      instances: sameOr(iids, [...iids.filter(stays), ...(listsIids ? added.map((one) => one.iids) : [])]),
    });
  });
  return main.patcher.edits(node, toc, sameOr(toc, next));
}
