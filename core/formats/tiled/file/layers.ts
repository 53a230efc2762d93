import { InputError } from '../../../base/errors.ts';
import type { Point, Rect } from '../../../base/grid/grid.ts';
import { quoted } from '../../shared/decode.ts';
import { checkMapSize } from '../../shared/limits.ts';
import type { TiledLayer, TiledMap } from './schema.ts';
import { tileIds } from './tile-data.ts';

/** A layer with what it takes from the groups above it. */
export interface Layer extends TiledLayer {
  readonly path: string;
  /** Its position among its siblings, after those of its groups. */
  readonly address: readonly number[];
  /** As the file has it. */
  readonly own: TiledLayer;
}

/** A whole layer or one chunk, in the layer's own tiles. It is unpacked only when it is needed. */
export interface Block extends Rect {
  ids(): Uint32Array;
}

export function flatten(layers: readonly TiledLayer[], group?: Layer): Layer[] {
  return layers.flatMap((own, position) => {
    const layer = {
      ...own,
      own,
      path: group ? `${group.path}/${own.name}` : own.name,
      address: [...(group?.address ?? []), position],
      visible: own.visible && (group?.visible ?? true),
      opacity: own.opacity * (group?.opacity ?? 1),
      parallaxx: own.parallaxx * (group?.parallaxx ?? 1),
      parallaxy: own.parallaxy * (group?.parallaxy ?? 1),
      offsetx: own.offsetx + (group?.offsetx ?? 0),
      offsety: own.offsety + (group?.offsety ?? 0),
      properties: [...(group?.properties ?? []), ...own.properties],
    };
    return own.type === 'group' ? flatten(own.layers ?? [], layer) : [layer];
  });
}

export function isOrthogonal({ orientation }: TiledMap): boolean {
  return orientation === '' || orientation === 'orthogonal';
}

export function isStaggered({ orientation }: TiledMap): boolean {
  return orientation === 'staggered' || orientation === 'hexagonal';
}

/** By how many tiles its offset moves a layer. On any other grid, an offset stands for height and moves nothing. */
export function shiftOf(map: TiledMap, { offsetx, offsety }: Layer): Point {
  return isOrthogonal(map)
    ? { x: Math.round(offsetx / map.tilewidth), y: Math.round(offsety / map.tileheight) }
    : { x: 0, y: 0 };
}

export function blocksOf(source: string, map: TiledMap, layer: Layer): Block[] {
  const place = `${source}: layer ${quoted(layer.path)}`;
  const { width = map.width, height = map.height, data } = layer;
  if (!layer.chunks && map.infinite && (data === undefined || (typeof data === 'string' && !data.trim())))
    return [];
  if (!layer.chunks && data === undefined) throw new InputError(`${place}: the layer has no data.`);
  return (layer.chunks ?? [{ x: 0, y: 0, width, height, data: data ?? '' }]).map(
    ({ data: content, ...rect }) => {
      const here = layer.chunks ? `${place}, chunk ${rect.x},${rect.y}` : place;
      checkMapSize(here, rect);
      return { ...rect, ids: () => tileIds(here, layer, content, rect.width * rect.height) };
    },
  );
}
