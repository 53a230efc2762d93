import { contains, indexOf, type Point } from '../grid/grid.ts';
import { colourDistance, likeness, LOOK_SIDE } from './looks.ts';
import { kindsOf, type Kind, type TilePicture } from './tile-kinds.ts';

/** A place in the picture that the designer pointed at, in tiles and with fractions. */
export interface WallMark extends Point {
  readonly isWall: boolean;
}

/** A bridge is floor that counts over a wall below it. */
export type TileGroup = 'wall' | 'floor' | 'bridge';

/** The line between floor and wall is drawn somewhere between these shares of wall. */
const DOUBTFUL = [0.2, 0.85];
/** Colours nearer to each other than this are taken for the same. */
const SAME_COLOUR = 20;
const ALIKE = 0.6;
/** A tile is an exception among those that look like it if they are this many times as common. */
const RARE = 10;
const ROUNDS = 30;

/** The grounds that stand for wall and for floor: those that were marked, and the commonest of each that was not. */
function seedsFrom(
  grounds: readonly Kind[],
  marked: ReadonlyMap<Kind, boolean>,
  isWallNow?: (kind: Kind) => boolean,
): Map<Kind, boolean> {
  const seeds = new Map(marked);
  const commonestFirst = grounds.toSorted((a, b) => b.count - a.count);
  const contradicts = (kind: Kind, isWall: boolean, least: number): boolean =>
    [...seeds].some(
      ([other, side]) =>
        side !== isWall && other.count >= least && likeness(kind.palette, other.palette) >= 1 - ALIKE,
    );
  for (const isWall of [false, true]) {
    const kind = commonestFirst.find((one) => isWallNow?.(one) === isWall);
    if (kind && !seeds.has(kind) && !contradicts(kind, isWall, kind.count / RARE)) seeds.set(kind, isWall);
  }
  // One click is enough: the commonest ground that looks different is the other thing.
  const [side, ...otherSides] = new Set(seeds.values());
  const unlike = commonestFirst.find((kind) => !seeds.has(kind) && !contradicts(kind, !side, 0));
  if (side !== undefined && otherSides.length === 0 && unlike) seeds.set(unlike, !side);
  // A rock that is drawn on its sand must not make all sand look like wall.
  for (const [kind, isWall] of [...seeds])
    if (contradicts(kind, isWall, RARE * kind.count)) seeds.delete(kind);
  return seeds;
}

/** For each kind of ground: how much of it is wall, by its colours where they tell, and else by what it lies beside. */
function wallShares(grounds: readonly Kind[], seeds: ReadonlyMap<Kind, boolean>): Map<Kind, number> {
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

/**
 * Sorts all the tiles of a picture into walls and floors, from a few that were pointed at. By layer, then by tile.
 * Where the marks are corrections, `present` gives the reading so far, and what they do not bear on stays.
 */
export function groupTiles(
  picture: TilePicture,
  marks: readonly WallMark[],
  present?: (layer: number, tile: number) => TileGroup,
): Map<number, TileGroup>[] {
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
    // A correction on a cell is meant for the thing that decides it.
    const decides = (kind: Kind): boolean =>
      (present?.(kind.layer, kind.tile) ?? 'floor') === (isWall ? 'bridge' : 'wall');
    const hit =
      stack.find(
        (kind) =>
          kind.isGround || isContrary || decides(kind) || (picture.pixelsOf?.(kind.tile)?.[pixel] ?? 0) >= 0,
      ) ?? stack.at(0);
    if (hit) (hit.isGround && hit.mates.size === 0 ? onGround : onTop).set(hit, isWall);
  }

  const shares = wallShares(
    grounds,
    seedsFrom(grounds, onGround, present && (({ layer, tile }) => present(layer, tile) === 'wall')),
  );
  const line = widestGapIn([...shares.values()]);
  const groups = picture.layers.map(() => new Map<number, TileGroup>());
  for (const kind of kinds) {
    const floor = kind.isGround && kind.layer > 0 ? 'bridge' : 'floor';
    const isWall = onGround.get(kind) ?? (shares.get(kind) ?? 0) > line;
    const stays = present && (!kind.isGround || onGround.size === 0);
    groups[kind.layer].set(kind.tile, stays ? present(kind.layer, kind.tile) : isWall ? 'wall' : floor);
  }
  const mark = ({ layer, tile }: Kind, isWall: boolean): unknown =>
    groups[layer].set(tile, isWall ? 'wall' : 'bridge');
  for (const [marked, isWall] of onTop) for (const kind of alikeTo(marked, kinds)) mark(kind, isWall);
  for (const [marked, isWall] of onTop) mark(marked, isWall);
  return groups;
}
