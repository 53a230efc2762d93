import {
  contains,
  copyGrid,
  FLOOR,
  indexOf,
  pointOf,
  type Grid,
  type Point,
  type Rect,
} from '../../../core/base/grid/grid.ts';
import { grown } from '../../../core/base/grid/shapes.ts';
import { capitalised } from '../../../core/base/words.ts';
import { type Side } from '../../../core/kinds/stage/element.ts';
import { ownEntitiesOf } from '../../../core/kinds/stage/entities.ts';
import type { Blockage, BuiltStage } from '../../../core/kinds/stage/game.ts';
import type { Review } from '../../../core/kinds/stage/review.ts';
import type { Stretch } from '../../../core/kinds/stage/search/request.ts';
import type { Stage } from '../../../core/kinds/stage/stage.ts';
import { traceOf } from '../../../core/play/side/solve.ts';
import { drawFigure } from '../../canvas/play/drawings.ts';
import { MARK, type Drawing, type Pen } from '../../canvas/tiles/pen.ts';
import { drawTightJumps } from '../shared/movement/use-reach.ts';
import { handleOf } from './gestures.ts';

const MOST_BLOCKAGES_NAMED = 12;

export function routeDrawing({ layout, crossing }: Review, tight: readonly (readonly Point[])[]): Drawing {
  const centreOf = (index: number): Point => {
    const { x, y } = pointOf(layout.tiles, index);
    return { x: x + 0.5, y: y + 0.5 };
  };
  const lines = crossing.routes?.map(traceOf) ?? crossing.legs.map((leg) => leg.map(centreOf));
  return (pen) => {
    for (const [k, line] of lines.entries()) {
      const path = new Path2D();
      for (const { x, y } of line) path.lineTo(x * pen.tile, y * pen.tile);
      // Only the first leg can be reached as things stand.
      pen.stroke(
        path,
        k === 0 ? 'rgb(37 99 196 / 0.7)' : 'rgb(90 98 118 / 0.4)',
        Math.max(1.2, Math.min(2.5, pen.tile / 9)),
      );
    }
    drawTightJumps(pen, tight);
  };
}

/** The designer's entities, each in its own look. */
export function ownEntityDrawing(stage: Stage, built: BuiltStage): Drawing {
  const entities = ownEntitiesOf(stage, built);
  return (pen) => {
    for (const { look, place } of entities) drawFigure(pen, look, { x: place.x, y: place.y + 0.5 });
  };
}

/** Without the plain tiles that stand in for those entities. */
export function tilesUnderEntities(stage: Stage, built: BuiltStage): Grid {
  const tiles = copyGrid(built.tiles);
  for (const { place, role } of ownEntitiesOf(stage, built)) {
    const tile = { x: Math.floor(place.x), y: Math.floor(place.y) };
    if (role !== 'scenery' && contains(tiles, tile)) tiles.cells[indexOf(tiles, tile)] = FLOOR;
  }
  return tiles;
}

function drawBlockage(pen: Pen, { at, problem, reach }: Blockage, isNamed: boolean): void {
  if (reach && isNamed) {
    const box = {
      x: at.x - reach.width,
      y: at.y - reach.height,
      width: 2 * reach.width + 1,
      height: reach.height + 1,
    };
    pen.context.fillStyle = 'rgb(229 40 60 / 0.1)';
    pen.context.fillRect(...pen.box(box));
    pen.frame(box, MARK.fault, { width: 1.5, dashed: true });
    if (pen.tile >= 10) pen.label('Reach of a jump', { x: at.x + 0.5, y: box.y - 11 / pen.tile });
  }
  pen.ring([at.y * pen.size.width + at.x], MARK.fault);
  if (isNamed)
    pen.label(
      capitalised(problem.replace(/^is /, '')),
      { x: at.x + 0.5, y: at.y - 12 / pen.tile },
      MARK.fault,
    );
}

export function drawFaults(pen: Pen, { layout, crossing }: Review, elements: Iterable<number>): void {
  for (const k of elements) {
    pen.context.fillStyle = 'rgb(229 40 60 / 0.25)';
    pen.context.fillRect(...pen.box(layout.boxes[k]));
    pen.frame(grown(layout.boxes[k], 3 / pen.tile), MARK.fault);
  }
  for (const [k, blockage] of crossing.blockages.entries())
    drawBlockage(pen, blockage, k < MOST_BLOCKAGES_NAMED);
}

export function drawPin(pen: Pen, box: Rect): void {
  const [left, top, width] = pen.box(box);
  const radius = Math.max(2.5, Math.min(5, pen.tile / 4));
  const x = left + width - 1;
  const y = top - radius * 1.4;
  const needle = new Path2D(`M${x} ${y}l${-radius} ${radius * 2.2}`);
  pen.stroke(needle, MARK.ink, 1.5);
  const head = new Path2D();
  head.arc(x, y, radius, 0, 2 * Math.PI);
  pen.context.fillStyle = MARK.change;
  pen.context.fill(head);
  pen.stroke(head, MARK.paper, 1.2);
}

export function drawHandles(pen: Pen, box: Rect, sides: readonly Side[]): void {
  for (const { x, y } of sides.map((side) => handleOf(box, side))) {
    const knob = new Path2D();
    knob.roundRect(pen.edge(x) - 4, pen.edge(y) - 4, 8, 8, 2);
    pen.context.fillStyle = MARK.paper;
    pen.context.fill(knob);
    pen.stroke(knob, MARK.change, 1.5);
  }
}

export function drawStretch(pen: Pen, { from, to }: Stretch): void {
  const { width, height } = pen.size;
  pen.context.fillStyle = 'rgb(20 22 30 / 0.35)';
  pen.context.fillRect(...pen.box({ x: 0, y: 0, width: from, height }));
  pen.context.fillRect(...pen.box({ x: to + 1, y: 0, width: width - to - 1, height }));
  pen.frame({ x: from, y: 0, width: to - from + 1, height }, MARK.change, { dashed: true });
  pen.label(`Columns ${from} to ${to}`, { x: (from + to + 1) / 2, y: 14 / pen.tile }, MARK.change);
}
