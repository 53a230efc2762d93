import { shallowRef } from 'vue';
import { codeOf, copyGrid, withCells, type Grid, type Point } from '../../../core/base/grid/grid.ts';
import { flipped } from '../../../core/base/grid/transform.ts';
import type { Command } from '../../commands/commands.ts';
import { standard } from '../../commands/standard.ts';
import { lifted, settle } from './selection.ts';
import type { TileController } from './tile-controller.ts';
import type { Selection } from './tool.ts';
import { select } from './tools.ts';

/** Shared by all maps, so that tiles can go from one to another. */
const clipboard = shallowRef<(Point & { piece: Grid }) | null>(null);

/** `pointer` gives the tile to paste at. */
export function selectionCommands(controller: TileController, pointer: () => Point | null): Command[] {
  const held = (): Required<Selection> | null =>
    controller.selection && lifted(controller.board.tiles, controller.selection, controller.blank);
  const put = (label: string, selection: Selection): void => {
    const tiles = copyGrid(controller.board.tiles);
    settle(tiles, selection);
    controller.tool = select;
    controller.selection = selection;
    controller.apply(label, { ...controller.board, tiles });
  };
  const copy = (): void => {
    const selection = held();
    if (selection) clipboard.value = { x: selection.x, y: selection.y, piece: selection.floating.piece };
  };
  const erase = (label: string): void => {
    const selection = held();
    controller.selection = null;
    if (selection) controller.apply(label, { ...controller.board, tiles: selection.floating.under });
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
          piece: flipped(selection.floating.piece, axis, controller.headings),
        },
      });
  };
  const paste = (): void => {
    if (!clipboard.value) return;
    const { tiles } = controller.board;
    const { width, height, cells } = clipboard.value.piece;
    const known = new Set(controller.options.looks().map(({ symbol }) => codeOf(symbol)));
    const piece = withCells(
      { width, height },
      cells.map((code) => (known.has(code) ? code : controller.blank)),
    );
    const at = pointer() ?? clipboard.value;
    const x = Math.max(0, Math.min(at.x, tiles.width - width));
    const y = Math.max(0, Math.min(at.y, tiles.height - height));
    put('Paste', { x, y, width, height, floating: { piece, under: tiles } });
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
