import { GREYBOX, lookOf } from '../../kit/building/look.ts';
import { measurementsOf } from '../../kit/building/measurements.ts';
import type { KitSettings } from '../../kit/settings.ts';
import { sameCell, type Cell } from '../../kit/space.ts';
import { flatMapOf } from '../flat/flat-map.ts';
import { flatSiteOf } from '../flat/flat-site.ts';
import { doorCells } from '../floorplan.ts';
import { isFlat, type Level } from '../level.ts';
import { levelScenery } from './level-scenery.ts';
import type { PieceSet } from './pieces/piece-set.ts';
import { RAISED_MEASUREMENTS, raisedScenery } from './raise.ts';
import type { Scenery, SceneThing } from './scenery.ts';

/** A level as it is walked in first person. A flat one is raised. */
export interface Inside {
  readonly scenery: Scenery;
  /** The scenery's objects and doors that stand for one of the level's, by their indices. */
  objectsFor(object: number): number[];
  doorsFor(door: number): number[];
}

export function styleInside(level: Level): Required<Pick<KitSettings, 'look' | 'measurements'>> {
  return isFlat(level)
    ? { look: GREYBOX, measurements: RAISED_MEASUREMENTS }
    : { look: lookOf(level), measurements: measurementsOf(level) };
}

export function insideOf(level: Level, pieces: PieceSet): Inside {
  if (!isFlat(level))
    return { scenery: levelScenery(level, pieces), objectsFor: (at) => [at], doorsFor: (at) => [at] };
  const { box, doors } = flatSiteOf(level);
  const scenery = raisedScenery(flatMapOf(level), pieces, 'The level', { origin: box.at });
  const on = (things: readonly SceneThing[], cells: readonly Cell[]): number[] =>
    things.flatMap((thing, at) => (cells.some((cell) => sameCell(cell, thing.cell)) ? [at] : []));
  return {
    scenery,
    objectsFor: (at) =>
      on(
        scenery.objects,
        level.objects.slice(at, at + 1).map(({ cell }) => cell),
      ),
    doorsFor: (at) =>
      on(
        scenery.doors,
        [0, 1].flatMap((end) => doorCells(doors[at], end)),
      ),
  };
}
