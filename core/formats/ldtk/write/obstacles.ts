import { findCells, pointOf, type Point } from '../../../base/grid/grid.ts';
import { clipRect, forEachInRect, rectContains } from '../../../base/grid/shapes.ts';
import { groupBy } from '../../../base/group-by.ts';
import { tilesOf } from '../../../model/genre.ts';
import type { EntityChanges } from '../../entities/diff.ts';
import { quoted, someOf } from '../../shared/decode.ts';
import type { Obstacle } from '../edit/edited-entities.ts';
import { CHANGED, UNWRITABLE, type EditedGround } from '../edit/edited-ground.ts';
import { pixelFrameOf } from '../open/frame.ts';
import { textIn, type Json } from '../open/json.ts';
import type { OpenedLevel } from '../open/opened-level.ts';
import { tileBoxOf } from '../read/entities.ts';
import { directionTo, hasPlaces, worldGridOf } from './world.ts';

const named = (level: Json): string => quoted(textIn(level, 'identifier'));

/** The cells whose new meaning no value has, or that an entity decides. */
export function groundObstacles(
  { reading, symbols, main }: OpenedLevel,
  { states, meanings, frame }: EditedGround,
): Obstacle[] {
  const { grid, genre } = reading;
  const unwritable = groupBy(
    findCells(states, (state) => state === UNWRITABLE),
    (cell) => String.fromCharCode(meanings.cells[cell]),
  );
  const missing = [...unwritable].map(([symbol, cells]) => ({
    sentence: `No value of ${quoted(main.__identifier)} is read as ${quoted(tilesOf(genre).find((tile) => tile.symbol === symbol)?.name ?? symbol)}. Add one in LDtk, or name one in the legend.`,
    cells: cells.map((cell) => pointOf(frame, cell)),
  }));
  const covered = grid.objects
    .filter(({ symbol }) => ['.', '#'].includes(symbols.meanings[symbol]))
    .flatMap((object) => {
      const cells: Point[] = [];
      const box = { ...object, x: object.x + frame.origin.x, y: object.y + frame.origin.y };
      forEachInRect(frame, box, (cell, x, y) => states[cell] === CHANGED && cells.push({ x, y }));
      const sentence = `The entity ${quoted(grid.symbols[object.symbol].key)} decides what lies at ${box.x}, ${box.y}. Move it in LDtk first.`;
      return cells.length > 0 ? { sentence, cells } : [];
    });
  return [...missing, ...covered];
}

export function versionObstacles({ level }: OpenedLevel): Obstacle[] {
  const isOld = level.layerInstances.some(
    ({ __type, intGridCsv, entityInstances }) =>
      (__type === 'IntGrid' && !intGridCsv) || entityInstances.some(({ px }) => !px),
  );
  return isOld
    ? [
        {
          sentence:
            'The project is from before LDtk 0.8. Save it once in a newer LDtk, and it can be written.',
          cells: [],
        },
      ]
    : [];
}

/** An entity that another level links to cannot go, since that level is not ours to change. */
export function linkObstacles(
  { project, entry, entities }: OpenedLevel,
  { removed }: EntityChanges,
): Obstacle[] {
  const others = removed.length > 0 ? project.levels.filter((other) => other !== entry) : [];
  const linkers = new Map<string | undefined, Json>();
  for (const other of others)
    for (const [, iid] of project.textOf(other).matchAll(/"entityIid"\s*:\s*"([^"]*)"/g))
      linkers.set(iid, other.head);
  const byId = new Map(entities.map(({ id, entity }) => [id, entity]));
  return removed.flatMap(({ entity: { id }, box: { x, y } }) => {
    const entity = byId.get(id);
    const linker = linkers.get(entity?.iid);
    return entity && linker
      ? {
          sentence: `The level ${named(linker)} links to the ${quoted(entity.__identifier)} at ${x}, ${y}. Put it back, or clear that link in LDtk.`,
          cells: [{ x, y }],
        }
      : [];
  });
}

/** `resized` is the level's head with its new size and place. */
export function resizeObstacles(opened: OpenedLevel, { frame }: EditedGround, resized: Json): Obstacle[] {
  const { world, entry, level, main, reading } = opened;
  const { origin } = pixelFrameOf(frame, opened);
  const step = worldGridOf(world);
  const inTheWay = (hasPlaces(world) ? world.levels : []).filter(
    (other) =>
      other !== entry &&
      directionTo(resized, other.head) === 'o' &&
      directionTo(entry.head, other.head) !== 'o',
  );
  const coarse = level.layerInstances.filter(
    ({ __type, __gridSize: side }) =>
      __type !== 'Entities' && (origin.x % side !== 0 || origin.y % side !== 0),
  );
  const shown = new Set(reading.entities.map(({ entity }) => entity.id));
  const cut = opened.entities.filter(({ id, entity, layer }) => {
    const box = tileBoxOf(entity, layer, main);
    const middle = { x: box.x + box.width / 2 + frame.origin.x, y: box.y + box.height / 2 + frame.origin.y };
    return (
      !shown.has(id) &&
      clipRect(box, reading.grid) !== null &&
      !rectContains({ x: 0, y: 0, ...frame }, middle)
    );
  });
  const sentences = [
    inTheWay.length > 0 &&
      `At this size the level would lie over ${someOf(inTheWay.map(({ head }) => named(head)))}. Grow it another way, or make room in LDtk.`,
    (origin.x % step.x !== 0 || origin.y % step.y !== 0) &&
      `The level's corner must stay on the world's grid of ${step.x / main.__gridSize} × ${step.y / main.__gridSize} tiles. Resize it to the right and downwards, or by whole steps.`,
    coarse.length > 0 &&
      `The layer ${quoted(coarse[0].__identifier)} has a coarser grid, and cannot move by part of a cell.`,
    cut.length > 0 &&
      `The new size cuts off entities that the map does not show: ${someOf([...new Set(cut.map(({ entity }) => quoted(entity.__identifier)))])}. Move them in LDtk first.`,
  ];
  return sentences.flatMap((sentence) => (sentence ? { sentence, cells: [] } : []));
}
