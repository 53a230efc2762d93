import { contains, FLOOR, indexOf, pointOf, type Point } from '../../../base/grid/grid.ts';
import { linePoints } from '../../../base/grid/shapes.ts';
import { put, type Limits } from './limits.ts';
import type { Move } from './moves.ts';

const TRIES = 12;
/** Tiles of one kind that lie this near to each other are one cluster. */
const CLUSTER_GAP = 3;
/** A move goes at most this share of the map's shorter side. */
const REACH_SHARE = 1 / 12;
const LEAST_REACH = 3;

export function tilesWith(cells: Uint8Array, code: number): number[] {
  const found: number[] = [];
  for (let at = cells.indexOf(code); at >= 0; at = cells.indexOf(code, at + 1)) found.push(at);
  return found;
}

function clusterOf(limits: Limits, first: number, others: readonly number[]): Point[] {
  const cluster = [pointOf(limits, first)];
  let left = others.filter((index) => index !== first).map((index) => pointOf(limits, index));
  for (const { x, y } of cluster)
    left = left.filter((other) => {
      const isNear = Math.max(Math.abs(other.x - x), Math.abs(other.y - y)) <= CLUSTER_GAP;
      if (isNear) cluster.push(other);
      return !isNear;
    });
  return cluster;
}

/** Slides a special tile and its cluster a short way over open floor, so that nothing leaves its room or loses its shape. */
export const slideCluster: Move = (limits, cells, random) => {
  const { counts, frozen } = limits;
  if (counts.length === 0) return false;
  const { code } = random.pick(counts);
  const tiles = tilesWith(cells, code).filter((index) => !frozen[index]);
  if (tiles.length === 0) return false;
  const cluster = clusterOf(limits, random.pick(tiles), tiles);
  const reach = Math.max(LEAST_REACH, Math.round(Math.min(limits.width, limits.height) * REACH_SHARE));
  const own = new Set(cluster.map((point) => indexOf(limits, point)));
  const isClear = (point: Point): boolean =>
    contains(limits, point) && (cells[indexOf(limits, point)] === FLOOR || own.has(indexOf(limits, point)));
  for (let attempt = 0; attempt < TRIES; attempt++) {
    const dx = random.between(-reach, reach);
    const dy = random.between(-reach, reach);
    const moved = cluster.map(({ x, y }) => ({ x: x + dx, y: y + dy }));
    const fits = moved.every((point) => isClear(point) && !frozen[indexOf(limits, point)]);
    if (!fits || (dx === 0 && dy === 0) || !linePoints(cluster[0], moved[0]).every(isClear)) continue;
    for (const index of own) put(limits, cells, index, FLOOR);
    for (const point of moved) put(limits, cells, indexOf(limits, point), code);
    return true;
  }
  return false;
};
