import { bestBy } from '../../../../base/best.ts';
import { pointOf, type Point } from '../../../../base/grid/grid.ts';
import { groupBy } from '../../../../base/group-by.ts';
import { ROCK, type Room, type Site } from './site.ts';
import type { Style } from './style.ts';

/** A straight row of rock tiles from one room to another. */
interface Line {
  readonly from: number;
  readonly to: number;
  readonly tiles: number[];
  /** From one of its tiles to the next: 1, or the site's width. */
  readonly stride: number;
  /** Its row or column. */
  readonly place: number;
  /** A tile with rock on both sides, where a door can stand. */
  readonly neck: number | undefined;
}

/** A place where two rooms could be joined. Any set of them can be dug without one touching another. */
export interface Doorway extends Omit<Line, 'from' | 'to' | 'place'> {
  readonly id: number;
  readonly from: Room;
  readonly to: Room;
  readonly at: Point;
  /** The tiles beside it that make it a wide one. */
  readonly wings: number[];
  /** Whether a passage runs on through it, so that a wall here would be odd. */
  readonly isJoint: boolean;
  /** In tiles: the length of the wall that it is in. */
  readonly span: number;
  /** How badly it suits the plan. */
  readonly cost: number;
  twin?: Doorway;
}

const COST = { tile: 0.9, offCentre: 0.5, joint: -2.5, passage: -0.7, onAxis: -0.5 };

/** A doorway that costs more is a tunnel through thick rock. */
export const DEAREST_DOORWAY = 1.7;

export function beyond(doorway: Doorway, room: Room): Room {
  return doorway.from === room ? doorway.to : doorway.from;
}

/** The tile of a room that lies before its doorway. */
export function thresholdOf({ from, tiles, stride }: Doorway, room: Room): number {
  return from === room ? tiles[0] - stride : tiles[tiles.length - 1] + stride;
}

function linesOf(site: Site, longest: number, checkpoint: () => void): Line[] {
  const { width, height, roomAt, locked } = site;
  const lines: Line[] = [];
  for (const room of site.rooms) {
    checkpoint();
    for (const index of room.tiles)
      for (const stride of [1, width]) {
        if (roomAt[index + stride] !== ROCK) continue;
        const { x, y } = pointOf(site, index);
        const [place, places, ahead] = stride === 1 ? [y, height, width - 1 - x] : [x, width, height - 1 - y];
        const tiles: number[] = [];
        let next = index + stride;
        for (
          ;
          tiles.length < Math.min(longest, ahead - 1) && roomAt[next] === ROCK && !locked[next];
          next += stride
        )
          tiles.push(next);
        const to = roomAt[next];
        if (tiles.length === 0 || to === ROCK || to === room.id) continue;
        const aside = width + 1 - stride;
        const sides = (tile: number): number[] => [
          place > 0 ? roomAt[tile - aside] : ROCK,
          place < places - 1 ? roomAt[tile + aside] : ROCK,
        ];
        if (tiles.flatMap(sides).some((id) => id !== ROCK && id !== to && id !== room.id)) continue;
        const necks = tiles.filter((tile) => sides(tile).every((id) => id === ROCK));
        lines.push({ from: room.id, to, tiles, stride, place, neck: necks[necks.length >> 1] });
      }
  }
  return lines;
}

/** Lines that lie side by side between the same two rooms. */
function stretchesOf(lines: readonly Line[]): Line[][] {
  const stretches: Line[][] = [];
  for (const group of groupBy(lines, ({ from, to, stride }) => `${from} ${to} ${stride}`).values())
    group
      .sort((a, b) => a.place - b.place)
      .forEach((line, k) =>
        line.place === group[k - 1]?.place + 1
          ? stretches[stretches.length - 1].push(line)
          : stretches.push([line]),
      );
  return stretches;
}

/** How far a line is from where the author would put a doorway in this stretch of wall. */
function misfit(site: Site, stretch: readonly Line[], line: Line, { isCentred }: Style): number {
  const along = line.stride === 1 ? 'y' : 'x';
  const first = stretch[0].place;
  const last = stretch[stretch.length - 1].place;
  const rooms = [line.from, line.to].map((id) => site.rooms[id]).filter(({ kind }) => kind === 'room');
  const isHeart = rooms.some(({ part }) => part === 'heart');
  if (!isCentred && !isHeart && !site.seams[line.tiles[0]] && rooms.length > 0)
    return (
      Math.abs(line.place - (Math.round(rooms[0].middle.y + rooms[0].box.height) % 2 ? first : last)) / 2
    );
  const offsets = rooms.map(({ middle }) => Math.abs(line.place - middle[along]));
  return Math.min(1.5, ...offsets) + Math.abs(line.place - (first + last) / 2) / (last - first + 1);
}

/** One doorway for each stretch of wall that two rooms share. */
export function findDoorways(site: Site, style: Style, checkpoint: () => void): Doorway[] {
  const { width, axis } = site;
  const shortest = (stretch: Line[]): number => Math.min(...stretch.map(({ tiles }) => tiles.length));
  const stretches = stretchesOf(
    linesOf(site, site.wall + Math.min(4, Math.round(style.grain)), checkpoint),
  ).sort((a, b) => shortest(a) - shortest(b) || Math.min(4, b.length) - Math.min(4, a.length));
  const owners = new Int32Array(site.cells.length);
  const isClear = ({ tiles }: Line, own = 0): boolean =>
    tiles.every((tile) =>
      [-width, 0, width].every((row) =>
        [-1, 0, 1].every((x) => [undefined, 0, own].includes(owners[tile + row + x])),
      ),
    );
  const doorways: Doorway[] = [];
  const chosen: [Line[], Line][] = [];
  for (const stretch of stretches) {
    checkpoint();
    const [from, to] = [stretch[0].from, stretch[0].to].map((id) => site.rooms[id]);
    const costOf = (line: Line): number =>
      COST.tile * (line.tiles.length - site.wall) +
      COST.offCentre * misfit(site, stretch, line, style) +
      Number(line.neck === undefined);
    // Of two equally good lines, the one nearer the axis keeps the plan mirrored.
    const outward = ({ tiles }: Line): number => Math.abs((tiles[0] % width) - (axis ?? 0)) / width / 100;
    const line = bestBy(stretch, (one) => (isClear(one) ? -costOf(one) - outward(one) : -Infinity));
    if (!line || stretch.length < style.narrowest) continue;
    const passages = [from, to].filter(({ kind }) => kind === 'passage').length;
    const isSeam = line.tiles.every((tile) => site.seams[tile]);
    const isEndOn = stretch.length <= 2 * style.passage + 2 && line.tiles.length === site.wall;
    const isJoint = isSeam || (passages === 2 && isEndOn && !from.isJoined);
    const at = pointOf(site, line.tiles[line.tiles.length >> 1]);
    const cost =
      costOf(line) +
      (isJoint ? COST.joint : passages === 1 ? COST.passage : 0) +
      (at.x === axis ? COST.onAxis : 0);
    const { tiles, stride, neck } = line;
    doorways.push({
      id: doorways.length,
      from,
      to,
      tiles,
      stride,
      neck,
      at,
      wings: [],
      span: stretch.length,
      isJoint,
      cost,
    });
    chosen.push([stretch, line]);
    for (const tile of tiles) owners[tile] = doorways.length;
  }
  const byTile = new Map(
    doorways.flatMap((doorway) => doorway.tiles.map((tile) => [tile, doorway] as const)),
  );
  for (const doorway of doorways) {
    const [stretch, line] = chosen[doorway.id];
    const isWhole = doorway.isJoint || stretch.length <= Math.max(style.passage, style.narrowest);
    const reach = isWhole ? stretch.length : Math.max(style.narrowest >> 1, Number(stretch.length >= 5));
    for (const step of [-1, 1])
      for (let k = 1; k <= reach; k++) {
        const next = stretch[stretch.indexOf(line) + step * k];
        if (
          !next ||
          (doorway.isJoint && site.seams[line.tiles[0]]) ||
          next.tiles.length > line.tiles.length + 2 ||
          !isClear(next, doorway.id + 1)
        )
          break;
        doorway.wings.push(...next.tiles);
        for (const tile of next.tiles) owners[tile] = doorway.id + 1;
      }
    if (axis !== undefined) doorway.twin = byTile.get(doorway.at.y * width + 2 * axis - doorway.at.x);
  }
  return doorways;
}
