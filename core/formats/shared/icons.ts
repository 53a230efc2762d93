import icons from '../../../assets/tiles/icons.json' with { type: 'json' };
import type { TileLook } from '../../model/tile-map.ts';

/** Icons are drawn in a square of this many units, which takes up this share of a tile. */
export const ICON = { units: 24, share: 0.8 };

const byName = new Map(Object.entries(icons));

/** The SVG paths of a tile's icon. An icon that this version lacks is drawn as a dot. */
export function iconOf({ icon }: TileLook): { body: string; detail: string } | undefined {
  return icon ? (byName.get(icon) ?? icons.dot) : undefined;
}
