import { contains, indexOf, neighboursOf, type Point, type Size } from '../grid/grid.ts';
import { colourDistance, coverOf, likeness, LOOK_SIDE, paletteOf, type TileKnowledge } from './looks.ts';

/** A place in the picture that the designer pointed at, in tiles and with fractions. */
export interface WallMark extends Point {
  readonly isWall: boolean;
}

/** A bridge is floor that counts over a wall below it. */
export type TileGroup = 'wall' | 'floor' | 'bridge';

export interface TilePicture extends Size, TileKnowledge {
  /** The lowest first. 0 is no tile. */
  readonly layers: readonly Uint32Array[];
}

/** One tile in one layer. */
interface Kind {
  readonly layer: number;
  readonly tile: number;
  /** Whether it hides what is below it. Any other lies on the ground, and is no wall until it is pointed at. */
  readonly isGround: boolean;
  readonly palette: ReadonlyMap<number, number>;
  readonly beside: Map<Kind, number>;
  /** The other parts of the thing that it belongs to. */
  readonly mates: Set<Kind>;
  count: number;
}

const OPAQUE = 0.9;
/** The line between floor and wall is drawn somewhere between these shares of wall. */
const DOUBTFUL = [0.2, 0.85];
/** Colours nearer to each other than this are taken for the same. */
const SAME_COLOUR = 20;
const ALIKE = 0.6;
const ROUNDS = 30;

function kindsOf(picture: TilePicture): {
  kinds: Kind[];
  kindAt: (layer: number, cell: number) => Kind | undefined;
} {
  const { layers, width, pixelsOf, follows } = picture;
  const byLayer = layers.map(() => new Map<number, Kind>());
  const kindAt = (layer: number, cell: number): Kind | undefined => byLayer[layer].get(layers[layer][cell]);
  const grounds: (Kind | undefined)[] = [];
  for (const [layer, tiles] of layers.entries())
    for (let cell = 0; cell < tiles.length; cell++) {
      const tile = tiles[cell];
      if (tile === 0) continue;
      let kind = kindAt(layer, cell);
      if (!kind) {
        const pixels = pixelsOf?.(tile);
        const isGround =
          layer === 0 ||
          (pixels !== undefined && coverOf(pixels) >= OPAQUE && !follows?.(tile, tiles[cell + 1], false));
        kind = {
          layer,
          tile,
          isGround,
          palette: pixels ? paletteOf(pixels) : new Map(),
          beside: new Map(),
          mates: new Set(),
          count: 0,
        };
        byLayer[layer].set(tile, kind);
      }
      kind.count++;
      if (kind.isGround) grounds[cell] = kind;
      for (const before of [cell % width > 0 ? cell - 1 : -1, cell - width]) {
        const other = layer > 0 && before >= 0 ? kindAt(layer, before) : undefined;
        if (!other || !follows?.(other.tile, tile, before === cell - width)) continue;
        other.mates.add(kind);
        kind.mates.add(other);
      }
    }
  grounds.forEach((kind, cell) => {
    for (const next of neighboursOf(picture, cell)) {
      const other = grounds[next];
      if (kind && other && other !== kind) kind.beside.set(other, (kind.beside.get(other) ?? 0) + 1);
    }
  });
  return { kinds: byLayer.flatMap((own) => [...own.values()]), kindAt };
}

/** For each kind of ground: how much of it is wall, by its colours where they tell, and else by what it lies beside. */
function wallShares(grounds: readonly Kind[], marked: ReadonlyMap<Kind, boolean>): Map<Kind, number> {
  const seeds = new Map(marked);
  // One click is enough: the commonest ground that looks different is the other thing.
  const [side, ...otherSides] = new Set(seeds.values());
  const unlike = grounds
    .filter(
      (kind) =>
        !seeds.has(kind) &&
        [...seeds.keys()].every(({ palette }) => likeness(kind.palette, palette) < 1 - ALIKE),
    )
    .sort((a, b) => b.count - a.count);
  if (side !== undefined && otherSides.length === 0 && unlike.length > 0) seeds.set(unlike[0], !side);

  const pulls = new Map<number, number>();
  const pullOf = (colour: number): number => {
    const nearness = [1e-12, 1e-12];
    for (const [{ palette }, isWall] of seeds) {
      let own = 0;
      for (const [other, share] of palette)
        own += share / (1 + (colourDistance(colour, other) / SAME_COLOUR) ** 4);
      nearness[Number(isWall)] = Math.max(nearness[Number(isWall)], own);
    }
    return nearness[1] / (nearness[0] + nearness[1]);
  };
  const looks = grounds.map(({ palette }) => {
    let sure = 0;
    let wall = 0;
    for (const [colour, share] of palette) {
      const pull = pulls.get(colour) ?? pullOf(colour);
      pulls.set(colour, pull);
      const weight = share * Math.abs(2 * pull - 1);
      sure += weight;
      wall += pull > 0.5 ? weight : 0;
    }
    return { sure, wall };
  });
  const shares = new Map(grounds.map((kind) => [kind, Number(seeds.get(kind) ?? 0)]));
  for (let round = 0; round < ROUNDS; round++)
    for (const [i, kind] of grounds.entries()) {
      if (seeds.has(kind)) continue;
      let contacts = 0;
      let around = 0;
      for (const [other, count] of kind.beside) {
        contacts += count;
        around += count * (shares.get(other) ?? 0);
      }
      shares.set(kind, looks[i].wall + ((1 - looks[i].sure) * around) / (contacts || 1));
    }
  return shares;
}

/** No two tiles with much the same share are parted by it, so that all sides of a shore come out alike. */
function widestGapIn(shares: readonly number[]): number {
  const [least, most] = DOUBTFUL;
  const steps = [0, ...shares, 1].sort((a, b) => a - b);
  const gaps = steps
    .slice(1)
    .map((share, i) => ({ width: share - steps[i], middle: (share + steps[i]) / 2 }));
  const doubtful = gaps.filter(({ middle }) => middle > least && middle < most);
  return doubtful.sort((a, b) => b.width - a.width).at(0)?.middle ?? 0.5;
}

/** The whole thing that a tile is part of, and those of its layer that look like it. */
function alikeTo(marked: Kind, kinds: readonly Kind[]): Set<Kind> {
  const whole = (parts: Set<Kind>): Set<Kind> => {
    for (const { mates } of parts) for (const mate of mates) parts.add(mate);
    return parts;
  };
  const alike = kinds.filter(
    (kind) =>
      kind.layer === marked.layer && !kind.isGround && likeness(kind.palette, marked.palette) >= ALIKE,
  );
  return whole(new Set([marked, ...alike]));
}

/** Sorts all the tiles of a picture into walls and floors, from a few that were pointed at. By layer, then by tile. */
export function groupTiles(picture: TilePicture, marks: readonly WallMark[]): Map<number, TileGroup>[] {
  const { kinds, kindAt } = kindsOf(picture);
  const grounds = kinds.filter(({ isGround }) => isGround);
  const onGround = new Map<Kind, boolean>();
  const onTop = new Map<Kind, boolean>();
  for (const { x, y, isWall } of marks.filter((mark) => contains(picture, mark))) {
    const cell = indexOf(picture, { x: Math.floor(x), y: Math.floor(y) });
    const pixel = Math.floor((y % 1) * LOOK_SIDE) * LOOK_SIDE + Math.floor((x % 1) * LOOK_SIDE);
    const stack = picture.layers.flatMap((_, layer) => kindAt(layer, cell) ?? []).reverse();
    const ground = stack.find(({ isGround }) => isGround);
    // A click that just misses a thing on ground already marked otherwise was still meant for the thing.
    const isContrary = ground && onGround.get(ground) === !isWall;
    const hit =
      stack.find(
        (kind) => kind.isGround || isContrary || (picture.pixelsOf?.(kind.tile)?.[pixel] ?? 0) >= 0,
      ) ?? stack.at(0);
    if (hit) (hit.isGround && hit.mates.size === 0 ? onGround : onTop).set(hit, isWall);
  }

  const shares = wallShares(grounds, onGround);
  const line = widestGapIn([...shares.values()]);
  const groups = picture.layers.map(() => new Map<number, TileGroup>());
  for (const kind of kinds) {
    const floor = kind.isGround && kind.layer > 0 ? 'bridge' : 'floor';
    groups[kind.layer].set(kind.tile, (shares.get(kind) ?? 0) > line ? 'wall' : floor);
  }
  const mark = ({ layer, tile }: Kind, isWall: boolean): unknown =>
    groups[layer].set(tile, isWall ? 'wall' : 'bridge');
  for (const [marked, isWall] of onTop) for (const kind of alikeTo(marked, kinds)) mark(kind, isWall);
  for (const [marked, isWall] of onTop) mark(marked, isWall);
  return groups;
}
