import type { Point, Rect } from '../../base/grid/grid.ts';
import { groupBy } from '../../base/group-by.ts';
import { fillsItsBox, typeIdOf } from '../../model/entity-types.ts';
import type { Entity } from '../../model/entity.ts';
import { pairByDistance } from '../../model/follow-entities.ts';
import type { SpecialTile } from '../../model/genre.ts';
import type { ShownEntity } from '../import/entities.ts';
import type { EditedMap } from '../shared/game-map.ts';
import { rectanglesOver } from './new-entity.ts';
import type { GameReading } from './read.ts';
import type { GameSymbols } from './symbols.ts';

/** An entity on the edited map, with what it was in the file, if it is not new. */
export interface Pair {
  readonly tile: SpecialTile;
  readonly box: Rect;
  readonly fills: boolean;
  readonly record?: Entity;
  readonly old?: ShownEntity;
}

const keyOf = ({ x, y }: Point): string => `${x},${y}`;

function pointsOf({ x, y, width, height }: Rect): Point[] {
  return Array.from({ length: width * height }, (_, k) => ({
    x: x + (k % width),
    y: y + Math.floor(k / width),
  }));
}

/** Finds the file's entities on the edited map: by id where a record has one, and else by type and distance. */
export function pairEntities(reading: GameReading, symbols: GameSymbols, map: EditedMap): Pair[] {
  const { genre, sketch, entities } = reading;
  const { x: left, y: top } = map.origin ?? { x: 0, y: 0 };
  const shifted = <Place extends Point>(place: Place): Place => ({
    ...place,
    x: place.x + left,
    y: place.y + top,
  });
  const olds = groupBy(entities, ({ symbol }) => symbol);
  const records = groupBy(map.entities ?? [], ({ entityType }) => entityType);
  return genre.tiles
    .filter(({ symbol }) => symbols.isEntity(symbol))
    .flatMap((tile): Pair[] => {
      const before = olds.get(tile.symbol) ?? [];
      const fills = fillsItsBox(tile);
      const held = new Set(before.flatMap(({ box }) => pointsOf(shifted(box)).map(keyOf)));
      const places = new Map<string, Point>();
      for (const [y, row] of map.rows.entries())
        for (let x = row.indexOf(tile.symbol); x >= 0; x = row.indexOf(tile.symbol, x + 1)) {
          const wasGround = sketch.rows[y - top]?.[x - left] === tile.symbol && !held.has(keyOf({ x, y }));
          if (!wasGround) places.set(keyOf({ x, y }), { x, y });
        }
      const own = (records.get(typeIdOf(tile)) ?? []).filter((record) => places.has(keyOf(record)));
      const recordAt = new Map(own.map((record) => [keyOf(record), record]));
      const unpaired = new Map(before.map((old) => [old.entity.id, old]));
      const pairs: Pair[] = [];
      const take = (box: Rect, old?: ShownEntity): void => {
        pairs.push({ tile, box, fills, old, record: recordAt.get(keyOf(box)) });
        for (const point of pointsOf(box)) places.delete(keyOf(point));
        if (old) unpaired.delete(old.entity.id);
      };
      const takeIfThere = (old: ShownEntity | undefined, { x, y }: Point): void => {
        const box = old && { ...old.box, x, y };
        if (box && pointsOf(box).every((point) => places.has(keyOf(point)))) take(box, old);
      };
      for (const record of own) takeIfThere(unpaired.get(record.id), record);
      for (const old of [...unpaired.values()]) takeIfThere(old, shifted(old.box));
      const rest = [...places.values()];
      const boxes = fills
        ? rectanglesOver(rest, symbols.typeOf(tile.symbol))
        : rest.map((place) => ({ ...place, width: 1, height: 1 }));
      const others = [...unpaired.values()];
      const oldAt = new Map(
        pairByDistance(
          others.map(({ box }) => shifted(box)),
          boxes,
        ).map((position, k) => [position, others[k]]),
      );
      for (const [position, box] of boxes.entries()) take(box, oldAt.get(position));
      return pairs;
    });
}
