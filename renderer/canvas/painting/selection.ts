import { copyGrid, type Point } from '../../../core/base/grid/grid.ts';
import { fillRect, rectContains } from '../../../core/base/grid/shapes.ts';
import { crop, flipped, stamp } from '../../../core/base/grid/transform.ts';
import type { Headings } from '../../../core/base/grid/turning.ts';
import { newId } from '../../../core/base/ids.ts';
import type { Entity } from '../../../core/model/entity.ts';
import type { Board, Layer, Selection } from './tool.ts';

function shifted(entities: readonly Entity[], by: Point): Entity[] {
  return entities.map((entity) => ({ ...entity, x: entity.x + by.x, y: entity.y + by.y }));
}

/** The selection with its tiles and entities taken up, leaving `blank` where they were. */
export function lifted(
  { tiles, entities = [] }: Board,
  selection: Selection,
  blank: number,
): Required<Selection> {
  if (selection.floating) return { ...selection, floating: selection.floating };
  const under = copyGrid(tiles);
  fillRect(under, selection, blank);
  const inside = entities.filter((entity) => rectContains(selection, entity));
  return {
    ...selection,
    floating: {
      piece: {
        tiles: crop(tiles, selection, blank),
        entities: shifted(inside, { x: -selection.x, y: -selection.y }),
      },
      under: { tiles: under, entities: entities.filter((entity) => !rectContains(selection, entity)) },
    },
  };
}

/** Draws a floating selection, and what lies under it, into `board`. */
export function settle(board: Board, selection: Required<Selection>): void {
  const { piece, under } = selection.floating;
  board.tiles.cells.set(under.tiles.cells);
  stamp(board.tiles, piece.tiles, selection);
  board.entities = [
    ...under.entities.filter((entity) => !rectContains(selection, entity)),
    ...shifted(piece.entities, selection),
  ];
}

export function flippedPiece({ tiles, entities }: Layer, axis: 'x' | 'y', headings: Headings): Layer {
  const last = (axis === 'x' ? tiles.width : tiles.height) - 1;
  return {
    tiles: flipped(tiles, axis, headings),
    entities: entities.map((entity) => ({ ...entity, [axis]: last - entity[axis] })),
  };
}

/** Copies of entities with ids of their own. Links among them lead to the copies. */
export function copiesOf(entities: readonly Entity[]): Entity[] {
  const ids = new Map<unknown, string>(entities.map(({ id }) => [id, newId()]));
  return entities.map(({ id, fields, ...entity }) => ({
    ...entity,
    id: ids.get(id) ?? id,
    ...(fields && {
      fields: Object.fromEntries(
        Object.entries(fields).map(([key, value]) => [key, ids.get(value) ?? value]),
      ),
    }),
  }));
}
