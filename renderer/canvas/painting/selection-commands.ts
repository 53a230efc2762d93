import { shallowRef } from 'vue';
import { codeOf, copyGrid, withCells, type Point } from '../../../core/base/grid/grid.ts';
import type { Command } from '../../commands/commands.ts';
import { standard } from '../../commands/standard.ts';
import { copiesOf, flippedPiece, lifted, settle } from './selection.ts';
import type { TileController } from './tile-controller.ts';
import type { Layer, Selection } from './tool.ts';
import { select } from './tools.ts';

/** Shared by all maps, so that tiles can go from one to another. */
const clipboard = shallowRef<(Point & { piece: Layer }) | null>(null);

/** `pointer` gives the tile to paste at. */
export function selectionCommands(controller: TileController, pointer: () => Point | null): Command[] {
  const held = (): Required<Selection> | null =>
    controller.selection && lifted(controller.board, controller.selection, controller.blank);
  const put = (label: string, selection: Required<Selection>): void => {
    const board = { ...controller.board, tiles: copyGrid(controller.board.tiles) };
    settle(board, selection);
    controller.tool = select;
    controller.selection = selection;
    controller.apply(label, board);
  };
  const copy = (): void => {
    const selection = held();
    if (selection) clipboard.value = { x: selection.x, y: selection.y, piece: selection.floating.piece };
  };
  const erase = (label: string): void => {
    const selection = held();
    controller.selection = null;
    if (selection) controller.apply(label, { ...controller.board, ...selection.floating.under });
  };
  const cut = (): void => {
    copy();
    erase('Cut');
  };
  const flip = (axis: 'x' | 'y'): void => {
    const selection = held();
    if (selection)
      put('Flip', {
        ...selection,
        floating: {
          ...selection.floating,
          piece: flippedPiece(selection.floating.piece, axis, controller.headings),
        },
      });
  };
  const paste = (): void => {
    if (!clipboard.value) return;
    const { tiles, entities = [] } = controller.board;
    const held = clipboard.value.piece;
    const { width, height, cells } = held.tiles;
    const known = new Set(controller.options.looks().map(({ symbol }) => codeOf(symbol)));
    const present = new Set(entities.map(({ id }) => id));
    const piece = {
      tiles: withCells(
        { width, height },
        cells.map((code) => (known.has(code) ? code : controller.blank)),
      ),
      // What was cut comes back as itself, and what is still on the map as a copy.
      entities: held.entities.some(({ id }) => present.has(id)) ? copiesOf(held.entities) : held.entities,
    };
    const at = pointer() ?? clipboard.value;
    const x = Math.max(0, Math.min(at.x, tiles.width - width));
    const y = Math.max(0, Math.min(at.y, tiles.height - height));
    put('Paste', { x, y, width, height, floating: { piece, under: { tiles, entities } } });
  };
  const selectAll = (): void => {
    controller.tool = select;
    controller.selection = {
      x: 0,
      y: 0,
      width: controller.board.tiles.width,
      height: controller.board.tiles.height,
    };
  };

  const idle = !controller.painting;
  const onSelection = { enabled: idle && controller.selection !== null };
  return [
    standard('edit.cut', cut, onSelection),
    standard('edit.copy', copy, onSelection),
    standard('edit.paste', paste, { enabled: idle && clipboard.value !== null }),
    standard('edit.delete', () => erase('Delete'), onSelection),
    standard('edit.selectAll', selectAll, { enabled: idle }),
    standard('edit.deselect', () => (controller.selection = null), onSelection),
    standard('edit.flipX', () => flip('x'), onSelection),
    standard('edit.flipY', () => flip('y'), onSelection),
  ];
}
