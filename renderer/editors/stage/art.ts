import type { Grid } from '../../../core/base/grid/grid.ts';
import type { Game } from '../../../core/kinds/stage/game.ts';
import { ENEMY, GOAL, PLANT } from '../../../core/kinds/stage/platformer/tiles.ts';
import type { TileLook } from '../../../core/model/tile-map.ts';
import {
  drawEnemy,
  drawFlag,
  drawPlant,
  drawPlatformerGround,
  drawWings,
} from '../../canvas/play/platformer-art.ts';
import { drawGround, drawIcons } from '../../canvas/tiles/draw-tiles.ts';
import type { Drawing, Pen } from '../../canvas/tiles/pen.ts';

export interface Art {
  readonly ground: Drawing;
  /** The tiles whose icons are drawn over the ground. */
  readonly looks: readonly TileLook[];
}

/** A game needs no art of its own: without any, its tiles' colours and icons are drawn. */
export function artOf(game: Game, tiles: Grid): Art {
  if (game.id !== 'platformer')
    return { ground: (pen) => drawGround(pen, tiles, game.tiles), looks: game.tiles };
  const ground: Drawing = (pen) => {
    drawPlatformerGround(pen, tiles);
    pen.forEachVisible((index, x, y) => {
      if (tiles.cells[index] === ENEMY) {
        drawWings(pen, tiles, x + 0.5, y + 1);
        drawEnemy(pen, x + 0.5, y + 1);
      }
      if (tiles.cells[index] === GOAL) drawFlag(pen, x + 0.5, y + 1);
      if (tiles.cells[index] === PLANT) drawPlant(pen, x + 1, y + 1);
    });
  };
  return {
    ground,
    looks: game.tiles.filter(({ symbol, role }) => symbol === 'A' || role === 'key' || role === 'door'),
  };
}

export function drawStage(pen: Pen, game: Game, tiles: Grid): void {
  const { ground, looks } = artOf(game, tiles);
  ground(pen);
  drawIcons(pen, tiles, looks);
}
