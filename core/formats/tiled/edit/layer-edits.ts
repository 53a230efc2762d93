import { contains, indexOf, type Rect } from '../../../base/grid/grid.ts';
import { rectContains } from '../../../base/grid/shapes.ts';
import { eachCell } from '../../../base/tiling/example.ts';
import { blocksOf, shiftOf, type Layer } from '../file/layers.ts';
import type { TileBlock, TileChanges } from '../patch/patch.ts';
import type { TiledLevel } from '../read/level.ts';
import type { Placement } from './placement.ts';

const USUAL_CHUNK = 16;

function blockOf(
  { x, y, width, height }: Rect,
  idAt: (x: number, y: number, cell: number) => number,
): TileBlock {
  const ids = new Uint32Array(width * height);
  eachCell(
    { x: 0, y: 0, width, height },
    width,
    (cell, column, row) => (ids[cell] = idAt(x + column, y + row, cell)),
  );
  return { x, y, width, height, ids };
}

/** The chunks that tiles outside the present ones need. */
function addedChunks(
  present: readonly Rect[],
  area: Rect,
  idAt: (x: number, y: number) => number | undefined,
): TileBlock[] {
  const { width = USUAL_CHUNK, height = USUAL_CHUNK } = present.at(0) ?? {};
  const corners = new Set(present.map((chunk) => `${chunk.x},${chunk.y},${chunk.width},${chunk.height}`));
  const added: TileBlock[] = [];
  for (let y = Math.floor(area.y / height) * height; y < area.y + area.height; y += height)
    for (let x = Math.floor(area.x / width) * width; x < area.x + area.width; x += width) {
      if (corners.has(`${x},${y},${width},${height}`)) continue;
      const chunk = blockOf({ x, y, width, height }, (column, row) => idAt(column, row) ?? 0);
      if (chunk.ids.some(Boolean)) added.push(chunk);
    }
  return added;
}

/**
 * How a layer's data must change to hold `tiles`, which lie over the edited map. Without them, as for a hidden layer,
 * it only follows a resize. Gives the number of cells that change too.
 */
export function layerChanges(
  { file, map, area: oldArea }: TiledLevel,
  { area, shift, patch }: Placement,
  layer: Layer,
  tiles: Uint32Array | undefined,
  keepsTiles: boolean,
): { changes: TileChanges; count: number } {
  const offset = shiftOf(map, layer);
  const within = { ...area, x: area.x - offset.x, y: area.y - offset.y };
  const oldWithin = { ...oldArea, x: oldArea.x - offset.x, y: oldArea.y - offset.y };
  const drawnAt = (x: number, y: number): number | undefined => {
    const place = { x: x - within.x, y: y - within.y };
    if (contains(area, place)) return tiles?.[indexOf(area, place)];
    return map.infinite && rectContains(oldWithin, { x, y }) ? 0 : undefined;
  };
  const present = blocksOf(file.name, map, layer);
  const isChunked = layer.chunks !== undefined || present.length === 0;
  const isResized = !isChunked && (patch.size !== undefined || shift.x !== 0 || shift.y !== 0);
  const blocks = new Map<number, { old: TileBlock; now: TileBlock | null }>();
  let count = 0;
  for (const [position, block] of present.entries()) {
    const old = { ...block, ids: block.ids() };
    const before = count;
    const now = blockOf(isResized ? { ...area, x: 0, y: 0 } : old, (x, y) => {
      const place = { x: x - shift.x - old.x, y: y - shift.y - old.y };
      const was = contains(old, place) ? old.ids[indexOf(old, place)] : 0;
      const id = drawnAt(x, y) ?? (keepsTiles ? was : 0);
      if (id !== was) count++;
      return id;
    });
    if (isResized || count > before)
      blocks.set(position, { old, now: isChunked && !now.ids.some(Boolean) ? null : now });
  }
  const added = isChunked ? addedChunks(present, within, drawnAt) : [];
  for (const { ids } of added) count += ids.filter(Boolean).length;
  return { changes: { blocks, addedChunks: added }, count };
}
