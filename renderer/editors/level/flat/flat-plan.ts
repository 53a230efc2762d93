import { flatEntitiesOf } from '../../../../core/kinds/level/flat/flat-entities.ts';
import { flatSiteOf } from '../../../../core/kinds/level/flat/flat-site.ts';
import { isHandMade } from '../../../../core/kinds/level/hand-work.ts';
import type { FlatLevel } from '../../../../core/kinds/level/level.ts';
import { taskNames } from '../../../../core/kinds/mission/mission.ts';
import type { ArtCache } from '../../../canvas/art/art-cache.ts';
import { MARK, type Drawing } from '../../../canvas/tiles/pen.ts';
import { drawPin } from '../pin.ts';
import { drawFlatLevel } from './flat-drawing.ts';

/** Below this many pixels a tile, names would hide the rooms. */
const LEAST_NAMED_TILE = 5;
const NAME_COLOUR = 'rgb(29 32 41 / 0.72)';

/** A flat level as the editor shows it: with its tasks' names, its pins and a line between each pair of stairs. */
export function flatPlanDrawing(level: FlatLevel, art: ArtCache | null): Drawing {
  const site = flatSiteOf(level);
  const { area, owners, tasks } = site;
  const entities = flatEntitiesOf(level);
  const names = taskNames(level.mission);
  return (pen) => {
    drawFlatLevel(pen, level, art, entities);
    for (const { cells } of level.doors.filter(({ jump }) => jump))
      pen.route(
        cells.map((cell) => site.indexOf(cell)),
        MARK.change,
        { dashed: true },
      );
    for (const { cell } of level.objects.filter(isHandMade))
      drawPin(pen, cell[0] - area.x + 0.85, cell[2] - area.y + 0.15);
    site.rooms.forEach(({ rect }, room) => {
      const { pinned } = level.rooms[room];
      if (pinned) pen.outline((index) => owners[index] === room, MARK.ink, { dashed: true, width: 1.5 });
      if (tasks[room] < 0 || (pen.tile < LEAST_NAMED_TILE && !pinned)) return;
      const at = { x: rect.x - area.x + rect.width / 2, y: rect.y - area.y + 1.2 };
      pen.label(pinned ? `${names[tasks[room]]} · Pinned` : names[tasks[room]], at, NAME_COLOUR);
    });
  };
}
