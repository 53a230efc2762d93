import { filledGrid, indexOf, WALL, type Point } from '../../../base/grid/grid.ts';
import { trapsOf } from '../../../play/side/graph.ts';
import { opposite, stepped, type Cell } from '../../kit/space.ts';
import { homeOf, ledgeGraphOf } from '../../kit/tiles/side-reach.ts';
import { pieceOf } from '../building/write-up.ts';
import { doorCells } from '../floorplan.ts';
import { meetingAt, portOf, slid } from '../layout/template.ts';
import type { DoorOf } from '../layout/tuning.ts';
import { PlacedRoom, rectAround } from './placed-room.ts';
import type { TileTemplate } from './tile-template.ts';

function canGoToAndFro(from: DoorOf, to: DoorOf): boolean {
  const rooms = [from, to].map(
    ([placement]) =>
      new PlacedRoom(
        { id: '', node: null, ...pieceOf(placement) },
        (placement.footprint.template as TileTemplate).shape,
      ),
  );
  if (rooms.every(({ shape }) => shape.room.isDug)) return true;
  const port = portOf(...from);
  const { x, z, direction } = slid(port, meetingAt(port, portOf(...to)));
  const cells: [Cell, Cell] = [stepped([x, 0, z], opposite(direction)), [x, 0, z]];
  const door = { cells, direction, width: from[0].footprint.template.doors[from[1]].width };
  const area = rectAround(rooms.map(({ rect }) => rect));
  const grid = filledGrid(area, WALL);
  const homes = rooms.map((room, end): Point => {
    const opening = doorCells(door, end);
    for (const cell of opening) room.open(cell, end === 0 ? direction : opposite(direction));
    room.eachTileIn(area, (index, code) => (grid.cells[index] = code));
    const home = room.shape.room.isDug ? undefined : homeOf(room.shape);
    const cell = home ? room.cellOf(indexOf(room.grid, home)) : opening[opening.length - 1];
    return { x: cell[0] - area.x, y: cell[2] - area.y };
  });

  const graph = ledgeGraphOf(rooms[0].shape.genre, grid);
  const [here, there] = homes.map((home) => graph.footingAt(home));
  if (!here || !there) return false;
  const arrivals = graph.explore(here.ledge, here.x);
  return arrivals.has(there.ledge) && trapsOf(arrivals, [here.ledge]).length === 0;
}

/** Tells whether the genre's movement gets the player from one side-view room into the next, and back. */
export function sidePassage(): (from: DoorOf, to: DoorOf) => boolean {
  const known = new Map<string, boolean>();
  return (from, to) => {
    const [a, b] = [from, to].map(([{ footprint }, door]) => [
      footprint.template.name,
      footprint.mirrored,
      door,
    ]);
    const key = JSON.stringify([a, b, to[0].x - from[0].x, to[0].z - from[0].z]);
    const passes = known.get(key) ?? canGoToAndFro(from, to);
    known.set(key, passes);
    return passes;
  };
}
